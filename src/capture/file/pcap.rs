//! The pcap format.

use core::time::Duration;
use std::io::Read;

use pcap_parser::{PcapHeader, parse_pcap_frame, parse_pcap_frame_be, parse_pcap_frame_modified};

use super::{Frame, Input, LONGEST_RECORD, Next, corrupt, oversized, peek, skip, take, word};
use crate::capture::ErrorKind;

#[derive(Debug)]
pub struct Pcap(PcapHeader);

impl Pcap {
    pub fn begins(start: &[u8]) -> bool {
        matches!(word(start, 0, true), 0xa1b2_c3d4 | 0xa1b2_3c4d)
            || matches!(word(start, 0, false), 0xa1b2_c3d4 | 0xa1b2_3c4d | 0xa1b2_cd34)
    }

    pub fn open(input: &mut Input<impl Read>) -> Result<Self, ErrorKind> {
        let header = pcap_parser::parse_pcap_header(take(input, 24)?);
        header.map(|(_, header)| Self(header)).map_err(|_| corrupt("its header is not pcap's"))
    }

    pub fn next<'a>(
        &mut self,
        input: &'a mut Input<impl Read>,
        limit: usize,
    ) -> Result<Next<'a>, ErrorKind> {
        let header = peek::<16>(input)?;
        if Self::begins(&header) && matches!(word(&header, 4, true), 0x0002_0004 | 0x0200_0400) {
            // Files joined with `cat`. The magic number alone could be a time.
            *self = Self::open(input)?;
            return Ok(Next::Other);
        }
        let big_endian = self.0.is_bigendian();
        let captured = word(&header, 8, big_endian) as usize;
        let original = word(&header, 12, big_endian) as usize;
        let (header_length, parse): (usize, fn(&'a [u8]) -> _) = match big_endian {
            true => (16, parse_pcap_frame_be),
            false if self.0.is_modified_format() => (24, parse_pcap_frame_modified),
            false => (16, parse_pcap_frame),
        };
        let length = captured.saturating_add(header_length);
        if length > limit {
            if captured > original.min(LONGEST_RECORD) {
                return Err(corrupt("a record has an impossible length"));
            }
            return skip(input, length).map(|()| oversized(limit));
        }
        let (_, record) = parse(take(input, length)?).map_err(|_| corrupt("a record is short"))?;
        let nanos_a_tick = if self.0.is_nanosecond_precision() { 1 } else { 1000 };
        let fraction = Duration::from_nanos(u64::from(record.ts_usec) * nanos_a_tick);
        // The upper half of the field tells of frame check sequences.
        let [.., high, low] = self.0.network.0.to_be_bytes();
        Ok(Next::Frame(Frame {
            link_type: u16::from_be_bytes([high, low]),
            time: Some(Duration::from_secs(record.ts_sec.into()) + fraction),
            bytes: record.data,
            cut: original.saturating_sub(captured),
        }))
    }
}
