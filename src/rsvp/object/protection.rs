//! PROTECTION: how an LSP and its links are protected.

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::wire::gmpls::{LinkProtection, Protection};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, fit, flags,
    variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const SIX_BITS: u8 = 0x3F;

/// The PROTECTION object.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AnyProtection {
    /// Of links alone: C-Type 1 (RFC 3473, section 6).
    Link(Protection),
    /// Of links, segments and the whole LSP: C-Type 2.
    Recovery(Recovery),
}

/// An LSP's part in a recovery scheme (RFC 4872, section 14.1; RFC 4873, section 6.1).
///
/// The Path of a working or protecting LSP needs an ASSOCIATION (`rsvp-protection-no-association`).
///
/// ```text
/// | S P N O 4 | reserved 6 | LSP flags 6 | reserved 10 | link flags 6 |
/// | I R 2 | reserved 8 | segment flags 6 | reserved 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Recovery {
    /// Its role.
    pub flags: RecoveryFlags,
    /// The scheme from end to end.
    pub lsp_flags: LspProtection,
    /// The kinds of link that will do.
    pub link_flags: LinkProtection,
    /// Whether the scheme for segments is in place already.
    pub in_place: bool,
    /// Whether the LSP fails if that scheme cannot be set up.
    pub required: bool,
    /// The scheme for segments.
    pub segment_flags: LspProtection,
    reserved: [u8; 7],
}

impl Recovery {
    const IN_PLACE: u8 = 0x80;
    const REQUIRED: u8 = 0x40;

    /// An LSP with this role in this scheme, with no wishes for its links or segments.
    pub fn new(flags: RecoveryFlags, lsp_flags: LspProtection) -> Self {
        Self { flags, lsp_flags, ..Self::default() }
    }
}

flags! {
    /// An LSP's role in a [`Recovery`] scheme.
    pub struct RecoveryFlags(u8) {
        /// S: its resources are reserved, and not yet committed.
        SECONDARY = 0x80, "secondary";
        /// P: it protects another LSP.
        PROTECTING = 0x40, "protecting";
        /// N: signalling only reports a switch-over, and does not cause it.
        NOTIFICATION = 0x20, "notification";
        /// O: it is carrying the traffic of the LSP that it protects.
        OPERATIONAL = 0x10, "operational";
    }

    /// A recovery scheme, in 6 bits. Empty means unprotected.
    pub struct LspProtection(u8) {
        /// Full rerouting.
        REROUTING = 0x01, "rerouting";
        /// Rerouting without extra traffic.
        REROUTING_WITHOUT_EXTRA_TRAFFIC = 0x02, "rerouting_without_extra_traffic";
        /// 1:N protection with extra traffic.
        ONE_TO_N = 0x04, "one_to_n";
        /// 1+1 unidirectional protection.
        UNIDIRECTIONAL = 0x08, "unidirectional";
        /// 1+1 bidirectional protection.
        BIDIRECTIONAL = 0x10, "bidirectional";
    }
}

variants_from!(AnyProtection { Link(Protection), Recovery(Recovery) });
described!(AnyProtection);

impl Describe for AnyProtection {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Link(form) => form.describe(out),
            Self::Recovery(form) => form.describe(out),
        }
    }
}

impl Forms for AnyProtection {
    fn form(&self) -> u8 {
        match self {
            Self::Link(_) => 1,
            Self::Recovery(_) => 2,
        }
    }
}

impl DecodeObject<'_> for AnyProtection {
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        match c_type {
            1 => Protection::decode(value).map(Self::Link),
            2 => Recovery::decode(value).map(Self::Recovery),
            _ => unknown_form(c_type, value),
        }
    }
}

impl Encode for AnyProtection {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Link(protection) => out.put(protection),
            Self::Recovery(recovery) => out.put(recovery),
        }
    }
}

impl Decode<'_> for Recovery {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (flags, [lsp, gap, link, bits, segment, high, low]) = whole(value)?;
        Ok(Self {
            flags,
            lsp_flags: LspProtection::from_bits_retain(lsp & SIX_BITS),
            link_flags: LinkProtection::from_bits_retain(link & SIX_BITS),
            in_place: bits & Self::IN_PLACE != 0,
            required: bits & Self::REQUIRED != 0,
            segment_flags: LspProtection::from_bits_retain(segment & SIX_BITS),
            reserved: [
                lsp & !SIX_BITS,
                gap,
                link & !SIX_BITS,
                bits & SIX_BITS,
                segment & !SIX_BITS,
                high,
                low,
            ],
        })
    }
}

impl Encode for Recovery {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [lsp, gap, link, bits, segment, high, low] = self.reserved;
        let lsp = lsp | fit("the LSP flags", self.lsp_flags.bits(), SIX_BITS)?;
        let link = link | fit("the link flags", self.link_flags.bits(), SIX_BITS)?;
        let bits = bits
            | (u8::from(self.in_place) * Self::IN_PLACE)
            | (u8::from(self.required) * Self::REQUIRED);
        let segment = segment | fit("the segment flags", self.segment_flags.bits(), SIX_BITS)?;
        out.put((self.flags, [lsp, gap, link, bits, segment, high, low]))
    }
}

impl Describe for Recovery {
    fn describe(&self, out: &mut impl Fields) {
        out.nested("flags", &self.flags)
            .nested("lsp_flags", &self.lsp_flags)
            .nested("link_flags", &self.link_flags);
        out.flag("in_place", self.in_place).flag("required", self.required);
        // The two schemes have the same names, so the text must say which is the segments'.
        if self.segment_flags.is_empty() {
            out.data("segment_flags", self.segment_flags);
        } else {
            out.field("segment_flags", self.segment_flags);
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AnyProtection {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() {
            return Self::Link(g.any());
        }
        let protecting = RecoveryFlags::PROTECTING;
        let mut flags =
            g.one_of([RecoveryFlags::empty(), protecting, protecting | RecoveryFlags::SECONDARY]);
        let [scheme, segment_flags] =
            [(); 2].map(|()| LspProtection::from_bits_retain(0x10 >> g.within(0..=5)));
        // N and O are for the schemes that switch traffic over.
        if scheme.bits() >= LspProtection::ONE_TO_N.bits() {
            flags.set(RecoveryFlags::NOTIFICATION, g.any());
            flags.set(RecoveryFlags::OPERATIONAL, flags == protecting && g.any());
        }
        let (link_flags, required, in_place) =
            (g.any(), g.any(), !segment_flags.is_empty() && g.any());
        Recovery { link_flags, required, in_place, segment_flags, ..Recovery::new(flags, scheme) }
            .into()
    }
}

described!(Recovery);
