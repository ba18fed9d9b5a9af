//! Whether bytes have the outline of a PDU: lengths that nest exactly. It tells where PDUs begin
//! when their boundaries are in doubt; what they mean is the codec's to say.

use super::Protocol;

/// An LDP identifier, as it stands in a PDU's header.
pub(super) type Sender = [u8; 6];

/// The length of a PDU's header.
pub(super) const HEADER: usize = 10;
/// A message's type, length and ID.
const MESSAGE_HEADER: usize = 8;
/// From here on, types are vendor-private or experimental, and their content is their own.
const PRIVATE_TYPES: u16 = 0x3e00;

/// The type of the RSVP message that holds others.
pub(super) const BUNDLE: u8 = 12;

/// What stands where a PDU's header would.
#[derive(Debug, Clone, Copy)]
pub(super) struct Header {
    pub version: u16,
    /// Of the whole PDU.
    pub length: usize,
    pub sender: Sender,
}

impl Header {
    pub fn read(bytes: &[u8]) -> Option<Self> {
        let &[v0, v1, l0, l1, ref sender @ ..] = bytes.first_chunk::<HEADER>()?;
        let length = 4 + usize::from(u16::from_be_bytes([l0, l1]));
        Some(Self { version: u16::from_be_bytes([v0, v1]), length, sender: *sender })
    }

    pub const fn is_plausible(&self) -> bool {
        self.version == 1 && self.length >= HEADER + MESSAGE_HEADER
    }

    /// Whether the LSR ID is in 0.0.0.0/8, as it is when a small length stands in its place.
    pub const fn has_odd_sender(&self) -> bool {
        matches!(self.sender, [0, ..])
    }

    /// Whether `bytes`, as far as they go, could begin another PDU of this sender.
    pub fn could_precede(&self, bytes: &[u8]) -> bool {
        bytes.iter().zip([0, 1]).all(|(&byte, version)| byte == version)
            && bytes.iter().skip(4).zip(self.sender).all(|(&byte, sender)| byte == sender)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Outline {
    /// Right so far.
    Short,
    Whole,
    /// An element's length does not fit what holds it.
    Broken,
    /// The sender's next PDU begins where this one's length calls for a message.
    Overlong,
}

/// A walk along a PDU's lengths, which goes on from where it stopped when more bytes have come.
#[derive(Debug, Clone, Copy)]
pub(super) struct Walk {
    /// The offset of the next element.
    at: usize,
    message_end: usize,
}

impl Default for Walk {
    fn default() -> Self {
        Self { at: HEADER, message_end: HEADER }
    }
}

impl Walk {
    pub const fn offset(&self) -> usize {
        self.at
    }

    /// Checks the messages' lengths.
    pub fn messages(&mut self, bytes: &[u8], header: &Header) -> Outline {
        self.walk(bytes, header, false)
    }

    /// Also checks the TLVs' lengths, and that types lie in the ranges that are in use.
    pub fn tlvs(&mut self, bytes: &[u8], header: &Header) -> Outline {
        self.walk(bytes, header, true)
    }

    fn walk(&mut self, bytes: &[u8], header: &Header, strict: bool) -> Outline {
        let complete = bytes.len() >= header.length;
        while self.at < header.length {
            let rest = bytes.get(self.at..).unwrap_or_default();
            let in_message = self.at < self.message_end;
            // A PDU's header reads as a Notification, so it is looked for first.
            if !in_message && header.could_precede(rest) {
                if rest.len() >= HEADER {
                    return Outline::Overlong;
                } else if !complete {
                    return Outline::Short;
                }
            }
            let Some(&[t0, t1, l0, l1]) = rest.first_chunk() else {
                return if complete { Outline::Broken } else { Outline::Short };
            };
            let kind = u16::from_be_bytes([t0, t1]) & if in_message { 0x3fff } else { 0x7fff };
            let end = self.at + 4 + usize::from(u16::from_be_bytes([l0, l1]));
            let fits = match in_message {
                true => end <= self.message_end,
                false => (self.at + MESSAGE_HEADER..=header.length).contains(&end),
            };
            if !fits || (strict && !matches!(kind, 1..0x1000 | PRIVATE_TYPES..0x4000)) {
                return Outline::Broken;
            }
            if in_message {
                self.at = end;
            } else {
                self.message_end = end;
                self.at =
                    if strict && kind < PRIVATE_TYPES { self.at + MESSAGE_HEADER } else { end };
            }
        }
        if complete { Outline::Whole } else { Outline::Short }
    }
}

/// Whether `unit` is one PDU or RSVP message, whose messages or objects fill it exactly.
pub(super) fn adds_up(protocol: Protocol, unit: &[u8]) -> bool {
    if protocol == Protocol::Ldp {
        return Header::read(unit)
            .is_some_and(|header| Walk::default().messages(unit, &header) == Outline::Whole);
    }
    let length = |bytes: &[u8], at| be16(bytes, at).map(usize::from);
    let mut rest = unit.get(8..).unwrap_or_default();
    while !rest.is_empty() {
        // A Bundle's messages stand among its objects, and have their length further in.
        let is_message = matches!((unit, rest), ([_, BUNDLE, ..], [0x10..=0x1f, ..]));
        let element = length(rest, if is_message { 6 } else { 0 }).filter(|&length| length >= 4);
        let Some(next) = element.and_then(|length| rest.get(length..)) else { return false };
        rest = next;
    }
    length(unit, 6) == Some(unit.len())
}

/// The 16-bit field at `offset`.
pub(super) fn be16(bytes: &[u8], offset: usize) -> Option<u16> {
    bytes.get(offset..)?.first_chunk().copied().map(u16::from_be_bytes)
}
