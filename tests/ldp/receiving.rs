//! The U and F bits, and what a stack is told to do.

use mpls_wire::ldp::fec::FecType;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

const ALL: Receiver = Receiver::new();

/// `"process"`, `"ignore"`, or the status to send.
fn answer(rules: Receiver, message_type: &str, parameters: &str) -> String {
    match rules.receive(message(message_type, parameters)) {
        Verdict::Process(_) => "process".into(),
        Verdict::Ignore(_) => "ignore".into(),
        Verdict::Notify(error) => {
            format!("{}{}", error.status(), if error.is_fatal() { ", fatal" } else { "" })
        }
    }
}

fn mapping_with(rules: Receiver, tlvs: &str) -> String {
    answer(rules, "0400", &format!("{FEC} {LABEL} {tlvs}"))
}

#[test]
fn an_unknown_message_is_answered_unless_u_is_set() {
    assert_eq!(answer(ALL, "0aaa", "ff"), "Unknown Message Type");
    assert_eq!(answer(ALL, "8aaa", "ff"), "ignore");
    assert_eq!(answer(ALL, "8201", ""), "process");
    assert_eq!(
        answer(ALL.with_messages(Support::decoded().with(&[MessageType(0x0AAA)])), "0aaa", "ff"),
        "process"
    );
    let hellos_only = ALL.with_messages(Support::only(&[MessageType::HELLO]));
    assert_eq!(answer(hellos_only, "0201", ""), "Unknown Message Type");
    assert_eq!(answer(hellos_only, "0100", "0400 0004 000f0000"), "process");
}

#[test]
fn an_unknown_tlv_refuses_its_message_unless_u_is_set() {
    assert_eq!(mapping_with(ALL, "0aaa 0000"), "Unknown TLV");
    assert_eq!(mapping_with(ALL, "4aaa 0000"), "Unknown TLV");
    assert_eq!(mapping_with(ALL, "8aaa 0000"), "process");
    assert_eq!(mapping_with(ALL, "caaa 0000"), "process");
}

#[test]
fn unknown_means_unknown_to_the_stack() {
    let plain = ALL.with_tlvs(Support::only(&[TlvType::FEC, TlvType::GENERIC_LABEL]));
    assert_eq!(mapping_with(plain, ""), "process");
    assert_eq!(mapping_with(plain, "0103 0001 07"), "Unknown TLV");
    assert_eq!(mapping_with(ALL, "c844 0002 0005"), "Malformed TLV Value, fatal");

    let raw = message("0400", &format!("{FEC} {LABEL} c844 0002 0005"));
    let Verdict::Process(processed) = plain.receive(raw) else { panic!() };
    let unknown = Tlv::new(Unknown::new(TlvType::LINK_FEEDBACK, &[0, 5])).with_bits(TlvBits::UF);
    assert!(processed.optional().iter().eq([unknown]));
    assert_eq!(processed.optional().get::<LinkFeedback>(), None);
    assert_eq!(encoded(&processed), raw.as_bytes());
}

#[test]
fn a_mandatory_tlv_that_is_passed_over_is_missing() {
    let no_atm = ALL.with_tlvs(Support::decoded().without(&[TlvType::ATM_LABEL]));
    assert_eq!(
        answer(no_atm, "0400", &format!("{FEC} 8201 0004 00010021")),
        "Missing Message Parameters"
    );
    let raw = message("0400", &format!("{FEC} 8201 0004 00010021 {LABEL}"));
    let Verdict::Process(Message::LabelMapping(mapping)) = no_atm.receive(raw) else { panic!() };
    assert_eq!(mapping.label.generic(), Some(label(1001)));
}

#[test]
fn private_types_are_known_by_type_and_owner() {
    assert_eq!(mapping_with(ALL, "3e01 0004 0000000c"), "Unknown TLV");
    assert_eq!(mapping_with(ALL, "be01 0001 00"), "process");
    let ours = ALL
        .with_tlvs(Support::decoded().with(&[TlvType(0x3E01)]))
        .with_messages(Support::decoded().with(&[MessageType(0x3F01)]))
        .with_owners(Support::only(&[OwnerId(12)]));
    assert_eq!(mapping_with(ours, "3e01 0004 0000000c"), "process");
    assert_eq!(mapping_with(ours, "3e01 0004 0000000d"), "Unknown TLV");
    assert_eq!(mapping_with(ours, "3e01 0001 00"), "Malformed TLV Value, fatal");
    assert_eq!(answer(ours, "3f01", "0000000c ff"), "process");
    assert_eq!(answer(ours, "3f01", "0000000d"), "Unknown Message Type");
    assert_eq!(answer(ours, "3f01", "00"), "Bad Message Length, fatal");
}

