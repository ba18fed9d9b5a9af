//! The queries that a router waits on.

use core::net::Ipv4Addr;
use core::time::Duration;
use std::collections::BTreeMap;
use std::vec::Vec;

use super::Lsr;
use super::upstream::{Asker, Contribution, Reply};
use crate::ldp::tlv::{QueryFlags, Status};
use crate::ldp::{Message, MessageId, MessageType, StatusCode};
use crate::te::{Encoding, Outgoing};

/// How a router takes part in queries.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Policy {
    /// How it writes messages. Draft-00 has no ER TLV, so there it can neither start a path query
    /// nor list hops.
    pub encoding: Encoding,
    /// What it keeps to itself; by default nothing.
    pub withheld: QueryFlags,
    /// Whether it starts partial replies; by default it does.
    pub partial_replies: bool,
    /// The hop count of the queries that it starts; 255 by default.
    pub hop_count: u8,
    /// How long it waits for a reply; 5 seconds by default.
    pub timeout: Duration,
    /// The most queries of other routers that it waits on at once; 1,024 by default.
    pub max_pending: usize,
}

impl Default for Policy {
    fn default() -> Self {
        Self {
            encoding: Encoding::default(),
            withheld: QueryFlags::empty(),
            partial_replies: true,
            hop_count: u8::MAX,
            timeout: Duration::from_secs(5),
            max_pending: 1024,
        }
    }
}

/// A query, as the router that sent it knows it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct QueryId {
    /// The neighbour that it goes to.
    pub to: Ipv4Addr,
    /// Its message ID.
    pub message_id: MessageId,
}

/// What follows from a received message.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// Send a message.
    #[non_exhaustive]
    Send {
        /// The neighbour to send it to.
        to: Ipv4Addr,
        /// The message.
        message: Outgoing,
    },
    /// The message is a reply to one of this router's own queries.
    #[non_exhaustive]
    Answered {
        /// The query.
        query: QueryId,
        /// Whether the query is over. Only a Partial Query-Reply leaves it open.
        is_last: bool,
    },
    /// The message ends one of this router's own queries with an error.
    #[non_exhaustive]
    Refused {
        /// The query.
        query: QueryId,
        /// The error, by its number on the wire.
        status: StatusCode,
    },
}

/// One router's part in all queries.
///
/// It keeps a small entry of a fixed size for each query that it waits on: its own, and at most
/// [`Policy::max_pending`] of others.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Agent {
    pub(super) policy: Policy,
    pub(super) own: BTreeMap<QueryId, Own>,
    pub(super) relayed: BTreeMap<QueryId, Relayed>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Own {
    pub(super) query_type: MessageType,
    pub(super) deadline: Duration,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Relayed {
    pub(super) asker: Asker,
    pub(super) contribution: Contribution,
    pub(super) deadline: Duration,
}

impl Agent {
    /// An agent that waits on nothing.
    pub fn new(policy: Policy) -> Self {
        Self { policy, ..Self::default() }
    }

    /// Takes a message that came `from` a neighbour: a query, a reply, or a Notification about a
    /// query. Any other, and a reply that matches no query sent to that neighbour, gives nothing.
    pub fn receive(
        &mut self,
        lsr: &mut impl Lsr,
        from: Ipv4Addr,
        message: &Message<'_>,
        now: Duration,
    ) -> Vec<Action> {
        let action = match message {
            Message::Query(query) => return self.on_query(lsr, from, query, now),
            Message::PathQuery(query) => self.on_path_query(lsr, from, query, now),
            Message::Notification(notification) => self.on_status(lsr, from, notification.status),
            _ => Reply::read(message).and_then(|reply| self.on_reply(lsr, from, reply)),
        };
        Vec::from_iter(action)
    }

    /// Stops waiting on the queries whose time is up, and returns those that are this router's own.
    pub fn expire(&mut self, now: Duration) -> Vec<QueryId> {
        self.relayed.retain(|_, relayed| relayed.deadline > now);
        let overdue = self.own.iter().filter(|(_, own)| own.deadline <= now);
        let overdue: Vec<_> = overdue.map(|(query, _)| *query).collect();
        self.own.retain(|_, own| own.deadline > now);
        overdue
    }

    /// When to call [`expire`](Self::expire) next, if it waits on any query.
    pub fn next_deadline(&self) -> Option<Duration> {
        let own = self.own.values().map(|own| own.deadline);
        own.chain(self.relayed.values().map(|relayed| relayed.deadline)).min()
    }

    fn on_reply(&mut self, lsr: &mut impl Lsr, from: Ipv4Addr, reply: Reply<'_>) -> Option<Action> {
        let query = QueryId { to: from, message_id: reply.query_id };
        // A path query goes no further than the router that answers it in part.
        let is_last = !reply.is_partial || reply.query_type == MessageType::PATH_QUERY;
        if self.sent_as(query)? != reply.query_type {
            return None;
        }
        let relayed = self.relayed.get(&query).copied();
        if is_last {
            self.forget(query);
        }
        match relayed {
            Some(Relayed { asker, contribution, .. }) => {
                asker.reply(lsr, &self.policy, contribution, reply.is_partial, reply.tlvs, &[])
            }
            None => Some(Action::Answered { query, is_last }),
        }
    }

    fn on_status(
        &mut self,
        lsr: &mut impl Lsr,
        from: Ipv4Addr,
        mut status: Status,
    ) -> Option<Action> {
        let query = QueryId { to: from, message_id: status.message_id };
        if self.policy.encoding.dialect.message_type(self.sent_as(query)?) != status.message_type {
            return None;
        }
        match self.forget(query) {
            Some(Relayed { asker, .. }) => {
                // Passing the E bit on would end every session back to the ingress.
                status.fatal = false;
                asker.notify(lsr, &self.policy, status)
            }
            None => Some(Action::Refused { query, status: status.code }),
        }
    }

    fn sent_as(&self, query: QueryId) -> Option<MessageType> {
        let relayed = self.relayed.get(&query).map(|relayed| relayed.asker.query_type);
        relayed.or_else(|| Some(self.own.get(&query)?.query_type))
    }

    fn forget(&mut self, query: QueryId) -> Option<Relayed> {
        self.own.remove(&query);
        self.relayed.remove(&query)
    }

    /// Whether it can wait on one more query of another router.
    pub(super) fn has_room(&mut self, now: Duration) -> bool {
        if self.relayed.len() >= self.policy.max_pending {
            self.relayed.retain(|_, relayed| relayed.deadline > now);
        }
        self.relayed.len() < self.policy.max_pending
    }
}
