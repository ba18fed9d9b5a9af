//! What a receiver passes over, whatever it holds.

use crate::*;

const ALL: Receiver = Receiver::new();
const ERROR: &str = "000c 0601 c0000204 00150004";
const ROUTE: &str = "000c 1501 0108 c0000201 2000";
const BAD_ROUTE: &str = "0010 1501 0108 c0000201 2000 01000000";
const ATTRIBUTES: &str = "000c c501 00010008 00400000";
const BAD_ATTRIBUTES: &str = "0008 c501 00010000";
const LEAF: &str = "0008 3201 c0000203";

/// It is processed, decodes and encodes to its own bytes, and is no error for the rule check.
#[track_caller]
fn passed(raw: RawMessage<'_>) -> Message<'_> {
    let message = accepted(ALL, raw);
    assert_eq!(encoded(&message), raw);
    assert_eq!((raw.decode(), raw.dissect().error()), (Ok(message), None));
    assert_eq!(errors(raw), 0);
    message
}

#[track_caller]
fn assert_refused(raw: RawMessage<'_>) {
    assert!(!matches!(ALL.receive(raw), Verdict::Process(_)));
    assert!(raw.decode().is_err());
    assert_eq!(errors(raw), 1);
}

fn errors(raw: RawMessage<'_>) -> usize {
    raw.violations().filter(|violation| violation.level() == mpls_wire::Level::Error).count()
}

fn relayed(raw: RawMessage<'_>) -> &'static [u8] {
    encoded(&ALL.relay(raw)).body()
}

#[test]
fn an_error_message_may_return_any_fault() {
    let of_path = ["0b", "0c", "0d", "14", "15", "22", "23", "32", "c8", "c9"];
    let of_resv = ["07", "09", "0a", "10", "15", "32", "c9"];
    for (message_type, start, classes) in [
        (3, [SESSION, ERROR].concat(), &of_path[..]),
        (4, [SESSION, HOP, ERROR, FF].concat(), &of_resv),
        (21, [ERROR, SESSION].concat(), &[&of_path[..], &of_resv].concat()),
    ] {
        for class in classes {
            for c_type in ["01", "02", "07", "63"] {
                let raw = message(message_type, &[&start, "0008", class, c_type, "10000000"]);
                passed(raw);
                assert_eq!(relayed(raw), raw.body());
            }
        }
    }
    assert_refused(message(3, &[SESSION, ERROR, "0004 0902"]));
    assert_refused(message(4, &[SESSION, HOP, ERROR, FF, "0004 0c02"]));
}

#[test]
fn no_accessor_gives_a_malformed_route() {
    let raw = message(3, &[SESSION, ERROR, "0008 1401 01000000", SENDER, BAD_ROUTE]);
    let Message::PathErr(error) = passed(raw) else { panic!() };
    for error in [error, typed(raw)] {
        assert_eq!((error.explicit_route(), error.record_route()), (None, None));
    }

    let raw = message(4, &[SESSION, HOP, ERROR, SE, FLOWSPEC, FILTER, ROUTE, FILTER, BAD_ROUTE]);
    let Message::ResvErr(error) = passed(raw) else { panic!() };
    assert!(error.flow_descriptors().map(|flow| flow.record_route.is_some()).eq([true, false]));
}

#[test]
fn each_sender_has_one_recorded_route() {
    for second in [ROUTE, BAD_ROUTE, "0004 1509"] {
        let raw = resv(&[SE, FLOWSPEC, FILTER, ROUTE, second, FILTER, ROUTE, second]);
        passed(raw);
        assert_eq!(relayed(raw), resv(&[SE, FLOWSPEC, FILTER, ROUTE, FILTER, ROUTE]).body());
    }
    assert_refused(resv(&[SE, FLOWSPEC, FILTER, ROUTE, FILTER, BAD_ROUTE]));
    passed(path(&[ROUTE, FILTER, BAD_ROUTE]));
    passed(message(30, &[SESSION, HOP, TIME, ROUTE, BAD_ROUTE]));
}

#[test]
fn further_attributes_are_ignored_and_passed_on() {
    let flow = |objects: &[&str]| resv(&[SE, FLOWSPEC, FILTER, &objects.concat()]);
    for raw in [
        flow(&[ATTRIBUTES, BAD_ATTRIBUTES]),
        flow(&[ATTRIBUTES, LEAF, LEAF, BAD_ATTRIBUTES]),
        flow(&[LEAF, ATTRIBUTES, BAD_ATTRIBUTES]),
    ] {
        passed(raw);
        assert_eq!(relayed(raw), raw.body());
    }
    assert_refused(flow(&[ATTRIBUTES, FILTER, BAD_ATTRIBUTES]));
    assert_refused(flow(&[LEAF, ATTRIBUTES, LEAF, BAD_ATTRIBUTES]));
}

#[test]
fn only_the_first_session_attribute_counts() {
    let (good, bad) = ("0008 cf07 07070000", "0008 cf07 08070000");
    passed(path(&[good, bad]));
    assert_refused(path(&[bad, good]));
}

#[test]
fn a_bad_suggested_label_goes_no_further() {
    for bad in ["0004 8102", "0004 8109"] {
        let Message::Path(received) = passed(path(&[bad])) else { panic!() };
        assert_eq!(received.suggested_label(), None);
        assert_eq!(relayed(path(&[bad])), path(&[]).body());
    }
    let good = path(&["0008 8102 00000011"]);
    assert_eq!(relayed(good), good.body());
    assert_refused(path(&["0004 8102", "0004 0c02"]));
}

#[test]
fn the_first_leaf_has_no_secondary_route() {
    let bad = "0008 c802 01000000";
    for route in ["000c c802 0108 c0000204 2000", bad] {
        let Message::Path(received) = passed(path(&[LEAF, route])) else { panic!() };
        assert!(received.sub_lsps().map(|sub| sub.route).eq([None]));
    }
    assert_refused(path(&[LEAF, LEAF, bad]));
}

#[test]
fn what_means_nothing_in_its_message_is_no_fault() {
    passed(message(5, &[SESSION, HOP, SENDER, "0004 0c02"]));
    passed(message(6, &[SESSION, HOP, SE, "0004 0902", FILTER]));
    passed(resv(&["0008 4201 00000000", SE, FLOWSPEC, FILTER]));
}
