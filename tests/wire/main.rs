//! What both protocols share, through the public API: values, errors, writing and showing.

#![cfg(feature = "std")]

#[cfg(feature = "serde")]
mod configuring;
mod equality;
mod errors;
mod numbers;
mod prefix;
mod showing;
mod support;
mod writing;
