//! LDP through its public API: the drafts' vectors, the receive rules, relaying and the builders.

#![cfg(feature = "std")]

mod builders;
mod dialects;
mod draft_values;
mod drafts;
mod editing;
mod errors;
mod extensions;
#[path = "../hex/mod.rs"]
mod hex;
mod ignoring;
#[path = "../instructions/mod.rs"]
mod instructions;
mod keeping;
mod limits;
mod names;
mod real_rules;
mod receiving;
mod refusing;
mod relaying;
mod rule_inputs;
mod rules;
mod showing;
#[cfg(feature = "capture")]
mod tshark;
mod untyped;
mod values;
mod verdicts;

use hex::hex;
use mpls_wire::Rebuilding;
use mpls_wire::ldp::{
    Dialect, EncodeMessage, LdpId, PduBuilder, RawMessage, Receiver, StatusCode, Verdict,
};
use mpls_wire::{Label, Prefix};

/// Message 9 of this type and these parameters, all in hex.
fn message(message_type: &str, parameters: &str) -> RawMessage<'static> {
    let bytes =
        hex(&format!("{message_type} {:04x} 00000009 {parameters}", 4 + hex(parameters).len()));
    RawMessage::parse(bytes.leak()).unwrap()
}

/// The status that `rules` answer with, or none if they process the message, which then loses nothing.
fn refusal(rules: Receiver<'_>, raw: RawMessage<'_>) -> Option<StatusCode> {
    match rules.receive(raw) {
        Verdict::Process(message) => {
            assert_eq!(encoded(&message), raw.as_bytes());
            None
        }
        Verdict::Notify(error) | Verdict::Ignore(error) => Some(error.status()),
    }
}

/// It decodes, is shown without an error, and encodes to the same bytes.
fn assert_sound(raw: RawMessage<'_>) {
    assert_eq!(raw.dissect().error(), None, "{raw:?}");
    assert_eq!(encoded(&raw.decode().unwrap()), raw.as_bytes());
}

fn tlv(tlv_type: &str, value: &str) -> String {
    format!("{tlv_type} {:04x} {value}", hex(value).len())
}

fn sender() -> LdpId {
    LdpId::new([192, 0, 2, 1], 0)
}

fn pdu_of(message: &impl EncodeMessage, dialect: Dialect) -> Vec<u8> {
    let mut bytes = Vec::new();
    PduBuilder::new(&mut bytes, sender()).with_dialect(dialect).push(message).unwrap();
    bytes
}

fn encoded(message: &impl EncodeMessage) -> Vec<u8> {
    let copied = message.encode(&mut Vec::new()).unwrap().to_vec();
    assert_eq!(message.encode(&mut Rebuilding(Vec::new())).unwrap(), copied);
    copied
}

fn label(value: u32) -> Label {
    Label::new(value).unwrap()
}

fn prefix(text: &str) -> Prefix {
    text.parse().unwrap()
}

/// The FEC 198.51.100.0/24 and label 1001.
const FEC: &str = "0100 0007 02 0001 18 c63364";
const LABEL: &str = "0200 0004 000003e9";
