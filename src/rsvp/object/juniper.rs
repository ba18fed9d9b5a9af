//! Juniper's properties object. It has no public specification; this is how tshark and tcpdump read it.

use crate::rsvp::frame::field::Padding;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Octets, Parse, Parsed, ValueError, Writer,
    code_points, describe_kind, described, fail, fit, invalid, next, require, take, truncated,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const HEADER_LEN: u8 = 2;

/// The properties that Juniper's routers give an LSP, in class 204 with C-Type 1.
///
/// IANA gave the same numbers to S2L_SUB_LSP_FRAG (RFC 8149). So an object of another layout stays
/// [`Unknown`](crate::rsvp::ObjectValue::Unknown), and is no fault.
///
/// ```text
/// | count of TLVs 16 | count of padding bytes 16 | TLVs ... | padding
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct JuniperProperties<'a> {
    /// Its TLVs.
    pub properties: List<'a, JuniperProperty>,
    padding: Padding<'a>,
}

impl<'a> JuniperProperties<'a> {
    /// An object that holds `properties`.
    #[inline]
    pub const fn new(properties: &'a [JuniperProperty]) -> Self {
        Self { properties: List::new(properties), padding: Padding::USUAL }
    }

    /// Whether `value` has its layout.
    #[inline]
    pub(crate) fn fits(value: &'a [u8]) -> bool {
        Self::decode(value).is_ok()
    }
}

impl<'a> Decode<'a> for JuniperProperties<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (count, padding)) = next::<(u16, u16)>(value)?;
        let length = rest.len().checked_sub(padding.into());
        let (padding, tlvs) = take(rest, length.ok_or_else(|| truncated(rest, padding.into()))?)?;
        let properties = List::decode(tlvs)?;
        if properties.len() != usize::from(count) {
            return Err(invalid(value, "the count of the TLVs", count));
        }
        Ok(Self { properties, padding: Padding::received(padding) })
    }
}

impl Encode for JuniperProperties<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(fit("the count of properties", self.properties.len(), u16::MAX)?)?;
        let length =
            self.properties.iter().map(|it| usize::from(HEADER_LEN) + usize::from(it.width)).sum();
        let padding = self.padding.after(length);
        out.put((
            fit("the padding's length", padding.len(), u16::MAX)?,
            self.properties,
            Octets(padding),
        ))
    }
}

impl Describe for JuniperProperties<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("properties", self.properties.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for JuniperProperties<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice_with(1..=3, |g| match g.any() {
            true => JuniperProperty::new(g.any(), g.any::<u8>().into()).with_width(1),
            false => JuniperProperty::new(g.any(), g.any::<u32>().into()),
        }))
    }
}

code_points! {
    /// The type of a [`JuniperProperty`].
    pub struct JuniperPropertyType(u8) {
        CLASS_OF_SERVICE = 1, "Class of Service";
        METRIC_1 = 2, "Metric 1";
        METRIC_2 = 4, "Metric 2";
        CCC_STATUS = 8, "CCC Status";
        PATH_TYPE = 16, "Path Type";
    }
}

/// One of the [`JuniperProperties`]. Its length counts all of it, and it is not aligned.
///
/// ```text
/// | type 8 | length 8 | value ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct JuniperProperty {
    /// Its type.
    pub code: JuniperPropertyType,
    /// Its value.
    pub value: u64,
    /// How many bytes the value takes, 8 at most.
    pub width: u8,
}

impl JuniperProperty {
    /// A property whose `value` takes 4 bytes.
    #[inline]
    pub const fn new(code: JuniperPropertyType, value: u64) -> Self {
        Self { code, value, width: 4 }
    }

    /// With a value of `width` bytes.
    #[must_use]
    #[inline]
    pub const fn with_width(self, width: u8) -> Self {
        Self { width, ..self }
    }
}

impl<'a> Parse<'a> for JuniperProperty {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, length)) = next::<(_, u8)>(input)?;
        let Some(width @ ..=8) = length.checked_sub(HEADER_LEN) else {
            return fail(invalid(input, "a length from 2 to 10", length));
        };
        let (rest, bytes) = take(rest, width.into())?;
        let value = bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte));
        Ok((rest, Self { code, value, width }))
    }
}

impl Encode for JuniperProperty {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let (width, bytes) =
            (fit("a property's width", self.width, 8_u8)?, self.value.to_be_bytes());
        require(self.value.unbounded_shr(8 * u32::from(width)) == 0, "a property fits its width")?;
        out.put((self.code, HEADER_LEN + width, bytes.get(usize::from(8 - width)..)))
    }
}

impl Describe for JuniperProperty {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code, self.code.name());
        out.bare("value", self.value);
    }
}

described!(JuniperProperties<'_>, JuniperProperty);
