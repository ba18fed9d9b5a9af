//! The table of FEC elements.

use core::net::IpAddr;

use super::list::Fec;
use super::marker::{CrLspFec, WildcardFec};
use super::multipoint::{
    HsmpDownstreamFec, HsmpUpstreamFec, Mp2mpDownstreamFec, Mp2mpUpstreamFec, P2mpFec,
};
use super::opaque::OpaqueValue;
use super::p2mp_pseudowire::{P2mpPwUpstreamFec, P2pPwDownstreamFec};
use super::prefix::{HostFec, PrefixFec};
use super::pseudowire::{GeneralizedPwIdFec, PwIdFec};
use super::topology::{MtPrefixFec, is_topology_family};
use super::typed_wildcard::TypedWildcardFec;
use crate::ldp::code::fec_type::FecType;
use crate::wire::{
    AddressFamily, BuildError, Cause, Decode, Describe, Encode, Fields, List, Parse, Parsed,
    Prefix, Unknown, ValueError, Writer, describe_kind, described, elements, fail, next, whole,
};

elements! {
    /// One element of a FEC.
    ///
    /// Two are equal when every bit of them is, so a pseudowire's withdrawal, which has no MTU, does
    /// not equal its mapping. To look one up, use its [`key`](Self::key).
    pub enum FecElement<'a>, codes FecType, kinds FecKind, read by parse {
        Wildcard(WildcardFec) = WILDCARD(0x01), "Wildcard", "RFC 5036";
        Prefix(PrefixFec) = PREFIX(0x02), "Prefix", "RFC 5036";
        Host(HostFec) = HOST(0x03), "Host Address", "RFC 3036";
        CrLsp(CrLspFec) = CR_LSP(0x04), "CR-LSP", "RFC 3212";
        TypedWildcard(TypedWildcardFec<'a>) = TYPED_WILDCARD(0x05), "Typed Wildcard", "RFC 5918";
        P2mp(P2mpFec<'a>) = P2MP(0x06), "P2MP", "RFC 6388";
        Mp2mpUpstream(Mp2mpUpstreamFec<'a>) = MP2MP_UPSTREAM(0x07), "MP2MP Upstream", "RFC 6388";
        Mp2mpDownstream(Mp2mpDownstreamFec<'a>) = MP2MP_DOWNSTREAM(0x08), "MP2MP Downstream", "RFC 6388";
        PwId(PwIdFec<'a>) = PW_ID(0x80), "PWid", "RFC 8077";
        GeneralizedPwId(GeneralizedPwIdFec<'a>) = GENERALIZED_PW_ID(0x81), "Generalized PWid", "RFC 8077";
        HsmpUpstream(HsmpUpstreamFec<'a>) = HSMP_UPSTREAM(0x09), "HSMP Upstream", "RFC 7140";
        HsmpDownstream(HsmpDownstreamFec<'a>) = HSMP_DOWNSTREAM(0x0A), "HSMP Downstream", "RFC 7140";
        P2mpPwUpstream(P2mpPwUpstreamFec<'a>) = P2MP_PW_UPSTREAM(0x82), "P2MP PW Upstream", "RFC 8338";
        P2pPwDownstream(P2pPwDownstreamFec<'a>) = P2P_PW_DOWNSTREAM(0x84), "P2P PW Downstream", "RFC 8338";
        // It has the type of a prefix, and its family tells it from one.
        #[doc(hidden)]
        MtPrefix(MtPrefixFec) = MT_PREFIX(0x02), "MT Prefix", "RFC 7307";
    } else {
        /// An element of any other type or address family. Nothing gives its length, so a received
        /// one holds all the rest of its FEC.
        Unknown(Unknown<'a, FecType>);
    }
}

impl<'a> FecElement<'a> {
    /// Its root and its opaque values, if it is a multipoint element.
    #[inline]
    pub(crate) const fn tree(&self) -> Option<(IpAddr, List<'a, OpaqueValue<'a>>)> {
        match *self {
            Self::P2mp(P2mpFec { root, opaque })
            | Self::Mp2mpUpstream(Mp2mpUpstreamFec { root, opaque })
            | Self::Mp2mpDownstream(Mp2mpDownstreamFec { root, opaque })
            | Self::HsmpUpstream(HsmpUpstreamFec { root, opaque })
            | Self::HsmpDownstream(HsmpDownstreamFec { root, opaque }) => Some((root, opaque)),
            _ => None,
        }
    }

    /// The family of its addresses, if it has any.
    pub(crate) fn family(&self) -> Option<AddressFamily> {
        match self {
            Self::Prefix(element) => Some(element.prefix.family()),
            Self::Host(element) => Some(AddressFamily::of(element.address)),
            Self::MtPrefix(element) => Some(element.family()),
            Self::TypedWildcard(wildcard) => wildcard.family(),
            Self::Unknown(unknown) if unknown.code.has_family() => {
                next(unknown.value).ok().map(|(_, family)| family)
            }
            _ => self.tree().map(|(root, _)| AddressFamily::of(root)),
        }
    }

    /// Whether it must be the only element of its FEC.
    #[inline(always)]
    pub(crate) const fn stands_alone(&self) -> bool {
        !matches!(self, Self::Prefix(_) | Self::MtPrefix(_) | Self::Host(_) | Self::Unknown(_))
    }
}

impl From<Prefix> for FecElement<'_> {
    #[inline]
    fn from(prefix: Prefix) -> Self {
        PrefixFec::new(prefix).into()
    }
}

impl<'a> Parse<'a> for FecElement<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, code) = next(input)?;
        match FecKind::of(code) {
            Some(FecKind::Prefix) if next(rest).is_ok_and(|(_, it)| is_topology_family(it)) => {
                Self::parse_kind(FecKind::MtPrefix, rest)
            }
            Some(kind) => Self::parse_kind(kind, rest),
            None => fail(ValueError::new(input, Cause::UnknownType { found: code.0.into() })),
        }
    }
}

/// Reads one element, with its type.
impl<'a> Decode<'a> for FecElement<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        match Fec::decode(value)?.lone() {
            Some(element) => Ok(*element),
            None => whole(value),
        }
    }
}

impl Encode for FecElement<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        if let Self::Prefix(prefix) = self {
            return out.put((FecType::PREFIX, prefix));
        }
        out.cold(self, |this, out| out.put(this.code()).and_then(|()| this.write_value(out)))
    }
}

impl Describe for FecElement<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Prefix(_) => {
                _ = out.data("type", self.code()).data("name", FecKind::Prefix.name())
            }
            _ => describe_kind(
                out,
                self.code(),
                self.kind().map(FecKind::name).or(self.code().name()),
            ),
        }
        self.describe_value(out);
    }
}

described!(FecElement<'_>);

impl FecType {
    /// Whether its elements start with an address family.
    const fn has_family(self) -> bool {
        matches!(self, Self::PREFIX | Self::HOST) || self.is_multipoint()
    }

    /// Whether its elements are a root and opaque values.
    #[inline]
    pub(crate) const fn is_multipoint(self) -> bool {
        matches!(
            self,
            Self::P2MP
                | Self::MP2MP_UPSTREAM
                | Self::MP2MP_DOWNSTREAM
                | Self::HSMP_UPSTREAM
                | Self::HSMP_DOWNSTREAM
        )
    }

    /// Its name, if it is assigned. Not all that have one are decoded.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        match self.0 {
            0x83 => Some("Protection"),
            _ => FecKind::of(self).map(FecKind::name),
        }
    }

    /// Whether it has a row.
    #[inline]
    pub(crate) fn is_decoded(self) -> bool {
        FecKind::of(self).is_some()
    }
}
