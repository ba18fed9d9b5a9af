//! Each message against bytes laid out from its specification.
