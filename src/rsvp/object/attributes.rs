//! LSP_ATTRIBUTES and LSP_REQUIRED_ATTRIBUTES (RFC 5420).

use super::attribute_bits::AttributeBit;
use crate::rsvp::frame::element::{DecodeObject, Forms, ObjectElement};

use crate::rsvp::frame::field::{Padding, padding_len, split_tlv};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Sequence, ValueError,
    Writer, code_points, describe_kind, describe_raw, described, fail, fit, invalid, require,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const HEADER_LEN: usize = 4;

/// The LSP_ATTRIBUTES object: attributes that a node may pass on unread (RFC 5420, section 4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LspAttributes<'a> {
    /// Its TLVs.
    pub tlvs: List<'a, AttributeTlv<'a>>,
}

impl<'a> LspAttributes<'a> {
    /// An object that holds `tlvs`.
    pub const fn new(tlvs: &'a [AttributeTlv<'a>]) -> Self {
        Self { tlvs: List::new(tlvs) }
    }

    /// The flags of its Attribute Flags TLV; all clear if it has none.
    pub fn flags(&self) -> AttributeFlags<'a> {
        self.tlvs.iter().find_map(|tlv| tlv.flags()).unwrap_or_default()
    }
}

impl<'a> Decode<'a> for LspAttributes<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|tlvs| Self { tlvs })
    }
}

impl Encode for LspAttributes<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.tlvs)
    }
}

impl Describe for LspAttributes<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("tlvs", self.tlvs.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for LspAttributes<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice_with(1..=1, |g| g.any::<AttributeFlags<'_>>().into()))
    }
}

/// The LSP_REQUIRED_ATTRIBUTES object: attributes that every node must support (RFC 5420,
/// section 5).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LspRequiredAttributes<'a> {
    /// What it holds.
    pub attributes: LspAttributes<'a>,
}

impl<'a> LspRequiredAttributes<'a> {
    /// One that holds `attributes`.
    #[inline]
    pub fn new(attributes: impl Into<LspAttributes<'a>>) -> Self {
        Self { attributes: attributes.into() }
    }
}

impl Forms for LspRequiredAttributes<'_> {
    #[inline]
    fn form(&self) -> u8 {
        self.attributes.c_type()
    }
}

impl<'a> DecodeObject<'a> for LspRequiredAttributes<'a> {
    #[inline]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        DecodeObject::decode_c_type(c_type, value).map(|attributes| Self { attributes })
    }
}

impl Encode for LspRequiredAttributes<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.attributes)
    }
}

impl Describe for LspRequiredAttributes<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.attributes.describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for LspRequiredAttributes<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { attributes: g.any() }
    }
}

described!(LspRequiredAttributes<'_>);

code_points! {
    /// The type of an [`AttributeTlv`].
    pub struct AttributeTlvType(u16) {
        FLAGS = 1, "Attribute Flags";
        SERVICE_ID = 2, "Service ID";
        OAM_CONFIGURATION = 3, "OAM Configuration";
        WSON_PROCESSING = 4, "WSON Processing";
        RTM_SET = 5, "RTM_SET";
        ETLD = 6, "ETLD";
    }
}

/// One attribute of an LSP (RFC 5420, section 3). Its length counts its header, and not its padding.
///
/// ```text
/// | type 16 | length 16 | value ... | padding
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AttributeTlv<'a> {
    /// Its type.
    pub code: AttributeTlvType,
    /// The bytes between its length and its padding.
    pub value: &'a [u8],
    padding: Padding<'a>,
}

impl<'a> AttributeTlv<'a> {
    /// A TLV of type `code` that holds `value`.
    pub const fn new(code: AttributeTlvType, value: &'a [u8]) -> Self {
        Self { code, value, padding: Padding::USUAL }
    }

