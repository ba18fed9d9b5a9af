//! The whole value of an Integrated Services object.

use super::block::{Block, split_block};
use super::bucket::{Rspec, TokenBucket};
use super::fragment::{Fragment, Service};
use super::parameter::{Parameter, ParameterType, ParameterValue};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, cold, invalid, next,
    wrong_length,
};

/// The message header of RFC 2210, appendix A1.1, and the fragments after it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Fragments<'a> {
    pub(crate) list: List<'a, Fragment<'a>>,
    /// The 12 bits after the version, which is 0.
    pub(crate) reserved: u16,
}

impl<'a> Fragments<'a> {
    pub(crate) const fn new(fragments: &'a [Fragment<'a>]) -> Self {
        Self { list: List::new(fragments), reserved: 0 }
    }

    #[inline]
    pub(crate) fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (head @ [first, _], fragments)) = split_block(value)?;
        if first >> 4 != 0 {
            return Err(invalid(value, "Integrated Services version 0", first >> 4));
        }
        if !rest.is_empty() {
            return Err(wrong_length(value, value.len() - rest.len()));
        }
        Ok(Self { list: List::decode(fragments)?, reserved: u16::from_be_bytes(head) })
    }

    #[inline(never)]
    fn find<T>(&self, pick: fn(ParameterValue<'a>) -> Option<T>) -> Option<T> {
        let mut parameters = self.list.iter().flat_map(|fragment| fragment.all_parameters());
        parameters.find_map(|parameter| pick(parameter.value))
    }
}

impl Encode for Fragments<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Block(self.reserved.to_be_bytes(), self.list))
    }
}

/// The value of a SENDER_TSPEC or a FLOWSPEC.
///
/// The layouts of RFC 2210 are held in place, so that building one borrows nothing. Whatever can be
/// `Usual` is, so that equal values compare equal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum TrafficSpec<'a> {
    Usual { service: Service, bucket: TokenBucket, rspec: Option<Rspec> },
    Other(Fragments<'a>),
}

impl<'a> TrafficSpec<'a> {
    #[inline(always)]
    pub(crate) fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        match Self::decode_lone_bucket(value) {
            Some(spec) => Ok(spec),
            None => cold(&value, |value| Self::decode_fragments(value)),
        }
    }

    #[inline(never)]
    pub(crate) fn decode_fragments(value: &'a [u8]) -> Result<Self, ValueError> {
        Fragments::decode(value).map(Self::from)
    }

    /// Nearly every one is a lone token bucket, whose three headers are known but for the service.
    #[inline(always)]
    pub(crate) fn decode_lone_bucket(value: &[u8]) -> Option<Self> {
        let (bucket, (message, fragment, parameter)) = next::<(u32, u32, u32)>(value).ok()?;
        let (7, 6, 0x7F00_0005) = (message, fragment & 0x00FF_FFFF, parameter) else { return None };
        let [service, ..] = fragment.to_be_bytes();
        let bucket = TokenBucket::decode(bucket).ok()?;
        Some(Self::Usual { service: Service(service), bucket, rspec: None })
    }

    #[inline]
    pub(crate) fn service(&self) -> Option<Service> {
        match self {
            Self::Usual { service, .. } => Some(*service),
            Self::Other(fragments) => fragments.list.iter().next().map(|fragment| fragment.service),
        }
    }

    #[inline]
    pub(crate) fn token_bucket(&self) -> Option<TokenBucket> {
        match self {
            Self::Usual { bucket, .. } => Some(*bucket),
            Self::Other(fragments) => cold(fragments, |fragments| {
                fragments.find(|value| match value {
                    ParameterValue::TokenBucket(bucket) => Some(bucket),
                    _ => None,
                })
            }),
        }
    }

    #[inline]
    pub(crate) fn rspec(&self) -> Option<Rspec> {
        match self {
            Self::Usual { rspec, .. } => *rspec,
            Self::Other(fragments) => cold(fragments, |fragments| {
                fragments.find(|value| match value {
                    ParameterValue::Rspec(rspec) => Some(rspec),
                    _ => None,
                })
            }),
        }
    }

    pub(crate) fn parameters(
        &self,
    ) -> impl Iterator<Item = (Service, Parameter<'a>)> + Clone + use<'a> {
        let (usual, fragments) = match *self {
            Self::Usual { service, bucket, rspec } => (
                usual_parameters(bucket, rspec).map(|parameter| Some((service, parameter?))),
                List::default(),
            ),
            Self::Other(fragments) => ([None; 2], fragments.list),
        };
        let of = |fragment: Fragment<'a>| {
            fragment.all_parameters().map(move |parameter| (fragment.service, parameter))
        };
        usual.into_iter().flatten().chain(fragments.iter().flat_map(of))
    }
}

fn usual_parameters<'a>(bucket: TokenBucket, rspec: Option<Rspec>) -> [Option<Parameter<'a>>; 2] {
    [Some(ParameterValue::TokenBucket(bucket)), rspec.map(ParameterValue::Rspec)]
        .map(|value| value.map(Parameter::new))
}

impl<'a> From<Fragments<'a>> for TrafficSpec<'a> {
    fn from(fragments: Fragments<'a>) -> Self {
        let other = Self::Other(fragments);
        if let (Some((only, rest)), Some(bucket), rspec) =
            (fragments.list.split_first(), other.token_bucket(), other.rspec())
            && rest.is_empty()
            && (fragments.reserved, only.bits()) == (0, 0)
            && only.opaque().is_empty()
            && only.all_parameters().eq(usual_parameters(bucket, rspec).into_iter().flatten())
        {
            return Self::Usual { service: only.service, bucket, rspec };
        }
        other
    }
}

impl Encode for TrafficSpec<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Usual { service, bucket, rspec } => {
                let rspec = rspec.map(|rspec| Block([ParameterType::RSPEC.0, 0], rspec));
                let bucket = Block([ParameterType::TOKEN_BUCKET.0, 0], bucket);
                out.put(Block([0, 0], Block([service.0, 0], (bucket, rspec))))
            }
            Self::Other(fragments) => out.put_cold(fragments),
        }
    }
}

impl Describe for TrafficSpec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.optional("service", self.service());
        self.token_bucket().iter().for_each(|bucket| bucket.describe(out));
        self.rspec().iter().for_each(|rspec| rspec.describe(out));
        if let Self::Other(fragments) = self {
            out.children("fragments", fragments.list.iter());
        }
    }
}
