//! packet-dissector-ldp.

use std::hint::black_box;

use packet_dissector_core::field::{Field, FieldValue};
use packet_dissector_ldp::LdpDissector;

use crate::packet_dissector::{number, side};
use crate::race::Side;

fn ldp_field(field: &Field<'_>, values: &mut Vec<u32>) {
    match (field.name(), &field.value) {
        ("targeted", _) => values.push(number(field) << 15),
        // It does not know link feedback, and leaves the value as bytes.
        ("value", FieldValue::Bytes(value)) => {
            super::hand_written::sub_tlvs(value, values).expect("link feedback");
        }
        (
            "lsr_id"
            | "label_space"
            | "message_id"
            | "prefix_length"
            | "prefix"
            | "label"
            | "hold_time"
            | "transport_address"
            | "configuration_sequence_number",
            _,
        ) => values.push(number(field)),
        _ => {}
    }
}

pub fn ldp(pdu: &[u8]) -> Side<'_> {
    side(LdpDissector, vec![pdu], ldp_field, |_| {})
}

/// As [`ldp`], with the hand-written loop reading the TLVs that it leaves as bytes.
pub fn ldp_with_feedback(pdu: &[u8]) -> Side<'_> {
    side(LdpDissector, vec![pdu], ldp_field, |fields| {
        let mut digest = crate::sink::Digest::default();
        for field in fields {
            if let FieldValue::Bytes(value) = field.value {
                super::hand_written::sub_tlvs(value, &mut digest);
            }
        }
        black_box(digest.0);
    })
}
