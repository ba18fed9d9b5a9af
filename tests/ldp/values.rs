//! LDP's value types, and the meanings that they give to wire values.

use std::collections::HashSet;
use std::hash::{BuildHasher, Hash, RandomState};
use std::net::Ipv4Addr;
use std::time::Duration;

use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

#[test]
fn priorities_and_traffic_print_with_their_units() {
    assert_eq!(Preemption::default().to_string(), "setup priority 4, holding priority 4");
    let unreserved = UnreservedBandwidth::from(Bandwidth::from_bytes_per_second(1.0));
    assert_eq!(unreserved.to_string(), "8 bit/s at every priority");
    let parameters =
        [TrafficParameter::pdr(125_000).unwrap(), TrafficParameter::cbt(9000).unwrap()];
    assert_eq!(Traffic::new(&parameters).to_string(), "[PDR: 1 Mbit/s; CBT: 9000 bytes]");
}

#[test]
fn zero_and_all_ones_have_their_meanings() {
    let hold = |seconds, flags| {
        HelloParameters::new(seconds, flags).effective_hold_time().map(|time| time.as_secs())
    };
    let (link, targeted) = (HelloFlags::empty(), HelloFlags::TARGETED);
    assert_eq!(
        [hold(0, link), hold(0, targeted), hold(7, link), hold(0xFFFF, link)],
        [Some(15), Some(45), Some(7), None]
    );
    assert_eq!(HelloParameters::new(7, link).effective_hold_time(), Some(Duration::from_secs(7)));
    assert_eq!([255, 256].map(|field| MaxPduLength(field).to_string()), ["4096", "256"]);
    let ascending = [256, 1500, 0, 255, 4096, 4097].map(MaxPduLength);
    assert!(ascending.is_sorted_by(|shorter, longer| shorter < longer));
    assert_eq!(MaxPduLength::MAX.negotiate(MaxPduLength::DEFAULT), MaxPduLength(4096));
    assert_eq!(
        HelloParameters::new(7, HelloFlags::from_bits_retain(0x8001)).to_string(),
        "hold time 7 s, targeted, other flags 0x1"
    );
    assert_eq!(
        (MessageType::QUERY.name(), TlvType(0x3E00).name(), TlvType(0x0AAA).name()),
        (Some("Query"), Some("Vendor-Private"), None)
    );
}

/// Checks that `a` and `same` are interchangeable, and that `other` is not.
#[track_caller]
fn assert_by_items<T: Eq + Hash + std::fmt::Debug>(a: T, same: T, other: T) {
    let state = RandomState::new();
    assert_eq!((&a, format!("{a:?}")), (&same, format!("{same:?}")));
    assert!(a != other && format!("{a:?}") != format!("{other:?}"));
    assert_eq!(HashSet::from([a, same, other].map(|value| state.hash_one(value))).len(), 2);
}

#[test]
fn received_and_built_lists_are_equal_by_their_items() {
    let (bytes, items) =
        (hex("c0000201 c0000202"), vec![Ipv4Addr::new(192, 0, 2, 1), Ipv4Addr::new(192, 0, 2, 2)]);
    let received = PathVector::decode(&bytes).unwrap().lsr_ids;
    assert_by_items(received, List::from(&items), List::from(&items[..1]));
    assert_eq!((received.len(), received.is_empty(), received.encoded_len()), (2, false, Ok(8)));
    assert_eq!(format!("{:?}", received.iter()), "ListIter([192.0.2.1, 192.0.2.2])");
    assert_eq!(
        ExplicitRoute::decode(&hex("0801 0000 0aaa 0001 00 0801 0000")).unwrap().hops.len(),
        3
    );

    let bytes = hex("00000002 6f");
    let flags = QueryMergeFlags::decode(&bytes).unwrap();
    assert_by_items(
        flags,
        QueryMergeFlags::new(&[MergeFlag(1), MergeFlag(2)]),
        QueryMergeFlags::new(&[MergeFlag(1); 2]),
    );
    assert_eq!(
        (flags.len(), flags.is_empty(), QueryMergeFlags::new(&[]).is_empty()),
        (2, false, true)
    );

    let optional = |parameters| message("0401", parameters).decode().unwrap().optional();
    let (seven, eight) = ([HopCount::new(7).into()], [HopCount::new(8).into()]);
    assert_by_items(optional("0103 0001 07 0100 0001 04"), Tlvs::new(&seven), Tlvs::new(&eight));
    assert_by_items(message("0201", ""), message("0201", ""), message("8201", ""));
    assert!(
        optional("8100 0001 04").is_empty() && !optional("0100 0001 04 0103 0001 07").is_empty()
    );
    assert!(Tlvs::default().is_empty() && !Tlvs::new(&seven).is_empty());
    assert_eq!(Tlvs::new(&seven).get(), Some(HopCount::new(7)));
}

#[test]
fn everything_can_cross_threads() {
    fn check<T: Send + Sync + Clone + PartialEq + std::fmt::Debug>() {}
    check::<(
        Pdu,
        RawMessage,
        Message,
        RawTlv,
        Tlv,
        Error,
        Dialect,
        Receiver,
        Verdict,
        BuildError,
        ValueError,
    )>();
    assert!(size_of::<Error>() <= 48);
}
