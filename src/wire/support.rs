//! Which types a stack supports.

/// The types of one namespace that your stack supports. To the receive rules, the rest are unknown.
///
/// ```
/// use mpls_wire::{Support, ldp::TlvType};
///
/// const PLAIN: Support<TlvType> = Support::only(&[TlvType::FEC, TlvType::GENERIC_LABEL]);
/// const VENDOR: Support<TlvType> = Support::decoded().with(&[TlvType(0x3E01)]);
/// const NO_FEEDBACK: Support<TlvType> = Support::decoded().without(&[TlvType::LINK_FEEDBACK]);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Support<'s, T> {
    /// Whether it is just what this crate decodes, which spares the usual stack every search.
    is_plain: bool,
    base: Base<'s, T>,
    with: &'s [T],
    without: &'s [T],
}

/// What a [`Support`] starts from.
#[derive(Debug, PartialEq, Eq, Hash)]
enum Base<'s, T> {
    Decoded,
    Only(&'s [T]),
    Like(&'s Support<'s, T>),
}

impl<T> Clone for Base<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Base<'_, T> {}

impl<'s, T> Support<'s, T> {
    /// Every type that this crate decodes, which grows from release to release.
    pub const fn decoded() -> Self {
        Self { base: Base::Decoded, is_plain: true, with: &[], without: &[] }
    }

    /// Just `types`.
    pub const fn only(types: &'s [T]) -> Self {
        Self { base: Base::Only(types), is_plain: false, with: &[], without: &[] }
    }

    /// What `other` supports, to add to or take from once more.
    ///
    /// ```
    /// use mpls_wire::{Support, ldp::TlvType};
    ///
    /// const NO_FEEDBACK: Support<TlvType> = Support::decoded().without(&[TlvType::LINK_FEEDBACK]);
    /// const NOR_MTU: Support<TlvType> = Support::like(&NO_FEEDBACK).without(&[TlvType::MTU]);
    /// ```
    pub const fn like(other: &'s Self) -> Self {
        Self { base: Base::Like(other), is_plain: false, with: &[], without: &[] }
    }

    /// Also `types`, such as a vendor's own. A second call replaces the first; to keep both, use
    /// [`like`](Self::like).
    #[must_use]
    pub const fn with(self, types: &'s [T]) -> Self {
        Self { with: types, ..self }.settled()
    }

    /// Not `types`, whatever else says so. A second call replaces the first; to keep both, use
    /// [`like`](Self::like).
    #[must_use]
    pub const fn without(self, types: &'s [T]) -> Self {
        Self { without: types, ..self }.settled()
    }

    /// Whether it includes the type that `is_it` picks out, which this crate has `decoded` or not.
    #[inline]
    pub(crate) fn includes(&self, decoded: bool, is_it: impl Fn(&T) -> bool) -> bool {
        if self.is_plain { decoded } else { self.lists(decoded, is_it) }
    }

    #[inline(never)]
    fn lists(&self, decoded: bool, is_it: impl Fn(&T) -> bool) -> bool {
        let (listed, mut support) = (|types: &[T]| types.iter().any(&is_it), self);
        while !listed(support.without) {
            match support.base {
                _ if listed(support.with) => return true,
                Base::Decoded => return decoded,
                Base::Only(types) => return listed(types),
                Base::Like(other) => support = other,
            }
        }
        false
    }

    /// Whether it is just what this crate decodes.
    #[inline]
    pub(crate) const fn is_plain(&self) -> bool {
        self.is_plain
    }

    const fn settled(self) -> Self {
        Self {
            is_plain: matches!(self.base, Base::Decoded)
                && self.with.is_empty()
                && self.without.is_empty(),
            ..self
        }
    }
}

impl<T: PartialEq> Support<'_, T> {
    /// Whether it includes `code`, which this crate decodes.
    #[inline]
    pub(crate) fn has(&self, code: T) -> bool {
        self.includes(true, move |listed| *listed == code)
    }
}

impl<T> Default for Support<'_, T> {
    fn default() -> Self {
        Self::decoded()
    }
}
