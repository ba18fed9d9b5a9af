//! A buffer over any `Read` that never asks for more than it needs, so that pipes stay live.

use alloc::boxed::Box;
use alloc::vec::Vec;
use std::io::{self, Cursor, Read};

use super::compressed::{Compression, Decompressor};

/// How much is asked for in one read.
const CHUNK: usize = 64 << 10;

enum Source<R> {
    Plain(R),
    Compressed(Box<Decompressor<R>>),
    Ended,
}

pub struct Input<R> {
    source: Source<R>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    position: u64,
}

impl<R> Input<R> {
    pub const fn new(read: R) -> Self {
        Self { source: Source::Plain(read), buffer: Vec::new(), start: 0, end: 0, position: 0 }
    }

    /// The bytes that have been read and not consumed.
    pub fn buffered(&self) -> &[u8] {
        self.buffer.get(self.start..self.end).unwrap_or_default()
    }

    /// Consumes up to `length` buffered bytes, and lends them.
    pub fn take(&mut self, length: usize) -> &[u8] {
        let (start, length) = (self.start, length.min(self.end - self.start));
        self.start += length;
        self.position += length as u64;
        self.buffer.get(start..self.start).unwrap_or_default()
    }

    pub const fn is_compressed(&self) -> bool {
        matches!(self.source, Source::Compressed(_))
    }

    /// How many bytes have been consumed, after decompression.
    pub const fn position(&self) -> u64 {
        self.position
    }
}

impl<R: Read> Input<R> {
    /// Reads until `length` bytes are buffered, or the input ends, and lends all that is buffered.
    pub fn fill(&mut self, length: usize) -> io::Result<&[u8]> {
        while self.end - self.start < length && !matches!(self.source, Source::Ended) {
            if self.start > 0 {
                self.buffer.copy_within(self.start..self.end, 0);
                (self.start, self.end) = (0, self.end - self.start);
            }
            // Grows with what has arrived, never with what a length field claims.
            self.buffer.resize(self.buffer.len().max(self.end + CHUNK), 0);
            let room = self.buffer.get_mut(self.end..).unwrap_or_default();
            let read = match &mut self.source {
                Source::Plain(read) => read.read(room),
                Source::Compressed(read) => read.read(room),
                Source::Ended => Ok(0),
            };
            match read {
                Ok(0) => self.source = Source::Ended,
                Ok(count) => self.end += count.min(room.len()),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(self.buffered())
    }

    /// Passes over `length` bytes without holding them. False if the input ends first.
    pub fn skip(&mut self, mut length: usize) -> io::Result<bool> {
        while length > 0 && !self.fill(1)?.is_empty() {
            length -= self.take(length).len();
        }
        Ok(length == 0)
    }

    /// From here on, decompresses the input, including what is buffered.
    pub fn decompress(&mut self, compression: Compression, window_limit: usize) {
        if let Source::Plain(read) = core::mem::replace(&mut self.source, Source::Ended) {
            let compressed = Cursor::new(self.buffered().to_vec()).chain(read);
            let decompressor = Decompressor::new(compression, compressed, window_limit);
            self.source = Source::Compressed(Box::new(decompressor));
            (self.start, self.end) = (0, 0);
        }
    }
}
