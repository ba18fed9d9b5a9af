//! The switching points of a multi-segment pseudowire.

use core::net::IpAddr;

use super::text::SwitchingPointDescription;
use crate::ldp::fec::attachment::Individual;
use crate::ldp::fec::{AggregateAii, AttachmentId, AttachmentIdType, PwId};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Unknown, ValueError, Writer,
    describe_kind, described, elements, for_each_type, next, numbers, one_field, take, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// One PE that has switched a pseudowire from one segment to the next (RFC 6073, section 7.4).
///
/// A mapping has one for each, in the order in which it passed them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SwitchingPoint<'a> {
    /// What it says of itself, which is not nothing.
    pub details: List<'a, SwitchingDetail<'a>>,
}

impl<'a> SwitchingPoint<'a> {
    /// One that holds `details`.
    #[inline]
    pub fn new(details: impl Into<List<'a, SwitchingDetail<'a>>>) -> Self {
        Self { details: details.into() }
    }
}

impl<'a> Decode<'a> for SwitchingPoint<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|details| Self { details })
    }
}

impl Encode for SwitchingPoint<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.details)
    }
}

impl Describe for SwitchingPoint<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("details", self.details.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SwitchingPoint<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { details: g.list(1..=3) }
    }
}

described!(SwitchingPoint<'_>);

numbers! {
    /// The type of a [`SwitchingDetail`].
    pub struct SwitchingDetailType(u8);
}

elements! {
    /// A sub-TLV of a [`SwitchingPoint`] (RFC 6073, section 7.4.1).
    ///
    /// ```text
    /// | type 8 | length of the value 8 | value ...
    /// ```
    pub enum SwitchingDetail<'a>, codes SwitchingDetailType, kinds SwitchingDetailKind, read by decode {
        PwId(SegmentPwId) = PW_ID(1), "PWid of Last Segment", "RFC 6073";
        Description(SwitchingPointDescription<'a>) = DESCRIPTION(2), "Description", "RFC 6073";
        LocalAddress(LocalSwitchingAddress) = LOCAL_ADDRESS(3), "Local IP Address", "RFC 6073";
        RemoteAddress(RemoteSwitchingAddress) = REMOTE_ADDRESS(4), "Remote IP Address", "RFC 6073";
        Fec(SegmentFec<'a>) = FEC(5), "FEC of Last Segment", "RFC 6073";
        L2Address(L2PwAddress) = L2_ADDRESS(6), "L2 PW Address", "RFC 6073";
    } else {
        /// A sub-TLV of any other type, or one that lacks the layout of its type.
        Unknown(Unknown<'a, SwitchingDetailType>);
    }
}

impl SwitchingDetailType {
    /// Its name, if it is assigned. Not all that have one are decoded.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        match self.0 {
            7 => Some("Static PW Segment ID"),
            _ => SwitchingDetailKind::of(self).map(SwitchingDetailKind::name),
        }
    }
}

#[inline]
fn split_detail(input: &[u8]) -> Parsed<'_, (SwitchingDetailType, &[u8])> {
    let (rest, (code, length)) = next::<(_, u8)>(input)?;
    take(rest, length.into()).map(|(rest, value)| (rest, (code, value)))
}

impl<'a> Parse<'a> for SwitchingDetail<'a> {
    /// Any bytes are a value.
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        Ok(split_detail(input)?.0)
    }

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, value)) = split_detail(input)?;
        let typed =
            SwitchingDetailKind::of(code).and_then(|kind| Self::decode_kind(kind, value).ok());
        Ok((rest, typed.unwrap_or(Unknown::new(code, value).into())))
    }
}

impl Encode for SwitchingDetail<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code())?;
        let length = out.begin_length::<1>();
        self.write_value(out)?;
        out.end_length(length, 0, "a sub-TLV's length")
    }
}

impl Describe for SwitchingDetail<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.code().name());
        self.describe_value(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SwitchingDetail<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::generate_kind(
            g.pick(SwitchingDetailKind::ALL).unwrap_or(SwitchingDetailKind::PwId),
            g,
        )
    }
}

