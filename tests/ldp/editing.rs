//! The editor, changed routes, and lengths that are wrong on purpose.

use mpls_wire::ldp::message::KeepAlive;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::{AsNumber, Decode, Label};

use crate::{hex, message, sender};

const FEC: &str = "0100 0001 04";
const LABEL: &str = "0200 0004 00000010";
/// What a relay would drop: unknown with U alone, a MAC List, and one that runs past the end.
const ODD: &str = "8aaa 0001 ff  8404 0000  0bbb 0009 01";

#[track_caller]
fn assert_holds(editor: &Editor, message_type: &str, tlvs: &[&str]) {
    assert_eq!(editor.to_vec().unwrap(), message(message_type, &tlvs.join(" ")).as_bytes());
}

#[test]
fn what_is_not_changed_keeps_its_bytes_and_its_place() {
    let mut editor = Editor::new(message("8400", &["0201 0004 00010020", FEC, ODD].join(" ")));
    assert_holds(&editor, "8400", &["0201 0004 00010020", FEC, ODD]);
    editor.set(Label::from(16)).unwrap();
    editor.insert_before(TlvType::FEC, [HopCount::new(1), HopCount::new(2)]).unwrap();
    assert_holds(&editor, "8400", &[LABEL, "0103 0001 01 0103 0001 02", FEC, ODD]);
    editor.set(HopCount::new(3)).unwrap();
    editor.set(None::<Mtu>).unwrap();
    assert_holds(&editor, "8400", &[LABEL, "0103 0001 03 0103 0001 02", FEC, ODD]);
    editor.remove(TlvType::HOP_COUNT);
    editor.remove(TlvType(0x0BBB));
    editor.set(Mtu::new(1500)).unwrap();
    editor.append(Mtu::new(9000)).unwrap();
    assert_holds(
        &editor,
        "8400",
        &[LABEL, FEC, "8aaa 0001 ff 8404 0000 c601 0002 05dc c601 0002 2328"],
    );
    editor.set_id(7);
    assert_eq!(OwnedMessage::new(editor).unwrap().as_raw().id(), MessageId(7));
}

#[test]
fn a_private_message_keeps_its_owner() {
    let mut editor = Editor::new(message("3e01", "01030000 0103 0001 01"));
    editor.remove(TlvType::HOP_COUNT);
    assert_holds(&editor, "3e01", &["01030000"]);
}

#[test]
fn a_closure_runs_once_for_each_tlv() {
    let mut editor = Editor::new(message("0201", &"0103 0001 01 ".repeat(100)));
    let mut calls = 0;
    let edited = editor.edit(|_: HopCount| {
        calls += 1;
        (calls == 100).then_some(HopCount::new(calls))
    });
    assert_holds(&editor, "0201", &["0103 0001 64"]);
    assert_eq!((edited, calls), (Ok(100), 100));
}

#[test]
fn a_change_that_fails_changes_nothing() {
    let tlvs = ["0103 0001 01", "0103 0002 0101"];
    let mut editor = Editor::new(message("0201", &tlvs.join(" ")));
    assert!(editor.edit(|_: HopCount| HopCount::new(9)).is_err());
    assert!(editor.insert_before(TlvType::FEC, HopCount::new(9)).is_err());
    assert!(editor.append(ReturnedPdu::new(&[0; 65_536])).is_err());
    assert_holds(&editor, "0201", &tlvs);
}

#[test]
fn an_editor_speaks_the_dialect_of_its_message() {
    let dialect = Dialect::new()
        .with_cr_ldp(CrLdp::Draft00)
        .with_code_points(&[(CodePoint::LinkFeedbackTlv, 0x0A0B)]);
    let raw = message("0401", &[FEC, "0800 0008 00000092 2004 0002", "ca0b 0000"].join(" "));
    let mut editor = Editor::new(OwnedMessage::from(raw).with_dialect(dialect.unwrap()));
    assert_eq!(editor.edit(|route: CrTlv| route.prepend([CrHop::loose(AsNumber(1))])), Ok(1));
    editor.remove(TlvType::LINK_FEEDBACK);
    assert_holds(&editor, "0401", &[FEC, "0800 000c 00000092 a004 0001 2004 0002"]);
}

#[test]
fn some_hops_of_a_route_can_be_changed() {
    let bytes = hex("0803 0004 00000001 0803 0004 00000002");
    let (route, new) = (ExplicitRoute::decode(&bytes).unwrap(), [ErHop::loose(AsNumber(9))]);
    let written = |tlv: &dyn Fn(&mut Vec<u8>) -> bool| {
        let mut bytes = Vec::new();
        tlv(&mut bytes).then(|| RawTlv::parse(&bytes).unwrap().to_string())
    };
    let expected = |hops: &str| Some(format!("Explicit Route: [{hops}]"));
    assert_eq!(
        written(&|out| route.prepend(new).encode_tlvs(out).is_ok()),
        expected("AS 9, loose; AS 1; AS 2")
    );
    assert_eq!(
        written(&|out| route.splice(1..=1, new).encode_tlvs(out).is_ok()),
        expected("AS 1; AS 9, loose")
    );
    assert_eq!(
        written(&|out| route.splice(2.., &new[..]).encode_tlvs(out).is_ok()),
        expected("AS 1; AS 2; AS 9, loose")
    );
    assert_eq!(written(&|out| route.splice(..1, []).encode_tlvs(out).is_ok()), expected("AS 2"));
    assert_eq!(written(&|out| route.splice(2..3, new).encode_tlvs(out).is_ok()), None);
    assert_eq!(written(&|out| route.splice(3.., new).encode_tlvs(out).is_ok()), None);

    let visited = PathVector::decode(&[192, 0, 2, 1]).unwrap().prepend([[192, 0, 2, 2].into()]);
    assert_eq!(visited.encode_tlvs(&mut [0; 12]).unwrap(), hex("0104 0008 c0000202 c0000201"));
}

#[test]
fn each_length_can_be_wrong_on_purpose() {
    let message = KeepAlive::new(9)
        .append(HopCount::new(1).with_wrong_tlv_length(0x0102))
        .append(HopCount::new(2));
    let mut buffer = vec![0xEE];
    let mut pdu = PduBuilder::new(&mut buffer, sender());
    pdu.push(&message.with_wrong_length(0x0304)).unwrap();
    let expected = hex("0001 0506 c0000201 0000  0201 0304 00000009  0103 0102 01  0103 0001 02");
    assert_eq!(pdu.finish_with_wrong_length(0x0506), expected);
    assert_eq!(PduBuilder::new(&mut [0; 16], sender()).finish_with_wrong_length(9), [0; 0]);

    let mut editor = Editor::new(crate::message("0400", &[LABEL, FEC].join(" ")));
    editor.set(Label::from(16).with_wrong_tlv_length(3)).unwrap();
    assert_holds(&editor, "0400", &["0200 0003 00000010", FEC]);
}
