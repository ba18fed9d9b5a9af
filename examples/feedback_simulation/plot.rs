//! Blocking against time, as SVG, with a panel for each network.

use std::fmt::{self, Display, Formatter};

use crate::Comparison;
use crate::router::Algorithm;
use crate::workload::WINDOW;

const WIDTH: f64 = 760.0;
const LEGEND_HEIGHT: f64 = 30.0;
const PANEL_HEIGHT: f64 = 310.0;
const LEFT: f64 = 60.0;
const RIGHT: f64 = WIDTH - 20.0;
const AXIS_HEIGHT: f64 = 220.0;
const SECONDS_PER_TICK: usize = 60;

pub struct Plot<'a>(pub &'a [Comparison]);

impl Display for Plot<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let height = LEGEND_HEIGHT + PANEL_HEIGHT * self.0.len() as f64;
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="13">"#
        )?;
        writeln!(f, "<title>Blocking against time</title>")?;
        writeln!(f, r#"<rect width="{WIDTH}" height="{height}" fill="white"/>"#)?;
        for (algorithm, x) in Algorithm::ALL.into_iter().zip([LEFT, LEFT + 150.0, LEFT + 300.0]) {
            line(f, stroke(algorithm), [(x, 18.0), (x + 32.0, 18.0)])?;
            text(f, (x + 40.0, 22.0), "start", algorithm.name())?;
        }
        for (comparison, nth) in self.0.iter().zip(0..) {
            panel(f, comparison, LEGEND_HEIGHT + PANEL_HEIGHT * f64::from(nth))?;
        }
        writeln!(f, "</svg>")
    }
}

fn panel(f: &mut Formatter<'_>, comparison: &Comparison, top: f64) -> fmt::Result {
    let ends = comparison.phases.ends().map(|end| end.as_secs_f64());
    let x = |seconds: f64| LEFT + (RIGHT - LEFT) * seconds / ends[2];
    let y = |blocking: f64| top + 46.0 + AXIS_HEIGHT * (1.0 - blocking);

    let (network, seed, window) = (comparison.kind.name(), comparison.seed, WINDOW.as_secs_f64());
    let title = format!("Requests blocked in each {window} s: {network} network, seed {seed}");
    text(f, (LEFT, top + 20.0), "start", title)?;
    for percent in [0.0, 25.0, 50.0, 75.0, 100.0] {
        let level = y(percent / 100.0);
        line(f, r##"stroke="#dddddd""##, [(LEFT, level), (RIGHT, level)])?;
        text(f, (LEFT - 8.0, level + 4.0), "end", format!("{percent}%"))?;
    }
    for seconds in (0..ends[2] as u32).step_by(SECONDS_PER_TICK) {
        text(f, (x(seconds.into()), y(0.0) + 20.0), "middle", format!("{seconds} s"))?;
    }
    let mut start = 0.0;
    for (name, end) in ["ramp-up", "steady state", "ramp-down"].into_iter().zip(ends) {
        line(f, r##"stroke="#999999""##, [(x(end), y(0.0)), (x(end), y(1.0))])?;
        text(f, (x((start + end) / 2.0), y(1.0) - 6.0), "middle", name)?;
        start = end;
    }
    for (algorithm, outcome) in Algorithm::ALL.into_iter().zip(&comparison.outcomes) {
        let points = (0..(ends[2] / window) as u32)
            .map(|nth| (x((f64::from(nth) + 0.5) * window), y(outcome.blocking_in_window(nth))));
        line(f, stroke(algorithm), points)?;
    }
    Ok(())
}

/// The dashes let one curve show through another that nearly covers it.
fn stroke(algorithm: Algorithm) -> &'static str {
    match algorithm {
        Algorithm::Flooding => r##"stroke="#d55e00" stroke-width="2""##,
        Algorithm::Feedback => r##"stroke="#56b4e9" stroke-width="3""##,
        Algorithm::Query => r##"stroke="#000000" stroke-width="1.5" stroke-dasharray="5 4""##,
    }
}

fn line(
    f: &mut Formatter<'_>,
    stroke: &str,
    points: impl IntoIterator<Item = (f64, f64)>,
) -> fmt::Result {
    let points: Vec<_> = points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
    writeln!(f, r#"<polyline fill="none" {stroke} points="{}"/>"#, points.join(" "))
}

fn text(
    f: &mut Formatter<'_>,
    (x, y): (f64, f64),
    anchor: &str,
    text: impl Display,
) -> fmt::Result {
    writeln!(f, r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{text}</text>"#)
}
