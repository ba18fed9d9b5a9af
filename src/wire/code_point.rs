//! Newtypes over the integers of the wire: identifiers, code points and flags.

/// Makes a newtype over a field a field itself.
macro_rules! wire_field {
    ($name:ident($inner:ty)) => {
        $crate::wire::wire_field!($name($inner), |inner| $name(inner), |this: &$name| this.0);
    };
    ($name:ident($inner:ty), $wrap:expr, $unwrap:expr) => {
        impl<'a> $crate::wire::Parse<'a> for $name {
            const SIZE: Option<usize> = <$inner as $crate::wire::Parse<'a>>::SIZE;

            #[inline(always)]
            fn parse(input: &'a [u8]) -> $crate::wire::Parsed<'a, Self> {
                let (rest, inner) = $crate::wire::next::<$inner>(input)?;
                Ok((rest, ($wrap)(inner)))
            }
        }

        impl $crate::wire::Encode for $name {
            #[inline(always)]
            fn write(
                &self,
                out: &mut $crate::wire::Writer<'_>,
            ) -> Result<(), $crate::wire::BuildError> {
                out.put(($unwrap)(self))
            }
        }
    };
}
pub(crate) use wire_field;

/// What [`numbers!`] and [`code_points!`] share: all but `Display` and the generator.
macro_rules! newtype {
    ($(#[$meta:meta])* $vis:vis struct $name:ident($inner:ty)) => {
        $crate::wire::newtype!($(#[$meta])* #[derive(PartialOrd, Ord)] $vis struct $name($inner), unordered);
    };
    ($(#[$meta:meta])* $vis:vis struct $name:ident($inner:ty), unordered) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        $vis struct $name(pub $inner);

        $crate::wire::wire_field!($name($inner));

        impl From<$inner> for $name {
            #[inline]
            fn from(number: $inner) -> Self {
                Self(number)
            }
        }

        impl From<$name> for $inner {
            #[inline]
            fn from(value: $name) -> Self {
                value.0
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $name {
            #[inline]
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.serialize(serializer)
            }
        }
    };
}
pub(crate) use newtype;

/// Declares identifiers: newtypes that may hold any number, and print as it.
macro_rules! numbers {
    ($($(#[$meta:meta])* $vis:vis struct $name:ident($inner:ty);)+) => {$(
        $crate::wire::newtype!($(#[$meta])* #[derive(Default)] $vis struct $name($inner));

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.0.fmt(f)
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> $crate::wire::Generate<'a> for $name {
            fn generate(g: &mut $crate::wire::Generator<'a, '_>) -> Self {
                Self(g.any())
            }
        }
    )+};
}
pub(crate) use numbers;

/// Declares code points: newtypes with a table of named constants.
///
/// One prints as its name if it has one, serializes as its number, and is generated from the table.
macro_rules! code_points {
    ($(
        $(#[$meta:meta])* $vis:vis struct $name:ident($inner:ty) {
            $($(#[$row_meta:meta])* $constant:ident = $value:literal, $text:literal;)+
        }
    )+) => {$(
        $crate::wire::newtype!($(#[$meta])* $vis struct $name($inner));

        impl $name {
            $(
                #[doc = concat!($text, ": `", stringify!($value), "`.")]
                $(#[$row_meta])*
                pub const $constant: Self = Self($value);
            )+

            #[cfg(test)]
            #[allow(dead_code, reason = "only some tables are walked")]
            pub(crate) const NAMED: &'static [Self] = &[$(Self::$constant),+];

            /// Its name, if this crate knows one.
            pub const fn name(self) -> Option<&'static str> {
                match self {
                    $(Self::$constant => Some($text),)+
                    #[allow(unreachable_patterns)]
                    _ => None,
                }
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                match self.name() {
                    Some(name) => f.pad(name),
                    None => self.0.fmt(f),
                }
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> $crate::wire::Generate<'a> for $name {
            fn generate(g: &mut $crate::wire::Generator<'a, '_>) -> Self {
                g.one_of([$(Self::$constant),+])
            }
        }
    )+};
}
pub(crate) use code_points;

/// Declares flags that keep unknown bits. Each row's text is its JSON key, with a boolean value.
macro_rules! flags {
    ($(
        $(#[$meta:meta])* $vis:vis struct $name:ident($inner:ty) $(or $none:literal)? {
            $($(#[doc = $doc:literal])+ $constant:ident = $value:literal, $key:literal;)+
        }
    )+) => {$(
        bitflags::bitflags! {
            $(#[$meta])*
            #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
            $vis struct $name: $inner {
                $($(#[doc = $doc])+ const $constant = $value;)+
                const _ = !0;
            }
        }

        $crate::wire::wire_field!($name($inner), $name::from_bits_retain, $name::bits);
        $crate::wire::described!($name);

        impl $crate::wire::Describe for $name {
            fn describe(&self, out: &mut impl $crate::wire::Fields) {
                $(out.flag($key, self.contains(Self::$constant));)+
                $(if self.is_empty() {
                    out.remark($none);
                })?
                let unnamed = self.bits() & !(0 $(| $value)+);
                if unnamed != 0 {
                    out.remark(format_args!("other flags {unnamed:#x}")).data("other_flags", unnamed);
                }
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> $crate::wire::Generate<'a> for $name {
            fn generate(g: &mut $crate::wire::Generator<'a, '_>) -> Self {
                Self::from_bits_retain(g.any::<$inner>() & (0 $(| $value)+))
            }
        }
    )+};
}
pub(crate) use flags;
