//! Changing a message, and keeping all the rest of it.

use alloc::vec::Vec;

use super::owned::OwnedMessage;
use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::element::{DecodeObject, ObjectElement};
use crate::rsvp::frame::header::MessageHeader;
use crate::rsvp::frame::object::{OBJECT_HEADER_LEN, RawObject, split_object};
use crate::rsvp::message::encode::EncodeMessage;
use crate::rsvp::object::FilterSpec;
use crate::rsvp::typed::order::Section;
use crate::rsvp::typed::writer::{EncodeObjects, ObjectWriter, Rsvp};
use crate::wire::pieces::{Code, Piece, Pieces};
use crate::wire::{BuildError, WriteMessage, require};

/// A message that can be changed, for tests and proxies. Unlike a [`Relay`](crate::rsvp::Relay) it
/// drops nothing: what you do not change keeps its bytes and its place, even if it is malformed.
///
/// Needs the feature `alloc`.
///
/// ```
/// use mpls_wire::rsvp::object::*;
/// use mpls_wire::rsvp::{Editor, ObjectClass, OwnedMessage, message::Path};
///
/// let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
/// let path = Path::new(session, RsvpHop::new([192, 0, 2, 1], 0), TimeValues::new(30_000));
/// # let asks_for_label = true;
///
/// let mut editor = Editor::new(OwnedMessage::new(path.append(Adspec::usual(1500)))?);
/// editor.set(TimeValues::new(5_000))?;
/// if asks_for_label {
///     editor.insert_before(ObjectClass::ADSPEC, LabelRequest::new(L3Pid::IPV4))?;
/// }
/// let sent = OwnedMessage::new(editor)?;
/// assert_eq!(sent.as_raw().objects().nth(3).unwrap()?.class(), ObjectClass::LABEL_REQUEST);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Each change is made at once, and one that fails changes nothing. A message that has changed gets
/// a right checksum. A Bundle has no objects: edit its messages one by one.
#[derive(Debug, Clone)]
pub struct Editor {
    original: OwnedMessage,
    flags: MessageFlags,
    send_ttl: u8,
    objects: Pieces<ObjectClass>,
}

impl Code for ObjectClass {
    fn frame(bytes: &[u8]) -> Option<(Self, Option<usize>)> {
        let length = split_object(bytes).map(|(_, (_, value))| OBJECT_HEADER_LEN + value.len());
        bytes.get(2).map(|&class| (Self(class), length))
    }
}

impl Editor {
    /// Starts from a [`RawMessage`](crate::rsvp::RawMessage) or an [`OwnedMessage`].
    pub fn new(message: impl Into<OwnedMessage>) -> Self {
        let original: OwnedMessage = message.into();
        let raw = original.as_raw();
        let objects = match raw.message_type() {
            MessageType::BUNDLE => Pieces::of(&[]).after(raw.body()),
            _ => Pieces::of(raw.body()),
        };
        Self { flags: raw.flags(), send_ttl: raw.send_ttl(), objects, original }
    }

    /// Gives its header these flags.
    #[inline]
    pub const fn set_flags(&mut self, flags: MessageFlags) {
        self.flags = flags;
    }

    /// Gives it this Send_TTL.
    #[inline]
    pub const fn set_send_ttl(&mut self, send_ttl: u8) {
        self.send_ttl = send_ttl;
    }

    /// Puts `object` in place of the first of its class, or else [appends](Self::append) it. For the
    /// object of one sender among several, use [`edit_flows`](Self::edit_flows).
    ///
    /// # Errors
    /// If the format cannot hold `object`.
    pub fn set(&mut self, object: impl EncodeObjects) -> Result<(), BuildError> {
        if let Some(new) = self.objects.replace(self.written(&object)?, |a, b| a == b) {
            self.add(new);
        }
        Ok(())
    }

    /// Adds `objects`, as late in the message as [their class allows](crate::rsvp::message#order).
    ///
    /// # Errors
    /// If the format cannot hold them.
    pub fn append(&mut self, objects: impl EncodeObjects) -> Result<(), BuildError> {
        self.add(self.written(&objects)?);
        Ok(())
    }

    /// Adds `objects` before the first object of this class.
    ///
    /// # Errors
    /// If it has no such object, or the format cannot hold `objects`.
    pub fn insert_before(
        &mut self,
        class: ObjectClass,
        objects: impl EncodeObjects,
    ) -> Result<(), BuildError> {
        self.objects.insert_before(class, self.written(&objects)?)
    }

    /// Drops each object of this class.
    #[inline]
    pub fn remove(&mut self, class: ObjectClass) {
        self.objects.remove(class);
    }

