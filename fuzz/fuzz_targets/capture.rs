//! Any bytes as a capture file, as text or as bare messages: the reader ends, within its limits.

#![no_main]

use mpls_wire::capture::{Limits, Reader};
use ruzstd::decoding::FrameDecoder;
use ruzstd::decoding::errors::FrameDecoderError;

const BUFFERED: usize = 64 << 10;
const WINDOW: usize = 128 << 10;
/// What a reader needs whatever its limits: its input buffer, a gzip window, and one PDU.
const FIXED: u64 = 1 << 20;
/// What `Limits::compression_window_bytes` allows for zstd and lz4.
const DECOMPRESSING: u64 = 4 * WINDOW as u64 + (3 << 20);
/// No byte yields more than one item, but gzip can make a thousand bytes of one.
const MOST_EXPANSION: usize = 1100;

/// zstd can make far more, and then the time goes on reading that and not on any fault.
fn expands_too_far(data: &[u8]) -> bool {
    let mut decoder = FrameDecoder::new();
    decoder.set_max_window_size(WINDOW as u64);
    let outcome = decoder.decode_all(data, &mut vec![0; MOST_EXPANSION / 2 * data.len()]);
    matches!(outcome, Err(FrameDecoderError::TargetTooSmall))
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let has_frames = matches!(data, [0x28, 0xb5, ..] | [0x04, 0x22, ..] | [_, 0x2a, 0x4d, ..]);
    if has_frames && expands_too_far(data) {
        return;
    }
    let mut limits = Limits::default();
    (limits.buffered_bytes, limits.frame_bytes, limits.compression_window_bytes) =
        (BUFFERED, BUFFERED, WINDOW);
    (limits.streams, limits.fragmented_datagrams, limits.tunnel_depth) = (4, 2, 3);

    let memory = allocation_counter::measure(|| {
        // Read twice as one capture, each stream meets a copy of itself.
        let mut reader = Reader::new(data).join(data).with_limits(limits);
        for (index, item) in reader.by_ref().enumerate() {
            assert!(index <= 2 * (MOST_EXPANSION * data.len() + WINDOW));
            match item {
                Ok(record) => {
                    assert!(record.origin().frame.is_some() != record.origin().line.is_some());
                    assert!(record.ldp().is_some() != record.rsvp().is_some());
                    serde_json::to_writer(std::io::sink(), &record).expect("serializes");
                }
                Err(error) => assert!(!error.to_string().contains(char::is_control)),
            }
        }
        assert!(reader.notes().iter().all(|note| note.count > 0 && note.first.input < 2));
    });
    let allowed = FIXED + 2 * BUFFERED as u64 + if has_frames { DECOMPRESSING } else { 0 };
    assert!(memory.bytes_max <= allowed, "{} bytes", memory.bytes_max);
});
