//! Making messages that break one rule: from the rule's own input, moved into other messages and varied.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::slice;

use super::draft::{Draft, jitter};
use super::steering::Steering;
use super::target::Target;
use super::valid::{Stock, seeds};
use crate::wire::{Generator as Dice, Level};

/// The length of an element whose value is one word.
const ONE_FIELD: usize = 8;

/// An input that breaks just one rule.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Breach {
    Message(Draft),
    /// Its fault is in a length or a checksum, which a draft would make right.
    Bytes(Vec<u8>),
}

impl Breach {
    pub(super) fn bytes<R: Target>(&self) -> Vec<u8> {
        match self {
            Self::Message(draft) => R::join(slice::from_ref(draft)),
            Self::Bytes(bytes) => bytes.clone(),
        }
    }
}

impl<R: Target> Steering<R> {
    /// For each of `rules` that can be broken, inputs that do so.
    pub(super) fn breaches(
        &self,
        rules: &[R::Rule],
        stocks: &[Stock<R>],
    ) -> Vec<(R::Rule, Vec<Breach>)> {
        let hosts: Vec<_> = stocks
            .iter()
            .filter_map(|it| it.examples.iter().min_by_key(|it| it.elements.len()))
            .collect();
        let mut candidates = Vec::new();
        for (bytes, kept) in seeds::<R>(1).zip(seeds::<R>(2)) {
            let mut drafts = R::split(&bytes);
            let is_framed = R::join(&drafts) == bytes;
            let ([draft], true) = (&mut drafts[..], is_framed) else {
                candidates.extend(self.reframed(&bytes, &hosts));
                continue;
            };
            self.receiver.translate(draft);
            let violations = self.receiver.violations(&R::join(slice::from_ref(draft)));
            let Some(&(rule, offset)) = violations.first() else { continue };
            self.receiver.adopt(draft, self.sender);
            let element = draft.element_at(offset).and_then(|index| draft.elements.get(index));
            let moved = |host: &&Draft| match element {
                Some(element) => host.with::<R>(element),
                None => Draft { head: alike::<R>(&host.head, &bytes, &kept), ..Draft::clone(host) },
            };
            candidates.extend(
                hosts.iter().filter(|_| rules.contains(&rule)).map(moved).map(Breach::Message),
            );
            if R::weigh(rule).0 == Level::Note {
                candidates.extend(with_other_top_bits::<R>(draft, offset).map(Breach::Message));
            }
            candidates.push(Breach::Message(draft.clone()));
        }
        for host in hosts {
            for (index, element) in host.elements.iter().enumerate() {
                let (without, twice) =
                    (host.spliced(index, 1, None), host.spliced(index, 0, Some(element)));
                let (mut long, mut cut) = (element.clone(), element.clone());
                long.extend([0; 4]);
                R::mend(&mut long);
                cut.truncate(cut.len().saturating_sub(4).max(4));
                let damaged = [(element.len() == ONE_FIELD).then_some(long), Some(cut)];
                let damaged =
                    damaged.into_iter().flatten().map(|it| host.spliced(index, 1, Some(&it)));
                candidates.extend([without, twice].into_iter().chain(damaged).map(Breach::Message));
            }
        }
        let mut found = BTreeMap::<_, Vec<_>>::new();
        for breach in candidates {
            if let Some(rule) =
                self.sole_rule(&breach.bytes::<R>()).filter(|rule| rules.contains(rule))
            {
                found.entry(rule).or_default().push(breach);
            }
        }
        found.into_iter().collect()
    }

    /// `bytes`, whose fault is in their headers, and each of `hosts` with the same done to its own.
    fn reframed(&self, bytes: &[u8], hosts: &[&Draft]) -> Vec<Breach> {
        let mut seed = bytes.to_vec();
        if let Some((field, sender)) =
            seed.get_mut(4..).and_then(<[u8]>::first_chunk_mut).zip(self.sender)
        {
            *field = sender;
        }
        let right = R::join(&R::split(bytes));
        let hosts = hosts.iter().filter(|_| right.len() == bytes.len());
        let moved = hosts.map(|host| alike::<R>(&R::join(slice::from_ref(host)), bytes, &right));
        let fault = self.receiver.violations(bytes);
        let moved = moved.filter(|input| self.receiver.violations(input) == fault);
        moved.chain([seed]).map(Breach::Bytes).collect()
    }

    /// Another input like `breach`, which breaks `rule`.
    pub(super) fn vary(&self, breach: Breach, rule: R::Rule, dice: &mut Dice<'_, '_>) -> Breach {
        let is_like = |bytes: &[u8]| self.sole_rule(bytes) == Some(rule);
        match breach {
            Breach::Message(draft) => {
                // A second fault in an element could hide behind the first, and has another answer.
                let violations = self.receiver.violations(&R::join(slice::from_ref(&draft)));
                let at_fault =
                    violations.first().and_then(|it| draft.elements.get(draft.element_at(it.1)?));
                let is_fixed =
                    |it: &&Vec<u8>| R::weigh(rule).0 != Level::Warning && it.len() != ONE_FIELD;
                let fixed = at_fault.filter(is_fixed).cloned();
                Breach::Message(self.varied(draft, dice, |draft| {
                    fixed.iter().all(|it| draft.elements.contains(it))
                        && is_like(&R::join(slice::from_ref(draft)))
                }))
            }
            Breach::Bytes(mut bytes) => {
                // Only the version, the lengths and the checksum, so that nothing hidden goes wrong.
                for _ in 0..dice.evenly(0..=4_u8) {
                    let mut changed = bytes.clone();
                    jitter(changed.get_mut(..4).unwrap_or_default(), dice);
                    let is_same_fault =
                        self.receiver.violations(&changed) == self.receiver.violations(&bytes);
                    if is_same_fault && is_like(&changed) {
                        bytes = changed;
                    }
                }
                Breach::Bytes(bytes)
            }
        }
    }
}

/// `bytes` with headers that are off by as much as those of `wrong` are from `right`.
fn alike<R: Target>(bytes: &[u8], wrong: &[u8], right: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for (byte, (wrong, right)) in bytes.iter_mut().zip(wrong.iter().zip(right)).take(R::HEAD_LEN) {
        *byte = byte.wrapping_add(wrong.wrapping_sub(*right));
    }
    bytes
}

/// `draft` with each setting of the two bits that say what to do with the unknown type at `offset`.
fn with_other_top_bits<R: Target>(draft: &Draft, offset: usize) -> impl Iterator<Item = Draft> {
    [0x40, 0x80, 0xC0].into_iter().filter_map(move |bits: u8| {
        let mut changed = draft.clone();
        *match draft.element_at(offset) {
            Some(index) => changed.elements.get_mut(index)?.get_mut(R::TYPE_OFFSET)?,
            None => changed.head.get_mut(offset)?,
        } ^= bits;
        Some(changed)
    })
}
