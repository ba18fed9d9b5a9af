//! Framing a stream in any chunking, and the owned forms.

use std::thread;

use bytes::BytesMut;
use mpls_wire::Cause;
use mpls_wire::ldp::message::{CustomMessage, KeepAlive};
use mpls_wire::ldp::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::hex;

/// The PDUs of a stream, and the status that ends it unless it ends between two.
type Outcome = (Vec<Vec<u8>>, Option<(StatusCode, bool)>);

/// A PDU of `total` bytes.
fn pdu_of(total: usize) -> Vec<u8> {
    let parameters: Vec<u8> = (0..total - 18).map(|index| (index + total) as u8).collect();
    let mut bytes = Vec::new();
    PduBuilder::new(&mut bytes, LdpId::new([192, 0, 2, 1], 0))
        .with_max_length(MaxPduLength::MAX)
        .push(&CustomMessage::new(MessageType(0x0AAA), 1).with_parameters(&parameters))
        .unwrap();
    bytes
}

/// RFC 5036's framing of a whole stream, written without the crate.
fn expected(mut stream: &[u8], max: usize) -> Outcome {
    let mut pdus = Vec::new();
    loop {
        let total = match *stream {
            [] => return (pdus, None),
            [a, b, ..] if [a, b] != [0, 1] => {
                return (pdus, Some((StatusCode::BAD_PROTOCOL_VERSION, false)));
            }
            [_, _, high, low, ..] => 4 + usize::from(u16::from_be_bytes([high, low])),
            _ => 18,
        };
        let is_allowed = (18..=max + 4).contains(&total);
        if !is_allowed || total > stream.len() {
            return (pdus, Some((StatusCode::BAD_PDU_LENGTH, is_allowed)));
        }
        pdus.push(stream.split_off(..total).unwrap().to_vec());
    }
}

fn summary(error: Error) -> (StatusCode, bool) {
    (error.status(), error.is_incomplete())
}

fn framed(chunks: &[&[u8]], max: MaxPduLength) -> Outcome {
    let (mut framer, mut pdus) = (Framer::new(), Vec::new());
    framer.set_max_length(max);
    let fed = chunks.iter().copied().try_for_each(|mut chunk| {
        while let Some(pdu) = framer.next_pdu(&mut chunk)? {
            pdus.push(pdu.as_bytes().to_vec());
        }
        assert!(chunk.is_empty());
        Ok(())
    });
    assert!(fed.is_ok() || fed == framer.finish());
    (pdus, framer.finish().err().map(summary))
}

fn split_off(chunks: &[&[u8]], max: MaxPduLength) -> Outcome {
    let (mut stream, mut pdus) = (BytesMut::new(), Vec::new());
    let fed = chunks.iter().try_for_each(|chunk| {
        stream.extend_from_slice(chunk);
        while let Some(pdu) = OwnedPdu::split_from(&mut stream, max)? {
            pdus.push(pdu.as_bytes().to_vec());
        }
        Ok(())
    });
    let unfinished = (!stream.is_empty()).then_some((StatusCode::BAD_PDU_LENGTH, true));
    (pdus, fed.err().map(summary).or(unfinished))
}

#[track_caller]
fn check(stream: &[u8], cuts: impl IntoIterator<Item = usize>, max: MaxPduLength) {
    let mut ends: Vec<usize> = cuts.into_iter().chain([0, stream.len()]).collect();
    ends.sort_unstable();
    let chunks: Vec<&[u8]> = ends.windows(2).map(|pair| &stream[pair[0]..pair[1]]).collect();
    let expected = expected(stream, max.effective().into());
    assert_eq!(framed(&chunks, max), expected, "cut at {ends:?}");
    assert_eq!(split_off(&chunks, max), expected, "cut at {ends:?}");
}

