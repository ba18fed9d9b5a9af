//! What a reader did not look into, or had to do without.

use alloc::vec::Vec;
use core::fmt;

use super::Origin;

/// Past this many kinds, frames are counted under [`NoteKind::OtherCauses`].
const MOST_KINDS: usize = 64;

/// A part of the input that could hold LDP or RSVP and was not read, or was read with something
/// lacking. It is no fault of the sender's. See [`Reader::notes`](super::Reader::notes).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Note {
    /// The cause.
    pub kind: NoteKind,
    /// How many frames it concerns, unless the kind says that it counts something else.
    pub count: u64,
    /// Where the first of them is.
    pub first: Origin,
}

/// Why a part of the input was not read. Its names are for people; their wording may change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NoteKind {
    /// An EtherType that the reader does not know.
    #[non_exhaustive]
    UnknownEtherType {
        /// Its number.
        ether_type: u16,
    },
    /// An IP protocol that the reader does not know.
    #[non_exhaustive]
    UnknownIpProtocol {
        /// Its number.
        protocol: u8,
    },
    /// A tunnel, or some other header, that the reader cannot see past.
    #[non_exhaustive]
    Encapsulation {
        /// What it is.
        name: &'static str,
    },
    /// LDP or RSVP seems to lie in a tunnel on a UDP port that the reader does not know.
    #[non_exhaustive]
    UnknownUdpTunnel {
        /// The destination port.
        port: u16,
    },
    /// The payload is encrypted.
    #[non_exhaustive]
    Encrypted {
        /// The protocol that encrypts it.
        by: &'static str,
    },
    /// The frame was cut before it showed its protocol or ports.
    CutBeforePorts,
    /// The IP fragment that had the ports is not in the capture. It counts datagrams.
    FirstFragmentMissing,
    /// What should be an IP or a TCP header is not one.
    BadHeader,
    /// It looks like LDP, on a port that is not [taken for LDP](super::Reader::with_port).
    #[non_exhaustive]
    LdpOnOtherPort {
        /// The port.
        port: u16,
    },
    /// A TCP segment has other bytes than an earlier one with the same sequence numbers.
    ConflictingSegment,
    /// A TCP segment lies before the point from which its stream was read.
    SegmentOutsideStream,
    /// Bytes of text, or of a file of bare messages, that begin nothing known. It counts bytes.
    SkippedBytes,
    /// LDP messages were read without a PDU header, so their sender is unknown. It counts messages.
    NoPduHeader,
    /// There were too many causes to count each on its own.
    OtherCauses,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (noun, outcome) = match self.kind {
            NoteKind::ConflictingSegment | NoteKind::SegmentOutsideStream => {
                ("TCP segment", "not read")
            }
            NoteKind::FirstFragmentMissing => ("datagram", "not looked into"),
            NoteKind::SkippedBytes => ("byte", "skipped"),
            NoteKind::NoPduHeader => ("LDP message", "read"),
            _ => ("frame", "not looked into"),
        };
        let plural = if self.count == 1 { "" } else { "s" };
        write!(f, "{} {noun}{plural} {outcome}", self.count)?;
        let from = if self.count == 1 { "" } else { "first at " };
        match (self.first.frame, self.first.line) {
            (Some(frame), _) => write!(f, " ({from}frame {frame})")?,
            (_, Some(line)) => write!(f, " ({from}line {line})")?,
            (None, None) => {}
        }
        write!(f, ": {}", self.kind)
    }
}

impl fmt::Display for NoteKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownEtherType { ether_type } => {
                write!(f, "unknown EtherType {ether_type:#06x}")
            }
            Self::UnknownIpProtocol { protocol } => write!(f, "unknown IP protocol {protocol}"),
            Self::Encapsulation { name } => write!(f, "{name} is not supported"),
            Self::UnknownUdpTunnel { port } => write!(f, "an unknown tunnel on UDP port {port}"),
            Self::Encrypted { by } => write!(f, "encrypted with {by}"),
            Self::CutBeforePorts => {
                f.write_str("cut short before the ports; capture with a larger snap length")
            }
            Self::FirstFragmentMissing => {
                f.write_str("the capture lacks the IP fragment with the ports")
            }
            Self::BadHeader => f.write_str("an IP or TCP header cannot be read"),
            Self::LdpOnOtherPort { port } => write!(f, "traffic on port {port} looks like LDP"),
            Self::ConflictingSegment => f.write_str(
                "different bytes under a sequence number already seen; the first copy counts",
            ),
            Self::SegmentOutsideStream => f.write_str(
                "a sequence number before the stream's start; \
                 if two connections share their addresses and ports, filter out one",
            ),
            Self::SkippedBytes => f.write_str("no frame, PDU or message begins there"),
            Self::NoPduHeader => f.write_str("there is no PDU header, so the sender is unknown"),
            Self::OtherCauses => f.write_str("other causes"),
        }
    }
}

/// A note for each kind, in the order in which the kinds were first met.
#[derive(Debug, Default)]
pub(super) struct Notes(Vec<Note>);

impl Notes {
    pub fn add(&mut self, mut kind: NoteKind, first: Origin, count: u64) {
        use NoteKind::{LdpOnOtherPort, UnknownEtherType, UnknownIpProtocol, UnknownUdpTunnel};
        let is_numbered = matches!(
            kind,
            UnknownEtherType { .. }
                | UnknownIpProtocol { .. }
                | UnknownUdpTunnel { .. }
                | LdpOnOtherPort { .. }
        );
        if is_numbered && self.0.len() >= MOST_KINDS && self.0.iter().all(|n| n.kind != kind) {
            kind = NoteKind::OtherCauses;
        }
        match self.0.iter_mut().find(|note| note.kind == kind) {
            Some(note) => note.count += count,
            None => self.0.push(Note { kind, count, first }),
        }
    }

    pub fn as_slice(&self) -> &[Note] {
        &self.0
    }
}
