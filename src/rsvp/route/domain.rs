//! Autonomous systems and IGP areas, as hops and as exclusions (RFC 7898).

use core::net::Ipv4Addr;

use crate::rsvp::frame::field::padding_len;
use crate::wire::{
    AsNumber, BuildError, Describe, Encode, Fields, Octets, ValueError, Writer, described, invalid,
    next, numbers, require, take, variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

// The subobject's types, which explicit and excluded routes share.
const AS_NUMBER: u8 = 5;
const OSPF_AREA: u8 = 6;
const ISIS_AREA: u8 = 7;

numbers! {
    /// A 32-bit autonomous system number.
    pub struct AsNumber32(u32);
}

impl From<AsNumber> for AsNumber32 {
    #[inline]
    fn from(number: AsNumber) -> Self {
        Self(number.0.into())
    }
}

/// The nodes of an autonomous system or of an area (RFC 7898, section 3.2).
///
/// ```text
/// | reserved 16 | AS number or OSPF area 32 |
/// | area length 8 | reserved 8 | padded IS-IS area ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Domain<'a> {
    /// An autonomous system.
    AsNumber(AsNumber32),
    /// An OSPF area.
    OspfArea(Ipv4Addr),
    /// An IS-IS area.
    IsisArea(IsisArea<'a>),
}

variants_from!(Domain<'a> { AsNumber(AsNumber32), IsisArea(IsisArea<'a>) });

impl<'a> Domain<'a> {
    #[inline]
    pub(super) const fn code(&self) -> u8 {
        match self {
            Self::AsNumber(_) => AS_NUMBER,
            Self::OspfArea(_) => OSPF_AREA,
            Self::IsisArea(_) => ISIS_AREA,
        }
    }

    /// Decodes the contents of a subobject of one of its types, and gives its reserved bits.
    #[inline]
    pub(super) fn decode(code: u8, contents: &'a [u8]) -> Result<(Self, [u8; 2]), ValueError> {
        if code == ISIS_AREA {
            let (padded, [length, reserved]) = next(contents)?;
            return Ok((IsisArea::decode(contents, length, padded)?.into(), [0, reserved]));
        }
        let (reserved, number): (_, u32) = whole(contents)?;
        let is_area = code == OSPF_AREA;
        Ok((
            if is_area { Self::OspfArea(number.into()) } else { AsNumber32(number).into() },
            reserved,
        ))
    }

    /// The contents of its subobject.
    #[inline]
    pub(super) fn contents(self, reserved: [u8; 2]) -> impl Encode + use<'a> {
        Contents(self, reserved)
    }
}

struct Contents<'a>(Domain<'a>, [u8; 2]);

impl Encode for Contents<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self(Domain::AsNumber(number), reserved) => out.put((reserved, number)),
            Self(Domain::OspfArea(area), reserved) => out.put((reserved, area)),
            Self(Domain::IsisArea(area), [_, reserved]) => {
                let padding = [0_u8; 3].get(..padding_len(area.padded.len()));
                out.put((area.length()?, reserved, Octets(area.padded), padding))
            }
        }
    }
}

impl Describe for Domain<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match *self {
            Self::AsNumber(number) => {
                out.remark(format_args!("AS {number}")).data("as_number", number)
            }
            Self::OspfArea(area) => out.field("ospf_area", area),
            Self::IsisArea(area) => out.field("isis_area", Octets(area.id())),
        };
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Domain<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        match g.within(0..=2) {
            0 => Self::AsNumber(g.any()),
            1 => Self::OspfArea(g.any()),
            _ => IsisArea::new(g.slice(1..=13)).into(),
        }
    }
}

described!(Domain<'_>);

/// The identifier of an IS-IS area, of 1 to 13 bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct IsisArea<'a> {
    /// The identifier, and its padding if that was not the usual zeros.
    padded: &'a [u8],
    length: u8,
}

impl<'a> IsisArea<'a> {
    const MAX_LEN: u8 = 13;

    /// The area `id`.
    #[inline]
    pub fn new(id: &'a [u8]) -> Self {
        Self { padded: id, length: id.len().try_into().unwrap_or(u8::MAX) }
    }

    /// Its identifier.
    #[inline]
    pub fn id(&self) -> &'a [u8] {
        self.padded.get(..self.length.into()).unwrap_or_default()
    }

    /// The area in the first `length` bytes of `padded`. The length stands `at` the start of that.
    #[inline]
    pub(crate) fn decode(at: &[u8], length: u8, padded: &'a [u8]) -> Result<Self, ValueError> {
        let (1..=Self::MAX_LEN) = length else {
            return Err(invalid(at, "an area's length from 1 to 13", length));
        };
        Ok(match take(padded, length.into())? {
            ([] | [0] | [0, 0] | [0, 0, 0], id) => Self { padded: id, length },
            _ => Self { padded, length },
        })
    }

    #[inline]
    pub(crate) fn length(&self) -> Result<u8, BuildError> {
        require(matches!(self.length, 1..=Self::MAX_LEN), "an IS-IS area has 1 to 13 bytes")?;
        Ok(self.length)
    }
}
