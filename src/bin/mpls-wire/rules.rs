//! `mpls-wire rules`.

use std::io;

use mpls_wire::capture::Protocol;
use mpls_wire::{Level, ldp, rsvp};
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::output::Output;
use crate::serializer::Plain;

/// A rule of either protocol.
#[derive(Debug, Clone, Copy)]
struct Row {
    name: &'static str,
    protocol: Protocol,
    level: Level,
    spec: &'static str,
    text: &'static str,
}

fn rows() -> impl Iterator<Item = Row> {
    let row = |protocol, name, level, spec, text| Row { name, protocol, level, spec, text };
    let ldp = ldp::Rule::ALL.iter();
    let rsvp = rsvp::Rule::ALL.iter();
    ldp.map(move |it| row(Protocol::Ldp, it.name(), it.level(), it.spec(), it.text()))
        .chain(rsvp.map(move |it| row(Protocol::Rsvp, it.name(), it.level(), it.spec(), it.text())))
}

/// Reads an argument that names a rule.
pub fn name(text: &str) -> Result<&'static str, &'static str> {
    let row = rows().find(|row| row.name == text);
    row.map(|row| row.name).ok_or("no rule has this name; `mpls-wire rules` lists them")
}

pub fn run(json: bool, output: &Output) -> io::Result<()> {
    let (mut serializer, style) = (Plain::new(), output.styles.name);
    rows().try_for_each(|row @ Row { name, level, spec, text, .. }| match json {
        true => output.print(|out| serializer.append(out, &row).map(|()| out.push(b'\n'))),
        false => output.line(format_args!("{level:7} {style}{name}{style:#} ({spec}): {text}")),
    })
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(5))?;
        map.serialize_entry("rule", self.name)?;
        map.serialize_entry("protocol", &self.protocol)?;
        map.serialize_entry("level", &self.level)?;
        map.serialize_entry("spec", self.spec)?;
        map.serialize_entry("text", self.text)?;
        map.end()
    }
}
