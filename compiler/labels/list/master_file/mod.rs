//! DNS master files (RFC 1035 section 5), of which only the delegated names are wanted.
//!
//! `statement` joins lines and splits them into words, `record` tells what those are, `parser`
//! follows origins, owners and included files, and `delegations` picks the names.

mod delegations;
mod name;
mod parser;
mod record;
mod statement;

pub use parser::MasterFile;
pub use record::is_master_file;
