//! The TCP header.

use crate::capture::origin::Stamp;

const FIN: u8 = 0x01;
const SYN: u8 = 0x02;
const RST: u8 = 0x04;
const PSH: u8 = 0x08;
const ACK: u8 = 0x10;

#[derive(Debug, Clone, Copy)]
pub struct Segment<'a> {
    pub stamp: Stamp,
    /// The sequence number of the first byte of data, which on a SYN is one past the header's.
    pub sequence: u32,
    pub acknowledgement: Option<u32>,
    pub syn: bool,
    pub fin: bool,
    pub reset: bool,
    pub push: bool,
    pub data: &'a [u8],
    /// How many more bytes of data the snap length cut off.
    pub cut: usize,
    /// How many more bytes of data were in fragments that are lost, and may be sent again.
    pub lost: usize,
}

impl<'a> Segment<'a> {
    /// Reads a segment that lacks its last `cut` bytes. Unlike etherparse, it can do without the
    /// end of the header.
    pub fn parse(bytes: &'a [u8], cut: usize, stamp: Stamp) -> Option<Self> {
        let &[_, _, _, _, s0, s1, s2, s3, a0, a1, a2, a3, offset, flags] = bytes.first_chunk()?;
        let header_length = Some(usize::from(offset >> 4) * 4).filter(|&length| length >= 20)?;
        let length = bytes.len().saturating_add(cut).checked_sub(header_length)?;
        let data = bytes.get(header_length..).unwrap_or_default();
        let has = |flag| flags & flag != 0;
        Some(Self {
            stamp,
            sequence: u32::from_be_bytes([s0, s1, s2, s3]).wrapping_add(has(SYN).into()),
            acknowledgement: has(ACK).then_some(u32::from_be_bytes([a0, a1, a2, a3])),
            syn: has(SYN),
            fin: has(FIN),
            reset: has(RST),
            push: has(PSH),
            data,
            cut: length - data.len(),
            lost: 0,
        })
    }

    /// A segment of which only the data and its place are known.
    pub const fn of_data(sequence: u32, data: &'a [u8], cut: usize, stamp: Stamp) -> Self {
        let (syn, fin, reset, push) = (false, false, false, true);
        Self { stamp, sequence, acknowledgement: None, syn, fin, reset, push, data, cut, lost: 0 }
    }

    /// Whether it may be a keep-alive probe, whose one byte is not data.
    pub const fn may_be_probe(&self) -> bool {
        !self.syn && !self.push && self.length() == 1
    }

    /// The same segment, if what it lacks was lost on the way rather than cut off.
    pub const fn unfinished(self) -> Self {
        Self { cut: 0, lost: self.cut, fin: false, ..self }
    }

    /// How many bytes of data it had on the wire.
    pub const fn length(&self) -> usize {
        self.data.len().saturating_add(self.cut).saturating_add(self.lost)
    }
}
