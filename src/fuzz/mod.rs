//! Inputs that reach into your stack, each with what a conforming receiver does with it.
//!
//! Needs the feature `arbitrary`.
//!
//! ```
//! use mpls_wire::fuzz::{Outcome, Steering};
//! use mpls_wire::ldp::{Receiver, Rule, StatusCode};
//!
//! let steering = Steering::new(Receiver::new()).with_specs(&["5036"]);
//! assert_eq!(steering.valid()?.sample(b"any bytes").outcome(), Outcome::Process);
//!
//! let sample = steering.breaking(&[Rule::LABEL_20_BITS])?.sample(b"any bytes");
//! assert_eq!(sample.outcome(), Outcome::Answer(StatusCode::MALFORMED_TLV_VALUE));
//! # Ok::<(), mpls_wire::fuzz::Error>(())
//! ```
//!
//! A [`Steering`] says what your stack supports, and makes a [`Generator`]. That turns a fuzzer's
//! bytes or a seed into a [`Sample`], [mutates](Generator::mutate) an input, and with the feature
//! `proptest` is a strategy. The `Receiver` that you give, LDP's or RSVP's, chooses the protocol.
//!
//! The plain values, an [`Owned`](crate::Owned) element and the owned messages are `Arbitrary` too.

mod broken;
mod draft;
mod generator;
mod ldp;
mod mutate;
mod rsvp;
mod sample;
mod steering;
#[cfg(feature = "proptest")]
mod strategy;
mod target;
mod usual_ldp;
mod valid;
mod values;

pub use generator::Generator;
pub use sample::{Outcome, Sample};
pub use steering::{Error, Steering};
pub use target::Target;
