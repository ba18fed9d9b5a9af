//! The results, as a table and as JSON.

use std::io::{self, Write};

use serde_json::json;

use crate::Comparison;
use crate::network::Kind;
use crate::outcome::{Outcome, mean};
use crate::router::Algorithm;

/// A line for each algorithm. Times are in milliseconds.
pub fn json(out: &mut impl Write, comparison: &Comparison) -> io::Result<()> {
    for (algorithm, outcome) in Algorithm::ALL.into_iter().zip(&comparison.outcomes) {
        let line = json!({
            "network": comparison.kind.name(),
            "algorithm": algorithm.name(),
            "seed": comparison.seed,
            "requests": outcome.verdicts.len(),
            "blocking": outcome.blocking(),
            "attempts": outcome.attempts(),
            "setup_time": outcome.setup_time(),
            "setup_time_if_refused": outcome.setup_time_if_refused(),
            "messages": outcome.messages_per_request(),
        });
        writeln!(out, "{line}")?;
    }
    Ok(())
}

/// A row for each network and algorithm, with the means over the seeds.
pub fn table(out: &mut impl Write, comparisons: &[Comparison]) -> io::Result<()> {
    writeln!(
        out,
        "network       algorithm  requests  blocking  attempts     set-up  if refused  messages"
    )?;
    for kind in Kind::ALL {
        for (position, algorithm) in Algorithm::ALL.into_iter().enumerate() {
            let runs = comparisons.iter().filter(|comparison| comparison.kind == kind);
            let of = |measure: fn(&Outcome) -> f64| {
                mean(runs.clone().map(|comparison| measure(&comparison.outcomes[position])))
            };
            writeln!(
                out,
                "{:<13} {:<9} {:>9.0} {:>8.2}% {:>9.3} {:>7.2} ms {:>8.2} ms {:>9.1}",
                kind.name(),
                algorithm.name(),
                of(|outcome| outcome.verdicts.len() as f64),
                of(Outcome::blocking) * 100.0,
                of(Outcome::attempts),
                of(Outcome::setup_time),
                of(Outcome::setup_time_if_refused),
                of(Outcome::messages_per_request),
            )?;
        }
    }
    Ok(())
}
