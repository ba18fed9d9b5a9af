//! Loose path reoptimization, and inputs of the kinds that other implementations have got wrong.
//!
//! The expected values are model-labelled, from the specifications.

use mpls_wire::gmpls::*;
use mpls_wire::rsvp::route::*;
use mpls_wire::{Bandwidth, Label, List};

use crate::*;

/// Frames `text`, and checks what holds for every vector.
fn vector(text: &str) -> RawMessage<'static> {
    let raw = RawMessage::parse(hex(text).leak()).unwrap();
    assert_eq!(raw.checksum(), Checksum::Valid);
    assert_eq!(encoded(&accepted(Receiver::new(), raw)), raw);
    raw
}

#[test]
fn path_reevaluation_request() {
    let raw = vector(
        "1001abc2 ff000098 00100107 c000020b 00000029 c0000201 000c0301 c0000201 00000000 00080501
         00007530 00241401 0108c000 02022000 0108c000 02032000 8108c000 02082000 8108c000 020b2000
         00081301 00000800 0010cf07 06052406 6c73702d 74310000 000c0b07 c0000201 0000000d 00240c02
         00000007 01000006 7f000005 47742400 447a0000 47742400 00000014 000005dc",
    );
    let path: Path = typed(raw);
    let attribute = path.session_attribute().unwrap();
    assert_eq!(path.session.tunnel_id(), Some(TunnelId(41)));
    assert_eq!(path.sender_template().unwrap().lsp_id(), Some(LspId(13)));
    assert_eq!(attribute.name, b"lsp-t1");
    assert_eq!(
        attribute.flags,
        SessionAttributeFlags::PATH_REEVALUATION_REQUEST | SessionAttributeFlags::SE_STYLE_DESIRED
    );
    assert!(
        path.explicit_route()
            .unwrap()
            .hops
            .iter()
            .map(|hop| hop.loose)
            .eq([false, false, true, true])
    );
}

#[test]
fn preferable_path_exists() {
    let raw = vector(
        "1003287d ff000054 00100107 c000020b 00000029 c0000201 000c0601 c0000203 00190006 000c0b07
         c0000201 0000000d 00240c02 00000007 01000006 7f000005 47742400 447a0000 47742400 00000014
         000005dc",
    );
    let error: PathErr = typed(raw);
    let notice = ErrorSpec::new([192, 0, 2, 3], ErrorValue::PREFERABLE_PATH_EXISTS);
    assert_eq!(error.error_spec, notice);
    let built = PathErr::new(error.session, notice)
        .append(error.sender_template())
        .append(error.sender_tspec());
    assert_eq!(encoded(&built), raw);
}

#[test]
fn session_name_padded() {
    let raw = vector(
        "10016aab ff000074 00100107 c0000203 0000000a c0000201 000c0301 c0000201 00000000 00080501
         00007530 00081301 00000800 0010cf07 07061705 6c73702d 61000000 000c0b07 c0000201 00000002
         00240c02 00000007 01000006 7f000005 47f42400 447a0000 47f42400 00000014 000005dc",
    );
    let attribute = typed::<Path>(raw).session_attribute().unwrap();
    assert_eq!((attribute.name, attribute.flags.bits()), (&b"lsp-a"[..], 0x17));
}

#[test]
fn session_attribute_affinities() {
    let raw = vector(
        "10017d92 ff000080 00100107 c0000203 0000000a c0000201 000c0301 c0000201 00000000 00080501
         00007530 00081301 00000800 001ccf01 00000001 00000002 00000004 07060405 6c73702d 61000000
         000c0b07 c0000201 00000002 00240c02 00000007 01000006 7f000005 47f42400 447a0000 47f42400
         00000014 000005dc",
    );
    let attribute = typed::<Path>(raw).session_attribute().unwrap();
    assert_eq!(attribute.affinities, Some(Affinities::new(1, 2, 4)));
    assert_eq!((attribute.setup_priority.get(), attribute.holding_priority.get()), (7, 6));
    assert_eq!(attribute.name, b"lsp-a");
}

