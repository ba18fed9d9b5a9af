//! The groups that a message's grammar makes of its objects: flows, sub-LSPs and notified sessions.

use core::iter::FusedIterator;

use super::entry::Flaws;
use super::flow::is_refused;
use super::optional::Objects;
use super::table::{
    Notify, Path, PathErr, PathTear, RecoveryPath, Resv, ResvConf, ResvErr, ResvTear,
    ResvTearConfirm, Srefresh,
};
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::element::ObjectElement;
use crate::rsvp::object::{
    AnyLabel, FilterSpec, Flowspec, LspAttributes, MessageIdList, RecordRoute, ReservationStyle,
    S2lSubLsp, SecondaryExplicitRoute, SecondaryRecordRoute, Session,
};
use crate::rsvp::typed::object::Object;
use crate::rsvp::typed::table::TypedObject;
use crate::wire::{Cursor, Entry, cold, for_each_type};

/// A message's flow descriptors, as its style groups them (RFC 2205, section 3.1.4).
///
/// A flowspec is absent where the message leaves it out, as a ResvTear may, or has one of an unknown
/// C-Type.
///
/// ```
/// use mpls_wire::rsvp::message::{Reservation, Resv};
/// use mpls_wire::rsvp::{Object, intserv::TokenBucket, object::*};
/// use mpls_wire::{Bandwidth, Label};
///
/// let flows: [Object; 3] = [
///     Flowspec::controlled_load(TokenBucket::new(Bandwidth::ZERO)).into(),
///     FilterSpec::from(TunnelSender::new([192, 0, 2, 1], 13)).into(),
///     AnyLabel::from(Label::IMPLICIT_NULL).into(),
/// ];
/// let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
/// let hop = RsvpHop::new([192, 0, 2, 9], 0);
/// let resv = Resv::new(session, hop, TimeValues::new(30_000), Style::SHARED_EXPLICIT);
///
/// let Reservation::SharedExplicit { mut senders, .. } = resv.with_optional(&flows).reservation()
/// else {
///     panic!()
/// };
/// let sender = senders.next().unwrap();
/// assert_eq!(sender.filter_spec.lsp_id(), Some(LspId(13)));
/// assert_eq!(sender.label.and_then(|label| label.generic()), Some(Label::IMPLICIT_NULL));
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reservation<'a> {
    /// WF: one reservation that all senders share.
    WildcardFilter {
        /// What is reserved.
        flowspec: Option<Flowspec<'a>>,
    },
    /// FF: a reservation for each sender.
    FixedFilter {
        /// The senders, each with its own flowspec.
        senders: FlowDescriptors<'a>,
    },
    /// SE: one reservation that the listed senders share.
    SharedExplicit {
        /// What is reserved.
        flowspec: Option<Flowspec<'a>>,
        /// The senders.
        senders: FlowDescriptors<'a>,
    },
    /// A style that this crate does not know.
    Unknown,
}

/// One sender's part of a reservation: a FILTER_SPEC and the objects that are bound to it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FlowDescriptor<'a> {
    /// The flowspec that applies: the last before the FILTER_SPEC, or failing that one after it.
    pub flowspec: Option<Flowspec<'a>>,
    /// The sender.
    pub filter_spec: FilterSpec,
    /// The label for its traffic.
    pub label: Option<AnyLabel<'a>>,
    /// The route from here to the egress.
    pub record_route: Option<RecordRoute<'a>>,
    following: Following<'a>,
}

