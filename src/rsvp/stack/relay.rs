//! Passing a received message on, with changes.

use super::fixed_filter::has_several_flows;
use super::receive::Receiver;
use crate::rsvp::code::error_code::ErrorCode;
use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::rsvp::code::object_type::{ObjectClass, ObjectType, UnknownClass};
use crate::rsvp::frame::element::{DecodeObject, ObjectElement};
use crate::rsvp::frame::header::MessageHeader;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{RawObject, split_object};
use crate::rsvp::message::encode::EncodeMessage;
use crate::rsvp::message::ignored::{Repeats, is_returned};
use crate::rsvp::typed::order::is_between_neighbours;
use crate::rsvp::typed::writer::{EncodeObjects, ObjectWriter, Rsvp};
use crate::wire::{Append, BuildError, Edit, Edits, Remove, Replace, WriteMessage, require};

/// A received message on its way to the next node; see [`Receiver::relay`].
///
/// Whatever is not changed is copied as it came, under a new checksum.
///
/// `E` records the changes, and has no name that you can write: pass a relay on as
/// `impl EncodeMessage`.
///
/// Each change sees the object as it was received, and of two changes to one only the later counts.
/// For changes that add up, one under a condition, or a closure that runs once, give the relay to an
/// `Editor`: `Editor::new(OwnedMessage::new(relay)?)`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct Relay<'a, E = ()> {
    message: RawMessage<'a>,
    receiver: Receiver<'a>,
    flags: MessageFlags,
    send_ttl: u8,
    edits: E,
}

impl<'s> Receiver<'s> {
    /// Prepares `message` for sending on. Of the objects that the stack does not support, those of
    /// a class `11bbbbbb` are kept and the others are dropped (RFC 2205, section 3.10). INTEGRITY,
    /// MESSAGE_ID and its acknowledgements hold for one hop, and are dropped too. So is the flag
    /// for refresh reduction (RFC 2961, section 2): set your own with [`Relay::with_flags`].
    ///
    /// It also drops a malformed SUGGESTED_LABEL, and the repeats that are not to be passed on, such
    /// as a sender's second RECORD_ROUTE. What an error message returns is kept, whatever its C-Type.
    /// A fixed-filter Resv goes on without its [refused flows](Self::refused_flows).
    ///
    /// This asks the nodes downstream to look for a better path (RFC 4736):
    ///
    /// ```
    /// use mpls_wire::rsvp::object::*;
    /// use mpls_wire::rsvp::{EncodeMessage, RawMessage, Receiver, message::Path};
    /// # use mpls_wire::{Bandwidth, Priority, rsvp::intserv::TokenBucket};
    /// # let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
    /// # let path = Path::new(session, RsvpHop::new([192, 0, 2, 1], 0), TimeValues::new(30_000))
    /// #     .append(LabelRequest::new(L3Pid::IPV4))
    /// #     .append(SenderTemplate::from(TunnelSender::new([192, 0, 2, 1], 13)))
    /// #     .append(SenderTspec::new(TokenBucket::new(Bandwidth::ZERO)))
    /// #     .append(SessionAttribute::new(Priority::LOWEST, Priority::LOWEST, "lsp-1"));
    /// # let (mut input, mut output) = ([0; 128], [0; 128]);
    /// # let received = RawMessage::parse(path.encode(&mut input)?)?;
    ///
    /// let request = SessionAttributeFlags::PATH_REEVALUATION_REQUEST;
    /// let relay = Receiver::new()
    ///     .relay(received)
    ///     .replace(RsvpHop::new([192, 0, 2, 2], 0))
    ///     .edit(|attribute: SessionAttribute| attribute.with_flags(attribute.flags | request));
    ///
    /// let sent: Path = RawMessage::parse(relay.encode(&mut output)?)?.decode_as()?.unwrap();
    /// assert_eq!(sent.session_attribute().unwrap().flags, request);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn relay<'a>(&self, message: RawMessage<'a>) -> Relay<'a>
    where
        's: 'a,
    {
        let (mut flags, send_ttl) = (message.flags(), message.send_ttl());
        flags.set(MessageFlags::REFRESH_REDUCTION_CAPABLE, false);
        Relay { message, receiver: *self, flags, send_ttl, edits: () }
    }
}

