//! Whose turn it is in the forms of Follow Stream that have no offsets.

use super::dump::Side;
use super::plain::find;

#[derive(Debug, Default)]
pub struct Turns {
    /// Whether this is tshark's raw form, which indents the second node's lines.
    is_raw: bool,
    pub side: Option<Side>,
}

impl Turns {
    pub fn read(&mut self, line: &[u8]) {
        if let Some(form) = line.strip_prefix(b"Follow: ") {
            *self = Self { is_raw: form.trim_ascii_end().ends_with(b",raw"), side: None };
        } else if line.starts_with(b"====") {
            *self = Self::default();
        } else if self.is_raw {
            self.side = Some(if line.starts_with(b"\t") { Side::Second } else { Side::First });
        } else if find(line, b"[] = {").is_some() {
            // Wireshark's C arrays.
            let has = |name| find(line, name).is_some();
            self.side =
                has(b" peer1_").then_some(Side::Second).or(has(b" peer0_").then_some(Side::First));
        }
    }
}
