//! The edges of the rules, and that `Receiver` and the rule check agree.

use mpls_wire::Level;
use mpls_wire::ldp::{
    Dialect, LdpId, MaxPduLength, Pdu, RawMessage, Receiver, Rule, StatusCode, Verdict, Violation,
};

use crate::rule_inputs::{Inputs, inputs};
use crate::verdicts::{assert_each, names, violations};
use crate::{FEC, LABEL, hex, message, sender};

fn broken(message_type: &str, tlvs: &[&str]) -> Vec<&'static str> {
    names(message(message_type, &tlvs.concat()).violations())
}

#[test]
fn an_unknown_capability_is_held_to_the_rules_of_all() {
    let (new, private) = ("8777 0001 80", "be00 0004 00007ed9");
    let session = "0500 000e 0001001e 00000000 c000020b 0000";
    let (repeated, unknown) = ("ldp-unknown-capability-repeated", "ldp-unknown-tlv");
    assert_eq!(broken("0202", &[new, "8778 0001 80", new]), [unknown, repeated]);
    assert_eq!(broken("0202", &["c777 0001 80"]), [unknown, "ldp-capability-f-bit"]);
    assert_eq!(broken("0200", &[session, "850e 0001 80", "850e 0001 80"]), [repeated]);
    assert!(
        broken("0200", &[session, "8507 0001 81"]).contains(&"ldp-upstream-capability-reserved")
    );
    assert!(broken("0200", &[session, "8972 0002 80c1"]).contains(&"ldp-node-protection-reserved"));
    // Nothing says that these are capabilities, or the same one.
    assert_eq!(broken("0200", &[session, new, new]), [unknown; 2]);
    assert_eq!(broken("0202", &[private, private]), [unknown; 2]);
}

#[test]
fn a_multipoint_pseudowire_has_its_parameters_in_either_place() {
    let root = "01080000fde800000009 020c0000fde90a09080700000021";
    let tree = "0211 06 0001 04 0a010203 0007 0d00040000002c";
    let (mtu, group) = ("096b 0004 010405dc", "096c 0004 00000003");
    let (bare, with_mtu) = (
        format!("0100 002f 8200052b {root} {tree}"),
        format!("0100 0037 82000533 {root} {tree} {mtu}"),
    );
    assert_eq!(broken("0400", &[&bare, LABEL]), ["ldp-pw-mtu-missing"]);
    assert_eq!(broken("0400", &[&with_mtu, LABEL]), [""; 0]);
    assert_eq!(broken("0400", &[&bare, mtu, group, LABEL]), [""; 0]);
}

#[test]
fn an_inner_tree_may_have_a_root_of_any_assigned_family() {
    let fec = |family| {
        format!(
            "0100 0022 06 0001 04 0a010203 0018 07 0015 06 {family} 08 0000000100000002 0007 01000400000001"
        )
    };
    assert_eq!(broken("0400", &[&fec("001d"), LABEL]), [""; 0]);
    assert_eq!(broken("0400", &[&fec("0001"), LABEL]), ["ldp-recursive-layout"]);
}

#[test]
fn a_nak_rejects_tlvs_of_one_application() {
    let nak = |second| {
        format!(
            "0005 0004 0000002a 0001 0003 706531 0002 0010 00010006 00000009 0012 0000 {second} 0000"
        )
    };
    assert_eq!(broken("0702", &[&nak("0013")]), [""; 0]);
    assert_eq!(broken("0702", &[&nak("0032")]), ["ldp-iccp-application-tlvs"]);
}

#[test]
fn a_request_has_no_label() {
    assert_eq!(broken("0401", &[FEC, LABEL]), ["ldp-tlv-misplaced"]);
    assert_eq!(broken("0401", &[FEC, "0201 0004 00000021"]), ["ldp-tlv-misplaced"]);
    assert_eq!(broken("0401", &[FEC, "0825 0004 00000021"]), ["ldp-gmpls-tlv-misplaced"]);
}

#[test]
fn a_targeted_hello_has_no_mapped_or_site_local_address() {
    let with = |address| broken("0100", &["0400 0004 000f8000 0403 0010", address]);
    assert_eq!(with("00000000 00000000 0000ffff c0000201"), ["ldp-targeted-hello-address"]);
    assert_eq!(with("fec00000 00000000 00000000 00000001"), ["ldp-targeted-hello-address"]);
    assert!(with("fd000000 00000000 00000000 00000001").is_empty());
}