impl<'a> FlowDescriptor<'a> {
    /// The first `T` between its FILTER_SPEC and the next, such as [`LspAttributes`].
    pub fn get<T: TypedObject<'a>>(&self) -> Option<T> {
        self.following.search()
    }

    /// The leaves of a point-to-multipoint LSP that it is for (RFC 4875, section 6.1).
    pub fn sub_lsps(
        &self,
    ) -> impl Iterator<Item = SubLsp<SecondaryRecordRoute<'a>>> + Clone + use<'a> {
        sub_lsps(self.following.entries())
    }

    /// As [`sub_lsps`](Self::sub_lsps), with the attributes that hold for each (RFC 6510, section 3).
    #[inline]
    pub fn sub_lsps_with_attributes(
        &self,
    ) -> impl Iterator<Item = SubLspWithAttributes<'a>> + Clone + use<'a> {
        let first_before_leaf = |rest: Following<'a>| {
            let mut own = rest.entries().take_while(|it| it.class() != ObjectClass::S2L_SUB_LSP);
            own.find_map(Entry::read)
        };
        let (mut following, shared) = (self.following, first_before_leaf(self.following));
        self.sub_lsps().map(move |SubLsp { leaf, route }| {
            following.rest.find_map(Entry::read::<S2lSubLsp>);
            SubLspWithAttributes {
                leaf,
                route,
                attributes: shared.or_else(|| first_before_leaf(following)),
            }
        })
    }
}

/// The iterator over a message's [`FlowDescriptor`]s. It skips a FILTER_SPEC of an unknown C-Type,
/// and a flow that a receiver has [refused](crate::rsvp::Receiver::refused_flows).
#[derive(Debug, Clone)]
pub struct FlowDescriptors<'a> {
    rest: Cursor<'a, Object<'a>>,
    /// The objects from the latest FLOWSPEC on, if there has been one.
    flowspec: Option<Cursor<'a, Object<'a>>>,
    is_first: bool,
    flaws: Flaws,
}

impl<'a> FlowDescriptors<'a> {
    #[inline]
    const fn new(objects: &Objects<'a>) -> Self {
        let parts = &[Flowspec::CLASS, FilterSpec::CLASS, AnyLabel::CLASS, RecordRoute::CLASS];
        let (rest, flaws) = (objects.cursor_at_first(parts), objects.flaws());
        Self { rest, flowspec: None, is_first: true, flaws }
    }

    /// Whether a receiver has refused the flow whose FILTER_SPEC is `at`.
    #[inline(always)]
    fn hides(&self, at: Cursor<'a, Object<'a>>) -> bool {
        let Flaws::RefusedFlows(exception) = self.flaws else { return false };
        let (Some(Cursor::Wire(flowspec)), Cursor::Wire(objects)) = (self.flowspec, at) else {
            return false;
        };
        is_refused(flowspec, objects, exception)
    }

