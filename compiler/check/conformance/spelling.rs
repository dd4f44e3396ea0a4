//! Which names and texts XML can hold.

use rustc_hash::FxHashSet;

use crate::diagnostic::{Code, Findings, quoted};
use crate::source::Span;
use crate::xml::lexical;

/// Readers share equal values, so a big table has few to check. They are told apart by address.
#[derive(Default)]
pub struct Seen(FxHashSet<usize>);

impl Seen {
    pub fn is_new<T: ?Sized>(&mut self, shared: &T) -> bool {
        self.0.insert(std::ptr::from_ref(shared).addr())
    }
}

/// A tag, a type or a disposition; `what` says which.
pub fn token(text: &str, what: &str, span: Span, findings: &mut Findings) {
    if !lexical::is_token(text) {
        let message = format_args!("{} cannot be a {what}", quoted(text));
        let help = "use one word of letters, digits and `-`, `_`, `.` or `:`";
        findings.error(Code::InvalidName, span, message, help);
    }
}

pub fn variant_type(text: &str, span: Span, findings: &mut Findings) {
    if text.starts_with('_') {
        let message = format_args!(
            "the variant type {} starts with `_`, which RFC 7940 forbids",
            quoted(text)
        );
        let help = "remove the underscore";
        findings.error(Code::InvalidName, span, message, help);
    } else {
        token(text, "variant type", span, findings);
    }
}

/// Free text. `what` names it, with its article.
pub fn text(text: &str, what: &str, span: Span, findings: &mut Findings) {
    if let Some((_, character)) = lexical::first_illegal(text) {
        let message = format_args!(
            "{what} holds U+{:04X}, which XML does not allow",
            character as u32
        );
        let help = "remove that character";
        findings.error(Code::InvalidCodePoint, span, message, help);
    }
}
