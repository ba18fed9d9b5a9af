//! What the builders derive, and what they refuse.

use core::net::Ipv6Addr;

use mpls_wire::diffserv::{ExpMapping, PhbId};
use mpls_wire::gmpls::GeneralizedLabel;
use mpls_wire::rsvp::route::*;
use mpls_wire::{
    Bandwidth, BuildError, Decode, DlciLength, Encode, Priority, Unknown, ValueError, Writer,
};

use crate::*;

fn ack() -> Ack<'static> {
    Ack::new(MessageIdAck::ack(1, 2))
}

#[test]
fn objects_go_where_the_rfcs_fix_them() {
    let bare: Resv = typed(resv(&[SE]));
    let flows: Resv = typed(resv(&[SE, FLOWSPEC, FILTER, LABEL]));
    let extras: [Object; 4] = [
        ResvConfirm::new([192, 0, 2, 9]).into(),
        MessageId::new(1, 2).into(),
        MessageIdAck::ack(1, 2).into(),
        Integrity::new([0; 6], 1, &[]).into(),
    ];
    let expected = [4, 24, 23, 1, 3, 5, 15, 8, 9, 10, 16];
    assert_eq!(classes(encoded(&flows.append(extras))), expected);
    assert_eq!(classes(encoded(&bare.with_optional(&extras).append(flows.optional))), expected);
    assert_eq!(
        classes(encoded(&CustomMessage::new(MessageType::RESV).append(extras))),
        [15, 23, 24, 4]
    );

    let route = RecordRoute::new(&[]);
    assert_eq!(
        classes(encoded(&typed::<Path>(path(&[])).append(route).append(ClassType::new(1)))),
        [1, 3, 5, 21, 66]
    );
}

#[test]
fn what_the_format_cannot_hold_is_refused() {
    let (ipv4, ipv6, long) = ([192, 0, 2, 1], Ipv6Addr::LOCALHOST, [b'a'; 256]);
    let ranged =
        |range: LabelRange| LabelRequest::from(MplsLabelRequest::new(L3Pid::IPV4, Some(range)));
    let mut legacy = FastReroute::new(Priority::LOWEST, Priority::LOWEST, 1, Bandwidth::ZERO);
    (legacy.is_legacy, legacy.affinities.include_all) = (true, 1);
    let hops = [
        ErHop::strict(Unknown::new(ErHopType(128), &[0; 2])),
        ErHop::strict(Unknown::new(ErHopType(64), &[0; 3])),
        ErHop::strict(Unknown::new(ErHopType(64), &[0; 254])),
    ];
    let (mappings, odd_flags) =
        ([ExpMapping::new(0, PhbId(0)); 9], [AttributeFlags::new(&[1]).into()]);
    let no_flags = [RecordedHop::new(Recorded::Attributes(AttributeFlags::new(&[])))];
    assert!(DiffServ::e_lsp(&mappings).is_err() && DiffServ::e_lsp(&mappings[..8]).is_ok());
    let objects: [Object; 20] = [
        Session::from(LspTunnel::new(ipv4, 1, ipv6)).into(),
        SenderTemplate::from(P2mpSender::new(ipv6, 1, ipv4, 1)).into(),
        FilterSpec::from(FlowLabelSender::new(ipv6, 1 << 24)).into(),
        SessionAttribute::new(Priority::LOWEST, Priority::LOWEST, &long).into(),
        UserErrorSpec::new(1, 1, &long).into(),
        MessageId::new(1 << 24, 1).into(),
        Style::new(ReservationStyle(32)).into(),
        ClassType::new(8).into(),
        ranged(AtmLabelRange::new(false, 0..=0x1000, 0..=1).into()).into(),
        ranged(FrameRelayLabelRange::new(DlciLength::BITS_10, 0..=1 << 23).into()).into(),
        ranged(FrameRelayLabelRange::new(DlciLength(4), 0..=1).into()).into(),
        AnyLabel::from(GeneralizedLabel::WITHHELD).into(),
        PolicyData::new(&[0; 3]).into(),
        PolicyData::new(&[0; 65_532]).into(),
        legacy.into(),
        ExplicitRoute::new(&hops[..1]).into(),
        ExplicitRoute::new(&hops[1..2]).into(),
        ExplicitRoute::new(&hops[2..]).into(),
        LspAttributes::new(&odd_flags).into(),
        RecordRoute::new(&no_flags).into(),
    ];
    let mut buffer = vec![7];
    for object in objects {
        assert!(object.encode_objects(&mut buffer).is_err(), "{object}");
    }
    assert!(ack().append(PolicyData::new(&[0; 65_512])).encode(&mut buffer).is_err());
    assert!(ack().with_flags(MessageFlags::from_bits_retain(0x10)).encode(&mut buffer).is_err());
    assert!(
        bundle(&[path(&[])])
            .decode()
            .unwrap()
            .append(ClassType::new(1))
            .encode(&mut buffer)
            .is_err()
    );
    assert_eq!(buffer, [7]);
    assert_eq!(encoded(&ack().append(PolicyData::new(&[0; 65_508]))).as_bytes().len(), 65_532);
}

