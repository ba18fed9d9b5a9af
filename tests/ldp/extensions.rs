//! What the extensions do beyond their layouts: other readings, keys, limits and dialects.

use mpls_wire::ldp::fec::*;
use mpls_wire::ldp::message::*;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::{AddressFamily, Decode, Support};

use crate::*;

const ALL: Receiver = Receiver::new();
const UPSTREAM: &str = "0204 0008 00000000 000003e8";
const RG_ID: &str = "0005 0004 00000007";

#[test]
fn the_other_reading_of_a_figure_is_accepted_and_kept() {
    let pseudowire = "0100 0010 80 0005 08 00000000 00000064 010405dc";
    for (message_type, tlvs, shown) in [
        (
            "0402",
            tlv("0100", "02 001d 18 c6336400 0000 0002"),
            "198.51.100.0/24, topology IPv6 routing",
        ),
        ("0402", tlv("0100", "05 02 04 001d 0002"), "MT IPv4, topology IPv6 routing"),
        (
            "0400",
            format!("{pseudowire} {LABEL} 896d 000e 060c 020c0001 c0000201 00000000"),
            "34340865:192.0.2.1:0",
        ),
        ("0401", format!("{FEC} 096b 000c 1b0c 04c6336402 04e9fc0001"), "group 233.252.0.1"),
        ("0202", "8902 0002 80aa".into(), "announced, excess aa"),
    ] {
        let raw = message(message_type, &tlvs);
        assert_eq!(refusal(ALL, raw), None, "{raw}");
        assert!(raw.to_string().contains(shown), "{raw}");
    }
}

#[test]
fn a_prefix_in_a_topology_stands_among_others_and_is_not_one_of_them() {
    let elements = "02 001d 18 c63364 0000 0002  02 0001 08 0a  02 001e 00 0000 0004";
    let raw = message("0400", &format!("{} {LABEL}", tlv("0100", elements)));
    let mapping = raw.decode_as::<LabelMapping>().unwrap().unwrap();
    assert_eq!(Vec::from_iter(mapping.fec.prefixes()), [prefix("10.0.0.0/8")]);
    assert_eq!((mapping.fec.iter().count(), refusal(ALL, raw)), (3, None));

    let plain = ALL.with_address_families(Support::only(&[AddressFamily::IPV4]));
    assert_eq!(refusal(plain, raw), Some(StatusCode::UNSUPPORTED_ADDRESS_FAMILY));
}

#[test]
fn a_key_holds_what_identifies_its_element() {
    for (alike, text) in [
        (
            ["02 001d 17 c63365 0000 0003", "02 001d 17 c6336400 0000 0003"],
            "198.51.100.0/23 topology 3",
        ),
        (["09 0001 04 c0000201 0004 c80001ff"; 2], "hsmp-up 192.0.2.1 0xc80001ff"),
        (["0a 0001 04 c0000201 0004 c80001ff"; 2], "hsmp-down 192.0.2.1 0xc80001ff"),
        (["82 8005 09 0101aa 0201bb 0101cc", "82 0004 06 0101aa 0201bb"], "p2mp-pw 1:aa 2:bb"),
        (["84 8005 05 0101aa 0000", "84 0005 05 0101aa 0000"], "p2p-pw 1:aa 0:"),
    ] {
        for bytes in alike.map(hex) {
            let key = FecElement::decode(&bytes).unwrap().key().unwrap();
            assert_eq!((key.to_string(), key.fec_type().0), (text.into(), bytes[0]));
            assert_eq!(text.parse(), Ok(key));
        }
    }
    assert_eq!(FecElement::decode(&hex("82 0005 00")).unwrap().key(), None);
    assert!("pw 1:aa 2:bb".parse::<FecKey>().is_err());
}

#[test]
fn a_typed_wildcard_covers_its_topology_or_its_kind_of_tunnel() {
    let (in_topology, on_rsvp) = ("02 001d 08 0a 0000 0003", "82 0005 09 0101aa 0201bb 0101cc");
    for (wildcard, mapped, covers) in [
        ("05 02 06 001d 0000 0003", in_topology, true),
        ("05 02 06 001d 0000 ffff", in_topology, true),
        ("05 02 06 001d 0000 0004", in_topology, false),
        ("05 02 06 001e 0000 ffff", in_topology, false),
        ("05 02 02 0001", in_topology, false),
        ("05 82 03 7fff 01", on_rsvp, true),
        ("05 82 03 0005 ff", on_rsvp, true),
        ("05 82 03 0005 02", on_rsvp, false),
        ("05 82 03 0004 ff", on_rsvp, false),
    ] {
        let [all, one] = [wildcard, mapped].map(|it| FecElement::decode(hex(it).leak()).unwrap());
        assert_eq!(all.covers(&one), covers, "{all}");
    }
}

/// A P2MP element with `depth` recursive values, one within another.
fn nested(depth: usize) -> String {
    let headers = (0..depth).rev().map(|within| {
        let length = 17 + 13 * within;
        format!("06000104c0000201{:04x}07{length:04x}", length + 3)
    });
    headers.chain(["06000104c0000209000701000400000001".into()]).collect()
}

#[test]
fn recursive_values_are_decoded_to_a_fixed_depth() {
    for (depth, decoded) in [(1, 1), (8, 8), (9, 0), (5000, 0)] {
        let raw = message("0402", &tlv("0100", &nested(depth)));
        assert_sound(raw);
        assert_eq!(raw.to_string().matches("Recursive").count(), decoded);
        assert_eq!(raw.violations().next(), None);
    }
    let not_a_tree = [RecursiveValue::new(prefix("10.0.0.0/8")).into()];
    let request = LabelRequest::new(1, P2mpFec::new([192, 0, 2, 1], &not_a_tree));
    assert!(request.to_vec().is_err());
}

