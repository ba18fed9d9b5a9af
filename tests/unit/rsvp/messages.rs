//! Each message against bytes laid out from its specification, and the generator against the tables.

use core::cell::RefCell;
use std::vec::Vec;

use arbitrary::Unstructured;
use rand::{RngCore, SeedableRng};

use super::seen::Seen;
use crate::Rebuilding;
use crate::rsvp::intserv::TokenBucket;
use crate::rsvp::message::table::MessageKind;
use crate::rsvp::message::*;
use crate::rsvp::object::*;
use crate::rsvp::*;
use crate::unit::support::*;
use crate::wire::*;

const SESSION: &str = "0010 0107 c0000209 00000029 c0000201";
const HOP: &str = "000c 0301 c0000202 00000005";
const TIME: &str = "0008 0501 00007530";
const ERROR: &str = "000c 0601 c0000203 00180005";
const STYLE: &str = "0008 0801 00000012";
const CONFIRM: &str = "0008 0f01 c0000209";
const SENDER: &str = "000c 0b07 c0000201 0000000d";
const FLOWS: &str =
    "0024 0902 00000007 05000006 7f000005 00000000 44bb8000 7f800000 00000014 000005dc
                     000c 0a07 c0000201 0000000d";
const CHALLENGE: &str = "0014 4001 0000 010203040506 1112131415161718";
const ACK: &str = "000c 1801 00000102 00000005";
const ACK_MESSAGE: &str = "100d 0000 ff00 0014 000c 1801 00000102 00000005";

/// The checksum as RFC 2205 words it, 16 bits at a time.
fn with_checksum(mut bytes: Vec<u8>) -> Vec<u8> {
    let sum = bytes.chunks(2).fold(0_u16, |sum, pair| {
        let (sum, carry) = sum.overflowing_add(u16::from_be_bytes([pair[0], pair[1]]));
        sum + u16::from(carry)
    });
    bytes[2..4].copy_from_slice(&(!sum).to_be_bytes());
    bytes
}

