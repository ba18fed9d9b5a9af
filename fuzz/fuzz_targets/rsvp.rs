//! Any bytes as RSVP.

#![no_main]

use std::sync::LazyLock;

use mpls_wire::fuzz::{Generator, Steering};
use mpls_wire::rsvp::RawMessage;
use mpls_wire_fuzz::rsvp::{check_error, check_message};

fn check(data: &[u8]) {
    let Ok((raw, _)) = RawMessage::split(data).inspect_err(|&error| check_error(error, data.len()))
    else {
        return;
    };
    check_message(raw, data.len());
    for bundled in raw.messages() {
        match bundled {
            Ok(bundled) => check_message(bundled, data.len()),
            Err(error) => check_error(error, data.len()),
        }
    }
}

static VALID: LazyLock<Generator<mpls_wire::rsvp::Receiver>> =
    LazyLock::new(|| Steering::new(Default::default()).valid().expect("has messages"));

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    mpls_wire_fuzz::mutate(&VALID, data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    check(data);

    // With no checksum and the length made right, a change gets as far as the receive rules.
    if let (Some(&[first, kind, _, _, ttl, reserved, _, _]), Ok(length)) =
        (data.first_chunk(), u16::try_from(data.len()))
    {
        let [high, low] = length.to_be_bytes();
        check(&[&[first, kind, 0, 0, ttl, reserved, high, low], &data[8..]].concat());
    }
});
