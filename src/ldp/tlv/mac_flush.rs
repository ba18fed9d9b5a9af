//! The MAC Flush Parameters TLV.

use core::fmt;

use super::pseudowire::MacAddress;
use crate::ldp::fec::opaque::counted;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Unknown, ValueError, Writer,
    describe_kind, described, elements, fit, flags, next, numbers,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// Which addresses a [`MacFlush`] is for (RFC 7361, section 5.1.1).
    pub struct MacFlushFlags(u8) {
        /// C: those of the customers in a PBB-VPLS, and not those of its backbone.
        CUSTOMER = 0x80, "customer";
        /// N: all that were learnt from the sender, and not all others.
        NEGATIVE = 0x40, "negative";
    }
}

/// Which addresses a VPLS is to unlearn (RFC 7361, section 5.1.1). It follows an empty
/// [`MacList`](super::MacList).
///
/// ```text
/// | C 1 | N 1 | reserved 6 | sub-TLVs ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MacFlush<'a> {
    /// Its flags.
    pub flags: MacFlushFlags,
    /// What it is confined to. With C set, there is at least one (rule `ldp-mac-flush-scope`).
    pub scopes: List<'a, MacFlushScope<'a>>,
}

impl<'a> MacFlush<'a> {
    /// One with these `flags` and `scopes`.
    #[inline]
    pub const fn new(flags: MacFlushFlags, scopes: &'a [MacFlushScope<'a>]) -> Self {
        Self { flags, scopes: List::new(scopes) }
    }
}

impl<'a> Decode<'a> for MacFlush<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, flags) = next(value)?;
        Ok(Self { flags, scopes: List::decode(rest)? })
    }
}

impl Encode for MacFlush<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, self.scopes))
    }
}

impl Describe for MacFlush<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.flags.describe(out);
        out.children("scopes", self.scopes.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MacFlush<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let flags: MacFlushFlags = g.any();
        Self::new(flags, g.slice(flags.contains(MacFlushFlags::CUSTOMER).into()..=2))
    }
}

described!(MacFlush<'_>);

numbers! {
    /// The type of a [`MacFlushScope`], which is numbered as a TLV.
    pub struct MacFlushScopeType(u16);
}

elements! {
    /// A sub-TLV of a [`MacFlush`] (RFC 7361, section 5.2).
    ///
    /// ```text
    /// | type 16 | length 16 | value ...
    /// ```
    pub enum MacFlushScope<'a>, codes MacFlushScopeType, kinds MacFlushScopeKind, read by decode {
        BackboneMacs(BackboneMacs<'a>) = BACKBONE_MACS(0x0407), "PBB B-MAC List", "RFC 7361";
        Services(BackboneServices<'a>) = SERVICES(0x0408), "PBB I-SID List", "RFC 7361";
    } else {
        /// A sub-TLV of any other type, or one that lacks the layout of its type.
        Unknown(Unknown<'a, MacFlushScopeType>);
    }
}

#[inline]
fn split_scope(input: &[u8]) -> Parsed<'_, (MacFlushScopeType, &[u8])> {
    let (rest, code) = next(input)?;
    counted(rest).map(|(rest, value)| (rest, (code, value)))
}

impl<'a> Parse<'a> for MacFlushScope<'a> {
    /// Any bytes are a value.
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        Ok(split_scope(input)?.0)
    }

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, value)) = split_scope(input)?;
        let typed =
            MacFlushScopeKind::of(code).and_then(|kind| Self::decode_kind(kind, value).ok());
        Ok((rest, typed.unwrap_or(Unknown::new(code, value).into())))
    }
}

impl Encode for MacFlushScope<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code())?;
        let length = out.begin_length::<2>();
        self.write_value(out)?;
        out.end_length(length, 0, "a sub-TLV's length")
    }
}

impl Describe for MacFlushScope<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.kind().map(MacFlushScopeKind::name));
        self.describe_value(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MacFlushScope<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::generate_kind(
            g.pick(MacFlushScopeKind::ALL).unwrap_or(MacFlushScopeKind::Services),
            g,
        )
    }
}

described!(MacFlushScope<'_>);

/// The backbone addresses whose customer addresses are to be flushed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BackboneMacs<'a> {
    /// At least one.
    pub addresses: List<'a, MacAddress>,
}

impl<'a> BackboneMacs<'a> {
    /// One that holds `addresses`.
    #[inline]
    pub fn new(addresses: impl Into<List<'a, MacAddress>>) -> Self {
        Self { addresses: addresses.into() }
    }
}

impl<'a> Decode<'a> for BackboneMacs<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|addresses| Self { addresses })
    }
}

impl Encode for BackboneMacs<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.addresses)
    }
}

impl Describe for BackboneMacs<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("addresses", self.addresses.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for BackboneMacs<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { addresses: g.list(1..=2) }
    }
}

described!(BackboneMacs<'_>);

/// The services whose customer addresses are to be flushed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BackboneServices<'a> {
    /// None means every service of the backbone VPLS.
    pub ids: List<'a, ServiceInstanceId>,
}

impl<'a> BackboneServices<'a> {
    /// One that holds `ids`.
    #[inline]
    pub fn new(ids: impl Into<List<'a, ServiceInstanceId>>) -> Self {
        Self { ids: ids.into() }
    }
}

impl<'a> Decode<'a> for BackboneServices<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|ids| Self { ids })
    }
}

impl Encode for BackboneServices<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.ids)
    }
}

impl Describe for BackboneServices<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("ids", self.ids.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for BackboneServices<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { ids: g.list(0..=3) }
    }
}

described!(BackboneServices<'_>);

/// An I-SID: the 24 bits that name a service in a provider backbone bridge.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ServiceInstanceId(pub u32);

impl<'a> Parse<'a> for ServiceInstanceId {
    const SIZE: Option<usize> = Some(3);

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        next::<[u8; 3]>(input)
            .map(|(rest, [a, b, c])| (rest, Self(u32::from_be_bytes([0, a, b, c]))))
    }
}

impl Encode for ServiceInstanceId {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [_, bytes @ ..] = fit("an I-SID", self.0, 0xFF_FFFF_u32)?.to_be_bytes();
        out.put(bytes)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ServiceInstanceId {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self(g.within(0..=0xFF_FFFF))
    }
}

impl fmt::Display for ServiceInstanceId {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for ServiceInstanceId {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}
