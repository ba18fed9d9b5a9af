//! What a warning may know of the message around its object.

use super::search::first;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::message::flow::framed;
use crate::rsvp::object::{Session, SessionAttribute, SessionAttributeFlags};
use crate::rsvp::typed::table::FindObject;
use crate::wire::BitSet;

/// A set of classes, by their numbers.
pub(super) type Classes = BitSet<4>;

/// A message, and what one pass over it has found.
#[derive(Debug, Clone)]
pub(crate) struct Context<'a> {
    pub(super) raw: RawMessage<'a>,
    /// Its first SESSION, if that decodes and holds for all of it, as it does not in a Notify.
    pub(super) session: Option<Session>,
    /// Whether it asks for a generalized label, or has one.
    pub(super) is_generalized: bool,
    classes: Classes,
    /// Whether no wrong length hides some of its objects.
    is_whole: bool,
}

impl<'a> Context<'a> {
    #[inline]
    pub(crate) fn of(raw: RawMessage<'a>) -> Self {
        let classes = Classes::default();
        let mut this = Self { raw, session: None, is_generalized: false, classes, is_whole: true };
        for object in raw.objects() {
            this.is_whole &= object.is_ok();
            let Ok(object) = object else { break };
            this.classes.insert(object.class().0.into());
            this.is_generalized |= matches!(
                (object.class(), object.c_type()),
                (ObjectClass::LABEL_REQUEST, 4..) | (ObjectClass::LABEL, 2 | 3)
            );
        }
        this.session = this.get().filter(|_| !this.is(MessageType::NOTIFY));
        this
    }

    #[inline]
    pub(super) fn is(&self, message_type: MessageType) -> bool {
        self.raw.message_type() == message_type
    }

    /// Whether it has the grammar of a Path (RFC 5063, section 4.1).
    #[inline]
    pub(super) fn is_path(&self) -> bool {
        self.is(MessageType::PATH) || self.is(MessageType::RECOVERY_PATH)
    }

    #[inline]
    pub(super) fn is_tunnel(&self) -> bool {
        matches!(self.session, Some(Session::LspTunnel(_) | Session::P2mp(_)))
    }

    /// Whether it has an object of `class`, even one that is malformed or of an unknown C-Type.
    #[inline]
    pub(super) fn has(&self, class: ObjectClass) -> bool {
        self.classes.has(class.0.into())
    }

    /// Whether it is certain to have no object of `class`.
    #[inline]
    pub(super) fn lacks(&self, class: ObjectClass) -> bool {
        self.is_whole && !self.has(class)
    }

    /// Its first object of the class of `T`, if that decodes. It is a search, so it is for the rules
    /// of the whole message.
    #[inline]
    pub(super) fn get<T: FindObject<'a>>(&self) -> Option<T> {
        let (object_type, value) = first(&self.raw, T::CLASS)?;
        T::read(object_type.c_type, value)
    }

    /// The flags of its SESSION_ATTRIBUTE, which are clear if it has none, unless that cannot be read.
    #[inline]
    pub(super) fn session_flags(&self) -> Option<SessionAttributeFlags> {
        let none =
            || self.lacks(ObjectClass::SESSION_ATTRIBUTE).then_some(SessionAttributeFlags::empty());
        self.get().map(|it: SessionAttribute<'_>| it.flags).or_else(none)
    }

    /// Each `T` in it that decodes. It is a search too.
    #[inline]
    pub(super) fn all<T: FindObject<'a>>(&self) -> impl Iterator<Item = T> + use<'a, T> {
        framed(self.raw.body())
            .filter(|(object_type, _)| object_type.class == T::CLASS)
            .filter_map(|(object_type, value)| T::read(object_type.c_type, value))
    }

    /// How many objects of `class` it has. It is a search too.
    #[inline]
    pub(super) fn count(&self, class: ObjectClass) -> usize {
        self.classes().filter(|&it| it == class).count()
    }

    /// The class of each of its objects, in wire order.
    #[inline]
    pub(super) fn classes(&self) -> impl Iterator<Item = ObjectClass> + use<'a> {
        framed(self.raw.body()).map(|(object_type, _)| object_type.class)
    }
}
