//! Set-up times with and without queries, request by request (the thesis, table 5.4.3.1).

use crate::outcome::{Outcome, Verdict, mean};

/// The requests that ended alike in two runs, after a refusal in at least one.
///
/// Taking only those that feedback alone was refused on would favour the queries.
pub struct Pairing {
    pub same_path: Pairs,
    pub both_blocked: Pairs,
}

/// A gain is the share of the time with feedback alone that queries save.
pub struct Pairs {
    pub count: usize,
    /// The share of the pairs in which queries are faster.
    pub faster: f64,
    pub slower: f64,
    /// Over the sum of the pairs' times.
    pub gain: f64,
    /// The first quartile, the median and the third quartile of the pairs' own gains.
    pub quartiles: [f64; 3],
}

impl Pairing {
    pub fn of(feedback: &Outcome, query: &Outcome) -> Self {
        let pairs = feedback.verdicts.iter().zip(&query.verdicts);
        let alike =
            pairs.filter(|(a, b)| a.route == b.route && (a.was_refused() || b.was_refused()));
        let (both_blocked, same_path): (Vec<_>, Vec<_>) = alike.partition(|(a, _)| a.is_blocked());
        Self { same_path: Pairs::of(&same_path), both_blocked: Pairs::of(&both_blocked) }
    }
}

impl Pairs {
    fn of(pairs: &[(&Verdict, &Verdict)]) -> Self {
        let times = || pairs.iter().map(|(a, b)| (a.milliseconds(), b.milliseconds()));
        // A request that feedback alone gave up on at once loses infinitely, and sorts first.
        let mut gains: Vec<_> = times().map(|(feedback, query)| 1.0 - query / feedback).collect();
        gains.sort_by(f64::total_cmp);
        Self {
            count: pairs.len(),
            faster: mean(times().map(|(feedback, query)| (query < feedback).into())),
            slower: mean(times().map(|(feedback, query)| (query > feedback).into())),
            gain: 1.0 - mean(times().map(|pair| pair.1)) / mean(times().map(|pair| pair.0)),
            quartiles: [1, 2, 3].map(|nth| *gains.get(gains.len() * nth / 4).unwrap_or(&f64::NAN)),
        }
    }
}
