//! A FEC element's type.

use core::fmt;

use crate::wire::newtype;

newtype! {
    /// The type of a FEC element.
    pub struct FecType(u8)
}

impl fmt::Display for FecType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
