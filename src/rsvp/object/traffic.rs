//! SENDER_TSPEC and FLOWSPEC: traffic, in the terms of Integrated Services (RFC 2210) or of GMPLS.

use super::gmpls_traffic::GmplsTraffic;
use crate::rsvp::frame::element::Forms;
use crate::rsvp::intserv::spec::{Fragments, TrafficSpec};
use crate::rsvp::intserv::{Fragment, Parameter, Rspec, Service, TokenBucket};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, cold, described,
    for_each_type,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const INTSERV: u8 = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Traffic<'a> {
    IntServ(TrafficSpec<'a>),
    Gmpls(GmplsTraffic<'a>),
}

impl<'a> Traffic<'a> {
    #[inline]
    const fn usual(service: Service, bucket: TokenBucket, rspec: Option<Rspec>) -> Self {
        Self::IntServ(TrafficSpec::Usual { service, bucket, rspec })
    }

    #[inline(always)]
    const fn intserv(&self) -> Option<&TrafficSpec<'a>> {
        match self {
            Self::IntServ(spec) => Some(spec),
            Self::Gmpls(_) => None,
        }
    }
}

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
pub struct SenderTspec<'a>(Traffic<'a>);

impl SenderTspec<'_> {
    /// The usual form: traffic that fits `bucket`.
    pub const fn new(bucket: TokenBucket) -> Self {
        Self(Traffic::usual(Service::GENERAL, bucket, None))
    }
}

/// The FLOWSPEC object: the service that a receiver asks for (RFC 2210, section 3.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Flowspec<'a>(Traffic<'a>);

impl Flowspec<'_> {
    /// Controlled-load service for traffic that fits `bucket`.
    pub const fn controlled_load(bucket: TokenBucket) -> Self {
        Self(Traffic::usual(Service::CONTROLLED_LOAD, bucket, None))
    }

    /// Guaranteed service, as `rspec` says, for traffic that fits `bucket`.
    pub const fn guaranteed(bucket: TokenBucket, rspec: Rspec) -> Self {
        Self(Traffic::usual(Service::GUARANTEED, bucket, Some(rspec)))
    }

    /// What is to be guaranteed, if it says.
    #[inline]
    pub fn rspec(&self) -> Option<Rspec> {
        self.0.intserv()?.rspec()
    }
}

for_each_type!(This<'a> in [SenderTspec<'a>, Flowspec<'a>] {
    impl<'a> This<'a> {
        /// Any other form of Integrated Services: these services, each with its parameters.
        pub fn from_fragments(fragments: &'a [Fragment<'a>]) -> Self {
            Self(Traffic::IntServ(Fragments::new(fragments).into()))
        }

        /// The form of one switching technology, which has no service and no token bucket.
        pub fn from_gmpls(traffic: impl Into<GmplsTraffic<'a>>) -> Self {
            Self(Traffic::Gmpls(traffic.into()))
        }

        /// What it holds, if it has the form of one switching technology.
        #[inline]
        pub const fn gmpls(&self) -> Option<GmplsTraffic<'a>> {
            match self.0 {
                Traffic::IntServ(_) => None,
                Traffic::Gmpls(traffic) => Some(traffic),
            }
        }

        /// Its first service; only an empty object and a [GMPLS](Self::gmpls) one have none.
        #[inline]
        pub fn service(&self) -> Option<Service> {
            self.0.intserv()?.service()
        }

        /// Its first token bucket, which the services of RFC 2210 all have.
        #[inline]
        pub fn token_bucket(&self) -> Option<TokenBucket> {
            self.0.intserv()?.token_bucket()
        }

        /// Each of its parameters, with the service that it belongs to.
        pub fn parameters(&self) -> impl Iterator<Item = (Service, Parameter<'a>)> + Clone + use<'a> {
            self.0.intserv().map(TrafficSpec::parameters).into_iter().flatten()
        }
    }

    impl Forms for This<'_> {
        #[inline]
        fn form(&self) -> u8 {
            match &self.0 {
                Traffic::IntServ(_) => INTSERV,
                Traffic::Gmpls(traffic) => traffic.c_type(),
            }
        }
    }

    /// Reads C-Type 2. [`DecodeObject`](crate::rsvp::DecodeObject) reads them all.
    impl<'a> Decode<'a> for This<'a> {
        #[inline(always)]
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            TrafficSpec::decode(value).map(|spec| Self(Traffic::IntServ(spec)))
        }

        #[inline(always)]
        fn decode_form(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
            match c_type {
                INTSERV => Self::decode(value),
                _ => cold(&value, |value| GmplsTraffic::decode(c_type, value)).map(Self::from_gmpls),
            }
        }
    }

    impl Encode for This<'_> {
        #[inline(always)]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            match &self.0 {
                Traffic::IntServ(spec) => out.put(spec),
                Traffic::Gmpls(traffic) => out.put_cold(traffic),
            }
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            match &self.0 {
                Traffic::IntServ(spec) => spec.describe(out),
                Traffic::Gmpls(traffic) => traffic.describe(out),
            }
        }
    }

    described!(This<'_>);
});

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SenderTspec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        match g.within(0..=3) {
            0..=2 => Self::new(g.any()),
            _ => Self(Traffic::Gmpls(g.any())),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Flowspec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        match g.within(0..=7) {
            0..=2 => Self::controlled_load(g.any()),
            3..=5 => Self::guaranteed(g.any(), g.any()),
            _ => Self(Traffic::Gmpls(g.any())),
        }
    }
}
