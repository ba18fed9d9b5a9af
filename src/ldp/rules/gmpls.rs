//! Generalized labels, and labels in a route (RFC 3472).

use core::cell::Cell;
use core::mem;

use super::refusal::{Refusal, Refusals, invalid, missing};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::tlv::{AnyLabel, ErHop, ErNode, ExplicitRoute};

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
            None => out.take(missing(Rule::LABEL_HOP_FIRST, "a hop before the label hop"))?,
            // An unknown hop may name an interface, as that of RFC 3480 does.
            Some(link)
                if link.loose || matches!(link.node, ErNode::AsNumber(_) | ErNode::Lsp { .. }) =>
            {
                let element = "a strict address or interface before a label hop";
                out.take(missing(Rule::LABEL_HOP_PLACE, element))?;
            }
            Some(_) => {}
        }
        if upstream && !survey.has_upstream_label {
            let element = "the Upstream Label TLV that an upstream label hop needs";
            out.take(missing(Rule::LABEL_HOP_UPSTREAM, element))?;
        }
        if mem::replace(if upstream { &mut has_upstream } else { &mut has_downstream }, true) {
            let element = "a link between two label hops of one direction";
            out.take(missing(Rule::LABEL_HOP_TWICE, element))?;
        }
    }
    Ok(())
}
