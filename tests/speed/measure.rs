//! The processor time and peak memory of a whole process, by GNU time.

use std::process::{Command, Stdio};

/// Of this many readings the fastest counts: other work on the machine can only slow one down.
pub const ROUNDS: usize = 5;
/// Runs its arguments `$0` times.
const REPEAT: &str =
    r#"for _ in $(seq "$0"); do "$@"; status=$?; [ $status -le 1 ] || break; done; exit $status"#;

#[derive(Clone, Copy)]
pub struct Cost {
    /// User and system time, over all threads.
    pub seconds: f64,
    pub megabytes: f64,
}

pub struct Job {
    command: Vec<String>,
    runs: u32,
}

impl Job {
    pub fn new(program: &str, arguments: &[&str]) -> Self {
        let command = [&[program], arguments].concat();
        Self {
            command: command.into_iter().map(str::to_owned).collect(),
            runs: 1,
        }
    }

    pub fn lgrc(arguments: &[&str]) -> Self {
        Self::new(env!("CARGO_BIN_EXE_lgrc"), arguments)
    }

    /// Takes each reading over several runs.
    pub fn times(self, runs: u32) -> Self {
        Self { runs, ..self }
    }

    pub fn run(&self) -> Cost {
        let output = Command::new("time")
            .args([
                "--format",
                "%U %S %M",
                "sh",
                "-c",
                REPEAT,
                &self.runs.to_string(),
            ])
            .args(&self.command)
            .stdout(Stdio::null())
            .output()
            .expect("GNU time must be installed");
        let messages = String::from_utf8_lossy(&output.stderr);
        let may_say_no = matches!(&*self.command[1], "collide" | "diff");
        let says_no = may_say_no && output.status.code() == Some(1);
        assert!(
            output.status.success() || says_no,
            "{:?}\n{messages}",
            self.command
        );
        let figures = messages.lines().last().unwrap().split(' ');
        let figures: Vec<f64> = figures.map(|figure| figure.parse().unwrap()).collect();
        Cost {
            seconds: (figures[0] + figures[1]) / f64::from(self.runs),
            megabytes: figures[2] * 1024.0 / 1e6,
        }
    }
}

/// Takes the jobs in turn, so that each meets the machine in the same state.
pub fn side_by_side<const N: usize>(jobs: [Job; N]) -> [Cost; N] {
    let mut costs = jobs.each_ref().map(Job::run);
    for _ in 1..ROUNDS {
        for (job, cost) in jobs.iter().zip(&mut costs) {
            let reading = job.run();
            cost.seconds = cost.seconds.min(reading.seconds);
            cost.megabytes = cost.megabytes.max(reading.megabytes);
        }
    }
    costs
}
