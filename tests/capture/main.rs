//! Captures and hex text in every form, whole and damaged, read through the library.

#![cfg(feature = "capture")]

mod build;
mod compressed;
mod damage;
mod files;
mod hex;
mod hostile;
mod ip;
mod layers;
mod links;
mod logs;
mod notes;
mod pasted;
mod seen;
mod shared;
mod tcp;
mod tshark;
mod writer;
