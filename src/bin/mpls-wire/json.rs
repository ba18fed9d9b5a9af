//! Messages as lines of JSON.

use std::io::{self, Write};

use mpls_wire::capture::{Error, Origin, Record};
use mpls_wire::ldp::{Dialect, LdpId};

/// Prints each record as it serializes.
///
/// An LDP record is the keys of its PDU and then those of its message. The former cost over a third
/// of a short message's time, so their text is kept for the messages that share them.
pub struct JsonLines {
    dialect: Dialect,
    pdu: Option<(Origin, LdpId)>,
    /// The start of that PDU's lines, up to the comma before the message's keys.
    start: Vec<u8>,
}

impl JsonLines {
    pub const fn new(dialect: Dialect) -> Self {
        Self { dialect, pdu: None, start: Vec::new() }
    }

    pub fn record(&mut self, out: &mut Vec<u8>, record: &Record) -> io::Result<()> {
        let Some((pdu, message)) = record.ldp_pdu().zip(record.ldp()) else {
            return line(out, record);
        };
        if pdu.messages().nth(1).is_none() {
            return line(out, record);
        }
        let message = message.dissect_with(self.dialect);
        let pdu = Some((*record.origin(), pdu.ldp_id()));
        if self.pdu != pdu {
            (self.pdu, self.start) = (pdu, serde_json::to_vec(record)?);
            self.start.truncate(self.start.len() - serde_json::to_vec(&message)?.len());
        }
        out.extend_from_slice(&self.start);
        let brace = out.len();
        line(out, &message)?;
        out[brace] = b',';
        Ok(())
    }

    pub fn error(&self, out: &mut Vec<u8>, error: &Error) -> io::Result<()> {
        line(out, error)
    }
}

fn line(out: &mut Vec<u8>, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    out.write_all(b"\n")
}
