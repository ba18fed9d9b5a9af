//! The tests that need the crate's inside. `src/lib.rs` includes them, so they run with `--lib`.

mod gmpls;
mod json_keys;
mod layers;
mod ldp;
mod manual;
mod rsvp;
mod support;
