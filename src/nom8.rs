//! The framing of both protocols as [nom](https://docs.rs/nom/8) 8 parsers, to combine with your
//! own. nom appears nowhere else in this crate's API, but that both errors are its `ParseError`.
//!
//! ```
//! use nom::Parser;
//!
//! let stream = [0, 1, 0, 14, 192, 0, 2, 1, 0, 0, 2, 1, 0, 4, 0, 0, 0, 1, 0, 1];
//! let (rest, sender) = mpls_wire::nom8::ldp::pdu.map(|pdu| pdu.ldp_id()).parse(&stream)?;
//! assert_eq!(sender.to_string(), "192.0.2.1:0");
//! assert!(mpls_wire::nom8::ldp::pdu(rest).unwrap_err().is_incomplete());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

/// LDP's PDUs, messages and TLVs.
pub mod ldp {
    pub use crate::ldp::nom8::{message, pdu, tlv};
}

/// RSVP's messages and objects.
///
/// ```
/// use nom::{Parser, combinator::complete, multi::many0_count};
///
/// let objects = [0, 8, 5, 1, 0, 0, 0x75, 0x30, 0, 4, 0, 0];
/// assert_eq!(many0_count(complete(mpls_wire::nom8::rsvp::object)).parse(&objects), Ok((&[][..], 2)));
/// ```
pub mod rsvp {
    pub use crate::rsvp::nom8::{message, object};
}
