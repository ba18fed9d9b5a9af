//! What builders derive, and what they refuse.

use mpls_wire::ldp::fec::*;
use mpls_wire::ldp::message::*;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

fn filler(length: usize) -> CustomMessage<'static> {
    CustomMessage::new(MessageType(0x0AAA), 1).with_parameters(vec![7; length - 8].leak())
}

#[test]
fn a_push_that_does_not_fit_leaves_the_buffer_as_it_was() {
    let mapping = LabelMapping::new(9, prefix("198.51.100.0/24"), label(1001));
    let whole = hex(&format!(
        "0001 0029 c0000201 0000 0201 0004 00000001 0400 0017 00000009 {FEC} {LABEL}"
    ));
    for size in 0..=whole.len() + 4 {
        let mut buffer = vec![0xEE; size];
        let mut pdu = PduBuilder::new(buffer.as_mut_slice(), sender());
        let pushed = [pdu.push(&KeepAlive::new(1)), pdu.push(&mapping)];
        let mut expected = match pushed {
            [Ok(()), Ok(())] => whole.clone(),
            [Ok(()), Err(error)] => {
                assert_eq!(error, BuildError::BufferTooSmall { needed: 45, available: size });
                pdu_of(&KeepAlive::new(1), Dialect::new())
            }
            _ => Vec::new(),
        };
        assert_eq!(pdu.finish(), expected);
        assert_eq!(expected.len(), [45, 18, 0].into_iter().find(|&fits| size >= fits).unwrap());
        expected.resize(size, 0xEE);
        assert_eq!(buffer, expected);
    }
}

#[test]
fn a_short_prefix_at_the_end_writes_nothing_past_it() {
    let mut buffer = [0xEE; 24];
    LabelRequest::new(9, prefix("10.0.0.0/8")).encode(&mut buffer).unwrap();
    assert_eq!(buffer[..], hex("0401 000d 00000009 0100 0005 02 0001 08 0a eeeeeeeeeeeeee"));
}

#[test]
fn growing_buffers_are_appended_to() {
    let mut bytes = bytes::BytesMut::from(&b"abc"[..]);
    let mut pdu = PduBuilder::new(&mut bytes, sender());
    assert!(pdu.push(&filler(5000)).is_err());
    pdu.push(&KeepAlive::new(1)).unwrap();
    assert_eq!(pdu.finish().len(), 18);
    assert_eq!(KeepAlive::new(2).encode(&mut bytes).unwrap(), hex("0201 0004 00000002"));
    assert_eq!((&bytes[..5], bytes.len()), (&b"abc\0\x01"[..], 29));
    assert!(PduBuilder::new(&mut bytes, sender()).finish().is_empty());
}

#[test]
fn the_maximum_length_counts_the_header() {
    let mut bytes = Vec::new();
    let mut pdu = PduBuilder::new(&mut bytes, sender());
    assert_eq!(
        pdu.push(&filler(4087)),
        Err(BuildError::TooLarge { field: "the PDU's length", value: 4097, max: 4096 })
    );
    pdu.push(&filler(4086)).unwrap();
    assert!(pdu.push(&KeepAlive::new(1)).is_err());

    let mut packer = Packer::new(&mut bytes, sender()).with_max_length(MaxPduLength(300));
    assert!(packer.push(&filler(291)).is_err());
    [200, 90, 8, 283, 290].into_iter().for_each(|length| packer.push(&filler(length)).unwrap());
    assert!(packer.push(&filler(291)).is_err());
    let lengths: Vec<usize> =
        Pdu::split_all(packer.finish()).map(|pdu| pdu.unwrap().as_bytes().len()).collect();
    assert_eq!(lengths, [300, 18, 293, 300]);
}

#[test]
fn what_the_format_cannot_hold_is_an_error() {
    fn refused(tlv: impl EncodeTlvs) -> bool {
        let mut buffer = [0xEE; 64];
        let error = KeepAlive::new(1).append(tlv).encode(&mut buffer).err();
        buffer == [0xEE; 64]
            && error.is_some_and(|error| !matches!(error, BuildError::BufferTooSmall { .. }))
    }
    let big = vec![0; 65536];
    assert!(refused(Tlv::new(Unknown::new(TlvType(0x4000), &[]))));
    assert!(refused(ReturnedPdu::new(&big)));
    assert!(refused(ReturnedPdu::new(&big[..65528])));
    assert!(
        KeepAlive::new(1).append(ReturnedPdu::new(&big[..65527])).encode(&mut Vec::new()).is_ok()
    );
    assert!(refused(AtmLabel::new(AtmSignificance::VPI_ONLY, 0x1000, 0)));
    assert!(refused(AtmLabel::new(AtmSignificance(4), 0, 0)));
    assert!(refused(FrameRelayLabel::new(DlciLength::BITS_23, 1 << 23)));
    assert!(refused(AtmSessionParameters::new(
        AtmMerge::NONE,
        false,
        &[AtmLabelRange::new(0..=1, 0..=1); 16]
    )));
    assert!(refused(Status::new(StatusCode(1 << 30))));
    assert!(refused(LspId::new([192, 0, 2, 1], 1).with_action(LspAction(16))));
    assert!(refused(QueryMergeFlags::new(&[MergeFlag(4)])));
    assert!(refused(Fec::from(prefix("192.0.2.9/24"))));
    assert!(refused(Fec::from(prefix("2001:db8::1/64"))));
    assert!(refused(ExplicitRoute::new(&[ErHop::loose(prefix("0.0.0.0/0"))])));
    assert!(refused(ExplicitRoute::new(&[ErHop::WITHHELD])));
    assert!(refused(gmpls::GeneralizedLabel::WITHHELD));
    assert!(refused(PrivateTlv::new(TlvType(0x3DFF), OwnerId(1), &[])));
    assert!(refused(CrTlv::new(ServiceClass::BEST_EFFORT, &[])), "it needs its dialect");
    assert!(CustomMessage::new(MessageType(0x8000), 1).encode(&mut [0; 8]).is_err());
    assert!(
        PrivateMessage::new(MessageType(0x4000), 1, OwnerId(1), &[]).encode(&mut [0; 16]).is_err()
    );
    assert!(
        Fec::new(&[]).is_err()
            && Fec::new(&[WildcardFec::new().into(), CrLspFec::new().into()]).is_err()
    );

    let rate = Bandwidth::from_bytes_per_second;
    assert!(
        TrafficParameters::new(rate(1.0), BurstSize::ZERO, rate(2.0), BurstSize::ZERO).is_err()
    );
    assert!(TrafficParameters::new(rate(2.0), BurstSize::ZERO, rate(2.0), BurstSize::ZERO).is_ok());
    let entry = |bottom| LabelStackEntry::new(label(16), bottom, 1);
    assert!(
        QueryPayload::new(&[entry(false)], &[]).is_err()
            && QueryPayload::new(&[entry(true), entry(true)], &[]).is_err()
    );
    let mut stack = [entry(true)];
    stack[0].traffic_class = 8;
    assert!(refused(QueryPayload::new(&stack, &[]).unwrap()));
}

