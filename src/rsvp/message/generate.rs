//! Optional objects that suit their message, for the generators.

use alloc::vec::Vec;
use core::net::IpAddr;

use super::optional::Objects;
use crate::rsvp::code::error_code::ErrorCode;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::frame::element::ObjectElement;
use crate::rsvp::frame::field::generate_words;
use crate::rsvp::object::{
    AnyLabel, AnyProtection, Association, AssociationType, ExcludeRoute, ExplicitRoute, FilterSpec,
    Flowspec, Integrity, LspAttributes, LspProtection, MessageId, MessageIdAck, Null, RecordRoute,
    Recovery, RecoveryFlags, ReservationStyle, S2lSubLsp, SecondaryExplicitRoute,
    SecondaryRecordRoute, SenderTemplate, SenderTspec, Session, UserErrorSpec,
};
use crate::rsvp::route::{ErHop, ErNode, Excluded};
use crate::rsvp::typed::object::Object;
use crate::rsvp::typed::order::Section;
use crate::rsvp::typed::table::{FindObject, ObjectValue};
use crate::wire::{Generate, Generator, Unknown};

/// Whether an optional object of type `T` is to be in the message.
pub(crate) fn includes<T: ObjectElement>(g: &mut Generator<'_, '_>) -> bool {
    // The rest of a sender descriptor, and a label request, make no sense without these two.
    T::CLASS == ObjectClass::SENDER_TEMPLATE
        || T::CLASS == ObjectClass::SENDER_TSPEC
        || g.within(0..=2) == 2
}

/// Adds to a message's `optional` objects what any message may carry and what its grammar groups,
/// and puts them in the order that they are sent in.
pub(crate) fn complete<'a>(
    g: &mut Generator<'a, '_>,
    message_type: MessageType,
    mandatory: &[Object<'a>],
    mut optional: Vec<Object<'a>>,
) -> Objects<'a> {
    let is_user_error = |object: &Object<'_>| matches!(object.value, ObjectValue::ErrorSpec(it) if it.error.code == ErrorCode::USER_ERROR_SPEC);
    if matches!(message_type, MessageType::PATH_ERR | MessageType::RESV_ERR | MessageType::NOTIFY)
        && mandatory.iter().any(is_user_error)
        && !has(&optional, ObjectClass::USER_ERROR_SPEC)
    {
        optional.insert(0, g.any::<UserErrorSpec<'_>>().into());
    }
    if matches!(message_type, MessageType::INTEGRITY_CHALLENGE | MessageType::INTEGRITY_RESPONSE) {
        return Objects::default();
    }
    sometimes::<Integrity<'_>>(g, &mut optional);
    if message_type != MessageType::HELLO {
        sometimes::<MessageIdAck>(g, &mut optional);
    }
    if !matches!(message_type, MessageType::HELLO | MessageType::ACK) {
        sometimes::<MessageId>(g, &mut optional);
        sometimes::<Null<'_>>(g, &mut optional);
    }
    if matches!(message_type, MessageType::PATH | MessageType::RESV) && g.within(0..=7) == 7 {
        // A receiver would refuse one of the other private classes.
        let class = ObjectClass(g.one_of([188, 191, 252, 255]));
        optional.push(Object::new(Unknown::new(
            ObjectType::new(class, g.any()),
            generate_words(g, 1, 3),
        )));
    }
    let session = mandatory.first().and_then(|object| Session::from_value(&object.value));
    for object in &mut optional {
        if let (ObjectValue::SenderTemplate(sender), Some(session)) = (&mut object.value, session) {
            *sender = SenderTemplate::generate_for(session, g);
        }
    }
    match message_type {
        MessageType::PATH | MessageType::RECOVERY_PATH => {
            reconcile_path(g, session, &mut optional);
            reconcile_recovery(g, &mut optional);
            sub_lsps::<SecondaryExplicitRoute<'_>>(g, &mut optional, false);
        }
        MessageType::NOTIFY => (0..g.within(1..=2)).for_each(|_| {
            let (session, tspec): (Session, SenderTspec<'_>) = (g.any(), g.any());
            let sender = SenderTemplate::generate_for(session, g);
            optional.extend([Object::new(session), sender.into(), tspec.into()]);
        }),
        _ => {}
    }
    if let Some(ObjectValue::Style(style)) = mandatory.last().map(|object| object.value)
        && let Some(session) = session
    {
        flow_descriptors(g, message_type, session, style.style, &mut optional);
    }
    optional.sort_by_key(|object| Section::of(object.class(), message_type));
    Objects::new(g.keep(&optional))
}

fn has(objects: &[Object<'_>], class: ObjectClass) -> bool {
    objects.iter().any(|object| object.class() == class)
}

/// Makes a Path's objects, each drawn alone, agree with each other as a receiver demands.
fn reconcile_path<'a>(
    g: &mut Generator<'a, '_>,
    session: Option<Session>,
    optional: &mut Vec<Object<'a>>,
) {
    let is_tunnel = session.is_some_and(|session| session.tunnel_id().is_some());
    if !is_tunnel || !has(optional, ObjectClass::LABEL_REQUEST) {
        optional
            .retain(|it| !matches!(it.class(), ObjectClass::DIFFSERV | ObjectClass::CLASS_TYPE));
    }
    let has_route = has(optional, ObjectClass::EXPLICIT_ROUTE);
    let is_bidirectional = has(optional, ObjectClass::UPSTREAM_LABEL);
    for object in optional {
        match &mut object.value {
            ObjectValue::ExplicitRoute(route) => {
                let hops = with_links(g, *route, is_bidirectional);
                *route = ExplicitRoute::new(g.keep(&hops));
            }
            // These cannot contradict the route, whatever its hops are.
            ObjectValue::ExcludeRoute(route) if has_route => {
                let mut exclusions: Vec<_> = route.exclusions.iter().collect();
                for exclusion in &mut exclusions {
                    exclusion.avoid |= !matches!(exclusion.resource, Excluded::Srlg(_));
                }
                *route = ExcludeRoute::new(g.keep(&exclusions));
            }
            _ => {}
        }
    }
}

/// Gives a Path's reverse LSP and primary routes the objects that they go with.
fn reconcile_recovery<'a>(g: &mut Generator<'a, '_>, optional: &mut Vec<Object<'a>>) {
    if has(optional, ObjectClass::PRIMARY_PATH_ROUTE) {
        if g.within(0..=2) == 2 {
            let role = RecoveryFlags::SECONDARY | RecoveryFlags::PROTECTING;
            let recovery = Recovery::new(role, LspProtection::REROUTING_WITHOUT_EXTRA_TRAFFIC);
            let association =
                Association::new(AssociationType::RECOVERY, g.any(), g.any::<IpAddr>());
            optional.retain(|it| it.class() != ObjectClass::PROTECTION);
            optional.extend([Object::new(AnyProtection::from(recovery)), association.into()]);
        } else {
            optional.retain(|it| it.class() != ObjectClass::PRIMARY_PATH_ROUTE);
        }
    }
    if has(optional, ObjectClass::REVERSE_LSP) {
        let association_type = AssociationType::SINGLE_SIDED_BIDIRECTIONAL;
        optional.push(Association::new(association_type, g.any(), g.any::<IpAddr>()).into());
    }
}

