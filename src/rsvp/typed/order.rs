//! Where in a message an object goes (RFC 2205, section 3.1.4; RFC 2961, section 4.1).

use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::wire::{BuildError, Writer, require};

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
    #[inline(always)]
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

#[inline]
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
#[inline]
pub(crate) fn is_between_neighbours(class: ObjectClass) -> bool {
    Section::of(class, MessageType::PATH) < Section::Body
}

/// Puts a message's objects into their sections, with no allocator to sort in.
///
/// The first time that they are written, it leaves them as given and measures the sections. If they
/// were out of order they are written [again](Self::placing), and each goes to the end of its section.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Order {
    message_type: MessageType,
    /// The section of the latest object, and where the run of objects that it belongs to starts.
    run: (Section, usize),
    /// How long each section is so far or, when placing, where it ends so far: 16 bits for each, like a
    /// message's length. Unlike an array, a number lets the compiler work it out for a known message.
    ends: u128,
    is_placing: bool,
    is_sorted: bool,
    /// No object goes before this section.
    floor: Section,
    /// Whether each object raises the floor, so that none goes before it.
    keeps: bool,
}

impl Order {
    /// For objects outside any message.
    pub(crate) const AS_GIVEN: Self = {
        let mut order = Self::measuring(MessageType::PATH, 0);
        order.move_nothing();
        order
    };

    /// For a message whose body starts at `start`.
    #[inline]
    pub(crate) const fn measuring(message_type: MessageType, start: usize) -> Self {
        let first = Section::Integrity;
        let (run, ends) = ((first, start), 0);
        Self {
            message_type,
            run,
            ends,
            is_placing: false,
            is_sorted: true,
            floor: first,
            keeps: false,
        }
    }

    /// For writing again the objects that this has measured.
    #[inline(always)]
    pub(crate) fn placing(&self, start: usize) -> Self {
        // Each section starts after the header and all the sections before it.
        let lengths = self.ends << 16 | start as u128;
        let ends = lengths.wrapping_mul(0x0001_0001_0001_0001_0001);
        Self { ends, is_placing: true, ..Self::measuring(self.message_type, start) }
    }

    /// Whether the objects came section by section.
    #[inline]
    pub(crate) const fn is_sorted(&self) -> bool {
        self.is_sorted
    }

    /// Leaves all further objects in the order given.
    #[inline]
    pub(crate) const fn move_nothing(&mut self) {
        self.floor = Section::Flows;
    }

    /// Starts or ends a run of objects that keep their order, as received ones must.
    #[inline]
    pub(crate) const fn keep(&mut self, keeps: bool) {
        (self.keeps, self.floor) = (keeps, Section::Integrity);
    }

    /// Takes `out` to where the next object, of `class`, goes.
    #[inline(always)]
    pub(crate) fn make_way(
        &mut self,
        class: ObjectClass,
        out: &mut Writer<'_>,
    ) -> Result<(), BuildError> {
        let section = Section::of(class, self.message_type).max(self.floor);
        if section != self.run.0 {
            // A Bundle's floor is above its first section, so its first object gets here.
            require(
                self.message_type != MessageType::BUNDLE,
                "a Bundle holds messages, not objects",
            )?;
            self.is_sorted &= section > self.run.0;
            self.enter(section, out);
        }
        if self.keeps {
            self.floor = section;
        }
        Ok(())
    }

    /// Takes `out` to the end of the message.
    #[inline(always)]
    pub(crate) fn finish(&mut self, out: &mut Writer<'_>) {
        self.enter(Section::Flows, out);
    }

    #[inline(always)]
    fn enter(&mut self, section: Section, out: &mut Writer<'_>) {
        let (latest, start) = self.run;
        self.ends = self.ends.wrapping_add((out.since(start) as u128) << (16 * latest as u32));
        if self.is_placing {
            let [.., high, low] = (self.ends >> (16 * section as u32)).to_be_bytes();
            out.seek(u16::from_be_bytes([high, low]).into());
        }
        self.run = (section, out.position());
    }
}
