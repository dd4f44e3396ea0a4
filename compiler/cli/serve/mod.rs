//! The HTTP service. It keeps no names, and a request only ever picks among rulesets in memory.

mod catalog;
mod connections;
mod folder;
mod lanes;
mod question;
mod reply;
mod request;

pub use connections::run;
