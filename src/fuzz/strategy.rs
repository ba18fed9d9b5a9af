//! A generator as a proptest strategy.

use alloc::vec::Vec;

use bumpalo::Bump;
use proptest::prelude::any;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::broken::Breach;
use super::draft::Draft;
use super::generator::{Generator, Input};
use super::sample::Sample;
use super::target::Target;
use crate::wire::Generator as Dice;

/// A failure shrinks to one message, without any element that it does not need to fail, to stay
/// valid, or to break just its rule. Needs the feature `proptest`.
impl<R: Target> Strategy for Generator<R> {
    type Tree = Shrinking<R>;
    type Value = Sample<R>;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let seed = any::<u64>().new_tree(runner)?.current();
        let input = self.0.input(&mut Dice::lifelike(&Bump::new(), &[], seed));
        Ok(Shrinking {
            generator: self.clone(),
            failing: input.clone(),
            current: input,
            untried: Vec::new(),
        })
    }
}

#[derive(Debug)]
pub struct Shrinking<R: Target> {
    generator: Generator<R>,
    /// The least input that is known to fail, and the steps from it that are left to try.
    failing: Input<R>,
    untried: Vec<Input<R>>,
    current: Input<R>,
}

impl<R: Target> Shrinking<R> {
    /// What is one step less than the failing input and of its kind, the greatest step last.
    fn steps(&self) -> Vec<Input<R>> {
        let steering = &self.generator.0.steering;
        match &self.failing {
            Input::Valid(drafts) => {
                let mut steps = Vec::new();
                for (index, draft) in drafts.iter().enumerate() {
                    let with = |new: Option<Draft>| {
                        let mut drafts = drafts.clone();
                        drafts.splice(index..=index, new);
                        Input::Valid(drafts)
                    };
                    steps.extend(
                        lesser(draft)
                            .filter(|it| steering.faults(it).is_empty())
                            .map(Some)
                            .map(with),
                    );
                    steps.extend((drafts.len() > 1).then(|| with(None)));
                }
                if drafts.len() > 1 {
                    steps.extend(
                        drafts.iter().map(|draft| Input::Valid(Vec::from([draft.clone()]))),
                    );
                }
                steps
            }
            Input::Broken(rule, Breach::Message(draft)) => lesser(draft)
                .map(Breach::Message)
                .filter(|it| steering.sole_rule(&it.bytes::<R>()) == Some(*rule))
                .map(|it| Input::Broken(*rule, it))
                .collect(),
            Input::Broken(_, Breach::Bytes(_)) => Vec::new(),
        }
    }

    fn try_next(&mut self) -> bool {
        let next = self.untried.pop();
        self.current = next.clone().unwrap_or_else(|| self.failing.clone());
        next.is_some()
    }
}

/// `draft` without each run of up to three elements, since some only go together.
fn lesser(draft: &Draft) -> impl Iterator<Item = Draft> {
    let runs = (1..=3)
        .flat_map(|count| (count..=draft.elements.len()).map(move |end| (end - count, count)));
    runs.map(|(index, count)| draft.spliced(index, count, None))
}

impl<R: Target> ValueTree for Shrinking<R> {
    type Value = Sample<R>;

    fn current(&self) -> Sample<R> {
        self.generator.0.sample(&self.current)
    }

    fn simplify(&mut self) -> bool {
        self.failing = self.current.clone();
        self.untried = self.steps();
        self.try_next()
    }

    fn complicate(&mut self) -> bool {
        self.try_next()
    }
}
