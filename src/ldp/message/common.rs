//! The message that makes up nearly all of a session.

use core::net::Ipv4Addr;

use super::LabelMapping;
use super::typed::UsualLayout;
use crate::ldp::fec::FecType;
use crate::ldp::{Dialect, MessageType, RawMessage, TlvType};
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

    if raw.message_type() != MessageType::LABEL_MAPPING || raw.u_bit() {
        return None;
    }
    let parameters = raw.parameters();
    let (rest, fec) = next::<u64>(parameters).ok()?;
    let (_, word) = next::<u32>(rest).ok()?;
    let [.., length] = fec.to_be_bytes();
    let size = (usize::from(length) + 7) >> 3;
    // Four bytes are read whatever the size, and those that belong to the next TLV are cleared.
    let address = Ipv4Addr::from_bits(word & [0, !0 << 24, !0 << 16, !0 << 8, !0].get(size)?);
    if fec != FEC | (4 + size as u64) << 32 | u64::from(length) {
        return None;
    }
    let (optional, mandatory) = take(parameters, 16 + size).ok()?;
    let label = u64::from_be_bytes(*mandatory.last_chunk()?) ^ LABEL;
    let label = Label::new(fit("a label", label, Label::MAX.get()).ok()?).ok()?;

    let mapping = LabelMapping::new(raw.id(), Prefix::new(address, length).ok()?, label);
    let optional = UsualLayout::optional_in(optional, dialect)?;
    Some(LabelMapping { optional, ..mapping })
}
