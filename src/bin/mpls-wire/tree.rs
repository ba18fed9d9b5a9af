//! Messages as a tree, for people.

use std::io::{self, Write};

use mpls_wire::capture::{Error, Origin, Record};
use mpls_wire::ldp::{Dialect, LdpId};

use crate::date::date;
use crate::decode::Printer;
use crate::input::Source;
use crate::output::Styles;
use crate::spans::Span;

const SECONDS_A_DAY: u64 = 24 * 60 * 60;

/// Prints messages under a date and a heading, which are repeated only when they change.
pub struct Tree {
    styles: Styles,
    dialect: Dialect,
    names_files: bool,
    has_bytes: bool,
    /// Days since the Unix epoch.
    day: Option<u64>,
    heading: Option<(Origin, Option<LdpId>)>,
}

impl Tree {
    pub const fn new(styles: Styles, dialect: Dialect, names_files: bool, has_bytes: bool) -> Self {
        Self { styles, dialect, names_files, has_bytes, day: None, heading: None }
    }

    fn date(&mut self, out: &mut Vec<u8>, origin: &Origin) -> io::Result<()> {
        let Some(time) = origin.time else { return Ok(()) };
        let day = time.as_secs() / SECONDS_A_DAY;
        let style = self.styles.place;
        match (self.day.replace(day) != Some(day)).then(|| date(time)).flatten() {
            Some(date) => writeln!(out, "{style}{date}, times in UTC{style:#}"),
            None => Ok(()),
        }
    }
}

impl Printer for Tree {
    fn begin_file(&mut self, out: &mut Vec<u8>, source: Source<'_>) -> io::Result<()> {
        let style = self.styles.name;
        if self.names_files { writeln!(out, "{style}==> {source} <=={style:#}") } else { Ok(()) }
    }

    fn record(&mut self, out: &mut Vec<u8>, record: &Record, is_malformed: bool) -> io::Result<()> {
        let (origin, sender) = (*record.origin(), record.ldp_pdu().map(|pdu| pdu.ldp_id()));
        if self.heading.replace((origin, sender)) != Some((origin, sender)) {
            self.date(out, &origin)?;
            let style = self.styles.place;
            write!(out, "{style}{origin}: {}", record.protocol())?;
            match sender {
                Some(sender) => write!(out, " from {sender}")?,
                None if record.ldp().is_some() => write!(out, " without a PDU header")?,
                None => {}
            }
            writeln!(out, "{style:#}")?;
        }
        let text = match (record.ldp(), record.rsvp()) {
            (Some(message), _) => format!("{:#}", message.dissect_with(self.dialect)),
            (_, Some(message)) => format!("{:#}", message.dissect()),
            (None, None) => format!("{record:#}"),
        };
        let text = if self.has_bytes { Span::of(record).in_tree(&text) } else { text };
        let style = if is_malformed { self.styles.fault } else { self.styles.name };
        let mut lines = text.lines();
        writeln!(out, "  {style}{}{style:#}", lines.next().unwrap_or_default())?;
        lines.try_for_each(|line| writeln!(out, "  {line}"))
    }

    fn error(&mut self, out: &mut Vec<u8>, error: &Error) -> io::Result<()> {
        self.heading = None;
        self.date(out, error.origin())?;
        let style = self.styles.fault;
        writeln!(out, "{style}error:{style:#} {error}")
    }
}
