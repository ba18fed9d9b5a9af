//! RSVP through its public API: framing, the receive rules, relaying, the builders, and tshark.

#![cfg(feature = "std")]

mod agreement;
mod builders;
#[cfg(feature = "capture")]
mod captures;
mod editing;
mod errors;
mod extensions;
mod fixed_filter;
mod groups;
#[path = "../hex/mod.rs"]
mod hex;
mod ignoring;
#[path = "../instructions/mod.rs"]
mod instructions;
mod interop;
mod intserv;
mod keeping;
mod limits;
mod lossless;
mod names;
mod properties;
mod receiving;
mod relaying;
mod replying;
mod rules;
mod session_kinds;
mod showing;
#[cfg(all(feature = "arbitrary", feature = "capture", feature = "serde"))]
mod tshark;
mod vectors;
mod verdicts;

use hex::hex;
use mpls_wire::Rebuilding;
use mpls_wire::rsvp::message::*;
use mpls_wire::rsvp::object::*;
use mpls_wire::rsvp::*;
use verdicts::framed;

const SESSION: &str = "0010 0107 c0000209 00000029 c0000201";
const HOP: &str = "000c 0301 c0000202 00000005";
const TIME: &str = "0008 0501 00007530";
const SENDER: &str = "000c 0b07 c0000201 0000000d";
const TSPEC: &str =
    "0024 0c02 00000007 01000006 7f000005 47f42400 447a0000 7f800000 00000014 000005dc";
const FLOWSPEC: &str =
    "0024 0902 00000007 05000006 7f000005 47f42400 447a0000 7f800000 00000014 000005dc";
const FILTER: &str = "000c 0a07 c0000201 0000000d";
const LABEL: &str = "0008 1001 000003e9";
const FF: &str = "0008 0801 0000000a";
const SE: &str = "0008 0801 00000012";
const MESSAGE_ID: &str = "000c 1701 01000102 00000005";
/// Where the objects that [`path`] is given begin.
const PATH_END: usize = 44;

fn message(message_type: u8, objects: &[&str]) -> RawMessage<'static> {
    framed(message_type, &hex(&objects.concat()))
}

/// A Path with these objects after its mandatory ones.
fn path(objects: &[&str]) -> RawMessage<'static> {
    message(1, &[SESSION, HOP, TIME, &objects.concat()])
}

/// A Resv with these objects, its style among them, after its other mandatory ones.
fn resv(objects: &[&str]) -> RawMessage<'static> {
    message(2, &[SESSION, HOP, TIME, &objects.concat()])
}

fn bundle(messages: &[RawMessage<'_>]) -> RawMessage<'static> {
    framed(12, &messages.iter().flat_map(RawMessage::as_bytes).copied().collect::<Vec<_>>())
}

#[track_caller]
fn typed<'a, M: TypedMessage<'a>>(raw: RawMessage<'a>) -> M {
    raw.decode_as().unwrap().unwrap()
}

#[track_caller]
fn encoded(message: &impl EncodeMessage) -> RawMessage<'static> {
    let mut bytes = Vec::new();
    message.encode(&mut bytes).unwrap();
    assert_eq!(message.encode(&mut Rebuilding(Vec::new())).unwrap(), bytes);
    RawMessage::parse(bytes.leak()).unwrap()
}

#[track_caller]
fn accepted<'a>(receiver: Receiver<'_>, raw: RawMessage<'a>) -> Message<'a> {
    match receiver.receive(raw) {
        Verdict::Process(message) => message,
        other => panic!("{other:?}"),
    }
}

fn classes(raw: RawMessage<'_>) -> Vec<u8> {
    raw.objects().map(|object| object.unwrap().class().0).collect()
}

/// What `Record::check` finds in `raw`.
#[cfg(feature = "capture")]
fn findings(raw: RawMessage<'_>) -> Vec<mpls_wire::capture::Finding> {
    let line: String = raw.as_bytes().iter().map(|byte| format!("{byte:02x}")).collect();
    mpls_wire::capture::Reader::new(line.as_bytes()).next().unwrap().unwrap().check()
}
