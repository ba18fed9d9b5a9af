//! Passing a received message on, with changes.

use core::fmt;
use core::marker::PhantomData;

use super::ObjectElement;
use super::message::encode::WriteMessage;
use super::message::header::MessageHeader;
use super::message::order::is_between_neighbours;
use super::object::encode::{ObjectWriter, WriteObjects};
use super::receive::Repeats;
use super::{
    DecodeObject, EncodeMessage, EncodeObjects, MessageFlags, MessageType, ObjectClass, RawMessage,
    RawObject, Receiver, UnknownClass,
};
use crate::wire::*;

/// A received message on its way to the next node; see [`Receiver::relay`].
///
/// Whatever is not changed is copied as it came, under a new checksum.
///
/// `E` records the changes, and has no name that you can write: pass a relay on as
/// `impl EncodeMessage`.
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
    /// MESSAGE_ID and its acknowledgements hold for one hop, and are dropped too.
    ///
    /// This asks the nodes downstream to look for a better path (RFC 4736):
    ///
    /// ```
    /// use mpls_wire::rsvp::object::*;
    /// use mpls_wire::rsvp::{EncodeMessage, RawMessage, Receiver, message::Path};
    /// # use mpls_wire::Priority;
    /// # let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
    /// # let path = Path::new(session, RsvpHop::new([192, 0, 2, 1], 0), TimeValues::new(30_000))
    /// #     .append(SessionAttribute::new(Priority::LOWEST, Priority::LOWEST, "lsp-1"));
    /// # let (mut input, mut output) = ([0; 64], [0; 64]);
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
    pub fn relay<'a>(&self, message: RawMessage<'a>) -> Relay<'a>
    where
        's: 'a,
    {
        let (flags, send_ttl) = (message.flags(), message.send_ttl());
        Relay { message, receiver: *self, flags, send_ttl, edits: () }
    }
}

impl<'a, E: Edits<'a>> Relay<'a, E> {
    /// Sends it with these flags, not those that it came with.
    pub fn with_flags(self, flags: MessageFlags) -> Self {
        Self { flags, ..self }
    }

    /// Sends it with this Send_TTL, not the one that it came with.
    pub fn with_send_ttl(self, send_ttl: u8) -> Self {
        Self { send_ttl, ..self }
    }

    /// Writes `object` in place of each object of its class.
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
        self.then(Edit(change, PhantomData))
    }

    /// Drops each object of this class.
    pub fn remove(self, class: ObjectClass) -> Relay<'a, (E, Remove)> {
        self.then(Remove(class))
    }

    /// Adds `objects`, as late in the message as [their class allows](super::message#order).
    pub fn append<T: EncodeObjects>(self, objects: T) -> Relay<'a, (E, Append<T>)> {
        self.then(Append(objects))
    }

    fn then<T>(self, edit: T) -> Relay<'a, (E, T)> {
        let Self { message, receiver, flags, send_ttl, edits } = self;
        Relay { message, receiver, flags, send_ttl, edits: (edits, edit) }
    }

    fn travels(&self, object: &RawObject<'_>) -> bool {
        let is_known = self.receiver.lacks(object.object_type()).is_none();
        (is_known || object.class().if_unknown() == UnknownClass::Forward)
            && !is_between_neighbours(object.class())
    }
}

impl<'a, E: Edits<'a>> EncodeMessage for Relay<'a, E> {}

impl<'a, E: Edits<'a>> WriteMessage for Relay<'a, E> {
    fn header(&self) -> MessageHeader<'_> {
        let header = MessageHeader::new(self.message.message_type());
        MessageHeader { flags: self.flags, send_ttl: self.send_ttl, ..header }
    }

    fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        let is_bundle = self.message.message_type() == MessageType::BUNDLE;
        require(!is_bundle, "the messages of a Bundle are relayed one by one")?;
        let mut repeats = Repeats::in_message(self.message.message_type());
        out.in_this_order(|out| {
            self.message.objects().try_for_each(|object| {
                let rule = "a relayed message has objects of the right length";
                let object = object.map_err(|_| BuildError::Forbidden { rule })?;
                let is_dropped =
                    repeats.is_one(object.class()) && Repeats::DROPPED.contains(&object.class());
                let stays =
                    !is_dropped && !self.edits.stand_in(&object, out)? && self.travels(&object);
                stays.then_some(object).write_objects(out)
            })
        })?;
        self.edits.finish(out)
    }
}

/// The changes that a [`Relay`] makes. Sealed.
pub trait Edits<'a> {
    /// Writes what takes the place of `object`, if an edit concerns it, and says whether one did.
    fn stand_in(
        &self,
        _object: &RawObject<'a>,
        _out: &mut ObjectWriter<'_, '_>,
    ) -> Result<bool, BuildError> {
        Ok(false)
    }

    /// Writes what is added to the received objects.
    fn finish(&self, _out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        Ok(())
    }
}

impl Edits<'_> for () {}

/// The later edit has the last word on an object.
impl<'a, A: Edits<'a>, B: Edits<'a>> Edits<'a> for (A, B) {
    fn stand_in(
        &self,
        object: &RawObject<'a>,
        out: &mut ObjectWriter<'_, '_>,
    ) -> Result<bool, BuildError> {
        Ok(self.1.stand_in(object, out)? || self.0.stand_in(object, out)?)
    }

    fn finish(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        self.0.finish(out)?;
        self.1.finish(out)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Replace<T>(T);

impl<T: EncodeObjects> Edits<'_> for Replace<T> {
    fn stand_in(
        &self,
        object: &RawObject<'_>,
        out: &mut ObjectWriter<'_, '_>,
    ) -> Result<bool, BuildError> {
        out.in_place_of(object.class(), &self.0)
    }
}

#[derive(Clone, Copy)]
pub struct Edit<T, F>(F, PhantomData<fn(T)>);

impl<T, F> fmt::Debug for Edit<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Edit").finish_non_exhaustive()
    }
}

impl<'a, T, U, F> Edits<'a> for Edit<T, F>
where
    T: ObjectElement + DecodeObject<'a>,
    U: EncodeObjects,
    F: Fn(T) -> U,
{
    fn stand_in(
        &self,
        object: &RawObject<'a>,
        out: &mut ObjectWriter<'_, '_>,
    ) -> Result<bool, BuildError> {
        let rule = "an edited object is well formed";
        let received = object.decode_as().map_err(|_| BuildError::Forbidden { rule })?;
        let changed = received.map(&self.0);
        changed.write_objects(out)?;
        Ok(changed.is_some())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Remove(ObjectClass);

impl Edits<'_> for Remove {
    fn stand_in(
        &self,
        object: &RawObject<'_>,
        _: &mut ObjectWriter<'_, '_>,
    ) -> Result<bool, BuildError> {
        Ok(object.class() == self.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Append<T>(T);

impl<T: EncodeObjects> Edits<'_> for Append<T> {
    fn finish(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        self.0.write_objects(out)
    }
}
