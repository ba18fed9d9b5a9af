//! Each number that the release let a code point move to is still free for it, and then means that
//! code point, whatever else the crate has learnt to call by it.

use std::ops::RangeInclusive;

use mpls_wire::ldp::tlv::Status;
use mpls_wire::ldp::{
    CodePoint, CrLdp, Dialect, EncodeMessage, RawMessage, Receiver, StatusCode, Verdict,
};

use crate::bytes;

// What the release refused, since it had a fixed meaning for them. These lists never grow.
const REFUSED_MESSAGES: &[RangeInclusive<u32>] = &[
    0x0001..=0x0001,
    0x0100..=0x0100,
    0x0200..=0x0202,
    0x0300..=0x0301,
    0x0400..=0x0404,
    0x3E00..=0x3FFF,
];
#[rustfmt::skip]
const REFUSED_TLVS: &[RangeInclusive<u32>] = &[
    0x0100..=0x0101, 0x0103..=0x0104, 0x0200..=0x0203, 0x0206..=0x0206, 0x0300..=0x0304,
    0x0400..=0x0404, 0x0500..=0x0506, 0x0508..=0x050B, 0x050D..=0x050D, 0x0600..=0x0601,
    0x0603..=0x0603, 0x0701..=0x0701, 0x0800..=0x0804, 0x0810..=0x0813, 0x0820..=0x082B,
    0x082D..=0x0831, 0x0835..=0x0835, 0x0901..=0x0901, 0x0904..=0x0904, 0x096A..=0x096C,
    0x096F..=0x096F, 0x3E00..=0x3FFF,
];
const REFUSED_STATUSES: &[RangeInclusive<u32>] = &[
    0x00..=0x2B,
    0x2E..=0x2F,
    0x32..=0x33,
    0x40..=0x40,
    0x0100_0001..=0x0100_0005,
    0x0400_0001..=0x0400_0008,
];

const QUERY: &str = "0841 0008 0825 0004 000003e9  0840 0004 04000000  0103 0001 ff";
const PATH_QUERY: &str = "0840 0004 04000000  0103 0001 ff";
const REPLY: &str = "0840 0004 04000000  0600 0004 00000006";

#[test]
fn message_types_keep_their_room() {
    let samples = [
        (CodePoint::QueryMessage, message(0x0409, QUERY)),
        (CodePoint::QueryReplyMessage, message(0x0410, REPLY)),
        (CodePoint::PartialQueryReplyMessage, message(0x0411, REPLY)),
        (CodePoint::PathQueryMessage, message(0x0412, PATH_QUERY)),
        (CodePoint::PathQueryReplyMessage, message(0x0413, REPLY)),
        (CodePoint::PartialPathQueryReplyMessage, message(0x0414, REPLY)),
    ];
    let points = samples.each_ref().map(|sample| sample.0);
    for (point, sample) in &samples {
        let meaning = Meaning::of(sample);
        for number in accepted(0..=0x7FFF, REFUSED_MESSAGES) {
            let moved = [&(number as u16).to_be_bytes(), &sample[2..]].concat();
            meaning.assert_kept(&moved, moving(*point, number, &points));
        }
    }
}

#[test]
fn tlv_types_keep_their_room() {
    let samples = [
        (CodePoint::QueryTlv, message(0x0412, PATH_QUERY)),
        (CodePoint::QueryLabelTlv, message(0x0409, QUERY)),
        (
            CodePoint::QueryMergeFlagsTlv,
            message(0x0410, &format!("{REPLY} 0842 0006 00000005 4b80")),
        ),
        (
            CodePoint::QueryPayloadTlv,
            message(0x0409, &format!("{QUERY} 0843 0008 0002 0000 45000014")),
        ),
        (CodePoint::LinkFeedbackTlv, message(0x0402, "0100 0001 01  c844 0000")),
    ];
    let points = samples.each_ref().map(|sample| sample.0);
    for (point, sample) in &samples {
        let meaning = Meaning::of(sample);
        for number in accepted(0..=0x3FFF, REFUSED_TLVS) {
            let dialect = moving(*point, number, &points);
            let mut moved = sample.clone();
            for tlv in meaning.raw.tlvs().flatten() {
                let field = &mut moved[tlv.offset()..][..2];
                let bits = u16::from(field[0] & 0xC0) << 8;
                field.copy_from_slice(&(bits | dialect.tlv_type(tlv.tlv_type()).0).to_be_bytes());
            }
            meaning.assert_kept(&moved, dialect);
        }
    }
}

