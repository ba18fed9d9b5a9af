//! Generalized labels, label sets, interface IDs, and labels in a route (RFC 3472).

use core::cell::Cell;
use core::mem;
use core::net::{Ipv4Addr, Ipv6Addr};

use super::context::Context;
use super::refusal::{Refusal, Refusals, Warnings, invalid, missing};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::tlv::{AnyLabel, ErHop, ErNode, ExplicitRoute, HopInterface};
use crate::ldp::typed::table::TlvKind;
use crate::wire::List;
use crate::wire::gmpls::{
    GeneralizedLabelRequest, InterfaceId, LabelSet, LabelSetAction, UnknownInterfaceId,
};

/// The kinds of label that a mapping has had so far.
#[derive(Debug, Clone, Default)]
pub(crate) struct Labels {
    plain: Cell<bool>,
    generalized: Cell<bool>,
}

impl Labels {
    /// Notes a plain label, and tells whether it is sure to keep the rule.
    #[inline(always)]
    pub(crate) fn admits_plain(&self) -> bool {
        self.plain.set(true);
        !self.generalized.get()
    }

    /// Section 2.2.1: a mapping has a generalized label or a plain one.
    #[inline]
    pub(super) fn of_one_kind(&self, tlv_type: TlvType) -> Result<(), Refusal> {
        match tlv_type {
            TlvType::GENERALIZED_LABEL | TlvType::WAVEBAND_LABEL => self.generalized.set(true),
            _ if AnyLabel::has_type(tlv_type) => self.plain.set(true),
            _ => {}
        }
        if self.plain.get() && self.generalized.get() {
            let expected = "the type of a generalized label or of a plain one, not both";
            return invalid(Rule::GENERALIZED_LABEL_MIXED, expected, tlv_type.0.into());
        }
        Ok(())
    }
}

/// Section 5.1: label hops follow the strict hop of their link, one for each direction of the LSP.
#[inline(never)]
pub(super) fn label_hops(
    route: &ExplicitRoute<'_>,
    survey: &Survey,
    out: &mut impl Refusals,
) -> Result<(), Refusal> {
    let mut before: Option<ErHop<'_>> = None;
    let (mut has_downstream, mut has_upstream) = (false, false);
    for hop in route.hops.iter() {
        let before = before.replace(hop);
        let ErNode::Label { upstream, .. } = hop.node else {
            (has_downstream, has_upstream) = (false, false);
            continue;
        };
        match before {
            None => out.take(missing(Rule::ER_LABEL_FIRST, "a hop before the label hop"))?,
            // An unknown hop may name an interface, as that of RFC 3480 does.
            Some(link)
                if link.loose || matches!(link.node, ErNode::AsNumber(_) | ErNode::Lsp { .. }) =>
            {
                let element = "a strict address or interface before a label hop";
                out.take(missing(Rule::ER_LABEL_NO_LINK, element))?;
            }
            Some(_) => {}
        }
        if upstream && !survey.has_upstream_label {
            let element = "the Upstream Label TLV that an upstream label hop needs";
            out.take(missing(Rule::ER_LABEL_UPSTREAM, element))?;
        }
        if mem::replace(if upstream { &mut has_upstream } else { &mut has_downstream }, true) {
            let element = "a link between two label hops of one direction";
            out.take(missing(Rule::ER_LABEL_REPEATED, element))?;
        }
    }
    Ok(())
}

/// RFC 3471, section 12.
pub(super) fn request(request: &GeneralizedLabelRequest, out: &mut impl Warnings) {
    out.require(
        Rule::GENERALIZED_REQUEST_ZERO,
        request.encoding.0 != 0 && request.switching_type.0 != 0,
    );
}

/// Section 2.5, and section 3.5.1 of RFC 3471.
pub(super) fn label_set(set: &LabelSet<'_>, out: &mut impl Warnings) {
    let (label_type, words) = (TlvType(set.label_type), set.subchannels.len());
    out.require(Rule::LABEL_SET_TYPE, AnyLabel::has_type(label_type));
    out.require(Rule::LABEL_SET_ACTION, set.action.name().is_some());
    let is_range =
        matches!(set.action, LabelSetAction::INCLUSIVE_RANGE | LabelSetAction::EXCLUSIVE_RANGE);
    let fits = match label_type {
        _ if !is_range => true,
        TlvType::GENERIC_LABEL | TlvType::ATM_LABEL | TlvType::FRAME_RELAY_LABEL => words == 2,
        // The others may take several words each.
        _ => words.is_multiple_of(2),
    };
    out.require(Rule::LABEL_SET_SIZE, words > 0 && fits);
}

/// RFC 3471, section 9.1.1.
pub(super) fn interfaces(interfaces: List<'_, InterfaceId<'_>>, out: &mut impl Warnings) {
    for interface in interfaces {
        if let InterfaceId::Unknown(it) = interface {
            out.require(
                Rule::INTERFACE_ID_PADDING,
                it == UnknownInterfaceId::new(it.code, it.value),
            );
        }
    }
}

/// Section 8.1.2.
pub(super) fn of_request(message: &Context<'_>, out: &mut impl Warnings) {
    if message.present.has_any(&[TlvKind::Ipv4HopInterface, TlvKind::Ipv6HopInterface])
        && !message.present.has(TlvKind::UpstreamLabel)
    {
        let ipv4 = message.all::<HopInterface<'_, Ipv4Addr>>().map(|tlv| tlv.interfaces);
        let ipv6 = message.all::<HopInterface<'_, Ipv6Addr>>().map(|tlv| tlv.interfaces);
        let has_one =
            ipv4.chain(ipv6).flatten().any(|it| !matches!(it, InterfaceId::UpstreamComponent(_)));
        out.require(Rule::INTERFACE_ID_DOWNSTREAM, has_one);
    }
}
