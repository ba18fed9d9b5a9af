//! The shapes that several elements have, beside `single_fields!`.

/// Declares an element whose value is one field that borrows.
macro_rules! wrapper {
    (
        $(#[$meta:meta])* $name:ident { $(#[$field_meta:meta])* $field:ident: $type:ty }
        shown |$value:ident, $out:ident| $describe:expr, generated |$g:ident| $generate:expr
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct $name<'a> {
            $(#[$field_meta])*
            pub $field: $type,
        }

        impl<'a> $name<'a> {
            #[doc = concat!("One that holds `", stringify!($field), "`.")]
            pub fn new($field: impl Into<$type>) -> Self {
                Self { $field: $field.into() }
            }
        }

        impl<'a> Decode<'a> for $name<'a> {
            fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
                <$type>::decode(value).map(|$field| Self { $field })
            }
        }

        impl Encode for $name<'_> {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                out.put(self.$field)
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, $out: &mut impl Fields) {
                let $value = self.$field;
                $describe;
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name<'a> {
            fn generate($g: &mut Generator<'a, '_>) -> Self {
                Self { $field: $generate }
            }
        }

        described!($name<'_>);
    };
}
pub(crate) use wrapper;

/// Declares elements whose value is a list and nothing else.
macro_rules! lists {
    ($(
        $(#[$meta:meta])* pub struct $name:ident<'a> { $(#[$field_meta:meta])* pub $field:ident: $type:ty, }
    )+) => {$(
        $crate::ldp::tlv::shapes::wrapper! {
            $(#[$meta])* $name { $(#[$field_meta])* $field: $type }
            shown |list, out| out.children(stringify!($field), list.iter()), generated |g| g.list(1..=3)
        }
    )+};
}
pub(crate) use lists;

/// Declares elements that have another's format under a type of their own.
macro_rules! aliases {
    ($(
        $(#[$meta:meta])* pub struct $name:ident<'a> { $(#[$field_meta:meta])* pub $field:ident: $type:ty, }
    )+) => {$(
        $crate::ldp::tlv::shapes::wrapper! {
            $(#[$meta])* $name { $(#[$field_meta])* $field: $type }
            shown |inner, out| inner.describe(out), generated |g| g.any()
        }
    )+};
}
pub(crate) use aliases;

/// Declares elements whose value is any bytes.
macro_rules! byte_strings {
    ($($(#[$meta:meta])* pub struct $name:ident, $data:literal, generated $lengths:expr;)+) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct $name<'a> {
            #[doc = $data]
            pub data: &'a [u8],
        }

        impl<'a> $name<'a> {
            /// One that holds `data`.
            pub const fn new(data: &'a [u8]) -> Self {
                Self { data }
            }
        }

        impl<'a> Decode<'a> for $name<'a> {
            fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
                Ok(Self::new(value))
            }
        }

        impl Encode for $name<'_> {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                out.put(Octets(self.data))
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                out.bare("data", Octets(self.data));
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name<'a> {
            fn generate(g: &mut Generator<'a, '_>) -> Self {
                Self::new(g.slice($lengths))
            }
        }

        described!($name<'_>);
    )+};
}
pub(crate) use byte_strings;

/// Declares elements that are a type and nothing more.
macro_rules! markers {
    ($($(#[$meta:meta])* pub struct $name:ident;)+) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[non_exhaustive]
        pub struct $name;

        impl $name {
            /// The element.
            pub const fn new() -> Self {
                Self
            }
        }

        impl<'a> Parse<'a> for $name {
            fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
                Ok((input, Self))
            }
        }

        impl Decode<'_> for $name {
            fn decode(value: &[u8]) -> Result<Self, ValueError> {
                whole(value)
            }
        }

        impl Encode for $name {
            fn write(&self, _: &mut Writer<'_>) -> Result<(), BuildError> {
                Ok(())
            }
        }

        impl Describe for $name {
            fn describe(&self, _: &mut impl Fields) {}
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name {
            fn generate(_: &mut Generator<'a, '_>) -> Self {
                Self
            }
        }

        described!($name);
    )+};
}
pub(crate) use markers;

/// Shows and generates the items of a nested table, given its first row.
macro_rules! table_items {
    ($name:ident, $kind:ident::$first:ident) => {
        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                describe_kind(out, self.code(), self.kind().map($kind::name));
                self.describe_value(out);
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name<'a> {
            fn generate(g: &mut Generator<'a, '_>) -> Self {
                Self::generate_kind(g.pick($kind::ALL).unwrap_or($kind::$first), g)
            }
        }

        described!($name<'_>);
    };
}
pub(crate) use table_items;

/// Whether two of these 3-bit keys are the same.
pub(super) fn has_repeats(mut keys: impl Iterator<Item = u8>) -> bool {
    let add = |seen: u8, key: u8| Some(seen | 1 << (key & 7)).filter(|&more| more != seen);
    keys.try_fold(0, add).is_none()
}
