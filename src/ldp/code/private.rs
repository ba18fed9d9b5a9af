//! The ranges of vendor-private and experimental types, which messages and TLVs share.

use super::identifier::OwnerId;
use crate::wire::{BuildError, next, require};

#[inline]
pub(crate) const fn private_name(code: u16) -> Option<&'static str> {
    match code {
        0x3E00..=0x3EFF => Some("Vendor-Private"),
        0x3F00..=0x3FFF => Some("Experimental"),
        _ => None,
    }
}

pub(crate) const fn require_private(code: u16) -> Result<(), BuildError> {
    require(private_name(code).is_some(), "a private type is from 0x3E00 to 0x3FFF")
}

/// The Vendor or Experiment ID that starts `value`, if `code` is private and it has one.
#[inline]
pub(crate) fn owner(code: u16, value: &[u8]) -> Option<OwnerId> {
    private_name(code).and(next(value).ok()).map(|(_, owner)| owner)
}

pub(crate) const fn owner_key(code: u16) -> &'static str {
    if code < 0x3F00 { "vendor_id" } else { "experiment_id" }
}
