//! What makes an address that of one VPN (RFC 6016, section 8).

use core::net::IpAddr;

#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::{
    BuildError, Describe, Fields, Octets, Parse, RouteDistinguisher, ValueError, Writer, described,
    whole,
};

/// A session, a sender or an address within one VPN (RFC 6016, section 8).
///
/// ```text
/// | route distinguisher 64 | the fields of the plain form ...
/// ```
///
/// ```
/// use mpls_wire::rsvp::object::{InVpn, IpSession, Session};
///
/// let flow = IpSession::new([10, 0, 0, 9], 17, 5004);
/// let session = Session::from(InVpn::new(flow, 0xFBF4_0000_0007));
/// assert_ne!(session.key(), Session::from(flow).key());
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InVpn<T> {
    /// What it is to the VPN's own nodes.
    pub plain: T,
    /// What tells its address from the same one in another VPN.
    pub route_distinguisher: RouteDistinguisher,
}

impl<T> InVpn<T> {
    /// `plain`, in the VPN of `route_distinguisher`.
    pub fn new(plain: T, route_distinguisher: impl Into<RouteDistinguisher>) -> Self {
        Self { plain, route_distinguisher: route_distinguisher.into() }
    }

    /// Reads `value` as exactly a VPN address and then the `F` that `plain` takes with it.
    #[inline]
    pub(super) fn decode<'a, F: Parse<'a>>(
        is_ipv6: bool,
        value: &'a [u8],
        plain: impl FnOnce((IpAddr, F)) -> T,
    ) -> Result<Self, ValueError> {
        let (route_distinguisher, address, fields) = if is_ipv6 {
            whole(value).map(|(vpn, address, fields)| (vpn, IpAddr::V6(address), fields))?
        } else {
            whole(value).map(|(vpn, address, fields)| (vpn, IpAddr::V4(address), fields))?
        };
        Ok(Self { plain: plain((address, fields)), route_distinguisher })
    }

    #[inline]
    pub(super) fn write(
        &self,
        out: &mut Writer<'_>,
        plain: impl FnOnce(&T, &mut Writer<'_>) -> Result<(), BuildError>,
    ) -> Result<(), BuildError> {
        out.put(self.route_distinguisher)?;
        plain(&self.plain, out)
    }

    /// With a route distinguisher of type 0, 1 or 2.
    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate(plain: T, g: &mut Generator<'_, '_>) -> Self {
        Self::new(plain, g.within(0..=0x0002_FFFF_FFFF_FFFF_u64))
    }

    pub(super) fn describe_vpn(&self, out: &mut impl Fields) {
        out.field("route_distinguisher", Octets(&self.route_distinguisher.0.to_be_bytes()));
    }
}

impl<T: Describe> Describe for InVpn<T> {
    fn describe(&self, out: &mut impl Fields) {
        self.plain.describe(out);
        self.describe_vpn(out);
    }
}

described!([T: Describe] InVpn<T>);