    /// Its flags, if it is the Attribute Flags TLV.
    pub fn flags(&self) -> Option<AttributeFlags<'a>> {
        (self.code == AttributeTlvType::FLAGS).then_some(AttributeFlags::new(self.value))
    }

    /// The ETLD TLV: how many transport labels a hop can send on, from 1 (RFC 8577, section 9.7).
    #[inline]
    pub fn from_etld(depth: u8) -> Self {
        // A TLV borrows its value.
        static VALUES: [[u8; 4]; 256] = {
            let mut values = [[0; 4]; 256];
            let (mut rest, mut depth): (&mut [[u8; 4]], u8) = (&mut values, 0);
            while let [[.., last], others @ ..] = rest {
                (*last, depth) = (depth, depth.wrapping_add(1));
                rest = others;
            }
            values
        };
        Self::new(AttributeTlvType::ETLD, VALUES.get(usize::from(depth)).map_or(&[], |value| value))
    }

    /// Its depth, if it is an ETLD TLV of the right length.
    #[inline]
    pub const fn etld(&self) -> Option<u8> {
        if let (AttributeTlvType::ETLD, [_, _, _, depth]) = (self.code, self.value) {
            Some(*depth)
        } else {
            None
        }
    }

    fn has_whole_flags(&self) -> bool {
        self.flags().is_none() || padding_len(self.value.len()) == 0
    }
}

impl<'a> From<AttributeFlags<'a>> for AttributeTlv<'a> {
    fn from(flags: AttributeFlags<'a>) -> Self {
        Self::new(AttributeTlvType::FLAGS, flags.as_bytes())
    }
}

impl<'a> Parse<'a> for AttributeTlv<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, value, padding)) = split_tlv(input)?;
        let tlv = Self { code: AttributeTlvType(code), value, padding };
        if tlv.has_whole_flags() {
            Ok((rest, tlv))
        } else {
            fail(invalid(input, "a length that is a multiple of 4", HEADER_LEN + value.len()))
        }
    }
}

impl Encode for AttributeTlv<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        require(self.has_whole_flags(), "attribute flags come in units of 32")?;
        out.put((
            self.code,
            fit("an attribute's length", HEADER_LEN + self.value.len(), u16::MAX)?,
        ))?;
        self.padding.write_after(self.value, out)
    }
}

impl Describe for AttributeTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code, self.code.name());
        match (self.flags(), self.etld()) {
            (Some(flags), _) => flags.describe(out),
            (_, Some(depth)) => _ = out.bare("etld", depth),
            _ => describe_raw(out, self.value),
        }
    }
}

/// An LSP's attribute flags: any number of units of 32, numbered from the highest bit of the first
/// byte (RFC 5420, section 3.1).
///
/// ```
/// use mpls_wire::rsvp::object::{AttributeBit, AttributeFlags};
///
/// let flags = AttributeFlags::new(&[0x10, 0x40, 0, 0]);
/// assert!(flags.has(AttributeBit::LSP_INTEGRITY_REQUIRED) && !flags.is_set(100));
/// assert!(flags.bits().eq([3, 9]));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct AttributeFlags<'a>(&'a [u8]);

impl<'a> AttributeFlags<'a> {
    /// The number of [`AttributeBit::LSP_INTEGRITY_REQUIRED`], for [`is_set`](Self::is_set).
    pub const LSP_INTEGRITY_REQUIRED: usize = AttributeBit::LSP_INTEGRITY_REQUIRED.0;

    /// The flags that `bytes` hold, which are a multiple of 4.
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.0
    }

    /// Whether `bit` is set. One past the end is clear.
    pub fn is_set(&self, bit: usize) -> bool {
        self.0.get(bit / 8).is_some_and(|byte| byte & (0x80 >> (bit % 8)) != 0)
    }

    /// Whether the flag `bit` is set.
    pub fn has(&self, bit: AttributeBit) -> bool {
        self.is_set(bit.0)
    }

    /// The number of each bit that is set.
    pub fn bits(&self) -> impl Iterator<Item = usize> + Clone + use<'a> {
        let flags = *self;
        (0..flags.0.len().saturating_mul(8)).filter(move |&bit| flags.is_set(bit))
    }
}

impl Describe for AttributeFlags<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("bits", Sequence(self.bits()))
            .bare("names", Sequence(self.bits().filter_map(|bit| AttributeBit(bit).name())));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AttributeFlags<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        // Only the assigned flags, which are the first 19.
        let first = (g.any::<u32>() & 0xFFFF_E000).to_be_bytes();
        let words = [first, [0; 4]];
        let count = g.within(1..=2);
        Self::new(g.keep(words.get(..count).unwrap_or_default()).as_flattened())
    }
}

described!(LspAttributes<'_>, AttributeTlv<'_>, AttributeFlags<'_>);
