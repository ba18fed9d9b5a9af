//! LABEL, and the other objects that carry labels.

use crate::rsvp::frame::element::{DecodeObject, Forms, ObjectElement, unknown_form};
use crate::wire::gmpls::{GeneralizedLabel, LabelSet, WavebandLabel};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Label, ValueError, Writer, described,
    for_each_type, require, truncated, variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The LABEL object: a label in any of its forms (RFC 3209, section 4.1; RFC 3473, section 2).
///
/// In a Resv, add it straight after its FILTER_SPEC (`rsvp-flow-object-before-filter`).
///
/// ```
/// use mpls_wire::{Label, rsvp::object::AnyLabel};
///
/// let label = Label::new(1001)?;
/// assert_eq!(AnyLabel::from(label), AnyLabel::Plain(1001));
/// assert_eq!(AnyLabel::Plain(1001).generic(), Some(label));
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AnyLabel<'a> {
    /// C-Type 1. The request tells what it is: an MPLS label, a DLCI, or a VPI in the high 16 bits
    /// and a VCI in the low.
    Plain(u32),
    /// C-Type 2.
    Generalized(GeneralizedLabel<'a>),
    /// C-Type 3.
    Waveband(WavebandLabel),
}

impl AnyLabel<'_> {
    /// The MPLS label, if it is of C-Type 1 and fits in 20 bits.
    #[inline]
    pub fn generic(&self) -> Option<Label> {
        match *self {
            Self::Plain(number) => Label::new(number).ok(),
            _ => None,
        }
    }
}

impl From<Label> for AnyLabel<'_> {
    #[inline]
    fn from(label: Label) -> Self {
        Self::Plain(label.get())
    }
}

variants_from!(AnyLabel<'a> { Generalized(GeneralizedLabel<'a>), Waveband(WavebandLabel) });

impl Forms for AnyLabel<'_> {
    #[inline]
    fn form(&self) -> u8 {
        match self {
            Self::Plain(_) => 1,
            Self::Generalized(_) => 2,
            Self::Waveband(_) => 3,
        }
    }
}

impl<'a> DecodeObject<'a> for AnyLabel<'a> {
    #[inline]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        match c_type {
            1 => whole(value).map(Self::Plain),
            2 if value.is_empty() => Err(truncated(value, 4)),
            2 => Ok(GeneralizedLabel::new(value).into()),
            3 => WavebandLabel::decode(value).map(Self::Waveband),
            _ => unknown_form(c_type, value),
        }
    }
}

impl Encode for AnyLabel<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::Plain(number) => out.put(number),
            Self::Generalized(label) => {
                require(!label.is_withheld(), "RSVP has no empty label")?;
                out.put(label)
            }
            Self::Waveband(label) => out.put(label),
        }
    }
}

impl Describe for AnyLabel<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Plain(number) => _ = out.bare("label", number),
            Self::Generalized(label) => label.describe(out),
            Self::Waveband(label) => label.describe(out),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AnyLabel<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        match g.within(0..=2) {
            0 => g.any::<Label>().into(),
            1 => Self::Generalized(g.any()),
            _ => Self::Waveband(g.any()),
        }
    }
}

described!(AnyLabel<'_>);

/// The UPSTREAM_LABEL object: the label for the reverse direction (RFC 3473, section 3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UpstreamLabel<'a> {
    /// What it holds.
    pub label: AnyLabel<'a>,
}

/// The SUGGESTED_LABEL object: the label that the upstream node would like (RFC 3473,
/// section 2.5).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SuggestedLabel<'a> {
    /// What it holds.
    pub label: AnyLabel<'a>,
}

/// The RECOVERY_LABEL object: the label that a restarted node had given out (RFC 3473,
/// section 9.5.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RecoveryLabel<'a> {
    /// What it holds.
    pub label: AnyLabel<'a>,
}

for_each_type!(This<'a> in [UpstreamLabel<'a>, SuggestedLabel<'a>, RecoveryLabel<'a>] {
    impl<'a> This<'a> {
        /// One that holds `label`.
        #[inline]
        pub fn new(label: impl Into<AnyLabel<'a>>) -> Self {
            Self { label: label.into() }
        }
    }

    impl Forms for This<'_> {
        #[inline]
        fn form(&self) -> u8 {
            self.label.c_type()
        }
    }

    impl<'a> DecodeObject<'a> for This<'a> {
        #[inline]
        fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
            DecodeObject::decode_c_type(c_type, value).map(|label| Self { label })
        }
    }

    impl Encode for This<'_> {
        #[inline]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(self.label)
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            self.label.describe(out);
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self { label: g.any() }
        }
    }

    described!(This<'_>);
});

/// The ACCEPTABLE_LABEL_SET object: the labels that would have done (RFC 3473, section 4.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AcceptableLabelSet<'a> {
    /// What it holds.
    pub set: LabelSet<'a>,
}

impl<'a> AcceptableLabelSet<'a> {
    /// One that holds `set`.
    #[inline]
    pub fn new(set: impl Into<LabelSet<'a>>) -> Self {
        Self { set: set.into() }
    }
}

impl Forms for AcceptableLabelSet<'_> {
    #[inline]
    fn form(&self) -> u8 {
        self.set.c_type()
    }
}

impl<'a> DecodeObject<'a> for AcceptableLabelSet<'a> {
    #[inline]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        DecodeObject::decode_c_type(c_type, value).map(|set| Self { set })
    }
}

impl Encode for AcceptableLabelSet<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.set)
    }
}

impl Describe for AcceptableLabelSet<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.set.describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AcceptableLabelSet<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { set: g.any() }
    }
}

described!(AcceptableLabelSet<'_>);
