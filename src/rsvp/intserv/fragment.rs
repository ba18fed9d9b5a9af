//! The parameters of one service.

use super::block::{Block, split_block};
use super::parameter::Parameter;
#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::{
    BuildError, Describe, Encode, Fields, List, Parse, Parsed, ValueError, Writer, code_points,
    described,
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

/// The parameters of one service (RFC 2210, appendix A1.2).
///
/// ```text
/// | service 8 | break 1 | reserved 7 | length in words 16 | parameters ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fragment<'a> {
    /// The service.
    pub service: Service,
    /// The break bit: some node on the route lacks the service.
    pub is_broken: bool,
    /// Its parameters.
    pub parameters: List<'a, Parameter<'a>>,
    reserved: u8,
}

impl<'a> Fragment<'a> {
    /// The `parameters` of `service`, with the break bit clear.
    pub const fn new(service: Service, parameters: &'a [Parameter<'a>]) -> Self {
        Self { service, is_broken: false, parameters: List::new(parameters), reserved: 0 }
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

impl<'a> Parse<'a> for Fragment<'a> {
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        let (rest, (_, parameters)) = split_block(input)?;
        List::<Parameter<'a>>::decode(parameters).map(|_| rest)
    }

    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, ([service, bits], parameters)) = split_block(input)?;
        let parameters = List::decode(parameters)?;
        Ok((
            rest,
            Self {
                service: Service(service),
                is_broken: bits & BREAK != 0,
                parameters,
                reserved: bits & !BREAK,
            },
        ))
    }
}

impl Encode for Fragment<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Block([self.service.0, self.bits()], self.parameters))
    }
}

impl Describe for Fragment<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("service", self.service).flag("broken", self.is_broken);
        out.children("parameters", self.parameters.iter());
    }
}

described!(Fragment<'_>);
