//! The FEC elements of point-to-multipoint pseudowires: FEC 130 and FEC 132.

use core::slice;

use super::attachment::{AttachmentId, Individual};
use super::multipoint::P2mpFec;
#[cfg(feature = "arbitrary")]
use super::opaque::L2vpnMulticast;
use super::pseudowire::{INFO_LENGTH, PwType, header, type_word};
use crate::ldp::code::fec_type::FecType;
use crate::wire::{
    BuildError, Describe, Encode, Fields, List, Octets, Parse, Parsed, Unknown, ValueError, Writer,
    code_points, describe_kind, described, for_each_type, next, require, take, variants_from,
    whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A pseudowire from a root to many leaves: FEC 130 (RFC 8338, section 3.2.1).
///
/// Its parameters and its group travel in TLVs of their own, as those of FEC 129 do.
///
/// ```text
/// | C 1 | PW type 15 | info length 8 | AGI ... | source AII ... | transport LSP ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct P2mpPwUpstreamFec<'a> {
    /// C: packets carry a control word.
    pub control_word: bool,
    /// What it carries.
    pub pw_type: PwType,
    /// One or none. A list, since its fields would make every FEC element larger.
    root: List<'a, PwRoot<'a>>,
}

/// The way back from one leaf of such a pseudowire to its root: FEC 132 (RFC 8338, section 3.2.2).
///
/// ```text
/// | C 1 | PW type 15 | info length 8 | AGI ... | source AII ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct P2pPwDownstreamFec<'a> {
    /// C: packets carry a control word.
    pub control_word: bool,
    /// What it carries.
    pub pw_type: PwType,
    /// One or none. A list, since its fields would make every FEC element larger.
    root: List<'a, PwRoot<'a>>,
}

/// Reads either element, and checks what its info length counts.
#[inline(never)]
fn header_and_info(input: &[u8]) -> Parsed<'_, (bool, PwType, &[u8])> {
    let (rest, (control_word, pw_type, length)) = header(input)?;
    let (rest, info) = take(rest, length)?;
    if !info.is_empty() {
        PwRoot::skip(info)?;
    }
    Ok((rest, (control_word, pw_type, info)))
}

for_each_type!(This<'a> in [P2mpPwUpstreamFec<'a>, P2pPwDownstreamFec<'a>] {
    impl<'a> This<'a> {
        /// The pseudowire of `root`, with no control word.
        #[inline]
        pub const fn new(pw_type: PwType, root: &'a PwRoot<'a>) -> Self {
            Self { control_word: false, pw_type, root: List::new(slice::from_ref(root)) }
        }

        /// Every pseudowire of the group that the message names: the form with an info length of 0.
        #[inline]
        pub const fn group(pw_type: PwType) -> Self {
            Self { control_word: false, pw_type, root: List::new(&[]) }
        }

        /// With the C bit set or clear.
        #[must_use]
        #[inline]
        pub const fn with_control_word(self, control_word: bool) -> Self {
            Self { control_word, ..self }
        }

        /// Its root, unless it stands for a whole group.
        #[inline]
        pub fn root(&self) -> Option<PwRoot<'a>> {
            self.root.first()
        }
    }

    impl<'a> Parse<'a> for This<'a> {
        #[inline]
        fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
            let (rest, (control_word, pw_type, info)) = header_and_info(input)?;
            Ok((rest, Self { control_word, pw_type, root: List::checked(info) }))
        }
    }

    impl Encode for This<'_> {
        #[inline]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(type_word(self.control_word, self.pw_type)?)?;
            out.put_with_length::<1>(INFO_LENGTH, 0, self.root)
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            out.bare("pw_type", self.pw_type).flag("control_word", self.control_word);
            if let Some(root) = self.root() {
                root.describe(out);
            }
        }
    }

    described!(This<'_>);
});

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for P2mpPwUpstreamFec<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let roots = g.slice_with(0..=1, |g| {
            g.any::<PwRoot<'_>>().with_transport(g.any::<TransportLsp<'_>>())
        });
        Self { control_word: g.any(), pw_type: g.any(), root: roots.into() }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for P2pPwDownstreamFec<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { control_word: g.any(), pw_type: g.any(), root: g.list(0..=1) }
    }
}

/// What names a point-to-multipoint pseudowire, and the tree that carries it: all that the info
/// length of its element counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PwRoot<'a> {
    /// Its VPN.
    pub agi: AttachmentId<'a>,
    /// Its root: an [`AggregateAii`](super::AggregateAii), or empty and of type 0.
    pub source: AttachmentId<'a>,
    /// The tree that carries it, which only FEC 130 names.
    pub transport: Option<TransportLsp<'a>>,
    pub(crate) optional: &'a [u8],
}