#[test]
fn fecs_and_families_are_the_stacks_too() {
    let ipv4 = ALL
        .with_address_families(Support::only(&[AddressFamily::IPV4]))
        .with_fecs(Support::only(&[FecType::PREFIX, FecType::HOST]));
    let ipv6 = "20010db8000000000000000000000001";
    assert_eq!(mapping_with(ipv4, ""), "process");
    assert_eq!(answer(ipv4, "0401", "0100 0001 04"), "Unknown FEC");
    assert_eq!(answer(ipv4, "0401", "0100 0004 02 0002 00"), "Unsupported Address Family");
    assert_eq!(
        answer(ipv4, "0401", &format!("0100 0014 03 0002 10 {ipv6}")),
        "Unsupported Address Family"
    );
    assert_eq!(
        answer(ipv4, "0300", &format!("0101 0012 0002 {ipv6}")),
        "Unsupported Address Family"
    );
    assert_eq!(answer(ALL, "0300", &format!("0101 0012 0002 {ipv6}")), "process");
    assert_eq!(answer(ALL, "0300", "0101 0002 0003"), "Unsupported Address Family");
    assert_eq!(answer(ALL, "0401", "0100 0004 02 0003 00"), "Unsupported Address Family");
    assert_eq!(answer(ALL, "0401", "0100 0001 7f"), "Unknown FEC");
}

#[test]
fn malformed_input_gets_its_status() {
    assert_eq!(mapping_with(ALL, "0103 0002 07"), "Bad TLV Length, fatal");
    assert_eq!(mapping_with(ALL, "01"), "Bad TLV Length, fatal");
    assert_eq!(answer(ALL, "0400", FEC), "Missing Message Parameters");
    for (message_type, parameters) in [
        ("0401", "0100 0000"),
        ("0401", "0100 0009 02 0001 21 c633640000"),
        ("0402", "0100 0002 01 04"),
        ("0402", "0100 0002 04 01"),
        ("0400", "0100 0001 04 0200 0004 00100000"),
        ("0400", "0100 0001 04 0825 0000"),
        ("0401", "0100 0001 04 0800 0004 0801 0000"),
        ("0401", "0100 0001 04 0800 000c 0801 0008 00000000 c6336402"),
        ("0401", "0100 0001 04 0820 0004 08000000"),
        ("0409", "0841 0008 0200 0004 000003e9"),
        ("0410", "0842 0006 00000004 4800"),
        ("0410", "0842 0004 00000001"),
    ] {
        assert_eq!(
            answer(ALL, message_type, parameters),
            "Malformed TLV Value, fatal",
            "{parameters}"
        );
        assert!(message(message_type, parameters).decode().is_err(), "{parameters}");
    }
}

#[test]
fn a_faulty_hello_is_ignored() {
    assert_eq!(answer(ALL, "0100", "0400 0002 000f"), "ignore");
    assert_eq!(answer(ALL, "0100", "0400 0004 000f0000 0aaa 0000"), "ignore");
}

#[test]
fn the_notification_names_the_offending_message() {
    let Verdict::Notify(error) = ALL.receive(message("0400", "0100 0000")) else { panic!() };
    assert_eq!(
        encoded(&error.notification(3)),
        hex("0001 0012 00000003 0300 000a 80000008 00000009 0400")
    );
    let error = Pdu::parse(&[0, 2]).unwrap_err();
    assert_eq!(
        encoded(&error.notification(4)),
        hex("0001 0012 00000004 0300 000a 80000002 00000000 0000")
    );
}

#[test]
fn a_pdu_is_checked_against_its_session() {
    let bytes = hex(&format!("0001 0101 c0000201 0000 8aaa 00f7 00000001 {}", "00".repeat(243)));
    let check = |peer, max| {
        ALL.check_pdu(Pdu::parse(&bytes).unwrap(), peer, MaxPduLength(max))
            .map_err(|e| (e.status(), e.offset()))
    };
    assert_eq!(check(sender(), 257), Ok(()));
    assert_eq!(check(sender(), 255), Ok(()));
    assert_eq!(check(sender(), 256), Err((StatusCode::BAD_PDU_LENGTH, 2)));
    assert_eq!(check(LdpId::new([192, 0, 2, 2], 0), 0), Err((StatusCode::BAD_LDP_IDENTIFIER, 4)));
    assert_eq!(check(LdpId::new([192, 0, 2, 1], 1), 0), Err((StatusCode::BAD_LDP_IDENTIFIER, 8)));
}

