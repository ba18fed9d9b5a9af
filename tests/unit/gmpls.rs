//! Vectors laid out from RFC 3471.

use core::net::Ipv4Addr;
use std::vec::Vec;

use serde_json::json;

use crate::Rebuilding;
use crate::unit::support::*;
use crate::wire::gmpls::interface::InterfaceIdKind;
use crate::wire::gmpls::*;
use crate::wire::*;

/// Checks both directions, and that damaged bytes are refused or kept exactly.
macro_rules! check {
    ($decode:expr, $bytes:expr, $value:expr, $json:tt) => {{
        let (bytes, value) = (hex($bytes), $value);
        assert_eq!($decode(&bytes), Ok(value));
        assert_eq!(value.encode(&mut Vec::new()).unwrap(), bytes);
        assert_eq!(json_of(&value), json!($json));
        for bytes in damaged(&bytes) {
            if let Ok(value) = $decode(&bytes) {
                assert_eq!(value.encode(&mut Rebuilding(Vec::new())).unwrap(), bytes);
                show(&value);
            }
        }
    }};
}

#[test]
fn label_request() {
    check!(
        GeneralizedLabelRequest::decode,
        "05 64 001f",
        GeneralizedLabelRequest::new(
            LspEncoding::SONET_SDH,
            SwitchingType::TDM,
            GeneralizedPid::POS_SCRAMBLED_CRC32
        ),
        {"encoding": 5, "switching_type": 100, "payload": 31}
    );
}

#[test]
fn waveband() {
    check!(
        WavebandLabel::decode,
        "00000007 00000010 00000018",
        WavebandLabel::new(7, 16, 24),
        {"id": 7, "start": 16, "end": 24}
    );
}

#[test]
fn label_set() {
    check!(
        LabelSet::decode,
        "03 00 0825 00000011 00000022",
        LabelSet::new(LabelSetAction::EXCLUSIVE_RANGE, 0x0825, &[0x11, 0x22]),
        {"action": 3, "label_type": 0x0825, "subchannels": [0x11, 0x22]}
    );
    assert_eq!(LabelSet::decode(&hex("00 ff c002")).unwrap().label_type, 2);
    assert!(LabelSet::new(LabelSetAction::INCLUSIVE_LIST, 0x4000, &[1]).encoded_len().is_err());
}

#[test]
fn protection() {
    let mut value = Protection::new(LinkProtection::DEDICATED_1_PLUS_1 | LinkProtection::SHARED);
    value.secondary = true;
    check!(Protection::decode, "80000014", value, {
        "secondary": true,
        "link_flags": {
            "enhanced": false, "dedicated_1_plus_1": true, "dedicated_1_to_1": false,
            "shared": true, "unprotected": false, "extra_traffic": false,
        },
    });
    assert!(Protection::new(LinkProtection::from_bits_retain(0x40)).encoded_len().is_err());
}

#[test]
fn admin_status() {
    let value = AdminStatus::REFLECT | AdminStatus::LOCKOUT | AdminStatus::ADMINISTRATIVELY_DOWN;
    check!(AdminStatus::decode, "80000022", value, {
        "reflect": true, "lockout": true, "inhibit_alarms": false, "call_control": false,
        "testing": false, "administratively_down": true, "deletion_in_progress": false,
    });
}

#[test]
fn interface_ids() {
    let address = |last| Ipv4Addr::new(192, 0, 2, last);
    let items: [InterfaceId; 6] = [
        Ipv4Interface::new(address(1)).into(),
        Ipv6Interface::new("2001:db8::2".parse().unwrap()).into(),
        InterfaceIndex::new(address(3), 13).into(),
        UnknownInterfaceId::new(InterfaceIdType(99), &[0xAB]).into(),
        DownstreamComponent::new(address(4), 14).into(),
        UpstreamComponent::new(address(5), 15).into(),
    ];
    check!(
        List::<InterfaceId>::decode,
        "0001 0008 c0000201  0002 0014 20010db8000000000000000000000002
         0003 000c c0000203 0000000d  0063 0005 ab000000
         0004 000c c0000204 0000000e  0005 000c c0000205 0000000f",
        List::new(&items),
        [
            {"type": 1, "name": "IPv4 Interface", "address": "192.0.2.1"},
            {"type": 2, "name": "IPv6 Interface", "address": "2001:db8::2"},
            {"type": 3, "name": "Interface Index", "address": "192.0.2.3", "interface_id": 13},
            {"type": 99, "name": "Unknown", "raw": "ab"},
            {"type": 4, "name": "Downstream Component", "address": "192.0.2.4", "interface_id": 14},
            {"type": 5, "name": "Upstream Component", "address": "192.0.2.5", "interface_id": 15},
        ]
    );
    assert_covers(InterfaceIdKind::ALL, items.iter().filter_map(InterfaceId::kind));
}

#[test]
fn generated_interface_ids_come_back() {
    for_generated(64, |g| {
        let id: InterfaceId = g.any();
        assert_eq!(whole(id.encode(&mut Vec::new()).unwrap()), Ok(id));
    });
}
