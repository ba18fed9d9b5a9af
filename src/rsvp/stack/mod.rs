//! What a stack calls.

#[cfg(feature = "arbitrary")]
pub(crate) mod arbitrary;
pub(crate) mod builder;
pub(crate) mod check;
pub(crate) mod dissect;
#[cfg(feature = "alloc")]
pub(crate) mod editor;
pub(crate) mod fixed_filter;
#[cfg(feature = "alloc")]
pub(crate) mod owned;
pub(crate) mod receive;
pub(crate) mod relay;
pub(crate) mod reply;
pub(crate) mod violation;
