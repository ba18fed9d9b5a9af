//! Generalized labels, and labels in a route (RFC 3472).

use core::cell::Cell;
use core::mem;

use super::refusal::{Refusal, invalid, missing};
use super::survey::Survey;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::tlv::{AnyLabel, ErHop, ErNode, ExplicitRoute};

/// The kinds of label that a mapping has had so far.
#[derive(Default)]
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
            return invalid(StatusCode::MALFORMED_TLV_VALUE, expected, tlv_type.0.into());
        }
        Ok(())
    }
}

/// Section 5.1: label hops follow the strict hop of their link, one for each direction of the LSP.
#[inline(never)]
pub(super) fn label_hops(route: &ExplicitRoute<'_>, survey: &Survey) -> Result<(), Refusal> {
    let bad_route = |element| missing(StatusCode::BAD_EXPLICIT_ROUTING_TLV, element);
    let mut before: Option<ErHop<'_>> = None;
    let (mut has_downstream, mut has_upstream) = (false, false);
    for hop in route.hops.iter() {
        let before = before.replace(hop);
        let ErNode::Label { upstream, .. } = hop.node else {
            (has_downstream, has_upstream) = (false, false);
            continue;
        };
        let Some(before) = before else {
            return missing(StatusCode::BAD_STRICT_NODE, "a hop before the label hop");
        };
        // An unknown hop may name an interface, as that of RFC 3480 does.
        if before.loose || matches!(before.node, ErNode::AsNumber(_) | ErNode::Lsp { .. }) {
            return bad_route("a strict address or interface before a label hop");
        }
        if upstream && !survey.has_upstream_label {
            return bad_route("the Upstream Label TLV that an upstream label hop needs");
        }
        if mem::replace(if upstream { &mut has_upstream } else { &mut has_downstream }, true) {
            return bad_route("a link between two label hops of one direction");
        }
    }
    Ok(())
}
