//! The objects of refresh reduction (RFC 2961).

use core::net::{Ipv4Addr, Ipv6Addr};

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::rsvp::frame::field::U24;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Shown, ValueError, Writer,
    described, flags, next, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// The flags of a [`MessageId`], a [`MessageIdAck`] or a [`MessageIdList`].
    pub struct MessageIdFlags(u8) {
        /// In a MESSAGE_ID: the receiver is to acknowledge the message.
        ACK_DESIRED = 0x01, "ack_desired";
        /// In the others: the state is one that a RecoveryPath can restore (RFC 5063).
        RECOVERY_PATH = 0x02, "recovery_path";
    }
}

/// The MESSAGE_ID object (RFC 2961, section 4.2).
///
/// A message has one at most (`rsvp-message-id-repeated`), and an Ack none (`rsvp-ack-objects`).
///
/// ```text
/// | flags 8 | epoch 24 | message ID 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MessageId {
    /// Its flags.
    pub flags: MessageIdFlags,
    /// Changes when the sender starts its IDs afresh; 24 bits.
    pub epoch: u32,
    /// The message's number.
    pub id: u32,
}

impl MessageId {
    /// The message `id` of `epoch`, with no flags.
    pub const fn new(epoch: u32, id: u32) -> Self {
        Self { flags: MessageIdFlags::empty(), epoch, id }
    }

    /// With these flags.
    #[must_use]
    pub const fn with_flags(self, flags: MessageIdFlags) -> Self {
        Self { flags, ..self }
    }
}

impl Decode<'_> for MessageId {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(flags, epoch, id)| Self { flags, epoch: U24::value(epoch), id })
    }
}

impl Encode for MessageId {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, U24("an epoch", self.epoch), self.id))
    }
}

impl Describe for MessageId {
    fn describe(&self, out: &mut impl Fields) {
        out.field("epoch", self.epoch).field("id", self.id).nested("flags", &self.flags);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MessageId {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let flags = g.any::<MessageIdFlags>() & MessageIdFlags::ACK_DESIRED;
        Self::new(g.within(0..=U24::MAX), g.any()).with_flags(flags)
    }
}

/// The MESSAGE_ID_ACK or MESSAGE_ID_NACK object (RFC 2961, section 4.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MessageIdAck {
    /// Whether it says that a refreshed ID is unknown (C-Type 2), and not that it arrived (C-Type 1).
    pub is_nack: bool,
    /// The message that it answers, with the answer's own flags.
    pub message: MessageId,
}

impl MessageIdAck {
    /// Says that the message `id` of `epoch` arrived.
    pub const fn ack(epoch: u32, id: u32) -> Self {
        Self { is_nack: false, message: MessageId::new(epoch, id) }
    }

    /// Says that there is no state for the message `id` of `epoch`.
    pub const fn nack(epoch: u32, id: u32) -> Self {
        Self { is_nack: true, message: MessageId::new(epoch, id) }
    }
}

impl Forms for MessageIdAck {
    fn form(&self) -> u8 {
        if self.is_nack { 2 } else { 1 }
    }
}

impl DecodeObject<'_> for MessageIdAck {
    #[inline]
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        let (1 | 2) = c_type else { return unknown_form(c_type, value) };
        MessageId::decode(value).map(|message| Self { is_nack: c_type == 2, message })
    }
}

impl Encode for MessageIdAck {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.message)
    }
}

impl Describe for MessageIdAck {
    fn describe(&self, out: &mut impl Fields) {
        self.message.describe(out.flag("nack", self.is_nack));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MessageIdAck {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let (is_nack, mut message) = (g.any(), MessageId::new(g.within(0..=U24::MAX), g.any()));
        message.flags.set(MessageIdFlags::RECOVERY_PATH, is_nack && g.any());
        Self { is_nack, message }
    }
}

/// The MESSAGE_ID LIST, SRC_LIST or MCAST_LIST object (RFC 2961, section 5.1).
///
/// It needs an entry (`rsvp-message-id-list-empty`).
///
/// ```text
/// | flags 8 | epoch 24 | entries ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MessageIdList<'a> {
    /// Its flags.
    pub flags: MessageIdFlags,
    /// The epoch of its IDs; 24 bits.
    pub epoch: u32,
    /// The messages whose state is refreshed.
    pub ids: MessageIds<'a>,
}

