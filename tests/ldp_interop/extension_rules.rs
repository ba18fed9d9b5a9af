//! What the extensions' RFCs say about input that is odd or wrong, and about what may be built.

use std::net::Ipv4Addr;

use mpls_wire::diffserv::{ExpMapping, PhbId};
use mpls_wire::ldp::fec::*;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::{AddressFamily, Decode, Encode, Prefix, Support};

use crate::hex;

const SESSION: &str = "0500 000e 0001 00b4 0000 0000 c0000202 0000";
const LABEL: &str = "0200 0004 000003e9";

fn message(message_type: &str, tlvs: &str) -> Vec<u8> {
    hex(&format!("{message_type} {:04x} 00000009 {tlvs}", 4 + hex(tlvs).len()))
}

/// The status that `rules` answer with, or none if they process the message.
fn answer(rules: Receiver<'_>, message_type: &str, tlvs: &str) -> Option<StatusCode> {
    match rules.receive(RawMessage::parse(&message(message_type, tlvs)).unwrap()) {
        Verdict::Process(_) => None,
        Verdict::Notify(error) => Some(error.status()),
        Verdict::Ignore(_) => panic!("ignored"),
    }
}

fn answer_to_withdraw(rules: Receiver<'_>, elements: &str) -> Option<StatusCode> {
    answer(rules, "0402", &format!("0100 {:04x} {elements}", hex(elements).len()))
}

#[test]
fn a_capability_comes_once() {
    let answer = |message_type, tlvs: &str| answer(Receiver::new(), message_type, tlvs);
    let malformed = Some(StatusCode::MALFORMED_TLV_VALUE);
    assert_eq!(answer("0200", &format!("{SESSION} 8508 0001 80 8509 0001 80")), None);
    assert_eq!(answer("0200", &format!("{SESSION} 8508 0001 80 8508 0001 80")), malformed);
    assert_eq!(answer("0202", "850d 0002 80 90 850d 0002 80 a0"), malformed);
    assert_eq!(answer("0201", "8508 0001 80 8508 0001 80"), None);
}

#[test]
fn an_unsupported_capability_is_named_by_a_stack_that_knows_capabilities() {
    let modern = Receiver::new().with_tlvs(Support::decoded().without(&[TlvType::P2MP_CAPABILITY]));
    let plain = modern.with_messages(Support::decoded().without(&[MessageType::CAPABILITY]));
    let (insistent, lenient) =
        (format!("{SESSION} 0508 0001 80"), format!("{SESSION} 8508 0001 80"));
    assert_eq!(answer(modern, "0200", &insistent), Some(StatusCode::UNSUPPORTED_CAPABILITY));
    assert_eq!(answer(plain, "0200", &insistent), Some(StatusCode::UNKNOWN_TLV));
    assert_eq!(answer(modern, "0200", &lenient), None);
    assert_eq!(answer(modern, "0202", "0aaa 0001 80"), Some(StatusCode::UNSUPPORTED_CAPABILITY));
    for unknown in ["050e 0001 80", "0aaa 0002 80 00"] {
        let tlvs = format!("{SESSION} {unknown}");
        assert_eq!(answer(modern, "0200", &tlvs), Some(StatusCode::UNSUPPORTED_CAPABILITY));
        assert_eq!(answer(plain, "0200", &tlvs), Some(StatusCode::UNKNOWN_TLV));
    }
    for other in ["0aaa 0000", "3e01 0004 0000000c"] {
        assert_eq!(
            answer(modern, "0200", &format!("{SESSION} {other}")),
            Some(StatusCode::UNKNOWN_TLV)
        );
    }
}

