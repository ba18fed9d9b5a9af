//! What is valid, though the crate has no type for it.

use mpls_wire::ldp::fec::*;
use mpls_wire::ldp::*;
use mpls_wire::{AddressFamily, Support};

use crate::*;

const ALL: Receiver = Receiver::new();
const MULTI_TOPOLOGY: Receiver =
    ALL.with_address_families(Support::decoded().with(&[AddressFamily(29), AddressFamily(30)]));
const HSMP: Receiver = ALL.with_fecs(Support::decoded().with(&[FecType(9), FecType(10)]));

fn withdraw(elements: &str) -> RawMessage<'static> {
    message("0402", &tlv("0100", elements))
}

/// RFC 7307, section 3.3.
#[test]
fn a_typed_wildcard_of_another_family_may_hold_more_than_the_family() {
    for elements in ["05 02 06 001d 0000 ffff", "05 06 06 001e 0000 0002", "05 02 04 001d 0002"] {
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
    assert_eq!((refusal(ALL, raw), refusal(HSMP, raw)), (Some(StatusCode::UNKNOWN_FEC), None));
}
