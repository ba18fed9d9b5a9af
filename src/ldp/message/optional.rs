//! A typed message's optional TLVs, and the layout that it arrived in.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;

use crate::ldp::dialect::TlvDialect;
use crate::ldp::tlv::encode::{TlvWriter, WriteTlvs};
use crate::ldp::tlv::header::{TlvHeader, split_tlv};
use crate::ldp::{Dialect, EncodeTlvs, Tlv, TlvValue, TypedTlv};
use crate::wire::*;

/// The most mandatory TLVs that any message has.
pub(crate) const MAX_MANDATORY: usize = 3;

/// The optional TLVs of a typed message, in order, repeats and unknown ones included.
///
/// Like a [`List`], it holds either checked wire bytes or a slice of your own. A received one also
/// remembers where the mandatory TLVs stood and their U and F bits, which equality ignores.
#[derive(Clone, Copy)]
pub struct Tlvs<'a>(Source<'a>);

#[derive(Clone, Copy)]
enum Source<'a> {
    Items(&'a [Tlv<'a>]),
    Wire(Received<'a>),
}

#[derive(Clone, Copy)]
struct Received<'a> {
    bytes: &'a [u8],
    dialect: TlvDialect,
    /// For each mandatory TLV that is among `bytes`, how far from their end it starts; else 0.
    mandatory: [u16; MAX_MANDATORY],
}

impl<'a> Received<'a> {
    /// The next TLV, and its index if it is a mandatory one.
    #[inline]
    fn next_tlv(&mut self) -> Option<(TlvHeader, &'a [u8], Option<usize>)> {
        let (rest, (header, value)) = split_tlv(self.bytes).ok()?;
        let index = self.mandatory.iter().position(|&place| usize::from(place) == self.bytes.len());
        self.bytes = rest;
        Some((header, value, index))
    }

    #[inline(always)]
    fn next_optional(&mut self) -> Option<(TlvHeader, &'a [u8])> {
        loop {
            let place = self.bytes.len();
            let (rest, tlv) = split_tlv(self.bytes).ok()?;
            self.bytes = rest;
            if self.mandatory[0] == 0
                || self.mandatory.iter().all(|&taken| usize::from(taken) != place)
            {
                return Some(tlv);
            }
        }
    }

    /// A TLV that the receive rules passed over was never checked, and stays raw if it is malformed.
    fn decode(&self, header: TlvHeader, value: &'a [u8]) -> Tlv<'a> {
        let decoded = TlvValue::decode(header.tlv_type(), value, &self.dialect);
        let unknown = |_| Unknown::new(header.tlv_type(), value).into();
        Tlv { bits: header.bits(), value: decoded.unwrap_or_else(unknown) }
    }
}

impl<'a> Tlvs<'a> {
    /// A list of `tlvs`.
    #[inline]
    pub const fn new(tlvs: &'a [Tlv<'a>]) -> Self {
        Self(Source::Items(tlvs))
    }

    #[inline(always)]
    pub(crate) const fn received(
        bytes: &'a [u8],
        dialect: &Dialect,
        mandatory: [u16; MAX_MANDATORY],
    ) -> Self {
        Self(Source::Wire(Received { bytes, dialect: dialect.tlvs, mandatory }))
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        match self.0 {
            Source::Items(items) => items.is_empty(),
            Source::Wire(mut received) => received.next_optional().is_none(),
        }
    }

