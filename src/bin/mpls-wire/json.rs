//! Messages as lines of JSON.

use std::{io, ptr};

use mpls_wire::capture::{Error, Record};
use mpls_wire::ldp::{Dialect, Dissection};
use serde::Serialize;

use crate::serializer::Plain;

/// Prints each record as it serializes.
///
/// An LDP record is the keys of its PDU and then those of its message. The former cost over a third
/// of a short message's time, so their text is kept for the messages that share them.
pub struct JsonLines {
    dialect: Dialect,
    serializer: Plain,
    /// The first record of the latest PDU. While it is held, no other PDU has that one's address.
    first: Option<Record>,
    /// The start of that PDU's lines, before the message's keys. Empty until it has a second.
    start: Vec<u8>,
}

impl JsonLines {
    pub const fn new(dialect: Dialect) -> Self {
        Self { dialect, serializer: Plain::new(), first: None, start: Vec::new() }
    }

    pub fn record(&mut self, out: &mut Vec<u8>, record: &Record) -> io::Result<()> {
        let Some(message) = record.ldp() else { return self.line(out, record) };
        if !self.first.as_ref().is_some_and(|first| ptr::eq(first.as_bytes(), record.as_bytes())) {
            self.first = Some(record.clone());
            self.start.clear();
            return self.line(out, record);
        }
        let message = message.dissect_with(self.dialect);
        if self.start.is_empty() {
            self.find_start(record, &message)?;
        }
        out.extend_from_slice(&self.start);
        let brace = out.len();
        self.line(out, &message)?;
        out[brace] = b',';
        Ok(())
    }

    pub fn error(&mut self, out: &mut Vec<u8>, error: &Error) -> io::Result<()> {
        self.line(out, error)
    }

    fn find_start(&mut self, record: &Record, message: &Dissection<'_>) -> io::Result<()> {
        self.serializer.append(&mut self.start, record)?;
        let record_len = self.start.len();
        self.serializer.append(&mut self.start, message)?;
        let message_len = self.start.len() - record_len;
        self.start.truncate(record_len - message_len);
        Ok(())
    }

    fn line(&mut self, out: &mut Vec<u8>, value: &impl Serialize) -> io::Result<()> {
        self.serializer.append(out, value)?;
        out.push(b'\n');
        Ok(())
    }
}
