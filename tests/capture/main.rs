//! Captures and hex text in every form, whole and damaged, read through the library.

#![cfg(feature = "capture")]

mod build;
mod damage;
mod files;
mod hex;
mod hostile;
mod ip;
mod links;
mod seen;
mod shared;
mod tcp;
mod writer;
