//! packet-dissector, with its buffer reused.
//!
//! Its values are read back once, to check that it agrees. Only the dissecting is timed, which
//! favours it: the other sides are timed reading every field too.

use std::hint::black_box;

use packet_dissector_core::dissector::Dissector;
use packet_dissector_core::field::{Field, FieldValue};
use packet_dissector_core::packet::DissectBuffer;

use crate::race::Side;

pub fn side<'a>(
    dissector: impl Dissector + 'a,
    inputs: Vec<&'a [u8]>,
    read: impl Fn(&Field<'_>, &mut Vec<u32>),
    finish: impl Fn(&[Field<'_>]) + 'a,
) -> Side<'a> {
    let (mut buffer, mut values) = (DissectBuffer::new(), Vec::new());
    for input in &inputs {
        buffer.clear();
        dissector.dissect(input, &mut buffer, 0).expect("the input is valid");
        buffer.fields().iter().for_each(|field| read(field, &mut values));
    }
    let repeat = move |count: u64| {
        for _ in 0..count {
            for &input in &inputs {
                buffer.clear();
                black_box(dissector.dissect(black_box(input), &mut buffer, 0).is_ok());
                finish(black_box(buffer.fields()));
            }
        }
    };
    Side { values, repeat: Box::new(repeat) }
}

pub fn number(field: &Field<'_>) -> u32 {
    match field.value {
        FieldValue::U8(value) => value.into(),
        FieldValue::U16(value) => value.into(),
        FieldValue::U32(value) => value,
        FieldValue::Ipv4Addr(octets) => u32::from_be_bytes(octets),
        FieldValue::Bytes(&[a, b, c, d]) => u32::from_be_bytes([a, b, c, d]),
        ref other => panic!("{} is {other:?}", field.name()),
    }
}
