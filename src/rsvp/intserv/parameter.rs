//! One parameter of a service, and the table of them.

use super::block::{Block, split_block};
use super::bucket::{Rspec, TokenBucket};
#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::{
    Bandwidth, BuildError, Decode, Describe, Encode, Fields, Parse, Parsed, Unknown, ValueError,
    Writer, describe_kind, described, flags, kinds, numbers, whole,
};

numbers! {
    /// The number of a [`Parameter`].
    pub struct ParameterType(u8);
}

impl ParameterType {
    /// Whether this crate decodes it, but only for one service.
    #[inline(always)]
    pub(super) fn is_service_specific(self) -> bool {
        self.0 >= 128 && ParameterKind::of(self).is_some()
    }
}

flags! {
    /// The flags of a [`Parameter`].
    pub struct ParameterFlags(u8) {
        /// Some node on the route did not update it.
        INVALID = 0x80, "invalid";
    }
}

/// Declares the parameters. A row is one word, unless `nested` marks it as a struct.
macro_rules! parameters {
    ($($(#[$meta:meta])* $variant:ident($type:ty) = $constant:ident($value:literal), $text:literal, $spec:literal, $shape:ident;)+) => {
        /// The value of a [`Parameter`].
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum ParameterValue<'a> {
            $($(#[$meta])* $variant($type),)+
            /// Any other parameter.
            Unknown(Unknown<'a, ParameterType>),
        }

        kinds!(ParameterKind for ParameterType { $($variant = $constant($value), $text, $spec;)+ });

        impl<'a> ParameterValue<'a> {
            /// Its type.
            #[inline]
            pub const fn code(&self) -> ParameterType {
                match self {
                    $(Self::$variant(_) => ParameterType::$constant,)+
                    Self::Unknown(unknown) => unknown.code,
                }
            }

            #[inline]
            fn decode(code: ParameterType, value: &'a [u8]) -> Result<Self, ValueError> {
                match code {
                    $(ParameterType::$constant => parameters!(@decode $shape value).map(Self::$variant),)+
                    _ => Ok(Self::Unknown(Unknown::new(code, value))),
                }
            }

            /// As `decode`, with no value to keep.
            #[inline]
            fn check(code: ParameterType, value: &'a [u8]) -> Result<(), ValueError> {
                match code {
                    $(ParameterType::$constant => parameters!(@decode $shape value).map(drop::<$type>),)+
                    _ => Ok(()),
                }
            }

            #[cfg(feature = "arbitrary")]
            pub(super) fn generate_kind(kind: ParameterKind, g: &mut Generator<'a, '_>) -> Self {
                match kind {
                    $(ParameterKind::$variant => Self::$variant(g.any()),)+
                }
            }
        }

        impl Encode for ParameterValue<'_> {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                match self {
                    $(Self::$variant(value) => out.put(value),)+
                    Self::Unknown(unknown) => out.put(unknown),
                }
            }
        }

        impl Describe for ParameterValue<'_> {
            fn describe(&self, out: &mut impl Fields) {
                let is_foreign = matches!(self, Self::Unknown(_)) && self.code().is_service_specific();
                let kind = ParameterKind::of(self.code()).filter(|_| !is_foreign);
                describe_kind(out, self.code(), kind.map(ParameterKind::name));
                match self {
                    $(Self::$variant(value) => parameters!(@describe $shape value out),)+
                    Self::Unknown(unknown) => unknown.describe(out),
                }
            }
        }
    };
    (@describe word $value:ident $out:ident) => { _ = $out.bare("value", $value) };
    (@describe nested $value:ident $out:ident) => { $value.describe($out) };
    (@decode word $value:ident) => { whole($value) };
    (@decode nested $value:ident) => { Decode::decode($value) };
}

parameters! {
    /// How many nodes on the route have Integrated Services.
    HopCount(u32) = HOP_COUNT(4), "IS hop count", "RFC 2215", word;
    /// The least bandwidth that is available on the route.
    PathBandwidth(Bandwidth) = PATH_BANDWIDTH(6), "path bandwidth", "RFC 2215", word;
    /// The least delay of the route, in microseconds.
    MinLatency(u32) = MIN_LATENCY(8), "minimum path latency", "RFC 2215", word;
    /// The least MTU on the route, in bytes.
    PathMtu(u32) = PATH_MTU(10), "path MTU", "RFC 2215", word;
    /// The traffic.
    TokenBucket(TokenBucket) = TOKEN_BUCKET(127), "token bucket", "RFC 2215", nested;
    /// What is to be guaranteed.
    Rspec(Rspec) = RSPEC(130), "RSpec", "RFC 2210", nested;
    /// Ctot: the rate-dependent error term of the whole route.
    TotalC(u32) = TOTAL_C(133), "Ctot", "RFC 2210", word;
    /// Dtot: the rate-independent error term of the whole route.
    TotalD(u32) = TOTAL_D(134), "Dtot", "RFC 2210", word;
    /// Csum: the rate-dependent error term since the traffic was last reshaped.
    SumC(u32) = SUM_C(135), "Csum", "RFC 2210", word;
    /// Dsum: the rate-independent error term since the traffic was last reshaped.
    SumD(u32) = SUM_D(136), "Dsum", "RFC 2210", word;
}

/// One parameter of a service (RFC 2210, appendix A1.3).
///
/// ```text
/// | number 8 | flags 8 | length in words 16 | value ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Parameter<'a> {
    /// Its flags.
    pub flags: ParameterFlags,
    /// Its value.
    pub value: ParameterValue<'a>,
}

impl<'a> Parameter<'a> {
    /// A parameter with no flags.
    pub const fn new(value: ParameterValue<'a>) -> Self {
        Self { flags: ParameterFlags::empty(), value }
    }

    /// Frames one, and leaves its value as bytes.
    pub(super) fn parse_unknown(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, ([code, flags], value)) = split_block(input)?;
        let value = ParameterValue::Unknown(Unknown::new(ParameterType(code), value));
        Ok((rest, Self { flags: ParameterFlags::from_bits_retain(flags), value }))
    }
}

impl<'a> Parse<'a> for Parameter<'a> {
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        let (rest, ([code, _], value)) = split_block(input)?;
        ParameterValue::check(ParameterType(code), value).map(|()| rest)
    }

    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, ([code, flags], value)) = split_block(input)?;
        let value = ParameterValue::decode(ParameterType(code), value)?;
        Ok((rest, Self { flags: ParameterFlags::from_bits_retain(flags), value }))
    }
}

impl Encode for Parameter<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Block([self.value.code().0, self.flags.bits()], self.value))
    }
}

impl Describe for Parameter<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.value.describe(out);
        out.nested("flags", &self.flags);
    }
}

described!(Parameter<'_>, ParameterValue<'_>);