#[test]
fn a_failed_push_leaves_a_whole_bundle() {
    let mut buffer = vec![7];
    let mut builder = BundleBuilder::new(&mut buffer)
        .with_max_length(48)
        .with_send_ttl(9)
        .with_flags(MessageFlags::empty());
    builder.push(&ack()).unwrap();
    assert!(matches!(builder.push(&bundle(&[path(&[])])), Err(BuildError::Forbidden { .. })));
    assert!(matches!(builder.push(&message(99, &["01"])), Err(BuildError::Forbidden { .. })));
    builder.push(&ack()).unwrap();
    assert!(matches!(builder.push(&ack()), Err(BuildError::TooLarge { value: 68, max: 48, .. })));
    let raw = RawMessage::parse(builder.finish()).unwrap();
    assert_eq!((raw.checksum(), raw.send_ttl(), raw.flags().bits()), (Checksum::Valid, 9, 0));
    assert!(raw.messages().map(|raw| typed::<Ack>(raw.unwrap())).eq([ack(); 2]));
    assert_eq!(buffer[0], 7);

    let mut small = [7; 27];
    let mut builder = BundleBuilder::new(&mut small);
    assert_eq!(builder.push(&ack()), Err(BuildError::BufferTooSmall { needed: 28, available: 27 }));
    assert!(builder.finish().is_empty());
    assert_eq!(small, [7; 27]);
}

/// A private object, which starts with its owner's enterprise number.
#[derive(Debug, PartialEq)]
struct Colour(u32);

const ENTERPRISE: [u8; 4] = 32_473_u32.to_be_bytes();

impl Encode for Colour {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((ENTERPRISE, self.0))
    }
}

impl Decode<'_> for Colour {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let cause = mpls_wire::Cause::Length { expected: 8, found: value.len() };
        let colour = value[4..].try_into().map_err(|_| ValueError::new(&value[4..], cause))?;
        Ok(Self(u32::from_be_bytes(colour)))
    }
}

impl ObjectElement for Colour {
    const CLASS: ObjectClass = ObjectClass(252);
    const C_TYPES: &'static [u8] = &[3];

    fn recognizes(c_type: u8, value: &[u8]) -> bool {
        c_type == 3 && value.starts_with(&ENTERPRISE)
    }
}

#[test]
fn a_vendors_object_plugs_in() {
    let raw = encoded(&typed::<Path>(path(&["000c fc03 00000009 00000001"])).append(Colour(5)));
    assert!(raw.body().ends_with(&hex("000c fc03 00007ed9 00000005")));
    let relayed = encoded(&Receiver::new().relay(raw).edit(|colour: Colour| Colour(colour.0 + 1)));
    assert!(
        relayed
            .objects()
            .filter_map(|object| object.unwrap().decode_as::<Colour>().unwrap())
            .eq([Colour(6)])
    );

    let long = path(&["0010 fc03 00007ed9 00000005 00000000"]).objects().last().unwrap().unwrap();
    assert_eq!(long.decode_as::<Colour>().unwrap_err().offset(), PATH_END + 8);
}
