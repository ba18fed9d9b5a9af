//! Passing a message on.

use mpls_wire::rsvp::route::{RecordFlags, RecordedHop};
use mpls_wire::{BuildError, Support};

use crate::*;

const ALL: Receiver = Receiver::new();

#[test]
fn unknown_classes_travel_by_their_top_bits() {
    let raw =
        path(&["0004 bf01", "0008 c001 01020304", "0004 7f01", "000c 8301 00000001 00000002"]);
    assert_eq!(classes(encoded(&ALL.relay(raw))), [1, 3, 5, 0xC0, 131]);
    let plain = ALL.with_classes(Support::decoded().without(&[ObjectClass::RESTART_CAP]));
    assert_eq!(encoded(&plain.relay(raw)).body(), path(&["0008 c001 01020304"]).body());
}

#[test]
fn what_holds_for_one_hop_is_dropped_or_renewed() {
    let integrity = "0014 0401 0000 010203040506 0000000000000001";
    let raw =
        message(1, &[integrity, "000c 1801 00000001 00000002", MESSAGE_ID, SESSION, HOP, TIME]);
    assert_eq!(classes(encoded(&ALL.relay(raw))), [1, 3, 5]);
    let own = MessageId::new(9, 10);
    for sent in [encoded(&ALL.relay(raw).append(own)), encoded(&ALL.relay(raw).replace(own))] {
        assert_eq!(
            (classes(sent), typed::<Path>(sent).message_id()),
            (vec![23, 1, 3, 5], Some(own))
        );
    }
}

#[test]
fn the_reevaluation_flag_is_set_and_cleared() {
    let (clear, set) =
        (path(&["000c cf07 07070402 6162 0000"]), path(&["000c cf07 07072402 6162 0000"]));
    for (received, wanted, expected) in [(clear, true, set), (set, false, clear)] {
        let relay = ALL.relay(received).edit(|mut attribute: SessionAttribute| {
            attribute.flags.set(SessionAttributeFlags::PATH_REEVALUATION_REQUEST, wanted);
            attribute
        });
        assert_eq!(encoded(&relay).body(), expected.body());
    }
}

#[test]
fn a_transit_node_advances_both_routes() {
    let raw =
        path(&["0014 1401 0108 c0000202 2000 8108 c0000209 2000", "000c 1501 0108 c0000201 2000"]);
    let relay = ALL
        .relay(raw)
        .with_send_ttl(254)
        .with_flags(MessageFlags::REFRESH_REDUCTION_CAPABLE)
        .edit(|route: ExplicitRoute| {
            route.hops.split_first().map(|(_, rest)| ExplicitRoute::from(rest))
        })
        .edit(|route: RecordRoute| {
            route.prepend([RecordedHop::address([192, 0, 2, 2], RecordFlags::empty())])
        });
    let sent = encoded(&relay);
    let expected =
        path(&["000c 1401 8108 c0000209 2000", "0014 1501 0108 c0000202 2000 0108 c0000201 2000"]);
    assert_eq!((sent.body(), sent.send_ttl(), sent.flags().bits()), (expected.body(), 254, 1));
}

#[test]
fn each_label_of_a_resv_can_be_swapped() {
    let raw = resv(&[SE, FLOWSPEC, FILTER, LABEL, FILTER, "0008 1001 000003ea"]);
    let relay = ALL
        .relay(raw)
        .edit(|label: AnyLabel| label.generic().map(|label| AnyLabel::Plain(label.get() + 1000)))
        .append(ResvConfirm::new([192, 0, 2, 9]));
    let sent = encoded(&relay);
    assert_eq!(classes(sent), [1, 3, 5, 15, 8, 9, 10, 16, 10, 16]);
    let labels = typed::<Resv>(sent).flow_descriptors().map(|flow| flow.label.unwrap());
    assert!(labels.eq([AnyLabel::Plain(2001), AnyLabel::Plain(2002)]));
}

#[test]
fn the_later_edit_has_the_last_word() {
    let (relay, time) = (ALL.relay(path(&[SENDER])), TimeValues::new(7));
    assert_eq!(classes(encoded(&relay.replace(time).remove(ObjectClass::TIME_VALUES))), [1, 3, 11]);
    let sent =
        encoded(&relay.remove(ObjectClass::TIME_VALUES).replace(time).replace(ClassType::new(1)));
    assert_eq!((classes(sent), typed::<Path>(sent).time_values), (vec![1, 3, 5, 11], time));
    let appended =
        relay.append(ClassType::new(1)).append(time).edit(|_: SenderTemplate| None::<Object>);
    assert_eq!(classes(encoded(&appended)), [1, 3, 5, 66, 5]);
}

#[test]
fn what_cannot_be_relayed_is_an_error() {
    let forbidden = |result| matches!(result, Err(BuildError::Forbidden { .. }));
    assert!(forbidden(ALL.relay(path(&["0000 0501"])).encode(&mut Vec::new()).map(drop)));
    assert!(forbidden(ALL.relay(bundle(&[path(&[])])).encode(&mut Vec::new()).map(drop)));
    let edited = ALL.relay(path(&["0004 0501"])).edit(|time: TimeValues| time);
    assert!(forbidden(edited.encode(&mut Vec::new()).map(drop)));
}

#[test]
fn a_relay_can_be_debugged_though_it_holds_a_closure() {
    let relay = ALL.relay(path(&[])).edit(|period: TimeValues| period);
    assert!(format!("{relay:?}").ends_with("edits: ((), Edit(..)) }"), "{relay:?}");
}

#[test]
fn the_refresh_reduction_flag_holds_for_one_hop() {
    let mut bytes = path(&[]).as_bytes().to_vec();
    bytes[0] = 0x19;
    let relay = ALL.relay(RawMessage::parse(&bytes).unwrap());
    assert_eq!(encoded(&relay).flags().bits(), 8);
    let own = MessageFlags::REFRESH_REDUCTION_CAPABLE;
    assert_eq!(encoded(&relay.with_flags(own)).flags(), own);
}
