//! The TLVs that GMPLS adds to CR-LDP, beside those that it shares with RSVP.

use super::shapes::aliases;
use crate::ldp::{StatusCode, TlvBits};
use crate::wire::gmpls::{GeneralizedLabel, InterfaceId, LabelSet};
use crate::wire::*;

aliases! {
    /// The label for the reverse direction, which makes an LSP bidirectional (RFC 3472, section 3).
    pub struct UpstreamLabel<'a> {
        /// The label.
        pub label: GeneralizedLabel<'a>,
    }

    /// The label that the sender of a request would like (RFC 3472, section 2.4).
    pub struct SuggestedLabel<'a> {
        /// The label.
        pub label: GeneralizedLabel<'a>,
    }

    /// The labels that would have been accepted (RFC 3472, section 4).
    pub struct AcceptableLabelSet<'a> {
        /// The labels.
        pub set: LabelSet<'a>,
    }
}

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
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for HopInterface<'a, A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any(), g.slice(1..=2))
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

    pub(super) const fn tlv_bits(&self, bits: TlvBits) -> TlvBits {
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

impl UpstreamLabel<'_> {
    pub(super) const fn withholding(&self) -> super::encode::Facts {
        super::label::withholding(&self.label)
    }
}
