//! The editor, changed routes and ADSPECs, and fields that are wrong on purpose.

use mpls_wire::rsvp::intserv::{ParameterType, ParameterValue, Service};
use mpls_wire::rsvp::route::ErHop;
use mpls_wire::{AsNumber, Bandwidth, Decode, Label};

use crate::*;

const OTHER_FILTER: &str = "000c 0a07 c0000201 0000000e";

#[track_caller]
fn assert_holds(editor: &Editor, objects: &[&str]) {
    let written = OwnedMessage::new(editor).unwrap();
    assert_eq!(written.as_raw().body(), hex(&objects.concat()));
}

#[test]
fn what_is_not_changed_keeps_its_bytes_and_its_place() {
    // A relay would drop the first two and refuse the last.
    let (unknown, cut) = ("0008 be01 00000000", "0010 0701 00");
    let raw = message(2, &[MESSAGE_ID, unknown, HOP, SESSION, SE, FLOWSPEC, cut]);
    let mut editor = Editor::new(raw);
    assert_eq!(editor.to_vec().unwrap(), raw.as_bytes());

    editor.set(TimeValues::new(30_000)).unwrap();
    editor.set(Style::FIXED_FILTER).unwrap();
    editor.insert_before(ObjectClass::SESSION, Label::from(1001)).unwrap();
    assert_holds(&editor, &[MESSAGE_ID, unknown, HOP, LABEL, SESSION, TIME, FF, FLOWSPEC, cut]);

    editor.remove(ObjectClass::SCOPE);
    editor.remove(ObjectClass::LABEL);
    let (ack, filter) = (hex("000c 1801 00000102 00000005"), hex(FILTER));
    editor.append([&filter, &ack].map(|bytes| RawObject::parse(bytes).unwrap())).unwrap();
    assert_holds(
        &editor,
        &[
            "000c 1801 00000102 00000005",
            MESSAGE_ID,
            unknown,
            HOP,
            SESSION,
            TIME,
            FF,
            FLOWSPEC,
            FILTER,
        ],
    );

    editor.set_send_ttl(9);
    editor.set_flags(MessageFlags::REFRESH_REDUCTION_CAPABLE);
    let sent = OwnedMessage::new(editor).unwrap();
    let sent = sent.as_raw();
    assert_eq!((sent.send_ttl(), sent.flags().bits(), sent.checksum()), (9, 1, Checksum::Valid));
}

#[test]
fn each_flow_is_edited_once_and_knows_its_sender() {
    let mut editor =
        Editor::new(message(2, &[FF, FLOWSPEC, FILTER, LABEL, FLOWSPEC, OTHER_FILTER, LABEL]));
    let mut seen = Vec::new();
    let labels = editor.edit_flows(|sender, _: AnyLabel| {
        seen.push(sender.lsp_id().unwrap().0);
        Label::from(0x100 + sender.lsp_id().unwrap().0)
    });
    let flowspecs = editor.edit_flows(|sender, flowspec: Flowspec| {
        (sender.lsp_id() == Some(LspId(13))).then_some(flowspec)
    });
    assert_holds(
        &editor,
        &[FF, FLOWSPEC, FILTER, "0008 1001 0000010d", OTHER_FILTER, "0008 1001 0000010e"],
    );
    assert_eq!((labels, flowspecs, seen), (Ok(2), Ok(2), vec![13, 14]));
}

#[test]
fn a_change_that_fails_changes_nothing() {
    let objects = [FILTER, LABEL, "0008 0a63 00000000", LABEL, TIME, "0004 0501"];
    let mut editor = Editor::new(message(2, &objects));
    assert!(editor.edit_flows(|_, _: AnyLabel| Label::MAX).is_err());
    assert!(editor.edit(|_: TimeValues| TimeValues::new(1)).is_err());
    assert!(editor.insert_before(ObjectClass::STYLE, Label::MAX).is_err());
    assert_holds(&editor, &objects);

    let bundle = message(12, &["1014 0000 0100 0008"]);
    let mut editor = Editor::new(bundle);
    assert!(editor.set(Label::MAX).is_err());
    editor.remove(ObjectClass::NULL);
    assert_eq!(editor.to_vec().unwrap(), bundle.as_bytes());
}

#[test]
fn one_hop_of_a_route_can_be_changed() {
    let mut editor = Editor::new(message(1, &["0010 1401 2004 0001 6304 abcd 2004 0003"]));
    editor.edit(|route: ExplicitRoute| route.splice(2..3, [ErHop::loose(AsNumber(9))])).unwrap();
    assert_holds(&editor, &["0010 1401 2004 0001 6304 abcd a004 0009"]);
    assert!(editor.edit(|route: ExplicitRoute| route.splice(3..4, [])).is_err());
}

