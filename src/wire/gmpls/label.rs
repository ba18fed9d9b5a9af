//! The generalized label.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Label, Octets, ValueError, Writer, described,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A label whose form depends on the link: a packet label, a port, a wavelength (RFC 3471,
/// section 3.2).
///
/// ```
/// use mpls_wire::{Label, gmpls::GeneralizedLabel};
///
/// let label = Label::new(2002)?;
/// assert_eq!(GeneralizedLabel::from(label).as_bytes(), [0, 0, 0x07, 0xD2]);
/// assert_eq!(GeneralizedLabel::new(&[0, 0, 0x07, 0xD2]).label(), Some(label));
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct GeneralizedLabel<'a>(Form<'a>);

/// Four bytes are always a `Word`, so that equal labels compare equal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Form<'a> {
    Word([u8; 4]),
    Other(&'a [u8]),
}

impl<'a> GeneralizedLabel<'a> {
    /// The empty label that an LSR sends in an LDP query reply to withhold its own.
    pub const WITHHELD: Self = Self::new(&[]);

    /// The label that `bytes` spell.
    #[inline]
    pub const fn new(bytes: &'a [u8]) -> Self {
        match *bytes {
            [a, b, c, d] => Self(Form::Word([a, b, c, d])),
            _ => Self(Form::Other(bytes)),
        }
    }

    /// Its bytes.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8] {
        match &self.0 {
            Form::Word(bytes) => bytes,
            Form::Other(bytes) => bytes,
        }
    }

    /// Its number, if it is 4 bytes long.
    #[inline]
    pub const fn number(&self) -> Option<u32> {
        match self.0 {
            Form::Word(bytes) => Some(u32::from_be_bytes(bytes)),
            Form::Other(_) => None,
        }
    }

    /// The MPLS label that it holds, if it can be one.
    pub fn label(&self) -> Option<Label> {
        Label::new(self.number()?).ok()
    }

    /// Whether it is [`WITHHELD`](Self::WITHHELD).
    pub const fn is_withheld(&self) -> bool {
        self.as_bytes().is_empty()
    }
}

impl From<u32> for GeneralizedLabel<'_> {
    fn from(number: u32) -> Self {
        Self(Form::Word(number.to_be_bytes()))
    }
}

impl From<Label> for GeneralizedLabel<'_> {
    fn from(label: Label) -> Self {
        label.get().into()
    }
}

impl<'a> Decode<'a> for GeneralizedLabel<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        Ok(Self::new(value))
    }
}

impl Encode for GeneralizedLabel<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Octets(self.as_bytes()))
    }
}

impl Describe for GeneralizedLabel<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self.number() {
            Some(number) => out.bare("label", number),
            None if self.is_withheld() => out.flag("withheld", true),
            None => out.bare("data", Octets(self.as_bytes())),
        };
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for GeneralizedLabel<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() { Self::new(g.slice(8..=8)) } else { g.any::<Label>().into() }
    }
}

described!(GeneralizedLabel<'_>);
