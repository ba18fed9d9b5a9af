//! The Link Feedback TLV.

use core::net::IpAddr;

#[cfg(feature = "arbitrary")]
use super::feedback_sub_tlv::UnknownSubTlv;
use super::feedback_sub_tlv::{FeedbackSubTlv, FeedbackSubTlvType, write_sub_tlv};
use crate::wire::{
    Bandwidth, BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Priority,
    Sequence, ValueError, Writer, described, next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// What an LSR knows of one link's free bandwidth (draft-ietf-mpls-te-feed-06): a run of
/// [sub-TLVs](FeedbackSubTlv). It is sent with U and F set.
///
/// [`LinkReport`] is the short way to write and to read the usual one.
///
/// ```
/// use mpls_wire::ldp::tlv::{LinkFeedback, LinkReport};
/// use mpls_wire::{Bandwidth, Decode, Encode};
///
/// let report = LinkReport::new([198, 51, 100, 1], [198, 51, 100, 2], Bandwidth::from_bits_per_second(1e9));
/// let mut buffer = [0; 64];
/// assert_eq!(LinkFeedback::decode(report.encode(&mut buffer)?)?.report(), Some(report));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LinkFeedback<'a> {
    /// Its sub-TLVs, in wire order.
    pub sub_tlvs: List<'a, FeedbackSubTlv<'a>>,
}

impl<'a> LinkFeedback<'a> {
    /// What an LSR puts in a query or a reply to withhold its link's bandwidth.
    pub const WITHHELD: Self = Self::new(&[]);

    /// One that holds `sub_tlvs`.
    pub const fn new(sub_tlvs: &'a [FeedbackSubTlv<'a>]) -> Self {
        Self { sub_tlvs: List::new(sub_tlvs) }
    }

    /// Whether it is [`WITHHELD`](Self::WITHHELD).
    pub const fn is_withheld(&self) -> bool {
        self.sub_tlvs.is_empty()
    }

    /// The addresses of the link's near end, of both families.
    pub fn local_addresses(&self) -> impl Iterator<Item = IpAddr> + Clone + use<'a> {
        self.sub_tlvs.iter().flat_map(|sub_tlv| sub_tlv.addresses(true))
    }

    /// The addresses of the link's far end, of both families.
    pub fn remote_addresses(&self) -> impl Iterator<Item = IpAddr> + Clone + use<'a> {
        self.sub_tlvs.iter().flat_map(|sub_tlv| sub_tlv.addresses(false))
    }

    /// The bandwidth that is free from the near end towards the far one.
    pub fn unreserved(&self) -> Option<UnreservedBandwidth> {
        self.sub_tlvs.iter().find_map(|sub_tlv| match sub_tlv {
            FeedbackSubTlv::Unreserved(unreserved) => Some(unreserved),
            _ => None,
        })
    }

    /// Its first address of each end and its bandwidth, if it has all three.
    #[inline]
    pub fn report(&self) -> Option<LinkReport> {
        let (mut local, mut remote, mut unreserved) = (None, None, None);
        for sub_tlv in self.sub_tlvs {
            local = local.or_else(|| sub_tlv.addresses(true).next());
            remote = remote.or_else(|| sub_tlv.addresses(false).next());
            if let FeedbackSubTlv::Unreserved(bandwidth) = sub_tlv {
                unreserved.get_or_insert(bandwidth);
            }
        }
        Some(LinkReport { local: local?, remote: remote?, unreserved: unreserved? })
    }
}

impl<'a> Decode<'a> for LinkFeedback<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|sub_tlvs| Self { sub_tlvs })
    }
}

impl Encode for LinkFeedback<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let start = out.position();
        self.sub_tlvs.iter().try_for_each(|sub_tlv| {
            // The one before may have been received last in its TLV, without its padding.
            out.pad_from(start);
            out.put(sub_tlv)
        })
    }
}