#[test]
fn every_chunking_around_a_boundary_frames_alike() {
    let stream = [pdu_of(18), pdu_of(21)].concat();
    let places = [1, 2, 3, 4, 5, 17, 18, 19, 20, 21, 22, 23, 38];
    for set in 0..1 << places.len() {
        let cuts = places.iter().enumerate().filter(|(bit, _)| set >> bit & 1 == 1);
        check(&stream, cuts.map(|(_, &place)| place), MaxPduLength::DEFAULT);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(646), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_chunking_of_any_stream_frames_alike(
        lengths in prop::collection::vec(prop_oneof![4 => 18..60_usize, 1 => 295..310_usize], 1..6),
        damage in prop::option::of((0..6_usize, 0..4_usize, any::<u8>())),
        missing in prop_oneof![Just(0), 0..19_usize],
        cuts in prop::collection::vec(any::<prop::sample::Index>(), 0..40),
        max in prop::sample::select(&[0, 255, 300]),
    ) {
        let mut pdus: Vec<_> = lengths.iter().map(|&total| pdu_of(total)).collect();
        if let Some((pdu, at, byte)) = damage {
            pdus[pdu % lengths.len()][at] = byte;
        }
        let mut stream = pdus.concat();
        stream.truncate(stream.len() - missing);
        check(&stream, cuts.iter().map(|cut| cut.index(stream.len() + 1)), MaxPduLength(max));
        check(&stream, 0..stream.len(), MaxPduLength(max));
    }
}

#[test]
fn the_maximum_is_on_the_length_field_and_is_judged_before_buffering() {
    assert_eq!(
        framed(&[&pdu_of(4100)[..9], &pdu_of(4100)[9..]], MaxPduLength(255)),
        (vec![pdu_of(4100)], None)
    );

    let mut buffer = [0xEE; 8000];
    let mut framer = Framer::with_buffer(&mut buffer);
    let error = framer.next_pdu(&mut &pdu_of(4101)[..4]).unwrap_err();
    assert!(matches!(error.cause(), Cause::Invalid { found: 4097, .. }) && error.is_fatal());
    assert_eq!(framer.next_pdu(&mut pdu_of(18).as_slice()), Err(error));
    assert_eq!(buffer, [0xEE; 8000]);
}

#[test]
fn a_framer_takes_what_its_buffer_can_hold() {
    for (room, total, fits) in [(9000, 9000, true), (8999, 9000, false), (0, 18, false)] {
        for size in [7, total] {
            let (mut framer, pdu) = (Framer::with_buffer(vec![0; room]), pdu_of(total));
            framer.set_max_length(MaxPduLength::MAX);
            let found = pdu
                .chunks(size)
                .any(|mut chunk| framer.next_pdu(&mut chunk).is_ok_and(|pdu| pdu.is_some()));
            assert_eq!(found, fits, "{total} bytes in {room}, {size} at a time");
        }
    }
}

#[test]
fn a_framer_allocates_nothing_and_lends_whole_pdus_in_place() {
    let stream = [pdu_of(30), pdu_of(40)].concat();
    let counted = allocation_counter::measure(|| {
        let (mut framer, (mut first, mut second)) = (Framer::new(), stream.split_at(50));
        assert_eq!(
            framer.next_pdu(&mut first).unwrap().unwrap().as_bytes().as_ptr(),
            stream.as_ptr()
        );
        assert_eq!(framer.next_pdu(&mut first), Ok(None));
        assert_eq!(framer.next_pdu(&mut second).unwrap().unwrap().as_bytes(), &stream[30..]);
    });
    assert_eq!(counted.count_total, 0);
}

#[test]
fn owned_messages_share_the_streams_bytes_and_cross_threads() {
    let bytes = hex(
        "0001 0023 c0000201 0005  0201 0004 00000001  0400 0009 00000002 0100 0001 63  0201 0009 00000003",
    );
    let mut stream = BytesMut::from(bytes.as_slice());
    let start = stream.as_ptr();
    let pdu = OwnedPdu::split_from(&mut stream, MaxPduLength::DEFAULT).unwrap().unwrap();
    assert_eq!(pdu.clone().into_bytes().as_ptr(), start);
    assert_eq!(pdu.as_pdu(), Pdu::parse(&bytes).unwrap());
    assert_eq!(
        (OwnedPdu::from(pdu.as_pdu()), pdu.to_string()),
        (pdu.clone(), pdu.as_pdu().to_string())
    );

    let owned: Vec<_> = pdu.messages().collect();
    let lent: Vec<_> =
        owned.iter().map(|item| item.as_ref().map(OwnedMessage::as_raw).map_err(|e| *e)).collect();
    assert_eq!(lent, pdu.as_pdu().messages().collect::<Vec<_>>());
    let [Ok(keepalive), Ok(mapping), Err(_)] = <[_; 3]>::try_from(owned).unwrap() else { panic!() };
    assert_eq!(keepalive.as_bytes().as_ptr(), start.wrapping_add(10));
    drop(pdu);
    let elsewhere = thread::spawn(move || {
        assert_eq!(keepalive.decode(), Ok(KeepAlive::new(1).into()));
        assert_eq!(keepalive.ldp_id(), LdpId::new([192, 0, 2, 1], 5));
        assert_eq!(mapping.decode().unwrap_err().offset(), 30);
        assert_eq!(mapping.encode(&mut Vec::new()).unwrap(), mapping.as_bytes());
    });
    elsewhere.join().unwrap();
    assert!(OwnedPdu::parse(bytes[1..].to_vec()).is_err());
}
