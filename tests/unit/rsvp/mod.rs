mod agreement;
mod beyond_packets;
mod extensions;
mod messages;
mod objects;
mod seen;
