//! One table a namespace: its enum, its code points, its dispatch and the list that tests walk.

use super::describe::{Describe, Fields, Shown, described};
use super::error::BuildError;
use super::octets::Octets;
use super::parse::{Parse, Parsed};
use super::writer::{Encode, Writer};

/// An element of a type that this crate does not decode, kept as it came.
///
/// An element that is unknown today may be typed in a later release.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Unknown<'a, C> {
    /// Its type.
    pub code: C,
    /// The bytes after its type and length.
    pub value: &'a [u8],
}

impl<'a, C> Unknown<'a, C> {
    /// An element of type `code` that holds `value`.
    pub const fn new(code: C, value: &'a [u8]) -> Self {
        Self { code, value }
    }
}

impl<C: Copy> Unknown<'_, C> {
    #[inline]
    pub(crate) const fn code(&self) -> C {
        self.code
    }
}

impl<C> Encode for Unknown<'_, C> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Octets(self.value))
    }
}

impl<C> Describe for Unknown<'_, C> {
    fn describe(&self, out: &mut impl Fields) {
        describe_raw(out, self.value);
    }
}

described!([C] Unknown<'_, C>);

/// Describes the value of an element that is unknown or malformed.
pub(crate) fn describe_raw(out: &mut impl Fields, value: &[u8]) {
    if value.is_empty() {
        out.data("raw", "")
    } else {
        out.field("raw", Octets(value))
    };
}

/// A row of a table, for the tests and the docs that are checked against it.
#[cfg(test)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Row<C> {
    pub(crate) code: C,
    pub(crate) name: &'static str,
    pub(crate) specification: &'static str,
}

/// Describes an item of a nested namespace as `{type, name, ...}`; its fields come next.
pub(crate) fn describe_kind<C: Shown>(out: &mut impl Fields, code: C, name: Option<&'static str>) {
    match name {
        Some(name) => out.heading(name),
        None => out.heading(format_args!("type {code}")),
    };
    out.data("type", code).data("name", name.unwrap_or("Unknown"));
}

/// Declares a table's constants on `$code`, and the private enum of its rows.
///
/// A row that only adds forms to the type of another is `#[doc(hidden)]`, so users meet one constant.
/// A row with several numbers needs a `const fn from_parts` on `$code`.
macro_rules! kinds {
    ($kind:ident for $code:ident {
        $($(#[$constant_meta:meta])* $variant:ident = $constant:ident($($value:literal),+), $text:literal, $spec:literal;)+
    }) => {
        impl $code {$(
            #[doc = concat!($text, " (", $spec, "): `", stringify!($($value),+), "`.")]
            $(#[$constant_meta])*
            pub const $constant: Self = $crate::wire::kinds!(@code $($value),+);
        )+}

        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(clippy::enum_variant_names)]
        pub(crate) enum $kind {
            $($variant,)+
        }

        #[allow(dead_code, reason = "no namespace needs all of these")]
        impl $kind {
            pub(crate) const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// The first row with this code.
            #[inline(always)]
            pub(crate) fn of(code: $code) -> Option<Self> {
                #[allow(unreachable_patterns, reason = "a dialect chooses between rows of one code")]
                match code {
                    $($code::$constant => Some(Self::$variant),)+
                    _ => None,
                }
            }

            #[inline(always)]
            pub(crate) const fn code(self) -> $code {
                match self {
                    $(Self::$variant => $code::$constant,)+
                }
            }

            pub(crate) const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }

            #[cfg(any(test, feature = "arbitrary"))]
            pub(crate) const fn specification(self) -> &'static str {
                match self {
                    $(Self::$variant => $spec,)+
                }
            }

            #[cfg(test)]
            pub(crate) const fn row(self) -> $crate::wire::Row<$code> {
                let specification = self.specification();
                $crate::wire::Row { code: self.code(), name: self.name(), specification }
            }
        }
    };
    (@code $value:literal) => { Self($value) };
    (@code $($value:literal),+) => { Self::from_parts($($value),+) };
}
pub(crate) use kinds;

/// Gives an enum `From` for what each of its variants holds.
macro_rules! variants_from {
    ($name:ty { $($variant:ident($type:ty)),+ }) => {$(
        #[allow(clippy::extra_unused_lifetimes)]
        impl<'a> From<$type> for $name {
            #[inline]
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        }
    )+};
}
pub(crate) use variants_from;

