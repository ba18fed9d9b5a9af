//! Moving a loosely routed RSVP-TE LSP to a better path (loose-path-reopt-01; RFC 4736).
//!
//! A router that [expands](super::route::Selector::expanding) a hop keeps a [`MidPoint`] with that
//! LSP's state, and the head-end keeps a [`HeadEnd`]. Neither grows with what it receives.
//!
//! ```
//! use core::{net::Ipv4Addr, time::Duration};
//! use mpls_wire::rsvp::object::{LspTunnel, RsvpHop, TimeValues};
//! use mpls_wire::rsvp::{EncodeMessage, RawMessage, message::Path, route::ErHop};
//! use mpls_wire::te::loose::{HeadEnd, MidPoint, Reaction};
//! use mpls_wire::te::route::{Selector, Step};
//! use mpls_wire::te::{Link, LinkId, Topology};
//! use mpls_wire::Prefix;
//!
//! let router = |n| Ipv4Addr::new(192, 0, 2, n);
//! let link = |a, b| Link::new(router(a), router(b), LinkId::new([10, 0, a, b], [10, 0, b, a]));
//! let mut topology = Topology::from_iter([link(2, 3), link(3, 4)]);
//! let path = Path::new(LspTunnel::new(router(4), 1, router(1)), RsvpHop::new(router(1), 0), TimeValues::new(30_000));
//!
//! let route = [ErHop::strict(Prefix::host(router(2))), ErHop::loose(Prefix::host(router(4)))];
//! let step = Selector::new(&topology, router(2)).expanding().receive(route)?;
//! let Step::Forward { expansion: Some(expansion), .. } = step else { panic!() };
//! let mut mid_point = MidPoint::new(router(2), expansion);
//!
//! // A direct link comes up, and the mid-point tells the head-end.
//! topology.flood(link(2, 4));
//! let now = Duration::from_secs(60);
//! let mut bytes = Vec::new();
//! mid_point.reevaluate(&topology, &path, now).unwrap().encode(&mut bytes)?;
//!
//! let path_err = RawMessage::parse(&bytes)?.decode_as()?.unwrap();
//! assert_eq!(HeadEnd::new().on_path_err(&path_err, now), Some(Reaction::MayReoptimize));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use core::net::IpAddr;
use core::time::Duration;

use super::route::Expansion;
use super::topology::AbstractNode;
use super::{Link, Resource, Topology};
use crate::rsvp::frame::header::MessageHeader;
use crate::rsvp::message::{Path, PathErr};
use crate::rsvp::object::{
    ErrorSpec, SenderTemplate, SenderTspec, SessionAttribute, SessionAttributeFlags,
};
use crate::rsvp::typed::writer::{ObjectWriter, Rsvp};
use crate::rsvp::{EncodeMessage, ErrorValue};
use crate::wire::WriteMessage;
use crate::{BuildError, Prefix};

const REQUEST: SessionAttributeFlags = SessionAttributeFlags::PATH_REEVALUATION_REQUEST;
const CACHE_LIFETIME: Duration = Duration::from_secs(5);

/// A PathErr that asks the head-end to move an LSP. Encode it, and send it to the previous hop.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Notice<'a> {
    path_err: PathErr<'a>,
    sender_template: Option<SenderTemplate>,
    sender_tspec: Option<SenderTspec<'a>>,
}

impl<'a> Notice<'a> {
    /// From a router about to take one of its links, or itself, out of service: the notice for the
    /// LSP whose Path message is `path`. It names a link by its local address.
    pub fn maintenance(path: &Path<'a>, resource: Resource) -> Self {
        match resource {
            Resource::Link(link) => {
                Self::new(path, link.local, ErrorValue::LOCAL_LINK_MAINTENANCE_REQUIRED)
            }
            Resource::Router(id) => {
                Self::new(path, id.into(), ErrorValue::LOCAL_NODE_MAINTENANCE_REQUIRED)
            }
        }
    }

    /// At the boundary of a domain: the notice that was `received` from inside, with `address` as
    /// its sender and nothing else that tells of the domain (sections 6.3.2 and 8). `None` for any
    /// other PathErr.
    ///
    /// Call [`MidPoint::on_path_err`] first, which needs the real sender. Give your router ID: the
    /// routers upstream would take an interface's address for the link in maintenance.
    pub fn concealing(received: &PathErr<'a>, address: impl Into<IpAddr>) -> Option<Self> {
        let ErrorSpec { error, flags, .. } = received.error_spec;
        Reaction::to(error)?;
        let error_spec = ErrorSpec::new(address, error).with_flags(flags);
        Some(Self {
            path_err: PathErr::new(received.session, error_spec),
            sender_template: received.sender_template(),
            sender_tspec: received.sender_tspec(),
        })
    }