#[test]
fn each_odd_fec_gets_its_rfcs_answer() {
    let (unknown, malformed) =
        (Some(StatusCode::UNKNOWN_FEC), Some(StatusCode::MALFORMED_TLV_VALUE));
    let family = Some(StatusCode::UNSUPPORTED_ADDRESS_FAMILY);
    for (what, elements, expected) in [
        ("typed wildcard for hosts", "05 03 00", unknown),
        ("typed wildcard for CR-LSPs", "05 04 00", unknown),
        ("typed wildcard for an unknown type", "05 63 00", unknown),
        ("typed wildcard of an unknown family", "05 02 02 0063", family),
        ("typed wildcard with a short family", "05 02 01 01", malformed),
        ("root of the wrong length", "06 0001 10 20010db8000000000000000000000001 0000", unknown),
        ("root of an unknown family", "06 0063 04 c0000201 0000", family),
        ("opaque value past its list", "06 0001 04 c0000201 0004 01 0004 00", malformed),
        ("P2MP after a prefix", "02 0001 00 06 0001 04 c0000201 0003 63 0000", malformed),
        ("two pseudowires", "80 0005 00 00000007 80 0005 00 00000008", malformed),
        ("info length inside the PW ID", "80 0005 02 00000007 0000", malformed),
        ("parameter of length 0", "80 0005 06 00000007 00000064 0100", malformed),
        ("unknown parameter", "80 0005 0a 00000007 00000064 fe02 0104 05dc", None),
        ("two attachment identifiers", "81 0005 04 0100 0100", malformed),
    ] {
        assert_eq!(answer_to_withdraw(Receiver::new(), elements), expected, "{what}");
    }
}

#[test]
fn a_typed_wildcard_counts_alone_and_needs_its_type() {
    let rules =
        Receiver::new().with_fecs(Support::only(&[FecType::PREFIX, FecType::TYPED_WILDCARD]));
    let crowded = "04 05 02 02 0001 02 0001 00";
    assert_eq!(answer_to_withdraw(rules, crowded), None);
    assert_eq!(answer_to_withdraw(rules, "05 80 02 7fff"), Some(StatusCode::UNKNOWN_FEC));

    let (bytes, ipv4) = (hex(crowded), TypedWildcardFec::prefixes(AddressFamily::IPV4));
    let fec = Fec::decode(&bytes).unwrap();
    assert_eq!(fec.typed_wildcard(), Some(ipv4));
    assert_eq!(fec.encode(&mut [0; 16]).unwrap(), bytes);
    assert!(Fec::new(&[ipv4.into(), Prefix::host([192, 0, 2, 1]).into()]).is_err());
}

#[test]
fn a_mapping_has_a_generalized_label_or_a_plain_one() {
    let answer = |labels: &str| answer(Receiver::new(), "0400", &format!("0100 0001 04 {labels}"));
    let (generalized, waveband) = ("0825 0004 00000011", "0828 000c 00000001 00000002 00000003");
    assert_eq!((answer(generalized), answer(waveband)), (None, None));
    assert_eq!(answer(&format!("{generalized} 0103 0001 07")), None);
    assert_eq!(answer(&format!("{generalized} {LABEL}")), Some(StatusCode::MALFORMED_TLV_VALUE));
    assert_eq!(answer(&format!("{LABEL} {waveband}")), Some(StatusCode::MALFORMED_TLV_VALUE));
    assert_eq!(answer("0826 0004 00000011"), Some(StatusCode::MISSING_MESSAGE_PARAMETERS));
}

#[test]
fn only_an_acknowledgement_may_have_sequence_number_0() {
    assert_eq!(answer(Receiver::new(), "0201", "0203 0004 00000001 0504 0004 00000000"), None);
    assert_eq!(
        answer(Receiver::new(), "0201", "0203 0004 00000000"),
        Some(StatusCode::ZERO_FT_SEQUENCE_NUMBER)
    );
}

#[test]
fn a_group_of_fec_129_pseudowires_is_withdrawn_without_identifiers_or_label() {
    let bytes = message("0402", "0100 0004 81 0005 00 096c 0004 00000007");
    let withdraw = RawMessage::parse(&bytes).unwrap().decode_as::<message::LabelWithdraw>();
    let withdraw = withdraw.unwrap().unwrap();
    assert_eq!(withdraw.fec, GeneralizedPwIdFec::group(PwType::ETHERNET).into());
    assert_eq!((withdraw.label(), withdraw.pw_group()), (None, Some(PwGroup::new(PwGroupId(7)))));
}

#[test]
fn tlv_0x0830_is_an_interface_status_unless_the_dialect_has_flat_feedback() {
    let bytes = hex(&format!(
        "8830 0028 {} 00000019 0003000c c0000201 00000001 00010008 c0000202",
        "00".repeat(16)
    ));
    let (raw, flat) = (RawTlv::parse(&bytes).unwrap(), Dialect::new().with_flat_feedback(true));
    let status = raw.decode().unwrap();
    assert!(matches!(status.value, TlvValue::Ipv6InterfaceStatus(_)));
    assert!(matches!(raw.decode_with(flat).unwrap().value, TlvValue::FlatFeedbackIpv4(_)));
    assert!(status.encode_tlvs_with(&mut [0; 64], flat).is_err());
}

