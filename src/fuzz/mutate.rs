//! Changing an input element by element.

use alloc::vec::Vec;

use bumpalo::Bump;

use super::draft::{Draft, ELEMENT_HEAD_LEN, jitter};
use super::generator::Generator;
use super::target::Target;
use crate::wire::Generator as Dice;

impl<R: Target> Generator<R> {
    /// Changes the input in `data[..size]`, and returns its new size, which is `max_size` at most.
    /// These are the arguments of libFuzzer's `fuzz_mutator!`.
    ///
    /// It inserts, drops, repeats, swaps or changes an element or a message, and makes the lengths
    /// around it and the checksum right. What it inserts is what this generator makes. An input that
    /// holds no message becomes a sample.
    pub fn mutate(&self, data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
        let (size, room) = (size.min(data.len()), max_size.min(data.len()));
        let old = data.get(..size).unwrap_or_default();
        let (arena, drafts) = (Bump::new(), R::split(old));
        let dice = &mut Dice::lifelike(&arena, &[], seed.into());
        let mut tries = (0..8).filter_map(|_| match drafts.is_empty() {
            true => Some(self.0.sample(&self.0.input(dice)).bytes),
            false => self.changed(drafts.clone(), dice).map(|drafts| R::join(&drafts)),
        });
        let new = tries.find(|new| new.len() <= room && new != old);
        let Some(new) = new else { return size.min(room) };
        data.iter_mut().zip(&new).for_each(|(byte, new)| *byte = *new);
        new.len()
    }

    fn changed(&self, mut drafts: Vec<Draft>, dice: &mut Dice<'_, '_>) -> Option<Vec<Draft>> {
        let plan = &self.0;
        let types: Vec<_> = plan.stocks.iter().map(|stock| stock.message_type).collect();
        if dice.one_in(8) {
            let new = plan.message(&types, dice);
            rearrange(&mut drafts, new, dice)?;
            return (!drafts.is_empty()).then_some(drafts);
        }
        let index = dice.index(drafts.len())?;
        let draft = drafts.get_mut(index)?;
        match dice.evenly(0..=5_u8) {
            0 | 1 => {
                let own = plan.steering.receiver.type_of(draft).filter(|_| !dice.one_in(4));
                let donor =
                    plan.message(own.as_slice(), dice).or_else(|| plan.message(&types, dice));
                let new = donor.and_then(|donor| dice.pick(&donor.elements));
                rearrange(&mut draft.elements, new, dice)?;
            }
            2 => {
                let index = dice.index(draft.elements.len())?;
                let element = draft.elements.get_mut(index)?;
                let length = (element.len() + dice.evenly(0..=8)).saturating_sub(4);
                element.resize(length.max(ELEMENT_HEAD_LEN), 0);
                R::mend(element);
            }
            3 => {
                let index = dice.index(draft.elements.len() + 1)?;
                match draft.elements.get_mut(index) {
                    Some(element) => {
                        jitter(element.get_mut(..ELEMENT_HEAD_LEN)?, dice);
                        R::mend(element);
                    }
                    None => jitter(&mut draft.head, dice)?,
                }
            }
            _ => *draft = draft.jittered(dice)?,
        }
        Some(drafts)
    }
}

/// Inserts `new` among `items`, or puts it in the place of one, or drops, repeats or swaps some.
fn rearrange<T: Clone>(items: &mut Vec<T>, new: Option<T>, dice: &mut Dice<'_, '_>) -> Option<()> {
    let gap = dice.index(items.len() + 1)?;
    match (dice.evenly(0..=4_u8), dice.index(items.len())) {
        (0, Some(index)) => drop(items.remove(index)),
        (1, Some(index)) => items.insert(gap, items.get(index)?.clone()),
        (2, Some(index)) => {
            let other = dice.index(items.len())?;
            items.swap(index, other);
        }
        (3, Some(index)) => *items.get_mut(index)? = new?,
        _ => items.insert(gap, new?),
    }
    Some(())
}
