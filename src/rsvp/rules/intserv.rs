//! The Integrated Services objects (RFC 2210, section 3; RFC 2215, section 3).

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::intserv::{Fragment, ParameterType, ParameterValue, Service, TokenBucket};
use crate::rsvp::object::{Adspec, Flowspec, SenderTspec};

/// Another service, such as the null service of RFC 3209, section 2.3, has parameters of its own.
#[inline]
pub(super) fn tspec(message: &Context<'_>, tspec: &SenderTspec<'_>, out: &mut Broken) {
    let is_foreign = tspec.service().is_some_and(|service| service.name().is_none());
    let has_bucket = tspec.parameters().any(|(service, parameter)| {
        service == Service::GENERAL && parameter.value.code() == ParameterType::TOKEN_BUCKET
    });
    out.require(Rule::TSPEC_TOKEN_BUCKET, is_foreign || has_bucket);
    one_service(tspec.parameters().map(|(service, _)| service), out);
    token_bucket(message, tspec.token_bucket(), out);
}

#[inline]
pub(super) fn flowspec(message: &Context<'_>, flowspec: &Flowspec<'_>, out: &mut Broken) {
    let bucket = flowspec.token_bucket();
    let is_complete = match flowspec.service() {
        None | Some(Service::GENERAL) => false,
        Some(Service::CONTROLLED_LOAD) => bucket.is_some(),
        Some(Service::GUARANTEED) => bucket.is_some() && flowspec.rspec().is_some(),
        Some(_) => true,
    };
    out.require(Rule::FLOWSPEC_PARAMETERS, is_complete);
    one_service(flowspec.parameters().map(|(service, _)| service), out);
    token_bucket(message, bucket, out);
}

/// RFC 2210, section 2.2. The general parameters are of no QoS control service.
#[inline]
fn one_service(services: impl Iterator<Item = Service>, out: &mut Broken) {
    let mut services = services.filter(|&service| service != Service::GENERAL);
    let first = services.next();
    out.require(Rule::INTSERV_ONE_SERVICE, services.all(|service| Some(service) == first));
}

/// A rate of 0 is let through, since an LSP need reserve nothing (RFC 3209, section 1.1).
#[inline]
fn token_bucket(message: &Context<'_>, bucket: Option<TokenBucket>, out: &mut Broken) {
    // Any other message only repeats the bucket of one of these.
    let Some(bucket) = bucket.filter(|_| message.is_path() || message.is(MessageType::RESV)) else {
        return;
    };
    let peak = bucket.peak_rate.bytes_per_second();
    out.require(Rule::TOKEN_BUCKET_NUMBERS, is_amount(peak) || peak == f32::INFINITY);
    // GMPLS reads nothing but the peak rate (RFC 3473, section 2.2).
    if !message.is_generalized {
        let (rate, size) = (bucket.rate.bytes_per_second(), bucket.size.bytes());
        out.require(Rule::TOKEN_BUCKET_NUMBERS, is_amount(rate) && is_amount(size));
        let (least, most) = (bucket.min_policed_unit, bucket.max_packet_size);
        out.require(Rule::TOKEN_BUCKET_PACKET_SIZES, least <= most);
        out.require(Rule::TOKEN_BUCKET_ZERO_UNIT, least != 0);
    }
}

/// Negative zero is ruled out too.
#[inline]
const fn is_amount(number: f32) -> bool {
    number.is_finite() && number.is_sign_positive()
}

#[inline]
pub(super) fn adspec(adspec: &Adspec<'_>, out: &mut Broken) {
    use ParameterType as P;
    out.require(Rule::ADSPEC_ORDER, adspec.fragments.iter().is_sorted_by_key(|it| it.service.0));
    out.require(
        Rule::ADSPEC_GENERAL,
        adspec.fragments.iter().any(|it| it.service == Service::GENERAL),
    );
    let mut general_mtu = u32::MAX;
    for fragment in adspec.fragments.iter().filter(|it| it.service.name().is_some()) {
        let is_general = fragment.service == Service::GENERAL;
        if is_general {
            let needed = [P::HOP_COUNT, P::PATH_BANDWIDTH, P::MIN_LATENCY, P::PATH_MTU];
            out.require(Rule::ADSPEC_GENERAL, has_all(&fragment, needed));
        } else if fragment.service == Service::GUARANTEED && !fragment.parameters.is_empty() {
            let needed = [P::TOTAL_C, P::TOTAL_D, P::SUM_C, P::SUM_D];
            out.require(Rule::ADSPEC_GUARANTEED, has_all(&fragment, needed));
        }
        let mut latest = None;
        for parameter in fragment.all_parameters() {
            // A service's own parameters, from 128 on, come before the general ones.
            let rank = Some(parameter.value.code().0).filter(|&code| code < 128);
            out.require(Rule::ADSPEC_ORDER, core::mem::replace(&mut latest, rank) <= rank);
            match parameter.value {
                ParameterValue::PathBandwidth(it) => {
                    out.require(Rule::ADSPEC_BANDWIDTH, is_amount(it.bytes_per_second()));
                }
                ParameterValue::PathMtu(mtu) if is_general => general_mtu = mtu,
                ParameterValue::PathMtu(mtu) => {
                    out.require(Rule::ADSPEC_SERVICE_MTU, mtu <= general_mtu);
                }
                _ => {}
            }
        }
    }
}

#[inline]
fn has_all(fragment: &Fragment<'_>, needed: [ParameterType; 4]) -> bool {
    needed.iter().all(|&code| fragment.all_parameters().any(|it| it.value.code() == code))
}