described!(SwitchingDetail<'_>);

/// The segment before the switching point, if that is a FEC 128.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SegmentPwId {
    /// Its PW ID.
    pub pw_id: PwId,
}

one_field!(SegmentPwId.pw_id: PwId);

/// The switching point's own address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LocalSwitchingAddress {
    /// The address, which is usually that of its session.
    pub address: IpAddr,
}

/// The address of the switching point, or the terminating PE, before this one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RemoteSwitchingAddress {
    /// The address, which is usually that of its session.
    pub address: IpAddr,
}

for_each_type!(This in [LocalSwitchingAddress, RemoteSwitchingAddress] {
    impl This {
        /// The PE at `address`.
        #[inline]
        pub fn new(address: impl Into<IpAddr>) -> Self {
            Self { address: address.into() }
        }
    }

    impl Decode<'_> for This {
        #[inline]
        fn decode(value: &[u8]) -> Result<Self, ValueError> {
            whole::<[u8; 16]>(value).map(Self::new).or_else(|_| whole::<[u8; 4]>(value).map(Self::new))
        }
    }

    impl Encode for This {
        #[inline]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(self.address)
        }
    }

    impl Describe for This {
        fn describe(&self, out: &mut impl Fields) {
            out.bare("address", self.address);
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This {
        #[inline]
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self { address: g.any() }
        }
    }

    described!(This);
});

/// The segment before the switching point, if that is a FEC 129.
///
/// ```text
/// | AGI ... | source AII ... | target AII ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SegmentFec<'a> {
    /// Its AGI, source AII and target AII.
    pub identifiers: [AttachmentId<'a>; 3],
}

impl<'a> SegmentFec<'a> {
    /// The segment with this AGI, source AII and target AII.
    #[inline]
    pub const fn new(identifiers: [AttachmentId<'a>; 3]) -> Self {
        Self { identifiers }
    }
}

impl<'a> Decode<'a> for SegmentFec<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        whole(value).map(|(agi, source, target)| Self::new([agi, source, target]))
    }
}

impl Encode for SegmentFec<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.identifiers)
    }
}

impl Describe for SegmentFec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let [agi, source, target] = self.identifiers;
        out.field("agi", agi)
            .field("source", Individual(source))
            .field("target", Individual(target));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SegmentFec<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let [source, target] = [(); 2].map(|()| {
            let is_aggregate = g.any();
            AttachmentId::generate_individual(g, is_aggregate)
        });
        Self::new([AttachmentId::generate_group(g), source, target])
    }
}

described!(SegmentFec<'_>);

/// The switching point's address among pseudowires: an AII of type 2 with no attachment circuit.
///
/// ```text
/// | AII type 8 | length 8 | global ID 32 | prefix 32 | attachment circuit ID 32 |
/// ```
///
/// It is also read without its type and length.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct L2PwAddress {
    /// The address.
    pub aii: AggregateAii,
    /// It arrived without its type and length, and is written so again.
    is_bare: bool,
}

impl L2PwAddress {
    /// The switching point at `aii`.
    #[inline]
    pub const fn new(aii: AggregateAii) -> Self {
        Self { aii, is_bare: false }
    }
}

impl Decode<'_> for L2PwAddress {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        match *value {
            [code, 12, ref fields @ ..]
                if code == AttachmentIdType::AGGREGATE.0 && fields.len() == 12 =>
            {
                AggregateAii::decode(fields).map(Self::new)
            }
            _ => AggregateAii::decode(value).map(|aii| Self { aii, is_bare: true }),
        }
    }
}

impl Encode for L2PwAddress {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        if self.is_bare { out.put(self.aii) } else { out.put(AttachmentId::from(&self.aii)) }
    }
}

impl Describe for L2PwAddress {
    fn describe(&self, out: &mut impl Fields) {
        self.aii.describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for L2PwAddress {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(AggregateAii::new(g.any(), g.any::<u32>(), 0.into()))
    }
}

described!(L2PwAddress);
