//! The parameters of one service.

use core::hash::{Hash, Hasher};

use super::block::{Block, split_block};
use super::parameter::{Parameter, ParameterType, ParameterValue};
#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::splice::Each;
use crate::wire::{
    BuildError, Describe, Encode, Fields, List, Octets, Parse, Parsed, ValueError, Writer,
    code_points, described, rarely,
};

const BREAK: u8 = 0x80;

code_points! {
    /// The number of an Integrated Services service.
    pub struct Service(u8) {
        GENERAL = 1, "general";
        GUARANTEED = 2, "guaranteed";
        CONTROLLED_LOAD = 5, "controlled load";
    }
}

impl Service {
    /// Whether `code` means something else here than what this crate decodes it as. From 128 on a
    /// number belongs to its service (RFC 2215, section 1), and ours are all the guaranteed one's.
    #[inline(always)]
    fn redefines(self, code: ParameterType) -> bool {
        code.is_service_specific() && self != Self::GUARANTEED
    }

    /// The layout of any other is its own affair (RFC 2210, section 3.3).
    fn is_known(self) -> bool {
        self.name().is_some()
    }
}

/// The parameters of one service (RFC 2210, appendix A1.2).
///
/// That of an unknown service is never malformed, whatever its length covers.
///
/// ```text
/// | service 8 | break 1 | reserved 7 | length in words 16 | parameters ...
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Fragment<'a> {
    /// The service.
    pub service: Service,
    /// The break bit: some node on the route lacks the service.
    pub is_broken: bool,
    /// Its parameters, for building one. Read a received one with
    /// [`all_parameters`](Self::all_parameters): this list knows no service, so it ends before a
    /// parameter that has a number of the guaranteed service but belongs to another, or that an
    /// unknown service lays out in its own way.
    pub parameters: List<'a, Parameter<'a>>,
    /// What was received after `parameters`, which a list cannot read without knowing the service.
    tail: &'a [u8],
    reserved: u8,
}

impl<'a> Fragment<'a> {
    /// The `parameters` of `service`, with the break bit clear.
    pub const fn new(service: Service, parameters: &'a [Parameter<'a>]) -> Self {
        Self {
            service,
            is_broken: false,
            parameters: List::new(parameters),
            tail: &[],
            reserved: 0,
        }
    }

    /// Each of its parameters, as [`Unknown`](super::ParameterValue::Unknown) where its service
    /// gives the number a meaning of its own.
    pub fn all_parameters(&self) -> impl Iterator<Item = Parameter<'a>> + Clone + use<'a> {
        let (service, mut rest) = (self.service, self.tail);
        self.parameters.iter().chain(core::iter::from_fn(move || {
            let (after, unknown) = Parameter::parse_unknown(rest).ok()?;
            let typed = Parameter::parse(rest).ok().map(|(_, typed)| typed);
            rest = after;
            Some(typed.filter(|typed| !service.redefines(typed.value.code())).unwrap_or(unknown))
        }))
    }

    /// The bytes at its end that are not laid out as parameters.
    pub(super) fn opaque(&self) -> &'a [u8] {
        let mut rest = self.tail;
        while let Ok((after, _)) = split_block(rest) {
            rest = after;
        }
        rest
    }

    /// Itself, to be written with those of `values` that are for its service in place of its own.
    #[inline]
    pub(crate) fn with_values<'v>(
        self,
        values: &'v [(Service, ParameterValue<'a>)],
    ) -> impl Encode + use<'a, 'v> {
        let parameters = self.all_parameters().map(move |parameter| {
            let is_it = |(service, value): &&(_, ParameterValue<'a>)| {
                (*service, value.code()) == (self.service, parameter.value.code())
            };
            Parameter {
                value: values.iter().find(is_it).map_or(parameter.value, |it| it.1),
                ..parameter
            }
        });
        Block([self.service.0, self.bits()], (Each(parameters), Octets(self.opaque())))
    }

    /// The byte after the service number.
    pub(super) const fn bits(&self) -> u8 {
        if self.is_broken { self.reserved | BREAK } else { self.reserved }
    }

    /// What an ADSPEC says of `service` (RFC 2210, sections 3.3.2 to 3.3.4).
    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate_advertised(service: Service, g: &mut Generator<'a, '_>) -> Self {
        use super::parameter::ParameterKind::{
            HopCount, MinLatency, PathBandwidth, PathMtu, SumC, SumD, TotalC, TotalD,
        };
        let kinds = match service {
            Service::GENERAL => [HopCount, PathBandwidth, MinLatency, PathMtu],
            Service::GUARANTEED => [TotalC, TotalD, SumC, SumD],
            _ => return Self { is_broken: g.any(), ..Self::new(service, &[]) },
        };
        let parameters = kinds.map(|kind| Parameter {
            flags: g.any(),
            value: super::ParameterValue::generate_kind(kind, g),
        });
        Self { is_broken: g.any(), ..Self::new(service, g.keep(&parameters)) }
    }
}

/// Checks the `contents` of a fragment, and returns the end of them that a list would misread.
#[inline(never)]
fn tail_of(service: Service, contents: &[u8]) -> Result<&[u8], ValueError> {
    let (mut rest, mut tail) = (contents, None);
    while let Some(&code) = rest.first() {
        let after = if service.redefines(ParameterType(code)) {
            tail = tail.or(Some(rest));
            split_block(rest).map(|(after, _)| after).map_err(ValueError::from)
        } else {
            Parameter::skip(rest)
        };
        match after {
            Ok(after) => rest = after,
            Err(error) if service.is_known() => return Err(error),
            Err(_) => break,
        }
    }
    Ok(tail.unwrap_or(rest))
}

impl<'a> Parse<'a> for Fragment<'a> {
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        let (rest, ([service, _], contents)) = split_block(input)?;
        // What is right for the guaranteed service is right for any.
        if List::<Parameter<'a>>::decode(contents).is_err() {
            rarely();
            tail_of(Service(service), contents)?;
        }
        Ok(rest)
    }

    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, ([service, bits], contents)) = split_block(input)?;
        let tail = tail_of(Service(service), contents)?;
        let parameters = contents.get(..contents.len() - tail.len()).unwrap_or_default();
        Ok((
            rest,
            Self {
                service: Service(service),
                is_broken: bits & BREAK != 0,
                parameters: List::checked(parameters),
                tail,
                reserved: bits & !BREAK,
            },
        ))
    }
}

impl Encode for Fragment<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Block([self.service.0, self.bits()], (self.parameters, Octets(self.tail))))
    }
}

impl PartialEq for Fragment<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.service, self.bits(), self.opaque()) == (other.service, other.bits(), other.opaque())
            && self.all_parameters().eq(other.all_parameters())
    }
}

impl Eq for Fragment<'_> {}

impl Hash for Fragment<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.service, self.bits(), self.opaque(), self.all_parameters().count()).hash(state);
        self.all_parameters().for_each(|parameter| parameter.hash(state));
    }
}

impl Describe for Fragment<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("service", self.service).flag("broken", self.is_broken);
        let opaque = self.opaque();
        out.optional("raw", (!opaque.is_empty()).then_some(Octets(opaque)));
        out.children("parameters", self.all_parameters());
    }
}

described!(Fragment<'_>);
