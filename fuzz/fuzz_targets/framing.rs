//! A stream in any chunking gives the PDUs of the whole.

#![no_main]

use bytes::BytesMut;
use mpls_wire::ldp::{Error, Framer, MaxPduLength, OwnedPdu, Pdu, Receiver, StatusCode};

/// The PDUs of a stream, and the status that ended it early.
type Framed = (Vec<Vec<u8>>, Option<StatusCode>);

fn fault(error: Error) -> Option<StatusCode> {
    (!error.is_incomplete()).then_some(error.status())
}

fn whole(mut stream: &[u8], max: MaxPduLength) -> Framed {
    let mut pdus = Vec::new();
    loop {
        if let [0, 1, high, low, ..] = *stream
            && u16::from_be_bytes([high, low]) > max.effective()
        {
            return (pdus, Some(StatusCode::BAD_PDU_LENGTH));
        }
        match Pdu::split(stream) {
            Ok((pdu, rest)) => {
                assert_eq!(Receiver::new().check_pdu(pdu, pdu.ldp_id(), max), Ok(()));
                pdus.push(pdu.as_bytes().to_vec());
                stream = rest;
            }
            Err(error) => return (pdus, fault(error)),
        }
    }
}

fn borrowed(chunks: &[&[u8]], max: MaxPduLength) -> Framed {
    let (mut framer, mut pdus) =
        (Framer::with_buffer(vec![0; usize::from(max.effective()) + 4]), Vec::new());
    framer.set_max_length(max);
    for mut chunk in chunks.iter().copied() {
        loop {
            match framer.next_pdu(&mut chunk) {
                Ok(Some(pdu)) => pdus.push(pdu.as_bytes().to_vec()),
                Ok(None) => break,
                Err(error) => return (pdus, Some(error.status())),
            }
        }
        assert!(chunk.is_empty());
    }
    (pdus, None)
}

fn owned(chunks: &[&[u8]], max: MaxPduLength) -> Framed {
    let (mut buffer, mut pdus) = (BytesMut::new(), Vec::new());
    for chunk in chunks {
        buffer.extend_from_slice(chunk);
        loop {
            match OwnedPdu::split_from(&mut buffer, max) {
                Ok(Some(pdu)) => pdus.push(pdu.as_bytes().to_vec()),
                Ok(None) => break,
                Err(error) => return (pdus, Some(error.status())),
            }
        }
    }
    (pdus, None)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    // The stream's last bytes also choose the maximum length and the sizes of its chunks.
    let Some(&[high, low, ref sizes @ ..]) = data.last_chunk::<8>() else { return };
    let max = MaxPduLength(u16::from_be_bytes([high & 0x0F, low]));
    let (mut sizes, mut rest) =
        (sizes.iter().map(|&size| usize::from(size)).chain([1]).cycle(), data);
    let mut chunks = Vec::new();
    while let Some(size) = sizes.next().filter(|_| !rest.is_empty()) {
        chunks.extend(rest.split_off(..size.min(rest.len())));
    }

    let expected = whole(data, max);
    assert_eq!(borrowed(&chunks, max), expected);
    assert_eq!(owned(&chunks, max), expected);
});
