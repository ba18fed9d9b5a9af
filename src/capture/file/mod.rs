//! Files: which format one has, and the frames in it.

mod compressed;
mod input;
mod lz4;
mod pcap;
mod pcapng;

use core::time::Duration;
use std::io::Read;

use self::compressed::Compression;
pub(super) use self::input::Input;
use self::{pcap::Pcap, pcapng::Pcapng};
use super::{ErrorKind, Limit, Limits};

/// Formats that are not read, by their first bytes.
const FOREIGN: [(&[u8], &str); 11] = [
    (b"\xfd7zX", "it is compressed with xz: decompress it first"),
    (b"\x02\x21\x4c\x18", "it is in lz4's legacy format: decompress it first"),
    (b"BZh", "it is compressed with bzip2: decompress it first"),
    (b"PK\x03\x04", "it is a zip archive: unpack it first"),
    (b"7z\xbc\xaf", "it is a 7-Zip archive: unpack it first"),
    (b"Rar!", "it is a RAR archive: unpack it first"),
    (b"snoop\0", "it is a snoop capture: convert it with editcap"),
    (b"GMBU", "it is a Network Monitor capture: convert it with editcap"),
    (b"XCP\0", "it is a Sniffer capture: convert it with editcap"),
    (b"\x89PNG", "it is a picture: paste the hex as text"),
    (b"%PDF", "it is a PDF document: paste the hex as text"),
];

/// How many bytes tell a format. The shortest message, as a line of hex, has more.
pub(super) const TELLING: usize = 16;

/// No capture tool writes a longer record, so a length above this is corrupt.
const LONGEST_RECORD: usize = 256 << 20;

/// A capture file's state between two records.
#[derive(Debug)]
pub(super) enum Capture {
    Pcap(Pcap),
    Pcapng(Pcapng),
}

/// One packet as it was captured.
pub(super) struct Frame<'a> {
    pub link_type: u16,
    pub time: Option<Duration>,
    pub bytes: &'a [u8],
    /// How many more bytes it had on the wire.
    pub cut: usize,
}

/// What a file holds next.
pub(super) enum Next<'a> {
    Frame(Frame<'a>),
    /// Something that has a frame number but no packet to read, and the fault if it is one.
    Skipped(Option<ErrorKind>),
    /// Something that has no frame number.
    Other,
    End,
}

/// What an input holds.
pub(super) enum Format {
    Capture(Capture),
    /// Text, or bare messages.
    Other,
}

impl Format {
    /// Tells the format from the content, and reads a capture's header.
    pub fn open(input: &mut Input<impl Read>, limits: &Limits) -> Result<Self, ErrorKind> {
        if let Some(compression) = Compression::of(input.fill(4)?) {
            input.decompress(compression, limits.compression_window_bytes);
        }
        let start = input.fill(4)?;
        let refuse = |reason| Err(ErrorKind::UnknownFormat { reason });
        if start.is_empty() {
            return refuse("it is empty");
        } else if Compression::of(start).is_some() {
            return refuse("it is compressed twice: decompress it first");
        } else if Pcap::begins(start) {
            return Pcap::open(input).map(Capture::Pcap).map(Self::Capture);
        } else if Pcapng::begins(input)? {
            return Ok(Self::Capture(Capture::Pcapng(Pcapng::default())));
        }
        let start = input.fill(TELLING)?;
        match FOREIGN.iter().find(|(id, _)| start.starts_with(id)) {
            Some(&(_, reason)) => refuse(reason),
            None => Ok(Self::Other),
        }
    }
}

impl Capture {
    /// Reads a record of at most `limit` bytes. Nothing can be read after an error.
    pub fn next<'a>(
        &mut self,
        input: &'a mut Input<impl Read>,
        limit: usize,
    ) -> Result<Next<'a>, ErrorKind> {
        if input.fill(1)?.is_empty() {
            return Ok(Next::End);
        }
        match self {
            Self::Pcap(pcap) => pcap.next(input, limit),
            Self::Pcapng(pcapng) => pcapng.next(input, limit),
        }
    }
}

/// The next `N` bytes, which stay in the input.
fn peek<const N: usize>(input: &mut Input<impl Read>) -> Result<[u8; N], ErrorKind> {
    input.fill(N)?.first_chunk().copied().ok_or(ErrorKind::FileCutShort)
}

fn take(input: &mut Input<impl Read>, length: usize) -> Result<&[u8], ErrorKind> {
    let whole = input.fill(length)?.len() >= length;
    if whole { Ok(input.take(length)) } else { Err(ErrorKind::FileCutShort) }
}

fn skip(input: &mut Input<impl Read>, length: usize) -> Result<(), ErrorKind> {
    if input.skip(length)? { Ok(()) } else { Err(ErrorKind::FileCutShort) }
}

const fn oversized(limit: usize) -> Next<'static> {
    Next::Skipped(Some(ErrorKind::LimitExceeded { limit: Limit::FrameBytes, value: limit }))
}

const fn corrupt(reason: &'static str) -> ErrorKind {
    ErrorKind::CorruptFile { reason }
}

/// The 32-bit field at `offset` of a header that is known to hold it.
fn word(header: &[u8], offset: usize, big_endian: bool) -> u32 {
    let bytes = header.get(offset..).and_then(<[u8]>::first_chunk).copied().unwrap_or_default();
    if big_endian { u32::from_be_bytes(bytes) } else { u32::from_le_bytes(bytes) }
}
