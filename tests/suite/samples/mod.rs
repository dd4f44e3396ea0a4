//! `lgrc samples`.

mod cases;
mod omissions;
