//! The shortcut takes what it is for, and gives what the walk gives.

use std::format;
use std::vec::Vec;

use crate::ldp::fec::FecType;
use crate::ldp::message::LabelMapping;
use crate::ldp::message::shortcut::prefix_mapping;
use crate::ldp::message::table::ReadMessage;
use crate::ldp::message::walk::Lenient;
use crate::ldp::{Dialect, MessageType, RawMessage, Receiver, TlvType};
use crate::unit::support::{damaged, hex};
use crate::wire::{AddressFamily, Label, Prefix, Support};

const LABEL: &str = "0200 0004 000abcde";

const PREFIXES: [(&str, &str); 10] = [
    ("0004 02 0001 00", "0.0.0.0/0"),
    ("0005 02 0001 08 cb", "203.0.0.0/8"),
    ("0006 02 0001 09 cbfd", "203.253.0.0/9"),
    ("0007 02 0001 18 cbfd71", "203.253.113.0/24"),
    ("0008 02 0001 20 cbfd7189", "203.253.113.137/32"),
    ("0004 02 0002 00", "::/0"),
    ("0005 02 0002 03 21", "2100::/3"),
    ("000c 02 0002 40 20010db8 0a0b0c0d", "2001:db8:a0b:c0d::/64"),
    ("000d 02 0002 41 20010db8 0a0b0c0d ff", "2001:db8:a0b:c0d:ff00::/65"),
    ("0014 02 0002 80 20010db8 01020304 05060708 090a0b0c", "2001:db8:102:304:506:708:90a:b0c/128"),
];

fn mapping(element: &str, rest: &str) -> Vec<u8> {
    let parameters = format!("0100 {element} {LABEL} {rest}");
    hex(&format!("0400 {:04x} 00000009 {parameters}", 4 + hex(&parameters).len()))
}

#[test]
fn a_mapping_of_one_prefix_of_any_length_takes_the_shortcut() {
    for (element, prefix) in PREFIXES {
        let prefix: Prefix = prefix.parse().unwrap();
        let expected = LabelMapping::new(9, prefix, Label::new(0xABCDE).unwrap());
        let short =
            |rest| prefix_mapping(&RawMessage::parse(mapping(element, rest).leak()).unwrap());
        assert_eq!(short(""), Some(expected));
        assert_eq!(short("0103 0001 07"), None);
        assert_eq!(short("0103 0000"), None);
    }
}

#[test]
fn the_shortcut_agrees_with_the_walk_on_damaged_mappings() {
    let all = Receiver::new();
    let receivers = [
        all,
        all.with_messages(Support::decoded().without(&[MessageType::LABEL_MAPPING])),
        all.with_tlvs(Support::decoded().without(&[TlvType::FEC])),
        all.with_tlvs(Support::decoded().without(&[TlvType::GENERIC_LABEL])),
        all.with_fecs(Support::decoded().without(&[FecType::PREFIX])),
        all.with_address_families(Support::only(&[AddressFamily::IPV4])),
        all.with_address_families(Support::only(&[AddressFamily::IPV6])),
    ];
    for (element, _) in PREFIXES {
        for bytes in damaged(&mapping(element, "")) {
            let Ok(raw) = RawMessage::parse(&bytes) else { continue };
            if let Some(short) = prefix_mapping(&raw) {
                assert_eq!(
                    Some(short),
                    LabelMapping::read(&raw, &mut Lenient::new(&Dialect::new()))
                );
            }
            for receiver in receivers {
                assert_eq!(receiver.receive(raw), receiver.walk(&raw));
            }
        }
    }
}
