//! A [`Dialect`] in a configuration file, in the words of the command line.

use core::fmt;
use core::str::FromStr;

use serde::de::{Error, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::dialect::{CodePoint, CrLdp, Dialect};
use crate::wire::text::deserialize_text;

const CR_LDPS: [(CrLdp, &str); 2] = [(CrLdp::Rfc3212, "rfc3212"), (CrLdp::Draft00, "draft-00")];
const KEYS: [(Key, &str); 3] = [
    (Key::CrLdp, "cr_ldp"),
    (Key::FlatFeedback, "flat_feedback"),
    (Key::CodePoints, "code_points"),
];

#[derive(Clone, Copy)]
enum Key {
    CrLdp,
    FlatFeedback,
    CodePoints,
}

/// A value that is written as its name.
struct Named<T>(T);

fn named<T: Copy>(names: &[(T, &str)], text: &str) -> Option<Named<T>> {
    names.iter().find(|(_, name)| *name == text).map(|&(value, _)| Named(value))
}

impl FromStr for Named<Key> {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        named(&KEYS, text).ok_or("a dialect has cr_ldp, flat_feedback and code_points")
    }
}

impl FromStr for Named<CrLdp> {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        named(&CR_LDPS, text).ok_or("cr_ldp is rfc3212 or draft-00")
    }
}

impl FromStr for Named<CodePoint> {
    type Err = <CodePoint as FromStr>::Err;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}

impl<'de, T> Deserialize<'de> for Named<T>
where
    Self: FromStr<Err: fmt::Display>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_text(deserializer)
    }
}

/// The code points of a dialect that are moved.
struct Moved(Dialect);

impl Serialize for Moved {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_moved = |&&point: &&_| self.0.code_point(point) != Dialect::new().code_point(point);
        let mut moved = CodePoint::ALL.iter().filter(is_moved);
        let mut map = serializer.serialize_map(Some(moved.clone().count()))?;
        moved
            .try_for_each(|&point| map.serialize_entry(point.name(), &self.0.code_point(point)))?;
        map.end()
    }
}

impl Serialize for Dialect {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [(_, cr_ldp), (_, flat_feedback), (_, code_points)] = KEYS;
        let version = CR_LDPS.iter().find(|(it, _)| *it == self.cr_ldp()).map_or("", |it| it.1);
        let mut map = serializer.serialize_map(Some(KEYS.len()))?;
        map.serialize_entry(cr_ldp, version)?;
        map.serialize_entry(flat_feedback, &self.flat_feedback())?;
        map.serialize_entry(code_points, &Moved(*self))?;
        map.end()
    }
}

struct MovedVisitor;

impl<'de> Visitor<'de> for MovedVisitor {
    type Value = Moved;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map from the names of code points to numbers")
    }

    /// They move all at once, so that two can swap.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Moved, A::Error> {
        let (mut moves, mut count) = ([(CodePoint::QueryTlv, 0); CodePoint::ALL.len()], 0);
        while let Some((Named(point), value)) = map.next_entry::<Named<CodePoint>, u32>()? {
            let is_new = moves.iter().take(count).all(|(earlier, _)| *earlier != point);
            let slot = moves.get_mut(count).filter(|_| is_new);
            *slot.ok_or_else(|| Error::duplicate_field(point.name()))? = (point, value);
            count += 1;
        }
        let moved = Dialect::new().with_code_points(moves.get(..count).unwrap_or_default());
        moved.map(Moved).map_err(Error::custom)
    }
}

impl<'de> Deserialize<'de> for Moved {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(MovedVisitor)
    }
}

struct DialectVisitor;

impl<'de> Visitor<'de> for DialectVisitor {
    type Value = Dialect;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map with any of cr_ldp, flat_feedback and code_points")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Dialect, A::Error> {
        let (mut moved, mut cr_ldp, mut flat_feedback) = (Dialect::new(), CrLdp::default(), false);
        while let Some(Named(key)) = map.next_key()? {
            match key {
                Key::CrLdp => Named(cr_ldp) = map.next_value()?,
                Key::FlatFeedback => flat_feedback = map.next_value()?,
                Key::CodePoints => Moved(moved) = map.next_value()?,
            }
        }
        Ok(moved.with_cr_ldp(cr_ldp).with_flat_feedback(flat_feedback))
    }
}

impl<'de> Deserialize<'de> for Dialect {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(DialectVisitor)
    }
}
