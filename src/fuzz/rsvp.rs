//! RSVP, to the generators.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::fmt;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::draft::{Draft, set_length};
use super::sample::Outcome;
use super::target::{Company, Protocol, Target};
use crate::rsvp::frame::checksum::Sum;
use crate::rsvp::frame::header::{CHECKSUM_OFFSET, HEADER_LEN, LENGTH_OFFSET};
use crate::rsvp::message::table::MessageKind;
use crate::rsvp::object::{
    AggregateSender, AggregateSession, FilterSpec, GenericAggregateSession, InVpn, IpSender,
    IpSession, IpsecSender, IpsecSession, L3Pid, LabelRequest, LspTunnel, P2mpSender, P2mpTunnel,
    SenderTemplate, Session, ShortCallId, TunnelSender, UniSession,
};
use crate::rsvp::route::explicit::ErHopKind;
use crate::rsvp::route::recorded::RecordedHopKind;
use crate::rsvp::typed::table::ObjectKind;
use crate::rsvp::{
    EncodeMessage, EncodeObjects, Error, ErrorValue, Message, MessageType, ObjectClass,
    ObjectElement, ObjectType, ObjectValue, RawMessage, RawObject, Receiver, Rule, Verdict,
    Violation,
};
use crate::wire::{Generator as Dice, Label, Level, Writer};

const TUNNELS: &str = "RFC 3209";
const TREES: &str = "RFC 4875";
const CALLS: &str = "RFC 4974";

impl Target for Receiver<'_> {}

