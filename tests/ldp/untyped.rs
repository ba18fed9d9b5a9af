//! What is valid, though the crate has no type for it.

use mpls_wire::ldp::fec::*;
use mpls_wire::ldp::tlv::AnyLabel;
use mpls_wire::ldp::*;
use mpls_wire::{AddressFamily, Support};

use crate::*;

const ALL: Receiver = Receiver::new();
const MULTI_TOPOLOGY: Receiver =
    ALL.with_address_families(Support::decoded().with(&[AddressFamily(29), AddressFamily(30)]));
const LISTED: Receiver = ALL.with_fecs(Support::decoded().with(&[FecType(10), FecType(0x83)]));

fn withdraw(elements: &str) -> RawMessage<'static> {
    message("0402", &tlv("0100", elements))
}

/// RFC 7307, section 3.3.
#[test]
fn a_typed_wildcard_of_another_family_may_hold_more_than_the_family() {
    for elements in ["05 06 06 001e 0000 0002", "05 07 04 001d 0002"] {
        let raw = withdraw(elements);
        assert_sound(raw);
        assert_eq!(refusal(ALL, raw), Some(StatusCode::UNSUPPORTED_ADDRESS_FAMILY));
        assert_eq!(refusal(MULTI_TOPOLOGY, raw), None);
    }
    let long_ipv4 = withdraw("05 02 06 0001 0000 ffff");
    assert_eq!(refusal(ALL, long_ipv4), Some(StatusCode::MALFORMED_TLV_VALUE));
}

#[test]
fn a_typed_wildcard_of_an_untyped_fec_is_for_the_stack_that_lists_it() {
    let raw = withdraw("05 0a 02 0001");
    assert_sound(raw);
    assert_eq!((refusal(ALL, raw), refusal(LISTED, raw)), (Some(StatusCode::UNKNOWN_FEC), None));
}

/// RFC 5036, section 4.3.
#[test]
fn an_assigned_or_private_fec_type_is_unknown_and_not_malformed() {
    let protection = "83 0001 04 c0000209";
    for elements in [protection, "c0", "ff 0102", "02 0001 08 0a c8 00"] {
        assert_sound(withdraw(elements));
        assert_eq!(refusal(ALL, withdraw(elements)), Some(StatusCode::UNKNOWN_FEC));
    }
    let Verdict::Process(Message::LabelWithdraw(taken)) = LISTED.receive(withdraw(protection))
    else {
        panic!()
    };
    let FecElement::Unknown(element) = taken.fec.first() else { panic!() };
    assert_eq!((element.code, element.value), (FecType(0x83), &hex(protection)[1..]));
}

#[test]
fn an_assigned_family_is_unsupported_and_not_malformed() {
    for raw in [
        withdraw("02 0001 08 0a 03 001d 08 c0000209 0000 0002"),
        withdraw("06 001d 08 c0000209 0000 0002 0000"),
        message("0300", "0101 000a 001d c0000201 0000 0002"),
    ] {
        assert_sound(raw);
        assert_eq!(refusal(ALL, raw), Some(StatusCode::UNSUPPORTED_ADDRESS_FAMILY));
        assert_eq!(refusal(MULTI_TOPOLOGY, raw), None);
    }
}

#[test]
fn a_number_that_nobody_was_given_stays_an_error() {
    for elements in ["02 0001 18 c63364 00", "0b", "85", "02 0000 00", "02 ffff 00"] {
        assert!(withdraw(elements).decode().is_err_and(|error| !error.is_fatal()), "{elements}");
    }
    assert!(message("0300", "0101 0002 0000").decode().is_err());
}

/// RFC 5918, section 4.
#[test]
fn what_follows_a_typed_wildcard_need_not_decode() {
    for tail in ["7f", "00", "02 0001 18 c6", "0a 00", "01 05 03 00"] {
        let raw = withdraw(&format!("05 02 02 0001 {tail}"));
        assert_sound(raw);
        assert_eq!(refusal(ALL, raw), None);
    }
}

#[test]
fn a_listed_tlv_can_take_the_place_of_the_label() {
    let rules = ALL.with_tlvs(Support::decoded().with(&[TlvType(0x3E01)]));
    let raw = message("0400", &format!("{FEC} 3e01 0005 0000000c 07 0103 0001 01"));
    assert_sound(raw);
    assert_eq!((refusal(ALL, raw), refusal(rules, raw)), (Some(StatusCode::UNKNOWN_TLV), None));
    let Verdict::Process(Message::LabelMapping(mapping)) = rules.receive(raw) else { panic!() };
    assert!(matches!(mapping.label, AnyLabel::Unknown(label) if label.code.0 == 0x3E01));
    assert!(mapping.optional.iter().all(|tlv| tlv.tlv_type().0 != 0x3E01));

    let (passed_over, missing) =
        (message("0400", &format!("{FEC} 8aaa 0000")), StatusCode::MISSING_MESSAGE_PARAMETERS);
    assert_eq!(passed_over.decode().unwrap_err().status(), missing);
    assert_eq!(refusal(rules, passed_over), Some(missing));
}
