//! LSP_ATTRIBUTES and LSP_REQUIRED_ATTRIBUTES (RFC 5420).

use super::refusal::Broken;
use super::reserved::are_padded_with_zeros;
use super::table::Rule;
use crate::rsvp::object::{AttributeFlags, LspAttributes};

#[inline]
pub(super) fn tlvs(
    attributes: &LspAttributes<'_>,
    bytes: &[u8],
    are_required: bool,
    out: &mut Broken,
) {
    out.require(Rule::ATTRIBUTE_PADDING, are_padded_with_zeros(bytes));
    for tlv in attributes.tlvs.iter() {
        out.require(Rule::REQUIRED_ATTRIBUTE_TLV, !are_required || tlv.flags().is_some());
        for bit in tlv.flags().unwrap_or_default().bits() {
            match bit {
                _ if AttributeFlags::name(bit).is_none() => {
                    out.insert(Rule::ATTRIBUTE_BIT_UNASSIGNED)
                }
                AttributeFlags::LSP_INTEGRITY_REQUIRED => {}
                _ => out.require(Rule::REQUIRED_ATTRIBUTE_BIT, !are_required),
            }
        }
    }
}
