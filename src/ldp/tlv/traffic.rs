//! Draft-00's Traffic TLV.

use core::num::NonZeroU32;

use super::constraint_route::ServiceClass;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::frame::tlv::{split_tlv, write_tlv};
use crate::wire::{
    Bandwidth, BuildError, Cause, Decode, Describe, Encode, Fields, List, Parse, Parsed,
    ValueError, Writer, code_points, describe_kind, described, fail, invalid, require, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

code_points! {
    /// The 14-bit type of a [`TrafficParameter`].
    pub struct TrafficParameterType(u16) {
        PDR = 0x0811, "PDR";
        CDR = 0x0812, "CDR";
        CBT = 0x0813, "CBT";
    }
}

/// The traffic that an LSP is to carry (draft-ietf-mpls-cr-ldp-00, section 5.4).
///
/// It needs [`CrLdp::Draft00`](crate::ldp::CrLdp::Draft00). Best effort allows only a PDR, and the
/// other two classes need a CDR: a message that breaks this decodes, and cannot be built.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Traffic<'a> {
    /// Its parameters, in wire order.
    pub parameters: List<'a, TrafficParameter>,
}

impl<'a> Traffic<'a> {
    /// One that holds `parameters`.
    pub const fn new(parameters: &'a [TrafficParameter]) -> Self {
        Self { parameters: List::new(parameters) }
    }

    /// The peak data rate, in bytes per second.
    pub fn pdr(&self) -> Option<NonZeroU32> {
        self.get(TrafficParameterType::PDR)
    }

    /// The committed data rate, in bytes per second.
    pub fn cdr(&self) -> Option<NonZeroU32> {
        self.get(TrafficParameterType::CDR)
    }

    /// The committed burst tolerance, in bytes.
    pub fn cbt(&self) -> Option<NonZeroU32> {
        self.get(TrafficParameterType::CBT)
    }

    fn get(&self, code: TrafficParameterType) -> Option<NonZeroU32> {
        self.parameters
            .iter()
            .find(|parameter| parameter.code == code)
            .map(|parameter| parameter.value)
    }

    pub(crate) fn set(&self) -> TrafficSet {
        TrafficSet { has_cdr: self.cdr().is_some(), has_cbt: self.cbt().is_some() }
    }
}

impl<'a> Decode<'a> for Traffic<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|parameters| Self { parameters })
    }
}

impl Encode for Traffic<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.parameters)
    }
}

impl Describe for Traffic<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("parameters", self.parameters.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Traffic<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let made = [TrafficParameter::pdr, TrafficParameter::cdr, TrafficParameter::cbt]
            .map(|make| g.any::<Option<u32>>().and_then(|value| make(value).ok()));
        Self::new(g.keep(&made.into_iter().flatten().collect::<alloc::vec::Vec<_>>()))
    }
}

/// Which of the parameters that depend on the service class a message has.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct TrafficSet {
    has_cdr: bool,
    has_cbt: bool,
}

impl TrafficSet {
    pub(crate) const fn check_against(self, class: ServiceClass) -> Result<(), BuildError> {
        match class {
            ServiceClass::BEST_EFFORT => {
                require(!self.has_cdr && !self.has_cbt, "best effort allows only a PDR")
            }
            ServiceClass::THROUGHPUT_SENSITIVE | ServiceClass::DELAY_SENSITIVE => {
                require(self.has_cdr, "a throughput or delay sensitive LSP needs a CDR")
            }
            _ => Ok(()),
        }
    }
}

/// One parameter of a [`Traffic`] TLV: a nested TLV that holds 32 bits, never all zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TrafficParameter {
    code: TrafficParameterType,
    value: NonZeroU32,
    bits: TlvBits,
}

impl TrafficParameter {
    /// A peak data rate, in bytes per second.
    ///
    /// # Errors
    /// If it is 0.
    pub fn pdr(rate: u32) -> Result<Self, BuildError> {
        Self::new(TrafficParameterType::PDR, rate)
    }

    /// A committed data rate, in bytes per second.
    ///
    /// # Errors
    /// If it is 0.
    pub fn cdr(rate: u32) -> Result<Self, BuildError> {
        Self::new(TrafficParameterType::CDR, rate)
    }

    /// A committed burst tolerance, in bytes.
    ///
    /// # Errors
    /// If it is 0.
    pub fn cbt(size: u32) -> Result<Self, BuildError> {
        Self::new(TrafficParameterType::CBT, size)
    }

    fn new(code: TrafficParameterType, value: u32) -> Result<Self, BuildError> {
        let rule = "a traffic parameter is never 0";
        let value = NonZeroU32::new(value).ok_or(BuildError::Forbidden { rule })?;
        Ok(Self { code, value, bits: TlvBits::NONE })
    }

    /// Which parameter it is.
    pub const fn code(&self) -> TrafficParameterType {
        self.code
    }

    /// Its value.
    pub const fn value(&self) -> NonZeroU32 {
        self.value
    }
}

impl<'a> Parse<'a> for TrafficParameter {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (header, bytes)) = split_tlv(input)?;
        let code = TrafficParameterType(header.tlv_type().0);
        if code.name().is_none() {
            return fail(ValueError::new(input, Cause::UnknownType { found: code.0.into() }));
        }
        let value = NonZeroU32::new(whole(bytes)?).ok_or(invalid(
            bytes,
            "a traffic parameter above 0",
            0,
        ))?;
        Ok((rest, Self { code, value, bits: header.bits() }))
    }
}

impl Encode for TrafficParameter {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        write_tlv(out, TlvType(self.code.0), self.bits, self.value.get())
    }
}

impl Describe for TrafficParameter {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code, self.code.name());
        out.data("value", self.value);
        match self.code {
            TrafficParameterType::CBT => out.remark(format_args!("{} bytes", self.value)),
            _ => out.remark(Bandwidth::from_bytes_per_second(self.value.get() as f32)),
        };
    }
}

described!(Traffic<'_>, TrafficParameter);