#[test]
fn an_unknown_tlv_counts_for_the_order_only_with_u_clear() {
    assert_eq!(broken("0400", &[FEC, "8777 0000", LABEL]), ["ldp-unknown-tlv"]);
    assert_eq!(broken("0400", &["be00 0004 00007ed9", FEC, LABEL]), ["ldp-unknown-tlv"]);
    assert!(broken("0400", &[FEC, "0777 0000", LABEL]).contains(&"ldp-parameter-order"));
    assert!(broken("0400", &["8777 0000", LABEL, FEC]).contains(&"ldp-parameter-order"));
}

#[test]
fn the_rules_that_need_a_session_are_for_check_pdu() {
    let check = |length: usize, peer| {
        let padding = "00".repeat(length - 14);
        let bytes = hex(&format!(
            "0001 {length:04x} c0000201 0000 8aaa {:04x} 00000009 {padding}",
            length - 10
        ));
        let checked =
            Receiver::new().check_pdu(Pdu::parse(&bytes).unwrap(), peer, MaxPduLength(256));
        checked.map_err(|error| error.status())
    };
    assert_eq!(check(256, sender()), Ok(()));
    assert_eq!(check(257, sender()), Err(StatusCode::BAD_PDU_LENGTH));
    assert_eq!(check(14, LdpId::new([192, 0, 2, 9], 0)), Err(StatusCode::BAD_LDP_IDENTIFIER));
    assert_eq!(check(14, LdpId::new([192, 0, 2, 1], 1)), Err(StatusCode::BAD_LDP_IDENTIFIER));
}

#[test]
fn every_rule_that_a_message_breaks_is_listed_in_wire_order() {
    let raw = message("8400", "0200 0004 00000001  0100 0001 01  8103 0002 0001  0104 0000");
    let expected = [
        "ldp-label-reserved",
        "ldp-wildcard-misplaced",
        "ldp-tlv-value",
        "ldp-tlv-bits",
        "ldp-path-vector-empty",
        "ldp-parameter-order",
        "ldp-message-u-bit",
    ];
    assert_eq!(names(raw.violations()), expected);
}

#[test]
fn what_other_specifications_allow_is_no_warning() {
    let fec_129 = "0100 0012 81 0005 0e 0100 0104c0000201 0104c0000202";
    let pseudowire = "0100 0010 80 0005 08 00000000 00000064 010405dc";
    let feedback = "c844 0008 0001 0004 c0000201";
    let status = |code| format!("0300 000a {code} 00000000 0000");
    for (message_type, tlvs) in [
        ("0400", format!("{fec_129} 096b 0004 010405dc {LABEL}")),
        ("0400", format!("{feedback} {FEC} {feedback} {LABEL} {feedback}")),
        ("0400", format!("{FEC} 0204 0008 00000000 000003e8")),
        ("0400", format!("{pseudowire} {LABEL} 0101 0006 0001 c0000201")),
        ("0400", format!("{pseudowire} {LABEL} 0800 000c 0801 0008 00000020 c0000209")),
        (
            "0400",
            format!(
                "0100 000c 82 0005 08 0000 0000 0102aabb {LABEL} 096b 0004 010405dc 096c 0004 00000007"
            ),
        ),
        ("0400", format!("0100 000e 02000118c63364 02000118cb0071 {LABEL}")),
        ("0400", format!("0100 0005 02 0002 08 fe {LABEL}")),
        ("0401", "0100 0001 01 0821 0008 00000007 c0000201".into()),
        ("0402", format!("{FEC} 0200 0004 00000001 {}", status("0000000b"))),
        ("0001", format!("{} 8508 0001 80", status("80000008"))),
        ("0001", format!("{} 082b 0004 80000101", status("00000000"))),
        ("0202", "8508 0001 00".into()),
        ("0202", "850e 0001 00".into()),
    ] {
        let faults =
            message(message_type, &tlvs).violations().filter(|it| it.level() > Level::Note);
        assert_eq!(names(faults), [""; 0], "{message_type} {tlvs}");
    }
}

