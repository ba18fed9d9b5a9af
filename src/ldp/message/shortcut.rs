//! The one shortcut past the walk, for the message that makes up nearly all of a session.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::table::LabelMapping;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::frame::message::RawMessage;
use crate::wire::{AddressFamily, Label, Prefix, fit, next, rarely};

/// Decodes a mapping of one prefix to a generic label, with no other TLV and no U or F bit.
///
/// ```text
/// | FEC 16 | length 16 | prefix element 8 | family 16 | prefix length 8 | 0 to 16 bytes ...
/// | Generic Label 16 | 4 16 | label 32 |
/// ```
///
/// It is short enough to run in the caller's loop, where the message never leaves the registers.
/// Anything else, right or wrong, gives `None` and is left to the walk. No dialect changes it.
#[inline(always)]
pub(crate) fn prefix_mapping<'a>(raw: &RawMessage<'a>) -> Option<LabelMapping<'a>> {
    const FEC: u64 = (TlvType::FEC.0 as u64) << 48 | (FecType::PREFIX.0 as u64) << 24;
    const IPV4: u64 = FEC | (AddressFamily::IPV4.0 as u64) << 8;
    const IPV6: u64 = FEC | (AddressFamily::IPV6.0 as u64) << 8;
    const LABEL: u64 = (TlvType::GENERIC_LABEL.0 as u64) << 48 | 4 << 32;

    if raw.message_type() != MessageType::LABEL_MAPPING || raw.u_bit() {
        return None;
    }
    let (rest, fec) = next::<u64>(raw.parameters()).ok()?;
    let [.., length] = fec.to_be_bytes();
    let size = (usize::from(length) + 7) >> 3;
    let label = u64::from_be_bytes(rest.get(size..)?.try_into().ok()?) ^ LABEL;
    let label = Label::new(fit("a label", label, Label::MAX.get()).ok()?).ok()?;
    let mapping = |prefix| LabelMapping::new(raw.id(), prefix, label);
    let fec = fec ^ ((4 + size as u64) << 32 | u64::from(length));
    if fec == IPV4 {
        return Prefix::new(leading_ipv4(rest, size)?, length).ok().map(mapping);
    }
    rarely();
    let address = leading_ipv6(raw.as_bytes(), size).filter(|_| fec == IPV6)?;
    Prefix::new(address, length).ok().map(mapping)
}

/// Reads 4 bytes whatever the `size`, and clears those that belong to the label's TLV.
#[inline(always)]
fn leading_ipv4(bytes: &[u8], size: usize) -> Option<Ipv4Addr> {
    let mask = [0, !0 << 24, !0 << 16, !0 << 8, !0].get(size)?;
    Some(Ipv4Addr::from_bits(u32::from_be_bytes(*bytes.first_chunk()?) & mask))
}

/// Reads the 16 bytes before the label's TLV whatever the `size`, and shifts out those that precede
/// the prefix.
#[inline(always)]
fn leading_ipv6(message: &[u8], size: usize) -> Option<Ipv6Addr> {
    let (before_label, _) = message.split_last_chunk::<8>()?;
    let excess = u32::try_from(16_usize.checked_sub(size)?).ok()?;
    let bits = u128::from_be_bytes(*before_label.last_chunk()?);
    Some(Ipv6Addr::from_bits(bits.unbounded_shl(8 * excess)))
}