    /// Puts what `change` makes of each `T` in its place, which is nothing for `None`, and tells how
    /// many there were. It is called once for each, in order.
    ///
    /// # Errors
    /// If a `T` is malformed, or the format cannot hold what `change` gives.
    pub fn edit<'e, T, U>(&'e mut self, mut change: impl FnMut(T) -> U) -> Result<usize, BuildError>
    where
        T: ObjectElement + DecodeObject<'e>,
        U: EncodeObjects,
    {
        self.objects.edit(|_, bytes| read(bytes)?.map(|object| write(&change(object))).transpose())
    }

    /// As [`edit`](Self::edit), for the objects of flow descriptors, with the FILTER_SPEC that each
    /// belongs to: the one before it or, for a FLOWSPEC, the first after it.
    ///
    /// This gives each sender of a Resv a label of its own:
    ///
    /// ```
    /// use mpls_wire::rsvp::{Editor, object::{AnyLabel, SenderKey}};
    /// use mpls_wire::{BuildError, Label};
    ///
    /// fn relabel(resv: &mut Editor, mut allocate: impl FnMut(SenderKey) -> Label) -> Result<usize, BuildError> {
    ///     resv.edit_flows(|sender, _: AnyLabel| allocate(sender.key()))
    /// }
    /// ```
    ///
    /// # Errors
    /// As `edit`; or if a `T` has no FILTER_SPEC that this crate decodes.
    pub fn edit_flows<'e, T, U>(
        &'e mut self,
        mut change: impl FnMut(FilterSpec, T) -> U,
    ) -> Result<usize, BuildError>
    where
        T: ObjectElement + DecodeObject<'e>,
        U: EncodeObjects,
    {
        let pieces = self.objects.as_slice().iter();
        let senders: Vec<_> = match T::CLASS {
            ObjectClass::FLOWSPEC => latest_filters(pieces.rev()).into_iter().rev().collect(),
            _ => latest_filters(pieces),
        };
        self.objects.edit(|index, bytes| {
            let Some(object) = read(bytes)? else { return Ok(None) };
            let rule = "an object that is edited by flow must have a well-formed FILTER_SPEC";
            let sender =
                senders.get(index).copied().flatten().ok_or(BuildError::Forbidden { rule })?;
            write(&change(sender, object)).map(Some)
        })
    }

    fn written(&self, objects: &impl EncodeObjects) -> Result<Pieces<ObjectClass>, BuildError> {
        let is_bundle = self.original.as_raw().message_type() == MessageType::BUNDLE;
        require(!is_bundle, "a Bundle holds messages, not objects")?;
        Ok(Pieces::of(&write(objects)?))
    }

    /// Puts each of `new` after the last object that is not of a later section.
    #[inline]
    fn add(&mut self, new: Pieces<ObjectClass>) {
        let message_type = self.original.as_raw().message_type();
        let section = |piece: &Piece<_>| piece.code.map(|class| Section::of(class, message_type));
        if !new.as_slice().iter().all(|piece| piece.is_whole) {
            let own = new.as_slice().first().and_then(section);
            return self.objects.insert(self.end_of(own), new);
        }
        for piece in new.as_slice() {
            self.objects.insert(self.end_of(section(piece)), Pieces::of(&piece.bytes));
        }
    }

    #[inline]
    fn end_of(&self, section: Option<Section>) -> usize {
        let message_type = self.original.as_raw().message_type();
        let is_before = |it: &Piece<_>| {
            it.is_whole && it.code.map(|class| Section::of(class, message_type)) <= section
        };
        self.objects.as_slice().iter().rposition(is_before).map_or(0, |index| index + 1)
    }
}

/// For each of `pieces`, the last FILTER_SPEC up to it, if that decodes.
fn latest_filters<'p>(
    pieces: impl Iterator<Item = &'p Piece<ObjectClass>>,
) -> Vec<Option<FilterSpec>> {
    let mut latest = None;
    let note = |piece: &Piece<_>| {
        if piece.code == Some(ObjectClass::FILTER_SPEC) {
            latest = read(&piece.bytes).ok().flatten();
        }
        latest
    };
    pieces.map(note).collect()
}

/// Decodes the object in `bytes`, if it is a `T`.
fn read<'e, T: ObjectElement + DecodeObject<'e>>(bytes: &'e [u8]) -> Result<Option<T>, BuildError> {
    if bytes.get(2) != Some(&T::CLASS.0) {
        return Ok(None);
    }
    let decoded = RawObject::parse(bytes).and_then(|object| object.decode_as());
    decoded.map_err(|_| BuildError::Forbidden { rule: "an edited object must be well formed" })
}

fn write(objects: &impl EncodeObjects) -> Result<Vec<u8>, BuildError> {
    let mut bytes = Vec::new();
    objects.encode_objects(&mut bytes)?;
    Ok(bytes)
}

impl EncodeMessage for Editor {}

impl WriteMessage<Rsvp> for Editor {
    #[inline]
    fn header(&self) -> MessageHeader<'_> {
        MessageHeader { flags: self.flags, send_ttl: self.send_ttl, ..self.original.header() }
    }

    #[inline]
    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        self.objects.as_slice().iter().for_each(|object| out.put_verbatim(&object.bytes));
        Ok(())
    }
}