    /// Takes the next, if it is as RFC 3209 lays it out, with objects of the usual C-Types.
    #[inline(always)]
    fn next_usual(&mut self) -> Option<FlowDescriptor<'a>> {
        let (mut rest, flaws) = (self.rest, self.flaws);
        let (flowspec, latest) = match rest.next_usual(flaws) {
            Some(own) => (own, self.rest),
            None => ({ self.flowspec? }.next_usual(flaws)?, self.flowspec?),
        };
        let filter_spec = rest.next_usual(flaws)?;
        let following = Following { rest, until: ObjectClass::FILTER_SPEC };
        let (label, record_route) = (Some(rest.next_usual(flaws)?), rest.next_usual(flaws));
        let next = rest.map(Entry::class).find(|&class| class != ObjectClass::FLOWSPEC);
        let (None | Some(ObjectClass::FILTER_SPEC)) = next else { return None };
        *self = Self { rest, flowspec: Some(latest), is_first: false, flaws };
        Some(FlowDescriptor {
            flowspec: Some(flowspec),
            filter_spec,
            label,
            record_route,
            following,
        })
    }

    /// Takes the next, whatever its objects and their order.
    #[inline(never)]
    fn next_any(&mut self) -> Option<FlowDescriptor<'a>> {
        let until = ObjectClass::FILTER_SPEC;
        // What precedes the first sender stands in for what it lacks.
        let mut before =
            core::mem::take(&mut self.is_first).then_some(Following { rest: self.rest, until });
        let filter_spec = loop {
            let at = self.rest;
            let entry = self.rest.next()?;
            match entry.class() {
                ObjectClass::FLOWSPEC => self.flowspec = Some(at),
                ObjectClass::FILTER_SPEC if self.hides(at) => before = None,
                ObjectClass::FILTER_SPEC => match entry.read() {
                    Some(filter_spec) => break filter_spec,
                    None => before = None,
                },
                _ => {}
            }
        };
        let following = Following { rest: self.rest, until };
        let (preceding, mut label, mut record_route) = (self.flowspec, None, None);
        let mut ahead = self.rest;
        while let Some(entry) = ahead.next() {
            match entry.class() {
                ObjectClass::FILTER_SPEC => break,
                ObjectClass::FLOWSPEC => self.flowspec = Some(self.rest),
                ObjectClass::LABEL if label.is_none() => label = entry.read(),
                ObjectClass::RECORD_ROUTE if record_route.is_none() => record_route = entry.read(),
                _ => {}
            }
            self.rest = ahead;
        }
        let flowspec = match preceding.or(self.flowspec) {
            Some(mut latest) => latest.next().and_then(Entry::read),
            None => None,
        };
        if let Some(before) = before
            && (label.is_none() || record_route.is_none())
        {
            label = label.or_else(|| before.search());
            record_route = record_route.or_else(|| before.search());
        }
        Some(FlowDescriptor { flowspec, filter_spec, label, record_route, following })
    }
}

impl<'a> Iterator for FlowDescriptors<'a> {
    type Item = FlowDescriptor<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<FlowDescriptor<'a>> {
        if self.rest.is_at_end() {
            return None;
        }
        if let Some(usual) = self.next_usual() {
            return Some(usual);
        }
        let next;
        (next, *self) = cold(
            &(self.rest, self.flowspec, self.is_first, self.flaws),
            |&(rest, flowspec, is_first, flaws)| {
                let mut flows = Self { rest, flowspec, is_first, flaws };
                (flows.next_any(), flows)
            },
        );
        next
    }
}

impl FusedIterator for FlowDescriptors<'_> {}

impl PartialEq for FlowDescriptors<'_> {
    fn eq(&self, other: &Self) -> bool {
        Iterator::eq(self.clone(), other.clone())
    }
}

impl Eq for FlowDescriptors<'_> {}

/// One leaf of a point-to-multipoint LSP, and the route to it from its branch (RFC 4875).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SubLsp<R> {
    /// The leaf.
    pub leaf: S2lSubLsp,
    /// The secondary route. The first leaf has none, and goes by the message's main route.
    pub route: Option<R>,
}

/// What a Resv reports of one leaf of a point-to-multipoint LSP (RFC 6510, section 3.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SubLspWithAttributes<'a> {
    /// The leaf.
    pub leaf: S2lSubLsp,
    /// The route to it from its branch.
    pub route: Option<SecondaryRecordRoute<'a>>,
    /// Those that stand before the first leaf, and so hold for all; or else its own.
    pub attributes: Option<LspAttributes<'a>>,
}

fn sub_lsps<'a, R: TypedObject<'a>, I: Iterator<Item = Entry<'a, Object<'a>>> + Clone>(
    mut entries: I,
) -> impl Iterator<Item = SubLsp<R>> + Clone + use<'a, R, I> {
    core::iter::from_fn(move || {
        let leaf = entries.find_map(Entry::read)?;
        let mut own = entries.clone().take_while(|entry| entry.class() != ObjectClass::S2L_SUB_LSP);
        Some(SubLsp { leaf, route: own.find_map(Entry::read) })
    })
}

/// One of the sessions that a [`Notify`] is about (RFC 3473, section 4.3.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct NotifySession<'a> {
    /// The session.
    pub session: Session,
    following: Following<'a>,
}