    fn new(path: &Path<'a>, node: IpAddr, value: ErrorValue) -> Self {
        Self {
            path_err: PathErr::new(path.session, ErrorSpec::new(node, value)),
            sender_template: path.sender_template(),
            sender_tspec: path.sender_tspec(),
        }
    }
}

impl EncodeMessage for Notice<'_> {}

impl WriteMessage<Rsvp> for Notice<'_> {
    fn header(&self) -> MessageHeader<'_> {
        self.path_err.header()
    }

    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        self.path_err.write_body(out)?;
        out.put(&self.sender_template)?;
        out.put(&self.sender_tspec)
    }
}

/// How many re-evaluation requests are acted on. Keep one for the router, or for each domain that
/// requests come from.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct RateLimit {
    requests: u32,
    period: Duration,
    period_end: Duration,
    left: u32,
}

impl RateLimit {
    /// At most `requests` in each `period`, which starts with its first request. 0 ignores all.
    pub const fn new(requests: u32, period: Duration) -> Self {
        Self { requests, period, period_end: Duration::ZERO, left: 0 }
    }

    fn allows(&mut self, now: Duration) -> bool {
        if now >= self.period_end {
            (self.left, self.period_end) = (self.requests, now.saturating_add(self.period));
        }
        let allows = self.left > 0;
        self.left = self.left.saturating_sub(1);
        allows
    }
}

/// What a mid-point does about a Path message.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Answer<'a> {
    /// The notice to send upstream at once, if a better path exists.
    pub notice: Option<Notice<'a>>,
    /// The SESSION_ATTRIBUTE to send downstream. After a notice, it no longer has the request.
    pub session_attribute: Option<SessionAttribute<'a>>,
}

/// One LSP at a router that expanded a hop of its route.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct MidPoint {
    address: IpAddr,
    pub(super) current: Expansion,
    /// A better path, and until when it is kept.
    better: Option<(Expansion, Duration)>,
    cache_lifetime: Duration,
}

impl MidPoint {
    /// An LSP that follows `expansion`, at a router that signs its notices with `address`.
    pub fn new(address: impl Into<IpAddr>, expansion: Expansion) -> Self {
        let address = address.into();
        Self { address, current: expansion, better: None, cache_lifetime: CACHE_LIFETIME }
    }

    /// Keeps a better path for `lifetime`, not for 5 seconds. Zero keeps none.
    #[must_use]
    pub fn with_cache_lifetime(self, lifetime: Duration) -> Self {
        Self { cache_lifetime: lifetime, ..self }
    }