    /// Each of them.
    #[inline]
    pub const fn iter(&self) -> TlvsIter<'a> {
        TlvsIter(*self)
    }

    /// The first that is a `T`.
    #[inline]
    pub fn get<T: TypedTlv<'a>>(&self) -> Option<T> {
        self.all().next()
    }

    /// Each that is a `T`, without decoding the others.
    #[inline]
    pub fn all<T: TypedTlv<'a>>(&self) -> impl Iterator<Item = T> + Clone + use<'a, T> {
        let mut source = self.0;
        core::iter::from_fn(
            #[inline(always)]
            move || {
                loop {
                    let found = match &mut source {
                        Source::Items(items) => T::from_value(&items.split_off_first()?.value),
                        Source::Wire(received) => {
                            let (header, value) = received.next_optional()?;
                            T::read(header.tlv_type(), value, &received.dialect)
                                .and_then(Result::ok)
                        }
                    };
                    if found.is_some() {
                        return found;
                    }
                }
            },
        )
    }

    /// Whether these are none, and the mandatory TLVs are in their usual layout.
    #[inline(always)]
    pub(crate) const fn add_nothing(&self) -> bool {
        matches!(self.0, Source::Items([]))
    }

    /// Writes a message's `mandatory` TLVs and these, laid out as they arrived.
    pub(crate) fn write_around(
        &self,
        mandatory: &[&dyn WriteTlvs],
        out: &mut TlvWriter<'_, '_>,
    ) -> Result<(), BuildError> {
        let mut received = match self.0 {
            Source::Wire(received) => received,
            Source::Items(items) => {
                mandatory.iter().try_for_each(|tlv| tlv.write_tlvs(out))?;
                return items.write_tlvs(out);
            }
        };
        // The places say nothing if the list was taken from another kind of message.
        let interleaved =
            received.mandatory.iter().filter(|&&place| place != 0).count() == mandatory.len();
        if !interleaved {
            mandatory.iter().try_for_each(|tlv| tlv.write_tlvs(out))?;
        }
        while let Some((header, value, index)) = received.next_tlv() {
            match index.map(|index| mandatory.get(index).filter(|_| interleaved)) {
                None => out.as_received(&received.decode(header, value))?,
                Some(Some(tlv))
                    if !out.in_place_of(header.tlv_type(), Some(header.bits()), *tlv)? =>
                {
                    tlv.write_tlvs(out)?;
                }
                Some(_) => {}
            }
        }
        Ok(())
    }

    /// A message's `mandatory` TLVs and then these, to be shown.
    pub(crate) fn after<const N: usize>(
        &self,
        mandatory: [Tlv<'a>; N],
    ) -> impl Iterator<Item = Tlv<'a>> + Clone + use<'a, N> {
        mandatory.into_iter().chain(self.iter())
    }
}

impl EncodeTlvs for Tlvs<'_> {}

impl WriteTlvs for Tlvs<'_> {
    fn write_tlvs(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        self.write_around(&[], out)
    }
}

/// The iterator over [`Tlvs`].
#[derive(Debug, Clone)]
pub struct TlvsIter<'a>(Tlvs<'a>);

impl<'a> Iterator for TlvsIter<'a> {
    type Item = Tlv<'a>;

    #[inline]
    fn next(&mut self) -> Option<Tlv<'a>> {
        match &mut self.0.0 {
            Source::Items(items) => items.split_off_first().copied(),
            Source::Wire(received) => {
                let (header, value) = received.next_optional()?;
                Some(received.decode(header, value))
            }
        }
    }
}

impl FusedIterator for TlvsIter<'_> {}

impl<'a> IntoIterator for Tlvs<'a> {
    type Item = Tlv<'a>;
    type IntoIter = TlvsIter<'a>;

    #[inline]
    fn into_iter(self) -> TlvsIter<'a> {
        self.iter()
    }
}

impl<'a> IntoIterator for &Tlvs<'a> {
    type Item = Tlv<'a>;
    type IntoIter = TlvsIter<'a>;

    #[inline]
    fn into_iter(self) -> TlvsIter<'a> {
        self.iter()
    }
}

impl Default for Tlvs<'_> {
    #[inline]
    fn default() -> Self {
        Self::new(&[])
    }
}

impl PartialEq for Tlvs<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl Eq for Tlvs<'_> {}

impl Hash for Tlvs<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.iter().count().hash(state);
        self.iter().for_each(|tlv| tlv.hash(state));
    }
}

impl fmt::Debug for Tlvs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