#[rustfmt::skip]
fn vectors() -> Vec<Vec<u8>> {
    let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
    let (hop, time, style) = (RsvpHop::new([192, 0, 2, 2], 5), TimeValues::new(30_000), Style::SHARED_EXPLICIT);
    let (error, confirm) = (ErrorSpec::new([192, 0, 2, 3], ErrorValue::NO_ROUTE), ResvConfirm::new([192, 0, 2, 9]));
    let lsp = TunnelSender::new([192, 0, 2, 1], 13);
    let sender = [SenderTemplate::from(lsp).into()];
    let flows = [Flowspec::controlled_load(TokenBucket::new(Bandwidth::ZERO)).into(), FilterSpec::from(lsp).into()];
    let confirmed = [confirm.into(), flows[0], flows[1]];
    let notified = [Session::from(session).into(), sender[0]];
    let list = MessageIdList::new(258, MessageIds::Plain(List::new(&[7])));

    let (challenge, integrity) = (Challenge::new([1, 2, 3, 4, 5, 6], 0x1112_1314_1516_1718), Integrity::new([1, 2, 3, 4, 5, 6], 9, &[10; 4]));

    let rows: [(&[&str], Message<'_>); 15] = [
        (&["1001 0000 ff00 0038", SESSION, HOP, TIME, SENDER], Path::new(session, hop, time).with_optional(&sender).into()),
        (&["101e 0000 ff00 0038", SESSION, HOP, TIME, SENDER], RecoveryPath::new(session, hop, time).with_optional(&sender).into()),
        (&["1002 0000 ff00 006c", SESSION, HOP, TIME, CONFIRM, STYLE, FLOWS], Resv::new(session, hop, time, style).with_optional(&confirmed).into()),
        (&["1003 0000 ff00 0030", SESSION, ERROR, SENDER], PathErr::new(session, error).with_optional(&sender).into()),
        (&["1004 0000 ff00 0068", SESSION, HOP, ERROR, STYLE, FLOWS], ResvErr::new(session, hop, error, style).with_optional(&flows).into()),
        (&["1005 0000 4000 0030", SESSION, HOP, SENDER], PathTear::new(session, hop).with_send_ttl(64).with_optional(&sender).into()),
        (&["1006 0000 ff00 005c", SESSION, HOP, STYLE, FLOWS], ResvTear::new(session, hop, style).with_optional(&flows).into()),
        (&["1007 0000 ff00 0064", SESSION, ERROR, CONFIRM, STYLE, FLOWS], ResvConf::new(session, error, confirm, style).with_optional(&flows).into()),
        (&["100a 0000 ff00 0064", SESSION, ERROR, CONFIRM, STYLE, FLOWS], ResvTearConfirm::new(session, error, style).with_optional(&confirmed).into()),
        (&["110d 0000 ff00 0014", ACK], Ack::new(MessageIdAck::ack(258, 5)).with_flags(MessageFlags::REFRESH_REDUCTION_CAPABLE).into()),
        (&["100f 0000 ff00 0014 000c 1901 00000102 00000007"], Srefresh::new(list).into()),
        (&["1014 0000 0100 0014 000c 1601 00000003 00000004"], Hello::new(HelloInstances::request(3, 4)).into()),
        (&["1019 0000 ff00 001c", CHALLENGE], IntegrityChallenge::new(challenge).into()),
        (&["101a 0000 ff00 0034 0018 0401 0000 010203040506 0000000000000009 0a0a0a0a", CHALLENGE], IntegrityResponse::new(integrity, challenge).into()),
        (&["1015 0000 ff00 0030", ERROR, SESSION, SENDER], Notify::new(error).with_optional(&notified).into()),
    ];
    let mut all = Vec::from(rows.map(|(parts, message)| {
        let bytes = with_checksum(hex(&parts.concat()));
        assert_eq!(message.encode(&mut Vec::new()).unwrap(), bytes, "{message}");
        assert_eq!(RawMessage::parse(&bytes).unwrap().decode(), Ok(message));
        bytes
    }));

    let bytes = with_checksum(hex(&["110c 0000 ff00 0030", ACK_MESSAGE, ACK_MESSAGE].concat()));
    let (mut buffer, ack) = (Vec::new(), Ack::new(MessageIdAck::ack(258, 5)).without_checksum());
    let mut bundle = BundleBuilder::new(&mut buffer);
    (0..2).for_each(|_| bundle.push(&ack).unwrap());
    assert_eq!(bundle.finish(), bytes);
    all.push(bytes);
    all
}

/// Fails unless `seen` has every row, and the Bundle, which has none.
#[track_caller]
fn assert_every_type(seen: impl IntoIterator<Item = MessageType>) {
    let rows = MessageKind::ALL.iter().map(|kind| kind.code());
    assert_covers(&rows.chain([MessageType::BUNDLE]).collect::<Vec<_>>(), seen);
}

fn type_of(bytes: &[u8]) -> MessageType {
    MessageType(bytes[1])
}

#[test]
fn every_message_has_a_vector() {
    assert_every_type(vectors().iter().map(|bytes| type_of(bytes)));
}

#[test]
fn a_damaged_vector_is_refused_or_kept_whole() {
    for (index, mut bytes) in vectors().iter().flat_map(|vector| damaged(vector)).enumerate() {
        // Without a checksum, the receive rules look further.
        if index % 2 == 0 && bytes.len() >= 4 {
            bytes[2..4].fill(0);
        }
        let decoded = RawMessage::parse(&bytes).and_then(|raw| {
            if index % 16 == 0 {
                show(&raw);
            }
            match Receiver::new().receive(raw) {
                Verdict::Process(message) => {
                    assert_eq!(message.encode(&mut Rebuilding([0; 128])).unwrap(), bytes)
                }
                Verdict::Ignore(error) => assert!(error.offset() < bytes.len()),
                Verdict::Notify(error) => {
                    let (reply, mut buffer) =
                        (error.reply(raw, RsvpHop::new([192, 0, 2, 4], 0)).unwrap(), [0; 160]);
                    let sent = RawMessage::parse(reply.encode(&mut buffer).unwrap()).unwrap();
                    assert_eq!(sent.checksum(), Checksum::Valid);
                    // It may return a malformed object, or a SESSION or STYLE of an unknown C-Type.
                    if let Verdict::Ignore(error) = Receiver::new().receive(sent) {
                        assert!(
                            matches!(error.cause(), crate::Cause::UnknownType { .. }),
                            "{error}"
                        );
                    }
                }
            }
            raw.decode()
        });
        match decoded {
            Ok(message) => assert_eq!(message.encode(&mut Rebuilding([0; 128])).unwrap(), bytes),
            Err(error) => assert!(error.offset() < bytes.len().max(1), "{error}"),
        }
    }
}

#[test]
fn every_message_survives_a_round_trip() {
    let seen = RefCell::new(Vec::new());
    for_generated(400, |g| {
        let (mut bytes, mut bundled) = (Vec::new(), Vec::new());
        let Some(message) = stack::arbitrary::message(g) else { return };
        let raw = RawMessage::parse(message.encode(&mut bytes).unwrap()).unwrap();
        assert_eq!((raw.decode(), raw.checksum()), (Ok(message), Checksum::Valid));
        assert_eq!(raw.decode().unwrap().encode(&mut Rebuilding(Vec::new())), Ok(raw.as_bytes()));
        assert_eq!(raw.decode().unwrap().encode(&mut Vec::new()).unwrap(), bytes);

        let mut short = std::vec![0xAA; bytes.len() - 1];
        assert!(
            message.encode(short.as_mut_slice()).is_err() && short.iter().all(|&byte| byte == 0xAA)
        );

        BundleBuilder::new(&mut bundled).push(&message).unwrap();
        let bundle: Bundle<'_> = RawMessage::parse(&bundled).unwrap().decode_as().unwrap().unwrap();
        assert!(bundle.messages().map(|raw| raw.decode().unwrap()).eq([message]));
        assert_eq!(bundle.encode(&mut Vec::new()).unwrap(), bundled);
        assert_eq!(bundle.encode(&mut Rebuilding(Vec::new())).unwrap(), bundled);
        seen.borrow_mut().extend([type_of(&bytes), type_of(&bundled)]);
    });
    assert_every_type(seen.into_inner());
}

#[test]
fn arbitrary_messages_are_valid_and_reach_every_row() {
    let mut random = rand_pcg::Pcg32::seed_from_u64(46);
    let (mut kinds, mut seen) = (Vec::new(), Seen::default());
    for length in (0..1500).map(|case| if case < 50 { case } else { 1000 }) {
        let mut input = std::vec![0; length];
        random.fill_bytes(&mut input);
        let generated: ArbitraryMessage = Unstructured::new(&input).arbitrary().unwrap();
        let outer = RawMessage::parse(generated.as_bytes()).unwrap();
        for raw in outer.messages().map(Result::unwrap).chain([outer]) {
            assert!(matches!(Receiver::new().receive(raw), Verdict::Process(_)), "{raw:#}");
            raw.objects().for_each(|object| seen.note(&object.unwrap().decode().unwrap()));
            kinds.push(type_of(raw.as_bytes()));
        }
    }
    assert_every_type(kinds);
    seen.assert_complete();
}

#[test]
fn an_error_message_returns_each_object_of_a_path_or_a_resv_but_its_own() {
    use ObjectClass as C;
    let of_any = [C::INTEGRITY, C::MESSAGE_ID, C::MESSAGE_ID_ACK, C::SESSION, C::POLICY_DATA];
    let seen = RefCell::new(std::collections::BTreeSet::new());
    for_generated(4000, |g| {
        let Some(message) = stack::arbitrary::message(g) else { return };
        let (error, own) = match message {
            Message::Path(_) => (MessageType::PATH_ERR, &[][..]),
            Message::Resv(_) => (MessageType::RESV_ERR, &[C::RSVP_HOP, C::STYLE][..]),
            _ => return,
        };
        let bytes = message.to_vec().unwrap();
        for class in RawMessage::parse(&bytes).unwrap().objects().map(|it| it.unwrap().class()) {
            let is_own = of_any.contains(&class) || own.contains(&class);
            if class.name().is_some() && class != C::NULL {
                assert_eq!(ignored::is_returned(error, class), !is_own, "{class} in a {error}");
                seen.borrow_mut().insert(class);
            }
        }
    });
    assert!(seen.borrow().contains(&C::REVERSE_LSP) && seen.borrow().contains(&C::DCLASS));
}
