//! One input, and what a conforming receiver does with it.

use alloc::vec::Vec;
use core::fmt;

use super::target::Target;
use crate::wire::Octets;

/// What a receiver does with an input. These three are all there will be.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Outcome<A> {
    /// It acts on it.
    Process,
    /// It drops it, and sends nothing.
    Ignore,
    /// It refuses it, or one fixed-filter flow of it, and sends this [status](crate::ldp::StatusCode)
    /// or [error](crate::rsvp::ErrorValue).
    Answer(A),
}

/// An LDP PDU or an RSVP message from a [`Generator`](super::Generator).
///
/// `{:?}` prints its rule, its outcome, its hex and its tree.
#[derive(Clone)]
pub struct Sample<R: Target> {
    pub(super) receiver: R,
    pub(super) bytes: Vec<u8>,
    pub(super) rule: Option<R::Rule>,
}

impl<R: Target> Sample<R> {
    /// The PDU or the message.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The one rule that it breaks, unless it is valid.
    pub const fn rule(&self) -> Option<R::Rule> {
        self.rule
    }

    /// What the receiver that it was made for does with it.
    pub fn outcome(&self) -> Outcome<R::Answer> {
        self.receiver.receive(&self.bytes).0
    }
}

impl<R: Target> fmt::Debug for Sample<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.rule {
            Some(rule) => write!(f, "breaks {rule}")?,
            None => f.write_str("valid")?,
        }
        writeln!(f, "; expected: {:?}\n{}", self.outcome(), Octets(&self.bytes))?;
        self.receiver.print(&self.bytes, f)
    }
}
