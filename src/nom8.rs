//! nom.
