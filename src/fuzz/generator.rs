//! The source of samples.

use alloc::sync::Arc;
use alloc::vec::Vec;

use bumpalo::Bump;

use super::broken::Breach;
use super::draft::Draft;
use super::sample::Sample;
use super::steering::{Error, Steering};
use super::target::{Company, Target};
use super::valid::Stock;
use crate::wire::Generator as Dice;
use crate::wire::generate::Random;

/// Makes the inputs that a [`Steering`] asks for. Make it once, as that takes a search; it is cheap
/// to clone.
///
/// Values favour their edges. Half of the FECs, sessions and senders come from a pool of a few, so
/// that a withdrawal meets its mapping and a Resv its Path. What a given input or seed yields may
/// change between releases.
#[derive(Debug, Clone)]
pub struct Generator<R: Target>(pub(super) Arc<Plan<R>>);

#[derive(Debug)]
pub(super) struct Plan<R: Target> {
    pub(super) steering: Steering<R>,
    /// The message types that inputs start with, each as often as its share.
    starts: Vec<R::MessageType>,
    pub(super) stocks: Vec<Stock<R>>,
    /// Empty if its inputs are valid.
    breaches: Vec<(R::Rule, Vec<Breach>)>,
}

/// An input before it is bytes.
#[derive(Debug, Clone)]
pub(super) enum Input<R: Target> {
    Valid(Vec<Draft>),
    Broken(R::Rule, Breach),
}

impl<R: Target> Generator<R> {
    pub(super) fn valid(steering: &Steering<R>) -> Result<Self, Error> {
        let mut stocks = steering.stocks();
        let mut starts: Vec<_> =
            stocks.iter().flat_map(|it| alloc::vec![it.message_type; it.share]).collect();
        for (container, _, share) in steering.messages() {
            if let Company::Holds(_) = steering.receiver.company(container) {
                if stocks.is_empty() {
                    stocks = steering.with_any_message().stocks();
                }
                starts.extend(alloc::vec![container; share]);
            }
        }
        let plan = Plan { steering: steering.clone(), starts, stocks, breaches: Vec::new() };
        (!plan.stocks.is_empty()).then(|| Self(Arc::new(plan))).ok_or(Error::NoMessage)
    }

    pub(super) fn breaking(steering: &Steering<R>, rules: &[R::Rule]) -> Result<Self, Error> {
        let stocks = steering.stocks();
        let breaches = steering.breaches(rules, &stocks);
        let plan = Plan { steering: steering.clone(), starts: Vec::new(), stocks, breaches };
        (!plan.breaches.is_empty()).then(|| Self(Arc::new(plan))).ok_or(Error::NoRule)
    }

    /// The rules that it breaks, which are none if its inputs are valid.
    pub fn rules(&self) -> impl Iterator<Item = R::Rule> {
        self.0.breaches.iter().map(|&(rule, _)| rule)
    }

    /// The sample that a fuzzer's `choices` lead to. Any bytes will do, and so will none.
    pub fn sample(&self, choices: &[u8]) -> Sample<R> {
        self.0.sample(&self.0.input(&mut Dice::lifelike(&Bump::new(), choices, 0)))
    }

    /// Samples without end, the same for the same `seed`.
    pub fn samples(&self, seed: u64) -> impl Iterator<Item = Sample<R>> + use<R> {
        let (plan, mut seeds) = (Arc::clone(&self.0), Random(seed));
        core::iter::repeat_with(move || {
            plan.sample(&plan.input(&mut Dice::lifelike(&Bump::new(), &[], seeds.next())))
        })
    }
}

impl<R: Target> Plan<R> {
    pub(super) fn input(&self, dice: &mut Dice<'_, '_>) -> Input<R> {
        let broken = dice.index(self.breaches.len()).and_then(|index| {
            let (rule, breaches) = self.breaches.get(index)?;
            Some(Input::Broken(*rule, self.steering.vary(dice.pick(breaches)?, *rule, dice)))
        });
        broken.unwrap_or_else(|| Input::Valid(self.messages(dice)))
    }

    pub(super) fn sample(&self, input: &Input<R>) -> Sample<R> {
        let (bytes, rule) = match input {
            Input::Valid(drafts) => (R::join(drafts), None),
            Input::Broken(rule, breach) => (breach.bytes::<R>(), Some(*rule)),
        };
        Sample { receiver: self.steering.receiver, bytes, rule }
    }

    /// A valid message of one of `types`.
    pub(super) fn message(
        &self,
        types: &[R::MessageType],
        dice: &mut Dice<'_, '_>,
    ) -> Option<Draft> {
        let stocks = self.stocks.iter().filter(|stock| types.contains(&stock.message_type));
        let shares: Vec<_> = stocks.flat_map(|stock| alloc::vec![stock; stock.share]).collect();
        self.steering.message(dice.pick(&shares)?, dice)
    }

    /// The messages of a valid input.
    fn messages(&self, dice: &mut Dice<'_, '_>) -> Vec<Draft> {
        let Some(first) = dice.pick(&self.starts) else { return Vec::new() };
        let (mut drafts, others, is_contained) = match self.steering.receiver.company(first) {
            Company::None => (Vec::from_iter(self.message(&[first], dice)), Vec::new(), false),
            Company::Among(others) => (Vec::from_iter(self.message(&[first], dice)), others, false),
            Company::Holds(others) => (Vec::from_iter(self.message(&others, dice)), others, true),
        };
        for _ in 0..dice.one_of([0, 0, 1, 2]) {
            drafts.extend(self.message(&others, dice));
        }
        drafts.iter_mut().for_each(|draft| draft.is_contained = is_contained);
        while R::join(&drafts).len() > self.steering.max_length {
            match &mut drafts[..] {
                [only] if only.is_contained => only.is_contained = false,
                _ => drop(drafts.pop()),
            }
        }
        drafts
    }
}
