//! The Dual-Stack capability of a Hello.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, code_points, described, fit,
    whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

code_points! {
    /// The family that a dual-stack LSR wants the session's connection in, in 4 bits.
    pub struct TransportPreference(u8) {
        IPV4 = 4, "IPv4";
        IPV6 = 6, "IPv6";
    }
}

/// The sender speaks LDP over both IPv4 and IPv6 (RFC 7552, section 6.1.1).
///
/// ```text
/// RFC 7552: | preference 4 | reserved 28 |
/// Cisco:    | zero 4 | reserved 24 | preference 4 |
/// ```
///
/// ```
/// use mpls_wire::ldp::tlv::{DualStack, TransportPreference};
/// use mpls_wire::{Decode, Encode};
///
/// let cisco = DualStack::decode(&[0, 0, 0, 6])?;
/// assert_eq!(cisco, DualStack::new(TransportPreference::IPV6).with_cisco_placement(true));
/// assert_eq!(cisco.with_cisco_placement(false).encode(&mut [0; 4])?, [0x60, 0, 0, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct DualStack {
    /// The family of the connection. Both ends must prefer the same.
    pub preference: TransportPreference,
    /// Whether the preference is in the last 4 bits, where Cisco's routers put it. A received one
    /// is read there when the first 4 bits are 0.
    pub cisco_placement: bool,
    reserved: u32,
}

impl DualStack {
    /// States `preference` where RFC 7552 puts it.
    pub const fn new(preference: TransportPreference) -> Self {
        Self { preference, cisco_placement: false, reserved: 0 }
    }

    /// With the preference where Cisco puts it, or where RFC 7552 does.
    #[must_use]
    pub const fn with_cisco_placement(self, cisco_placement: bool) -> Self {
        Self { cisco_placement, ..self }
    }
}

impl Decode<'_> for DualStack {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let word: u32 = whole(value)?;
        let [first, .., last] = word.to_be_bytes();
        let (preference, cisco_placement, reserved) = match (first >> 4, last & 0x0F) {
            (0, preference @ 1..) => (preference, true, word & !0x0F),
            (preference, _) => (preference, false, word & 0x0FFF_FFFF),
        };
        Ok(Self { preference: TransportPreference(preference), cisco_placement, reserved })
    }
}

impl Encode for DualStack {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let preference = fit("a transport preference", self.preference.0, 0x0F_u32)?;
        let shift = if self.cisco_placement { 0 } else { 28 };
        out.put(preference << shift | self.reserved & !(0x0F << shift))
    }
}

impl Describe for DualStack {
    fn describe(&self, out: &mut impl Fields) {
        out.field("preference", self.preference).flag("cisco_placement", self.cisco_placement);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for DualStack {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any()).with_cisco_placement(g.any())
    }
}

described!(DualStack);
