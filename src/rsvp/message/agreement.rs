//! Each short reader gives what the general one does, on right and on damaged bytes.

use core::fmt::Debug;
use std::vec::Vec;

use super::Resv;
use crate::rsvp::intserv::spec::{Fragments, TrafficSpec};
use crate::rsvp::object::header::split_object;
use crate::rsvp::object::*;
use crate::rsvp::route::{ErHop, RecordedHop};
use crate::rsvp::{Object, RawMessage, TypedObject};
use crate::wire::testing::*;
use crate::wire::*;

const SESSION: &str = "0010 0107 c0000209 00070029 c0000201";
const HOP: &str = "000c 0301 c0000202 00000005";
const TIME: &str = "0008 0501 00007530";
const STYLE: &str = "0008 0801 0000000a";
const BUCKET: &str = "00000007 05000006 7f000005 47f42400 44bb8000 7f800000 00000014 000005dc";
const FILTER: &str = "000c 0a07 c0000201 0003000d";
const LABEL: &str = "0008 1001 000003e9";
const RECORDED: &str = "0014 1501 0108 c0000202 2001 0308 0101 000003e9";

/// Runs `compare`, which says whether the short reader took its input, on `text` and near it.
#[track_caller]
fn around(text: &str, compare: impl Fn(&[u8]) -> bool) {
    let bytes = hex(text);
    assert!(compare(&bytes), "{text} is not usual");
    for bytes in damaged(&bytes).chain(damaged(&[&bytes[..], &[0; 8]].concat())) {
        compare(&bytes);
    }
}

fn same<T: PartialEq + Debug>(short: Option<T>, general: Option<T>) -> bool {
    assert!(short.is_none() || short == general, "{short:?} is not {general:?}");
    short.is_some()
}

fn object<'a, T: TypedObject<'a> + PartialEq + Debug>(input: &'a [u8]) -> bool {
    let general = split_object(input)
        .ok()
        .and_then(|(rest, (object_type, value))| Some((rest, T::read(object_type, value)?)));
    same(T::split_usual(input), general)
}

fn item<'a, T: Parse<'a> + PartialEq + Debug>(input: &'a [u8]) -> bool {
    same(T::parse_usual(input), T::parse(input).ok())
}

#[test]
fn objects_agree() {
    around(SESSION, |bytes| object::<Session>(bytes));
    around(HOP, |bytes| object::<RsvpHop<'_>>(bytes));
    around(TIME, |bytes| object::<TimeValues>(bytes));
    around(STYLE, |bytes| object::<Style>(bytes));
    around(&["0024 0902", BUCKET].concat(), |bytes| object::<Flowspec<'_>>(bytes));
    around(&["0024 0c02", BUCKET].concat(), |bytes| object::<SenderTspec<'_>>(bytes));
    around(FILTER, |bytes| object::<FilterSpec>(bytes));
    around("000c 0b07 c0000201 0003000d", |bytes| object::<SenderTemplate>(bytes));
    around(LABEL, |bytes| object::<AnyLabel<'_>>(bytes));
    around("0008 1301 00030800", |bytes| object::<LabelRequest>(bytes));
    around("000c 1401 0108 c0000202 2000", |bytes| object::<ExplicitRoute<'_>>(bytes));
    around(RECORDED, |bytes| object::<RecordRoute<'_>>(bytes));
    around("000c cf07 07060402 70650000", |bytes| object::<SessionAttribute<'_>>(bytes));
}

#[test]
fn subobjects_agree() {
    around("8108 c0000202 2005", |bytes| item::<ErHop<'_>>(bytes));
    around("0108 c0000202 2005", |bytes| item::<RecordedHop<'_>>(bytes));
    around("0308 8001 000003e9", |bytes| item::<RecordedHop<'_>>(bytes));
}

#[test]
fn token_buckets_agree() {
    around(BUCKET, |bytes| {
        same(TrafficSpec::decode_lone_bucket(bytes), Fragments::decode(bytes).ok().map(Into::into))
    });
}

/// Objects that are given, and not received, always take the general way.
#[test]
fn flow_descriptors_agree_in_every_order() {
    let parts = [&["0024 0902", BUCKET].concat(), "0004 0904", FILTER, LABEL, RECORDED].map(hex);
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
