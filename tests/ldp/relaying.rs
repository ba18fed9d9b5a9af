//! Passing a message on.

use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

fn mapping(tlvs: &str) -> RawMessage<'static> {
    message("0400", &format!("{FEC} {tlvs}"))
}

#[test]
fn unknown_tlvs_travel_only_with_u_and_f() {
    let received =
        mapping(&format!("8aaa 0001 01 caab 0001 02 {LABEL} 4aac 0000 0aad 0000 8103 0001 07"));
    let relay = Receiver::new().relay(received);
    assert_eq!(encoded(&relay), mapping(&format!("caab 0001 02 {LABEL} 8103 0001 07")).as_bytes());
    let relay = Receiver::new()
        .with_tlvs(Support::decoded().without(&[TlvType::HOP_COUNT]))
        .relay(received);
    assert_eq!(encoded(&relay), mapping(&format!("caab 0001 02 {LABEL}")).as_bytes());
}

#[test]
fn tlvs_are_replaced_removed_and_appended() {
    let relay = Receiver::new()
        .relay(mapping("0201 0004 00010021 0103 0001 07 c844 0000 0822 0004 00000001 c844 0000"))
        .append(ExtendedStatus::new(1))
        .replace(HopCount::new(1))
        .replace(HopCount::new(8))
        .replace(GenericLabel::new(label(1001)))
        .replace(RoutePinning::new(true))
        .remove(TlvType::LINK_FEEDBACK)
        .append(Some(ExtendedStatus::new(2)))
        .append(None::<HopCount>);
    let expected = mapping(&format!(
        "{LABEL} 0103 0001 08 0822 0004 00000001 0301 0004 00000001 0301 0004 00000002"
    ));
    assert_eq!(encoded(&relay), expected.as_bytes());
    assert_eq!(RawMessage::parse(&encoded(&relay.with_id(10))).unwrap().id(), MessageId(10));
}

#[test]
fn a_private_message_keeps_its_owner_and_a_broken_one_is_refused() {
    let relay = Receiver::new().relay(message("be01", "0000000c 8aaa 0000 0103 0001 07"));
    assert_eq!(encoded(&relay), message("be01", "0000000c 0103 0001 07").as_bytes());
    assert!(Receiver::new().relay(mapping("0103 0002 07")).encode(&mut [0; 64]).is_err());
}

#[test]
fn raw_elements_are_copied_as_they_came() {
    let raw = message("8400", "8aaa 0001 01 0103 0000");
    assert_eq!(encoded(&raw), raw.as_bytes());
    let tlvs: Vec<RawTlv> = raw.tlvs().flatten().collect();
    assert_eq!(tlvs.encode_tlvs(&mut [0; 16]).unwrap(), raw.parameters());
    let decoded = mapping(&format!("{LABEL} 8aaa 0001 01")).decode().unwrap();
    assert_eq!(decoded.optional().encode_tlvs(&mut [0; 16]).unwrap(), hex("8aaa 0001 01"));
}

#[test]
fn a_last_sub_tlv_without_padding_is_kept_and_padded_once_it_is_not_last() {
    let bytes = hex("8001 0001 61");
    let feedback = LinkFeedback::decode(&bytes).unwrap();
    assert_eq!(feedback.encode(&mut [0; 16]).unwrap(), bytes);
    assert_eq!((feedback.report(), feedback.unreserved()), (None, None));
    let twice = [feedback.sub_tlvs.iter().next().unwrap(); 2];
    assert_eq!(
        LinkFeedback::new(&twice).encode(&mut [0xFF; 16]).unwrap(),
        hex("8001 0001 61000000 8001 0001 61")
    );
}

#[test]
fn a_tlv_is_edited_in_its_place() {
    let relay = |tlvs| {
        Receiver::new()
            .relay(mapping(tlvs))
            .edit(|hops: HopCount| hops.count.checked_add(1).map(HopCount::new))
    };
    let edited = relay("0103 0001 07 0200 0004 00000011 0103 0001 ff").replace(label(1001));
    assert_eq!(encoded(&&edited), mapping(&format!("0103 0001 08 {LABEL}")).as_bytes());
    assert!(relay("0103 0000").encode(&mut [0; 64]).is_err());
    assert_eq!(LabelRequestId::from(6), LabelRequestId::new(MessageId(6)));
}

#[test]
fn a_relay_can_be_debugged_though_it_holds_a_closure() {
    let relay = Receiver::new().relay(mapping("")).edit(|count: HopCount| count);
    assert!(format!("{relay:?}").ends_with("edits: ((), Edit(..)) }"), "{relay:?}");
}
