//! Each FEC element against bytes laid out from its specification.
