//! The TLVs that name a data channel apart from its control channel.

use core::net::{Ipv4Addr, Ipv6Addr};

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, Parse, Parsed, ValueError, Writer,
    describe_kind, described, elements, fail, for_each_type, invalid, next, numbers, take, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const HEADER: usize = 4;

numbers! {
    /// The type of an [`InterfaceId`].
    pub struct InterfaceIdType(u16);
}

elements! {
    /// A TLV that names a data interface (RFC 3471, section 9.1.1). It is written with its header.
    pub enum InterfaceId<'a>, codes InterfaceIdType, kinds InterfaceIdKind, read by decode {
        Ipv4(Ipv4Interface) = IPV4(1), "IPv4 Interface", "RFC 3471";
        Ipv6(Ipv6Interface) = IPV6(2), "IPv6 Interface", "RFC 3471";
        Index(InterfaceIndex) = INDEX(3), "Interface Index", "RFC 3471";
        DownstreamComponent(DownstreamComponent) = DOWNSTREAM_COMPONENT(4), "Downstream Component", "RFC 3471";
        UpstreamComponent(UpstreamComponent) = UPSTREAM_COMPONENT(5), "Upstream Component", "RFC 3471";
    } else {
        /// Any other type.
        Unknown(UnknownInterfaceId<'a>);
    }
}

impl<'a> Parse<'a> for InterfaceId<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, length)) = next::<(_, u16)>(input)?;
        let Some(length) = usize::from(length).checked_sub(HEADER) else {
            return fail(invalid(input, "a length that counts the 4 bytes of header", length));
        };
        let (rest, value) = take(rest, length)?;
        let (rest, received) = take(rest, padding_after(value))?;
        let tlv = match InterfaceIdKind::of(code) {
            Some(kind) => Self::decode_kind(kind, value)?,
            None => {
                let padding = core::array::from_fn(|at| received.get(at).copied().unwrap_or(0));
                UnknownInterfaceId { code, value, padding }.into()
            }
        };
        Ok((rest, tlv))
    }
}

impl Encode for InterfaceId<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code())?;
        let length = out.begin_length::<2>();
        self.write_value(out)?;
        out.end_length(length, HEADER, "an interface ID's length")?;
        match self {
            Self::Unknown(other) => out.put(other.padding.get(..padding_after(other.value))),
            _ => Ok(()),
        }
    }
}

impl Describe for InterfaceId<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.kind().map(InterfaceIdKind::name));
        self.describe_value(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for InterfaceId<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::generate_kind(g.pick(InterfaceIdKind::ALL).unwrap_or(InterfaceIdKind::Ipv4), g)
    }
}

const fn padding_after(value: &[u8]) -> usize {
    value.len().wrapping_neg() % 4
}

/// An [`InterfaceId`] of a type that this crate does not decode, kept with its padding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct UnknownInterfaceId<'a> {
    /// Its type.
    pub code: InterfaceIdType,
    /// The bytes between its length and its padding.
    pub value: &'a [u8],
    padding: [u8; 3],
}

impl<'a> UnknownInterfaceId<'a> {
    const fn code(&self) -> InterfaceIdType {
        self.code
    }

    /// A TLV of type `code` that holds `value`.
    pub const fn new(code: InterfaceIdType, value: &'a [u8]) -> Self {
        Self { code, value, padding: [0; 3] }
    }
}

impl Encode for UnknownInterfaceId<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Octets(self.value))
    }
}

impl Describe for UnknownInterfaceId<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("raw", Octets(self.value));
    }
}

described!(InterfaceId<'_>, UnknownInterfaceId<'_>);

/// An interface that has an IPv4 address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Ipv4Interface {
    /// The address of the link, or of its router.
    pub address: Ipv4Addr,
}

impl Ipv4Interface {
    /// The interface at `address`.
    pub const fn new(address: Ipv4Addr) -> Self {
        Self { address }
    }
}

/// An interface that has an IPv6 address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Ipv6Interface {
    /// The address of the link, or of its router.
    pub address: Ipv6Addr,
}

impl Ipv6Interface {
    /// The interface at `address`.
    pub const fn new(address: Ipv6Addr) -> Self {
        Self { address }
    }
}

for_each_type!(This in [Ipv4Interface, Ipv6Interface] {
    impl Decode<'_> for This {
        fn decode(value: &[u8]) -> Result<Self, ValueError> {
            whole(value).map(Self::new)
        }
    }

    impl Encode for This {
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
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self { address: g.any() }
        }
    }

    described!(This);
});

/// An unnumbered interface.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InterfaceIndex {
    /// The address of the link, or of its router.
    pub address: Ipv4Addr,
    /// The interface's number at that address. `0xFFFF_FFFF` is every component link.
    pub interface_id: u32,
}

/// The component of a bundled link that carries the downstream direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DownstreamComponent {
    /// The address of the link, or of its router.
    pub address: Ipv4Addr,
    /// The interface's number at that address. `0xFFFF_FFFF` is every component link.
    pub interface_id: u32,
}

/// The component of a bundled link that carries the upstream direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UpstreamComponent {
    /// The address of the link, or of its router.
    pub address: Ipv4Addr,
    /// The interface's number at that address. `0xFFFF_FFFF` is every component link.
    pub interface_id: u32,
}

for_each_type!(This in [InterfaceIndex, DownstreamComponent, UpstreamComponent] {
    impl This {
        /// The interface at `address`.
        pub const fn new(address: Ipv4Addr, interface_id: u32) -> Self {
            Self { address, interface_id }
        }
    }

    impl Decode<'_> for This {
        fn decode(value: &[u8]) -> Result<Self, ValueError> {
            whole(value).map(|(address, interface_id)| Self { address, interface_id })
        }
    }

    impl Encode for This {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put((self.address, self.interface_id))
        }
    }

    impl Describe for This {
        fn describe(&self, out: &mut impl Fields) {
            out.bare("address", self.address).field("interface_id", self.interface_id);
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self { address: g.any(), interface_id: g.any() }
        }
    }

    described!(This);
});