#[test]
fn a_rule_holds_for_each_element_that_it_names() {
    let initialization = "0500 000e 0001 001e 00 00 0000 c0000202 0000";
    let mapped = "0100 0014 02 0002 80 00000000000000000000ffffc0000201";
    let fec_129 = "0100 0012 81 0005 0e 0100 0104c0000201 0104c0000202";
    let route =
        |hop: &str| format!("0100 0001 04 0821 0008 00000007 c0000201 {}", crate::tlv("0800", hop));
    for (rule, message_type, tlvs) in [
        (Rule::MESSAGE_U_BIT, "8400", format!("{FEC} {LABEL}")),
        (Rule::PARAMETER_ORDER, "0400", format!("{FEC} 0103 0001 01 {LABEL}")),
        (Rule::TLV_REPEATED, "0402", format!("{FEC} {LABEL} 0825 0004 00000010")),
        (Rule::IPV6_BINDING, "0400", format!("{mapped} {LABEL}")),
        (Rule::FRAME_RELAY_LABEL_DLCI, "0400", format!("{FEC} 0202 0004 00000400")),
        (
            Rule::SESSION_RESERVED,
            "0200",
            format!("{initialization} 0501 000c 04000000 00000021 100003ff"),
        ),
        (
            Rule::SESSION_RESERVED,
            "0200",
            format!("{initialization} 0502 000c 04000000 00000010 008003ef"),
        ),
        (Rule::FT_RECONNECT_ACK, "0200", format!("{initialization} 0504 0004 00000001")),
        (Rule::PW_MTU_MISSING, "0400", format!("{fec_129} {LABEL}")),
        (Rule::PW_WITHDRAW_PARAMETERS, "0403", format!("{fec_129} 096b 0004 010405dc")),
        (Rule::PW_INFO_LENGTH, "0402", "0100 000c 80 0005 05 00000000 00000064".into()),
        (Rule::WILDCARD_ALONE, "0402", "0100 0002 01 83".into()),
        (Rule::CR_RESERVED, "0401", route("0801 0008 00000120 c0000209")),
        (Rule::CR_TLV_BITS, "0401", route("8803 0004 0000 fbf4")),
        (Rule::DIFFSERV_RESERVED, "0401", format!("{FEC} 0901 0008 00000001 000db800")),
    ] {
        let raw = message(message_type, &tlvs);
        assert_eq!(names(raw.violations()), [rule.name()], "{tlvs}");
        assert_agree(raw, Dialect::new());
    }
}

/// Small PDUs that release 0.1.0 judged wrongly: each with its worst level, and the RFC that a
/// warning or an error has to cite.
#[rustfmt::skip]
const ONCE_MISJUDGED: &[(&str, &str, Level, &str)] = &[
    ("mt_wildcard_withdraw", "0001001bc00002010000040200110000000101000009050206001d0000ffff", Level::Note, ""),
    ("upstream_label_mapping", "0001002fc0000201000004000025000000010100001106000104c00002090007010004000000010204000800000000000003e8", Level::Note, ""),
    ("hsmp", "0001002bc000020100000400002100000001010000110a000104c00002090007010004000000010200000400000010", Level::Note, ""),
    ("second_diffserv_bad", "00010031c0000201000004000027000000010100000702000118c63364020000040000001009010004800028020901000400000002", Level::Warning, "RFC 3270"),
    ("pw_status_bad_param", "00010036c000020100000001002c000000010300000a00000028000000000000896a0004000000010100000e8000050600000000000000640c02", Level::Warning, "RFC 5036"),
    ("init_s0", "0001002ac0000201000002000020000000010500000e0001001e00000000c0000202000085060001008508000100", Level::Warning, "RFC 5561"),
    ("pdr_below_cdr", "0001003bc00002010000040100310000000101000001040821000800000007c000020108100018000000003f8000003f800000447a00003f80000000000000", Level::Error, "RFC 3212"),
    ("withdraw_two_prefixes", "00010020c0000201000004020016000000010100000e02000118c6336402000118cb0071", Level::Warning, "RFC 5036"),
    ("mapping_wildcard", "0001001bc00002010000040000110000000101000001010200000400000010", Level::Warning, "RFC 5036"),
    ("init_keepalive_0", "00010020c0000201000002000016000000010500000e0001000000000000c00002020000", Level::Warning, "RFC 5036"),
    ("end_of_lib_no_fec", "0001001cc0000201000000010012000000010300000a0000002f000000000000", Level::Warning, "RFC 5919"),
    ("pw_atm_label", "0001002ac00002010000040000200000000101000010800005080000000000000064010405dc0201000400000021", Level::Warning, "RFC 8077"),
    ("crldp_request_no_lspid", "00010023c00002010000040100190000000101000001040800000c0801000800000020c0000209", Level::Warning, "RFC 3212"),
];

