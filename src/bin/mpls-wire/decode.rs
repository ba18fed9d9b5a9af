//! `mpls-wire decode`.

use std::io::{self, Write};

use mpls_wire::capture::{Error, Origin, Record};
use mpls_wire::ldp::{Dialect, LdpId};

use crate::arguments::Inputs;
use crate::input::Source;
use crate::output::{Output, Status, Styles};

pub fn run(inputs: &Inputs, json: bool, output: &Output) -> io::Result<()> {
    let dialect = inputs.dialect();
    for source in inputs.files.iter().map(|path| Source(path)) {
        let mut tree = Tree { styles: output.styles, dialect, heading: None };
        if !json && inputs.files.len() > 1 {
            let style = output.styles.name;
            output.line(format_args!("{style}==> {source} <=={style:#}"))?;
        }
        source.read(dialect, &inputs.ports, output, |item| {
            let is_malformed = item.as_ref().is_ok_and(Record::is_malformed);
            if is_malformed {
                output.worsen(Status::Malformed);
            }
            output.print(|out| match item {
                Ok(record) if json => json_line(out, record),
                Err(error) if json => json_line(out, error),
                Ok(record) => tree.record(out, record, is_malformed),
                Err(error) => tree.error(out, error),
            })
        })?;
    }
    Ok(())
}

fn json_line(out: &mut Vec<u8>, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    out.write_all(b"\n")
}

/// Prints messages under a heading that is repeated only when it changes.
struct Tree {
    styles: Styles,
    dialect: Dialect,
    heading: Option<(Origin, Option<LdpId>)>,
}

impl Tree {
    fn record(&mut self, out: &mut Vec<u8>, record: &Record, is_malformed: bool) -> io::Result<()> {
        let (origin, sender) = (*record.origin(), record.ldp_pdu().map(|pdu| pdu.ldp_id()));
        if self.heading.replace((origin, sender)) != Some((origin, sender)) {
            let style = self.styles.place;
            write!(out, "{style}{origin}: {}", record.protocol())?;
            if let Some(sender) = sender {
                write!(out, " from {sender}")?;
            }
            writeln!(out, "{style:#}")?;
        }
        let text = match record.ldp() {
            Some(message) => format!("{:#}", message.dissect_with(self.dialect)),
            None => String::new(),
        };
        let style = if is_malformed { self.styles.fault } else { self.styles.name };
        let mut lines = text.lines();
        writeln!(out, "  {style}{}{style:#}", lines.next().unwrap_or_default())?;
        lines.try_for_each(|line| writeln!(out, "  {line}"))
    }

    fn error(&mut self, out: &mut Vec<u8>, error: &Error) -> io::Result<()> {
        self.heading = None;
        let style = self.styles.fault;
        writeln!(out, "{style}error:{style:#} {error}")
    }
}