#[test]
fn rro_label_subobject() {
    let raw = vector(
        "1002ad0a ff000090 00100107 c0000203 0000000a c0000201 000c0301 c0000202 00000000 00080501
         00007530 00080801 00000012 00240902 00000007 05000006 7f000005 47f42400 447a0000 47f42400
         00000014 000005dc 000c0a07 c0000201 00000002 00081001 000003e9 00241501 0108c000 02022009
         03080101 000003e9 0108c000 02032000 03080101 00000003",
    );
    let route = typed::<Resv>(raw).flow_descriptors().next().unwrap().record_route.unwrap();
    assert!(route.hops.iter().eq([
        RecordedHop::address([192, 0, 2, 2], RecordFlags::from_bits_retain(0x09)),
        RecordedHop::label(AnyLabel::Plain(1001), LabelFlags::GLOBAL),
        RecordedHop::address([192, 0, 2, 3], RecordFlags::empty()),
        RecordedHop::label(Label::IMPLICIT_NULL, LabelFlags::GLOBAL)
    ]));
}

#[test]
fn hello_restart_and_capability() {
    let raw = vector(
        "10147b23 ff000028 000c1601 11111111 00000000 000c8301 0001d4c0 00015f90 00088601 00000006",
    );
    let hello: Hello = typed(raw);
    assert_eq!(hello.restart_cap(), Some(RestartCap::new(120_000, 90_000)));
    assert_eq!(
        hello.capability(),
        Some(Capability::RECOVERY_PATH_TRANSMIT | Capability::RECOVERY_PATH_DESIRED)
    );
}

#[test]
fn generalized_label_request() {
    let raw = vector(
        "1001947b ff000064 00100107 c0000203 0000000a c0000201 000c0301 c0000201 00000000 00080501
         00007530 00081304 01010800 000c0b07 c0000201 00000002 00240c02 00000007 01000006 7f000005
         47f42400 447a0000 47f42400 00000014 000005dc",
    );
    let request =
        GeneralizedLabelRequest::new(LspEncoding(1), SwitchingType(1), GeneralizedPid(0x0800));
    assert_eq!(typed::<Path>(raw).label_request(), Some(request.into()));
}

#[test]
fn bundle_ack_nack_srefresh() {
    let raw = vector(
        "110cefb2 ff000040 110dbda7 ff000020 000c1801 00000102 00000005 000c1802 00000102 00000006
         110fd5b5 ff000018 00101901 00000102 00000007 00000008",
    );
    let [first, second] = typed::<Bundle>(raw).messages().collect::<Vec<_>>()[..] else { panic!() };
    assert_eq!([first.checksum(), second.checksum()], [Checksum::Valid; 2]);
    assert!(typed::<Ack>(first).acks().eq([MessageIdAck::ack(258, 5), MessageIdAck::nack(258, 6)]));
    assert!(
        typed::<Srefresh>(second)
            .lists()
            .eq([MessageIdList::new(258, MessageIds::Plain(List::new(&[7, 8])))])
    );
}

#[test]
fn peak_rate_infinite() {
    let raw = vector(
        "100181f3 ff000064 00100107 c0000203 0000000a c0000201 000c0301 c0000201 00000000 00080501
         00007530 00081301 00000800 000c0b07 c0000201 00000002 00240c02 00000007 01000006 7f000005
         47f42400 447a0000 7f800000 00000014 000005dc",
    );
    let bucket = typed::<Path>(raw).sender_tspec().unwrap().token_bucket().unwrap();
    assert_eq!(
        (bucket.rate.bytes_per_second(), bucket.peak_rate),
        (125_000.0, Bandwidth::INFINITE)
    );
}

#[test]
fn lsp_attributes_tlv_length() {
    let raw = vector(
        "1001d01c ff000070 00100107 c0000203 0000000a c0000201 000c0301 c0000201 00000000 00080501
         00007530 00081301 00000800 000cc501 00010008 00400000 000c0b07 c0000201 00000002 00240c02
         00000007 01000006 7f000005 47f42400 447a0000 47f42400 00000014 000005dc",
    );
    assert!(typed::<Path>(raw).lsp_attributes().unwrap().flags().bits().eq([9]));
}

#[test]
fn patherr_prestandard_code() {
    let raw = vector(
        "10032751 ff000054 00100107 c0000203 0000000a c0000201 000c0601 c0000202 007d0001 000c0b07
         c0000201 00000002 00240c02 00000007 01000006 7f000005 47f42400 447a0000 47f42400 00000014
         000005dc",
    );
    let error = typed::<PathErr>(raw).error_spec.error;
    assert_eq!((error.code.0, error.value, error.code.name(), error.name()), (125, 1, None, None));
}
