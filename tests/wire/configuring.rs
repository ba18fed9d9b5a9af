//! The values that configuration files hold.

use std::fmt::Debug;

use mpls_wire::ldp::fec::FecKey;
use mpls_wire::ldp::{CodePoint, CrLdp, Dialect, LdpId};
use mpls_wire::rsvp::object::{SenderKey, SessionKey};
use mpls_wire::{Bandwidth, Label, Prefix, Priority};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json};

/// `value` is read from `written`, and comes back through JSON and through a binary format.
#[track_caller]
fn assert_read<T: Serialize + DeserializeOwned + PartialEq + Debug>(written: Value, value: T) {
    assert_eq!(from_value::<T>(written).unwrap(), value);
    assert_eq!(from_value::<T>(json!(value)).unwrap(), value);
    let buffer = &mut [0; 512];
    assert_eq!(
        postcard::from_bytes::<T>(postcard::to_slice(&value, buffer).unwrap()).unwrap(),
        value
    );
}

#[track_caller]
fn assert_refused<T: DeserializeOwned + Debug>(written: Value, why: &str) {
    let error = from_value::<T>(written).unwrap_err().to_string();
    assert!(error.contains(why), "{error}");
}

#[test]
fn numbers_and_addresses_keep_to_their_limits() {
    assert_read(json!(1_048_575), Label::MAX);
    assert_refused::<Label>(json!(1_048_576), "1048575 at most");
    assert_read(json!(7), Priority::LOWEST);
    assert_refused::<Priority>(json!(8), "7 at most");
    assert_read(json!("2001:db8::/128"), Prefix::host([0x2001, 0xdb8, 0, 0, 0, 0, 0, 0_u16]));
    assert_refused::<Prefix>(json!("192.0.2.0/33"), "32 at most");
    assert_read(json!("192.0.2.1:65535"), LdpId::new([192, 0, 2, 1], 65535));
    for text in ["192.0.2.1", "192.0.2.1:65536", "::1:0", "192.0.2.1:"] {
        assert_refused::<LdpId>(json!(text), "LSR-ID:LABEL-SPACE");
    }
}

#[test]
fn a_bandwidth_is_bytes_as_a_number_and_bits_as_text() {
    let bytes = Bandwidth::from_bytes_per_second;
    for (written, rate) in [
        (json!(125), 125.0),
        (json!(0.5), 0.5),
        (json!("10 Gbit/s"), 1.25e9),
        (json!(" 2.5Mbps "), 312_500.0),
        (json!("64 kb/s"), 8_000.0),
        (json!("64 Kbps"), 8_000.0),
        (json!("1e3 Tbit/s"), 1.25e14),
        (json!("8 bit/s"), 1.0),
        (json!("0"), 0.0),
        (json!("-0 bit/s"), 0.0),
        (json!("inf"), f32::INFINITY),
        (json!(Bandwidth::INFINITE.to_string()), f32::INFINITY),
    ] {
        assert_read(written, bytes(rate));
    }
    for text in [
        "100",
        "10 GB/s",
        "10 mbit/s",
        "-1 bit/s",
        "nan",
        "nan bit/s",
        "-inf",
        "1e40 bit/s",
        "bit/s",
        "",
    ] {
        assert_refused::<Bandwidth>(json!(text), "10 Gbit/s");
    }
    assert_refused::<Bandwidth>(json!(-1), "0 or more");
    assert_refused::<Bandwidth>(json!(1e39), "0 or more");
}

#[test]
fn bandwidths_sort_by_rate_with_any_nan_last() {
    let rates = [-1.0, -0.0, 0.0, 0.5, 1e9, f32::INFINITY, -f32::NAN, f32::NAN];
    assert!(rates.map(Bandwidth::from_bytes_per_second).is_sorted_by(|a, b| a < b));
}

#[test]
fn a_dialect_is_checked_as_a_whole() {
    assert_read(json!({}), Dialect::new());
    let swapped = [(CodePoint::QueryTlv, 0x841), (CodePoint::QueryLabelTlv, 0x840)];
    let dialect = Dialect::new().with_cr_ldp(CrLdp::Draft00).with_flat_feedback(true);
    let written = json!({
        "cr_ldp": "draft-00", "flat_feedback": true,
        "code_points": {"query-tlv": 0x841, "query-label-tlv": 0x840},
    });
    assert_read(written, dialect.with_code_points(&swapped).unwrap());
    assert_refused::<Dialect>(json!({"code_points": {"query-tlv": 0x100}}), "that is FEC");
    assert_refused::<Dialect>(json!({"code_points": {"query": 1}}), "no code point");
    assert_refused::<Dialect>(json!({"cr_ldp": "draft-01"}), "rfc3212 or draft-00");
    assert_refused::<Dialect>(json!({"flat": true}), "flat_feedback");
    let twice = r#"{"code_points": {"query-tlv": 2561, "query-tlv": 2562}}"#;
    assert!(serde_json::from_str::<Dialect>(twice).unwrap_err().to_string().contains("duplicate"));
}

#[test]
fn a_key_is_read_from_what_it_prints() {
    fn assert_same<T: Serialize + DeserializeOwned + PartialEq + Debug + ToString>(texts: &[&str]) {
        for text in texts {
            let key: T = from_value(json!(text)).unwrap();
            assert_eq!(key.to_string(), *text);
            assert_read(json!(text), key);
        }
    }
    assert_same::<FecKey>(&[
        "198.51.100.0/24",
        "host 2001:db8::1",
        "pw 100 type 5",
        "pw 1: 1:c0000201 2:0102",
        "mp2mp-down 192.0.2.1 0x",
        &format!("p2mp 2001:db8::1 0x{}", "0a".repeat(100)),
        "type 200 0x0a0b",
    ]);
    assert_same::<SessionKey>(&[
        "tunnel 41 to 192.0.2.9 from 192.0.2.1",
        "tunnel 41 to p2mp 7 from 2001:db8::1",
        "flow to 192.0.2.9 protocol 17 port 5004",
    ]);
    assert_same::<SenderKey>(&[
        "lsp 13 from 192.0.2.1",
        "lsp 13 from 192.0.2.1 group 2 of 192.0.2.4",
        "192.0.2.1 port 5004",
        "2001:db8::1 flow 9",
    ]);
    for text in [
        "pw 100",
        "pw 100 type 32768",
        "p2mp 192.0.2.1 0x1",
        "p2mp 192.0.2.1 0xé",
        "tree 192.0.2.1 0x",
    ] {
        assert_refused::<FecKey>(json!(text), "a FEC is written");
    }
    assert_refused::<SessionKey>(json!("tunnel 41 to 192.0.2.9 from ::1"), "a session is written");
    assert_refused::<SenderKey>(json!("::1 flow 16777216"), "a sender is written");
    assert_refused::<SenderKey>(json!("lsp 13 from 192.0.2.1 too"), "a sender is written");
}
