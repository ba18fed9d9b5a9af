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
    /// The PDU whose messages are being handed out, and the offset of the next.
    pdu: Option<(Bytes, usize)>,
    started: bool,
}

impl Records {
    pub const fn new(unit: Unit, dialect: ldp::Dialect) -> Self {
        Self { unit, dialect, pdu: None, started: false }
    }

    pub fn next(&mut self) -> Option<Result<Record, Error>> {
        if let Some((pdu, offset)) = self.pdu.take() {
            return Some(self.ldp_message(pdu, offset));
        }
        if core::mem::replace(&mut self.started, true) && self.unit.bytes.is_empty() {
            return None;
        }
        // After a fault in framing, the rest of the unit stays dropped.
        let bytes = core::mem::take(&mut self.unit.bytes);
        Some(match self.unit.protocol {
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
        self.ldp_message(bytes, outline::HEADER)
    }

    fn ldp_message(&mut self, pdu: Bytes, offset: usize) -> Result<Record, Error> {
        let (origin, dialect) = (self.unit.origin, self.dialect);
        let bytes = pdu.get(offset..).unwrap_or_default();
        let (_, rest) = ldp::RawMessage::split_at_offset(bytes, offset).map_err(|error| {
            let known = error.message_type().zip(ldp::Pdu::parse(&pdu).ok());
            let header = known.map(|(message_type, pdu)| MessageHeader {
                sender: pdu.ldp_id(),
                name: ldp_name(message_type, &dialect),
                u_bit: matches!(bytes, [0x80..=0xff, ..]),
            });
            Error::ldp(origin, error, header)
        })?;
        if !rest.is_empty() {
            self.pdu = Some((pdu.clone(), pdu.len() - rest.len()));
        }
        Ok(Record { origin, bytes: pdu, content: Content::Ldp { offset, dialect } })
    }
}