impl Describe for LinkFeedback<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.flag("withheld", self.is_withheld()).children("sub_tlvs", self.sub_tlvs.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for LinkFeedback<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        use FeedbackSubTlv::{LocalIpv4, LocalIpv6, RemoteIpv4, RemoteIpv6, Unknown, Unreserved};
        let (local, remote) = if g.any() {
            (LocalIpv6(g.list(1..=2)), RemoteIpv6(g.list(1..=2)))
        } else {
            (LocalIpv4(g.list(1..=2)), RemoteIpv4(g.list(1..=2)))
        };
        let private =
            UnknownSubTlv::new(FeedbackSubTlvType(g.within(0x8000..=0xFFFF)), g.slice(0..=5));
        let sub_tlvs = [local, remote, Unreserved(g.any()), Unknown(private)];
        let count = g.within(3..=4);
        Self::new(g.keep(sub_tlvs.get(..count).unwrap_or_default()))
    }
}

/// One link's ends and free bandwidth. It is written as a [`LinkFeedback`] TLV of three sub-TLVs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LinkReport {
    /// The address of the near end.
    pub local: IpAddr,
    /// The address of the far end.
    pub remote: IpAddr,
    /// What is free from the near end towards the far one.
    pub unreserved: UnreservedBandwidth,
}

impl LinkReport {
    /// A report with these fields.
    pub fn new(
        local: impl Into<IpAddr>,
        remote: impl Into<IpAddr>,
        unreserved: impl Into<UnreservedBandwidth>,
    ) -> Self {
        Self { local: local.into(), remote: remote.into(), unreserved: unreserved.into() }
    }
}

impl Encode for LinkReport {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        use FeedbackSubTlvType as Type;
        let local = if self.local.is_ipv4() { Type::LOCAL_IPV4 } else { Type::LOCAL_IPV6 };
        let remote = if self.remote.is_ipv4() { Type::REMOTE_IPV4 } else { Type::REMOTE_IPV6 };
        write_sub_tlv(out, local, self.local)?;
        write_sub_tlv(out, remote, self.remote)?;
        write_sub_tlv(out, Type::UNRESERVED, self.unreserved)
    }
}

impl Describe for LinkReport {
    fn describe(&self, out: &mut impl Fields) {
        out.field("local", self.local)
            .field("remote", self.remote)
            .field("unreserved", self.unreserved);
    }
}

/// The bandwidth that is free at each of the eight priorities. A link that is down has all zeros.
///
/// It converts from eight values, or from one for all priorities.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct UnreservedBandwidth(pub [Bandwidth; 8]);

impl UnreservedBandwidth {
    /// What a link that is down reports.
    pub const ZERO: Self = Self([Bandwidth::ZERO; 8]);

    /// What is free at `priority`.
    #[inline]
    pub fn at(&self, priority: Priority) -> Bandwidth {
        self.0.get(usize::from(priority.get())).copied().unwrap_or_default()
    }
}

impl From<[Bandwidth; 8]> for UnreservedBandwidth {
    fn from(by_priority: [Bandwidth; 8]) -> Self {
        Self(by_priority)
    }
}

impl From<Bandwidth> for UnreservedBandwidth {
    fn from(bandwidth: Bandwidth) -> Self {
        Self([bandwidth; 8])
    }
}

impl<'a> Parse<'a> for UnreservedBandwidth {
    const SIZE: Option<usize> = Some(32);

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, values) = next::<(_, _, _, _, _, _, _, _)>(input)?;
        Ok((rest, Self(values.into())))
    }
}

impl Encode for UnreservedBandwidth {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.0)
    }
}

impl core::fmt::Display for UnreservedBandwidth {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let [first, others @ ..] = self.0;
        if others.iter().all(|other| *other == first) {
            return write!(f, "{first} at every priority");
        }
        Sequence(self.0.iter()).fmt(f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for UnreservedBandwidth {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for UnreservedBandwidth {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self(g.any())
    }
}

described!(LinkFeedback<'_>, LinkReport);
