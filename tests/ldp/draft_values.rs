//! What the drafts' elements say through their methods.

use std::net::IpAddr;
use std::num::NonZeroU32;

use mpls_wire::gmpls::GeneralizedLabel;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

const RATES: &str =
    "0005 0020 3f800000 40000000 40400000 40800000 40a00000 40c00000 40e00000 41000000";
const IPV6: &str = "20010db8 00000000 00000000 000000";

fn addresses<const N: usize>(texts: [&str; N]) -> [IpAddr; N] {
    texts.map(|text| text.parse().unwrap())
}

fn rates() -> UnreservedBandwidth {
    [1, 2, 3, 4, 5, 6, 7, 8_u8].map(|bytes| Bandwidth::from_bytes_per_second(bytes.into())).into()
}

#[test]
fn feedback_gives_each_ends_addresses_and_the_first_bandwidths() {
    let zeros = format!("0005 0020 {}", "00".repeat(32));
    let bytes = hex(&format!(
        "0004 0010 {IPV6}04 0001 0008 c0000201 c0000202 {RATES} 0003 0010 {IPV6}03 0002 0004 c0000205 {zeros}"
    ));
    let feedback = LinkFeedback::decode(&bytes).unwrap();
    let (local, remote) = (
        addresses(["192.0.2.1", "192.0.2.2", "2001:db8::3"]),
        addresses(["2001:db8::4", "192.0.2.5"]),
    );
    assert!(feedback.local_addresses().eq(local) && feedback.remote_addresses().eq(remote));
    assert_eq!(feedback.unreserved(), Some(rates()));
    assert_eq!(feedback.report(), Some(LinkReport::new(local[0], remote[0], rates())));
    assert_eq!(
        (LinkFeedback::WITHHELD.unreserved(), LinkFeedback::WITHHELD.report()),
        (None, None)
    );
    assert_eq!(Priority::ALL.map(|priority| rates().at(priority)), rates().0);
}

#[test]
fn a_report_is_written_as_feedback_of_the_dialects_type() {
    let [local, remote] = addresses(["192.0.2.1", "2001:db8::4"]);
    let dialect = Dialect::new().with_code_points(&[(CodePoint::LinkFeedbackTlv, 0x0A01)]).unwrap();
    assert_eq!(
        LinkReport::new(local, remote, rates()).encode_tlvs_with(&mut Vec::new(), dialect).unwrap(),
        hex(&format!("ca01 0040 0001 0004 c0000201 0004 0010 {IPV6}04 {RATES}"))
    );
}

#[test]
fn an_unknown_sub_tlv_is_padded_to_a_word() {
    for (value, sub_tlv) in [
        ("", "0000"),
        ("aa", "0001 aa000000"),
        ("aabb", "0002 aabb0000"),
        ("aabbcc", "0003 aabbcc00"),
    ] {
        let (value, code) = (hex(value), FeedbackSubTlvType(0x8001));
        let built = FeedbackSubTlv::Unknown(UnknownSubTlv::new(code, &value));
        assert_eq!(built.encode(&mut Vec::new()).unwrap(), hex(&format!("8001 {sub_tlv}")));
    }
}

#[test]
fn traffic_gives_the_first_of_each_parameter() {
    let bytes = hex("0813 0004 00000007 0811 0004 00000009 0812 0004 00000008 0811 0004 00000006");
    let values = |traffic: Traffic| [traffic.pdr(), traffic.cdr(), traffic.cbt()];
    assert_eq!(values(Traffic::decode(&bytes).unwrap()), [9, 8, 7].map(NonZeroU32::new));
    assert_eq!(values(Traffic::new(&[])), [None; 3]);
}

#[test]
fn a_stacked_label_is_an_mpls_label_only_if_it_can_be() {
    let stack =
        [1001.into(), (1 << 20).into(), GeneralizedLabel::new(&[1, 2]), GeneralizedLabel::WITHHELD];
    let labels = stack.map(|value| StackedLabel::new(value).label());
    assert_eq!(labels, [Some(label(1001)), None, None, None]);
}

#[test]
fn a_payload_is_split_after_its_bottom_label() {
    let bytes = hex("0003 0000 00fa4a40 00011109 45000114");
    let payload = QueryPayload::decode(&bytes).unwrap();
    assert_eq!(payload.contents(), PayloadContents::LABEL_STACK | PayloadContents::IP_PACKET);
    assert!(payload.label_stack().iter().map(|entry| entry.label).eq([label(0xFA4), label(17)]));
    assert_eq!(payload.packet(), [0x45, 0, 1, 0x14]);
}

#[test]
fn merge_flags_fill_their_bytes_exactly() {
    for (value, expected) in [("00000005 4b", 6), ("00000009 4b80", 7), ("00000000 00", 4)] {
        let found = hex(value).len();
        let error = QueryMergeFlags::decode(&hex(value)).unwrap_err();
        assert_eq!(error.cause(), Cause::Length { expected, found });
    }
}
