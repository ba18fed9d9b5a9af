//! What a PathErr and a ResvErr carry.

use crate::*;

const ALL: Receiver = Receiver::new();
const UNKNOWN: &str = "0004 7f02";
const OTHER: &str = "000c 0a07 c0000202 0000000e";
const ROUTE: &str = "000c 1501 0108 c0000201 2000";
const LEAF: &str = "0008 3201 c0000203";

fn answer(error: Error, raw: RawMessage<'_>) -> RawMessage<'static> {
    encoded(&error.reply(raw, RsvpHop::new([192, 0, 2, 4], 7)).unwrap())
}

#[track_caller]
fn reply(raw: RawMessage<'_>) -> RawMessage<'static> {
    let Verdict::Notify(error) = ALL.receive(raw) else { panic!("{:?}", ALL.receive(raw)) };
    answer(error, raw)
}

/// The reply to `raw` has just these objects after its ERROR_SPEC, and a receiver accepts it.
#[track_caller]
fn assert_returns(raw: RawMessage<'_>, objects: &[&str]) {
    let sent = reply(raw);
    let start = if sent.message_type() == MessageType::PATH_ERR { 28 } else { 40 };
    assert_eq!(sent.body()[start..], hex(&objects.concat()));
    assert_eq!(encoded(&accepted(ALL, sent)), sent);
}

#[test]
fn a_reply_names_what_was_refused() {
    let (error, hop) = ("000c 0601 c0000204 000d7f02", "000c 0301 c0000204 00000007");
    for (raw, expected) in [
        (path(&[UNKNOWN, SENDER, TSPEC]), message(3, &[SESSION, error, SENDER, TSPEC])),
        (message(1, &["0004 0163"]), message(3, &["0004 0163", "000c 0601 c0000204 000e0163"])),
        (resv(&[UNKNOWN, FF, FLOWSPEC]), message(4, &[SESSION, hop, error, FF, FLOWSPEC])),
    ] {
        let sent = reply(raw);
        assert_eq!((sent.message_type(), sent.body()), (expected.message_type(), expected.body()));
    }
}

#[test]
fn a_path_err_has_the_whole_sender_descriptor_in_order() {
    let (adspec, secondary) = ("0008 0d02 00000000", "000c c901 0108 c0000205 2000");
    let [suggested, recovery, upstream] =
        ["0008 8102 00000011", "0008 2202 00000012", "0008 2302 00000013"];
    assert_returns(
        path(&[
            upstream,
            secondary,
            UNKNOWN,
            recovery,
            ROUTE,
            suggested,
            "0004 1501",
            adspec,
            TSPEC,
            SENDER,
        ]),
        &[SENDER, TSPEC, adspec, ROUTE, suggested, recovery, upstream, secondary],
    );
}

#[test]
fn a_path_err_returns_the_object_in_error() {
    for bad in ["0008 0c02 10000000", "0008 0d02 10000000", "0004 0c09", "0004 2309", "0004 3209"] {
        assert_returns(path(&[SENDER, bad]), &[SENDER, bad]);
    }
}

#[test]
fn a_path_err_has_each_leaf_with_its_route() {
    let (second, route) = ("0008 3201 c0000204", "000c c802 0108 c0000204 2000");
    assert_returns(
        path(&[UNKNOWN, SENDER, TSPEC, LEAF, second, route]),
        &[SENDER, TSPEC, LEAF, second, route],
    );
}

#[test]
fn a_refused_explicit_route_is_cut_to_the_hop_at_fault() {
    let route = |hop| path(&["0014 1401 0108 c0000202 2000", hop, SENDER]);
    let malformed = route("0108 c0000203 2100");
    assert_returns(malformed, &[SENDER]);
    let (error, unknown) = (malformed.decode().unwrap_err(), "6308 00000000 0000");
    let sent = answer(error, route(unknown));
    assert_eq!(sent.body()[28..], hex(&["000c 1401", unknown, SENDER].concat()));
}

#[test]
fn a_resv_err_has_one_flow_descriptor() {
    let secondary = "000c c902 0108 c0000204 2000";
    let first = [FILTER, LABEL, ROUTE, LEAF, secondary].concat();
    let flows = |style| resv(&[UNKNOWN, style, FLOWSPEC, &first, ROUTE, OTHER, LABEL, LEAF]);
    assert_returns(flows(FF), &[FF, FLOWSPEC, &first]);
    assert_returns(flows(SE), &[SE, FLOWSPEC, &first, OTHER, LABEL, LEAF]);

    let (scope, wildcard) = ("0008 0701 c0000201", "0008 0801 00000011");
    assert_returns(resv(&[scope, wildcard, FLOWSPEC, UNKNOWN]), &[scope, wildcard, FLOWSPEC]);
    let unknown_style = ["0008 0801 00000013", FLOWSPEC, FILTER];
    assert_returns(resv(&unknown_style), &unknown_style);
}

#[test]
fn a_resv_err_returns_the_object_in_error() {
    let (flowspec, label) = ("0008 0902 10000000", "0004 1009");
    for objects in [
        &[FF, flowspec, FILTER, LABEL][..],
        &[SE, flowspec, FILTER, OTHER],
        &[FF, FLOWSPEC, FILTER, label],
        &[FF, FLOWSPEC, "0004 0a0b"],
        &["0008 0801 00000011", flowspec],
    ] {
        assert_returns(resv(objects), objects);
    }
    assert_returns(resv(&[FF, FLOWSPEC, FILTER, flowspec]), &[FF, flowspec]);
    assert_returns(
        resv(&[FF, FLOWSPEC, FILTER, OTHER, label, UNKNOWN]),
        &[FF, FLOWSPEC, OTHER, label],
    );
}