#[test]
fn state_control_skips_unknown_applications_and_discards_repeats() {
    let effective = |text| {
        StateAdvertisementControl::decode(&hex(text)).unwrap().effective().collect::<Vec<_>>()
    };
    let ipv6 = StateControl::disable(LdpApplication::IPV6_PREFIXES);
    assert_eq!(effective("80 f0 a0"), [ipv6]);
    assert_eq!(effective("80 90 a0 20"), []);
    assert!(StateAdvertisementControl::new(&[ipv6, ipv6]).is_err());
    assert!(StateAdvertisementControl::new(&[]).is_err());
}

#[test]
fn an_invalid_exp_mapping_decodes_and_says_so() {
    let is_valid = |text| DiffServ::decode(&hex(text)).map(|tlv| tlv.is_valid()).ok();
    assert_eq!(is_valid("00000002 0005b800 0001abc1"), Some(true));
    assert_eq!(is_valid("00000000"), Some(false));
    assert_eq!(is_valid("00000002 0005b800 00052800"), Some(false));
    assert_eq!(is_valid("00000001 0005b810"), Some(false));
    assert_eq!(is_valid("00000001 0005abc5"), Some(false));
    assert_eq!(is_valid("00000002 0005b800"), None);
    assert!(DiffServ::e_lsp(&[ExpMapping::new(1, PhbId(0)); 2]).is_err());
}

#[test]
fn builders_refuse_what_the_formats_cannot_hold() {
    let is_refused = |element: FecElement<'_>| element.encoded_len().is_err();
    let text = "x".repeat(81);
    assert!(InterfaceDescription::new(&text).is_err());
    let long = [InterfaceDescription::new(&text[..80]).unwrap().into(); 4];
    let pseudowire = PwIdFec::new(PwType::ETHERNET, PwId(1));
    assert!(!is_refused(pseudowire.with_parameters(&long[..3]).into()));
    assert!(is_refused(pseudowire.with_parameters(&long).into()));
    assert!(is_refused(
        PwIdFec::group(PwType::ETHERNET, PwGroupId(1)).with_parameters(&long[..1]).into()
    ));
    assert!(is_refused(PwIdFec::new(PwType(0x8000), PwId(1)).into()));
    assert!(is_refused(TypedWildcardFec::new(FecType::HOST, WildcardScope::All).into()));
    assert!(is_refused(
        TypedWildcardFec::new(FecType::PW_ID, WildcardScope::Family(AddressFamily::IPV4)).into()
    ));
    let root = Ipv4Addr::new(192, 0, 2, 1);
    assert!(is_refused(P2mpFec::new(root, &[TransitBidir::new(root, root, 33).into()]).into()));
    assert!(DualStack::new(TransportPreference(16)).encoded_len().is_err());
}

#[test]
fn a_cork_belongs_in_a_keepalive() {
    let cork = "0504 0004 00000001 0505 0000";
    assert_eq!(answer(Receiver::new(), "0201", cork), None);
    assert_eq!(answer(Receiver::new(), "0202", cork), Some(StatusCode::UNEXPECTED_FT_CORK));
}

#[test]
fn a_request_or_a_mapping_needs_a_peak_rate_of_at_least_its_committed_one() {
    let traffic = |pdr| {
        format!("0100 0001 04 {LABEL} 0810 0018 00000000 {pdr} 00000000 40000000 00000000 00000000")
    };
    assert_eq!(answer(Receiver::new(), "0401", &traffic("40000000")), None);
    for pdr in ["3f800000", "7fc00000"] {
        for message_type in ["0401", "0400"] {
            assert_eq!(
                answer(Receiver::new(), message_type, &traffic(pdr)),
                Some(StatusCode::TRAFFIC_PARAMETERS_UNAVAILABLE)
            );
        }
    }
}

#[test]
fn a_request_has_one_cr_lsp_element_and_no_empty_label() {
    for tlvs in
        ["0100 0002 04 04", "0100 0001 04 0826 0000", "0100 0001 04 0800 0006 0829 0002 0000"]
    {
        assert_eq!(
            answer(Receiver::new(), "0401", tlvs),
            Some(StatusCode::MALFORMED_TLV_VALUE),
            "{tlvs}"
        );
    }
}
