//! Messages as a tree, for people.

use std::io::{self, Write};

use mpls_wire::capture::{Error, Origin, Record};
use mpls_wire::ldp::{Dialect, LdpId};

use crate::output::Styles;

/// Prints messages under a heading that is repeated only when it changes.
pub struct Tree {
    styles: Styles,
    dialect: Dialect,
    heading: Option<(Origin, Option<LdpId>)>,
}

impl Tree {
    pub const fn new(styles: Styles, dialect: Dialect) -> Self {
        Self { styles, dialect, heading: None }
    }

    pub fn record(
        &mut self,
        out: &mut Vec<u8>,
        record: &Record,
        is_malformed: bool,
    ) -> io::Result<()> {
        let (origin, sender) = (*record.origin(), record.ldp_pdu().map(|pdu| pdu.ldp_id()));
        if self.heading.replace((origin, sender)) != Some((origin, sender)) {
            let style = self.styles.place;
            write!(out, "{style}{origin}: {}", record.protocol())?;
            if let Some(sender) = sender {
                write!(out, " from {sender}")?;
            }
            writeln!(out, "{style:#}")?;
        }
        let text = match (record.ldp(), record.rsvp()) {
            (Some(message), _) => format!("{:#}", message.dissect_with(self.dialect)),
            (_, Some(message)) => format!("{:#}", message.dissect()),
            (None, None) => format!("{record:#}"),
        };
        let style = if is_malformed { self.styles.fault } else { self.styles.name };
        let mut lines = text.lines();
        writeln!(out, "  {style}{}{style:#}", lines.next().unwrap_or_default())?;
        lines.try_for_each(|line| writeln!(out, "  {line}"))
    }

    pub fn error(&mut self, out: &mut Vec<u8>, error: &Error) -> io::Result<()> {
        self.heading = None;
        let style = self.styles.fault;
        writeln!(out, "{style}error:{style:#} {error}")
    }
}