/// The entries of a [`MessageIdList`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MessageIds<'a> {
    /// IDs alone: C-Type 1.
    Plain(List<'a, u32>),
    /// Each with its IPv4 sender: C-Type 2.
    Ipv4Source(List<'a, SourceId<Ipv4Addr>>),
    /// Each with its IPv6 sender: C-Type 3.
    Ipv6Source(List<'a, SourceId<Ipv6Addr>>),
    /// Each with its IPv4 sender and group: C-Type 4.
    Ipv4Multicast(List<'a, MulticastId<Ipv4Addr>>),
    /// Each with its IPv6 sender and group: C-Type 5.
    Ipv6Multicast(List<'a, MulticastId<Ipv6Addr>>),
}

impl<'a> MessageIdList<'a> {
    /// A list of these `ids` of `epoch`, with no flags.
    pub const fn new(epoch: u32, ids: MessageIds<'a>) -> Self {
        Self { flags: MessageIdFlags::empty(), epoch, ids }
    }
}

impl Forms for MessageIdList<'_> {
    fn form(&self) -> u8 {
        match self.ids {
            MessageIds::Plain(_) => 1,
            MessageIds::Ipv4Source(_) => 2,
            MessageIds::Ipv6Source(_) => 3,
            MessageIds::Ipv4Multicast(_) => 4,
            MessageIds::Ipv6Multicast(_) => 5,
        }
    }
}

impl<'a> DecodeObject<'a> for MessageIdList<'a> {
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (flags, epoch)) = next(value)?;
        let ids = match c_type {
            1 => MessageIds::Plain(List::decode(rest)?),
            2 => MessageIds::Ipv4Source(List::decode(rest)?),
            3 => MessageIds::Ipv6Source(List::decode(rest)?),
            4 => MessageIds::Ipv4Multicast(List::decode(rest)?),
            5 => MessageIds::Ipv6Multicast(List::decode(rest)?),
            _ => return unknown_form(c_type, value),
        };
        Ok(Self { flags, epoch: U24::value(epoch), ids })
    }
}

impl Encode for MessageIdList<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, U24("an epoch", self.epoch)))?;
        match self.ids {
            MessageIds::Plain(ids) => out.put(ids),
            MessageIds::Ipv4Source(ids) => out.put(ids),
            MessageIds::Ipv6Source(ids) => out.put(ids),
            MessageIds::Ipv4Multicast(ids) => out.put(ids),
            MessageIds::Ipv6Multicast(ids) => out.put(ids),
        }
    }
}

impl Describe for MessageIdList<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("epoch", self.epoch).nested("flags", &self.flags);
        match self.ids {
            MessageIds::Plain(ids) => out.field("ids", ids),
            MessageIds::Ipv4Source(ids) => out.children("entries", ids.iter()),
            MessageIds::Ipv6Source(ids) => out.children("entries", ids.iter()),
            MessageIds::Ipv4Multicast(ids) => out.children("entries", ids.iter()),
            MessageIds::Ipv6Multicast(ids) => out.children("entries", ids.iter()),
        };
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MessageIdList<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let ids = match g.within(0..=4) {
            0 => MessageIds::Plain(g.list(1..=4)),
            1 => MessageIds::Ipv4Source(g.list(1..=3)),
            2 => MessageIds::Ipv6Source(g.list(1..=3)),
            3 => MessageIds::Ipv4Multicast(g.list(1..=3)),
            _ => MessageIds::Ipv6Multicast(g.list(1..=3)),
        };
        let flags = g.any::<MessageIdFlags>() & MessageIdFlags::RECOVERY_PATH;
        Self { flags, ..Self::new(g.within(0..=U24::MAX), ids) }
    }
}

/// A message's ID, and the sender of its Path state. `A` is `Ipv4Addr` or `Ipv6Addr`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SourceId<A> {
    /// The message's number.
    pub id: u32,
    /// The sender.
    pub source: A,
}

impl<A> SourceId<A> {
    /// One with these fields.
    pub const fn new(id: u32, source: A) -> Self {
        Self { id, source }
    }
}

impl<'a, A: Parse<'a>> Parse<'a> for SourceId<A> {
    const SIZE: Option<usize> = <(u32, A)>::SIZE;

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        next(input).map(|(rest, (id, source))| (rest, Self { id, source }))
    }
}

impl<A: Encode> Encode for SourceId<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((&self.id, &self.source))
    }
}

impl<A: Copy + Shown> Describe for SourceId<A> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("id", self.id).field("source", self.source);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: Generate<'a>> Generate<'a> for SourceId<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { id: g.any(), source: g.any() }
    }
}

described!(SourceId<Ipv4Addr>, SourceId<Ipv6Addr>);

/// A message's ID, and the sender and the group of its Path state. `A` is `Ipv4Addr` or `Ipv6Addr`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MulticastId<A> {
    /// The message's number.
    pub id: u32,
    /// The sender.
    pub source: A,
    /// The session's destination.
    pub destination: A,
}

impl<A> MulticastId<A> {
    /// One with these fields.
    pub const fn new(id: u32, source: A, destination: A) -> Self {
        Self { id, source, destination }
    }
}

impl<'a, A: Parse<'a>> Parse<'a> for MulticastId<A> {
    const SIZE: Option<usize> = <(u32, A, A)>::SIZE;

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        next(input)
            .map(|(rest, (id, source, destination))| (rest, Self { id, source, destination }))
    }
}

impl<A: Encode> Encode for MulticastId<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((&self.id, &self.source, &self.destination))
    }
}

impl<A: Copy + Shown> Describe for MulticastId<A> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("id", self.id)
            .field("source", self.source)
            .field("destination", self.destination);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: Generate<'a>> Generate<'a> for MulticastId<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { id: g.any(), source: g.any(), destination: g.any() }
    }
}

described!(MulticastId<Ipv4Addr>, MulticastId<Ipv6Addr>);

described!(MessageId, MessageIdAck, MessageIdList<'_>);
