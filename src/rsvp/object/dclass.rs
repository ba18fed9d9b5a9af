//! DCLASS: how a flow's packets are to be marked (RFC 2996).

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Sequence, ValueError,
    Writer, described, fit, next, numbers,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

numbers! {
    /// A Differentiated Services code point, from 0 to 63.
    pub struct Dscp(u8);
}

impl Dscp {
    pub(super) const MAX: u8 = 0x3F;

    #[inline]
    pub(super) fn checked(self) -> Result<u8, BuildError> {
        fit("a DSCP", self.0, Self::MAX)
    }
}

/// The DCLASS object: the code points that an upstream node is to mark a flow with (RFC 2996,
/// section 2).
///
/// ```
/// use mpls_wire::rsvp::{EncodeObjects, object::{Dclass, DclassEntry}};
///
/// let expedited = [DclassEntry::new(46)];
/// assert_eq!(Dclass::new(&expedited).encode_objects(&mut [0; 8])?, [0, 8, 225, 1, 0, 0, 0, 0xB8]);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Dclass<'a> {
    /// One or more (`rsvp-dclass-empty`).
    pub entries: List<'a, DclassEntry>,
}

impl<'a> Dclass<'a> {
    /// An object that holds `entries`.
    #[inline]
    pub const fn new(entries: &'a [DclassEntry]) -> Self {
        Self { entries: List::new(entries) }
    }

    /// Its code points, in order.
    #[inline]
    pub fn dscps(&self) -> impl Iterator<Item = Dscp> + Clone + use<'a> {
        self.entries.iter().map(|entry| entry.dscp)
    }
}

impl<'a> Decode<'a> for Dclass<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|entries| Self { entries })
    }
}

impl Encode for Dclass<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.entries)
    }
}

impl Describe for Dclass<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("dscps", Sequence(self.dscps()));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Dclass<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice_with(1..=3, |g| DclassEntry::new(g.within(0..=Dscp::MAX))))
    }
}

/// One code point of a [`Dclass`].
///
/// ```text
/// | unused 24 | DSCP 6 | unused 2 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DclassEntry {
    /// The code point.
    pub dscp: Dscp,
    unused: [u8; 4],
}

impl DclassEntry {
    /// The entry for `dscp`.
    pub fn new(dscp: impl Into<Dscp>) -> Self {
        Self { dscp: dscp.into(), unused: [0; 4] }
    }
}

impl<'a> Parse<'a> for DclassEntry {
    const SIZE: Option<usize> = Some(4);
    const IS_PLAIN: bool = true;

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, [first, second, third, last]) = next(input)?;
        Ok((rest, Self { dscp: Dscp(last >> 2), unused: [first, second, third, last & 0b11] }))
    }
}

impl Encode for DclassEntry {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [leading @ .., last] = self.unused;
        out.put((leading, self.dscp.checked()? << 2 | last))
    }
}

impl Describe for DclassEntry {
    fn describe(&self, out: &mut impl Fields) {
        out.field("dscp", self.dscp);
    }
}

described!(Dclass<'_>, DclassEntry);
