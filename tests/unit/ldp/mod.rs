pub(super) mod fecs;
mod messages;
mod shortcut;
pub(super) mod tlvs;
