//! The Diff-Serv formats of RFC 3270, which LDP and RSVP-TE both carry.

use core::fmt;

use super::code_point::newtype;
use super::describe::{Describe, Fields, described};
use super::error::{BuildError, fit};
#[cfg(feature = "arbitrary")]
use super::generate::{Generate, Generator};
use super::parse::{Parse, Parsed, next};
use super::writer::{Encode, Writer};

newtype! {
    /// Names a per-hop behaviour, or a set of them such as a scheduling class (RFC 3140).
    ///
    /// ```
    /// use mpls_wire::diffserv::PhbId;
    ///
    /// let af1x = PhbId::from_dscp(10)?.to_set();
    /// assert_eq!((af1x, af1x.dscp(), af1x.is_set()), (PhbId(0x2802), Some(10), true));
    /// # Ok::<(), mpls_wire::BuildError>(())
    /// ```
    pub struct PhbId(u16)
}

impl PhbId {
    const SET: u16 = 0b10;
    const ASSIGNED: u16 = 0b01;

    /// The standard behaviour whose recommended code point is `dscp`.
    ///
    /// # Errors
    /// If `dscp` needs more than 6 bits.
    pub fn from_dscp(dscp: u8) -> Result<Self, BuildError> {
        Ok(Self(fit("a DSCP", dscp, 0x3F_u16)? << 10))
    }

    /// The experimental or local behaviour to which IANA has assigned `code`.
    ///
    /// # Errors
    /// If `code` needs more than 12 bits.
    pub fn from_code(code: u16) -> Result<Self, BuildError> {
        Ok(Self(fit("a PHB identification code", code, 0xFFF_u16)? << 4 | Self::ASSIGNED))
    }

    /// The set of behaviours of which this one has the lowest number.
    #[must_use]
    pub const fn to_set(self) -> Self {
        Self(self.0 | Self::SET)
    }

    /// Whether it names a set of behaviours.
    pub const fn is_set(self) -> bool {
        self.0 & Self::SET != 0
    }

    /// Its code point, if it is a standard behaviour.
    pub const fn dscp(self) -> Option<u8> {
        let [high, _] = self.0.to_be_bytes();
        if self.0 & Self::ASSIGNED == 0 { Some(high >> 2) } else { None }
    }

    /// Whether the bits that its form leaves unused are 0.
    pub const fn is_well_formed(self) -> bool {
        self.0 & if self.0 & Self::ASSIGNED == 0 { 0x03FC } else { 0x000C } == 0
    }

    /// The code that IANA assigned, if it is not a standard behaviour.
    pub const fn code(self) -> Option<u16> {
        if self.0 & Self::ASSIGNED == 0 { None } else { Some(self.0 >> 4) }
    }
}

impl fmt::Display for PhbId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_set() { "set from " } else { "" })?;
        match self.dscp() {
            Some(dscp) => write!(f, "DSCP {dscp}"),
            None => write!(f, "code {}", self.0 >> 4),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PhbId {
    /// A single standard behaviour.
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self(g.within(0..=0x3F) << 10)
    }
}

/// A MAP entry: the behaviour that one value of a label's EXP field stands for (RFC 3270,
/// section 5.2.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ExpMapping {
    /// The EXP field's value, from 0 to 7.
    pub exp: u8,
    /// The behaviour.
    pub phb: PhbId,
    reserved: [u8; 2],
}

impl ExpMapping {
    const MAX_EXP: u8 = 0b111;

    /// Maps `exp` to `phb`.
    pub const fn new(exp: u8, phb: PhbId) -> Self {
        Self { exp, phb, reserved: [0; 2] }
    }
}

impl<'a> Parse<'a> for ExpMapping {
    const SIZE: Option<usize> = Some(4);

    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, ([high, low], phb)) = next::<([u8; 2], _)>(input)?;
        Ok((rest, Self { exp: low & Self::MAX_EXP, phb, reserved: [high, low & !Self::MAX_EXP] }))
    }
}

impl Encode for ExpMapping {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [high, low] = self.reserved;
        out.put((high, low | fit("an EXP value", self.exp, Self::MAX_EXP)?, self.phb))
    }
}

impl Describe for ExpMapping {
    fn describe(&self, out: &mut impl Fields) {
        out.field("exp", self.exp).field("phb", self.phb);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ExpMapping {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.within(0..=Self::MAX_EXP), g.any())
    }
}

described!(ExpMapping);

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;
    use crate::wire::whole;

    #[test]
    fn a_phb_id_is_left_justified() {
        let expedited = PhbId::from_dscp(46).unwrap();
        assert_eq!((expedited.0, expedited.code(), expedited.is_set()), (0xB800, None, false));
        let local = PhbId::from_code(0xABC).unwrap().to_set();
        assert_eq!((local.0, local.code(), local.dscp()), (0xABC3, Some(0xABC), None));
        assert_eq!(local.to_string(), "set from code 2748");
        assert!(PhbId::from_dscp(64).is_err() && PhbId::from_code(0x1000).is_err());
    }

    #[test]
    fn a_phb_id_is_well_formed_if_its_unused_bits_are_0() {
        let well_formed = [0x0000, 0xFC02, 0x0001, 0xFFF3].map(PhbId);
        assert!(well_formed.iter().all(|id| id.is_well_formed()));
        assert!([0x0200, 0xB804, 0x0005, 0xFFF9].map(PhbId).iter().all(|id| !id.is_well_formed()));
        assert_eq!(PhbId(0xFC02).to_set(), PhbId(0xFC02));
    }

    #[test]
    fn a_map_entry_keeps_its_reserved_bits() {
        let bytes = [0x12, 0x35, 0xB8, 0x00];
        let entry: ExpMapping = whole(&bytes).unwrap();
        assert_eq!(entry.to_string(), "exp 5, phb DSCP 46");
        assert_eq!(entry.encode(&mut [0; 4]).unwrap(), bytes);
        assert_eq!(ExpMapping::new(5, entry.phb).encode(&mut [0; 4]).unwrap(), [0, 5, 0xB8, 0]);
        assert!(ExpMapping::new(8, entry.phb).encoded_len().is_err());
    }
}
