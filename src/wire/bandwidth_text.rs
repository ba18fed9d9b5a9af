//! A [`Bandwidth`] as people write it.

use core::fmt;
use core::str::FromStr;

use super::error::BuildError;
use super::float::Bandwidth;
use super::text::{parsed, written_as};

const PREFIXES: [(f64, &str); 4] = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];

impl fmt::Display for Bandwidth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rate = f64::from(self.bytes_per_second()) * 8.0;
        let (scale, prefix) = PREFIXES
            .into_iter()
            .find(|(scale, _)| rate.is_finite() && rate.abs() >= scale * 0.999_999)
            .unwrap_or((1.0, ""));
        write!(f, "{} {prefix}bit/s", to_thousandths(rate / scale))
    }
}

/// Rounds away the noise of a single's precision. `core` has no `round`.
fn to_thousandths(value: f64) -> f64 {
    if !(1.0 - 1e-3..1e9).contains(&value.abs()) {
        return value;
    }
    let halfway = value * 1000.0 + 0.5_f64.copysign(value);
    (halfway - halfway % 1.0) / 1000.0
}

/// Reads `10 Gbit/s`, `2.5Mbps`, `64 kb/s`, `0` or `inf`. Any other number needs its unit, since
/// people count bits and the wire counts bytes.
impl FromStr for Bandwidth {
    type Err = BuildError;

    fn from_str(text: &str) -> Result<Self, BuildError> {
        let form = "a bandwidth is 0 or more with a unit of bits, such as 10 Gbit/s, or inf";
        written_as(bits_per_second(text.trim()).and_then(|rate| from_bytes(rate / 8.0)), form)
    }
}

fn bits_per_second(text: &str) -> Option<f64> {
    let Some(scaled) = ["bit/s", "bps", "b/s"].iter().find_map(|unit| text.strip_suffix(unit))
    else {
        return matches!(text, "0" | "inf").then(|| parsed(text))?;
    };
    let (number, scale) = PREFIXES
        .iter()
        .chain(&[(1e3, "K")])
        .find_map(|&(scale, prefix)| Some((scaled.strip_suffix(prefix)?, scale)))
        .unwrap_or((scaled, 1.0));
    match number.trim_end() {
        "inf" => Some(f64::INFINITY),
        number => Some(parsed::<f64>(number)? * scale).filter(|rate| rate.is_finite()),
    }
}

/// Refuses what is negative or NaN, or would become infinite in a single.
#[expect(clippy::cast_possible_truncation, reason = "a single is what the wire has")]
fn from_bytes(rate: f64) -> Option<Bandwidth> {
    let single = rate as f32 + 0.0;
    (rate >= 0.0 && single.is_finite() == rate.is_finite())
        .then_some(Bandwidth::from_bytes_per_second(single))
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Bandwidth {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(NumberOrText),
            false => deserializer.deserialize_f32(NumberOrText),
        }
    }
}

#[cfg(feature = "serde")]
struct NumberOrText;

#[cfg(feature = "serde")]
impl serde::de::Visitor<'_> for NumberOrText {
    type Value = Bandwidth;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("0 or more bytes a second, or text such as \"10 Gbit/s\"")
    }

    fn visit_f64<E: serde::de::Error>(self, rate: f64) -> Result<Bandwidth, E> {
        from_bytes(rate).ok_or_else(|| E::invalid_value(serde::de::Unexpected::Float(rate), &self))
    }

    fn visit_u64<E: serde::de::Error>(self, rate: u64) -> Result<Bandwidth, E> {
        self.visit_f64(rate as f64)
    }

    fn visit_i64<E: serde::de::Error>(self, rate: i64) -> Result<Bandwidth, E> {
        self.visit_f64(rate as f64)
    }

    fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<Bandwidth, E> {
        text.parse().map_err(|error| E::custom(format_args!("{text:?}: {error}")))
    }
}
