//! What a router does with traffic engineering messages.
//!
//! Needs the feature `te`.
//!
//! These are functions and small state machines. They take decoded messages, the caller's view of
//! the network and the time, and return decisions and messages to send. Nothing here does I/O or
//! reads a clock: `now` is the [`Duration`](core::time::Duration) since any fixed moment.
//!
//! | to | use |
//! |---|---|
//! | keep a topology database and find constrained paths | [`Topology`] |
//! | read what a Label Request asks for | [`demand`] |
//! | follow, expand or pin an explicit route, and detect loops | [`route`] |
//! | admit an LSP to a link, bumping others if it must | [`bumping`] |
//! | track an LSP at its ingress | [`lsp`] |
//! | add link feedback, and learn from it | [`feedback`] |
//! | query an LSP or a path | [`query`] |
//! | move a loosely routed LSP to a better path | [`loose`] |
//! | route IP over tunnels | [`shortcut`] |

mod edge;
mod link;
mod outgoing;
mod search;
mod topology;
mod tree;

pub mod bumping;
pub mod demand;
pub mod feedback;
pub mod loose;
pub mod lsp;
pub mod query;
pub mod route;
pub mod shortcut;

pub use link::{Link, LinkId, Path, Router};
pub use outgoing::{Encoding, Outgoing};
pub use search::Constraints;
pub use topology::{Resource, Topology};
