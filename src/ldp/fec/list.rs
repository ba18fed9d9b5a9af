//! The FEC TLV.

use core::iter::FusedIterator;

use super::element::{FecElement, FecKind};
use super::others::Others;
use super::pseudowire::PwIdFec;
use super::typed_wildcard::TypedWildcardFec;
use crate::ldp::code::fec_type::{FecType, is_assigned_family};
use crate::wire::{
    BuildError, Cause, Decode, Describe, Encode, Fields, Parse, ParseRow, Prefix, Sequence,
    ValueError, Writer, cold, described, invalid, next, require, truncated,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A Forwarding Equivalence Class: one or more [elements](FecElement) (RFC 5036, section 3.4.1).
///
/// It converts from a [`Prefix`] or any one element.
///
/// ```
/// use mpls_wire::{Decode, Prefix, ldp::tlv::Fec};
///
/// let prefix: Prefix = "198.51.100.0/24".parse()?;
/// assert_eq!(Fec::decode(&[2, 0, 1, 24, 198, 51, 100])?, Fec::from(prefix));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fec<'a> {
    // Apart from the others, so that the usual FEC of one element is parsed once and needs no slice.
    first: FecElement<'a>,
    others: Others<'a>,
}

impl<'a> Fec<'a> {
    /// A FEC of `elements`.
    ///
    /// Only a Label Mapping may have more than one (rule `ldp-fec-one-element`).
    ///
    /// # Errors
    /// If there are none, or a wildcard, a CR-LSP, a pseudowire or a multipoint LSP is not alone.
    pub fn new(elements: &'a [FecElement<'a>]) -> Result<Self, BuildError> {
        let rule = "a FEC has at least one element";
        let (first, others) =
            Others::Items(elements).split_first().ok_or(BuildError::Forbidden { rule })?;
        require(
            !is_crowded(first.stands_alone(), others),
            "a wildcard, a CR-LSP, a pseudowire or a multipoint LSP is the only element of its FEC",
        )?;
        Ok(Self { first, others })
    }

    /// The FEC 128 in `value`, whatever its interface parameters hold.
    #[cold]
    pub(crate) fn without_parameters(value: &[u8]) -> Option<Self> {
        PwIdFec::without_parameters(value.strip_prefix(&[FecType::PW_ID.0])?).map(Self::from)
    }

    /// Its first element, which is usually its only one.
    #[inline]
    pub const fn first(&self) -> FecElement<'a> {
        self.first
    }

    /// Its element, if it has just one.
    #[inline]
    pub(crate) const fn lone(&self) -> Option<&FecElement<'a>> {
        if self.others.is_empty() { Some(&self.first) } else { None }
    }

    /// Its elements.
    #[inline]
    pub fn iter(&self) -> FecIter<'a> {
        FecIter { fec: *self, started: false }
    }

    /// Its typed wildcard. A received FEC may have other elements beside one, which are to be
    /// ignored (RFC 5918, section 4).
    pub fn typed_wildcard(&self) -> Option<TypedWildcardFec<'a>> {
        self.iter().find_map(|element| match element {
            FecElement::TypedWildcard(wildcard) => Some(wildcard),
            _ => None,
        })
    }

    /// The prefixes among its elements, but for those that name a topology.
    #[inline]
    pub fn prefixes(&self) -> impl Iterator<Item = Prefix> + Clone + use<'a> {
        self.iter().filter_map(|element| match element {
            FecElement::Prefix(element) => Some(element.prefix),
            _ => None,
        })
    }
}

fn is_crowded(first_stands_alone: bool, others: Others<'_>) -> bool {
    others.iter().any(|other| first_stands_alone || other.stands_alone())
}

/// Decodes a FEC that is not just one element of a usual type.
#[inline(never)]
fn decode_several(value: &[u8]) -> Result<Fec<'_>, ValueError> {
    let (mut rest, mut count, mut has_loner) = (value, 0_usize, false);
    let mut second = value;
    loop {
        match next::<FecElement<'_>>(rest).map_err(ValueError::from) {
            // Whatever is beside it is ignored (RFC 5918, section 4).
            Ok((_, FecElement::TypedWildcard(_))) => break,
            Ok((after, element)) => {
                (rest, count, has_loner) = (after, count + 1, has_loner || element.stands_alone());
            }
            Err(error) if !has_loner && is_untyped(rest, &error) => break,
            Err(error) => return Err(error),
        }
        if count == 1 {
            second = rest;
        }
        if rest.is_empty() {
            if has_loner && count > 1 {
                return Err(invalid(
                    second,
                    "1 element in a FEC with a wildcard or its like",
                    count,
                ));
            }
            break;
        }
    }
    let (first, others) = Others::Wire(value).split_first().ok_or_else(|| truncated(value, 1))?;
    Ok(Fec { first, others })
}

