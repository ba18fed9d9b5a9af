//! What an Integrated Services parameter means depends on its service.

use mpls_wire::Unknown;
use mpls_wire::rsvp::intserv::{Fragment, Parameter, ParameterType, ParameterValue, Service};

use crate::*;

const BUCKET: &str = "7f000005 47f42400 447a0000 7f800000 00000014 000005dc";
const MTU: &str = "0a000001 000005dc";

/// An object of `class` with one fragment.
fn object(class: u8, service: u8, contents: &[&str]) -> String {
    let contents = contents.concat();
    let words = hex(&contents).len() / 4;
    let (length, all) = (12 + 4 * words, words + 1);
    format!("{length:04x} {class:02x}02 0000{all:04x} {service:02x}00{words:04x} {contents}")
}

#[track_caller]
fn advertised(service: u8, contents: &[&str]) -> Fragment<'static> {
    let raw = path(&[&object(13, service, contents)]);
    assert_eq!(encoded(&accepted(Receiver::new(), raw)), raw);
    typed::<Path>(raw).adspec().unwrap().fragments.iter().next().unwrap()
}

#[test]
fn a_number_from_128_on_belongs_to_its_service() {
    for service in [1, 5, 128] {
        for code in [130, 133, 134, 135, 136] {
            for value in ["00000007", "00000007 00000008", ""] {
                let bytes = hex(value);
                let own = format!("{code:02x}00 {:04x} {value}", bytes.len() / 4);
                let fragment = advertised(service, &[MTU, &own, MTU]);
                let mtu = Parameter::new(ParameterValue::PathMtu(1500));
                let unknown = ParameterValue::Unknown(Unknown::new(ParameterType(code), &bytes));
                let expected = [mtu, Parameter::new(unknown), mtu];
                assert!(fragment.parameters.iter().eq([mtu]));
                assert!(fragment.all_parameters().eq(expected));
                assert_eq!(fragment, Fragment::new(Service(service), &expected));
            }
        }
    }
    let guaranteed = advertised(2, &["85000001 00000007"]);
    assert!(guaranteed.parameters.iter().eq([Parameter::new(ParameterValue::TotalC(7))]));
}

#[test]
fn only_the_guaranteed_service_has_an_rspec() {
    for service in [2, 5, 128] {
        let raw = resv(&[FF, &object(9, service, &[BUCKET, "82000002 48742400 0000004d"]), FILTER]);
        let received: Resv = typed(raw);
        let flowspec = received.flow_descriptors().next().unwrap().flowspec.unwrap();
        assert_eq!(flowspec.rspec().is_some(), service == 2);
        assert_eq!(raw.dissect().to_string().contains("slack"), service == 2);
        assert!(flowspec.token_bucket().is_some());
        assert_eq!((flowspec.parameters().count(), encoded(&received)), (2, raw));
    }
}

#[test]
fn an_unknown_service_is_skipped_by_its_length() {
    for contents in ["ffffffff", "7f000001 00000000", "85000009"] {
        assert!(advertised(128, &[MTU, contents]).to_string().contains("1500"));
        let raw = path(&[&object(12, 128, &[BUCKET, contents])]);
        assert_eq!(encoded(&typed::<Path>(raw)), raw);
        for known in [1, 2, 5] {
            assert!(path(&[&object(13, known, &[MTU, contents])]).decode().is_err());
        }
    }
    assert_ne!(advertised(128, &["ffffffff"]), advertised(128, &["fffffffe"]));
    assert!(path(&[&object(13, 2, &["85000000"])]).decode().is_err());
    assert!(path(&[&object(13, 5, &["85000000", "0a000000"])]).decode().is_err());
}
