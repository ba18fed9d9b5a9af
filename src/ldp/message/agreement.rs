//! The short readers take the usual layouts. Were they to refuse all, only speed would show it.

use std::format;
use std::vec::Vec;

use super::LabelMapping;
use super::common::ipv4_mapping;
use super::typed::UsualLayout;
use crate::ldp::tlv::{Fec, GenericLabel, HopCount};
use crate::ldp::{Dialect, MessageType, RawMessage, Tlv};
use crate::wire::testing::hex;
use crate::wire::*;

const LABEL: &str = "0200 0004 000abcde";
const HOP_COUNT: &str = "0103 0001 07";

fn mapping(parameters: &str) -> RawMessage<'static> {
    let bytes = hex(&format!("0400 {:04x} 00000009 {parameters}", 4 + hex(parameters).len()));
    RawMessage::parse(bytes.leak()).unwrap()
}

fn label() -> Label {
    Label::new(0xABCDE).unwrap()
}

#[test]
fn an_ipv4_mapping_of_any_length_takes_the_shortest_way() {
    for (element, prefix) in [
        ("0004 02 0001 00", "0.0.0.0/0"),
        ("0005 02 0001 08 cb", "203.0.0.0/8"),
        ("0006 02 0001 09 cbfd", "203.253.0.0/9"),
        ("0007 02 0001 18 cbfd71", "203.253.113.0/24"),
        ("0008 02 0001 20 cbfd7189", "203.253.113.137/32"),
    ] {
        let expected = LabelMapping::new(9, prefix.parse::<Prefix>().unwrap(), label());
        let short = |rest| {
            ipv4_mapping(&mapping(&format!("0100 {element} {LABEL} {rest}")), &Dialect::new())
        };
        assert_eq!(short(""), Some(expected));
        assert_eq!(short(HOP_COUNT), Some(expected.with_optional(&[HopCount::new(7).into()])));
        assert_eq!(short("0103 0000"), None);
    }
}

#[test]
fn the_usual_layout_is_the_mandatory_tlvs_first_with_their_default_bits() {
    fn read(parameters: &str) -> Option<(GenericLabel, Vec<Tlv<'static>>)> {
        let dialect = Dialect::new();
        let mut layout =
            UsualLayout::new(&mapping(parameters), MessageType::LABEL_MAPPING, &dialect);
        let (_, label): (Fec<'_>, _) = (layout.mandatory()?, layout.mandatory()?);
        Some((label, layout.optional()?.iter().collect()))
    }
    let (fec, label) = ("0100 0001 04", GenericLabel::new(label()));
    assert_eq!(read(&[fec, LABEL].concat()), Some((label, Vec::new())));
    assert_eq!(
        read(&[fec, LABEL, HOP_COUNT].concat()),
        Some((label, [HopCount::new(7).into()].into()))
    );
    for other in [
        [LABEL, fec, ""],
        ["8100 0001 04", LABEL, ""],
        [fec, LABEL, "0103 0000"],
        [fec, LABEL, "01"],
    ] {
        assert_eq!(read(&other.concat()), None, "{other:?}");
    }
}
