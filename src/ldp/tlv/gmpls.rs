//! The TLVs that GMPLS adds to CR-LDP, beside those that it shares with RSVP.

use super::upstream_tunnel::UpstreamTunnel;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvBits;
use crate::wire::gmpls::{GeneralizedLabel, InterfaceId, LabelSet};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, IpAddress, List, ValueError, Writer, described,
    for_each_type, next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The label for the reverse direction, which makes an LSP bidirectional (RFC 3472, section 3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UpstreamLabel<'a> {
    /// The label.
    pub label: GeneralizedLabel<'a>,
}

/// The label that the sender of a request would like (RFC 3472, section 2.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SuggestedLabel<'a> {
    /// The label.
    pub label: GeneralizedLabel<'a>,
}

for_each_type!(This<'a> in [UpstreamLabel<'a>, SuggestedLabel<'a>] {
    impl<'a> This<'a> {
        /// One that holds `label`.
        #[inline]
        pub fn new(label: impl Into<GeneralizedLabel<'a>>) -> Self {
            Self { label: label.into() }
        }
    }

    impl<'a> Decode<'a> for This<'a> {
        #[inline]
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            GeneralizedLabel::decode(value).map(|label| Self { label })
        }
    }

    impl Encode for This<'_> {
        #[inline]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(self.label)
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            self.label.describe(out);
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self { label: g.any() }
        }
    }

    described!(This<'_>);
});

/// The labels that would have been accepted (RFC 3472, section 4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AcceptableLabelSet<'a> {
    /// The labels.
    pub set: LabelSet<'a>,
}

impl<'a> AcceptableLabelSet<'a> {
    /// One that holds `set`.
    #[inline]
    pub fn new(set: impl Into<LabelSet<'a>>) -> Self {
        Self { set: set.into() }
    }
}

impl<'a> Decode<'a> for AcceptableLabelSet<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        LabelSet::decode(value).map(|set| Self { set })
    }
}

impl Encode for AcceptableLabelSet<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.set)
    }
}

impl Describe for AcceptableLabelSet<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.set.describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AcceptableLabelSet<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { set: g.any() }
    }
}

described!(AcceptableLabelSet<'_>);

/// The Interface ID TLV: the data channel that an LSP uses (RFC 3472, section 8.1.1).
///
/// ```text
/// | hop address 32 or 128 | logical interface ID 32 | interface IDs ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct HopInterface<'a, A> {
    /// The address of the next or the previous hop.
    pub address: A,
    /// The logical interface ID.
    pub logical_interface: u32,
    /// The data interfaces.
    pub interfaces: List<'a, InterfaceId<'a>>,
}

impl<'a, A: IpAddress> HopInterface<'a, A> {
    /// One with these fields.
    pub const fn new(
        address: A,
        logical_interface: u32,
        interfaces: &'a [InterfaceId<'a>],
    ) -> Self {
        Self { address, logical_interface, interfaces: List::new(interfaces) }
    }

    /// Those of its interfaces that are the tunnels of upstream-assigned labels.
    pub fn tunnels(&self) -> impl Iterator<Item = UpstreamTunnel<'a, A>> + Clone + use<'a, A> {
        self.interfaces.iter().filter_map(UpstreamTunnel::of)
    }
}

impl<'a, A: IpAddress> Decode<'a> for HopInterface<'a, A> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (address, logical_interface)) = next(value)?;
        Ok(Self { address, logical_interface, interfaces: List::decode(rest)? })
    }
}

impl<A: IpAddress> Encode for HopInterface<'_, A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.address, self.logical_interface, self.interfaces))
    }
}

impl<A: IpAddress> Describe for HopInterface<'_, A> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address.into())
            .field("logical_interface", self.logical_interface)
            .children("interfaces", self.interfaces.iter());
        if self.tunnels().next().is_some() {
            out.children("tunnels", self.tunnels());
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for HopInterface<'a, A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let interfaces = g.slice_with(1..=2, |g| match g.within(0..=3) {
            3 => UpstreamTunnel::<A>::generate_sub_tlv(g),
            _ => g.any(),
        });
        Self::new(g.any(), g.any(), interfaces)
    }
}

/// The IF_ID Status TLV: an error on one data interface (RFC 3472, section 8.2.1).
///
/// ```text
/// | node address 32 or 128 | E 1 | F 1 | status data 30 | interface IDs ...
/// ```
///
/// Its U and F bits are those of a [`Status`](super::Status) outside a Notification.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InterfaceStatus<'a, A> {
    /// The node that found the error.
    pub address: A,
    /// What happened.
    pub code: StatusCode,
    /// E: the session ends.
    pub fatal: bool,
    /// F: the status is passed on along the LSP.
    pub forward: bool,
    /// The data interfaces.
    pub interfaces: List<'a, InterfaceId<'a>>,
}

impl<'a, A: IpAddress> InterfaceStatus<'a, A> {
    /// A status with the E and F bits that the specification of `code` gives it.
    pub const fn new(address: A, code: StatusCode, interfaces: &'a [InterfaceId<'a>]) -> Self {
        let (fatal, forward) = code.default_bits();
        Self { address, code, fatal, forward, interfaces: List::new(interfaces) }
    }

    pub(crate) const fn tlv_bits(&self, bits: TlvBits) -> TlvBits {
        TlvBits::new(bits.u(), self.forward)
    }
}

impl<'a, A: IpAddress> Decode<'a> for InterfaceStatus<'a, A> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (address, word)) = next(value)?;
        let (code, fatal, forward) = StatusCode::from_word(word);
        Ok(Self { address, code, fatal, forward, interfaces: List::decode(rest)? })
    }
}

impl<A: IpAddress> Encode for InterfaceStatus<'_, A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.address, self.code.to_word(self.fatal, self.forward)?, self.interfaces))
    }
}

impl<A: IpAddress> Describe for InterfaceStatus<'_, A> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address.into())
            .bare("code", self.code)
            .flag("fatal", self.fatal)
            .flag("forward", self.forward)
            .children("interfaces", self.interfaces.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for InterfaceStatus<'a, A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any(), g.slice(1..=2))
    }
}

described!([A: IpAddress] HopInterface<'_, A>);
described!([A: IpAddress] InterfaceStatus<'_, A>);
