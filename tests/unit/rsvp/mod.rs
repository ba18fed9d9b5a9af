mod agreement;
mod beyond_packets;
mod extensions;
mod messages;
pub(super) mod objects;
mod seen;