impl<'a> NotifySession<'a> {
    /// The first `T` between its SESSION and the next: a [`SenderTemplate`](crate::rsvp::object::SenderTemplate) if the notice goes
    /// upstream, a [`FilterSpec`] if it goes downstream.
    pub fn get<T: TypedObject<'a>>(&self) -> Option<T> {
        self.all().next()
    }

    /// Each `T` between its SESSION and the next.
    pub fn all<T: TypedObject<'a>>(&self) -> impl Iterator<Item = T> + Clone + use<'a, T> {
        self.following.entries().filter_map(Entry::read)
    }
}

/// The objects of a group after its first, up to the start of the next group.
#[derive(Clone, Copy)]
struct Following<'a> {
    rest: Cursor<'a, Object<'a>>,
    until: ObjectClass,
}

impl<'a> Following<'a> {
    fn entries(self) -> impl Iterator<Item = Entry<'a, Object<'a>>> + Clone {
        self.rest.take_while(move |entry| entry.class() != self.until)
    }

    /// As [`first`](Self::first), out of line.
    #[inline(never)]
    fn search<T: TypedObject<'a>>(&self) -> Option<T> {
        self.entries().find_map(Entry::read)
    }

    fn objects(self) -> impl Iterator<Item = Object<'a>> {
        self.entries().map(Entry::decode)
    }
}

impl PartialEq for Following<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.objects().eq(other.objects())
    }
}

impl Eq for Following<'_> {}

impl core::fmt::Debug for Following<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_list().entries(self.objects()).finish()
    }
}

impl<'a> Notify<'a> {
    /// The sessions that it is about, but for any of an unknown C-Type.
    pub fn sessions(&self) -> impl Iterator<Item = NotifySession<'a>> + Clone + use<'a> {
        let mut rest = self.optional.cursor();
        core::iter::from_fn(move || {
            let session = rest.find_map(Entry::read)?;
            Some(NotifySession {
                session,
                following: Following { rest, until: ObjectClass::SESSION },
            })
        })
    }
}

impl<'a> Srefresh<'a> {
    /// Each of its lists, the first included.
    pub fn lists(&self) -> impl Iterator<Item = MessageIdList<'a>> + Clone + use<'a> {
        core::iter::once(self.list).chain(self.optional.all())
    }
}

for_each_type!(This<'a> in [Resv<'a>, ResvErr<'a>, ResvTear<'a>, ResvConf<'a>, ResvTearConfirm<'a>] {
    impl<'a> This<'a> {
        /// Its flow descriptors, as its style groups them.
        #[inline(always)]
        pub fn reservation(&self) -> Reservation<'a> {
            let senders = self.flow_descriptors();
            match self.style.style {
                ReservationStyle::WILDCARD_FILTER => Reservation::WildcardFilter { flowspec: self.optional.get() },
                ReservationStyle::FIXED_FILTER => Reservation::FixedFilter { senders },
                ReservationStyle::SHARED_EXPLICIT => Reservation::SharedExplicit { flowspec: self.optional.get(), senders },
                _ => Reservation::Unknown,
            }
        }

        /// Each sender that it names, whatever its style.
        #[inline]
        pub const fn flow_descriptors(&self) -> FlowDescriptors<'a> {
            FlowDescriptors::new(&self.optional)
        }
    }
});

for_each_type!(This<'a> in [Path<'a>, PathErr<'a>, PathTear<'a>, RecoveryPath<'a>] {
    impl<'a> This<'a> {
        /// The leaves of a point-to-multipoint LSP that it is for (RFC 4875, section 5.1).
        pub fn sub_lsps(&self) -> impl Iterator<Item = SubLsp<SecondaryExplicitRoute<'a>>> + Clone + use<'a> {
            sub_lsps(self.optional.cursor())
                .enumerate()
                .map(|(index, sub)| SubLsp { route: sub.route.filter(|_| index > 0), ..sub })
        }
    }
});
