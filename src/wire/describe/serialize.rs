//! An element's fields as a serde map.

use core::fmt;

use serde::ser::{Serialize, SerializeMap, SerializeSeq, Serializer};

use super::{Describe, Fields, Sequence, Shown, Text};

pub(crate) fn serialize<S: Serializer>(
    element: &impl Describe,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    // Binary formats need each length first; counting would only slow the others down.
    let length = (!serializer.is_human_readable()).then(|| {
        let mut count = Count(0);
        element.describe(&mut count);
        count.0
    });
    let mut entries = Entries { map: serializer.serialize_map(length)?, error: None };
    element.describe(&mut entries);
    entries.error.map_or_else(|| entries.map.end(), Err)
}

struct Count(usize);

impl Fields for Count {
    fn field(&mut self, _: &'static str, _: impl Shown) -> &mut Self {
        self.0 += 1;
        self
    }
}

struct Entries<M: SerializeMap> {
    map: M,
    error: Option<M::Error>,
}

impl<M: SerializeMap> Fields for Entries<M> {
    // Inlined, the serializer sees a constant key.
    #[inline(always)]
    fn field(&mut self, name: &'static str, value: impl Shown) -> &mut Self {
        if self.error.is_none()
            && let Err(error) = self.map.serialize_entry(name, &value)
        {
            self.error = Some(error);
        }
        self
    }
}

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Sequence<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let length = (!serializer.is_human_readable()).then(|| self.0.clone().count());
        let mut sequence = serializer.serialize_seq(length)?;
        for item in self.0.clone() {
            sequence.serialize_element(&item)?;
        }
        sequence.end()
    }
}

impl<T: fmt::Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}
