//! What the generators need to know of a protocol.

use alloc::vec::Vec;
use core::fmt;

use super::draft::Draft;
use super::sample::Outcome;
use crate::wire::{Generator as Dice, Level};

/// The receiver that inputs are made for: [`ldp::Receiver`](crate::ldp::Receiver) or
/// [`rsvp::Receiver`](crate::rsvp::Receiver). Sealed.
///
/// Generic code can name the protocol's `R::Rule` and `R::MessageType`, and `R::Answer`, which is
/// a `StatusCode` or an `ErrorValue`. Nothing else of it is for use outside this crate.
pub trait Target: Protocol {}

/// The inside of a [`Target`].
pub trait Protocol: Copy + fmt::Debug {
    /// The protocol's `Rule`.
    type Rule: Copy + Ord + fmt::Debug + fmt::Display + 'static;
    /// The protocol's `MessageType`.
    type MessageType: Copy + PartialEq + fmt::Debug;
    /// What a receiver answers with: a `StatusCode` or an `ErrorValue`.
    type Answer: Copy + PartialEq + fmt::Debug;

    /// The length of the headers before a lone message's elements.
    const HEAD_LEN: usize;
    /// Where an element has its type.
    const TYPE_OFFSET: usize;
    /// The length of the longest input, unless another is asked for.
    const MAX_LEN: usize;
    /// The specifications that all others build on.
    const BASE: &'static [&'static str];
    /// Rows of a rule's name, an input that breaks it and one that keeps it.
    const SEEDS: &'static str;

    /// Each specification that has an element.
    fn specs() -> Vec<&'static str>;

    /// The level and the section of `rule`.
    fn weigh(rule: Self::Rule) -> (Level, &'static str);

    /// The messages that it supports: each one's type, specification and share of the samples.
    fn messages(&self) -> Vec<(Self::MessageType, &'static str, usize)>;

    /// Makes up a message of this type, whose elements may not yet go together.
    fn draw(
        &self,
        message_type: Self::MessageType,
        specs: &[&str],
        dice: &mut Dice<'_, '_>,
    ) -> Option<Draft>;

    /// What no rule forbids in `draft` and yet no router sends, or a user of `specs` does not expect:
    /// for each such thing, the element that it is in, if any.
    fn oddities(&self, draft: &Draft, specs: &[&str]) -> Vec<Option<usize>>;

    /// The types of the messages that can follow one of this type in an input, or that it holds.
    fn company(&self, message_type: Self::MessageType) -> Company<Self::MessageType>;

    /// Cuts an input into its messages, as far as it can be.
    fn split(bytes: &[u8]) -> Vec<Draft>;

    /// The input that holds `drafts`, with all lengths but the elements' own made right.
    fn join(drafts: &[Draft]) -> Vec<u8>;

    /// The type of `draft`; for LDP, the constant.
    fn type_of(&self, draft: &Draft) -> Option<Self::MessageType>;

    /// Makes `draft` one that `sender` sends, if that is given.
    fn adopt(&self, _draft: &mut Draft, _sender: Option<[u8; 6]>) {}

    /// Gives a seed the code points of this receiver's dialect.
    fn translate(&self, _draft: &mut Draft) {}

    /// What tells `element` from those that it cannot stand in for.
    fn code(element: &[u8]) -> Option<u16>;

    /// Makes the length in the header of `element` right.
    fn mend(element: &mut Vec<u8>);

    /// Whether it supports `element`.
    fn supports(&self, element: &[u8]) -> bool;

    /// The specifications that `element` and its parts come from.
    fn sources(&self, element: &[u8]) -> Vec<&'static str>;

    /// The rules that an input breaks, with their offsets.
    fn violations(&self, bytes: &[u8]) -> Vec<(Self::Rule, usize)>;

    /// What it does with an input, and the offset of the fault if it refuses.
    fn receive(&self, bytes: &[u8]) -> (Outcome<Self::Answer>, usize);

    /// A receiver of its dialect that supports all that this crate decodes.
    fn unrestricted(&self) -> Self;

    /// Prints an input as a tree.
    fn print(&self, bytes: &[u8], f: &mut fmt::Formatter<'_>) -> fmt::Result;
}

/// How a message shares an input with others.
#[derive(Debug)]
pub enum Company<M> {
    /// It goes alone.
    None,
    /// It may be among any of these.
    Among(Vec<M>),
    /// It is nothing but some of these.
    Holds(Vec<M>),
}
