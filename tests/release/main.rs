//! What release 0.1.0 promised, beyond the types that cargo-semver-checks compares.

#![cfg(feature = "cli")]

mod compare;
mod dialects;
mod json;
mod observe;

/// The bytes of hex digits, which may have spaces between them.
fn bytes(hex: &str) -> Vec<u8> {
    let digits = hex.replace(' ', "");
    let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
    (0..digits.len()).step_by(2).map(byte).collect()
}
