//! One bad flow of a fixed-filter Resv does not refuse the others.

use mpls_wire::Support;

use crate::*;

const ALL: Receiver = Receiver::new();
const BAD: &str = "0008 0902 10000000";
const A: &str = "000c 0a07 c0000201 00000001 0008 1001 000003e9";
const B: &str = "000c 0a07 c0000201 00000002 0008 1001 000003ea";
const C: &str = "000c 0a07 c0000201 00000003 0008 1001 000003eb";

fn flows(objects: &[&str]) -> RawMessage<'static> {
    resv(&[FF, &objects.concat()])
}

/// The LSP ID of each flow that is to be acted on.
#[track_caller]
fn processed(receiver: Receiver<'_>, raw: RawMessage<'_>) -> Vec<u16> {
    let Message::Resv(resv) = accepted(receiver, raw) else { panic!() };
    assert_eq!(encoded(&resv), raw);
    resv.flow_descriptors().map(|flow| flow.filter_spec.lsp_id().unwrap().0).collect()
}

/// The flow descriptor in each ResvErr that the refused flows give.
fn answers(raw: RawMessage<'_>) -> Vec<Vec<u8>> {
    let replies = ALL.refused_flows(raw).filter_map(|it| it.reply(RsvpHop::new([192, 0, 2, 4], 7)));
    replies.map(|reply| encoded(&reply).body()[48..].to_vec()).collect()
}

#[track_caller]
fn assert_relays(raw: RawMessage<'_>, objects: &[&str]) {
    assert_eq!(encoded(&ALL.relay(raw)).body(), flows(objects).body());
}

#[test]
fn a_bad_flowspec_refuses_each_flow_that_inherits_it() {
    for (raw, good, kept) in
        [(flows(&[FLOWSPEC, A, BAD, B, C]), 1, A), (flows(&[BAD, B, C, FLOWSPEC, A]), 1, A)]
    {
        assert_eq!(processed(ALL, raw), [good]);
        assert_eq!(answers(raw), [B, C].map(|flow| hex(&[BAD, flow].concat())));
        assert_relays(raw, &[FLOWSPEC, kept]);
        let refused = ALL.refused_flows(raw).next().unwrap();
        assert_eq!(refused.error().error_value(), Some(ErrorValue::BAD_FLOWSPEC));
        assert_eq!(refused.filter_spec().unwrap().lsp_id(), Some(LspId(2)));
        #[cfg(feature = "capture")]
        assert!(findings(raw)[0].to_string().contains("sends ResvErr"));
    }
}

#[test]
fn any_object_of_a_flow_refuses_just_that_flow() {
    for (bad, is_answered) in [
        (&["0004 0a0b", LABEL][..], true),
        (&["0004 0a07", LABEL], false),
        (&[FILTER, "0004 1009"], true),
        (&[FILTER, "0004 1001"], false),
        (&[FILTER, LABEL, "0008 1501 01000000"], false),
        (&[FILTER, LABEL, "0004 3209"], true),
    ] {
        let bad = &bad.concat();
        for objects in [
            &[FLOWSPEC, bad, A, B][..],
            &[FLOWSPEC, A, bad, B],
            &[FLOWSPEC, A, B, bad],
            &[FLOWSPEC, bad, FLOWSPEC, A, B, FLOWSPEC, bad],
        ] {
            let (raw, count) = (flows(objects), objects.iter().filter(|it| **it == bad).count());
            assert_eq!(processed(ALL, raw), [1, 2]);
            assert_eq!(ALL.refused_flows(raw).count(), count);
            let answer = hex(&[FLOWSPEC, bad].concat());
            assert_eq!(answers(raw), vec![answer; if is_answered { count } else { 0 }]);
            assert_relays(raw, &[FLOWSPEC, A, B]);
        }
    }
}

#[test]
fn a_fault_of_the_whole_message_is_answered_for_each_flow() {
    for (raw, flowspec) in
        [(flows(&[FLOWSPEC, A, B, C, "0004 7f02"]), FLOWSPEC), (flows(&[BAD, A, B, C]), BAD)]
    {
        assert!(matches!(ALL.receive(raw), Verdict::Notify(_)));
        assert_eq!(answers(raw), [B, C].map(|flow| hex(&[flowspec, flow].concat())));
    }
    for raw in [
        flows(&[FLOWSPEC, A, BAD, B, "0004 7f02"]),
        resv(&[SE, FLOWSPEC, A, FILTER, "0004 1009"]),
        resv(&[FLOWSPEC, A, BAD, B, FF]),
    ] {
        assert!(matches!(ALL.receive(raw), Verdict::Notify(_)));
    }
}

#[test]
fn other_messages_have_no_refused_flows() {
    let mut corrupt = flows(&[FLOWSPEC, A, BAD, B]).as_bytes().to_vec();
    corrupt[3] = 9;
    let corrupt = RawMessage::parse(&corrupt).unwrap();
    for raw in [corrupt, flows(&[FLOWSPEC, A, B]), resv(&[SE, BAD, A, B]), path(&[BAD, A, B])] {
        assert_eq!(ALL.refused_flows(raw).count(), 0);
    }
    assert_relays(flows(&[FLOWSPEC, A, B, FLOWSPEC]), &[FLOWSPEC, A, B, FLOWSPEC]);
}

#[test]
fn what_the_stack_supports_decides_which_flows_are_good() {
    let otn = [ObjectType::new(ObjectClass::FLOWSPEC, 7)];
    let raw = flows(&[FLOWSPEC, A, "0004 0907", B, BAD, C]);
    assert_eq!(processed(ALL, raw), [1]);
    assert_eq!(processed(ALL.with_objects(Support::decoded().with(&otn)), raw), [1, 2]);

    let generalized = [ObjectType::new(ObjectClass::LABEL, 2)];
    let raw = flows(&[FLOWSPEC, FILTER, "0008 1002 00000011", A]);
    let lacking = Support::decoded().without(&generalized);
    assert_eq!(processed(ALL.with_objects(lacking), raw), [1]);

    let raw = flows(&[FLOWSPEC, FILTER, "0008 1002 00000011", "0004 0907", A]);
    assert!(matches!(ALL.with_objects(lacking.with(&otn)).receive(raw), Verdict::Notify(_)));
}
