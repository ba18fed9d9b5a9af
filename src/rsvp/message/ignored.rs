//! The objects whose faults do not refuse their message.

use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, split_object};

/// What describes a sender, in order (RFC 3473, section 10.1). Its SRROs follow.
pub(crate) const SENDER_DESCRIPTOR: [ObjectClass; 7] = [
    ObjectClass::SENDER_TEMPLATE,
    ObjectClass::SENDER_TSPEC,
    ObjectClass::ADSPEC,
    ObjectClass::RECORD_ROUTE,
    ObjectClass::SUGGESTED_LABEL,
    ObjectClass::RECOVERY_LABEL,
    ObjectClass::UPSTREAM_LABEL,
];

/// The C-Type of the SERO that leads to a leaf (RFC 4875, section 19.5).
pub(crate) const P2MP_ROUTE: u8 = 2;

/// Whether a receiver passes over this class in such a message, whatever it holds.
pub(crate) const fn is_ignored(message_type: MessageType, class: ObjectClass) -> bool {
    match class {
        // RFC 2205, section 3.1.2; RFC 3473, section 2.5.
        ObjectClass::NULL | ObjectClass::SUGGESTED_LABEL => true,
        // RFC 2205, sections 3.1.5 and 3.1.6.
        ObjectClass::SENDER_TSPEC | ObjectClass::ADSPEC => {
            matches!(message_type, MessageType::PATH_TEAR)
        }
        ObjectClass::FLOWSPEC | ObjectClass::SCOPE => {
            matches!(message_type, MessageType::RESV_TEAR)
        }
        _ => false,
    }
}

/// Whether such a message copies this class from the one in error, faults and all (RFC 2205,
/// sections 3.1.7 and 3.1.8; RFC 3473, section 4.3.1; RFC 4875, section 11). That is any object of a
/// Path or a Resv but those that the error message has of its own.
pub(crate) fn is_returned(message_type: MessageType, class: ObjectClass) -> bool {
    let (from_path, from_resv) = match class {
        ObjectClass::RECORD_ROUTE
        | ObjectClass::SECONDARY_RECORD_ROUTE
        | ObjectClass::S2L_SUB_LSP => (true, true),
        ObjectClass::EXPLICIT_ROUTE | ObjectClass::SECONDARY_EXPLICIT_ROUTE => (true, false),
        ObjectClass::SCOPE
        | ObjectClass::FLOWSPEC
        | ObjectClass::FILTER_SPEC
        | ObjectClass::LABEL
        | ObjectClass::DCLASS => (false, true),
        ObjectClass::LABEL_REQUEST
        | ObjectClass::LABEL_SET
        | ObjectClass::DIFFSERV
        | ObjectClass::CLASS_TYPE
        | ObjectClass::FAST_REROUTE
        | ObjectClass::DETOUR
        | ObjectClass::EXCLUDE_ROUTE
        | ObjectClass::PRIMARY_PATH_ROUTE
        | ObjectClass::REVERSE_LSP
        | ObjectClass::GENERALIZED_UNI
        | ObjectClass::LSP_REQUIRED_ATTRIBUTES => (true, false),
        ObjectClass::TIME_VALUES
        | ObjectClass::PROTECTION
        | ObjectClass::NOTIFY_REQUEST
        | ObjectClass::ASSOCIATION
        | ObjectClass::LSP_ATTRIBUTES
        | ObjectClass::JUNIPER_PROPERTIES
        | ObjectClass::LSP_TUNNEL_INTERFACE_ID => (true, true),
        ObjectClass::RESV_CONFIRM => (false, true),
        // A ResvErr cannot be read without these.
        ObjectClass::RSVP_HOP => (true, false),
        ObjectClass::STYLE => return message_type == MessageType::NOTIFY,
        // A Notify has these of its own (RFC 3473, section 4.3.1; RFC 4974, section 5.4.1).
        ObjectClass::ADMIN_STATUS | ObjectClass::SESSION_ATTRIBUTE
            if message_type == MessageType::NOTIFY =>
        {
            (false, false)
        }
        ObjectClass::ADMIN_STATUS => (true, true),
        ObjectClass::SESSION_ATTRIBUTE => (true, false),
        _ => (SENDER_DESCRIPTOR.contains(&class), false),
    };
    match message_type {
        MessageType::PATH_ERR => from_path,
        MessageType::RESV_ERR => from_resv,
        MessageType::NOTIFY => from_path || from_resv,
        _ => false,
    }
}

/// Tells whether a malformed object is ignored or returned, for a walk that keeps no [`Repeats`].
///
/// It reads the message only when asked, and goes on from where it stopped, so ask in wire order.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Excuses {
    /// How many bytes of the body it has read, and what it found in them.
    read: Option<(u16, Repeats)>,
}

impl Excuses {
    pub(crate) const NEW: Self = Self { read: None };

