//! An element names its fields once, and `Display` and `Serialize` both follow from that.

#[cfg(feature = "serde")]
mod serialize;
mod text;

use core::fmt;

#[cfg(feature = "serde")]
pub(crate) use serialize::serialize;
pub(crate) use text::display;

/// Something that can be printed and, with `serde`, serialized.
#[cfg(feature = "serde")]
pub(crate) trait Shown: fmt::Display + serde::Serialize {}
#[cfg(feature = "serde")]
impl<T: fmt::Display + serde::Serialize> Shown for T {}

/// Something that can be printed and, with `serde`, serialized.
#[cfg(not(feature = "serde"))]
pub(crate) trait Shown: fmt::Display {}
#[cfg(not(feature = "serde"))]
impl<T: fmt::Display> Shown for T {}

/// An element that can list its fields.
pub(crate) trait Describe {
    /// Names each field. The names are JSON keys, so they never change.
    fn describe(&self, out: &mut impl Fields);
}

/// Takes an element's fields, to print or to serialize them.
pub(crate) trait Fields: Sized {
    /// A value. Printed as `name value`.
    fn field(&mut self, name: &'static str, value: impl Shown) -> &mut Self;

    /// A value that needs no introduction. Printed without its name.
    #[inline(always)]
    fn bare(&mut self, name: &'static str, value: impl Shown) -> &mut Self {
        self.field(name, value)
    }

    /// A value that is serialized and not printed, since the text says it another way.
    #[inline(always)]
    fn data(&mut self, name: &'static str, value: impl Shown) -> &mut Self {
        self.field(name, value)
    }

    /// Text that is printed and not serialized, since the data says it another way.
    fn remark(&mut self, _text: impl fmt::Display) -> &mut Self {
        self
    }

    /// A flag. Its name is printed if it is set.
    #[inline(always)]
    fn flag(&mut self, name: &'static str, set: bool) -> &mut Self {
        self.field(name, set)
    }

    /// A number with a unit, such as `"s"`.
    #[inline(always)]
    fn measure(&mut self, name: &'static str, value: impl Shown, _unit: &'static str) -> &mut Self {
        self.field(name, value)
    }

    /// A value whose key is left out when it is absent.
    #[inline(always)]
    fn optional(&mut self, name: &'static str, value: Option<impl Shown>) -> &mut Self {
        match value {
            Some(value) => self.field(name, value),
            None => self,
        }
    }

    /// Nested elements. `{:#}` prints each on a line of its own.
    #[inline(always)]
    fn children<I>(&mut self, name: &'static str, items: I) -> &mut Self
    where
        I: Iterator<Item: Shown> + Clone,
    {
        self.field(name, Sequence(items))
    }

    /// Text that is printed before a colon and the other fields, and not serialized.
    fn heading(&mut self, _text: impl fmt::Display) -> &mut Self {
        self
    }

    /// Another element's fields: an object when serialized, printed in line.
    #[inline(always)]
    fn nested(&mut self, name: &'static str, value: &impl Describe) -> &mut Self {
        self.field(name, Described(value))
    }
}

impl<T: Describe> Describe for &T {
    fn describe(&self, out: &mut impl Fields) {
        T::describe(self, out);
    }
}

/// Gives `Display` and `Serialize` to types that are [`Describe`].
///
/// A generic type is written `[A: Bound] Name<A>`, in a call of its own.
macro_rules! described {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> core::fmt::Display for $type {
            // Leaves the code to the programs that print, which shortens every other's build.
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::wire::display(self, f)
            }
        }

        #[cfg(feature = "serde")]
        impl<$($generics)*> serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::wire::serialize(self, serializer)
            }
        }
    };
    ($($type:ty),+ $(,)?) => {
        $($crate::wire::described!([] $type);)+
    };
}
pub(crate) use described;

/// Serializes types as the string that they print.
macro_rules! serialized_as_text {
    ($($type:ty),+ $(,)?) => {$(
        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
    )+};
}
pub(crate) use serialized_as_text;

/// Makes anything that is [`Describe`] a field's value.
pub(crate) struct Described<T>(pub(crate) T);

described!([T: Describe] Described<T>);

impl<T: Describe> Describe for Described<T> {
    fn describe(&self, out: &mut impl Fields) {
        self.0.describe(out);
    }
}

/// An iterator's items as one value: `[a; b]`, or an array.
pub(crate) struct Sequence<I>(pub(crate) I);

impl<I: Iterator<Item: fmt::Display> + Clone> fmt::Display for Sequence<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        for (index, item) in self.0.clone().enumerate() {
            write!(f, "{}{item}", if index == 0 { "" } else { "; " })?;
        }
        f.write_str("]")
    }
}

/// Anything that prints, serialized as that string.
pub(crate) struct Text<T>(pub(crate) T);

impl<T: fmt::Display> fmt::Display for Text<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