/// RFC 6389, sections 4 and 4.1.
#[test]
fn an_upstream_assigned_label_takes_the_place_of_the_label() {
    let upstream = AnyLabel::from(UpstreamAssignedLabel::new(label(1000)));
    let lacking = ALL.with_tlvs(Support::decoded().without(&[TlvType::UPSTREAM_ASSIGNED_LABEL]));
    for (tlvs, expected) in [
        (format!("{FEC} {UPSTREAM}"), upstream),
        (format!("{FEC} 0103 0001 01 {UPSTREAM}"), upstream),
        (format!("{FEC} {UPSTREAM} {LABEL}"), label(1001).into()),
    ] {
        let raw = message("0400", &tlvs);
        assert_eq!(raw.decode_as::<LabelMapping>().unwrap().unwrap().label, expected);
        assert_eq!(
            (refusal(ALL, raw), refusal(lacking, raw)),
            (None, Some(StatusCode::UNKNOWN_TLV))
        );
    }
    let withdraw = message("0402", &format!("{FEC} {UPSTREAM}"));
    assert_eq!(withdraw.decode_as::<LabelWithdraw>().unwrap().unwrap().label(), Some(upstream));
    let relayed = encoded(&ALL.relay(withdraw).replace(label(1001)));
    assert_eq!(relayed, message("0402", &format!("{FEC} {LABEL}")).as_bytes());
}

/// RFC 7275, section 6.1.2.
#[test]
fn the_type_of_a_message_chooses_how_its_tlvs_are_numbered() {
    let connect = message("0700", &format!("{RG_ID} 0001 0003 706531 8100 0000 be00 0000"));
    assert_eq!(refusal(ALL, connect), None);
    assert_eq!(
        connect.decode_as::<RgConnect>().unwrap().unwrap().sender_name.as_str(),
        Some("pe1")
    );
    let relayed = encoded(&ALL.relay(connect));
    assert_eq!(relayed, message("0700", &format!("{RG_ID} 0001 0003 706531")).as_bytes());

    let keepalive = message("0201", "8001 0004 00000007 8005 0000");
    assert_eq!(refusal(ALL, keepalive), None);
    assert_eq!(keepalive.decode().unwrap().optional().get::<IccSenderName>(), None);
    let first = keepalive.tlvs().next().unwrap().unwrap();
    assert_eq!(first.decode_as::<IccSenderName>(), Ok(None));
}

#[test]
fn an_iccp_message_is_for_one_application() {
    for (message_type, tlvs, is_broken) in [
        ("0700", "0001 0001 61 0010 0000", false),
        ("0700", "0001 0001 61 0030 0000 0030 0000", true),
        ("0701", "0004 0004 00010011 0031 0000", false),
        ("0701", "0004 0004 00010010 0011 0000", true),
        ("0703", "0032 0000 0035 0000", false),
        ("0703", "0016 0000 0035 0000", true),
    ] {
        let raw = message(message_type, &format!("{RG_ID} {tlvs}"));
        let found = raw.violations().any(|it| it.rule() == Rule::ICCP_APPLICATION_TLVS);
        assert_eq!(found, is_broken, "{raw}");
    }
}

#[test]
fn a_code_point_that_moves_onto_a_row_puts_it_out_of_use() {
    let moves = [(CodePoint::PathQueryMessage, 0x0703), (CodePoint::LinkFeedbackTlv, 0x0204)];
    let dialect = Dialect::new().with_code_points(&moves).unwrap();
    let mapping = LabelMapping::new(9, prefix("10.0.0.0/8"), UpstreamAssignedLabel::new(label(16)));
    assert!(mapping.encode_with(&mut Vec::new(), dialect).is_err());
    assert!(RgApplicationData::new(9, RgId(7)).encode_with(&mut Vec::new(), dialect).is_err());
    assert_eq!(message("0703", RG_ID).decode_as_with::<RgApplicationData>(dialect), Ok(None));

    let withdraw = message("0402", &format!("{FEC} c204 0008 0001 0004 00000010"));
    let withdraw = withdraw.decode_as_with::<LabelWithdraw>(dialect).unwrap().unwrap();
    assert_eq!((withdraw.label(), withdraw.link_feedback().count()), (None, 1));
}

#[test]
fn a_nak_gives_the_version_that_it_asks_for() {
    // RFC 7275, section 6.4.1: the code, the message ID, the rejected TLV and the version.
    let bytes = hex("00010005 00000009 0030 0004 00028000 0003 0004 0030 0001");
    let asked = |length| Nak::decode(&bytes[..length]).unwrap().requested_version();
    assert_eq!(asked(24), Some(RequestedVersion::new(TlvType(0x0030), 1)));
    assert_eq!(asked(16), None);
}

#[test]
fn a_root_has_optional_parameters_only_after_its_transport_lsp() {
    use mpls_wire::Encode;

    let group = hex("096c 0004 00000007");
    let bytes = hex("82 0005 11 0100 0000 0903aabbcc 096c000400000007");
    let fec = Fec::decode(&bytes).unwrap();
    let FecElement::P2mpPwUpstream(element) = fec.first() else { panic!("{fec}") };
    let mut root = element.root().unwrap();
    assert_eq!(root.optional_bytes(), group);

    let written = |root: PwRoot<'_>| root.encode(&mut Vec::new()).map(<[u8]>::to_vec);
    assert_eq!(written(root.with_optional_bytes(&[0xDD])).unwrap(), hex("0100 0000 0903aabbcc dd"));
    root.transport = None;
    assert!(written(root).is_err());
}
