//! RFC 2205's rules for what a stack does not know.

use mpls_wire::{Cause, Support};

use crate::*;

const ALL: Receiver = Receiver::new();

/// The code and the value that `receiver` answers with.
#[track_caller]
fn answer(receiver: Receiver<'_>, raw: RawMessage<'_>) -> (u8, u16) {
    let Verdict::Notify(error) = receiver.receive(raw) else {
        panic!("{:?}", receiver.receive(raw))
    };
    let error = error.error_value().unwrap();
    (error.code.0, error.value)
}

#[track_caller]
fn ignored(receiver: Receiver<'_>, raw: RawMessage<'_>) -> Error {
    let Verdict::Ignore(error) = receiver.receive(raw) else {
        panic!("{:?}", receiver.receive(raw))
    };
    assert!(error.reply(raw, RsvpHop::new([192, 0, 2, 4], 0)).is_none());
    error
}

#[test]
fn the_top_bits_of_an_unknown_class_decide() {
    assert_eq!(answer(ALL, path(&["0004 7f02"])), (13, 0x7F02));
    for class in ["80", "bf", "c0", "ff"] {
        assert_eq!(accepted(ALL, path(&["0004", class, "02"])).optional().iter().count(), 1);
    }
    use UnknownClass::*;
    assert_eq!(
        [0x7F, 0x80, 0xBF, 0xC0].map(|class| ObjectClass(class).if_unknown()),
        [Reject, Ignore, Ignore, Forward]
    );
}

#[test]
fn an_unknown_c_type_is_refused_in_any_class() {
    assert_eq!(answer(ALL, path(&["0004 1309"])), (14, 0x1309));
    assert_eq!(answer(ALL, path(&["0004 cf09"])), (14, 0xCF09));
    assert_eq!(ObjectType::from(0xCF09).to_string(), "207/9");
}

#[test]
fn what_the_stack_lacks_is_unknown() {
    const LACKING: &[ObjectClass] = &[ObjectClass::CLASS_TYPE, ObjectClass::FAST_REROUTE];
    let plain = ALL.with_classes(Support::decoded().without(LACKING));
    assert_eq!(answer(plain, path(&["0008 4201 00000001"])), (13, 0x4201));

    let malformed = path(&["0004 cd01"]);
    assert_eq!(encoded(&accepted(plain, malformed)), malformed);
    assert_eq!(ignored(ALL, malformed).offset(), PATH_END + 3);

    let tunnels = [ObjectType::new(ObjectClass::SESSION, 7)];
    assert_eq!(
        answer(ALL.with_objects(Support::decoded().without(&tunnels)), path(&[])),
        (14, 0x0107)
    );
}

#[test]
fn a_stack_can_know_more() {
    let (first, second) = (path(&["0004 7c01"]), path(&["0004 7c02"]));
    let by_class = ALL.with_classes(Support::decoded().with(&[ObjectClass(124)]));
    assert_eq!(encoded(&accepted(by_class, second)), second);

    let types =
        [ObjectType::new(ObjectClass(124), 1), ObjectType::new(ObjectClass::SENDER_TSPEC, 7)];
    let by_type = ALL.with_objects(Support::decoded().with(&types));
    assert_eq!(encoded(&accepted(by_type, first)), first);
    assert_eq!(answer(by_type, second).0, 13);
    let Message::Path(otn) = accepted(by_type, path(&["0004 0c07"])) else { panic!() };
    assert_eq!(otn.sender_tspec(), None);
}

#[test]
fn the_first_fault_in_wire_order_wins() {
    assert_eq!(answer(ALL, path(&["0004 7f02", "0008 1401 01000000"])).0, 13);
    assert_eq!(answer(ALL, path(&["0008 1401 01000000", "0004 7f02"])), (24, 1));
    assert_eq!(answer(ALL, resv(&["0008 0801 00000003"])), (6, 0));
}

#[test]
fn null_and_suggested_label_are_never_at_fault() {
    let only = [ObjectClass::SESSION, ObjectClass::RSVP_HOP, ObjectClass::TIME_VALUES];
    let raw = path(&["0008 0077 01020304", "0004 8101", "0004 8109"]);
    for receiver in [ALL, ALL.with_classes(Support::only(&only))] {
        assert_eq!(encoded(&accepted(receiver, raw)), raw);
    }
}

#[test]
fn what_cannot_be_answered_is_ignored() {
    let mut bytes = path(&["0004 7f02"]).as_bytes().to_vec();
    bytes[3] = 9;
    let error = ignored(ALL, RawMessage::parse(&bytes).unwrap());
    assert!(matches!((error.offset(), error.cause()), (2, Cause::Invalid { found: 9, .. })));

    assert_eq!(ignored(ALL, message(99, &[])).cause(), Cause::UnknownType { found: 99 });
    assert_eq!(
        ignored(ALL.with_messages(Support::only(&[MessageType::RESV])), path(&[])).offset(),
        1
    );
    assert!(matches!(ignored(ALL, message(1, &[SESSION])).cause(), Cause::Missing { .. }));
    for raw in
        [message(5, &[SESSION, HOP, "0004 7f02"]), message(1, &["0004 7f02"]), resv(&["0004 7f02"])]
    {
        assert_eq!(ignored(ALL, raw).error_value().unwrap().code, ErrorCode::UNKNOWN_OBJECT_CLASS);
    }
}

