//! Code that several types have alike.

/// Repeats plain Rust items for each of some types, which the items call `This`.
///
/// ```text
/// for_each_type!(This<'a> in [Null<'a>, PolicyData<'a>] {
///     impl Encode for This<'_> { ... }
/// });
/// ```
macro_rules! for_each_type {
    (This $(<$($parameter:tt),+>)? in [] $items:tt) => {};
    (This $(<$($parameter:tt),+>)? in [$type:ty $(, $others:ty)* $(,)?] { $($item:item)* }) => {
        const _: () = {
            #[allow(dead_code, reason = "a feature may leave out all the items")]
            type This $(<$($parameter),+>)? = $type;
            $($item)*
        };
        $crate::wire::for_each_type!(This $(<$($parameter),+>)? in [$($others),*] { $($item)* });
    };
}
pub(crate) use for_each_type;

/// Makes an element of a struct whose value is one field: `one_field!(HopCount.count: u8)`.
macro_rules! one_field {
    ($name:ident.$field:ident: $type:ty) => {
        impl $name {
            #[doc = concat!("One that holds `", stringify!($field), "`.")]
            #[inline]
            pub const fn new($field: $type) -> Self {
                Self { $field }
            }
        }

        impl From<$type> for $name {
            #[inline]
            fn from($field: $type) -> Self {
                Self { $field }
            }
        }

        impl<'a> $crate::wire::Decode<'a> for $name {
            #[inline]
            fn decode(value: &'a [u8]) -> Result<Self, $crate::wire::ValueError> {
                $crate::wire::whole(value).map(Self::new)
            }
        }

        impl $crate::wire::Encode for $name {
            #[inline]
            fn write(
                &self,
                out: &mut $crate::wire::Writer<'_>,
            ) -> Result<(), $crate::wire::BuildError> {
                out.put(self.$field)
            }
        }

        impl $crate::wire::Describe for $name {
            fn describe(&self, out: &mut impl $crate::wire::Fields) {
                out.bare(stringify!($field), self.$field);
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> $crate::wire::Generate<'a> for $name {
            fn generate(g: &mut $crate::wire::Generator<'a, '_>) -> Self {
                Self::new(g.any())
            }
        }

        $crate::wire::described!($name);
    };
}
pub(crate) use one_field;