impl Protocol for Receiver<'_> {
    type Rule = Rule;
    type MessageType = MessageType;
    type Answer = ErrorValue;

    const HEAD_LEN: usize = HEADER_LEN;
    const TYPE_OFFSET: usize = 2;
    const MAX_LEN: usize = 1480;
    const BASE: &'static [&'static str] = &["RFC 2205", "RFC 2210"];
    const SEEDS: &'static str = include_str!("../../testdata/rules-rsvp.tsv");

    fn specs() -> Vec<&'static str> {
        let messages = MessageKind::ALL.iter().map(|kind| kind.specification());
        let objects = ObjectKind::ALL.iter().flat_map(|kind| {
            kind.c_types().iter().map(|&c_type| source_of(ObjectType::new(kind.code(), c_type)))
        });
        let specs = messages.chain(objects).chain([CALLS]).filter(|spec| spec.starts_with("RFC"));
        Vec::from_iter(BTreeSet::from_iter(specs))
    }

    fn weigh(rule: Rule) -> (Level, &'static str) {
        (rule.level(), rule.spec())
    }

    fn messages(&self) -> Vec<(MessageType, &'static str, usize)> {
        let share =
            |kind| if matches!(kind, MessageKind::Path | MessageKind::Resv) { 6 } else { 1 };
        let rows =
            MessageKind::ALL.iter().map(|&kind| (kind.code(), kind.specification(), share(kind)));
        rows.chain([(MessageType::BUNDLE, "RFC 2961", 1)])
            .filter(|row| self.supports_message(row.0))
            .collect()
    }

    fn draw(
        &self,
        message_type: MessageType,
        specs: &[&str],
        dice: &mut Dice<'_, '_>,
    ) -> Option<Draft> {
        let bytes =
            Message::generate_kind(MessageKind::of(message_type)?, dice, &()).to_vec().ok()?;
        let mut draft = Self::split(&bytes).pop()?;
        let lsp = Lsp::draw(self, specs, dice);
        let (mut objects, mut senders) = (Vec::new(), 0..);
        let is_labelled = lsp.session.tunnel_id().is_some();
        let has_labels =
            draft.elements.iter().any(|it| Self::code(it) == Some(ObjectClass::LABEL.0.into()));
        for object in core::mem::take(&mut draft.elements) {
            match ObjectClass(*object.get(2)?) {
                ObjectClass::SESSION => objects.push(bytes_of(lsp.session)?),
                ObjectClass::SENDER_TEMPLATE => objects.push(bytes_of(lsp.sender(0))?),
                ObjectClass::FILTER_SPEC => {
                    objects.push(bytes_of(FilterSpec::new(lsp.sender(senders.next()?)))?);
                    if is_labelled && !has_labels && message_type == MessageType::RESV {
                        objects.push(bytes_of(dice.any::<Label>())?);
                    }
                }
                ObjectClass::LABEL if dice.any() => objects.push(bytes_of(dice.any::<Label>())?),
                ObjectClass::LABEL_REQUEST if dice.any() => {}
                ObjectClass::S2L_SUB_LSP if !matches!(lsp.session, Session::P2mp(_)) => {}
                _ => objects.push(object),
            }
        }
        draft.elements = objects;
        let request = bytes_of(LabelRequest::new(L3Pid::IPV4))?;
        let is_path = matches!(message_type, MessageType::PATH | MessageType::RECOVERY_PATH);
        if is_labelled && is_path && draft.find::<Self>(&request).is_none() {
            let index = draft.find::<Self>(&bytes_of(lsp.sender(0))?)?;
            draft = draft.spliced(index, 0, Some(&request));
        }
        Some(draft)
    }

    fn oddities(&self, draft: &Draft, specs: &[&str]) -> Vec<Option<usize>> {
        let is_flow = |it: &Vec<u8>| matches!(it[..], [_, _, class, 1 | 2, ..] if class == ObjectClass::SESSION.0);
        let has = |class: ObjectClass| {
            draft.elements.iter().any(|it| Self::code(it) == Some(class.0.into()))
        };
        let is_usual = match draft.elements.iter().any(is_flow) {
            true => !specs.contains(&TUNNELS),
            // Beside a DIFFSERV or a CLASSTYPE, no rule asks for a sender.
            false => {
                self.type_of(draft) != Some(MessageType::PATH) || has(ObjectClass::SENDER_TEMPLATE)
            }
        };
        Vec::from_iter((!is_usual).then_some(None))
    }

    fn company(&self, message_type: MessageType) -> Company<MessageType> {
        match message_type {
            MessageType::BUNDLE => {
                Company::Holds(MessageKind::ALL.iter().map(|kind| kind.code()).collect())
            }
            _ => Company::None,
        }
    }

    fn split(bytes: &[u8]) -> Vec<Draft> {
        let Some((head, body)) = bytes.split_at_checked(HEADER_LEN) else { return Vec::new() };
        let bundled = RawMessage::parse(bytes).into_iter().flat_map(|raw| raw.messages()).flatten();
        let contained = |raw: RawMessage<'_>| {
            let draft =
                Draft::new::<ObjectClass>(raw.as_bytes().get(..HEADER_LEN)?.to_vec(), raw.body());
            Some(Draft { is_contained: true, ..draft })
        };
        let drafts: Vec<_> = bundled.filter_map(contained).collect();
        if drafts.is_empty() {
            Vec::from([Draft::new::<ObjectClass>(head.to_vec(), body)])
        } else {
            drafts
        }
    }

    fn join(drafts: &[Draft]) -> Vec<u8> {
        let whole = |draft: &Draft| sealed([draft.head.clone(), draft.elements.concat()].concat());
        match drafts {
            [] => Vec::new(),
            [only] if !only.is_contained => whole(only),
            _ => {
                let head = Vec::from([0x11, MessageType::BUNDLE.0, 0, 0, u8::MAX, 0, 0, 0]);
                sealed([head].into_iter().chain(drafts.iter().map(whole)).flatten().collect())
            }
        }
    }

    fn type_of(&self, draft: &Draft) -> Option<MessageType> {
        draft
            .head
            .get(1)
            .copied()
            .map(MessageType)
            .filter(|it| *it == MessageType::BUNDLE || MessageKind::of(*it).is_some())
    }

    fn code(object: &[u8]) -> Option<u16> {
        object.get(2).map(|&class| class.into())
    }

    fn mend(object: &mut Vec<u8>) {
        let length = object.len().next_multiple_of(4);
        object.resize(length, 0);
        set_length(object, 0, length);
    }

    fn supports(&self, object: &[u8]) -> bool {
        // One that cannot be framed is dropped before its type counts.
        let framed = RawObject::parse(object).ok().map(|object| object.object_type());
        framed.is_none_or(|it| self.lacks(it, it.is_decoded()).is_none())
    }

    fn sources(&self, object: &[u8]) -> Vec<&'static str> {
        let Ok(object) = RawObject::parse(object) else { return Vec::new() };
        let mut sources = Vec::from([source_of(object.object_type())]);
        match object.decode().map(|object| object.value) {
            Ok(ObjectValue::Session(Session::LspTunnel(it))) if it.call_id != ShortCallId::NONE => {
                return Vec::from([CALLS]);
            }
            Ok(ObjectValue::ExplicitRoute(route)) => sources.extend(
                route
                    .hops
                    .iter()
                    .filter_map(|hop| ErHopKind::of(hop.code()))
                    .map(ErHopKind::specification),
            ),
            Ok(ObjectValue::RecordRoute(route)) => sources.extend(
                route
                    .hops
                    .iter()
                    .filter_map(|hop| RecordedHopKind::of(hop.code()))
                    .map(RecordedHopKind::specification),
            ),
            _ => {}
        }
        sources
    }

    fn violations(&self, bytes: &[u8]) -> Vec<(Rule, usize)> {
        let placed = |violation: Violation| (violation.rule(), violation.offset());
        match RawMessage::parse(bytes) {
            Ok(raw) => raw.violations().map(placed).collect(),
            Err(error) => Vec::from([placed(Violation::in_framing(error))]),
        }
    }

    fn receive(&self, bytes: &[u8]) -> (Outcome<ErrorValue>, usize) {
        match RawMessage::parse(bytes) {
            Ok(raw) => {
                [raw].into_iter().chain(raw.messages().flatten()).find_map(|raw| refusal(self, raw))
            }
            Err(error) => Some((Outcome::Ignore, error.offset())),
        }
        .unwrap_or((Outcome::Process, 0))
    }

    fn unrestricted(&self) -> Self {
        Self::new()
    }

    fn print(&self, bytes: &[u8], f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match RawMessage::parse(bytes) {
            Ok(raw) => writeln!(f, "{raw:#}"),
            Err(error) => writeln!(f, "{error}"),
        }
    }
}