#[test]
fn a_known_tlv_counts_anywhere_and_keeps_its_bits() {
    let raw = message(
        "8400",
        "c844 0000 c200 0004 000003e9 8aaa 0000 4100 0007 02 0001 18 c63364 0200 0004 00000011",
    );
    let mut mapping: message::LabelMapping = raw.decode_as().unwrap().unwrap();
    assert!(mapping.u_bit && mapping.fec.prefixes().eq([prefix("198.51.100.0/24")]));
    assert_eq!(mapping.label.generic(), Some(label(1001)));
    assert!(mapping.optional.iter().map(|tlv| tlv.tlv_type().0).eq([0x0844, 0x0AAA, 0x0200]));
    assert_eq!(encoded(&mapping), raw.as_bytes());

    mapping.label = AtmLabel::new(AtmSignificance::VPI_AND_VCI, 1, 33).into();
    let changed = message(
        "8400",
        "c844 0000 c201 0004 00010021 8aaa 0000 4100 0007 02 0001 18 c63364 0200 0004 00000011",
    );
    assert_eq!(encoded(&mapping), changed.as_bytes());

    // Moved to another message, the list leaves the first one's mandatory TLVs behind.
    let mut release = message::LabelRelease::new(9, fec::CrLspFec::new());
    release.optional = mapping.optional;
    assert_eq!(
        encoded(&release),
        message("0403", "0100 0001 04 c844 0000 8aaa 0000 0200 0004 00000011").as_bytes()
    );
    let mut reply = message::QueryReply::new(9, QueryFlags::HOPS, MessageId(6));
    reply.optional = mapping.optional;
    assert!(RawMessage::parse(&encoded(&reply)).unwrap().decode().is_ok());
}

#[test]
fn the_short_decoder_of_ipv4_mappings_agrees_with_the_general_one() {
    let mut agreed = 0;
    for (length, size) in (0..=40).flat_map(|length| (0..=5).map(move |size| (length, size))) {
        let fec =
            format!("0100 {:04x} 02 0001 {length:02x} {}", 4 + size, &"cbfd7189ff"[..2 * size]);
        let valid = hex(&format!("{fec} 0200 0004 000fffff 0103 0001 07"));
        let flipped = (0..valid.len() * 8).map(|bit| {
            let mut bytes = valid.clone();
            bytes[bit / 8] ^= 1 << (bit % 8);
            bytes
        });
        for parameters in flipped.chain((0..=valid.len()).map(|end| valid[..end].to_vec())) {
            let bytes = encoded(
                &message::CustomMessage::new(MessageType::LABEL_MAPPING, 9)
                    .with_parameters(&parameters),
            );
            let raw = RawMessage::parse(&bytes).unwrap();
            let decode = |tlv| match RawTlv::decode(&tlv) {
                // A private TLV with U set needs no owner.
                Err(_) if tlv.bits().u() && tlv.tlv_type().0 >= 0x3E00 => {
                    Ok(Tlv::new(Unknown::new(tlv.tlv_type(), tlv.value())).with_bits(tlv.bits()))
                }
                decoded => decoded,
            };
            let general: Result<Vec<Tlv>, Error> = raw.tlvs().map(|tlv| decode(tlv?)).collect();
            match raw.decode() {
                Ok(Message::LabelMapping(mapping)) => {
                    let general = general.unwrap();
                    assert_eq!(
                        (general[0].value, general[1].value),
                        (mapping.fec.into(), mapping.label.into())
                    );
                    assert!(mapping.optional.iter().eq(general[2..].iter().copied()));
                    assert_eq!(encoded(&mapping), bytes);
                    agreed += 1;
                }
                Ok(other) => panic!("{other}"),
                Err(error) => assert!(
                    general == Err(error)
                        || error.status() == StatusCode::MISSING_MESSAGE_PARAMETERS
                ),
            }
        }
    }
    assert!(agreed > 1000);
}
