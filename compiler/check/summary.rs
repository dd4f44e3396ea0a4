//! Keeps a fault that is repeated over a big table from filling the screen.

use crate::diagnostic::{Code, Diagnostic, Fix, MEND_FIRST, SHOWN, Severity, summary};
use crate::source::Span;

/// Describes the first few faults, and counts the rest in one last finding that carries their fix.
/// Only the faults that are shown cost a message.
pub fn sum_up<T>(
    code: Code,
    severity: Severity,
    mut faults: Vec<(Span, T)>,
    describe: impl Fn(&T) -> Diagnostic,
    fix: impl Fn(&[(Span, T)]) -> Option<Fix>,
) -> Vec<Diagnostic> {
    faults.sort_by_key(|&(span, _)| span);
    // Each of these names something lost or broken that no other finding does.
    let is_always_listed = matches!(code, Code::TestFailed | Code::UnreadableLine);
    // A summary never stands for a single fault, so a list that has one is left as it is.
    let is_short = faults.len() <= SHOWN + 1;
    let (shown, rest) = faults.split_at(if is_always_listed || is_short {
        faults.len()
    } else {
        SHOWN
    });

    let described = shown.chunks(1).map(|fault| Diagnostic {
        severity,
        fix: fix(fault),
        ..describe(&fault[0].1)
    });
    let summed = rest.first().map(|&(span, _)| {
        let fix = fix(rest);
        let help = match fix {
            Some(_) => "`lgrc check --fix` makes the safe repairs, for those not shown too",
            None => MEND_FIRST,
        };
        Diagnostic {
            fix,
            ..summary(code, severity, span, faults.len(), SHOWN).help(help)
        }
    });
    described.chain(summed).collect()
}
