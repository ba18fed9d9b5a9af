//! Any bytes as a capture file or as hex text: the reader ends, within its limits.

#![no_main]

use mpls_wire::capture::{Limits, Reader};

const BUFFERED: usize = 64 << 10;
/// What a reader needs whatever its limits: its input buffer, a gzip window, and one PDU.
const FIXED: u64 = 1 << 20;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut limits = Limits::default();
    (limits.buffered_bytes, limits.frame_bytes) = (BUFFERED, BUFFERED);
    (limits.streams, limits.fragmented_datagrams, limits.tunnel_depth) = (4, 2, 3);

    let memory = allocation_counter::measure(|| {
        let mut items = 0;
        for item in Reader::new(data).with_limits(limits) {
            // No byte yields more than one item, but gzip can make a thousand bytes of one.
            items += 1;
            assert!(items <= 1100 * data.len() + 1);
            match item {
                Ok(record) => {
                    assert!(record.origin().frame.is_some() != record.origin().line.is_some());
                    assert!(record.ldp().is_some() != record.rsvp().is_some());
                    serde_json::to_writer(std::io::sink(), &record).expect("serializes");
                }
                Err(error) => assert!(!error.to_string().contains(char::is_control)),
            }
        }
    });
    assert!(memory.bytes_max <= FIXED + 2 * BUFFERED as u64, "{} bytes", memory.bytes_max);
});
