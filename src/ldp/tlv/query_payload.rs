//! The Query Payload TLV.

use nom::Parser;

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Label, List, Octets, Parse, Parsed, ValueError,
    Writer, described, fit, flags, next, require, take,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// What a [`QueryPayload`] holds.
    pub struct PayloadContents(u16) {
        /// A label stack.
        LABEL_STACK = 0x01, "has_label_stack";
        /// The start of an IP packet.
        IP_PACKET = 0x02, "has_ip_packet";
    }
}

/// A sample of the traffic, by which an LSR chooses among equal next hops for a query
/// (draft-ietf-mpls-lsp-query-09).
///
/// ```text
/// | identifier 16 | reserved 16 | label stack entries, up to the bottom one ... | IP header ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct QueryPayload<'a> {
    contents: PayloadContents,
    label_stack: List<'a, LabelStackEntry>,
    packet: &'a [u8],
    reserved: u16,
}

impl<'a> QueryPayload<'a> {
    /// A sample with this label stack and the start of this IP packet; either may be empty.
    ///
    /// # Errors
    /// Unless the last entry of the stack, and no other, is marked as its bottom.
    pub fn new(label_stack: &'a [LabelStackEntry], packet: &'a [u8]) -> Result<Self, BuildError> {
        let bottom = label_stack.iter().position(|entry| entry.bottom);
        require(
            bottom == label_stack.len().checked_sub(1),
            "a label stack ends with its bottom entry",
        )?;
        let mut contents = PayloadContents::empty();
        contents.set(PayloadContents::LABEL_STACK, !label_stack.is_empty());
        contents.set(PayloadContents::IP_PACKET, !packet.is_empty());
        Ok(Self { contents, label_stack: List::new(label_stack), packet, reserved: 0 })
    }

    /// What its identifier says that it holds.
    pub const fn contents(&self) -> PayloadContents {
        self.contents
    }

    /// The label stack, top first.
    pub const fn label_stack(&self) -> List<'a, LabelStackEntry> {
        self.label_stack
    }

    /// The bytes after the label stack.
    pub const fn packet(&self) -> &'a [u8] {
        self.packet
    }
}

impl<'a> Decode<'a> for QueryPayload<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (sample, (contents, reserved)) = next::<(PayloadContents, _)>(value)?;
        let (mut packet, mut in_stack) = (sample, contents.contains(PayloadContents::LABEL_STACK));
        while in_stack && let Ok((rest, entry)) = next::<LabelStackEntry>(packet) {
            (packet, in_stack) = (rest, !entry.bottom);
        }
        let (_, stack) = take(sample, sample.len() - packet.len())?;
        Ok(Self { contents, label_stack: List::decode(stack)?, packet, reserved })
    }
}

impl Encode for QueryPayload<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.contents, self.reserved, self.label_stack, Octets(self.packet)))
    }
}

impl Describe for QueryPayload<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.contents.describe(out);
        let packet = Octets(self.packet);
        if self.packet.is_empty() {
            out.data("packet", packet)
        } else {
            out.field("packet", packet)
        };
        out.children("label_stack", self.label_stack.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for QueryPayload<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let entries = [false, true].map(|bottom| LabelStackEntry {
            traffic_class: g.within(0..=7),
            ..LabelStackEntry::new(g.any(), bottom, g.any())
        });
        let first = g.within(0..=2);
        let label_stack = g.keep(entries.get(first..).unwrap_or_default());
        let packet = if label_stack.is_empty() || g.any() { g.slice(20..=20) } else { &[] };
        let empty = Self {
            contents: PayloadContents::empty(),
            label_stack: List::default(),
            packet: &[],
            reserved: 0,
        };
        Self::new(label_stack, packet).unwrap_or(empty)
    }
}

/// One entry of a packet's label stack (RFC 3032, section 2.1).
///
/// ```text
/// | label 20 | traffic class 3 | bottom of stack 1 | TTL 8 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LabelStackEntry {
    /// The label.
    pub label: Label,
    /// The traffic class, once called EXP.
    pub traffic_class: u8,
    /// Whether it is the last entry.
    pub bottom: bool,
    /// The time to live.
    pub ttl: u8,
}

impl LabelStackEntry {
    /// An entry in traffic class 0.
    pub const fn new(label: Label, bottom: bool, ttl: u8) -> Self {
        Self { label, traffic_class: 0, bottom, ttl }
    }
}

impl<'a> Parse<'a> for LabelStackEntry {
    const SIZE: Option<usize> = Some(4);

    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let entry = |word: u32| {
            let [.., bits, ttl] = word.to_be_bytes();
            let label = Label::new(word >> 12).unwrap_or(Label::MAX);
            Self { label, traffic_class: bits >> 1 & 7, bottom: bits & 1 != 0, ttl }
        };
        next.map(entry).parse(input)
    }
}

impl Encode for LabelStackEntry {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let class = fit("a traffic class", self.traffic_class, 7_u32)?;
        out.put(
            self.label.get() << 12 | class << 9 | u32::from(self.bottom) << 8 | u32::from(self.ttl),
        )
    }
}

impl Describe for LabelStackEntry {
    fn describe(&self, out: &mut impl Fields) {
        out.field("label", self.label).field("traffic_class", self.traffic_class);
        out.flag("bottom", self.bottom).field("ttl", self.ttl);
    }
}

described!(QueryPayload<'_>, LabelStackEntry);
