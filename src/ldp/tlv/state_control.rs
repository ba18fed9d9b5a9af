//! The State Advertisement Control capability.

use super::capability::{ANNOUNCED, Announcement};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, ValueError, Writer,
    code_points, described, fit, has_repeats, next, require,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// Which applications' state the sender does not want to hear of (RFC 7473, section 4.1).
///
/// ```text
/// | S 1 | reserved 7 | elements 8 each ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StateAdvertisementControl<'a> {
    /// The S bit, which is always sent set, and the reserved ones.
    state: u8,
    /// S arrived clear where that is ignored.
    is_implied: bool,
    elements: List<'a, StateControl>,
}

impl<'a> StateAdvertisementControl<'a> {
    /// The capability with these `elements`.
    ///
    /// # Errors
    /// If there are none, or two name one application.
    pub fn new(elements: &'a [StateControl]) -> Result<Self, BuildError> {
        let control = Self { state: ANNOUNCED, is_implied: false, elements: List::new(elements) };
        let rule = "state advertisement control names applications, each of them once";
        require(!elements.is_empty() && !control.has_repeats(), rule).map(|()| control)
    }

    /// Its elements, as they were sent.
    pub const fn elements(&self) -> List<'a, StateControl> {
        self.elements
    }

    /// The elements that a receiver acts on: those of known applications, and none at all if an
    /// application is named twice.
    pub fn effective(&self) -> impl Iterator<Item = StateControl> + Clone + use<'a> {
        let elements = if self.has_repeats() { List::default() } else { self.elements };
        elements.iter().filter(|element| element.application.name().is_some())
    }

    /// The one that undoes it.
    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate_enabling(self, g: &Generator<'a, '_>) -> Self {
        let enabling =
            self.elements.iter().map(|element| StateControl::enable(element.application));
        Self { elements: g.keep(&enabling.collect::<alloc::vec::Vec<_>>()).into(), ..self }
    }

    fn has_repeats(&self) -> bool {
        has_repeats(self.elements.iter().map(|element| element.application.0))
    }
}

impl Announcement for StateAdvertisementControl<'_> {
    #[inline]
    fn imply(&mut self) {
        self.is_implied = self.state & ANNOUNCED == 0;
    }
}

impl<'a> Decode<'a> for StateAdvertisementControl<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, state) = next(value)?;
        Ok(Self { state, is_implied: false, elements: List::decode(rest)? })
    }
}

impl Encode for StateAdvertisementControl<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.state, self.elements))
    }
}

impl Describe for StateAdvertisementControl<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.data("announced", self.state & ANNOUNCED != 0 || self.is_implied);
        if self.is_implied {
            out.flag("s_clear", true);
        }
        out.children("elements", self.elements.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for StateAdvertisementControl<'a> {
    /// It only disables, which suits every message that can carry it.
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let mut application = g.within(0..=2);
        let elements = g.slice_with(1..=2, |_| {
            application += 1;
            StateControl::disable(LdpApplication(application))
        });
        Self { state: ANNOUNCED, is_implied: false, elements: elements.into() }
    }
}

code_points! {
    /// An application whose state is advertised without being negotiated, in 3 bits.
    pub struct LdpApplication(u8) {
        IPV4_PREFIXES = 1, "IPv4 prefixes";
        IPV6_PREFIXES = 2, "IPv6 prefixes";
        PW_ID = 3, "FEC 128 pseudowires";
        GENERALIZED_PW_ID = 4, "FEC 129 pseudowires";
    }
}

/// One element of [`StateAdvertisementControl`].
///
/// ```text
/// | D 1 | application 3 | unused 4 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StateControl {
    /// The application.
    pub application: LdpApplication,
    /// D: its state is not to be advertised.
    pub disabled: bool,
    unused: u8,
}

impl StateControl {
    /// Stops the advertisement of `application`'s state.
    pub const fn disable(application: LdpApplication) -> Self {
        Self { application, disabled: true, unused: 0 }
    }

    /// Resumes it; for a Capability message only.
    pub const fn enable(application: LdpApplication) -> Self {
        Self { application, disabled: false, unused: 0 }
    }
}

impl<'a> Parse<'a> for StateControl {
    const SIZE: Option<usize> = Some(1);

    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, byte) = next::<u8>(input)?;
        let application = LdpApplication(byte >> 4 & 7);
        Ok((rest, Self { application, disabled: byte >> 7 != 0, unused: byte & 0x0F }))
    }
}

impl Encode for StateControl {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let application = fit("an application", self.application.0, 7_u8)?;
        out.put(u8::from(self.disabled) << 7 | application << 4 | self.unused)
    }
}

impl Describe for StateControl {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("application", self.application).flag("disabled", self.disabled);
    }
}

described!(StateAdvertisementControl<'_>, StateControl);
