//! Where a message and each of its elements lie, for `decode --bytes`.

use std::collections::BTreeMap;
use std::io::{self, Write};

use mpls_wire::capture::Record;
use mpls_wire::rsvp;
use serde_json::value::RawValue;

/// The length of a TLV's header, and of an object's.
const HEADER: usize = 4;

/// A message or an element, with those in it, in the order in which they print.
#[derive(Debug, Default)]
pub struct Span<'a> {
    /// Counts in the PDU or the RSVP message, as errors' offsets do.
    offset: usize,
    bytes: &'a [u8],
    children: Vec<Self>,
}

impl<'a> Span<'a> {
    pub fn of(record: &'a Record) -> Self {
        let whole = record.as_bytes();
        match (record.ldp(), record.rsvp()) {
            (Some(message), _) => {
                let tlvs = message.tlvs().map_while(Result::ok);
                let children = tlvs.map(|tlv| Self::element(whole, tlv.offset(), tlv.value()));
                Self {
                    offset: message.offset(),
                    bytes: message.as_bytes(),
                    children: children.collect(),
                }
            }
            (_, Some(message)) => Self::of_rsvp(whole, message),
            (None, None) => Self::default(),
        }
    }

    fn of_rsvp(whole: &'a [u8], message: rsvp::RawMessage<'a>) -> Self {
        let children = if message.message_type() == rsvp::MessageType::BUNDLE {
            message.messages().flatten().map(|message| Self::of_rsvp(whole, message)).collect()
        } else {
            let objects = message.objects().flatten();
            objects.map(|object| Self::element(whole, object.offset(), object.value())).collect()
        };
        Self { offset: message.offset(), bytes: message.as_bytes(), children }
    }

    fn element(whole: &'a [u8], offset: usize, value: &[u8]) -> Self {
        let bytes = whole.get(offset..offset + HEADER + value.len()).unwrap_or_default();
        Self { offset, bytes, children: Vec::new() }
    }

    /// `tree`, which is this span's, with rows of bytes under the line of each part.
    pub fn in_tree(&self, tree: &str) -> String {
        let mut text = String::new();
        // At each depth of the tree, the parts that have yet to have their line.
        let mut levels = vec![std::slice::from_ref(self).iter()];
        for line in tree.lines() {
            text += line;
            text.push('\n');
            let indent = line.len() - line.trim_start().len();
            levels.truncate(indent / 2 + 1);
            if let Some(span) = levels.get_mut(indent / 2).and_then(Iterator::next) {
                span.rows(indent + 2, &mut text);
                levels.push(span.children.iter());
            }
        }
        text
    }

    /// Adds the bytes that are its own: a message's header, or all of an element.
    fn rows(&self, indent: usize, text: &mut String) {
        let own =
            self.children.first().map_or(self.bytes.len(), |first| first.offset - self.offset);
        for (offset, row) in (self.offset..).step_by(16).zip(self.bytes[..own].chunks(16)) {
            let words = Vec::from_iter(row.chunks(4).map(hex));
            *text += &format!("{:indent$}@{offset}: {}\n", "", words.join(" "));
        }
    }

    /// Writes `object`, which is this span's JSON, with `offset` and `hex` added to each part.
    pub fn in_json(&self, object: &str, out: &mut Vec<u8>) -> io::Result<()> {
        let keys: BTreeMap<&str, &RawValue> = serde_json::from_str(object)?;
        let list = ["tlvs", "objects", "messages"].iter().find_map(|key| keys.get(key));
        let parts: Vec<&RawValue> =
            list.map_or(Ok(Vec::new()), |list| serde_json::from_str(list.get()))?;
        // The text is copied, since parsing it would lose the order of keys and the digits of floats.
        let mut copied = 0;
        for (part, span) in parts.iter().zip(&self.children) {
            let start = part.get().as_ptr().addr() - object.as_ptr().addr();
            out.write_all(&object.as_bytes()[copied..start])?;
            span.in_json(part.get(), out)?;
            copied = start + part.get().len();
        }
        out.write_all(&object.as_bytes()[copied..object.len() - 1])?;
        write!(out, r#","offset":{},"hex":"{}"}}"#, self.offset, hex(self.bytes))
    }
}

fn hex(bytes: &[u8]) -> String {
    let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xf]);
    digits.filter_map(|digit| char::from_digit(digit.into(), 16)).collect()
}
