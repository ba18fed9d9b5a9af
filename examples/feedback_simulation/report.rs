//! The results, as tables and as JSON.

use std::io::{self, Write};
use std::ops::Range;

use serde_json::{Value, json};

use crate::algorithm::Algorithm;
use crate::comparison::Comparison;
use crate::network::Kind;
use crate::outcome::{Summary, mean, share};
use crate::pairs::{Pairing, Pairs};

const ATTEMPT_CLASSES: [Range<usize>; 7] = [0..1, 1..2, 2..3, 3..4, 4..10, 10..30, 30..usize::MAX];

/// A line for each algorithm.
pub fn json(out: &mut impl Write, comparison: &Comparison) -> io::Result<()> {
    let Comparison { scale, workload, is_saturated, summaries, pairings } = comparison;
    for ((algorithm, summary), pairing) in Algorithm::ALL.into_iter().zip(summaries).zip(pairings) {
        let mut line = json!({
            "network": workload.kind.name(),
            "algorithm": algorithm.name(),
            "seed": workload.seed,
            "scale": scale.name(),
            "request_size": workload.mean_megabits(),
            "window": workload.window.as_secs_f64(),
            "ramp_up": workload.ramp_up.as_secs_f64(),
            "duration": summary.duration.as_secs_f64(),
            "saturated": is_saturated,
            "requests": summary.requests,
            "blocking": summary.blocking,
            "blocking_by_phase": summary.blocking_by_phase,
            "blocked_with_path": summary.blocked_with_path,
            "attempts": summary.attempts,
            "attempt_counts": summary.attempt_counts,
            "setup_time": summary.setup_time,
            "setup_time_if_refused": summary.setup_time_if_refused,
            "messages": summary.messages,
            "peak_load": summary.peak_load,
            "peak_carried": summary.peak_carried_gigabits,
        });
        if let Some(Pairing { same_path, both_blocked }) = pairing {
            line["same_path"] = pairs_json(same_path);
            line["both_blocked"] = pairs_json(both_blocked);
        }
        writeln!(out, "{line}")?;
    }
    Ok(())
}

fn pairs_json(Pairs { count, faster, slower, gain, quartiles }: &Pairs) -> Value {
    json!({"pairs": count, "faster": faster, "slower": slower, "gain": gain, "quartiles": quartiles})
}

/// One algorithm on one kind of network, over all seeds.
struct Row<'a> {
    title: String,
    summaries: Vec<&'a Summary>,
    pairings: Vec<&'a Pairing>,
}

impl Row<'_> {
    fn mean(&self, measure: impl Fn(&Summary) -> f64) -> f64 {
        mean(self.summaries.iter().map(|summary| measure(summary)))
    }
}

/// The means over the seeds.
pub fn tables(out: &mut impl Write, comparisons: &[Comparison]) -> io::Result<()> {
    let mut rows = Vec::new();
    for kind in Kind::ALL {
        let runs = || comparisons.iter().filter(|comparison| comparison.workload.kind == kind);
        rows.extend(Algorithm::ALL.into_iter().enumerate().map(|(position, algorithm)| Row {
            title: title(kind.name(), algorithm.name()),
            summaries: runs().map(|run| &run.summaries[position]).collect(),
            pairings: runs().filter_map(|run| run.pairings[position].as_ref()).collect(),
        }));
    }
    rows.retain(|row| !row.summaries.is_empty());
    overview(out, &rows)?;
    attempts(out, &rows)?;
    pairs(out, &rows)?;
    for Comparison { workload, .. } in comparisons.iter().filter(|run| !run.is_saturated) {
        let (network, seed) = (workload.kind.name(), workload.seed);
        writeln!(out, "\nThe {network} network of seed {seed} did not saturate in its ramp-up.")?;
    }
    Ok(())
}

fn title(network: &str, algorithm: &str) -> String {
    format!("{network:<13} {algorithm:<13}")
}

fn overview(out: &mut impl Write, rows: &[Row<'_>]) -> io::Result<()> {
    let columns =
        "requests  blocking  attempts     set-up  if refused  messages  had a path  peak load";
    writeln!(out, "{}  {columns}", title("network", "algorithm"))?;
    for row in rows {
        writeln!(
            out,
            "{} {:>9.0} {:>8.2}% {:>9.3} {:>7.2} ms {:>8.2} ms {:>9.1} {:>10.1}% {:>9.1}%",
            row.title,
            row.mean(|run| run.requests as f64),
            row.mean(|run| run.blocking) * 100.0,
            row.mean(|run| run.attempts),
            row.mean(|run| run.setup_time),
            row.mean(|run| run.setup_time_if_refused),
            row.mean(|run| run.messages),
            row.mean(|run| run.blocked_with_path) * 100.0,
            row.mean(|run| run.peak_load) * 100.0,
        )?;
    }
    Ok(())
}

fn attempts(out: &mut impl Write, rows: &[Row<'_>]) -> io::Result<()> {
    write!(out, "\nRequests by their number of attempts\n{}", title("network", "algorithm"))?;
    for Range { start, end } in ATTEMPT_CLASSES {
        let name = match end {
            usize::MAX => format!("{start}+"),
            _ if end == start + 1 => start.to_string(),
            _ => format!("{start}-{}", end - 1),
        };
        write!(out, " {name:>8}")?;
    }
    for row in rows {
        write!(out, "\n{}", row.title)?;
        for class in ATTEMPT_CLASSES {
            let counted =
                |run: &Summary| run.attempt_counts.iter().take(class.end).skip(class.start).sum();
            write!(out, " {:>7.2}%", row.mean(|run| share(counted(run), run.requests)) * 100.0)?;
        }
    }
    writeln!(out)
}

fn pairs(out: &mut impl Write, rows: &[Row<'_>]) -> io::Result<()> {
    writeln!(
        out,
        "\nSet-up against feedback alone, for requests that ended alike after a refusal"
    )?;
    let columns = "ending           pairs   faster   slower  time saved  median saved";
    writeln!(out, "{} {columns}", title("network", "algorithm"))?;
    for row in rows.iter().filter(|row| !row.pairings.is_empty()) {
        let same_path: Vec<_> = row.pairings.iter().map(|run| &run.same_path).collect();
        let both_blocked = row.pairings.iter().map(|run| &run.both_blocked).collect();
        for (ending, runs) in [("same path", same_path), ("both blocked", both_blocked)] {
            let of = |measure: fn(&Pairs) -> f64| mean(runs.iter().map(|pairs| measure(pairs)));
            writeln!(
                out,
                "{} {ending:<12} {:>9.0} {:>7.1}% {:>7.1}% {:>10.1}% {:>12.1}%",
                row.title,
                of(|pairs| pairs.count as f64),
                of(|pairs| pairs.faster) * 100.0,
                of(|pairs| pairs.slower) * 100.0,
                of(|pairs| pairs.gain) * 100.0,
                of(|pairs| pairs.quartiles[1]) * 100.0,
            )?;
        }
    }
    Ok(())
}