#[test]
fn a_message_of_the_stacks_own_is_not_looked_into() {
    let receiver = ALL.with_messages(Support::decoded().with(&[MessageType(99)]));
    let raw = message(99, &["0102"]);
    assert_eq!(accepted(receiver, raw), Message::Unknown(raw.into()));
}

#[test]
fn each_message_of_a_bundle_is_judged_alone() {
    let raw = bundle(&[path(&["0004 0501"]), path(&[])]);
    let Message::Bundle(bundle) = accepted(ALL, raw) else { panic!() };
    assert!(
        bundle
            .messages()
            .map(|raw| matches!(ALL.receive(raw), Verdict::Process(_)))
            .eq([false, true])
    );
    assert_eq!(encoded(&bundle), raw);
    assert_eq!(ignored(ALL, crate::bundle(&[raw])).offset(), 9);
}

#[test]
fn a_teardown_is_not_refused_over_what_it_may_ignore() {
    accepted(ALL, message(5, &[SESSION, HOP, SENDER, "0004 0c07", "0004 0d02"]));
    accepted(ALL, message(6, &[SESSION, HOP, "0004 0709", FF, "0004 0907", FILTER]));
    ignored(ALL, message(5, &[SESSION, HOP, "0004 0907"]));
    assert_eq!(answer(ALL, path(&["0004 0c07"])), (14, 0x0C07));
    assert_eq!(answer(ALL, resv(&[FF, "0004 0907"])), (14, 0x0907));
}

#[test]
fn the_extensions_name_their_own_errors() {
    assert_eq!(answer(ALL, path(&["0004 2401"])), (24, 11));
    assert_eq!(answer(ALL, path(&["0008 4101 00000009"])), (27, 3));
    ignored(ALL, path(&["0004 4102"]));
    assert_eq!(answer(ALL, path(&["0008 4201 00000000"])), (28, 3));
}

#[test]
fn a_path_counts_the_first_of_some_classes_and_passes_on_only_some_repeats() {
    let (route, attributes) = ("000c 1501 0108c00002012000", "000c c501 0001000800400000");
    let raw = path(&[
        route,
        "0008 4201 00000001",
        attributes,
        "0008 1501 01000000",
        "0004 4209",
        "0004 c509",
        "0008 1301 00000800",
    ]);
    accepted(ALL, raw);
    assert_eq!(classes(encoded(&ALL.relay(raw))), [1, 3, 5, 21, 66, 197, 197, 19]);
    ignored(ALL, resv(&[SE, FLOWSPEC, FILTER, route, FILTER, "0008 1501 01000000"]));
}

#[test]
fn a_stack_can_know_a_mandatory_object_that_is_not_decoded() {
    let (session, hop) = ("0008 0163 01020304", "0008 0363 01020304");
    let types = [ObjectType::from(0x0163), ObjectType::from(0x0363)];
    let own = ALL.with_objects(Support::decoded().with(&types));
    for raw in [
        message(1, &[session, HOP, TIME]),
        message(1, &[TIME, hop, SESSION]),
        message(2, &[session, hop, TIME, FF, FLOWSPEC, FILTER]),
    ] {
        assert_eq!(accepted(own, raw), Message::Unknown(raw.into()));
        assert_eq!(encoded(&own.relay(raw)).body(), raw.body());
        assert_eq!(answer(ALL, raw).0, 14);
    }
    assert_eq!(answer(own, message(1, &[session, HOP, TIME, "0004 0c02"])), (21, 4));
    assert_eq!(answer(own, message(1, &[session, "0004 0364", TIME])), (14, 0x0364));
    assert!(matches!(ignored(own, message(1, &[session, HOP])).cause(), Cause::Missing { .. }));
}

#[test]
fn a_stack_says_which_required_attributes_it_knows() {
    let own = ALL.with_required_attributes(
        &[AttributeTlvType::FLAGS, AttributeTlvType(7)],
        &[AttributeBit(3)],
    );
    let (known, unknown) = ("0010 4301 00010008 10000000 00070004", "0008 4301 00630004");
    for (required, expected) in [
        (unknown, (29, 99)),
        ("000c 4301 00010008 10000001", (30, 31)),
        ("0014 4301 0001000c 00000000 c0000000 00630004", (30, 32)),
    ] {
        assert_eq!(answer(own, path(&[required])), expected);
        accepted(own, path(&[known, required]));
        accepted(ALL, path(&[required]));
    }
    assert_eq!(
        answer(ALL.with_required_attributes(&[], &[AttributeBit(3)]), path(&[known])),
        (29, 1)
    );
    accepted(own, path(&["0008 c501 00630004"]));
    accepted(own, resv(&[unknown, SE, FLOWSPEC, FILTER]));
}
