//! The `tokio_util` codec over an in-memory connection.

use bytes::BytesMut;
use futures_util::{SinkExt, StreamExt};
use mpls_wire::ldp::message::{CustomMessage, KeepAlive, PathQuery};
use mpls_wire::ldp::tlv::{HopCount, QueryFlags};
use mpls_wire::ldp::*;
use tokio_util::codec::{Decoder, Encoder, FramedRead, FramedWrite};

use crate::hex;

fn codec(max_length: u16) -> Codec {
    let mut codec = Codec::new(LdpId::new([192, 0, 2, 1], 0));
    codec.set_max_length(MaxPduLength(max_length));
    codec
}

#[tokio::test]
async fn a_batch_is_packed_and_arrives_through_a_narrow_pipe() {
    let (near, far) = tokio::io::duplex(7);
    let sender = tokio::spawn(async {
        let batch: Vec<_> = (1..=100).map(KeepAlive::new).collect();
        FramedWrite::new(near, codec(330)).send(batch.as_slice()).await.unwrap();
    });
    let pdus: Vec<OwnedPdu> = FramedRead::new(far, codec(330)).map(Result::unwrap).collect().await;
    sender.await.unwrap();

    assert_eq!(pdus.iter().map(|pdu| pdu.as_bytes().len()).collect::<Vec<_>>(), [330, 330, 170]);
    let ids =
        pdus.iter().flat_map(OwnedPdu::messages).map(|message| message.unwrap().as_raw().id().0);
    assert!(ids.eq(1..=100));
}

#[test]
fn a_batch_that_fails_writes_nothing() {
    let small = CustomMessage::new(MessageType(0x0AAA), 1);
    let mut stream = BytesMut::from(&b"earlier"[..]);
    let failed = codec(300).encode(&[small, small.with_parameters(&[0; 283])][..], &mut stream);
    assert!(matches!(failed, Err(CodecError::Build(_))));
    assert_eq!(stream, &b"earlier"[..]);
    codec(300).encode(small.with_parameters(&[0; 282]), &mut stream).unwrap();
    assert_eq!(stream.len(), 7 + 300);
}

#[test]
fn it_writes_in_its_dialect() {
    let dialect =
        Dialect::new().with_code_points(&[(CodePoint::PathQueryMessage, 0x0A01)]).unwrap();
    let (mut stream, query) =
        (BytesMut::new(), PathQuery::new(1, QueryFlags::HOPS, HopCount::new(9)));
    codec(0).with_dialect(dialect).encode(query, &mut stream).unwrap();
    let message =
        codec(0).decode(&mut stream).unwrap().unwrap().messages().next().unwrap().unwrap();
    assert_eq!(message.as_raw().message_type(), MessageType(0x0A01));
    assert_eq!(message.decode_with(dialect), Ok(query.into()));
}

#[tokio::test]
async fn a_long_pdu_and_a_cut_one_are_told_apart() {
    for (tail, is_cut) in [("0001 012d", false), ("0001 012c", true)] {
        let stream = hex(&format!("0001 000e c0000201 0000 0201 0004 00000001 {tail}"));
        let items: Vec<_> = FramedRead::new(stream.as_slice(), codec(300)).collect().await;
        let [Ok(_), Err(CodecError::Framing(error))] = &items[..] else { panic!("{items:?}") };
        assert_eq!((error.status(), error.is_incomplete()), (StatusCode::BAD_PDU_LENGTH, is_cut));
    }
}
