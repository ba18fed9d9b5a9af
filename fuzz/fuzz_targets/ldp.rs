//! Any bytes as LDP, in any dialect.

#![no_main]

use std::sync::LazyLock;

use arbitrary::Unstructured;
use mpls_wire::Unknown;
use mpls_wire::fuzz::{Generator, Steering};
use mpls_wire::ldp::message::CustomMessage;
use mpls_wire::ldp::{Dialect, EncodeMessage, MessageType, Pdu, RawMessage, Tlv, TlvType};
use mpls_wire_fuzz::ldp::{check_error, check_message};

static VALID: LazyLock<Generator<mpls_wire::ldp::Receiver>> =
    LazyLock::new(|| Steering::new(Default::default()).valid().expect("has messages"));

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    mpls_wire_fuzz::mutate(&VALID, data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    // Any LDP identifier is valid, so those bytes are free to choose the dialect.
    let identifier = data.get(4..10).unwrap_or_default();
    let dialect: Dialect = Unstructured::new(identifier).arbitrary().expect("never fails");

    for pdu in Pdu::split_all(data) {
        let Ok(pdu) = pdu.inspect_err(|&error| check_error(error, data.len())) else { break };
        for raw in pdu.messages() {
            match raw {
                Ok(raw) => check_message(raw, dialect, pdu.as_bytes().len()),
                Err(error) => check_error(error, pdu.as_bytes().len()),
            }
        }
    }

    // With the outer lengths made right, a change inside a value need not also mend them.
    let Some((&[.., m0, m1, _, _, _, _, _, _, t0, t1, _, _], value)) =
        data.split_first_chunk::<22>()
    else {
        return;
    };
    let message = CustomMessage::new(MessageType(u16::from_be_bytes([m0 & 0x7F, m1])), 1);
    let tlv = Tlv::new(Unknown::new(TlvType(u16::from_be_bytes([t0 & 0x3F, t1])), value));
    let (mut whole, mut single) = (Vec::new(), Vec::new());
    let built = [
        message.with_parameters(&data[18..]).encode(&mut whole),
        message.append(tlv).encode(&mut single),
    ];
    for bytes in built.into_iter().flatten() {
        check_message(RawMessage::parse(bytes).expect("frames"), dialect, bytes.len());
    }
});
