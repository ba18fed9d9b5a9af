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
    decoded: bool,
    /// Whether it is just what this crate decodes, which spares the usual stack every search.
    is_plain: bool,
    only: &'s [T],
    with: &'s [T],
    without: &'s [T],
}

impl<'s, T> Support<'s, T> {
    /// Every type that this crate decodes, which grows from release to release.
    pub const fn decoded() -> Self {
        Self { decoded: true, is_plain: true, only: &[], with: &[], without: &[] }
    }

    /// Just `types`.
    pub const fn only(types: &'s [T]) -> Self {
        Self { decoded: false, is_plain: false, only: types, with: &[], without: &[] }
    }

    /// Also `types`, such as a vendor's own. A second call replaces the first.
    #[must_use]
    pub const fn with(self, types: &'s [T]) -> Self {
        Self { with: types, ..self }.settled()
    }

    /// Not `types`, whatever else says so. A second call replaces the first.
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
        let listed = |types: &[T]| types.iter().any(&is_it);
        ((self.decoded && decoded) || listed(self.only) || listed(self.with))
            && !listed(self.without)
    }

    /// Whether it is just what this crate decodes.
    #[inline]
    pub(crate) const fn is_plain(&self) -> bool {
        self.is_plain
    }

    const fn settled(self) -> Self {
        Self { is_plain: self.decoded && self.with.is_empty() && self.without.is_empty(), ..self }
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
