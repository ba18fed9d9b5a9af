//! Which rules the GMPLS forms of SENDER_TSPEC and FLOWSPEC are tried for.

use super::context::Context;
use super::refusal::{Broken, Refusal, invalid};
use super::search::first;
use super::table::Rule;
use super::{ethernet, optical};
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::{GmplsTraffic, LabelRequest, SenderTspec};
use crate::rsvp::typed::table::FindObject;
use crate::wire::gmpls::GeneralizedLabelRequest;

/// Refuses a Path's SENDER_TSPEC that asks for nothing usable (RFC 4606, section 2.2; RFC 4328,
/// section 6; RFC 6003, section 7).
#[cold]
#[inline(never)]
pub(super) fn check<'a>(raw: &RawMessage<'a>, framed: Framed<'a>) -> Result<(), Refusal> {
    let refuse = |rule, expected, found| invalid(rule, &raw.placed(framed), expected, found);
    let multiplier = "a multiplier of at least 1";
    match SenderTspec::read(framed.0.c_type, framed.1).and_then(|tspec| tspec.gmpls()) {
        Some(GmplsTraffic::Sonet(it)) if it.multiplier == 0 => {
            refuse(Rule::SONET_MULTIPLIER_ZERO, multiplier, 0)
        }
        Some(GmplsTraffic::G709(it)) if it.multiplier == 0 => {
            refuse(Rule::G709_MULTIPLIER_ZERO, multiplier, 0)
        }
        Some(GmplsTraffic::Ethernet(it)) if it.mtu < ethernet::least_mtu(request(raw)) => {
            refuse(Rule::ETHERNET_MTU, "an MTU that holds the least payload of a frame", it.mtu)
        }
        _ => Ok(()),
    }
}

#[inline]
fn request(raw: &RawMessage<'_>) -> Option<GeneralizedLabelRequest> {
    let (object_type, value) = first(raw, ObjectClass::LABEL_REQUEST)?;
    match LabelRequest::read(object_type.c_type, value)? {
        LabelRequest::Generalized(request) => Some(request),
        LabelRequest::Mpls(_) => None,
    }
}

/// Tries a SENDER_TSPEC or a FLOWSPEC.
#[inline]
pub(super) fn parameters(traffic: &GmplsTraffic<'_>, bytes: &[u8], out: &mut Broken) {
    match traffic {
        GmplsTraffic::Sonet(it) => optical::sonet(it, out),
        GmplsTraffic::G709(it) => optical::g709(it, out),
        GmplsTraffic::Ethernet(it) => ethernet::tlvs(it, bytes, out),
        GmplsTraffic::FlexiGrid(it) => {
            out.require(Rule::FLEXI_GRID_WIDTH_ZERO, it.slot_width != 0);
            out.require(Rule::FLEXI_GRID_RESERVED, bytes.ends_with(&[0, 0]));
        }
    }
}

/// What has a Path refused is as wrong in a FLOWSPEC, but the RFCs give it no answer there.
#[inline]
pub(super) fn flowspec(traffic: &GmplsTraffic<'_>, bytes: &[u8], out: &mut Broken) {
    match traffic {
        GmplsTraffic::Sonet(it) => out.require(Rule::SONET_FLOWSPEC_MULTIPLIER, it.multiplier != 0),
        GmplsTraffic::G709(it) => out.require(Rule::G709_FLOWSPEC_MULTIPLIER, it.multiplier != 0),
        GmplsTraffic::Ethernet(it) => {
            out.require(Rule::ETHERNET_FLOWSPEC_MTU, it.mtu >= ethernet::least_mtu(None));
        }
        GmplsTraffic::FlexiGrid(_) => {}
    }
    parameters(traffic, bytes, out);
}

/// Tries a Path's SENDER_TSPEC against its other objects.
#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    match message.get().and_then(|tspec: SenderTspec<'_>| tspec.gmpls()) {
        Some(GmplsTraffic::G709(it)) => optical::g709_layer(&it, request(&message.raw), out),
        Some(GmplsTraffic::Ethernet(it)) => {
            ethernet::path(&it, request(&message.raw), message.get(), out);
        }
        _ => {}
    }
}