/// Reads an element of the enum `E`, given the type of its row.
pub(crate) trait ParseRow<'a, E> {
    type Output;

    fn row<T: Parse<'a> + Into<E>>(self) -> Self::Output;
}

/// Reads one from the front of these bytes.
impl<'a, E> ParseRow<'a, E> for &'a [u8] {
    type Output = Parsed<'a, E>;

    #[inline]
    fn row<T: Parse<'a> + Into<E>>(self) -> Parsed<'a, E> {
        T::parse(self).map(|(rest, element)| (rest, element.into()))
    }
}

/// Declares a namespace of elements from its table.
///
/// It yields the enum, with `From` for each row's type; a constant on the code type for each row;
/// and a private enum of the rows themselves, their *kinds*. `read by decode` is for elements that
/// a length delimits, and `read by parse` for those that find their own end. The variants after
/// `else` belong to no row, and tell their type by a method `code`.
///
/// The enum gets `write_value` and `describe_value`, which leave out the header: the namespace's
/// own code adds that.
macro_rules! elements {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident<'a>, codes $code:ident, kinds $kind:ident, read by $read:ident {
            $($(#[$constant_meta:meta])* $variant:ident($type:ty) = $constant:ident($($value:literal),+), $text:literal, $spec:literal;)+
        } $(else {
            $($(#[$other_meta:meta])* $other:ident($other_type:ty);)+
        })?
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        $vis enum $name<'a> {
            $(
                #[doc = concat!($text, " (", $spec, ").")]
                $variant($type),
            )+
            $($($(#[$other_meta])* $other($other_type),)+)?
        }

        $crate::wire::kinds!($kind for $code { $($(#[$constant_meta])* $variant = $constant($($value),+), $text, $spec;)+ });

        #[allow(dead_code, reason = "no namespace needs all of these")]
        impl<'a> $name<'a> {
            /// Its type.
            #[inline]
            pub const fn code(&self) -> $code {
                match self {
                    $(Self::$variant(_) => $code::$constant,)+
                    $($(Self::$other(other) => other.code(),)+)?
                }
            }

            #[inline]
            pub(crate) const fn kind(&self) -> Option<$kind> {
                match self {
                    $(Self::$variant(_) => Some($kind::$variant),)+
                    $($(Self::$other(_) => None,)+)?
                }
            }

            $crate::wire::elements!(@$read $kind $($variant($type))+);

            #[inline]
            pub(crate) fn write_value(
                &self,
                out: &mut $crate::wire::Writer<'_>,
            ) -> Result<(), $crate::wire::BuildError> {
                match self {
                    $(Self::$variant(value) => out.put(value),)+
                    $($(Self::$other(value) => out.put(value),)+)?
                }
            }

            pub(crate) fn describe_value(&self, out: &mut impl $crate::wire::Fields) {
                match self {
                    $(Self::$variant(value) => $crate::wire::Describe::describe(value, out),)+
                    $($(Self::$other(value) => $crate::wire::Describe::describe(value, out),)+)?
                }
            }

            #[cfg(feature = "arbitrary")]
            pub(crate) fn generate_kind(kind: $kind, g: &mut $crate::wire::Generator<'a, '_>) -> Self {
                match kind {
                    $($kind::$variant => Self::$variant(g.any()),)+
                }
            }
        }

        $crate::wire::variants_from!($name<'a> { $($variant($type)),+ $($(, $other($other_type))+)? });
    };
    (@decode $kind:ident $($variant:ident($type:ty))+) => {
        #[inline(always)]
        pub(crate) fn decode_kind(kind: $kind, value: &'a [u8]) -> Result<Self, $crate::wire::ValueError> {
            match kind {
                $($kind::$variant => <$type as $crate::wire::Decode<'a>>::decode(value).map(Self::$variant),)+
            }
        }
    };
    (@parse $kind:ident $($variant:ident($type:ty))+) => {
        /// Calls `reader` with the type of the row `kind`.
        #[inline(always)]
        pub(crate) fn parse_kind<R: $crate::wire::ParseRow<'a, Self>>(kind: $kind, reader: R) -> R::Output {
            match kind {
                $($kind::$variant => reader.row::<$type>(),)+
            }
        }
    };
}
pub(crate) use elements;
