//! What a reader reports in place of a message.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::fmt;
use std::io;

use super::record::describe_sender;
use super::{Limit, Origin, Protocol};
use crate::wire::{Describe, Described, Fields, Text, describe_kind};
use crate::{ldp, rsvp};

/// A fault that leaves no message to deliver. A [`Reader`](super::Reader) goes on after it if it can.
///
/// A fault inside a message is not one of these: that message is a [`Record`](super::Record).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct Details {
    origin: Origin,
    protocol: Option<Protocol>,
    offset: u64,
    kind: ErrorKind,
    message: Option<MessageHeader>,
}

/// What is known of an LDP message whose length is wrong, besides what its error tells.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct MessageHeader {
    pub sender: ldp::LdpId,
    pub name: Option<&'static str>,
    pub u_bit: bool,
}

const STRIP_HEADERS: &str = "if Wireshark reads it, tshark -U IP -w FILE saves its IP packets";

/// What went wrong. Its reasons are for people to read; their wording may change.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Reading the input failed.
    #[error("{message}")]
    #[non_exhaustive]
    Io {
        /// The kind of the I/O error.
        kind: io::ErrorKind,
        /// What it said.
        message: String,
    },
    /// The input is in no format that can be read.
    #[error("neither a pcap or pcapng capture nor hex text: {reason}")]
    #[non_exhaustive]
    UnknownFormat {
        /// What it is instead.
        reason: &'static str,
    },
    /// A line of text does not spell bytes.
    #[error("not a capture, and line {line} is not hex: {reason}")]
    #[non_exhaustive]
    BadHex {
        /// The line, counted from 1.
        line: u64,
        /// What is wrong with it.
        reason: &'static str,
    },
    /// Frames are skipped because their link layer is not supported. Reported once a link type.
    #[error("link type {link_type} is not supported, so its frames are skipped; {STRIP_HEADERS}")]
    UnsupportedLinkType {
        /// Its number in the capture file.
        link_type: u16,
    },
    /// The file ends inside a record.
    #[error("the file is cut short")]
    FileCutShort,
    /// The file's own structure is damaged.
    #[error("the file is corrupt: {reason}")]
    #[non_exhaustive]
    CorruptFile {
        /// What is wrong with it.
        reason: &'static str,
    },
    /// A frame holds less than its IP packet, usually because of the snap length.
    #[error("the frame is cut short by {missing} bytes; is the snap length too small?")]
    FrameCutShort {
        /// How many bytes of LDP or RSVP it lacks.
        missing: usize,
    },
    /// An IP datagram lacks a fragment.
    #[error("a fragment of the IP datagram is missing")]
    MissingFragment,
    /// A TCP stream has a hole.
    #[error("{missing} bytes of the TCP stream are missing before this frame")]
    MissingSegment {
        /// The size of the hole.
        missing: usize,
    },
    /// The first bytes captured of a TCP stream do not begin a PDU.
    #[error("the capture joins the TCP stream inside a PDU: {skipped} bytes skipped")]
    StartsInsidePdu {
        /// How many bytes were passed over.
        skipped: usize,
    },
    /// A TCP stream ends, or is given up, inside a PDU.
    #[error("the TCP stream stops inside a PDU")]
    UnfinishedPdu,
    /// The input went past one of the [`Limits`](super::Limits).
    #[error("past the limit of {value} {limit}")]
    LimitExceeded {
        /// Which one.
        limit: Limit,
        /// What it is set to.
        value: usize,
    },
    /// Hex text, or a file of bare messages, has bytes that begin nothing that can be read.
    #[error("these bytes begin neither an LDP PDU nor an RSVP message, nor a frame")]
    UnknownProtocol,
    /// A PDU's header, or the length of one of its messages, is wrong.
    #[error(transparent)]
    Ldp(ldp::Error),
    /// An RSVP message's header is wrong.
    #[error(transparent)]
    Rsvp(rsvp::Error),
}

impl From<io::Error> for ErrorKind {
    fn from(error: io::Error) -> Self {
        Self::Io { kind: error.kind(), message: error.to_string() }
    }
}

impl Error {
    pub(super) fn new(origin: Origin, kind: ErrorKind) -> Self {
        Self(Box::new(Details { origin, protocol: None, offset: 0, kind, message: None }))
    }

    pub(super) fn ldp(origin: Origin, error: ldp::Error, message: Option<MessageHeader>) -> Self {
        let mut this = Self::new(origin, ErrorKind::Ldp(error));
        this.0.message = message;
        this.within(Protocol::Ldp, error.offset())
    }

    /// Places it at `offset` in a PDU or a message of `protocol`.
    pub(super) fn within(mut self, protocol: Protocol, offset: usize) -> Self {
        (self.0.protocol, self.0.offset) = (Some(protocol), offset as u64);
        self
    }

    /// Places it at `offset` in the file.
    pub(super) fn in_file(mut self, offset: u64) -> Self {
        self.0.offset = offset;
        self
    }

    /// What went wrong.
    pub fn kind(&self) -> &ErrorKind {
        &self.0.kind
    }

    /// Where it was seen.
    pub fn origin(&self) -> &Origin {
        &self.0.origin
    }

    /// The protocol that it concerns, if that is known.
    pub fn protocol(&self) -> Option<Protocol> {
        self.0.protocol
    }

    /// The offset in the PDU or the RSVP message where it is wrong or breaks off. For a damaged
    /// file, the offset of the record in the file, after decompression. Otherwise 0.
    pub fn offset(&self) -> u64 {
        self.0.offset
    }

    /// Whether the input, or a part of it, could not be read at all, as against being damaged.
    pub fn is_unreadable(&self) -> bool {
        use ErrorKind::{BadHex, Io, UnknownFormat, UnsupportedLinkType};
        matches!(
            self.kind(),
            Io { .. }
                | UnknownFormat { .. }
                | BadHex { .. }
                | UnsupportedLinkType { .. }
                | ErrorKind::LimitExceeded { limit: Limit::CompressionWindowBytes, .. }
        )
    }
}

impl core::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self.origin() != Origin::in_input(self.origin().input) {
            write!(f, "{}: ", self.origin())?;
        }
        self.kind().fmt(f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Error {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        crate::wire::serialize(self, serializer)
    }
}

impl Describe for Error {
    fn describe(&self, out: &mut impl Fields) {
        out.optional("protocol", self.protocol());
        self.origin().describe(out);
        let ErrorKind::Ldp(error) = self.kind() else {
            out.field("error", Described(&*self.0));
            return;
        };
        if let Some((header, message_type)) = self.0.message.zip(error.message_type()) {
            describe_sender(out, header.sender);
            describe_kind(out, message_type, header.name);
            out.optional("id", error.message_id()).flag("u", header.u_bit);
            out.children("tlvs", core::iter::empty::<u8>());
        }
        out.field("error", error);
    }
}

impl Describe for Details {
    fn describe(&self, out: &mut impl Fields) {
        out.field("offset", self.offset).field("message", Text(&self.kind));
    }
}
