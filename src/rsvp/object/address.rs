//! The objects that are nothing but addresses.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::rsvp::frame::field::form_for;
use crate::wire::{
    BuildError, Describe, Encode, Fields, List, Sequence, ValueError, Writer, described,
    for_each_type, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The RESV_CONFIRM object: a receiver that wants a confirmation (RFC 2205, appendix A.14).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ResvConfirm {
    /// Its address.
    pub address: IpAddr,
}

/// The NOTIFY_REQUEST object: a node that wants Notify messages (RFC 3473, section 4.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotifyRequest {
    /// Its address.
    pub address: IpAddr,
}

/// The S2L_SUB_LSP object: a leaf of a point-to-multipoint LSP (RFC 4875, section 19.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct S2lSubLsp {
    /// Its address.
    pub address: IpAddr,
}

for_each_type!(This in [ResvConfirm, NotifyRequest, S2lSubLsp] {
    impl This {
        /// The one at `address`.
        pub fn new(address: impl Into<IpAddr>) -> Self {
            Self { address: address.into() }
        }
    }

    impl Forms for This {
        fn form(&self) -> u8 {
            form_for(self.address, 1)
        }
    }

    impl DecodeObject<'_> for This {
        #[inline]
        fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
            match c_type {
                1 => whole::<Ipv4Addr>(value).map(Self::new),
                2 => whole::<Ipv6Addr>(value).map(Self::new),
                _ => unknown_form(c_type, value),
            }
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

/// The SCOPE object: the senders that a wildcard reservation goes to, in ascending order (RFC 2205,
/// appendix A.6).
///
/// They are written as given, so sort them first (`rsvp-scope-order`).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scope<'a> {
    /// C-Type 1.
    Ipv4(List<'a, Ipv4Addr>),
    /// C-Type 2.
    Ipv6(List<'a, Ipv6Addr>),
}

impl<'a> Scope<'a> {
    /// Its senders, of whichever family.
    pub fn senders(&self) -> impl Iterator<Item = IpAddr> + Clone + use<'a> {
        let (ipv4, ipv6) = match *self {
            Self::Ipv4(senders) => (senders, List::default()),
            Self::Ipv6(senders) => (List::default(), senders),
        };
        ipv4.iter().map(IpAddr::V4).chain(ipv6.iter().map(IpAddr::V6))
    }
}

impl Forms for Scope<'_> {
    fn form(&self) -> u8 {
        match self {
            Self::Ipv4(_) => 1,
            Self::Ipv6(_) => 2,
        }
    }
}

impl<'a> DecodeObject<'a> for Scope<'a> {
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        match c_type {
            1 => List::decode(value).map(Self::Ipv4),
            2 => List::decode(value).map(Self::Ipv6),
            _ => unknown_form(c_type, value),
        }
    }
}

impl Encode for Scope<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.senders().try_for_each(|sender| out.put(sender))
    }
}

impl Describe for Scope<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("senders", Sequence(self.senders()));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Scope<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        fn ascending<'a, A: Generate<'a> + Copy + Ord>(g: &mut Generator<'a, '_>) -> List<'a, A> {
            let mut senders: [A; 2] = g.any();
            senders.sort_unstable();
            List::new(g.keep(&senders))
        }
        if g.any() { Self::Ipv6(ascending(g)) } else { Self::Ipv4(ascending(g)) }
    }
}

described!(Scope<'_>);
