//! Each TLV against bytes laid out from its specification.
