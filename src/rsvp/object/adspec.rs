//! ADSPEC, in its Integrated Services form (RFC 2210).

use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::element::ObjectElement;
use crate::rsvp::intserv::block::Block;
use crate::rsvp::intserv::spec::Fragments;
use crate::rsvp::intserv::{Fragment, Parameter, ParameterType, ParameterValue, Service};
use crate::wire::splice::Each;
use crate::wire::{
    Bandwidth, BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described,
    require,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The ADSPEC object: what the route so far can offer (RFC 2210, section 3.3).
///
/// ```text
/// | version 4 | reserved 12 | length in words 16 | fragments ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Adspec<'a> {
    /// The general parameters, and then a fragment for each service that may be asked for.
    pub fragments: List<'a, Fragment<'a>>,
    reserved: u16,
}

impl<'a> Adspec<'a> {
    /// An object that holds `fragments`.
    pub const fn new(fragments: &'a [Fragment<'a>]) -> Self {
        Self { fragments: List::new(fragments), reserved: 0 }
    }

    /// The one that a head-end starts a Path with, over a link of this MTU in bytes.
    pub const fn usual(mtu: u32) -> UsualAdspec {
        UsualAdspec { hop_count: 1, bandwidth: Bandwidth::ZERO, min_latency_micros: 0, mtu }
    }

    /// The value of a parameter of `service`, if it has that.
    #[inline]
    pub fn parameter(&self, service: Service, code: ParameterType) -> Option<ParameterValue<'a>> {
        let fragment = self.fragments.iter().find(|fragment| fragment.service == service)?;
        fragment
            .all_parameters()
            .map(|parameter| parameter.value)
            .find(|value| value.code() == code)
    }

    /// An object to send that has each of `values` in place of that of its type in the fragment of
    /// its service, with nothing copied. Writing it fails if one has no such place.
    ///
    /// ```
    /// use mpls_wire::rsvp::intserv::{ParameterType, ParameterValue::PathMtu, Service};
    /// use mpls_wire::{Decode, Encode, rsvp::object::Adspec};
    ///
    /// let (mut input, mut output) = ([0; 64], [0; 64]);
    /// let received = Adspec::decode(Adspec::usual(9000).encode(&mut input)?)?;
    /// let onward = received.with_parameters([(Service::GENERAL, PathMtu(1500))]);
    ///
    /// let sent = Adspec::decode(onward.encode(&mut output)?)?;
    /// assert_eq!(sent.parameter(Service::GENERAL, ParameterType::PATH_MTU), Some(PathMtu(1500)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_parameters<const N: usize>(
        self,
        values: [(Service, ParameterValue<'a>); N],
    ) -> impl ObjectElement + Copy + use<'a, N> {
        Changed { adspec: self, values }
    }
}

/// What [`Adspec::with_parameters`] gives.
#[derive(Clone, Copy)]
struct Changed<'a, const N: usize> {
    adspec: Adspec<'a>,
    values: [(Service, ParameterValue<'a>); N],
}

impl<const N: usize> Encode for Changed<'_, N> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let Self { adspec, values } = self;
        let has_place = |(service, value): &(_, ParameterValue<'_>)| {
            adspec.parameter(*service, value.code()).is_some()
        };
        require(
            values.iter().all(has_place),
            "the ADSPEC must have each parameter that is changed",
        )?;
        let fragments = adspec.fragments.iter().map(|fragment| fragment.with_values(values));
        out.put(Block(adspec.reserved.to_be_bytes(), Each(fragments)))
    }
}

impl<const N: usize> ObjectElement for Changed<'_, N> {
    const CLASS: ObjectClass = Adspec::CLASS;
    const C_TYPES: &'static [u8] = Adspec::C_TYPES;
}

/// An [`Adspec`] to send: the general parameters, and controlled-load service with none of its own
/// (RFC 2210, sections 3.3.2 and 3.3.4). See [`Adspec::usual`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UsualAdspec {
    /// How many nodes so far have Integrated Services.
    pub hop_count: u32,
    /// The least bandwidth that is available so far; 0 if it is not known.
    pub bandwidth: Bandwidth,
    /// The least delay so far.
    pub min_latency_micros: u32,
    /// The least MTU so far, in bytes.
    pub mtu: u32,
}

impl Encode for UsualAdspec {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let general = [
            ParameterValue::HopCount(self.hop_count),
            ParameterValue::PathBandwidth(self.bandwidth),
            ParameterValue::MinLatency(self.min_latency_micros),
            ParameterValue::PathMtu(self.mtu),
        ]
        .map(Parameter::new);
        out.put(Adspec::new(&[
            Fragment::new(Service::GENERAL, &general),
            Fragment::new(Service::CONTROLLED_LOAD, &[]),
        ]))
    }
}

impl ObjectElement for UsualAdspec {
    const CLASS: ObjectClass = Adspec::CLASS;
    const C_TYPES: &'static [u8] = Adspec::C_TYPES;
}

impl<'a> Decode<'a> for Adspec<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        Fragments::decode(value)
            .map(|Fragments { list, reserved }| Self { fragments: list, reserved })
    }
}

impl Encode for Adspec<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Fragments { list: self.fragments, reserved: self.reserved })
    }
}

impl Describe for Adspec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("fragments", self.fragments.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Adspec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let mut fragments = alloc::vec![Fragment::generate_advertised(Service::GENERAL, g)];
        for service in [Service::GUARANTEED, Service::CONTROLLED_LOAD] {
            if g.any() {
                fragments.push(Fragment::generate_advertised(service, g));
            }
        }
        Self::new(g.keep(&fragments))
    }
}

described!(Adspec<'_>);
