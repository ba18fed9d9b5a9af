//! Messages as lines of JSON.

use std::{io, ptr};

use mpls_wire::capture::{Error, Record};
use mpls_wire::ldp::{Dialect, Dissection};
use serde::Serialize;

use crate::decode::Printer;
use crate::input::Source;
use crate::serializer::Plain;
use crate::spans::Span;

/// Prints each record as it serializes, after the name of its file.
///
/// An LDP record is the keys of its PDU and then those of its message. The former cost over a third
/// of a short message's time, so their text is kept for the messages that share them.
pub struct JsonLines {
    dialect: Dialect,
    has_bytes: bool,
    serializer: Plain,
    /// The start of every line: a brace, and the key `file`.
    file: Vec<u8>,
    /// The first record of the latest PDU. While it is held, no other PDU has that one's address.
    first: Option<Record>,
    /// The start of that PDU's lines, before the message's keys. Empty until it has a second.
    start: Vec<u8>,
}

impl Printer for JsonLines {
    fn begin_file(&mut self, _: &mut Vec<u8>, source: Source<'_>) -> io::Result<()> {
        self.file = br#"{"file":"#.to_vec();
        Ok(serde_json::to_writer(&mut self.file, &source.json_name())?)
    }

    fn record(&mut self, out: &mut Vec<u8>, record: &Record, _: bool) -> io::Result<()> {
        if self.has_bytes {
            return self.with_bytes(out, record);
        }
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
        line(&mut self.serializer, &self.start, out, &message)
    }

    fn error(&mut self, out: &mut Vec<u8>, error: &Error) -> io::Result<()> {
        self.line(out, error)
    }
}

impl JsonLines {
    pub fn new(dialect: Dialect, has_bytes: bool) -> Self {
        let (file, start) = (Vec::new(), Vec::new());
        Self { dialect, has_bytes, serializer: Plain::new(), file, first: None, start }
    }

    #[cold]
    fn with_bytes(&mut self, out: &mut Vec<u8>, record: &Record) -> io::Result<()> {
        let mut text = Vec::new();
        self.line(&mut text, record)?;
        Span::of(record).in_json(String::from_utf8_lossy(&text).trim_end(), out)?;
        out.push(b'\n');
        Ok(())
    }

    fn find_start(&mut self, record: &Record, message: &Dissection<'_>) -> io::Result<()> {
        line(&mut self.serializer, &self.file, &mut self.start, record)?;
        let record_len = self.start.len();
        line(&mut self.serializer, &[], &mut self.start, message)?;
        let message_len = self.start.len() - record_len;
        self.start.truncate(record_len - message_len);
        Ok(())
    }

    fn line(&mut self, out: &mut Vec<u8>, value: &impl Serialize) -> io::Result<()> {
        line(&mut self.serializer, &self.file, out, value)
    }
}

/// Writes the object that begins with `start` and goes on with the keys of `value`.
fn line(
    serializer: &mut Plain,
    start: &[u8],
    out: &mut Vec<u8>,
    value: &impl Serialize,
) -> io::Result<()> {
    out.extend_from_slice(start);
    let brace = out.len();
    serializer.append(out, value)?;
    out[brace] = b',';
    out.push(b'\n');
    Ok(())
}