#[test]
fn what_was_once_misjudged_has_its_level_and_cites_its_rfc() {
    for &(name, input, level, rfc) in ONCE_MISJUDGED {
        let found = violations(&hex(input), Dialect::new()).unwrap();
        let worst = found.iter().map(Violation::level).max().unwrap_or(Level::Note);
        assert_eq!(worst, level, "{name}: {found:?}");
        let cites = |it: &Violation| it.level() == level && it.rule().spec().starts_with(rfc);
        assert!(level == Level::Note || found.iter().any(cites), "{name}: {found:?}");
    }
}

#[test]
fn the_answer_to_a_fault_breaks_no_rule() {
    assert_each(|Inputs { breaks, dialect, .. }| {
        let mut answers = Vec::new();
        for raw in Pdu::parse(breaks).iter().flat_map(Pdu::messages).flatten() {
            if let Verdict::Notify(error) = Receiver::new().with_dialect(*dialect).receive(raw) {
                answers.push(crate::pdu_of(&error.notification(1), *dialect));
                answers.extend(error.release(1, raw).map(|it| crate::pdu_of(&it, *dialect)));
            }
        }
        (names(answers.iter().flat_map(|pdu| violations(pdu, *dialect).unwrap())), vec![])
    });
}

/// A receiver refuses `raw` just when the rule check has an error for it, and answers alike.
fn assert_agree(raw: RawMessage<'_>, dialect: Dialect) {
    let first = raw.violations_with(dialect).find_map(|it| Some((it.error()?, it.answer())));
    let refusal = match Receiver::new().with_dialect(dialect).receive(raw) {
        Verdict::Process(_) => None,
        Verdict::Ignore(error) => Some((error, None)),
        Verdict::Notify(error) => Some((error, Some(error.status()))),
    };
    assert_eq!(first, refusal, "{raw:?}");
    for violation in raw.violations_with(dialect) {
        assert!(violation.level() != Level::Error || refusal.is_some(), "{violation}");
        assert!(violation.level() != Level::Warning || violation.error().is_none(), "{violation}");
    }
}

mod agreement {
    use proptest::collection::vec;
    use proptest::prelude::{any, proptest};
    use proptest::sample::Index;

    use super::{Dialect, Pdu, assert_agree, inputs};

    fn assert_pdu_agrees(bytes: &[u8], dialect: Dialect) {
        for raw in Pdu::parse(bytes).iter().flat_map(Pdu::messages).flatten() {
            assert_agree(raw, dialect);
        }
    }

    #[test]
    fn on_each_input_with_any_one_byte_damaged() {
        for inputs in inputs() {
            for input in [&inputs.breaks, &inputs.keeps] {
                for (at, damage) in
                    (10..input.len()).flat_map(|at| [0, 1, 2, 0x80].map(|it| (at, it)))
                {
                    let mut bytes = input.clone();
                    bytes[at] ^= damage;
                    assert_pdu_agrees(&bytes, inputs.dialect);
                }
            }
        }
    }

    proptest! {
        #![proptest_config(proptest::test_runner::Config::with_cases(4096))]

        #[test]
        fn on_one_input_with_the_tlvs_of_others_and_damaged(
            picks in vec(any::<Index>(), 1..4),
            damage in vec(any::<(Index, u8)>(), 0..3),
        ) {
            let picked = Vec::from_iter(picks.iter().map(|pick| pick.get(inputs())));
            let mut bytes = picked[0].keeps.clone();
            for other in &picked[1..] {
                bytes.extend(other.breaks.iter().skip(18));
            }
            let length = u16::try_from(bytes.len()).unwrap();
            bytes[2..4].copy_from_slice(&(length - 4).to_be_bytes());
            bytes[12..14].copy_from_slice(&(length - 14).to_be_bytes());
            for (at, byte) in damage {
                *at.get_mut(&mut bytes[10..]) = byte;
            }
            assert_pdu_agrees(&bytes, picked[0].dialect);
        }

        #[cfg(feature = "arbitrary")]
        #[test]
        fn on_generated_pdus_whole_or_damaged(
            seed in vec(any::<u8>(), 256),
            damage in vec(any::<(Index, u8)>(), 0..3),
        ) {
            let pdu: mpls_wire::ldp::ArbitraryPdu = arbitrary::Unstructured::new(&seed).arbitrary().unwrap();
            let mut bytes = pdu.as_bytes().to_vec();
            for (at, byte) in damage {
                *at.get_mut(&mut bytes[10..]) = byte;
            }
            assert_pdu_agrees(&bytes, pdu.dialect());
        }
    }
}
