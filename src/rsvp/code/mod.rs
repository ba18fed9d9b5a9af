//! The code points. The constants of a type or a class come from its table.

pub(crate) mod error_code;
pub(crate) mod message_type;
pub(crate) mod object_type;
