//! A label database over tokio: it keeps what a peer maps, and releases what the peer withdraws.
//!
//! `cargo run --features tokio --example label_database`

use std::collections::BTreeMap;
use std::error::Error;

use futures_util::{SinkExt, StreamExt};
use mpls_wire::ldp::fec::{
    FecElement, FecKey, GenericLspId, InterfaceMtu, P2mpFec, PwId, PwIdFec, PwType,
};
use mpls_wire::ldp::message::{LabelMapping, LabelRelease, LabelWithdraw};
use mpls_wire::ldp::tlv::{AnyLabel, Fec};
use mpls_wire::ldp::{Codec, LdpId, Message, OwnedMessage, RawMessage, Receiver, Verdict};
use mpls_wire::{Label, Owned, Prefix};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio_util::codec::Framed;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const RULES: Receiver = Receiver::new();

#[derive(Default)]
struct Database {
    bindings: BTreeMap<FecKey, Binding>,
    last_id: u32,
}

struct Binding {
    /// As it was mapped, with what its key leaves out, such as a pseudowire's MTU.
    element: Owned<FecElement<'static>>,
    label: Owned<AnyLabel<'static>>,
}

impl Database {
    /// Serves a session that is up, until the peer closes it.
    async fn serve(
        &mut self,
        mut session: Framed<impl AsyncRead + AsyncWrite + Unpin, Codec>,
    ) -> Result<()> {
        while let Some(pdu) = session.next().await {
            let mut answers = Vec::new();
            for message in pdu?.messages() {
                answers.extend(self.receive(message?.as_raw())?);
            }
            session.send(answers.as_slice()).await?;
        }
        Ok(())
    }

    /// Acts on a message, and gives its answer if it has one.
    fn receive(&mut self, raw: RawMessage<'_>) -> Result<Option<OwnedMessage>> {
        self.last_id += 1;
        match RULES.receive(raw) {
            Verdict::Process(Message::LabelMapping(mapping)) => self.map(&mapping).map(|()| None),
            Verdict::Process(Message::LabelWithdraw(withdraw)) => {
                self.withdraw(&withdraw);
                let release =
                    LabelRelease::new(self.last_id, withdraw.fec).append(withdraw.label());
                Ok(Some(OwnedMessage::new(release)?))
            }
            Verdict::Notify(error) if error.is_fatal() => Err(error.into()),
            Verdict::Notify(error) => {
                Ok(Some(OwnedMessage::new(error.notification(self.last_id))?))
            }
            Verdict::Process(_) | Verdict::Ignore(_) => Ok(None),
        }
    }

    fn map(&mut self, mapping: &LabelMapping<'_>) -> Result<()> {
        for element in mapping.fec {
            if let Some(key) = element.key() {
                let (element, label) = (Owned::new(element)?, Owned::new(mapping.label)?);
                self.bindings.insert(key, Binding { element, label });
            }
        }
        Ok(())
    }

    fn withdraw(&mut self, withdraw: &LabelWithdraw<'_>) {
        let has_label =
            |binding: &Binding| withdraw.label().is_none_or(|it| it == binding.label.get());
        let withdrawn = withdraw.fec.first();
        match withdrawn.key() {
            Some(key) if self.bindings.get(&key).is_some_and(has_label) => {
                _ = self.bindings.remove(&key)
            }
            Some(_) => {}
            None => self
                .bindings
                .retain(|_, it| !(has_label(it) && withdrawn.covers(&it.element.get()))),
        }
    }
}

/// Maps two FECs of each kind and withdraws one of each, and gives the answers.
async fn peer(
    mut session: Framed<impl AsyncRead + AsyncWrite + Unpin, Codec>,
) -> Result<Vec<OwnedMessage>> {
    let (mtu, trees) =
        ([InterfaceMtu::new(1500).into()], [7, 8].map(|id| [GenericLspId::new(id).into()]));
    let pseudowire = |id| PwIdFec::new(PwType::ETHERNET, PwId(id));
    let mapped: [Fec<'_>; 6] = [
        "198.51.100.0/24".parse::<Prefix>()?.into(),
        "203.0.113.0/25".parse::<Prefix>()?.into(),
        pseudowire(100).with_parameters(&mtu).into(),
        pseudowire(101).with_parameters(&mtu).with_control_word(true).into(),
        P2mpFec::new([192, 0, 2, 9], &trees[0]).into(),
        P2mpFec::new([192, 0, 2, 9], &trees[1]).into(),
    ];
    // The first two are not spelt as they were mapped.
    let withdrawn = ["203.0.113.1/25".parse::<Prefix>()?.into(), pseudowire(101).into(), mapped[5]];

    let mut queue = Vec::new();
    for (id, fec) in (16..).zip(mapped) {
        queue.push(OwnedMessage::new(LabelMapping::new(id, fec, Label::new(id)?))?);
    }
    for (id, fec) in (32..).zip(withdrawn) {
        queue.push(OwnedMessage::new(LabelWithdraw::new(id, fec))?);
    }
    session.send(queue.as_slice()).await?;
    let answer = session.next().await.ok_or("the session closed")??;
    Ok(answer.messages().collect::<std::result::Result<_, _>>()?)
}

async fn run() -> Result<(Database, Vec<OwnedMessage>)> {
    let (near, far) = tokio::io::duplex(4096);
    let near = Framed::new(near, Codec::new("192.0.2.1:0".parse::<LdpId>()?));
    let far = Framed::new(far, Codec::new("192.0.2.2:0".parse::<LdpId>()?));
    let mut database = Database::default();
    let ((), answers) = tokio::try_join!(database.serve(near), peer(far))?;
    Ok((database, answers))
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let (database, answers) = run().await?;
    answers.iter().for_each(|answer| println!("{answer}"));
    database.bindings.values().for_each(|it| println!("{} -> {}", it.element, it.label));
    Ok(())
}

#[tokio::test]
async fn each_withdrawal_finds_its_mapping() {
    let (mut database, answers) = run().await.unwrap();
    let listed = |database: &Database| {
        Vec::from_iter(database.bindings.iter().map(|(key, it)| format!("{key} {}", it.label)))
    };
    let left = ["198.51.100.0/24 16", "pw 100 type 5 18", "p2mp 192.0.2.9 0x01000400000007 20"];
    assert_eq!(listed(&database), left);
    assert_eq!(answers.len(), 3);
    assert!(answers.iter().all(|it| matches!(it.decode(), Ok(Message::LabelRelease(_)))));

    let group = LabelWithdraw::new(1, PwIdFec::group(PwType::ETHERNET, 0.into()));
    database.receive(OwnedMessage::new(group).unwrap().as_raw()).unwrap();
    assert_eq!(listed(&database), [left[0], left[2]]);
}
