//! The edges of the receive rules, and the answers that are no Notification.

use mpls_wire::Support;
use mpls_wire::ldp::{Receiver, StatusCode, TlvType, Verdict};

use crate::{FEC, LABEL, encoded, message, refusal};

fn answer(message_type: &str, parameters: &str) -> Option<StatusCode> {
    refusal(Receiver::new(), message(message_type, parameters))
}

#[test]
fn a_bad_mapping_is_released_and_a_bad_request_is_not() {
    let release = |message_type, tlvs: &str| {
        let raw = message(message_type, &format!("{FEC} {LABEL} {tlvs}"));
        let Verdict::Notify(error) = Receiver::new().receive(raw) else { panic!("{tlvs}") };
        error.release(9, raw).map(|release| encoded(&release))
    };
    let (lsp_id, no_mapping) = ("0821 0008 00000007 c0000201", "0901 0004 00000000");
    let expected = format!("{FEC} {LABEL} {lsp_id} 8300 000a 01000003 00000009 0400");
    assert_eq!(
        release("0400", &format!("{no_mapping} {lsp_id}")).unwrap(),
        message("0403", &expected).as_bytes()
    );
    assert_eq!(release("0401", no_mapping), None);
    assert_eq!(release("0400", "0aaa 0000"), None);
}

#[test]
fn a_count_of_exp_mappings_out_of_range_is_not_fatal_whatever_follows() {
    for diffserv in ["0901 0004 00000009", "0901 0008 00000000 0005b800"] {
        let status = answer("0401", &format!("{FEC} {diffserv}"));
        assert_eq!(status, Some(StatusCode::INVALID_EXP_PHB_MAPPING));
        assert_eq!(answer("0401", &format!("{FEC} 0901 0004 80002802 {diffserv}")), None);
    }
    assert_eq!(answer("0401", &format!("{FEC} 0901 0004 80002802 0901 0004 00000000")), None);
}

#[test]
fn a_local_transport_address_counts_only_alone_in_a_targeted_hello() {
    let (link, targeted) = ("0400 0004 000f0000", "0400 0004 000f8000");
    let address = |first: &str, last: &str| format!("0403 0010 {first}{}{last}", "0".repeat(26));
    for local in [("fe80", "01"), ("febf", "01"), ("ff02", "02"), ("0000", "00"), ("0000", "01")] {
        let (local, global) = (address(local.0, local.1), address("fd00", "01"));
        assert!(answer("0100", &format!("{local} {targeted}")).is_some());
        assert_eq!(answer("0100", &format!("{link} {local}")), None);
        assert_eq!(answer("0100", &format!("{targeted} {global} {local}")), None);
        assert_eq!(answer("0100", &format!("{targeted} {local} 0401 0004 c0000201")), None);
    }
}

#[test]
fn a_single_stack_receiver_passes_over_any_preference() {
    let hello = message("0100", "0400 0004 000f0000 8701 0004 50000000");
    let single = Receiver::new().with_tlvs(Support::decoded().without(&[TlvType::DUAL_STACK]));
    assert_eq!(refusal(Receiver::new(), hello), Some(StatusCode::TRANSPORT_CONNECTION_MISMATCH));
    assert_eq!(refusal(single, hello), None);
}

#[test]
fn only_the_first_hop_count_of_a_query_runs_out() {
    let query = "0840 0004 01000000";
    assert_eq!(answer("0412", &format!("{query} 0103 0001 00")), Some(StatusCode::LOOP_DETECTED));
    assert_eq!(answer("0412", &format!("{query} 0103 0001 02 0103 0001 00")), None);
    assert_eq!(answer("0401", &format!("{FEC} 0103 0001 00")), None);
}

#[cfg(feature = "capture")]
#[test]
fn an_unknown_tlv_does_not_hide_a_fault_from_check() {
    use mpls_wire::capture::{Finding, Reader};

    let line = "00010016c00002010000 0201000c00000001 0aaa0000 05050000".replace(' ', "");
    let findings = Reader::new(line.as_bytes()).next().unwrap().unwrap().check();
    let [Finding::MalformedLdp { error, answer: Some(answer), .. }] = findings[..] else {
        panic!("{findings:?}")
    };
    assert_eq!(error.status(), StatusCode::UNEXPECTED_FT_CORK);
    assert_eq!(answer.status(), StatusCode::UNKNOWN_TLV);
}
