//! The GMPLS formats of RFC 3471, which CR-LDP and RSVP-TE both carry.

mod label;

pub use label::GeneralizedLabel;
