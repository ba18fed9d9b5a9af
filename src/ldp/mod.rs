//! LDP.
