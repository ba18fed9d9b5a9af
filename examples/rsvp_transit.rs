//! An RSVP-TE transit router: it stores each Path and sends it on, and when the Resv comes back it
//! answers upstream with a label of its own. It has no timers and no teardown.
//!
//! `cargo run --example rsvp_transit`

use std::collections::HashMap;
use std::error::Error;
use std::net::IpAddr;

use mpls_wire::rsvp::intserv::TokenBucket;
use mpls_wire::rsvp::message::{Path, PathErr, Reservation, Resv};
use mpls_wire::rsvp::object::*;
use mpls_wire::rsvp::route::{ErHop, RecordFlags, RecordedHop};
use mpls_wire::rsvp::{ErrorValue, Message, OwnedMessage, RawMessage, Receiver, Verdict};
use mpls_wire::{Label, Owned, Prefix};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// A message, and the neighbour that it goes to.
type Sent = (IpAddr, OwnedMessage);

const RULES: Receiver = Receiver::new();
const REFRESH: TimeValues = TimeValues::new(30_000);

struct Router {
    address: IpAddr,
    lsps: HashMap<(SessionKey, SenderKey), Lsp>,
    next_label: u32,
}

struct Lsp {
    previous: Owned<RsvpHop<'static>>,
    route: Option<Owned<ExplicitRoute<'static>>>,
    tspec: Option<Owned<SenderTspec<'static>>>,
    incoming: Label,
    outgoing: Option<Label>,
}

impl Router {
    fn receive(&mut self, raw: RawMessage<'_>, from: IpAddr) -> Result<Option<Sent>> {
        match RULES.receive(raw) {
            Verdict::Process(Message::Path(path)) => self.path(raw, &path).map(Some),
            Verdict::Process(Message::Resv(resv)) => self.resv(&resv),
            Verdict::Notify(error) => {
                let reply = error.reply(raw, RsvpHop::new(self.address, 0));
                Ok(reply.map(OwnedMessage::new).transpose()?.map(|reply| (from, reply)))
            }
            Verdict::Process(_) | Verdict::Ignore(_) => Ok(None),
        }
    }

    fn path(&mut self, raw: RawMessage<'_>, path: &Path<'_>) -> Result<Sent> {
        let hop = |index| path.explicit_route()?.hops.get(index)?.prefix();
        let is_first = hop(0).is_some_and(|own| own.contains(self.address));
        let (Some(sender), Some(next), true) = (path.sender_template(), hop(1), is_first) else {
            let error =
                PathErr::new(path.session, ErrorSpec::new(self.address, ErrorValue::NO_ROUTE));
            let error = error.append(path.sender_template()).append(path.sender_tspec());
            return Ok((path.hop.address, OwnedMessage::new(error)?));
        };

        let key = (path.session.key(), sender.key());
        let (incoming, outgoing) = match self.lsps.get(&key) {
            Some(refreshed) => (refreshed.incoming, refreshed.outgoing),
            None => (self.allocate()?, None),
        };
        let previous = Owned::new(path.hop)?;
        let (route, tspec) =
            (path.optional.keep::<ExplicitRoute>(), path.optional.keep::<SenderTspec>());
        self.lsps.insert(key, Lsp { previous, route, tspec, incoming, outgoing });

        let own = RecordedHop::address(self.address, RecordFlags::empty());
        let onward = RULES
            .relay(raw)
            .replace(RsvpHop::new(self.address, 0))
            .edit(|route: ExplicitRoute| route.splice(..1, []))
            .edit(|route: RecordRoute| route.prepend([own]));
        Ok((next.address(), OwnedMessage::new(onward)?))
    }

    /// Answers for the senders of a shared reservation, which this router expects from one neighbour.
    fn resv(&mut self, resv: &Resv<'_>) -> Result<Option<Sent>> {
        let Reservation::SharedExplicit { flowspec, senders } = resv.reservation() else {
            return Ok(None);
        };
        let (mut flows, mut previous) = (Vec::new(), None);
        for sender in senders {
            if let Some(lsp) = self.lsps.get_mut(&(resv.session.key(), sender.filter_spec.key())) {
                lsp.outgoing = sender.label.and_then(|label| label.generic());
                flows.push((sender.filter_spec, lsp.incoming));
                previous = Some(lsp.previous.clone());
            }
        }
        let Some(previous) = previous else { return Ok(None) };
        let hop = RsvpHop::new(self.address, previous.get().logical_interface);
        let answer =
            Resv::new(resv.session, hop, REFRESH, resv.style).append(flowspec).append(flows);
        Ok(Some((previous.get().address, OwnedMessage::new(answer)?)))
    }

