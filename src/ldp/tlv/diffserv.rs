//! The Diff-Serv TLV.

use crate::wire::diffserv::{ExpMapping, PhbId};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described, fit,
    has_repeats, next, require, wrong_length,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The T bit.
const L_LSP: u16 = 0x8000;
/// The MAPnb field.
const COUNT: u16 = 0x000F;

/// How an LSP's packets are told apart for Diff-Serv (RFC 3270, section 6.1).
///
/// ```text
/// E-LSP: | T = 0 1 | reserved 27 | count 4 | mappings 32 each ...
/// L-LSP: | T = 1 1 | reserved 15 | scheduling class 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct DiffServ<'a> {
    reserved: u16,
    lsp: Lsp<'a>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Lsp<'a> {
    Exp { reserved: u16, mappings: List<'a, ExpMapping> },
    Label(PhbId),
}

impl<'a> DiffServ<'a> {
    /// An E-LSP, whose packets' EXP fields give their behaviour.
    ///
    /// # Errors
    /// If the mappings are [not valid](Self::is_valid).
    pub fn e_lsp(mappings: &'a [ExpMapping]) -> Result<Self, BuildError> {
        let tlv = Self::with_mappings(mappings);
        require(
            tlv.is_valid(),
            "an E-LSP maps 1 to 8 EXP values, each once, to well-formed PHB IDs",
        )?;
        Ok(tlv)
    }

    const fn with_mappings(mappings: &'a [ExpMapping]) -> Self {
        Self { reserved: 0, lsp: Lsp::Exp { reserved: 0, mappings: List::new(mappings) } }
    }

    /// An L-LSP, whose label gives its packets' `scheduling_class`.
    pub const fn l_lsp(scheduling_class: PhbId) -> Self {
        Self { reserved: 0, lsp: Lsp::Label(scheduling_class) }
    }

    /// Its mappings, if it is an E-LSP.
    pub const fn mappings(&self) -> Option<List<'a, ExpMapping>> {
        if let Lsp::Exp { mappings, .. } = self.lsp { Some(mappings) } else { None }
    }

    /// Its PHB scheduling class, if it is an L-LSP.
    pub const fn scheduling_class(&self) -> Option<PhbId> {
        if let Lsp::Label(class) = self.lsp { Some(class) } else { None }
    }

    /// False for an E-LSP that maps nothing, maps an EXP value twice, or has a malformed PHB ID.
    ///
    /// Such a TLV decodes, since its answer is no fatal error but
    /// [`INVALID_EXP_PHB_MAPPING`](crate::ldp::StatusCode::INVALID_EXP_PHB_MAPPING), in a Label
    /// Release or a Notification (section 6.4).
    pub fn is_valid(&self) -> bool {
        self.mappings().is_none_or(|mappings| {
            !mappings.is_empty()
                && !has_repeats(mappings.iter().map(|mapping| mapping.exp))
                && mappings.iter().all(|mapping| mapping.phb.is_well_formed())
        })
    }

    /// The MAPnb field of an E-LSP's `value`, whatever follows it.
    pub(crate) fn stated_count(value: &[u8]) -> Option<u16> {
        let (_, (high, low)) = next::<(u16, u16)>(value).ok()?;
        (high & L_LSP == 0).then_some(low & COUNT)
    }
}

impl<'a> Decode<'a> for DiffServ<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (entries, (high, low)) = next::<(u16, u16)>(value)?;
        let (count, lsp) = if high & L_LSP == 0 {
            (low & COUNT, Lsp::Exp { reserved: low & !COUNT, mappings: List::decode(entries)? })
        } else {
            (0, Lsp::Label(PhbId(low)))
        };
        match 4 + 4 * usize::from(count) {
            length if length == value.len() => Ok(Self { reserved: high & !L_LSP, lsp }),
            length => Err(wrong_length(value, length)),
        }
    }
}

impl Encode for DiffServ<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self.lsp {
            Lsp::Exp { reserved, mappings } => {
                let count = fit("the number of mappings", mappings.len(), COUNT)?;
                out.put((self.reserved, reserved | count, mappings))
            }
            Lsp::Label(class) => out.put((L_LSP | self.reserved, class)),
        }
    }
}

impl Describe for DiffServ<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self.lsp {
            Lsp::Exp { mappings, .. } => out.remark("E-LSP").children("mappings", mappings.iter()),
            Lsp::Label(class) => out.remark("L-LSP").field("scheduling_class", class),
        };
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for DiffServ<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() {
            return Self::l_lsp(g.any::<PhbId>().to_set());
        }
        let mut exps = 0..;
        Self::with_mappings(
            g.slice_with(1..=8, |g| ExpMapping::new(exps.next().unwrap_or(0), g.any())),
        )
    }
}

described!(DiffServ<'_>);