    /// Answers the re-evaluation request in `path`, if it has one (section 6.3.1). A request beyond
    /// `limit` is passed on unanswered.
    pub fn on_path<'a>(
        &mut self,
        topology: &Topology,
        path: &Path<'a>,
        limit: &mut RateLimit,
        now: Duration,
    ) -> Answer<'a> {
        let attribute = path.session_attribute();
        let is_request = attribute.is_some_and(|attribute| attribute.flags.contains(REQUEST));
        let is_heard = is_request && limit.allows(now);
        let notice = is_heard.then(|| self.reevaluate(topology, path, now)).flatten();
        let still_asks = is_request && notice.is_none();
        Answer { notice, session_attribute: attribute.map(|it| requesting(it, still_asks)) }
    }

    /// Looks for a cheaper path, when a timer, an event or the operator says so (section 6.3.2).
    /// If there is one, caches it and returns the notice for the LSP whose Path message is `path`.
    ///
    /// The LSP's bandwidth counts as free on the links that it uses. If one of those is gone or out
    /// of service, any other path is better. So is one that enters a group at a router in service.
    pub fn reevaluate<'a>(
        &mut self,
        topology: &Topology,
        path: &Path<'a>,
        now: Duration,
    ) -> Option<Notice<'a>> {
        let end = now.saturating_add(self.cache_lifetime);
        self.better = self.current.improve(topology).map(|better| (better, end));
        let notice = || Notice::new(path, self.address, ErrorValue::PREFERABLE_PATH_EXISTS);
        self.better.is_some().then(notice)
    }

    /// The better path that was found last, until its time is up (section 6.3.3).
    /// [`Selector::replacing`](super::route::Selector::replacing) uses it.
    pub fn cached(&self, now: Duration) -> Option<&Expansion> {
        self.better.as_ref().filter(|(_, end)| now < *end).map(|(better, _)| better)
    }

    /// Takes a PathErr from downstream, which the caller passes upstream in any case. If it announces
    /// maintenance on this router's own part of the path, or on the way through a group that it
    /// chose that part for, marks that in `topology` and returns it.
    ///
    /// No message tells when the maintenance is over: end it with [`Topology::set_maintenance`].
    pub fn on_path_err(&self, topology: &mut Topology, path_err: &PathErr<'_>) -> Option<Resource> {
        let ErrorSpec { node, error, .. } = path_err.error_spec;
        let is_sender = |router| {
            let sender = AbstractNode::Prefix(Prefix::host(node));
            topology.index(router).is_some_and(|index| topology.is_member(index, sender))
        };
        let (own, onward) = (&self.current.path.links, &self.current.onward);
        let mut links = own.iter().chain(onward);
        let resource = match error {
            ErrorValue::LOCAL_LINK_MAINTENANCE_REQUIRED => {
                // A router that signs with another address than the link's means the LSP's way out,
                // which beyond this router's own part is only a guess.
                let is_meant = |link: &&Link| {
                    [link.id.local, link.id.remote].contains(&node)
                        || (own.contains(link) && is_sender(link.from))
                };
                Resource::Link(links.find(is_meant)?.id)
            }
            ErrorValue::LOCAL_NODE_MAINTENANCE_REQUIRED => {
                Resource::Router(links.find(|link| is_sender(link.to))?.to)
            }
            _ => return None,
        };
        topology.set_maintenance(resource, true);
        Some(resource)
    }
}

/// What a head-end does about a [`Notice`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reaction {
    /// A better path exists; signal a new LSP by make-before-break, if this one should move.
    MayReoptimize,
    /// The path is about to fail; signal a new LSP now.
    MustReoptimize,
}

impl Reaction {
    fn to(error: ErrorValue) -> Option<Self> {
        match error {
            ErrorValue::PREFERABLE_PATH_EXISTS => Some(Self::MayReoptimize),
            ErrorValue::LOCAL_LINK_MAINTENANCE_REQUIRED
            | ErrorValue::LOCAL_NODE_MAINTENANCE_REQUIRED => Some(Self::MustReoptimize),
            _ => None,
        }
    }
}

/// One LSP at its head-end: when to ask for a re-evaluation, and what to do about the answers.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct HeadEnd {
    interval: Option<Duration>,
    next_request: Option<Duration>,
}

impl HeadEnd {
    /// One that asks only when it is [triggered](Self::trigger).
    pub fn new() -> Self {
        Self::default()
    }

    /// One that also asks every `interval`, counted from `now`.
    pub fn with_timer(interval: Duration, now: Duration) -> Self {
        Self { interval: Some(interval), next_request: Some(now.saturating_add(interval)) }
    }

    /// Makes a request due at once, for the operator or for an event such as a link coming up.
    pub fn trigger(&mut self, now: Duration) {
        self.next_request = Some(now);
    }

    /// When to send a Path message so that it carries a request.
    pub fn next_request(&self) -> Option<Duration> {
        self.next_request
    }

    /// The SESSION_ATTRIBUTE for a Path message that is sent `now`: with the request if one is due,
    /// and without it in the refreshes that follow.
    pub fn session_attribute<'a>(
        &mut self,
        attribute: SessionAttribute<'a>,
        now: Duration,
    ) -> SessionAttribute<'a> {
        let is_due = self.next_request.is_some_and(|due| due <= now);
        if is_due {
            self.restart(now);
        }
        requesting(attribute, is_due)
    }

    /// Reacts to a PathErr about this LSP, if it is a notice. That also puts off the next request.
    pub fn on_path_err(&mut self, path_err: &PathErr<'_>, now: Duration) -> Option<Reaction> {
        let reaction = Reaction::to(path_err.error_spec.error)?;
        self.restart(now);
        Some(reaction)
    }

    fn restart(&mut self, now: Duration) {
        self.next_request = self.interval.map(|interval| now.saturating_add(interval));
    }
}

fn requesting(attribute: SessionAttribute<'_>, asks: bool) -> SessionAttribute<'_> {
    let mut flags = attribute.flags;
    flags.set(REQUEST, asks);
    attribute.with_flags(flags)
}
