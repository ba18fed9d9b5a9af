//! Where in a message an object goes (RFC 2205, section 3.1.4; RFC 2961, section 4.1).

use crate::rsvp::{MessageType, ObjectClass};

/// The parts of a message, in the order that they are sent in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Section {
    Integrity,
    Acknowledgements,
    MessageId,
    Body,
    Flows,
}

impl Section {
    pub(crate) const FIRST: Self = Self::Integrity;

    #[inline]
    pub(crate) const fn of(class: ObjectClass, message_type: MessageType) -> Self {
        match class {
            ObjectClass::INTEGRITY => Self::Integrity,
            ObjectClass::MESSAGE_ID_ACK => Self::Acknowledgements,
            ObjectClass::MESSAGE_ID => Self::MessageId,
            ObjectClass::STYLE
            | ObjectClass::FLOWSPEC
            | ObjectClass::FILTER_SPEC
            | ObjectClass::LABEL
            | ObjectClass::RECORD_ROUTE
            | ObjectClass::LSP_ATTRIBUTES
            | ObjectClass::S2L_SUB_LSP
            | ObjectClass::SECONDARY_RECORD_ROUTE
                if has_style(message_type) =>
            {
                Self::Flows
            }
            _ => Self::Body,
        }
    }
}

const fn has_style(message_type: MessageType) -> bool {
    matches!(
        message_type,
        MessageType::RESV
            | MessageType::RESV_ERR
            | MessageType::RESV_TEAR
            | MessageType::RESV_CONF
            | MessageType::RESV_TEAR_CONFIRM
    )
}

/// Whether objects of `class` hold for one hop only.
pub(crate) fn is_between_neighbours(class: ObjectClass) -> bool {
    Section::of(class, MessageType::PATH) < Section::Body
}

/// One walk over a message's objects, which writes those of one section.
///
/// With no allocator to sort in, a message is walked once for each section that it has.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Pass {
    message_type: MessageType,
    section: Section,
    /// The nearest later section that has an object.
    later: Option<Section>,
    /// Among objects that keep their order, the latest section so far; none goes before it.
    floor: Option<Section>,
}

impl Pass {
    #[inline]
    pub(crate) const fn first(message_type: MessageType) -> Self {
        Self { message_type, section: Section::FIRST, later: None, floor: None }
    }

    #[inline]
    pub(crate) fn next(self) -> Option<Self> {
        Some(Self { section: self.later?, ..Self::first(self.message_type) })
    }

    /// Starts or ends a run of objects that keep their order.
    #[inline]
    pub(crate) fn keep_order(&mut self, keep: bool) {
        self.floor = keep.then_some(Section::FIRST);
    }

    /// Whether the next object, of `class`, is written on this walk.
    #[inline]
    pub(crate) fn admits(&mut self, class: ObjectClass) -> bool {
        let mut section = Section::of(class, self.message_type);
        if let Some(floor) = &mut self.floor {
            section = section.max(*floor);
            *floor = section;
        }
        if section > self.section && self.later.is_none_or(|later| section < later) {
            self.later = Some(section);
        }
        section == self.section
    }
}
