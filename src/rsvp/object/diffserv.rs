//! DIFFSERV and CLASSTYPE: an LSP's classes of service.

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::wire::diffserv::{ExpMapping, PhbId};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described, fit,
    invalid, next, whole, wrong_length,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const MAP_COUNT: u8 = 0x0F;
const MAX_MAPPINGS: u8 = 8;
const CLASS_TYPE: u8 = 0b111;

/// The DIFFSERV object (RFC 3270, section 5.2).
///
/// A Path that maps one EXP twice is refused (`rsvp-diffserv-exp-repeated`).
///
/// ```text
/// E-LSP: | reserved 28 | count 4 | mappings ...
/// L-LSP: | reserved 16 | scheduling class 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct DiffServ<'a> {
    lsp: DiffServLsp<'a>,
    reserved: [u8; 4],
}

/// The two kinds of Diff-Serv LSP.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum DiffServLsp<'a> {
    /// An E-LSP, C-Type 1: up to 8 mappings of EXP to a behaviour, or none for the configured ones.
    ExpInferred(List<'a, ExpMapping>),
    /// An L-LSP, C-Type 2: its scheduling class.
    LabelInferred(PhbId),
}

impl<'a> DiffServ<'a> {
    /// For an E-LSP (C-Type 1) with these mappings, or with none for the configured ones.
    ///
    /// # Errors
    /// If there are more than 8.
    pub fn e_lsp(mappings: &'a [ExpMapping]) -> Result<Self, BuildError> {
        fit("the number of mappings", mappings.len(), MAX_MAPPINGS)
            .map(|_| Self::with_mappings(mappings))
    }

    const fn with_mappings(mappings: &'a [ExpMapping]) -> Self {
        Self { lsp: DiffServLsp::ExpInferred(List::new(mappings)), reserved: [0; 4] }
    }

    /// Its mappings, if it is for an E-LSP.
    pub const fn mappings(&self) -> Option<List<'a, ExpMapping>> {
        if let DiffServLsp::ExpInferred(mappings) = self.lsp { Some(mappings) } else { None }
    }

    /// Its PHB scheduling class, if it is for an L-LSP.
    pub const fn scheduling_class(&self) -> Option<PhbId> {
        if let DiffServLsp::LabelInferred(class) = self.lsp { Some(class) } else { None }
    }

    /// For an L-LSP (C-Type 2) of this scheduling class.
    pub const fn l_lsp(psc: PhbId) -> Self {
        Self { lsp: DiffServLsp::LabelInferred(psc), reserved: [0; 4] }
    }
}

impl Forms for DiffServ<'_> {
    fn form(&self) -> u8 {
        match self.lsp {
            DiffServLsp::ExpInferred(_) => 1,
            DiffServLsp::LabelInferred(_) => 2,
        }
    }
}

impl<'a> DecodeObject<'a> for DiffServ<'a> {
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        match c_type {
            1 => {
                let (rest, [a, b, c, last]) = next(value)?;
                let count = last & MAP_COUNT;
                if count > MAX_MAPPINGS {
                    return Err(invalid(value, "8 mappings at most", count));
                }
                if rest.len() != 4 * usize::from(count) {
                    return Err(wrong_length(value, 4 + 4 * usize::from(count)));
                }
                Ok(Self {
                    lsp: DiffServLsp::ExpInferred(List::decode(rest)?),
                    reserved: [a, b, c, last & !MAP_COUNT],
                })
            }
            2 => whole::<([u8; 2], _)>(value)
                .map(|([a, b], psc)| Self { reserved: [a, b, 0, 0], ..Self::l_lsp(psc) }),
            _ => unknown_form(c_type, value),
        }
    }
}

impl Encode for DiffServ<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [a, b, c, last] = self.reserved;
        match self.lsp {
            DiffServLsp::ExpInferred(mappings) => out.put((
                a,
                b,
                c,
                last | fit("the number of mappings", mappings.len(), MAX_MAPPINGS)?,
                mappings,
            )),
            DiffServLsp::LabelInferred(psc) => out.put((a, b, psc)),
        }
    }
}

impl Describe for DiffServ<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self.lsp {
            DiffServLsp::ExpInferred(mappings) => {
                out.remark("E-LSP").children("mappings", mappings.iter())
            }
            DiffServLsp::LabelInferred(psc) => out.remark("L-LSP").field("scheduling_class", psc),
        };
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for DiffServ<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() {
            return Self::l_lsp(g.any::<PhbId>().to_set());
        }
        let mut exps = 0..MAX_MAPPINGS;
        Self::with_mappings(
            g.slice_with(0..=8, |g| ExpMapping::new(exps.next().unwrap_or(0), g.any())),
        )
    }
}

/// The CLASSTYPE object: the bandwidth pool that an LSP draws on (RFC 4124, section 6.2).
///
/// Leave it out for Class-Type 0, or the Path is refused (`rsvp-class-type-zero`).
///
/// ```text
/// | reserved 29 | Class-Type 3 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClassType {
    /// The Class-Type, from 1 to 7. An LSP of Class-Type 0 leaves the object out.
    pub class_type: u8,
    reserved: u32,
}

impl ClassType {
    /// The object for `class_type`.
    pub const fn new(class_type: u8) -> Self {
        Self { class_type, reserved: 0 }
    }
}

impl Decode<'_> for ClassType {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let word: u32 = whole(value)?;
        let [.., last] = word.to_be_bytes();
        Ok(Self { class_type: last & CLASS_TYPE, reserved: word & !u32::from(CLASS_TYPE) })
    }
}

impl Encode for ClassType {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.reserved | u32::from(fit("a Class-Type", self.class_type, CLASS_TYPE)?))
    }
}

impl Describe for ClassType {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("class_type", self.class_type);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ClassType {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.within(1..=CLASS_TYPE))
    }
}

described!(DiffServ<'_>, ClassType);
