//! Blocking and load against time, as SVG, with a panel for each network and algorithm.

use std::fmt::{self, Display, Formatter};

use crate::algorithm::Algorithm;
use crate::comparison::Comparison;
use crate::outcome::{Point, Summary};

const LEFT: f64 = 50.0;
const PANEL_WIDTH: f64 = 215.0;
const PANEL_GAP: f64 = 15.0;
const WIDTH: f64 = LEFT + (PANEL_WIDTH + PANEL_GAP) * Algorithm::ALL.len() as f64;
const LEGEND_HEIGHT: f64 = 30.0;
const ROW_HEIGHT: f64 = 290.0;
const TITLES_HEIGHT: f64 = 50.0;
const AXIS_HEIGHT: f64 = 200.0;

const BLOCKING: &str = r##"stroke="#d55e00" stroke-width="1.5""##;
const LOAD: &str = r##"stroke="#0072b2" stroke-width="2""##;
const FLOODING_LOAD: &str = r##"stroke="#666666" stroke-dasharray="4 3""##;
const GRID: &str = r##"stroke="#dddddd""##;

pub struct Plot<'a>(pub &'a [Comparison]);

impl Display for Plot<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let height = LEGEND_HEIGHT + ROW_HEIGHT * self.0.len() as f64;
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="13">"#
        )?;
        writeln!(f, "<title>Blocking and load against time</title>")?;
        writeln!(f, r#"<rect width="{WIDTH}" height="{height}" fill="white"/>"#)?;
        let legend = [
            (BLOCKING, "requests blocked"),
            (LOAD, "load: capacity reserved"),
            (FLOODING_LOAD, "load with flooding alone"),
        ];
        for (column, (stroke, name)) in legend.into_iter().enumerate() {
            let x = left_of(column);
            line(f, stroke, [(x, 18.0), (x + 32.0, 18.0)])?;
            text(f, (x + 40.0, 22.0), "start", name)?;
        }
        for (comparison, nth) in self.0.iter().zip(0..) {
            row(f, comparison, LEGEND_HEIGHT + ROW_HEIGHT * f64::from(nth))?;
        }
        writeln!(f, "</svg>")
    }
}

fn row(f: &mut Formatter<'_>, comparison: &Comparison, top: f64) -> fmt::Result {
    let y = |share: f64| top + TITLES_HEIGHT + AXIS_HEIGHT * (1.0 - share);
    let Comparison { workload, summaries, .. } = comparison;
    let [flooding, ..] = summaries;
    let (network, seed, requests) = (workload.kind.name(), workload.seed, flooding.requests);
    let seconds = flooding.duration.as_secs_f64();
    let title =
        format!("The {network} network, seed {seed}: {requests} requests in {seconds:.0} s");
    text(f, (LEFT, top + 20.0), "start", title)?;

    let [ramp_up, steady, _] = workload.phase_ends().map(|end| end.as_secs_f64().min(seconds));
    for (column, (algorithm, summary)) in Algorithm::ALL.into_iter().zip(summaries).enumerate() {
        let x = |time: f64| left_of(column) + PANEL_WIDTH * time / seconds;
        text(f, (x(seconds / 2.0), y(1.0) - 8.0), "middle", algorithm.name())?;
        for percent in [0.0, 25.0, 50.0, 75.0, 100.0] {
            let level = y(percent / 100.0);
            line(f, GRID, [(x(0.0), level), (x(seconds), level)])?;
            if column == 0 {
                text(f, (LEFT - 8.0, level + 4.0), "end", format!("{percent}%"))?;
            }
        }
        let phases =
            [("ramp-up", 0.0, ramp_up), ("steady", ramp_up, steady), ("down", steady, seconds)];
        for (name, start, end) in phases {
            line(f, GRID, [(x(end), y(0.0)), (x(end), y(1.0))])?;
            text(f, (x((start + end) / 2.0), y(0.0) + 18.0), "middle", name)?;
        }
        let mut curve = |stroke, summary: &Summary, share: fn(&Point) -> f64| {
            line(f, stroke, summary.curve.iter().map(|point| (x(point.time), y(share(point)))))
        };
        curve(FLOODING_LOAD, flooding, |point| point.load)?;
        curve(LOAD, summary, |point| point.load)?;
        curve(BLOCKING, summary, |point| point.blocking)?;
    }
    Ok(())
}

fn left_of(column: usize) -> f64 {
    LEFT + (PANEL_WIDTH + PANEL_GAP) * column as f64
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
