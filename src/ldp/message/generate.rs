//! TLVs that suit their message, for the generators.

use alloc::vec::Vec;
use core::net::Ipv6Addr;

use super::optional::Tlvs;
use super::table::TypedMessage;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::tlv::{
    AcceptableLabelSet, ErHop, ErNode, ExplicitRoute, FtFlags, HopCount, HsmpCapability,
    IccpCapability, MultiTopologyCapability, NodeProtectionCapability, P2mpPwCapability,
    PrivateTlv, TargetedApplication, TargetedApplicationCapability,
};
use crate::ldp::typed::table::{TlvKind, TlvValue, TypedTlv};
use crate::ldp::typed::tlv::Tlv;
use crate::wire::Generator;

/// Only a query has a hop count for a field, and is refused if that is 0 or 1.
pub(crate) fn fit_field<'a, T: TypedTlv<'a>>(field: T) -> T {
    match field.into() {
        TlvValue::HopCount(HopCount { count: 0 | 1 }) => {
            T::from_value(&HopCount::new(u8::MAX).into()).unwrap_or(field)
        }
        _ => field,
    }
}

/// Leaves out the label hops that a request may not have (RFC 3472, section 5.1).
fn fit_route<'a>(route: &mut ExplicitRoute<'a>, is_bidirectional: bool, g: &mut Generator<'a, '_>) {
    let mut hops: Vec<ErHop<'a>> = Vec::new();
    for hop in route.hops.iter() {
        let follows_link =
            hops.last().is_some_and(|last| !last.loose && matches!(last.node, ErNode::Prefix(_)));
        match hop.node {
            ErNode::Label { upstream, .. } if !follows_link || (upstream && !is_bidirectional) => {}
            _ => hops.push(hop),
        }
    }
    if hops.is_empty() {
        hops.push(ErHop::strict(ErNode::Prefix(g.any())));
    }
    *route = ExplicitRoute::new(g.keep(&hops));
}

/// Sets the fields whose valid values depend on the message, and on the `kinds` of its TLVs.
fn fit_tlv<'a>(
    value: &mut TlvValue<'a>,
    message: MessageType,
    kinds: &[TlvKind],
    g: &mut Generator<'a, '_>,
) {
    // Only a Capability message takes something back (RFC 5561, section 6; RFC 7473, section 4.1).
    let withdraws = message == MessageType::CAPABILITY && g.any();
    match value {
        TlvValue::P2mpCapability(capability) => capability.announced = !withdraws,
        TlvValue::Mp2mpCapability(capability) => capability.announced = !withdraws,
        TlvValue::MakeBeforeBreakCapability(capability) => capability.announced = !withdraws,
        TlvValue::UnrecognizedNotificationCapability(capability) => {
            capability.announced = !withdraws
        }
        TlvValue::StateAdvertisementControl(control) if withdraws => {
            *control = control.generate_enabling(g)
        }
        TlvValue::HsmpCapability(capability) => *capability = HsmpCapability::new(!withdraws),
        TlvValue::P2mpPwCapability(capability) => *capability = P2mpPwCapability::new(!withdraws),
        TlvValue::IccpCapability(capability) => *capability = IccpCapability::new(!withdraws),
        TlvValue::NodeProtectionCapability(capability) => {
            *capability = NodeProtectionCapability::new(!withdraws, capability.roles)
        }
        TlvValue::MultiTopologyCapability(capability) if withdraws => {
            let wildcards = Vec::from_iter(capability.wildcards);
            *capability = MultiTopologyCapability::new(false, g.keep(&wildcards));
        }
        TlvValue::TargetedApplicationCapability(capability) if withdraws => {
            let ids = capability.applications.iter().map(|application| application.id);
            let disabled = Vec::from_iter(ids.map(TargetedApplication::disable));
            *capability = TargetedApplicationCapability::new(g.any(), g.keep(&disabled));
        }
        // RFC 3479, section 8.2.
        TlvValue::FtSession(session)
            if kinds.contains(&TlvKind::FtAck) && session.flags != FtFlags::LEARN_FROM_NETWORK =>
        {
            session.flags |= FtFlags::RECONNECT;
        }
        // RFC 7552, section 6.1.
        TlvValue::Ipv6TransportAddress(transport) if !transport.is_global() => {
            transport.address = Ipv6Addr::new(0x2001, 0x0DB8, 0, 0, 0, 0, 0, g.any());
        }
        TlvValue::ExplicitRoute(route) if message == MessageType::LABEL_REQUEST => {
            fit_route(route, kinds.contains(&TlvKind::UpstreamLabel), g);
        }
        // RFC 3472, section 2.5.
        TlvValue::LabelSet(set) | TlvValue::AcceptableLabelSet(AcceptableLabelSet { set, .. }) => {
            set.label_type = TlvType::GENERALIZED_LABEL.0;
        }
        _ => {}
    }
}

/// Gives a message those of the `candidates` that its dialect has and that go together.
pub(crate) fn with_optional<'a, M: TypedMessage<'a>>(
    g: &mut Generator<'a, '_>,
    dialect: &Dialect,
    mut candidates: Vec<TlvValue<'a>>,
    message: impl Fn(Tlvs<'a>) -> M,
) -> M {
    if g.within(0..=7) == 7 && !M::TYPE.is_iccp() {
        candidates.push(g.any::<PrivateTlv<'_>>().into());
    }
    let kinds: Vec<_> = candidates.iter().filter_map(TlvValue::kind).collect();
    candidates.iter_mut().for_each(|value| fit_tlv(value, M::TYPE, &kinds, g));
    let has = |kind| kinds.contains(&kind);
    let suits = |kind| match kind {
        // A cork goes with a sequence number (RFC 3479, section 8.5).
        TlvKind::FtCork => has(TlvKind::FtProtection) || has(TlvKind::FtAck),
        // RFC 3270, section 6.4.2.
        TlvKind::DiffServ => M::TYPE != MessageType::LABEL_MAPPING || !has(TlvKind::LabelRequestId),
        _ => true,
    };
    let admitted = |kind| dialect.tlvs.wire_type(kind).is_some() && suits(kind);
    let mut tlvs: Vec<Tlv<'a>> = candidates
        .into_iter()
        .filter(|value| value.kind().is_none_or(admitted))
        .map(Tlv::new)
        .collect();
    let whole = message(Tlvs::new(g.keep(&tlvs)));
    if whole.encode_with(&mut Vec::new(), *dialect).is_ok() {
        return whole;
    }
    // Its service class and its traffic parameters were drawn apart, and do not fit.
    tlvs.retain(|tlv| tlv.value.kind() != Some(TlvKind::CrTlv));
    message(Tlvs::new(g.keep(&tlvs)))
}
