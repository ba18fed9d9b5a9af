//! The `mpls-wire` program, run as its users run it.

#![cfg(feature = "cli")]

mod check;
mod decode;
mod generate;
mod inputs;
mod pipes;
mod rsvp;
mod rules;
mod run;
mod sample;
mod usage;
mod vectors;
mod views;
