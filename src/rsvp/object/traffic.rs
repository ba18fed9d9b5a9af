//! SENDER_TSPEC and FLOWSPEC, in their Integrated Services form (RFC 2210).

use crate::rsvp::intserv::spec::{Fragments, TrafficSpec};
use crate::rsvp::intserv::{Fragment, Parameter, Rspec, Service, TokenBucket};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, for_each_type,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The SENDER_TSPEC object: the traffic that a sender will send (RFC 2210, section 3.1).
///
/// ```
/// use mpls_wire::rsvp::{intserv::TokenBucket, object::SenderTspec};
/// use mpls_wire::Bandwidth;
///
/// let tspec = SenderTspec::new(TokenBucket::new(Bandwidth::from_bits_per_second(2e6)));
/// assert_eq!(tspec.token_bucket().unwrap().peak_rate, Bandwidth::INFINITE);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SenderTspec<'a>(TrafficSpec<'a>);

impl SenderTspec<'_> {
    /// The usual form: traffic that fits `bucket`.
    pub const fn new(bucket: TokenBucket) -> Self {
        Self(TrafficSpec::Usual { service: Service::GENERAL, bucket, rspec: None })
    }
}

/// The FLOWSPEC object: the service that a receiver asks for (RFC 2210, section 3.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Flowspec<'a>(TrafficSpec<'a>);

impl Flowspec<'_> {
    /// Controlled-load service for traffic that fits `bucket`.
    pub const fn controlled_load(bucket: TokenBucket) -> Self {
        Self(TrafficSpec::Usual { service: Service::CONTROLLED_LOAD, bucket, rspec: None })
    }

    /// Guaranteed service, as `rspec` says, for traffic that fits `bucket`.
    pub const fn guaranteed(bucket: TokenBucket, rspec: Rspec) -> Self {
        Self(TrafficSpec::Usual { service: Service::GUARANTEED, bucket, rspec: Some(rspec) })
    }

    /// What is to be guaranteed, if it says.
    #[inline]
    pub fn rspec(&self) -> Option<Rspec> {
        self.0.rspec()
    }
}

for_each_type!(This<'a> in [SenderTspec<'a>, Flowspec<'a>] {
    impl<'a> This<'a> {
        /// Any other form: these services, each with its parameters.
        pub fn from_fragments(fragments: &'a [Fragment<'a>]) -> Self {
            Self(Fragments::new(fragments).into())
        }

        /// Its first service; only an empty object has none.
        #[inline]
        pub fn service(&self) -> Option<Service> {
            self.0.service()
        }

        /// Its first token bucket, which the services of RFC 2210 all have.
        #[inline]
        pub fn token_bucket(&self) -> Option<TokenBucket> {
            self.0.token_bucket()
        }

        /// Each of its parameters, with the service that it belongs to.
        pub fn parameters(&self) -> impl Iterator<Item = (Service, Parameter<'a>)> + Clone + use<'a> {
            self.0.parameters()
        }
    }

    impl<'a> Decode<'a> for This<'a> {
        #[inline(always)]
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            TrafficSpec::decode(value).map(Self)
        }
    }

    impl Encode for This<'_> {
        #[inline(always)]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(self.0)
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            self.0.describe(out);
        }
    }

    described!(This<'_>);
});

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SenderTspec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any())
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Flowspec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() { Self::guaranteed(g.any(), g.any()) } else { Self::controlled_load(g.any()) }
    }
}
