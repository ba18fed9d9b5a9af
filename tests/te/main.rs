//! The drafts' procedures, through the public API.

#![cfg(feature = "te")]

mod bumping;
mod feedback;
mod loose;
mod network;
mod query;
mod query_network;
mod route;
mod shortcut;
mod topology;
mod wire;
