//! The FEC elements of multipoint LSPs.

use core::net::IpAddr;

use super::OpaqueValue;
use super::opaque::counted;
use crate::wire::*;

/// What a root's address lacks when the answer is Unknown FEC (RFC 6388, section 2.2).
pub(crate) const ROOT_LENGTH: &str = "the address length of the root's family";

fn root_and_opaque(input: &[u8]) -> Parsed<'_, (IpAddr, List<'_, OpaqueValue<'_>>)> {
    let (rest, (family, length)) = next::<(_, u8)>(input)?;
    let (rest, root) = match (family, length) {
        (AddressFamily::IPV4, 4) => next(rest).map(|(rest, root)| (rest, IpAddr::V4(root)))?,
        (AddressFamily::IPV6, 16) => next(rest).map(|(rest, root)| (rest, IpAddr::V6(root)))?,
        (AddressFamily::IPV4 | AddressFamily::IPV6, _) => {
            return fail(invalid(input.get(2..).unwrap_or_default(), ROOT_LENGTH, length));
        }
        _ => return fail(unsupported_family(input, family)),
    };
    let (rest, opaque) = counted(rest)?;
    Ok((rest, (root, List::decode(opaque)?)))
}

macro_rules! trees {
    ($($(#[$meta:meta])* pub struct $name:ident;)+) => {$(
        $(#[$meta])*
        ///
        /// ```text
        /// | address family 16 | address length 8 | root ... | opaque length 16 | opaque values ...
        /// ```
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct $name<'a> {
            /// The address of the tree's root.
            pub root: IpAddr,
            /// What tells it from the root's other trees.
            pub opaque: List<'a, OpaqueValue<'a>>,
        }

        impl<'a> $name<'a> {
            /// The tree that `opaque` names at `root`.
            pub fn new(root: impl Into<IpAddr>, opaque: &'a [OpaqueValue<'a>]) -> Self {
                Self { root: root.into(), opaque: List::new(opaque) }
            }
        }

        impl<'a> Parse<'a> for $name<'a> {
            fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
                root_and_opaque(input).map(|(rest, (root, opaque))| (rest, Self { root, opaque }))
            }
        }

        impl Encode for $name<'_> {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                out.put(super::HostFec::new(self.root))?;
                out.put_with_length::<2>("the opaque length", 0, self.opaque)
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                out.field("root", self.root).children("opaque", self.opaque.iter());
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name<'a> {
            fn generate(g: &mut Generator<'a, '_>) -> Self {
                Self { root: g.any(), opaque: g.list(1..=2) }
            }
        }

        described!($name<'_>);
    )+};
}

trees! {
    /// A point-to-multipoint LSP (RFC 6388, section 2.2).
    pub struct P2mpFec;

    /// The path of a multipoint-to-multipoint LSP towards its root (RFC 6388, section 3.2).
    pub struct Mp2mpUpstreamFec;

    /// The path of a multipoint-to-multipoint LSP away from its root (RFC 6388, section 3.2).
    pub struct Mp2mpDownstreamFec;
}
