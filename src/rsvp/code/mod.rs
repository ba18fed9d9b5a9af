//! The code points. The constants of a type or a class come from its table.

mod c_type_names;
pub(crate) mod error_code;
mod error_values;
pub(crate) mod message_type;
pub(crate) mod names;
pub(crate) mod object_type;
