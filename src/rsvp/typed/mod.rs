//! The table of objects, and reading and writing any one of them.

pub(crate) mod decode;
pub(crate) mod object;
pub(crate) mod order;
pub(crate) mod reverse_lsp;
pub(crate) mod table;
pub(crate) mod writer;
