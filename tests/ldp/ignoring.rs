//! What a specification tells a receiver to ignore.

use mpls_wire::Support;
use mpls_wire::ldp::fec::{PwId, PwIdFec, PwType};
use mpls_wire::ldp::message::{AddressWithdraw, Capability, Initialization, Notification};
use mpls_wire::ldp::tlv::DiffServ;
use mpls_wire::ldp::*;

use crate::*;

const ALL: Receiver = Receiver::new();
const MALFORMED: Option<StatusCode> = Some(StatusCode::MALFORMED_TLV_VALUE);
const L_LSP: &str = "0901 0004 8000 2802";
const PW_STATUS: &str = "0300 000a 00000028 00000000 0000 896a 0004 00000001";

/// A message of `kept` and then `ignored` is sound, is processed, and is relayed as `kept` alone.
#[track_caller]
fn assert_ignored(message_type: &str, kept: &str, ignored: &str) {
    let raw = message(message_type, &format!("{kept} {ignored}"));
    assert_sound(raw);
    assert_eq!(refusal(ALL, raw), None);
    assert_eq!(encoded(&ALL.relay(raw)), message(message_type, kept).as_bytes());
}

/// RFC 3270, sections 6.4.1 and 6.4.2.
#[test]
fn only_the_first_diffserv_tlv_counts() {
    let short = "0901 0004 00000002";
    for later in [L_LSP, short, "c901 0000 0901 0000"] {
        assert_ignored("0400", &format!("{FEC} {LABEL} {L_LSP}"), later);
        assert_ignored("0401", &format!("{L_LSP} {FEC}"), later);
    }
    assert_eq!(refusal(ALL, message("0401", &format!("{FEC} {short} {L_LSP}"))), MALFORMED);
    let edited =
        ALL.relay(message("0401", &format!("{FEC} {L_LSP} {short}"))).edit(|tlv: DiffServ| tlv);
    assert_eq!(encoded(&edited), message("0401", &format!("{FEC} {L_LSP}")).as_bytes());

    let unaware = ALL.with_tlvs(Support::decoded().without(&[TlvType::DIFFSERV]));
    let forwarded = message("0401", &format!("{FEC} c901 0000 c901 0000"));
    assert_eq!(encoded(&unaware.relay(forwarded)), forwarded.as_bytes());
}

/// RFC 7552, section 6.1.
#[test]
fn only_the_first_transport_address_of_a_family_counts() {
    let hello = "0400 0004 000f0000 0401 0004 c0000201";
    assert_ignored("0100", hello, "0401 0003 c00002");
    assert_eq!(refusal(ALL, message("0100", &format!("{hello} 0403 0001 20"))), MALFORMED);
}

/// RFC 5561, sections 4 and 9.
#[test]
fn a_capability_message_cannot_change_what_only_an_initialization_announces() {
    for ignored in ["8506 0002 8000", "8506 0001 80 8506 0001 00", "8503 0002 0001"] {
        assert_ignored("0202", "8508 0001 80", ignored);
    }
    let rules = ALL.with_tlvs(Support::only(&[]));
    assert_eq!(refusal(rules, message("0202", "0506 0001 80 0503 0000")), None);
}

/// RFC 4762, section 6.2.1.
#[test]
fn a_mac_list_is_never_relayed_and_is_ignored_if_malformed() {
    let kept = "0101 0002 0001 0100 000c 80 0005 04 00000000 00000064";
    let odd = "8404 0007 00005e005301 00";
    for list in ["8404 0000", "c404 0006 00005e005301", odd] {
        assert_ignored("0301", kept, list);
    }
    let withdraw = message("0301", &format!("{kept} {odd}")).decode_as::<AddressWithdraw>();
    assert_eq!(withdraw.unwrap().unwrap().mac_list(), None);
}

/// RFC 8077, section 6.3.2.
#[test]
fn a_pseudowire_status_has_no_use_for_interface_parameters() {
    let fec = "0100 000e 80 8005 06 00000000 00000064 0c02";
    assert_ignored("0001", &format!("{PW_STATUS} {fec}"), "096b 0001 01");
    let status = message("0001", &format!("{PW_STATUS} {fec}")).decode_as::<Notification>();
    let pseudowire = PwIdFec::new(PwType::ETHERNET, PwId(100)).with_control_word(true);
    assert_eq!(status.unwrap().unwrap().fec(), Some(pseudowire.into()));

    for (message_type, tlvs) in [
        ("0400", format!("{fec} {LABEL}")),
        ("0001", format!("0300 000a 0000000c 00000000 0000 {fec}")),
        ("0001", format!("{PW_STATUS} 0100 000d 80 0005 06 00000000 00000064 0c")),
    ] {
        assert_eq!(refusal(ALL, message(message_type, &tlvs)), MALFORMED, "{tlvs}");
    }
}

/// RFC 6667, section 2.
#[test]
fn a_group_is_ignored_beside_a_typed_wildcard_for_fec_129() {
    assert_ignored("0402", "0100 0005 05 81 02 7fff", "096c 0001 07");
    assert_eq!(refusal(ALL, message("0402", "0100 0004 81 0005 00 096c 0001 07")), MALFORMED);
}

/// RFC 3472, section 2.4.
#[test]
fn a_suggested_label_is_never_at_fault() {
    let raw = message("0401", "0100 0001 04 0904 0000 0904 0001 07");
    assert_sound(raw);
    assert_eq!(refusal(ALL, raw), None);
}

/// RFC 5036, section 3.6.1.
#[test]
fn what_is_private_and_has_u_set_needs_no_owner() {
    assert_ignored("0401", FEC, "be01 0001 00");
    assert_sound(message("be01", "00"));
    assert!(message("3e01", "00").decode().is_err());
    assert!(message("0401", &format!("{FEC} 3e01 0001 00")).decode().is_err());
}

/// RFC 5561, section 6.
#[test]
fn a_capability_in_an_initialization_is_announced_whatever_its_s_bit() {
    let session = "0500 000e 0001 001e 0000 0000 c0000202 0000";
    let raw = message("0200", &format!("{session} 8506 0001 00 8508 0001 00 850d 0002 00 90"));
    assert_sound(raw);
    let init = raw.decode_as::<Initialization>().unwrap().unwrap();
    assert!(init.dynamic_capability().unwrap().announced && init.p2mp().unwrap().announced);
    for shown in [raw.to_string(), init.to_string()] {
        assert!(shown.contains("announced") && !shown.contains("withdrawn"), "{shown}");
    }
    let later = message("0202", "8508 0001 00").decode_as::<Capability>().unwrap().unwrap();
    assert!(!later.p2mp().unwrap().announced);
}
