//! The Targeted Application capability.

use super::capability::{Announcement, CapabilityState};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, ValueError, Writer,
    code_points, described, next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// What the sender wants a targeted session for (RFC 8223, section 2.1).
///
/// ```text
/// | S 1 | reserved 7 | applications 32 each ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TargetedApplicationCapability<'a> {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
    /// The applications. Of two with one ID, a receiver heeds the first.
    pub applications: List<'a, TargetedApplication>,
}

impl<'a> TargetedApplicationCapability<'a> {
    /// Announces the capability or, in a Capability message, withdraws it.
    #[inline]
    pub const fn new(announced: bool, applications: &'a [TargetedApplication]) -> Self {
        Self { announced, state: CapabilityState::NEW, applications: List::new(applications) }
    }
}

impl Announcement for TargetedApplicationCapability<'_> {
    #[inline]
    fn imply(&mut self) {
        self.state.imply(&mut self.announced);
    }
}

impl<'a> Decode<'a> for TargetedApplicationCapability<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, first) = next(value)?;
        let (announced, state) = CapabilityState::split(first);
        Ok(Self { announced, state, applications: List::decode(rest)? })
    }
}

impl Encode for TargetedApplicationCapability<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.state.byte(self.announced), self.applications))
    }
}

impl Describe for TargetedApplicationCapability<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.state.describe(self.announced, out);
        out.children("applications", self.applications.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for TargetedApplicationCapability<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let mut id = g.within(0..=10);
        let applications = g.slice_with(1..=3, |_| {
            id += 1;
            TargetedApplication::enable(TargetedApplicationId(id))
        });
        Self::new(true, applications)
    }
}

described!(TargetedApplicationCapability<'_>);

code_points! {
    /// An application that uses a targeted session.
    pub struct TargetedApplicationId(u16) {
        IPV4_TUNNELING = 1, "LDPv4 Tunneling";
        IPV6_TUNNELING = 2, "LDPv6 Tunneling";
        MLDP_TUNNELING = 3, "mLDP Tunneling";
        IPV4_REMOTE_LFA = 4, "LDPv4 Remote LFA";
        IPV6_REMOTE_LFA = 5, "LDPv6 Remote LFA";
        PW_ID = 6, "FEC 128 PW";
        GENERALIZED_PW_ID = 7, "FEC 129 PW";
        SESSION_PROTECTION = 8, "Session Protection";
        ICCP = 9, "ICCP";
        P2MP_PW = 10, "P2MP PW";
        MLDP_NODE_PROTECTION = 11, "mLDP Node Protection";
        IPV4_INTRA_AREA = 12, "LDPv4 Intra-area FECs";
        IPV6_INTRA_AREA = 13, "LDPv6 Intra-area FECs";
    }
}

/// One element of a [`TargetedApplicationCapability`].
///
/// ```text
/// | application 16 | E 1 | reserved 15 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TargetedApplication {
    /// The application.
    pub id: TargetedApplicationId,
    /// E: it is advertised, not withdrawn. A receiver ignores this in an Initialization.
    pub enabled: bool,
    reserved: u16,
}

impl TargetedApplication {
    /// Advertises the application `id`.
    #[inline]
    pub const fn enable(id: TargetedApplicationId) -> Self {
        Self { id, enabled: true, reserved: 0 }
    }

    /// Withdraws it; for a Capability message only.
    #[inline]
    pub const fn disable(id: TargetedApplicationId) -> Self {
        Self { id, enabled: false, reserved: 0 }
    }
}

impl<'a> Parse<'a> for TargetedApplication {
    const SIZE: Option<usize> = Some(4);
    const IS_PLAIN: bool = true;

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (id, word)) = next::<(_, u16)>(input)?;
        Ok((rest, Self { id, enabled: word >> 15 != 0, reserved: word & 0x7FFF }))
    }
}

impl Encode for TargetedApplication {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.id, u16::from(self.enabled) << 15 | self.reserved))
    }
}

impl Describe for TargetedApplication {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("id", self.id).flag("enabled", self.enabled);
    }
}

described!(TargetedApplication);