#[test]
fn builders_refuse_what_draft_00_forbids() {
    let dialect = Dialect::new().with_cr_ldp(CrLdp::Draft00);
    let route = |class| CrTlv::new(class, &[]);
    let plain = route(ServiceClass::BEST_EFFORT);
    assert_eq!((plain.setup_priority().get(), plain.holding_priority().get()), (2, 2));
    assert!(plain.with_priorities(Priority::ALL[5], Priority::HIGHEST).is_err());
    assert!(plain.with_priorities(Priority::HIGHEST, Priority::ALL[5]).is_err());
    assert!(
        [TrafficParameter::pdr, TrafficParameter::cdr, TrafficParameter::cbt]
            .iter()
            .all(|make| make(0).is_err())
    );
    for unknown in [Unknown::new(CrHopType(9), &[0][..]), Unknown::new(CrHopType(128), &[0, 0])] {
        assert!(CrHop::strict(unknown).encoded_len().is_err());
    }

    let [pdr, cdr, cbt] =
        [TrafficParameter::pdr(3), TrafficParameter::cdr(2), TrafficParameter::cbt(1)]
            .map(Result::unwrap);
    let builds = |class, parameters: Option<&[TrafficParameter]>| {
        let request = LabelRequest::new(1, CrLspFec::new())
            .append(parameters.map(Traffic::new))
            .append(route(class));
        request.encode_with(&mut [0; 64], dialect).is_ok()
    };
    let given: [Option<&[_]>; 5] =
        [None, Some(&[pdr]), Some(&[cdr]), Some(&[cbt]), Some(&[pdr, cdr, cbt])];
    assert_eq!(
        given.map(|given| builds(ServiceClass::BEST_EFFORT, given)),
        [true, true, false, false, false]
    );
    assert_eq!(
        given.map(|given| builds(ServiceClass::THROUGHPUT_SENSITIVE, given)),
        [false, false, true, false, true]
    );
    assert_eq!(
        given.map(|given| builds(ServiceClass::DELAY_SENSITIVE, given)),
        [false, false, true, false, true]
    );
    assert_eq!(given.map(|given| builds(ServiceClass(7), given)), [true; 5]);

    let release =
        LabelRelease::new(1, CrLspFec::new()).append(route(ServiceClass::DELAY_SENSITIVE));
    assert!(release.encode_with(&mut [0; 64], dialect).is_ok());
    assert!(release.append(Traffic::new(&[pdr])).encode_with(&mut [0; 64], dialect).is_err());
    let tlvs = [route(ServiceClass::DELAY_SENSITIVE).into()];
    assert!(
        LabelRequest::new(1, CrLspFec::new())
            .with_optional(&tlvs)
            .encode_with(&mut [0; 64], dialect)
            .is_err()
    );
}

#[test]
fn what_draft_00_forbids_still_decodes_and_is_passed_on() {
    let dialect = Dialect::new().with_cr_ldp(CrLdp::Draft00);
    let raw = message("0401", "0100 0001 04 0800 0004 0000013f");
    assert_eq!(
        raw.decode_with(dialect).unwrap().encode_with(&mut [0; 64], dialect).unwrap(),
        raw.as_bytes()
    );
    let received =
        CustomMessage::from(message("0401", "0100 0001 04 0810 0008 0812 0004 00000001"));
    assert!(
        received
            .append(CrTlv::new(ServiceClass::DELAY_SENSITIVE, &[]))
            .encode_with(&mut [0; 64], dialect)
            .is_ok()
    );
    for traffic in ["0811 0004 00000000", "0814 0004 00000001"] {
        assert!(Traffic::decode(&hex(traffic)).is_err());
    }
    assert!(CrTlv::decode(&hex("00000000 0108 c6336402 0000")).is_err());
}
