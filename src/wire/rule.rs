//! What a table of rules is made of, and where a rule tells that it is broken.

use core::fmt;

use super::BitSet;

/// How much a finding weighs. The greater is the worse.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    /// Nothing is known to be wrong, as with an element that this crate does not know.
    Note,
    /// The sender broke a MUST or a message's grammar, and no receiver is told to refuse it.
    Warning,
    /// It is malformed or lost, or a specification tells its receiver to refuse it.
    Error,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

super::serialized_as_text!(Level);

/// A name that no rule has.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UnknownRule;

impl fmt::Display for UnknownRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("no rule has this name")
    }
}

impl core::error::Error for UnknownRule {}

/// Declares a protocol's `Rule` from its table.
///
/// A row has the constant, the name, the level with what reports it (a `Weight`, which each
/// protocol has), the section, and what keeps the rule.
macro_rules! rules {
    (
        $(#[$meta:meta])* pub struct Rule;
        $($constant:ident = $name:literal, $weight:expr, $spec:literal, $text:literal;)+
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct Rule(u16);

        /// Numbers the rows.
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Row {
            $($constant,)+
        }

        // Apart from the words, which a stack that only receives does not link.
        static WEIGHTS: &[Weight] = &[$($weight),+];
        static WORDS: &[[&str; 3]] = &[$([$name, $spec, $text]),+];

        impl Rule {
            $(
                #[doc = concat!("`", $name, "`: ", $text, " (", $spec, ")")]
                pub const $constant: Self = Self(Row::$constant as u16);
            )+

            /// Every rule. A later release may have more.
            pub const ALL: &'static [Self] = &[$(Self::$constant),+];

            /// Its name, which never changes.
            pub fn name(self) -> &'static str {
                self.words()[0]
            }

            /// The document and the section that it comes from, such as `RFC 5036 3.4.1`.
            pub fn spec(self) -> &'static str {
                self.words()[1]
            }

            /// What a message that keeps it is like, for people to read; the wording may change.
            pub fn text(self) -> &'static str {
                self.words()[2]
            }

            /// How much it weighs to break it.
            #[inline]
            pub fn level(self) -> $crate::wire::Level {
                self.weight().level
            }

            fn words(self) -> [&'static str; 3] {
                WORDS.get(usize::from(self.0)).copied().unwrap_or_default()
            }

            #[inline]
            fn weight(self) -> Weight {
                WEIGHTS.get(usize::from(self.0)).copied().unwrap_or(WARNING)
            }
        }

        const _: () = assert!(Rule::ALL.len() <= $crate::wire::rule::MAX_RULES);

        impl $crate::wire::rule::Numbered for Rule {
            #[inline]
            fn number(self) -> u16 {
                self.0
            }

            #[inline]
            fn from_number(number: u16) -> Self {
                Self(number)
            }
        }

        /// Prints its name.
        impl core::fmt::Display for Rule {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(self.name())
            }
        }

        impl core::fmt::Debug for Rule {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(self.name())
            }
        }

        impl core::str::FromStr for Rule {
            type Err = $crate::UnknownRule;

            fn from_str(name: &str) -> Result<Self, Self::Err> {
                Self::ALL.iter().copied().find(|rule| rule.name() == name).ok_or($crate::UnknownRule)
            }
        }

        $crate::wire::serialized_as_text!(Rule);
    };
}
pub(crate) use rules;

/// The most rules that a protocol can have.
pub(crate) const MAX_RULES: usize = 384;

/// A rule, by its place in its table.
pub(crate) trait Numbered: Copy {
    fn number(self) -> u16;

    fn from_number(number: u16) -> Self;
}

/// A rule that has a receiver refuse a message, and the details of this breach.
pub(crate) type Refusal<R, D> = (R, D);

/// Takes refusals. A receiver stops at the first, and the rule check goes on.
pub(crate) trait Refusals<R, D> {
    /// Takes what a rule has `judged`, and fails if no more rules are to be tried.
    fn take(&mut self, judged: Result<(), Refusal<R, D>>) -> Result<(), Refusal<R, D>>;
}

/// The [`Refusals`] of a receiver.
pub(crate) struct FirstOnly;

impl<R, D> Refusals<R, D> for FirstOnly {
    #[inline(always)]
    fn take(&mut self, judged: Result<(), Refusal<R, D>>) -> Result<(), Refusal<R, D>> {
        judged
    }
}

/// The rules that one element breaks, each once. It yields the first refusal first, with its
/// details, and the others in the order of their table.
#[derive(Debug, Clone)]
pub(crate) struct Broken<R, D> {
    first: Option<Refusal<R, D>>,
    others: BitSet<{ MAX_RULES / 64 }>,
}

impl<R: Numbered, D> Broken<R, D> {
    pub(crate) const NONE: Self = Self { first: None, others: BitSet::EMPTY };

    /// Notes `rule` as broken unless it `holds`.
    #[inline]
    pub(crate) fn require(&mut self, rule: R, holds: bool) {
        if !holds {
            self.insert(rule);
        }
    }

    /// Notes `rule` as broken.
    pub(crate) fn insert(&mut self, rule: R) {
        let is_first = self.first.as_ref().is_some_and(|(it, _)| it.number() == rule.number());
        if !is_first {
            self.others.insert(rule.number());
        }
    }

    /// Notes a refusal. Those of an element come before its other rules.
    pub(crate) fn refuse(&mut self, refusal: Refusal<R, D>) {
        match self.first {
            None => self.first = Some(refusal),
            Some(_) => self.insert(refusal.0),
        }
    }

    /// Takes out the next rule.
    #[inline]
    pub(crate) fn pop(&mut self) -> Option<(R, Option<D>)> {
        if let Some((rule, details)) = self.first.take() {
            return Some((rule, Some(details)));
        }
        Some((R::from_number(self.others.pop()?), None))
    }
}

impl<R: Numbered, D> Refusals<R, D> for Broken<R, D> {
    fn take(&mut self, judged: Result<(), Refusal<R, D>>) -> Result<(), Refusal<R, D>> {
        if let Err(refusal) = judged {
            self.refuse(refusal);
        }
        Ok(())
    }
}