impl<'a, E: Edits<'a, Rsvp>> Relay<'a, E> {
    /// Sends it with these flags, not those that it came with.
    pub fn with_flags(self, flags: MessageFlags) -> Self {
        Self { flags, ..self }
    }

    /// Sends it with this Send_TTL, not the one that it came with.
    pub fn with_send_ttl(self, send_ttl: u8) -> Self {
        Self { send_ttl, ..self }
    }

    /// Writes `object` in place of each object of its class, so a label becomes that of every sender.
    /// `Editor::edit_flows` tells them apart.
    ///
    /// If the message has none, nothing is added.
    pub fn replace<T: EncodeObjects>(self, object: T) -> Relay<'a, (E, Replace<T>)> {
        self.then(Replace(object))
    }

    /// Writes what `change` makes of each received `T` in its place, which is nothing for `None`.
    ///
    /// `change` is called more than once for an object, and must give the same each time.
    pub fn edit<T, U, F>(self, change: F) -> Relay<'a, (E, Edit<T, F>)>
    where
        T: ObjectElement + DecodeObject<'a>,
        U: EncodeObjects,
        F: Fn(T) -> U,
    {
        self.then(Edit::new(change))
    }

    /// Drops each object of this class.
    pub fn remove(self, class: ObjectClass) -> Relay<'a, (E, Remove<ObjectClass>)> {
        self.then(Remove(class))
    }

    /// Adds `objects`, as late in the message as [their class allows](crate::rsvp::message#order).
    pub fn append<T: EncodeObjects>(self, objects: T) -> Relay<'a, (E, Append<T>)> {
        self.then(Append(objects))
    }

    fn then<T>(self, edit: T) -> Relay<'a, (E, T)> {
        let Self { message, receiver, flags, send_ttl, edits } = self;
        Relay { message, receiver, flags, send_ttl, edits: (edits, edit) }
    }

    #[inline]
    fn travels(&self, object_type: ObjectType) -> bool {
        let class = object_type.class;
        let is_kept =
            self.receiver.lacks(object_type, object_type.is_decoded()).is_none_or(|code| {
                class.if_unknown() == UnknownClass::Forward
                    || (code == ErrorCode::UNKNOWN_C_TYPE
                        && is_returned(self.message.message_type(), class))
            });
        is_kept && !is_between_neighbours(class)
    }
}

#[cold]
#[inline(never)]
fn is_malformed(object: RawObject<'_>) -> bool {
    object.decode().is_err()
}

#[cold]
#[inline(never)]
fn ask<'a>(test: &mut impl FnMut(&RawObject<'a>) -> bool, object: RawObject<'a>) -> bool {
    test(&object)
}

impl<'a, E: Edits<'a, Rsvp>> EncodeMessage for Relay<'a, E> {}

impl<'a, E: Edits<'a, Rsvp>> WriteMessage<Rsvp> for Relay<'a, E> {
    #[inline]
    fn header(&self) -> MessageHeader<'_> {
        let header = MessageHeader::new(self.message.message_type());
        MessageHeader { flags: self.flags, send_ttl: self.send_ttl, ..header }
    }

    #[inline]
    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        let is_bundle = self.message.message_type() == MessageType::BUNDLE;
        require(!is_bundle, "the messages of a Bundle are relayed one by one")?;
        let mut repeats = Repeats::in_message(self.message.message_type());
        let mut rest = self.message.body();
        let (mut is_first_style, mut in_refused_flow) = (true, None);
        out.order.keep(true);
        while !rest.is_empty() {
            let rule = "a relayed message has objects of the right length";
            let Some((after, framed)) = split_object(rest) else {
                return Err(BuildError::Forbidden { rule });
            };
            let (object, class) = (|| self.message.placed(framed), framed.0.class);
            let is_dropped = (repeats.is_one(framed.0) && Repeats::is_dropped(class))
                || (class == ObjectClass::SUGGESTED_LABEL && is_malformed(object()))
                || in_refused_flow.as_mut().is_some_and(|test| ask(test, object()));
            if !is_dropped
                && !self.edits.stand_in(&self.message.placed_inline(framed), out)?
                && self.travels(framed.0)
            {
                let bytes = rest.get(..rest.len() - after.len()).unwrap_or_default();
                // The sections matter only to objects that are added.
                if E::APPENDS {
                    out.put_received(class, bytes)?;
                } else {
                    out.put_verbatim(bytes);
                }
            }
            if class == ObjectClass::STYLE
                && core::mem::take(&mut is_first_style)
                && has_several_flows(framed.1, after)
            {
                in_refused_flow = Some(self.receiver.refused_objects(self.message));
            }
            rest = after;
        }
        out.order.keep(false);
        self.edits.finish(out)
    }
}
