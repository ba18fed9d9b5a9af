//! What names the ends of a pseudowire.

use core::net::Ipv4Addr;

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, Parse, Parsed, ValueError, Writer,
    described, next, numbers, take, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

numbers! {
    /// The type of an [`AttachmentId`]. Groups and individual identifiers are numbered apart.
    pub struct AttachmentIdType(u8);

    /// What makes a provider's identifiers unique, such as its AS number (RFC 5003, section 3.2).
    pub struct GlobalId(u32);

    /// An attachment circuit among those of one prefix (RFC 5003, section 3.2).
    pub struct AttachmentCircuitId(u32);
}

impl AttachmentIdType {
    /// The type of an [`AggregateAii`] (RFC 5003): `2`.
    pub const AGGREGATE: Self = Self(2);
}

/// An attachment group identifier (AGI) or attachment individual identifier (AII).
///
/// ```text
/// | type 8 | length 8 | value ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AttachmentId<'a> {
    /// Its type: 1 is a route distinguisher in an AGI, and a 32-bit number in an AII (RFC 4446).
    pub code: AttachmentIdType,
    /// Its value, which is empty if the application does not use this identifier.
    pub value: &'a [u8],
}

impl<'a> AttachmentId<'a> {
    /// An identifier of type `code`.
    pub const fn new(code: AttachmentIdType, value: &'a [u8]) -> Self {
        Self { code, value }
    }

    /// Its fields, if it is an AII of type 2 that has all three.
    #[inline]
    pub fn aggregate(&self) -> Option<AggregateAii> {
        AggregateAii::decode(self.value).ok().filter(|_| self.code == AttachmentIdType::AGGREGATE)
    }

    #[cfg(feature = "arbitrary")]
    #[inline]
    pub(crate) fn generate_group(g: &mut Generator<'a, '_>) -> Self {
        Self::new(AttachmentIdType(1), g.slice(8..=8))
    }

    #[cfg(feature = "arbitrary")]
    #[inline]
    pub(crate) fn generate_individual(g: &mut Generator<'a, '_>, is_aggregate: bool) -> Self {
        let (code, length) = if is_aggregate { (2, 12) } else { (1, 4) };
        Self::new(AttachmentIdType(code), g.slice(length..=length))
    }
}

impl<'a> Parse<'a> for AttachmentId<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, length)) = next::<(_, u8)>(input)?;
        take(rest, length.into()).map(|(rest, value)| (rest, Self { code, value }))
    }
}

impl Encode for AttachmentId<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code)?;
        out.put_with_length::<1>("an attachment identifier's length", 0, Octets(self.value))
    }
}

impl Describe for AttachmentId<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.remark(format_args!("{}:{}", self.code, Octets(self.value)))
            .data("type", self.code)
            .data("value", Octets(self.value));
    }
}

described!(AttachmentId<'_>);

/// An identifier that stands where an AII does, so that its type is that of one.
pub(crate) struct Individual<'a>(pub(crate) AttachmentId<'a>);

impl Describe for Individual<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let Self(identifier) = self;
        match identifier.aggregate() {
            Some(aggregate) => aggregate.describe(
                out.data("type", identifier.code).data("value", Octets(identifier.value)),
            ),
            None => identifier.describe(out),
        }
    }
}

described!(Individual<'_>);

/// An AII of type 2, which is unique among all providers (RFC 5003, section 3.2).
///
/// ```text
/// | global ID 32 | prefix 32 | attachment circuit ID 32 |
/// ```
///
/// ```
/// use mpls_wire::ldp::fec::{AggregateAii, AttachmentCircuitId, AttachmentId, GlobalId};
///
/// let aii = AggregateAii::new(GlobalId(64500), [192, 0, 2, 1], AttachmentCircuitId(7));
/// assert_eq!(AttachmentId::from(&aii).aggregate(), Some(aii));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AggregateAii(
    // As on the wire, for an `AttachmentId` to borrow.
    [[u8; 4]; 3],
);

impl AggregateAii {
    /// The identifier with these fields.
    #[inline]
    pub fn new(
        global_id: GlobalId,
        prefix: impl Into<Ipv4Addr>,
        circuit_id: AttachmentCircuitId,
    ) -> Self {
        Self([global_id.0.to_be_bytes(), prefix.into().octets(), circuit_id.0.to_be_bytes()])
    }

    /// Its provider.
    #[inline]
    pub const fn global_id(&self) -> GlobalId {
        GlobalId(u32::from_be_bytes(self.0[0]))
    }

    /// Its prefix, which is often the address of its PE and need not be any address.
    #[inline]
    pub fn prefix(&self) -> Ipv4Addr {
        self.0[1].into()
    }

    /// Its attachment circuit, or 0 for the PE itself.
    #[inline]
    pub const fn circuit_id(&self) -> AttachmentCircuitId {
        AttachmentCircuitId(u32::from_be_bytes(self.0[2]))
    }
}

impl<'a> From<&'a AggregateAii> for AttachmentId<'a> {
    #[inline]
    fn from(aii: &'a AggregateAii) -> Self {
        Self::new(AttachmentIdType::AGGREGATE, aii.0.as_flattened())
    }
}

impl Decode<'_> for AggregateAii {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(global_id, prefix, circuit_id)| Self([global_id, prefix, circuit_id]))
    }
}

impl Encode for AggregateAii {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.0)
    }
}

impl Describe for AggregateAii {
    fn describe(&self, out: &mut impl Fields) {
        let (global_id, prefix, circuit_id) = (self.global_id(), self.prefix(), self.circuit_id());
        out.remark(format_args!("{global_id}:{prefix}:{circuit_id}"))
            .data("global_id", global_id)
            .data("aii_prefix", prefix)
            .data("circuit_id", circuit_id);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AggregateAii {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self(g.any())
    }
}

described!(AggregateAii);
