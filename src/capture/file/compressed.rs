//! gzip, zstd and lz4 behind one `Read`.
//!
//! Data that is cut short fails with `UnexpectedEof`, damaged data with `InvalidInput`, and a window
//! past the limit with `OutOfMemory`. What came before the fault is given first.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use std::io::{self, BufRead, BufReader, Chain, Cursor, ErrorKind, Read};

use flate2::read::MultiGzDecoder;
use ruzstd::decoding::errors::FrameDecoderError;
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::lz4::Lz4;

/// The bytes that told the format, and the rest of the input.
type Compressed<R> = Chain<Cursor<Vec<u8>>, R>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Compression {
    Gzip,
    /// zstd and lz4, whose files are runs of frames, and who share the frames that are skipped.
    Frames,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Magic {
    Zstd,
    Lz4,
    Skippable,
}

impl Magic {
    const fn of(start: &[u8]) -> Option<Self> {
        Some(match start {
            [0x28, 0xb5, 0x2f, 0xfd, ..] => Self::Zstd,
            [0x04, 0x22, 0x4d, 0x18, ..] => Self::Lz4,
            [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => Self::Skippable,
            _ => return None,
        })
    }
}

impl Compression {
    pub const fn of(start: &[u8]) -> Option<Self> {
        match (start, Magic::of(start)) {
            ([0x1f, 0x8b, ..], _) => Some(Self::Gzip),
            (_, Some(_)) => Some(Self::Frames),
            (_, None) => None,
        }
    }
}

pub struct Decompressor<R> {
    state: State<R>,
    window_limit: usize,
}

enum State<R> {
    Gzip(MultiGzDecoder<Compressed<R>>),
    BetweenFrames(Source<R>),
    Zstd { decoder: Box<FrameDecoder>, source: Source<R>, fault: Option<io::Error> },
    Lz4 { decoder: Box<Lz4>, source: Source<R> },
    Ended,
}

impl<R: Read> Decompressor<R> {
    pub fn new(compression: Compression, input: Compressed<R>, window_limit: usize) -> Self {
        let state = match compression {
            Compression::Gzip => State::Gzip(MultiGzDecoder::new(input)),
            Compression::Frames => {
                let (ahead, input) = (VecDeque::new(), BufReader::new(input));
                State::BetweenFrames(Source { ahead, input, fault: None })
            }
        };
        Self { state, window_limit }
    }

    fn open_frame(&self, mut source: Source<R>) -> io::Result<State<R>> {
        if source.is_at_end()? {
            return Ok(State::Ended);
        }
        // The magic number, and a skippable frame's length.
        let mut start = [0; 8];
        source.read_exact(&mut start).map_err(|_| source.blame())?;
        let [_, _, _, _, rest @ ..] = start;
        match Magic::of(&start).ok_or(ErrorKind::InvalidInput)? {
            Magic::Skippable => {
                let length = u32::from_le_bytes(rest).into();
                let skipped = io::copy(&mut source.by_ref().take(length), &mut io::sink());
                match skipped {
                    Ok(skipped) if skipped == length => Ok(State::BetweenFrames(source)),
                    _ => Err(source.blame()),
                }
            }
            Magic::Zstd => {
                source.unread(&start);
                // A decoder that is used again would take the whole window at once.
                let mut decoder = Box::new(FrameDecoder::new());
                decoder.set_max_window_size(self.window_limit as u64);
                match decoder.init(&mut source) {
                    Ok(()) => Ok(State::Zstd { decoder, source, fault: None }),
                    Err(FrameDecoderError::WindowSizeTooBig { .. }) => {
                        Err(ErrorKind::OutOfMemory.into())
                    }
                    Err(_) => Err(source.blame()),
                }
            }
            Magic::Lz4 => {
                source.unread(&start);
                let decoder = Lz4::open(&mut source, self.window_limit);
                let decoder = Box::new(decoder.map_err(|error| source.explain(error))?);
                Ok(State::Lz4 { decoder, source })
            }
        }
    }

    /// Leaves a frame that has given all its bytes, or opens the next.
    fn advance(&self, state: State<R>) -> io::Result<State<R>> {
        match state {
            State::BetweenFrames(source) => self.open_frame(source),
            State::Zstd { fault: Some(fault), .. } => Err(fault),
            State::Zstd { decoder, source, .. } => match decoder.get_checksum_from_data() {
                Some(sum) if Some(sum) != decoder.get_calculated_checksum() => {
                    Err(ErrorKind::InvalidInput.into())
                }
                _ => Ok(State::BetweenFrames(source)),
            },
            State::Lz4 { source, .. } => Ok(State::BetweenFrames(source)),
            State::Gzip(_) | State::Ended => Ok(State::Ended),
        }
    }
}

impl<R: Read> Read for Decompressor<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = match &mut self.state {
                State::Gzip(decoder) => return decoder.read(buffer),
                State::Ended => return Ok(0),
                State::BetweenFrames(_) => 0,
                State::Lz4 { decoder, source } => {
                    decoder.read(source, buffer).map_err(|error| source.explain(error))?
                }
                State::Zstd { decoder, source, fault } => {
                    while decoder.can_collect() == 0 && !decoder.is_finished() && fault.is_none() {
                        *fault = decode_block(decoder, source).err();
                    }
                    decoder.read(buffer)?
                }
            };
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let state = core::mem::replace(&mut self.state, State::Ended);
            self.state = self.advance(state)?;
        }
    }
}

fn decode_block(decoder: &mut FrameDecoder, source: &mut Source<impl Read>) -> io::Result<()> {
    /// An empty last block, and room for a checksum.
    const END_OF_FRAME: &[u8] = &[1, 0, 0, 0, 0, 0, 0];
    let one = || BlockDecodingStrategy::UptoBlocks(1);
    if decoder.decode_blocks(&mut *source, one()).is_ok() {
        return Ok(());
    }
    // The decoder holds back a whole window until its frame ends. If even this fails, the fault
    // is still reported.
    let _ = decoder.decode_blocks(END_OF_FRAME, one());
    Err(source.blame())
}

/// Compressed input that remembers why it gave out, which the decoders' errors do not tell.
struct Source<R> {
    /// Bytes that have been put back.
    ahead: VecDeque<u8>,
    input: BufReader<Compressed<R>>,
    fault: Option<io::Error>,
}

impl<R: Read> Source<R> {
    fn is_at_end(&mut self) -> io::Result<bool> {
        loop {
            match self.input.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => return result.map(|bytes| bytes.is_empty() && self.ahead.is_empty()),
            }
        }
    }

    fn unread(&mut self, bytes: &[u8]) {
        self.ahead.extend(bytes);
    }

    /// `error`, unless the input's own lies behind it.
    fn explain(&mut self, error: io::Error) -> io::Error {
        self.fault.take().unwrap_or(error)
    }

    /// Why a decoder failed: its input did, or else the data is damaged.
    fn blame(&mut self) -> io::Error {
        self.explain(ErrorKind::InvalidInput.into())
    }
}

impl<R: Read> Read for Source<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if !self.ahead.is_empty() || buffer.is_empty() {
            return self.ahead.read(buffer);
        }
        match self.is_at_end() {
            Ok(false) => return self.input.read(buffer),
            Ok(true) => self.fault = Some(ErrorKind::UnexpectedEof.into()),
            Err(error) => self.fault = Some(error),
        }
        Ok(0)
    }
}
