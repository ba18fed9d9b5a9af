//! The message that makes up nearly all of a session.

use core::net::Ipv4Addr;

use super::LabelMapping;
use super::typed::UsualLayout;
use crate::ldp::fec::FecType;
use crate::ldp::{Dialect, RawMessage, TlvType};
use crate::wire::*;

/// Decodes a mapping of one IPv4 prefix to a generic label, in the usual layout.
///
/// ```text
/// | FEC 16 | length 16 | prefix element 8 | IPv4 16 | prefix length 8 | 0 to 4 bytes ...
/// | Generic Label 16 | 4 16 | label 32 | optional TLVs ...
/// ```
///
/// It is short enough to run in the caller's loop, where the message never leaves the registers.
/// Anything else, right or wrong, gives `None` and is left to the table's decoder.
#[inline(always)]
pub(super) fn ipv4_mapping<'a>(
    raw: &RawMessage<'a>,
    dialect: &Dialect,
) -> Option<LabelMapping<'a>> {
    const FEC: u64 = (TlvType::FEC.0 as u64) << 48
        | (FecType::PREFIX.0 as u64) << 24
        | (AddressFamily::IPV4.0 as u64) << 8;
    const LABEL: u64 = (TlvType::GENERIC_LABEL.0 as u64) << 48 | 4 << 32;

    let (rest, fec) = next::<u64>(raw.parameters()).ok()?;
    let [.., length] = fec.to_be_bytes();
    let size = (usize::from(length) + 7) >> 3;
    if length > 32 || fec != FEC | (4 + size as u64) << 32 | u64::from(length) {
        return None;
    }
    // Four bytes are read whatever the size, and those that belong to the next TLV are cleared.
    let (optional, label) = next::<u64>(rest.get(size..)?).ok()?;
    let (_, word) = next::<u32>(rest).ok()?;
    let mask = u32::try_from(u64::from(u32::MAX) >> (8 * size)).map(|cleared| !cleared).ok()?;
    let address = Ipv4Addr::from_bits(word & mask);

    let label = Label::new(fit("a label", label ^ LABEL, Label::MAX.get()).ok()?).ok()?;
    let mapping = LabelMapping::new(raw.id(), Prefix::new(address, length).ok()?, label);
    let optional = UsualLayout::optional_in(optional, dialect)?;
    Some(LabelMapping { u_bit: raw.u_bit(), optional, ..mapping })
}
