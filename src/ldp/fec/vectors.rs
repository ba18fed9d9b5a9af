//! Each FEC element against bytes laid out from its specification.

use std::format;
use std::vec::Vec;

use serde_json::{Value, json};

use super::table::FecKind;
use super::*;
use crate::ldp::tlv::Fec;
use crate::ldp::tlv::vectors::check_tlv;
use crate::wire::testing::*;
use crate::wire::*;

/// The rows that have had a vector.
#[derive(Default)]
struct Vectors(Vec<FecKind>);

impl Vectors {
    #[track_caller]
    fn check<'a>(&mut self, bytes: &str, element: impl Into<FecElement<'a>>, json: Value) {
        let element = element.into();
        let tlv = format!("0100 {:04x} {bytes}", hex(bytes).len());
        check_tlv(&tlv, Fec::from(element).into(), json!({ "elements": [json] }));
        self.0.extend(element.kind());
    }
}

#[test]
#[rustfmt::skip]
fn every_fec_element_has_a_vector() {
    let mut v = Vectors::default();
    v.check("01", WildcardFec::new(), json!({"type": 1, "name": "Wildcard"}));
    for (bytes, text) in [("02 0001 00", "0.0.0.0/0"), ("02 0001 07 0a", "10.0.0.0/7"), ("02 0001 0c ac10", "172.16.0.0/12"),
        ("02 0001 11 c63380", "198.51.128.0/17"), ("02 0001 1f c0000209", "192.0.2.9/31"), ("02 0002 21 20010db880", "2001:db8:8000::/33"),
        ("02 0002 80 20010db8000000000000000000000001", "2001:db8::1/128")] {
        v.check(bytes, text.parse::<Prefix>().unwrap(), json!({"type": 2, "name": "Prefix", "prefix": text}));
    }
    v.check("03 0001 04 c0000201", HostFec::new([192, 0, 2, 1]), json!({"type": 3, "name": "Host Address", "address": "192.0.2.1"}));
    v.check("03 0002 10 20010db8000000000000000000000001", HostFec::new([0x2001, 0xdb8, 0, 0, 0, 0, 0, 1]),
        json!({"type": 3, "name": "Host Address", "address": "2001:db8::1"}));
    v.check("04", CrLspFec::new(), json!({"type": 4, "name": "CR-LSP"}));
    assert_covers(FecKind::ALL, v.0);
}

#[test]
fn every_fec_element_round_trips() {
    for &kind in FecKind::ALL {
        for_generated(64, |g| {
            let fec = Fec::from(FecElement::generate_kind(kind, g));
            assert_eq!(Fec::decode(fec.encode(&mut Vec::new()).unwrap()), Ok(fec));
        });
    }
}