fn refusal(receiver: &Receiver<'_>, raw: RawMessage<'_>) -> Option<(Outcome<ErrorValue>, usize)> {
    let answered = |error: Error| {
        (error.error_value().map_or(Outcome::Ignore, Outcome::Answer), error.offset())
    };
    match receiver.receive(raw) {
        Verdict::Process(_) => {
            receiver.refused_flows(raw).next().map(|flow| answered(flow.error()))
        }
        Verdict::Ignore(error) => Some((Outcome::Ignore, error.offset())),
        Verdict::Notify(error) => Some(answered(error)),
    }
}

/// `message` with its length and its checksum.
fn sealed(mut message: Vec<u8>) -> Vec<u8> {
    let length = message.len();
    set_length(&mut message, LENGTH_OFFSET, length);
    set_length(&mut message, CHECKSUM_OFFSET, 0);
    let checksum = Sum::default().with(&message).checksum();
    Writer::new(&mut message).patch(CHECKSUM_OFFSET, &checksum);
    message
}

fn bytes_of(object: impl EncodeObjects) -> Option<Vec<u8>> {
    object.encode_objects(&mut Vec::new()).ok().map(<[u8]>::to_vec)
}

/// The route distinguisher 64500:7.
const VPN: u64 = 0xFBF4_0000_0007;

/// A session and its senders, which go together.
struct Lsp {
    session: Session,
    ingress: IpAddr,
    first_id: u16,
}

