//! A map that knows its oldest and its largest entry, to keep within limits.

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet};

/// An entry is taken out to be changed, and put back with its new cost.
#[derive(Debug)]
pub(super) struct Table<K, V> {
    entries: BTreeMap<K, Entry<V>>,
    by_age: BTreeMap<u64, K>,
    /// Cost and age of the entries that cost anything.
    by_cost: BTreeSet<(usize, u64)>,
    clock: u64,
    cost: usize,
}

#[derive(Debug)]
struct Entry<V> {
    value: Box<V>,
    age: u64,
    cost: usize,
}

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        let (entries, by_age, by_cost) = Default::default();
        Self { entries, by_age, by_cost, clock: 0, cost: 0 }
    }
}

impl<K: Ord + Copy, V> Table<K, V> {
    /// Makes `value` the newest entry.
    pub fn put(&mut self, key: K, value: Box<V>, cost: usize) {
        self.take(&key);
        self.clock += 1;
        self.cost += cost;
        self.by_age.insert(self.clock, key);
        if cost > 0 {
            self.by_cost.insert((cost, self.clock));
        }
        self.entries.insert(key, Entry { value, age: self.clock, cost });
    }

    pub fn take(&mut self, key: &K) -> Option<Box<V>> {
        let Entry { value, age, cost } = self.entries.remove(key)?;
        self.by_age.remove(&age);
        self.by_cost.remove(&(cost, age));
        self.cost -= cost;
        Some(value)
    }

    pub fn oldest(&self) -> Option<&V> {
        Some(&self.entries.get(self.by_age.first_key_value()?.1)?.value)
    }

    pub fn take_oldest(&mut self) -> Option<Box<V>> {
        let key = *self.by_age.first_key_value()?.1;
        self.take(&key)
    }

    pub fn take_costliest(&mut self) -> Option<Box<V>> {
        let key = *self.by_age.get(&self.by_cost.last()?.1)?;
        self.take(&key)
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub const fn cost(&self) -> usize {
        self.cost
    }
}