    fn allocate(&mut self) -> Result<Label> {
        self.next_label += 1;
        Ok(Label::new(self.next_label)?)
    }
}

/// Signals two LSPs of one tunnel through a router, as make-before-break does.
fn run() -> Result<(Router, Vec<Sent>)> {
    let [ingress, transit, egress] = [1, 2, 3].map(|last| IpAddr::from([192, 0, 2, last]));
    let mut router = Router { address: transit, lsps: HashMap::new(), next_label: 1000 };
    let (session, bucket) =
        (LspTunnel::new(egress, 41, ingress), TokenBucket::new("2 Mbit/s".parse()?));
    let senders = [13, 14].map(|lsp_id| SenderTemplate::from(TunnelSender::new(ingress, lsp_id)));
    let hops = [transit, egress].map(|address| ErHop::strict(Prefix::host(address)));
    let recorded = [RecordedHop::address(ingress, RecordFlags::empty())];

    let mut sent = Vec::new();
    for sender in senders {
        let path = Path::new(session, RsvpHop::new(ingress, 7), REFRESH)
            .append(ExplicitRoute::new(&hops))
            .append(LabelRequest::new(L3Pid::IPV4))
            .append(sender)
            .append(SenderTspec::new(bucket))
            .append(Adspec::usual(1500))
            .append(RecordRoute::new(&recorded));
        sent.extend(router.receive(OwnedMessage::new(path)?.as_raw(), ingress)?);
    }
    let resv = Resv::new(session, RsvpHop::new(egress, 0), REFRESH, Style::SHARED_EXPLICIT)
        .append(Flowspec::controlled_load(bucket))
        .append((FilterSpec::new(senders[0]), Label::new(16)?))
        .append((FilterSpec::new(senders[1]), Label::new(17)?));
    sent.extend(router.receive(OwnedMessage::new(resv)?.as_raw(), egress)?);
    Ok((router, sent))
}

fn main() -> Result<()> {
    let (router, sent) = run()?;
    sent.iter().for_each(|(to, message)| println!("to {to}: {message:#}"));
    for ((session, sender), Lsp { route, tspec, incoming, outgoing, .. }) in &router.lsps {
        if let (Some(route), Some(tspec), Some(outgoing)) = (route, tspec, outgoing) {
            println!("{session}, {sender}: {incoming} -> {outgoing}, {route}, {tspec}");
        }
    }
    Ok(())
}

#[test]
fn each_sender_gets_a_label_of_its_own() {
    let (router, sent) = run().unwrap();
    assert!(sent.iter().all(|(_, message)| message.as_raw().violations().next().is_none()));
    let [(downstream, path), _, (upstream, resv)] = &sent[..] else { panic!("{sent:?}") };
    assert_eq!([downstream, upstream].map(IpAddr::to_string), ["192.0.2.3", "192.0.2.1"]);

    let path: Path = path.as_raw().decode_as().unwrap().unwrap();
    assert_eq!(path.explicit_route().unwrap().to_string(), "[192.0.2.3/32]");
    assert_eq!(path.record_route().unwrap().hops.len(), 2);

    let resv: Resv = resv.as_raw().decode_as().unwrap().unwrap();
    assert_eq!(resv.hop.logical_interface, 7);
    let Reservation::SharedExplicit { senders, .. } = resv.reservation() else { panic!() };
    let swaps = senders.map(|sender| {
        let lsp = &router.lsps[&(resv.session.key(), sender.filter_spec.key())];
        assert_eq!(lsp.route.as_ref().unwrap().get().hops.len(), 2);
        (sender.label.unwrap().generic().unwrap().get(), lsp.outgoing.unwrap().get())
    });
    assert_eq!(Vec::from_iter(swaps), [(1001, 16), (1002, 17)]);
}