#[test]
fn status_codes_keep_their_room() {
    let codes = [
        (CodePoint::NoLspToQueryStatus, StatusCode::NO_LSP_TO_QUERY),
        (CodePoint::AmbiguousLabelValueStatus, StatusCode::AMBIGUOUS_LABEL_VALUE),
        (CodePoint::PayloadQueryTlvRequiredStatus, StatusCode::PAYLOAD_QUERY_TLV_REQUIRED),
        (CodePoint::MessageSpaceExhaustedStatus, StatusCode::MESSAGE_SPACE_EXHAUSTED),
    ];
    // Thirty bits are too many to try. IANA assigns from zero, and from the starts of blocks.
    let blocks = (1..=0x3F).flat_map(|block| block << 24..(block << 24) + 0x100);
    let numbers = (0..0x1000).chain(blocks).chain(0x3FFF_FF00..=0x3FFF_FFFF);
    for number in accepted(numbers, REFUSED_STATUSES) {
        let sample = message(0x0001, &format!("0300 000a {:08x} 00000000 0000", 1 << 31 | number));
        let raw = RawMessage::parse(&sample).unwrap();
        for (point, code) in codes {
            let dialect = moving(point, number, &codes.map(|(point, _)| point));
            let (name, on_wire) = (code.name().unwrap(), StatusCode(number));
            for dialect in [dialect, dialect.with_cr_ldp(CrLdp::Draft00)] {
                assert_eq!(dialect.status_name(on_wire), Some(name), "{number:#x}");
            }
            let status = Status::new_with(code, dialect);
            assert_eq!((status.code, status.fatal, status.forward), (on_wire, true, false));
            assert!(raw.dissect_with(dialect).to_string().contains(name), "{number:#x}");
            let verdict = Receiver::new().with_dialect(dialect).receive(raw);
            assert!(matches!(verdict, Verdict::Process(_)), "{number:#x}: {verdict:?}");
        }
    }
}

fn accepted(
    numbers: impl Iterator<Item = u32>,
    refused: &[RangeInclusive<u32>],
) -> impl Iterator<Item = u32> {
    numbers.filter(|number| !refused.iter().any(|range| range.contains(number)))
}

/// Moves `point` to `number`. If one of its `neighbours` is there, the two swap.
fn moving(point: CodePoint, number: u32, neighbours: &[CodePoint]) -> Dialect {
    let default = |point| Dialect::new().code_point(point);
    let displaced = neighbours.iter().find(|&&other| default(other) == number);
    let mut values = vec![(point, number)];
    values.extend(displaced.map(|&other| (other, default(point))));
    Dialect::new().with_code_points(&values).unwrap_or_else(|error| panic!("{error}"))
}

fn message(message_type: u16, parameters: &str) -> Vec<u8> {
    let length = 4 + bytes(parameters).len();
    bytes(&format!("{message_type:04x} {length:04x} 00000009 {parameters}"))
}

/// A message in the default dialect.
struct Meaning<'a> {
    raw: RawMessage<'a>,
    text: String,
}

impl<'a> Meaning<'a> {
    fn of(bytes: &'a [u8]) -> Self {
        let raw = RawMessage::parse(bytes).unwrap();
        Self { raw, text: raw.to_string() }
    }

    /// Fails unless `moved` is decoded, received, printed and written in `dialect` as this message.
    fn assert_kept(&self, moved: &[u8], dialect: Dialect) {
        let (raw, message) = (RawMessage::parse(moved).unwrap(), self.raw.decode().unwrap());
        assert_eq!(raw.decode_with(dialect), Ok(message), "{raw:?}");
        let verdict = Receiver::new().with_dialect(dialect).receive(raw);
        assert_eq!(verdict, Verdict::Process(message), "{raw:?}");
        assert_eq!(raw.dissect_with(dialect).to_string(), self.text, "{raw:?}");
        assert_eq!(message.encode_with(&mut [0; 64], dialect).unwrap(), moved);
    }
}
