//! What the query procedures ask of the router that runs them.

use core::net::Ipv4Addr;
use std::vec::Vec;

use crate::ldp::MessageId;
use crate::ldp::message::Query;
use crate::ldp::tlv::{ErHop, LinkReport, LspId, UnreservedBandwidth};
use crate::te::{Link, LinkId, Topology};
use crate::{Label, Prefix};

/// A router, as its [`Agent`](super::Agent) sees it. Neighbours are named by their router IDs.
pub trait Lsr {
    /// Its router ID.
    fn id(&self) -> Ipv4Addr;

    /// Its view of the network, by which path queries are routed.
    fn topology(&self) -> &Topology;

    /// What one of its own links has left now.
    fn unreserved(&self, link: LinkId) -> UnreservedBandwidth;

    /// An ID for a message that it is about to send.
    fn next_message_id(&mut self) -> MessageId;

    /// Whether it has an LDP session over one of its own links. By default it has.
    fn is_up(&self, link: LinkId) -> bool {
        let _ = link;
        true
    }

    /// What it does with packets that come `from` a neighbour under `label`. By default it has no
    /// LSPs.
    ///
    /// `query` has the payload that chooses among equal-cost next hops. If `label` is a null label,
    /// it also has the FEC or the LSPID that names the LSP.
    fn binding(&self, from: Ipv4Addr, label: Label, query: &Query<'_>) -> Binding {
        let _ = (from, label, query);
        Binding::Unknown
    }

    /// What it knows of the links after its own, if an LSP of its own follows `route`, which starts
    /// at its neighbour. It then answers a path query itself. By default it never does.
    ///
    /// List the farthest link first: a reply that outgrows its PDU loses its first reports.
    fn known_links(&self, route: &[ErHop<'_>]) -> Option<Vec<LinkReport>> {
        let _ = route;
        None
    }
}

/// What a router does with a label.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Binding {
    /// It gave out no such label.
    Unknown,
    /// The label's LSP ends here. If that is a tunnel, the label beneath is looked up next.
    Egress,
    /// The LSP goes on.
    Forward(Forwarding),
    /// It has several next hops, and needs a payload to choose one.
    NeedsPayload,
}

/// How an LSP leaves a router.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Forwarding {
    /// The link that it takes.
    pub link: Link,
    /// The outgoing label, which is implicit null at a penultimate hop that pops.
    pub label: Label,
    /// The labels of the tunnels that it enters here, top first.
    pub tunnels: Vec<Label>,
    /// Whether other LSPs merge with it here.
    pub merges: bool,
    /// What tells the egress which LSP is meant, when the label is a null label and cannot.
    pub name: Option<LspName>,
}

impl Forwarding {
    /// An LSP that leaves over `link` under `label`.
    pub const fn new(link: Link, label: Label) -> Self {
        Self { link, label, tunnels: Vec::new(), merges: false, name: None }
    }

    /// Inside one more tunnel, whose label goes on top.
    #[must_use]
    pub fn with_tunnel(mut self, label: Label) -> Self {
        self.tunnels.insert(0, label);
        self
    }

    /// Merging here, or not.
    #[must_use]
    pub fn with_merging(self, merges: bool) -> Self {
        Self { merges, ..self }
    }

    /// With its name.
    #[must_use]
    pub fn with_name(self, name: LspName) -> Self {
        Self { name: Some(name), ..self }
    }
}

/// What names an LSP, apart from its labels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LspName {
    /// The FEC of one that LDP set up.
    Prefix(Prefix),
    /// The LSPID of one that CR-LDP set up.
    CrLsp(LspId),
}

impl From<Forwarding> for Binding {
    fn from(forwarding: Forwarding) -> Self {
        Self::Forward(forwarding)
    }
}
