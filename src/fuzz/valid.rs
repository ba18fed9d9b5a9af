//! Making valid messages: drawn freely, and then mended until nothing is wrong with them.

use alloc::vec::Vec;

use bumpalo::Bump;

use super::draft::Draft;
use super::steering::Steering;
use super::target::Target;
use crate::wire::text::Hex;
use crate::wire::{Encode, Generator as Dice};

/// How many changes a drawn message gets before it is given up.
const STEPS: usize = 40;
/// How many messages of a type are drawn before it is taken to have no valid ones.
const SEARCHES: usize = 24;

/// The valid messages of one type.
#[derive(Debug, Clone)]
pub(super) struct Stock<R: Target> {
    pub(super) message_type: R::MessageType,
    pub(super) share: usize,
    /// At least one, to fall back on. The rules' own inputs are among them, for what is rarely drawn.
    pub(super) examples: Vec<Draft>,
}

/// The inputs in a column of the rules' table.
pub(super) fn seeds<R: Target>(column: usize) -> impl Iterator<Item = Vec<u8>> {
    R::SEEDS.lines().skip(1).filter_map(move |row| {
        let (hex, mut bytes) = (row.split('\t').nth(column)?.replace(' ', ""), Vec::new());
        Hex(&hex).encode(&mut bytes).ok()?;
        Some(bytes)
    })
}

impl<R: Target> Steering<R> {
    /// Each message type that has a valid message.
    pub(super) fn stocks(&self) -> Vec<Stock<R>> {
        let mut kept: Vec<_> = seeds::<R>(2).flat_map(|bytes| R::split(&bytes)).collect();
        for draft in &mut kept {
            draft.is_contained = false;
            self.receiver.translate(draft);
            self.receiver.adopt(draft, self.sender.or(Some(DEFAULT_SENDER)));
        }
        kept.sort_by(|a, b| (&a.head, &a.elements).cmp(&(&b.head, &b.elements)));
        kept.dedup();
        let arena = Bump::new();
        let dice = &mut Dice::lifelike(&arena, &[], 0);
        let stock = |(message_type, _, share)| {
            let is_example = |it: &&Draft| {
                self.receiver.type_of(it) == Some(message_type) && self.faults(it).is_empty()
            };
            let mut examples: Vec<_> = kept.iter().filter(is_example).cloned().collect();
            if examples.is_empty() {
                examples.push((0..SEARCHES).find_map(|_| self.mended(message_type, dice))?);
            }
            Some(Stock { message_type, share, examples })
        };
        self.messages().into_iter().filter_map(stock).collect()
    }

    /// A valid message from `stock`.
    pub(super) fn message(&self, stock: &Stock<R>, dice: &mut Dice<'_, '_>) -> Option<Draft> {
        if !dice.one_in(5)
            && let Some(draft) = (0..3).find_map(|_| self.mended(stock.message_type, dice))
        {
            return Some(draft);
        }
        let example = dice.pick(&stock.examples)?;
        Some(self.varied(example, dice, |draft| self.faults(draft).is_empty()))
    }

    /// `draft` after some of the changes that leave it as it `must_be`.
    pub(super) fn varied(
        &self,
        mut draft: Draft,
        dice: &mut Dice<'_, '_>,
        must_be: impl Fn(&Draft) -> bool,
    ) -> Draft {
        let donor = self.receiver.type_of(&draft).and_then(|own| self.drawn(own, dice));
        for _ in 0..dice.evenly(0..=8_u8) {
            let changed = match &donor {
                Some(donor) if dice.one_in(5) => {
                    Some(Draft { head: donor.head.clone(), ..draft.clone() })
                }
                Some(donor) if dice.any() => draft.with_one_of::<R>(donor, dice),
                _ => draft.jittered(dice),
            };
            draft = changed.filter(&must_be).unwrap_or(draft);
        }
        draft
    }

    pub(super) fn drawn(
        &self,
        message_type: R::MessageType,
        dice: &mut Dice<'_, '_>,
    ) -> Option<Draft> {
        let mut draft = self.receiver.draw(message_type, &self.specs, dice)?;
        self.receiver.adopt(&mut draft, self.sender);
        Some(draft)
    }

    fn mended(&self, message_type: R::MessageType, dice: &mut Dice<'_, '_>) -> Option<Draft> {
        let mut draft = self.drawn(message_type, dice)?;
        draft.elements.retain(|element| self.admits(element));
        let mut faults = self.faults(&draft);
        for _ in 0..STEPS {
            let Some(fault) = dice.pick(&faults) else { break };
            let Some(changed) = self.changed(&draft, fault, message_type, dice) else { continue };
            // A change that is no worse may lead on, as when one element calls for another.
            let left = self.faults(&changed);
            let is_grown = changed.elements.len() > draft.elements.len();
            if left.len() < faults.len()
                || (left.len() == faults.len() && !is_grown && fault.is_some())
            {
                (draft, faults) = (changed, left);
            }
        }
        faults.is_empty().then_some(draft)
    }

    /// `draft` with a change that may mend its `fault`.
    fn changed(
        &self,
        draft: &Draft,
        fault: Option<usize>,
        message_type: R::MessageType,
        dice: &mut Dice<'_, '_>,
    ) -> Option<Draft> {
        if dice.one_in(if fault.is_some() { 2 } else { 4 }) {
            return Some(draft.spliced(
                fault.or_else(|| dice.index(draft.elements.len()))?,
                1,
                None,
            ));
        }
        let mut donor = self.drawn(message_type, dice)?;
        donor.elements.retain(|element| self.admits(element));
        let Some(index) = fault.filter(|_| !dice.one_in(4)) else {
            return draft.with_one_of::<R>(&donor, dice);
        };
        let like = donor.find::<R>(draft.elements.get(index)?)?;
        Some(draft.spliced(index, 1, donor.elements.get(like).map(Vec::as_slice)))
    }
}

/// 192.0.2.1:0.
pub(super) const DEFAULT_SENDER: [u8; 6] = [192, 0, 2, 1, 0, 0];
