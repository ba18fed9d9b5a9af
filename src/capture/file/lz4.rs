//! One lz4 frame.
//!
//! lz4_flex's decoder must own its input, and takes the end of that for the end of the frame. So it
//! is given a block at a time, and a cut is seen here.

use alloc::vec::Vec;
use std::io::{self, Cursor, ErrorKind, Read};

use lz4_flex::frame::FrameDecoder;

const HAS_DICTIONARY: u8 = 0x01;
const HAS_CONTENT_CHECKSUM: u8 = 0x04;
const HAS_CONTENT_SIZE: u8 = 0x08;
const HAS_BLOCK_CHECKSUMS: u8 = 0x10;

pub struct Lz4 {
    decoder: FrameDecoder<Cursor<Vec<u8>>>,
    flags: u8,
    longest_block: usize,
    has_ended: bool,
}

impl Lz4 {
    /// Reads the frame's header, from its magic number on.
    pub fn open(source: &mut impl Read, block_limit: usize) -> io::Result<Self> {
        let mut header = [0; 7];
        source.read_exact(&mut header)?;
        let [.., flags, sizes, _] = header;
        let longest_block = 1 << (8 + 2 * ((sizes >> 4) & 7));
        if longest_block > block_limit {
            return Err(ErrorKind::OutOfMemory.into());
        }
        let decoder = FrameDecoder::new(Cursor::new(header.to_vec()));
        let mut this = Self { decoder, flags, longest_block, has_ended: false };
        this.feed(source, this.room(HAS_CONTENT_SIZE, 8) + this.room(HAS_DICTIONARY, 4))?;
        Ok(this)
    }

    /// As `Read::read`. It gives 0 at the end of the frame.
    pub fn read(&mut self, source: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.decoder.read(buffer).map_err(|_| ErrorKind::InvalidInput)?;
            if count > 0 || self.has_ended {
                return Ok(count);
            }
            let mut size = [0; 4];
            source.read_exact(&mut size)?;
            *self.decoder.get_mut() = Cursor::new(size.to_vec());
            // The high bit marks a block that is stored as it is.
            let length = (u32::from_le_bytes(size) & 0x7fff_ffff) as usize;
            if length > self.longest_block {
                return Err(ErrorKind::InvalidInput.into());
            }
            self.has_ended = size == [0; 4];
            let checksum = if self.has_ended { HAS_CONTENT_CHECKSUM } else { HAS_BLOCK_CHECKSUMS };
            self.feed(source, length + self.room(checksum, 4))?;
        }
    }

    const fn room(&self, flag: u8, length: usize) -> usize {
        if self.flags & flag == 0 { 0 } else { length }
    }

    fn feed(&mut self, source: &mut impl Read, length: usize) -> io::Result<()> {
        let bytes = self.decoder.get_mut().get_mut();
        bytes.reserve_exact(length);
        let count = source.take(length as u64).read_to_end(bytes)?;
        if count == length { Ok(()) } else { Err(ErrorKind::UnexpectedEof.into()) }
    }
}
