//! Has the codecs frame a unit into records.

use bytes::Bytes;

use super::error::MessageHeader;
use super::found::Unit;
use super::record::{Content, ldp_name};
use super::{Error, ErrorKind, Protocol, Record, outline};
use crate::{ldp, rsvp};

#[derive(Debug)]
pub(super) struct Records {
    /// Its bytes are those that are not framed yet.
    unit: Unit,
    dialect: ldp::Dialect,
    /// The PDU whose messages are being handed out.
    pdu: Bytes,
    /// Where the next of them starts.
    offset: usize,
    started: bool,
}

impl Records {
    pub const fn new(unit: Unit, dialect: ldp::Dialect) -> Self {
        Self { unit, dialect, pdu: Bytes::new(), offset: 0, started: false }
    }

    /// The first item of the next PDU or RSVP message. The rest of a PDU is `ldp_message`'s.
    pub fn next(&mut self) -> Option<Result<Record, Error>> {
        if core::mem::replace(&mut self.started, true) && self.unit.bytes.is_empty() {
            return None;
        }
        // After a fault in framing, the rest of the unit stays dropped.
        let bytes = core::mem::take(&mut self.unit.bytes);
        Some(match self.unit.protocol {
            Protocol::Ldp if self.unit.is_headless => {
                (self.pdu, self.offset) = (bytes, 0);
                self.ldp_message()
            }
            Protocol::Ldp => self.ldp_pdu(bytes),
            Protocol::Rsvp => self.rsvp_message(bytes),
        })
    }

    fn rsvp_message(&mut self, mut bytes: Bytes) -> Result<Record, Error> {
        let origin = self.unit.origin;
        let (message, _) = rsvp::RawMessage::split(&bytes).map_err(|error| {
            Error::new(origin, ErrorKind::Rsvp(error)).within(Protocol::Rsvp, error.offset())
        })?;
        self.unit.bytes = bytes.split_off(message.as_bytes().len());
        Ok(Record { origin, bytes, content: Content::Rsvp })
    }

    fn ldp_pdu(&mut self, mut bytes: Bytes) -> Result<Record, Error> {
        let split = ldp::Pdu::split(&bytes);
        let (pdu, _) = split.map_err(|error| Error::ldp(self.unit.origin, error, None))?;
        self.unit.bytes = bytes.split_off(pdu.as_bytes().len());
        (self.pdu, self.offset) = (bytes, outline::HEADER);
        self.ldp_message()
    }

    /// Whether the PDU at hand has another message.
    #[inline]
    pub fn is_in_pdu(&self) -> bool {
        self.offset < self.pdu.len()
    }

    /// That message. In line, its record is built where the caller wants it, and never moved.
    #[inline]
    pub fn ldp_message(&mut self) -> Result<Record, Error> {
        let offset = self.offset;
        let bytes = self.pdu.get(offset..).unwrap_or_default();
        let end = match ldp::RawMessage::split_at_offset(bytes, offset) {
            Ok((message, _)) => offset + message.as_bytes().len(),
            Err(error) => return Err(self.abandon_pdu(error)),
        };
        self.offset = end;
        let bytes = self.pdu.clone();
        let content = Content::Ldp { offset, end, dialect: self.dialect };
        Ok(Record { origin: self.unit.origin, bytes, content })
    }

    #[cold]
    fn abandon_pdu(&mut self, error: ldp::Error) -> Error {
        let pdu = core::mem::take(&mut self.pdu);
        let known = error.message_type().zip(ldp::Pdu::parse(&pdu).ok());
        let header = known.map(|(message_type, framed)| MessageHeader {
            sender: framed.ldp_id(),
            name: ldp_name(message_type, &self.dialect),
            u_bit: matches!(pdu.get(self.offset), Some(0x80..)),
        });
        Error::ldp(self.unit.origin, error, header)
    }
}