/// The hops of `route`, with a strict link of its own before each label.
fn with_links<'a>(
    g: &mut Generator<'a, '_>,
    route: ExplicitRoute<'a>,
    is_bidirectional: bool,
) -> Vec<ErHop<'a>> {
    let mut hops = Vec::new();
    for mut hop in route.hops.iter() {
        if let ErNode::Label { upstream, .. } = &mut hop.node {
            *upstream &= is_bidirectional;
            hops.push(ErHop::strict(ErNode::Prefix(g.any())));
        }
        hops.push(hop);
    }
    hops
}

fn sometimes<'a, T>(g: &mut Generator<'a, '_>, objects: &mut Vec<Object<'a>>)
where
    T: Generate<'a> + Into<Object<'a>>,
{
    if g.within(0..=3) == 3 {
        objects.push(g.any::<T>().into());
    }
}

fn sub_lsps<'a, Route>(g: &mut Generator<'a, '_>, objects: &mut Vec<Object<'a>>, has_status: bool)
where
    Route: Generate<'a> + Into<Object<'a>>,
{
    for _ in 0..g.one_of([0, 0, 1, 2]) {
        objects.push(g.any::<S2lSubLsp>().into());
        if has_status {
            sometimes::<LspAttributes<'_>>(g, objects);
        }
        objects.extend(g.any::<Option<Route>>().map(Into::into));
    }
}

fn flow_descriptors<'a>(
    g: &mut Generator<'a, '_>,
    message_type: MessageType,
    session: Session,
    style: ReservationStyle,
    objects: &mut Vec<Object<'a>>,
) {
    let is_fixed = style == ReservationStyle::FIXED_FILTER;
    let senders = match style {
        ReservationStyle::WILDCARD_FILTER => 0,
        _ if is_fixed && message_type == MessageType::RESV_ERR => 1,
        _ => g.within(1..=3),
    };
    let has_labels = message_type == MessageType::RESV && g.any();
    let mut first_label = None;
    objects.push(g.any::<Flowspec<'_>>().into());
    for sender in 0..senders {
        if is_fixed && sender > 0 {
            sometimes::<Flowspec<'_>>(g, objects);
        }
        objects.push(FilterSpec::new(SenderTemplate::generate_for(session, g)).into());
        if has_labels {
            // A Resv's labels are all plain or all generalized.
            let label: AnyLabel<'_> = g.any();
            let first = *first_label.get_or_insert(label);
            let is_plain = |label| matches!(label, AnyLabel::Plain(_));
            objects.push(if is_plain(label) == is_plain(first) { label } else { first }.into());
            sometimes::<RecordRoute<'_>>(g, objects);
            sub_lsps::<SecondaryRecordRoute<'_>>(g, objects, true);
        }
    }
}
