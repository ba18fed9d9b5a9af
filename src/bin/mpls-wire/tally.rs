//! What `check` counts, and prints at its end.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io;

use mpls_wire::Level;
use mpls_wire::capture::Protocol;

use crate::output::Output;

/// How many findings of one rule are printed as text, so that they do not bury the others.
const SHOWN: u64 = 10;

#[derive(Debug, Default)]
pub struct Tally {
    /// Messages, by their type's protocol, number and name.
    messages: BTreeMap<(Protocol, u16, Option<&'static str>), u64>,
    /// Findings, the worst first, by their rule.
    findings: BTreeMap<(Reverse<Level>, Option<&'static str>), u64>,
    /// Files that could not be read, in whole or in part.
    unreadable: u64,
}

impl Tally {
    pub fn message(&mut self, protocol: Protocol, number: u16, name: Option<&'static str>) {
        *self.messages.entry((protocol, number, name)).or_default() += 1;
    }

    pub const fn unreadable(&mut self, files: u64) {
        self.unreadable += files;
    }

    /// Counts a finding, and tells whether to print it. One without a rule always is.
    pub fn finding(&mut self, level: Level, rule: Option<&'static str>) -> bool {
        let count = self.findings.entry((Reverse(level), rule)).or_default();
        *count += 1;
        rule.is_none() || *count <= SHOWN
    }

    pub fn print(&self, output: &Output) -> io::Result<()> {
        for (&(Reverse(level), rule), &count) in &self.findings {
            if let Some(rule) = rule.filter(|_| count > SHOWN) {
                let more = counted(count - SHOWN, &format!("more {level}"));
                output.line(format_args!("and {more} of {rule}; --json lists them all"))?;
            }
        }
        for (&(protocol, number, name), count) in &self.messages {
            match name {
                Some(name) => output.line(format_args!("{count:9}  {protocol:4} {name}"))?,
                None => output.line(format_args!("{count:9}  {protocol:4} type {number:#06x}"))?,
            }
        }
        let faults = self.count(Level::Error);
        let messages = counted(self.messages.values().sum(), "message");
        let mut totals = messages;
        // Nothing can be said of the faults in what was not read.
        if faults > 0 || self.unreadable == 0 {
            totals += &format!(", {}", counted(faults, "fault"));
        }
        for level in [Level::Warning, Level::Note] {
            if let count @ 1.. = self.count(level) {
                totals += &format!(", {}", counted(count, &level.to_string()));
            }
        }
        if self.unreadable > 0 {
            totals += &format!(", {} not read in full", counted(self.unreadable, "file"));
        }
        let style =
            if faults + self.unreadable == 0 { output.styles.name } else { output.styles.fault };
        output.line(format_args!("{style}{totals}{style:#}"))
    }

    fn count(&self, level: Level) -> u64 {
        self.findings
            .iter()
            .filter(|(key, _)| key.0 == Reverse(level))
            .map(|(_, count)| count)
            .sum()
    }
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