/// RFC 2210, sections 3.3.2 and 3.3.4.
fn adspec(hops: &str, bandwidth: &str, latency: &str, mtu: &str) -> String {
    let general = format!("04000001 {hops} 06000001 {bandwidth} 08000001 {latency} 0a000001 {mtu}");
    format!("0030 0d02 0000000a 01000008 {general} 05000000")
}

#[test]
fn the_usual_adspec_is_one_call() {
    let mut usual = Adspec::usual(1500);
    let written = |usual: UsualAdspec| usual.encode_objects(&mut Vec::new()).unwrap().to_vec();
    assert_eq!(written(usual), hex(&adspec("00000001", "00000000", "00000000", "000005dc")));
    (usual.hop_count, usual.bandwidth, usual.min_latency_micros) =
        (2, Bandwidth::from_bytes_per_second(1.0), 3);
    assert_eq!(written(usual), hex(&adspec("00000002", "3f800000", "00000003", "000005dc")));
}

#[test]
fn a_parameter_of_an_adspec_can_be_changed() {
    // A flag, a break bit, and a service that has its own MTU and a layout of its own.
    let with =
        |mtu| format!("0020 0d02 00000006 01800002 0a800001 {mtu} 63000002 0a000001 000005dc");
    let mut editor = Editor::new(message(1, &[&with("00002328")]));
    let mtu = ParameterValue::PathMtu(1400);
    editor.edit(|adspec: Adspec| adspec.with_parameters([(Service::GENERAL, mtu)])).unwrap();
    assert_holds(&editor, &[&with("00000578")]);
    assert!(
        editor.edit(|adspec: Adspec| adspec.with_parameters([(Service::GUARANTEED, mtu)])).is_err()
    );

    let bytes = hex(&with("00000578"));
    let read = |code| Adspec::decode(&bytes[4..]).unwrap().parameter(Service::GENERAL, code);
    assert_eq!([read(ParameterType::PATH_MTU), read(ParameterType::HOP_COUNT)], [Some(mtu), None]);
}

#[test]
fn pairs_and_owned_objects_can_be_appended() {
    let flow = resv(&[SE, FLOWSPEC, FILTER, LABEL]).decode().unwrap().optional();
    let (kept, filter) = (flow.keep::<Flowspec>(), flow.get::<FilterSpec>().unwrap());
    let message = CustomMessage::new(MessageType::RESV)
        .append(kept.as_ref())
        .append([(filter, Label::from(1001)); 2]);
    assert_eq!(
        message.to_vec().unwrap()[8..],
        hex(&[FLOWSPEC, FILTER, LABEL, FILTER, LABEL].concat())
    );
}

#[test]
fn a_length_or_a_checksum_can_be_wrong_on_purpose() {
    let id = hex(MESSAGE_ID);
    // The MESSAGE_ID moves to the front.
    let id = RawObject::parse(&id).unwrap().with_wrong_object_length(0x0102);
    let hello = Hello::new(HelloInstances::request(7, 0));
    let bytes = hello.append(id).to_vec().unwrap();
    let raw = RawMessage::parse(&bytes).unwrap();
    assert_eq!(raw.body(), hex("0102 1701 01000102 00000005 000c 1601 00000007 00000000"));
    assert_eq!(raw.checksum(), Checksum::Valid);

    let cut = hello.with_wrong_length(8).to_vec().unwrap();
    assert_eq!((cut.len(), &cut[6..8]), (20, &[0, 8][..]));
    let sum = |bytes: &[u8]| {
        bytes.chunks(2).map(|it| u32::from(it[0]) << 8 | u32::from(it[1])).sum::<u32>() % 0xFFFF
    };
    assert_eq!(sum(&cut), 0);
    assert_ne!(sum(&hello.with_wrong_checksum().with_wrong_length(8).to_vec().unwrap()), 0);
    assert_eq!(hello.without_checksum().with_wrong_length(8).to_vec().unwrap()[2..4], [0, 0]);

    for instance in 0..=0xFFFF {
        let (hello, buffer) = (Hello::new(HelloInstances::request(instance, 0)), &mut [0; 20]);
        let bytes = hello.with_wrong_checksum().encode(buffer).unwrap();
        assert_eq!(RawMessage::parse(bytes).unwrap().checksum(), Checksum::Invalid);
    }
}
