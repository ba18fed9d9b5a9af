//! Where a dialect has moved the code points of one namespace.

use crate::wire::rarely;

/// The numbers that one namespace's movable code points have, in the order of their defaults.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Assignments<C, const N: usize> {
    codes: [C; N],
    /// Spares the usual dialect every search.
    pub(super) moved: bool,
}

impl<C: Copy + PartialEq, const N: usize> Assignments<C, N> {
    pub(super) const fn new(defaults: [C; N]) -> Self {
        Self { codes: defaults, moved: false }
    }

    pub(super) fn set(&mut self, defaults: &[C; N], constant: C, code: C) {
        let slots = defaults.iter().zip(&mut self.codes);
        slots.filter(|(default, _)| **default == constant).for_each(|(_, slot)| *slot = code);
        self.moved = self.codes != *defaults;
    }

    /// The search folds away when `constant` is known at compile time.
    #[inline]
    pub(super) fn on_wire(&self, defaults: &[C; N], constant: C) -> C {
        if !self.moved {
            return constant;
        }
        translate(defaults, &self.codes, constant).unwrap_or(constant)
    }

    /// Whether `constant` cannot move, and another code point has taken its number.
    #[inline]
    pub(super) fn displaces(&self, defaults: &[C; N], constant: C) -> bool {
        self.moved && !defaults.contains(&constant) && self.codes.contains(&constant)
    }

    /// The constant of what arrived as `code`; none if that is a vacated default.
    #[inline]
    pub(super) fn constant(&self, defaults: &[C; N], code: C) -> Option<C> {
        if !self.moved {
            return Some(code);
        }
        rarely();
        translate(&self.codes, defaults, code).or((!defaults.contains(&code)).then_some(code))
    }
}

#[inline]
fn translate<C: Copy + PartialEq, const N: usize>(
    from: &[C; N],
    to: &[C; N],
    code: C,
) -> Option<C> {
    to.get(from.iter().position(|&from| from == code)?).copied()
}