impl Lsp {
    fn draw(receiver: &Receiver<'_>, specs: &[&str], dice: &mut Dice<'_, '_>) -> Self {
        let ([ingress, egress], id, first_id): ([IpAddr; 2], u16, u16) = match dice.evenly(0..=5_u8)
        {
            0..=2 => ([[192, 0, 2, 1].into(), [192, 0, 2, 9].into()], dice.evenly(1..=2), 1),
            3 | 4 => (dice.any::<[Ipv4Addr; 2]>().map(Into::into), dice.any(), dice.any()),
            _ => (dice.any::<[Ipv6Addr; 2]>().map(Into::into), dice.any(), dice.any()),
        };
        let has = |spec, c_type| {
            let is_supported =
                receiver.lacks(ObjectType::new(ObjectClass::SESSION, c_type), true).is_none();
            is_supported && (specs.is_empty() || specs.contains(&spec))
        };
        let mut others = Self::other_sessions(ingress, egress, id, dice).to_vec();
        others.retain(|(spec, session)| has(*spec, session.c_type()));
        let is_other = if specs.is_empty() { dice.one_in(6) } else { !dice.one_in(4) };
        let session = if is_other && let Some((_, session)) = dice.pick(&others) {
            session
        } else if has(TREES, 13) && (!has(TUNNELS, 7) || dice.one_in(6)) {
            P2mpTunnel::new(id.into(), id, ingress).into()
        } else if has(TUNNELS, 7) && (!specs.is_empty() || !dice.one_in(8)) {
            LspTunnel::new(egress, id, ingress).into()
        } else {
            IpSession::new(egress, 17, id).into()
        };
        Self { session, ingress, first_id }
    }

    /// One of each kind that is no plain flow, tunnel or tree, with its specification.
    fn other_sessions(
        ingress: IpAddr,
        egress: IpAddr,
        id: u16,
        dice: &mut Dice<'_, '_>,
    ) -> [(&'static str, Session); 7] {
        let aggregate = AggregateSession::new(egress, dice.within(0..=63));
        let generic = GenericAggregateSession::new(egress, dice.any(), id, dice.any());
        [
            (CALLS, LspTunnel::new(egress, id, ingress).with_call_id(id.max(1)).into()),
            ("RFC 2207", IpsecSession::new(egress, dice.one_of([50, 51]), id.max(1)).into()),
            ("RFC 3175", aggregate.into()),
            ("RFC 3476", UniSession::new([192, 0, 2, 9], id, [192, 0, 2, 1]).into()),
            ("RFC 6016", InVpn::new(IpSession::new(egress, 17, id), VPN).into()),
            ("RFC 6016", InVpn::new(aggregate, VPN).into()),
            ("RFC 6016", InVpn::new(generic, VPN).into()),
        ]
    }

    fn sender(&self, index: u16) -> SenderTemplate {
        let id = self.first_id.wrapping_add(index);
        match self.session {
            Session::Ip(_) => IpSender::new(self.ingress, id).into(),
            Session::P2mp(_) => P2mpSender::new(self.ingress, id, self.ingress, 1).into(),
            Session::Ipsec(_) => IpsecSender::new(self.ingress, 256 + u32::from(id)).into(),
            Session::Aggregate(_) => AggregateSender::new(self.ingress).into(),
            Session::Vpn(_) => InVpn::new(IpSender::new(self.ingress, id), VPN).into(),
            Session::VpnAggregate(_) | Session::VpnGenericAggregate(_) => {
                InVpn::new(AggregateSender::new(self.ingress), VPN).into()
            }
            Session::LspTunnel(_) | Session::Uni(_) => TunnelSender::new(self.ingress, id).into(),
        }
    }
}

/// The specification that has a type of object. That of an unassigned C-Type is its class's first.
fn source_of(object_type: ObjectType) -> &'static str {
    let of_class = || ObjectKind::of(object_type.class)?.specification().split(", ").next();
    let of_c_type = object_type.assignment().filter(|_| object_type.class.is_decoded());
    of_c_type.map(|(_, specification)| specification).or_else(of_class).unwrap_or("")
}
