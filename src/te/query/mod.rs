//! LSP queries (lsp-query-09) and path queries (the thesis, appendix A).
//!
//! Each router keeps one [`Agent`], which plays ingress, transit and egress, and shows it the
//! router through the [`Lsr`] trait. Pass each reply to [`feedback::learn`](super::feedback::learn)
//! too. [`Topology::paths`](super::Topology::paths) gives the next-best paths to query.
//!
//! ```
//! use core::net::Ipv4Addr;
//! use core::time::Duration;
//! use mpls_wire::Bandwidth;
//! use mpls_wire::ldp::tlv::{QueryFlags, UnreservedBandwidth};
//! use mpls_wire::ldp::{MessageId, RawMessage};
//! use mpls_wire::te::query::{Action, Agent, Lsr};
//! use mpls_wire::te::{Constraints, Link, LinkId, Topology};
//!
//! struct Router<'a>(Ipv4Addr, &'a Topology, u32);
//!
//! impl Lsr for Router<'_> {
//!     fn id(&self) -> Ipv4Addr { self.0 }
//!     fn topology(&self) -> &Topology { self.1 }
//!     fn unreserved(&self, _: LinkId) -> UnreservedBandwidth { Bandwidth::from_bits_per_second(1e9).into() }
//!     fn next_message_id(&mut self) -> MessageId { self.2 += 1; MessageId(self.2) }
//! }
//!
//! let link = Link::new([192, 0, 2, 1], [192, 0, 2, 2], LinkId::new([10, 0, 0, 1], [10, 0, 0, 2]));
//! let topology = Topology::from_iter([link]);
//! let (mut a, mut b) = (Router(link.from, &topology, 0), Router(link.to, &topology, 0));
//! let (mut ingress, mut egress, now) = (Agent::default(), Agent::default(), Duration::ZERO);
//!
//! let path = topology.path(a.0, b.0, Constraints::default()).unwrap();
//! let (id, query) = ingress.query_path(&mut a, &path, QueryFlags::HOPS, now)?;
//!
//! let query = RawMessage::parse(query.as_bytes())?.decode()?;
//! let [Action::Send { message, .. }] = &egress.receive(&mut b, a.0, &query, now)[..] else { panic!() };
//!
//! let reply = RawMessage::parse(message.as_bytes())?.decode()?;
//! let actions = ingress.receive(&mut a, b.0, &reply, now);
//! assert!(matches!(actions[..], [Action::Answered { query, is_last: true, .. }] if query == id));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod agent;
mod downstream;
mod entries;
mod lsr;
mod upstream;

pub use agent::{Action, Agent, Policy, QueryId};
pub use lsr::{Binding, Forwarding, LspName, Lsr};
