//! Checks that the sides of a race agree, then times them in turns.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 301;
const TURN: Duration = Duration::from_micros(500);

/// One way of doing a race's job.
pub struct Side<'a> {
    /// What it reads or writes, which every side must agree on.
    pub values: Vec<u32>,
    /// Does the job this many times.
    pub repeat: Box<dyn FnMut(u64) + 'a>,
}

/// The side that decodes `$input` with `$decode`, a function generic over its sink.
macro_rules! decoder {
    ($decode:expr, $input:expr) => {{
        let (input, mut values) = ($input, Vec::new());
        $decode(input, &mut values).expect("the input is valid");
        let repeat = move |count: u64| {
            for _ in 0..count {
                let mut digest = $crate::sink::Digest::default();
                std::hint::black_box($decode(std::hint::black_box(input), &mut digest).is_some());
                std::hint::black_box(digest.0);
            }
        };
        $crate::race::Side { values, repeat: Box::new(repeat) }
    }};
}
pub(crate) use decoder;

/// The side that fills a buffer with `encode`, which returns the length.
pub fn encoder<'a>(encode: impl Fn(&mut [u8]) -> Option<usize> + 'a) -> Side<'a> {
    let mut buffer = vec![0; 4096];
    let length = encode(&mut buffer).expect("the buffer is large enough");
    let values = buffer[..length].iter().copied().map(u32::from).collect();
    let repeat =
        move |count: u64| (0..count).for_each(|_| _ = black_box(encode(black_box(&mut buffer))));
    Side { values, repeat: Box::new(repeat) }
}

/// Sides that do one job on the same input. The first is ours.
pub struct Race<'a> {
    name: &'static str,
    messages: u32,
    sides: Vec<(&'static str, Side<'a>)>,
}

impl<'a> Race<'a> {
    pub fn new(name: &'static str, messages: u32) -> Self {
        Self { name, messages, sides: Vec::new() }
    }

    pub fn side(mut self, name: &'static str, side: Side<'a>) -> Self {
        assert!(!side.values.is_empty(), "{}/{name} read nothing", self.name);
        if let Some((_, ours)) = self.sides.first() {
            assert_eq!(side.values, ours.values, "{}/{name} disagrees with us", self.name);
        }
        self.sides.push((name, side));
        self
    }

    /// Each side's nanoseconds a message, in each round.
    fn time(&mut self) -> Vec<Vec<f64>> {
        let counts: Vec<u64> =
            self.sides.iter_mut().map(|(_, side)| count_for_a_turn(side)).collect();
        let mut times = vec![Vec::new(); self.sides.len()];
        for _ in 0..ROUNDS {
            for (((_, side), &count), times) in self.sides.iter_mut().zip(&counts).zip(&mut times) {
                times.push(
                    turn(side, count).as_secs_f64() * 1e9 / count as f64 / f64::from(self.messages),
                );
            }
        }
        times
    }
}

fn turn(side: &mut Side<'_>, count: u64) -> Duration {
    let start = Instant::now();
    (side.repeat)(count);
    start.elapsed()
}

fn count_for_a_turn(side: &mut Side<'_>) -> u64 {
    let mut count = 1;
    while (0..3).any(|_| turn(side, count) < TURN) {
        count *= 2;
    }
    count
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn run(mut races: Vec<Race<'_>>) {
    let arguments: Vec<String> =
        std::env::args().skip_while(|argument| argument != "--repeat").collect();
    if let [_, wanted, count, ..] = arguments.as_slice() {
        let (race, side) = wanted.split_once('/').expect("NAME/SIDE");
        let race =
            races.iter_mut().find(|candidate| candidate.name == race).expect("a race's name");
        let (_, side) =
            race.sides.iter_mut().find(|(name, _)| *name == side).expect("a side's name");
        return (side.repeat)(count.parse().expect("a count"));
    }

    let mut ratios = Vec::new();
    for race in &mut races {
        let times = race.time();
        for ((name, _), theirs) in race.sides.iter().zip(&times) {
            println!(
                "{:<17} {name:<17} {:>8.1} ns a message",
                race.name,
                median(theirs.iter().copied())
            );
            let ratio = median(times[0].iter().zip(theirs).map(|(ours, theirs)| ours / theirs));
            ratios.extend((*name != "ours").then(|| format!("{}/{name} {ratio:.3}", race.name)));
        }
    }
    println!("\n{}", ratios.join("\n"));
}