/// Whether `element` gave `error` only because the crate has no type for it. A number that nobody
/// was given is more likely a stray byte.
fn is_untyped(element: &[u8], error: &ValueError) -> bool {
    match error.cause() {
        Cause::UnsupportedFamily { found } => is_assigned_family(found),
        _ => element
            .first()
            .map(|&code| FecType(code))
            .is_some_and(|code| code.is_assigned() && FecKind::of(code).is_none()),
    }
}

impl<'a, T: Into<FecElement<'a>>> From<T> for Fec<'a> {
    #[inline]
    fn from(element: T) -> Self {
        Self { first: element.into(), others: Others::NONE }
    }
}

impl<'a> Decode<'a> for Fec<'a> {
    #[inline(always)]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let &[code, ..] = value else { return decode_several(value) };
        match FecKind::of(FecType(code)) {
            // These are too rare to be worth a function each.
            Some(
                FecKind::HsmpUpstream
                | FecKind::HsmpDownstream
                | FecKind::P2mpPwUpstream
                | FecKind::P2pPwDownstream
                | FecKind::MtPrefix,
            )
            | None => decode_several(value),
            Some(kind) => FecElement::parse_kind(kind, Decoder(value)),
        }
    }
}

/// Decodes a FEC by the row of its first element. A small function a row builds the TLV in place,
/// where one for all would copy it about.
struct Decoder<'a>(&'a [u8]);

impl<'a> ParseRow<'a, FecElement<'a>> for Decoder<'a> {
    type Output = Result<Fec<'a>, ValueError>;

    #[inline(never)]
    fn row<T: Parse<'a> + Into<FecElement<'a>>>(self) -> Self::Output {
        match next::<T>(self.0.get(1..).unwrap_or_default()) {
            Ok(([], only)) => Ok(only.into().into()),
            _ => decode_several(self.0),
        }
    }
}

impl Encode for Fec<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.first)?;
        if self.others.is_empty() { Ok(()) } else { out.put_cold(&self.others) }
    }
}

impl Describe for Fec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        if self.others.is_empty() {
            out.remark(self.first).data("elements", Sequence(self.iter()));
        } else {
            out.children("elements", self.iter());
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Fec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let kind = g.pick(FecKind::ALL).unwrap_or(FecKind::Prefix);
        let first = FecElement::generate_kind(kind, g);
        let most = if matches!(first, FecElement::Prefix(_)) { g.one_of([0, 0, 3]) } else { 0 };
        Self {
            first,
            others: Others::Items(g.slice_with(0..=most, |g| FecElement::Prefix(g.any()))),
        }
    }
}

described!(Fec<'_>);

/// The iterator over a [`Fec`].
#[derive(Debug, Clone)]
pub struct FecIter<'a> {
    fec: Fec<'a>,
    started: bool,
}

impl<'a> Iterator for FecIter<'a> {
    type Item = FecElement<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if core::mem::replace(&mut self.started, true) {
            if self.fec.others.is_empty() {
                return None;
            }
            (self.fec.first, self.fec.others) = cold(&self.fec.others, Others::split_first)?;
        }
        Some(self.fec.first)
    }
}

impl FusedIterator for FecIter<'_> {}

impl<'a> IntoIterator for Fec<'a> {
    type Item = FecElement<'a>;
    type IntoIter = FecIter<'a>;

    #[inline]
    fn into_iter(self) -> FecIter<'a> {
        self.iter()
    }
}

impl<'a> IntoIterator for &Fec<'a> {
    type Item = FecElement<'a>;
    type IntoIter = FecIter<'a>;

    #[inline]
    fn into_iter(self) -> FecIter<'a> {
        self.iter()
    }
}
