//! LSP_ATTRIBUTES and LSP_REQUIRED_ATTRIBUTES (RFC 5420).

use super::refusal::Broken;
use super::reserved::are_padded_with_zeros;
use super::table::Rule;
use crate::rsvp::object::{AttributeBit, AttributeFlags, AttributeTlvType, LspAttributes};

/// The flags of the extensions that this crate supports. The others only have a name.
const KNOWN: [AttributeBit; 8] = [
    AttributeBit::END_TO_END_REROUTING,
    AttributeBit::BOUNDARY_REROUTING,
    AttributeBit::SEGMENT_REROUTING,
    AttributeBit::LSP_INTEGRITY_REQUIRED,
    AttributeBit::SRLG_COLLECTION,
    AttributeBit::TE_LINK_LABEL,
    AttributeBit::DELEGATION,
    AttributeBit::STACK_TO_EGRESS,
];

#[inline]
pub(super) fn tlvs(
    attributes: &LspAttributes<'_>,
    bytes: &[u8],
    are_required: bool,
    out: &mut Broken,
) {
    out.require(Rule::ATTRIBUTE_PADDING, are_padded_with_zeros(bytes));
    for tlv in attributes.tlvs.iter() {
        out.require(Rule::UNKNOWN_REQUIRED_ATTRIBUTE_TLV, !are_required || tlv.flags().is_some());
        let is_etld = tlv.code == AttributeTlvType::ETLD;
        out.require(Rule::ETLD_VALUE, !is_etld || tlv.etld().is_some_and(|depth| depth != 0));
        for bit in tlv.flags().unwrap_or_default().bits().map(AttributeBit) {
            match bit {
                _ if bit.name().is_none() => out.insert(Rule::ATTRIBUTE_BIT_UNASSIGNED),
                _ if KNOWN.contains(&bit) => {}
                _ => out.require(Rule::UNKNOWN_REQUIRED_ATTRIBUTE_BIT, !are_required),
            }
        }
    }
}

/// The flags that a hop records are the same ones (section 7.2).
#[inline]
pub(super) fn recorded(flags: AttributeFlags<'_>, out: &mut Broken) {
    out.require(
        Rule::ATTRIBUTE_BIT_UNASSIGNED,
        flags.bits().all(|bit| AttributeBit(bit).name().is_some()),
    );
}
