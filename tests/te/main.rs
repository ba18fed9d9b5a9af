//! The drafts' procedures, through the public API.

#![cfg(feature = "te")]

mod bumping;
mod demand;
mod feedback;
mod groups;
mod loops;
mod loose;
mod network;
mod pinning;
mod query;
mod query_network;
mod route;
mod sessions;
mod shortcut;
mod signalling;
mod subobjects;
mod topology;
mod wire;
