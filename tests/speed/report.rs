//! The figures, as a Markdown table that is printed row by row.

use std::process::ExitCode;

use crate::measure::Cost;

pub struct Report {
    misses: usize,
}

impl Report {
    pub fn begin() -> Self {
        println!("| Work | lgrc | Baseline | Ratio | Target | Met |\n|---|---|---|---|---|---|");
        Self { misses: 0 }
    }

    /// Our time, as a multiple of the baseline's.
    pub fn at_most(&mut self, work: &str, ours: f64, baseline: (&str, f64), target: f64) {
        let ratio = ours / baseline.1;
        let target = Some((format!("at most {target}"), ratio <= target));
        self.times(work, ours, baseline, &format!("{ratio:.3}"), target);
    }

    /// The same, where there is no target.
    pub fn beside(&mut self, work: &str, ours: f64, baseline: (&str, f64)) {
        let ratio = format!("{:.3}", ours / baseline.1);
        self.times(work, ours, baseline, &ratio, None);
    }

    /// Our rate, as a multiple of the baseline's.
    pub fn faster(&mut self, work: &str, ours: f64, baseline: (&str, f64), target: Option<f64>) {
        let ratio = baseline.1 / ours;
        let target = target.map(|target| (format!("at least {target}"), ratio >= target));
        self.times(
            work,
            ours,
            baseline,
            &format!("{ratio:.0} times as fast"),
            target,
        );
    }

    pub fn memory(&mut self, work: &str, cost: Cost, target: Option<f64>) {
        let target = target.map(|target| (format!("under {target} MB"), cost.megabytes < target));
        self.row([work, &format!("{:.0} MB", cost.megabytes), "", ""], target);
    }

    /// A figure that is no ratio.
    pub fn holds(&mut self, work: &str, figure: &str, target: &str, is_met: bool) {
        self.row([work, figure, "", ""], Some((target.to_owned(), is_met)));
    }

    pub fn end(self) -> ExitCode {
        println!("\nTargets missed: {}", self.misses);
        ExitCode::from(u8::from(self.misses > 0))
    }

    fn times(&mut self, work: &str, ours: f64, baseline: (&str, f64), ratio: &str, target: Target) {
        let baseline = format!("{}: {}", baseline.0, duration(baseline.1));
        self.row([work, &duration(ours), &baseline, ratio], target);
    }

    fn row(&mut self, cells: [&str; 4], target: Target) {
        let (target, verdict) = match target {
            None => (String::new(), ""),
            Some((target, true)) => (target, "yes"),
            Some((target, false)) => {
                self.misses += 1;
                (target, "NO")
            }
        };
        println!("| {} | {target} | {verdict} |", cells.join(" | "));
    }
}

/// In words, and whether it is met.
type Target = Option<(String, bool)>;

fn duration(seconds: f64) -> String {
    match seconds {
        ..1e-4 => format!("{:.1} µs", seconds * 1e6),
        1e-4..0.1 => format!("{:.1} ms", seconds * 1e3),
        _ => format!("{seconds:.2} s"),
    }
}
