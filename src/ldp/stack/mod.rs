//! What a stack calls.

pub(crate) mod answer;
#[cfg(feature = "arbitrary")]
pub(crate) mod arbitrary;
pub(crate) mod builder;
#[cfg(feature = "tokio")]
pub(crate) mod codec;
pub(crate) mod dissect;
#[cfg(feature = "alloc")]
pub(crate) mod owned;
pub(crate) mod receive;
pub(crate) mod relay;
