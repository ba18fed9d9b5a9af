//! Choosing messages by the names that `decode` prints.

use std::collections::BTreeSet;

use mpls_wire::capture::Record;
use mpls_wire::{ldp, rsvp};

/// What a message of a type without a name is called.
const UNKNOWN: &str = "Unknown";
/// LDP's ranges of types that have one name each.
const RANGES: [&str; 2] = ["Vendor-Private", "Experimental"];

fn names() -> BTreeSet<&'static str> {
    let ldp = (0..0x4000).filter_map(|code| ldp::MessageType(code).name());
    let rsvp = (0..=u8::MAX).filter_map(|code| rsvp::MessageType(code).name());
    ldp.chain(rsvp).chain(RANGES).chain([UNKNOWN]).collect()
}

/// The name that `text` spells, in any case and with any punctuation.
pub fn name(text: &str) -> Result<&'static str, String> {
    let letters = |name: &str| name.to_lowercase().replace([' ', '-', '_'], "");
    let names = names();
    let found = names.iter().find(|name| letters(name) == letters(text)).copied();
    found.ok_or_else(|| format!("the names are: {}", Vec::from_iter(names).join(", ")))
}

/// Whether `record` is one of `names`, or a Bundle that holds one. With no names, all are kept.
#[inline]
pub fn keeps(names: &[&str], record: &Record) -> bool {
    let is_named = |name: Option<&str>| names.contains(&name.unwrap_or(UNKNOWN));
    let holds_one = |bundle: rsvp::RawMessage<'_>| {
        bundle.messages().flatten().any(|message| is_named(message.message_type().name()))
    };
    names.is_empty() || is_named(record.name()) || record.rsvp().is_some_and(holds_one)
}