impl<'a> PwRoot<'a> {
    /// The root `source` in the VPN `agi`, with no transport LSP.
    #[inline]
    pub const fn new(agi: AttachmentId<'a>, source: AttachmentId<'a>) -> Self {
        Self { agi, source, transport: None, optional: &[] }
    }

    /// Carried on `transport`.
    #[must_use]
    #[inline]
    pub fn with_transport(self, transport: impl Into<TransportLsp<'a>>) -> Self {
        Self { transport: Some(transport.into()), ..self }
    }

    /// Whatever follows the transport LSP: its optional parameters, as they are on the wire.
    #[inline]
    pub const fn optional_bytes(&self) -> &'a [u8] {
        self.optional
    }

    /// With these optional parameters. Without a transport LSP, writing any is an error.
    #[must_use]
    #[inline]
    pub const fn with_optional_bytes(self, optional: &'a [u8]) -> Self {
        Self { optional, ..self }
    }
}

impl<'a> Parse<'a> for PwRoot<'a> {
    /// A transport LSP is framed as the identifiers are, and any bytes are one.
    #[inline]
    fn skip(mut input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        for field in 0..3 {
            if field < 2 || !input.is_empty() {
                input = AttachmentId::skip(input)?;
            }
        }
        Ok(&[])
    }

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (agi, source)) = next(input)?;
        if rest.is_empty() {
            return Ok((rest, Self::new(agi, source)));
        }
        let (optional, transport) = next(rest)?;
        Ok((&[], Self { agi, source, transport: Some(transport), optional }))
    }
}

impl Encode for PwRoot<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let rule = "a pseudowire's optional parameters follow its transport LSP";
        require(self.transport.is_some() || self.optional.is_empty(), rule)?;
        out.put((self.agi, self.source, self.transport, Octets(self.optional)))
    }
}

impl Describe for PwRoot<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("agi", self.agi)
            .field("source", Individual(self.source))
            .optional("transport", self.transport)
            .optional("optional", (!self.optional.is_empty()).then_some(Octets(self.optional)));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PwRoot<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(AttachmentId::generate_group(g), AttachmentId::generate_individual(g, true))
    }
}

described!(PwRoot<'_>);

code_points! {
    /// The kind of tree that carries multicast traffic across a provider's network.
    pub struct PmsiTunnelType(u8) {
        RSVP_TE_P2MP = 1, "RSVP-TE P2MP LSP";
        MLDP_P2MP = 2, "mLDP P2MP LSP";
        WILDCARD = 0xFF, "any";
    }
}

/// The tree that carries a point-to-multipoint pseudowire (RFC 8338, section 3.2.1).
///
/// ```text
/// | PMSI tunnel type 8 | length 8 | transport LSP ID ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TransportLsp<'a> {
    /// A tree of LDP's own, whose opaque value is an [`L2vpnMulticast`](super::L2vpnMulticast).
    Mldp(P2mpFec<'a>),
    /// A tree of any other type, or one that lacks the layout of its type.
    Unknown(Unknown<'a, PmsiTunnelType>),
}

impl TransportLsp<'_> {
    /// Its type.
    #[inline]
    pub const fn code(&self) -> PmsiTunnelType {
        match self {
            Self::Mldp(_) => PmsiTunnelType::MLDP_P2MP,
            Self::Unknown(unknown) => unknown.code,
        }
    }
}

variants_from!(TransportLsp<'a> { Mldp(P2mpFec<'a>), Unknown(Unknown<'a, PmsiTunnelType>) });

impl<'a> Parse<'a> for TransportLsp<'a> {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, length)) = next::<(_, u8)>(input)?;
        let (rest, value) = take(rest, length.into())?;
        Ok(match (code, whole(value)) {
            (PmsiTunnelType::MLDP_P2MP, Ok((FecType::P2MP, tree))) => (rest, Self::Mldp(tree)),
            _ => (rest, Unknown::new(code, value).into()),
        })
    }
}

impl Encode for TransportLsp<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code())?;
        let length = out.begin_length::<1>();
        match self {
            Self::Mldp(tree) => out.put((FecType::P2MP, tree))?,
            Self::Unknown(unknown) => out.put(unknown)?,
        }
        out.end_length(length, 0, "a transport LSP's length")
    }
}

impl Describe for TransportLsp<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.code().name());
        match self {
            Self::Mldp(tree) => tree.describe(out),
            Self::Unknown(unknown) => unknown.describe(out),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for TransportLsp<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() {
            return Unknown::new(PmsiTunnelType::RSVP_TE_P2MP, g.slice(12..=12)).into();
        }
        let opaque = g.slice_with(1..=1, |g| g.any::<L2vpnMulticast>().into());
        P2mpFec::new(g.any::<core::net::IpAddr>(), opaque).into()
    }
}

described!(TransportLsp<'_>);
