//! Each short reader gives what the general one does, on right and on damaged bytes.

use std::vec::Vec;

use crate::ldp::fec::OpaqueValue;
use crate::rsvp::intserv::spec::TrafficSpec;
use crate::rsvp::intserv::{Fragment, Parameter};
use crate::rsvp::message::Resv;
use crate::rsvp::route::{ErHop, RecordedHop};
use crate::rsvp::{Object, RawMessage};
use crate::unit::support::{damaged, hex};
use crate::wire::{Parse, Parsed, ValueError};

const SESSION: &str = "0010 0107 c0000209 00070029 c0000201";
const HOP: &str = "000c 0301 c0000202 00000005";
const TIME: &str = "0008 0501 00007530";
const STYLE: &str = "0008 0801 0000000a";
const BUCKET: &str = "00000007 05000006 7f000005 47f42400 44bb8000 7f800000 00000014 000005dc";
const FILTER: &str = "000c 0a07 c0000201 0003000d";
const LABEL: &str = "0008 1001 000003e9";
const RECORDED: &str = "0014 1501 0108 c0000202 2001 0308 0101 000003e9";

/// Runs `compare` on the bytes of `text` and on those near them.
fn around(text: &str, compare: impl Fn(&[u8])) {
    let bytes = hex(text);
    compare(&bytes);
    for bytes in damaged(&bytes).chain(damaged(&[&bytes[..], &[0; 8]].concat())) {
        compare(&bytes);
    }
}

fn read<T>(parsed: Parsed<'_, T>) -> Result<(&[u8], T), ValueError> {
    Ok(parsed?)
}

#[test]
fn subobjects_agree() {
    around("8108 c0000202 2005", |bytes| {
        assert_eq!(read(ErHop::parse(bytes)), read(ErHop::parse_any(bytes)))
    });
    for hop in ["0108 c0000202 2005", "0308 8001 000003e9"] {
        around(hop, |bytes| {
            assert_eq!(read(RecordedHop::parse(bytes)), read(RecordedHop::parse_any(bytes)))
        });
    }
}

#[test]
fn token_buckets_agree() {
    around(BUCKET, |bytes| {
        assert_eq!(TrafficSpec::decode(bytes), TrafficSpec::decode_fragments(bytes));
    });
}

#[test]
fn skipping_an_item_agrees_with_reading_it() {
    fn agree<'a, T: Parse<'a>>(bytes: &'a [u8]) {
        assert_eq!(T::skip(bytes), read(T::parse(bytes)).map(|(rest, _)| rest));
    }
    around(&BUCKET[9..], |bytes| agree::<Fragment<'_>>(bytes));
    around(&BUCKET[18..], |bytes| agree::<Parameter<'_>>(bytes));
    around("0a000001 000005dc", |bytes| agree::<Parameter<'_>>(bytes));
    around("01 0004 00000007", |bytes| agree::<OpaqueValue<'_>>(bytes));
    around("ff 0102 0002 aabb", |bytes| agree::<OpaqueValue<'_>>(bytes));
}

/// Objects that are given, and not received, always take the general way.
#[test]
fn flow_descriptors_agree_in_every_order() {
    let parts = [&["0024 0902", BUCKET].concat(), "0004 0907", FILTER, LABEL, RECORDED].map(hex);
    let start = hex(&["1002 0000 ff00 0000", SESSION, HOP, TIME, STYLE].concat());
    for count in 0..=5 {
        for order in 0..parts.len().pow(count) {
            let mut bytes = start.clone();
            for position in 0..count {
                let mut part = parts[order / parts.len().pow(position) % parts.len()].clone();
                // The last byte of its value tells the repeats of a part apart.
                if let Some(last) = part[4..].last_mut() {
                    *last = position as u8;
                }
                bytes.extend(part);
            }
            let length = bytes.len() as u16;
            bytes[6..8].copy_from_slice(&length.to_be_bytes());
            let resv: Resv<'_> = RawMessage::parse(&bytes).unwrap().decode_as().unwrap().unwrap();
            let objects: Vec<Object<'_>> = resv.optional.iter().collect();
            assert_eq!(resv.reservation(), resv.with_optional(&objects).reservation());
        }
    }
}
