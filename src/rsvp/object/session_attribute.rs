//! SESSION_ATTRIBUTE: an LSP's priorities, wishes and name.

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::rsvp::frame::field::Padding;
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_text;
use crate::wire::{
    BuildError, Describe, Encode, Escaped, Fields, Priority, ValueError, Writer, described, fit,
    flags, next, take,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The SESSION_ATTRIBUTE object (RFC 3209, section 4.7).
///
/// ```text
/// | affinities, in C-Type 1, 96 | setup 8 | holding 8 | flags 8 | name length 8 | padded name ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SessionAttribute<'a> {
    /// The links that it may use. With these it is C-Type 1, and without them 7.
    pub affinities: Option<Affinities>,
    /// Its priority in taking resources.
    pub setup_priority: Priority,
    /// Its priority in keeping them.
    pub holding_priority: Priority,
    /// What the ingress asks for.
    pub flags: SessionAttributeFlags,
    /// Its name, of 255 bytes at most. These are the sender's bytes, not surely UTF-8, and are
    /// escaped when the object is printed or serialized.
    pub name: &'a [u8],
    padding: Padding<'a>,
}

flags! {
    /// The flags of a [`SessionAttribute`].
    pub struct SessionAttributeFlags(u8) {
        /// Transit nodes may repair the LSP locally.
        LOCAL_PROTECTION_DESIRED = 0x01, "local_protection_desired";
        /// The recorded route is to have labels in it.
        LABEL_RECORDING_DESIRED = 0x02, "label_recording_desired";
        /// The egress is to reserve in the SE style.
        SE_STYLE_DESIRED = 0x04, "se_style_desired";
        /// A backup is to have the LSP's bandwidth (RFC 4090).
        BANDWIDTH_PROTECTION_DESIRED = 0x08, "bandwidth_protection_desired";
        /// A backup is to bypass the next node (RFC 4090).
        NODE_PROTECTION_DESIRED = 0x10, "node_protection_desired";
        /// Nodes that expanded a loose hop are to look for a better path (RFC 4736).
        PATH_REEVALUATION_REQUEST = 0x20, "path_reevaluation_request";
        /// If it is preempted, the LSP is to stay up until it has been rerouted (RFC 5712).
        SOFT_PREEMPTION_DESIRED = 0x40, "soft_preemption_desired";
    }
}

/// Which administrative groups a link must have, and must not (RFC 3209, section 4.7.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct Affinities {
    /// A link with any of these will not do.
    pub exclude_any: u32,
    /// A link needs one of these, unless there are none.
    pub include_any: u32,
    /// A link needs all of these.
    pub include_all: u32,
}

impl Affinities {
    /// One with these fields.
    pub const fn new(exclude_any: u32, include_any: u32, include_all: u32) -> Self {
        Self { exclude_any, include_any, include_all }
    }
}

impl<'a> SessionAttribute<'a> {
    /// An object with no flags and no affinities.
    pub fn new(
        setup_priority: Priority,
        holding_priority: Priority,
        name: &'a (impl AsRef<[u8]> + ?Sized),
    ) -> Self {
        let (flags, name) = (SessionAttributeFlags::empty(), name.as_ref());
        Self {
            affinities: None,
            setup_priority,
            holding_priority,
            flags,
            name,
            padding: Padding::USUAL,
        }
    }

    /// With these flags, in place of any that it had.
    #[must_use]
    pub const fn with_flags(self, flags: SessionAttributeFlags) -> Self {
        Self { flags, ..self }
    }

    /// With these affinities.
    #[must_use]
    pub const fn with_affinities(self, affinities: Affinities) -> Self {
        Self { affinities: Some(affinities), ..self }
    }
}

impl Forms for SessionAttribute<'_> {
    #[inline]
    fn form(&self) -> u8 {
        if self.affinities.is_some() { 1 } else { 7 }
    }
}

impl<'a> DecodeObject<'a> for SessionAttribute<'a> {
    #[inline(always)]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, affinities) = match c_type {
            1 => {
                let (rest, (exclude_any, include_any, include_all)) = next(value)?;
                (rest, Some(Affinities { exclude_any, include_any, include_all }))
            }
            7 => (value, None),
            _ => return unknown_form(c_type, value),
        };
        let (rest, (setup_priority, holding_priority, flags, length)) =
            next::<(_, _, _, u8)>(rest)?;
        let (padding, name) = take(rest, length.into())?;
        Ok(Self {
            affinities,
            setup_priority,
            holding_priority,
            flags,
            name,
            padding: Padding::received(padding),
        })
    }
}

impl Encode for SessionAttribute<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(
            self.affinities.map(|links| (links.exclude_any, links.include_any, links.include_all)),
        )?;
        let length = fit("a session name's length", self.name.len(), u8::MAX)?;
        out.put((self.setup_priority, self.holding_priority, self.flags, length))?;
        self.padding.write_after(self.name, out)
    }
}

impl Describe for SessionAttribute<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.remark(format_args!("\"{}\"", Escaped(self.name))).data("name", Escaped(self.name));
        out.field("setup_priority", self.setup_priority)
            .field("holding_priority", self.holding_priority);
        out.nested("flags", &self.flags);
        self.affinities.iter().for_each(|affinities| affinities.describe(out));
    }
}

impl Describe for Affinities {
    fn describe(&self, out: &mut impl Fields) {
        out.field("exclude_any", self.exclude_any).field("include_any", self.include_any);
        out.field("include_all", self.include_all);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SessionAttribute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let (first, second): (Priority, Priority) = (g.any(), g.any());
        let attribute =
            Self::new(first.max(second), first.min(second), generate_text(g)).with_flags(g.any());
        let affinities =
            g.any::<Option<[u32; 3]>>().map(|[exclude_any, include_any, include_all]| Affinities {
                exclude_any,
                include_any,
                include_all,
            });
        Self { affinities, ..attribute }
    }
}

described!(SessionAttribute<'_>, Affinities);
