mod fecs;
mod messages;
mod shortcut;
mod tlvs;