    #[cold]
    #[inline(never)]
    pub(crate) fn cover(&mut self, raw: &RawMessage<'_>, (object_type, value): Framed<'_>) -> bool {
        let (message_type, body) = (raw.message_type(), raw.body());
        let (read, repeats) = self.read.get_or_insert((0, Repeats::in_message(message_type)));
        let (mut rest, mut is_repeat) = (body.get(usize::from(*read)..).unwrap_or_default(), false);
        while rest.as_ptr() < value.as_ptr()
            && let Some((after, (next, _))) = split_object(rest)
        {
            (rest, is_repeat) = (after, repeats.is_one(next));
        }
        *read = u16::try_from(body.len() - rest.len()).unwrap_or(u16::MAX);
        let class = object_type.class;
        is_repeat || is_ignored(message_type, class) || is_returned(message_type, class)
    }
}

/// Finds the objects that are ignored because an earlier one has taken their place.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Repeats {
    /// The classes of which only the first counts, in this kind of message.
    once: u16,
    seen: u16,
}

impl Repeats {
    const EXPLICIT_ROUTE: u16 = 1;
    const RECORD_ROUTE: u16 = 1 << 1;
    const DIFFSERV: u16 = 1 << 2;
    const CLASS_TYPE: u16 = 1 << 3;
    const REQUIRED_ATTRIBUTES: u16 = 1 << 4;
    const ATTRIBUTES: u16 = 1 << 5;
    const USER_ERROR: u16 = 1 << 6;
    const LEAF: u16 = 1 << 7;
    const SECOND_LEAF: u16 = 1 << 8;
    /// An LSP_ATTRIBUTES stood before the first leaf, and so speaks for them all.
    const SHARED_ATTRIBUTES: u16 = 1 << 9;
    const SESSION_ATTRIBUTE: u16 = 1 << 10;

    const IN_PATH: u16 = u16::MAX;
    const IN_RESV: u16 = Self::RECORD_ROUTE | Self::ATTRIBUTES | Self::USER_ERROR;

    #[inline]
    pub(crate) const fn in_message(message_type: MessageType) -> Self {
        let once = match message_type {
            MessageType::PATH | MessageType::RECOVERY_PATH => Self::IN_PATH,
            MessageType::RESV => Self::IN_RESV,
            _ => Self::USER_ERROR,
        };
        Self { once, seen: 0 }
    }

    /// Whether a repeat of `class` is kept from the next node (RFC 3209, 4.3 and 4.4; RFC 3270, 5.3;
    /// RFC 4124, 6.3). The others are passed on (RFC 3209, 4.7.4; RFC 5420, 9; RFC 5284, 4.2).
    #[inline]
    pub(crate) const fn is_dropped(class: ObjectClass) -> bool {
        matches!(
            class,
            ObjectClass::EXPLICIT_ROUTE
                | ObjectClass::RECORD_ROUTE
                | ObjectClass::DIFFSERV
                | ObjectClass::CLASS_TYPE
        )
    }

    /// Whether the message's next object, of this type, is one.
    #[inline(always)]
    pub(crate) const fn is_one(&mut self, ObjectType { class, c_type }: ObjectType) -> bool {
        let bit = match class {
            ObjectClass::EXPLICIT_ROUTE => Self::EXPLICIT_ROUTE,
            ObjectClass::RECORD_ROUTE => Self::RECORD_ROUTE,
            ObjectClass::SESSION_ATTRIBUTE => Self::SESSION_ATTRIBUTE,
            ObjectClass::DIFFSERV => Self::DIFFSERV,
            ObjectClass::CLASS_TYPE => Self::CLASS_TYPE,
            ObjectClass::LSP_REQUIRED_ATTRIBUTES => Self::REQUIRED_ATTRIBUTES,
            ObjectClass::LSP_ATTRIBUTES => Self::ATTRIBUTES,
            ObjectClass::USER_ERROR_SPEC => Self::USER_ERROR,
            // Each sender has a first of its own (RFC 3209, section 4.4; RFC 5420, section 9).
            ObjectClass::FILTER_SPEC if self.once == Self::IN_RESV => {
                self.seen &= Self::USER_ERROR;
                return false;
            }
            ObjectClass::S2L_SUB_LSP => {
                self.note_leaf();
                return false;
            }
            // The first leaf goes by the EXPLICIT_ROUTE (RFC 4875, section 5.1).
            ObjectClass::SECONDARY_EXPLICIT_ROUTE if c_type == P2MP_ROUTE => {
                return self.seen & self.once & (Self::LEAF | Self::SECOND_LEAF) == Self::LEAF;
            }
            _ => return false,
        };
        let is_repeat = self.seen & self.once & bit != 0;
        self.seen |= bit;
        is_repeat
    }

    /// In a Resv each leaf may have attributes of its own (RFC 6510, section 3).
    #[inline]
    const fn note_leaf(&mut self) {
        if self.seen & Self::LEAF != 0 {
            self.seen |= Self::SECOND_LEAF;
        } else if self.seen & Self::ATTRIBUTES != 0 {
            self.seen |= Self::SHARED_ATTRIBUTES;
        }
        self.seen |= Self::LEAF;
        if self.once == Self::IN_RESV && self.seen & Self::SHARED_ATTRIBUTES == 0 {
            self.seen &= !Self::ATTRIBUTES;
        }
    }
}
