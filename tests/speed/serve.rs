//! `lgrc serve` on the loopback address. Times are by the clock, since a client waits for them.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use crate::client::{Client, Server};
use crate::inputs::Inputs;
use crate::measure::ROUNDS;
use crate::report::Report;

const REQUESTS: usize = 10_000;
const RELOADS: usize = 10;
const COSTLY_CONNECTIONS: usize = 8;

pub fn measure(inputs: &Inputs, report: &mut Report) {
    let folder = PathBuf::from(inputs.scratch("served"));
    fs::create_dir_all(folder.join("root")).unwrap();
    for script in ["latin", "chinese", "myanmar"] {
        fs::copy(
            inputs.lgr(script),
            folder.join(format!("root/{script}.xml")),
        )
        .unwrap();
    }
    let server = Server::start(&folder);
    let mut client = server.connect();
    let heartbeats = vec!["/heartbeat".to_owned(); REQUESTS];
    for (script, route) in [
        ("latin", "/root/latin/"),
        ("chinese", "/root/chinese/"),
        ("latin", "/root/key?label="),
        ("latin", "/root/tables?label="),
    ] {
        let targets = answered(&mut client, route, &inputs.words(script, REQUESTS));
        let rounds =
            (0..ROUNDS).map(|_| [&targets, &heartbeats].map(|all| seconds_each(&mut client, all)));
        let [ours, heartbeat] = rounds.fold([f64::MAX; 2], |best, round| {
            [0, 1].map(|at| best[at].min(round[at]))
        });
        report.at_most(
            &format!("serve `{route}LABEL`, a request"),
            ours,
            ("heartbeat", heartbeat),
            2.0,
        );
    }
    let ordinary = answered(
        &mut client,
        "/root/latin/",
        &inputs.words("latin", REQUESTS),
    );
    let beside = ask_while(&server, &ordinary, || reload(&server, &folder));
    beside.tell(&format!("serve through {RELOADS} reloads"), report);
    let beside = ask_while(&server, &ordinary, || send_costly_labels(&server));
    beside.tell("serve beside the costliest labels", report);
}

/// The targets for those of the words that are labels.
fn answered(client: &mut Client, route: &str, words: &str) -> Vec<String> {
    let words = fs::read_to_string(words).unwrap();
    let targets = words.lines().map(|word| format!("{route}{word}"));
    targets
        .filter(|target| client.get(target).status == 200)
        .collect()
}

fn seconds_each(client: &mut Client, targets: &[String]) -> f64 {
    let start = Instant::now();
    for target in targets {
        assert_eq!(client.get(target).status, 200);
    }
    start.elapsed().as_secs_f64() / targets.len() as f64
}

struct Answers {
    failed: usize,
    /// Sorted.
    times: Vec<Duration>,
}

impl Answers {
    fn tell(&self, work: &str, report: &mut Report) {
        let (all, failed) = (self.times.len(), self.failed);
        let usual = self.times[all * 99 / 100];
        let figure = format!("{failed} of {all} requests failed; 99% within {usual:.1?}");
        report.holds(work, &figure, "none fails", failed == 0);
    }
}

/// Sends ordinary requests for as long as `disturb` runs.
fn ask_while(server: &Server, targets: &[String], disturb: impl FnOnce() + Send) -> Answers {
    let (mut client, mut failed, mut times) = (server.connect(), 0, Vec::new());
    thread::scope(|scope| {
        let disturbance = scope.spawn(disturb);
        for target in targets
            .iter()
            .cycle()
            .take_while(|_| !disturbance.is_finished())
        {
            let start = Instant::now();
            failed += usize::from(client.get(target).status != 200);
            times.push(start.elapsed());
        }
    });
    times.sort();
    Answers { failed, times }
}

/// Breaks and mends the very file that is being asked about.
fn reload(server: &Server, folder: &Path) {
    let (path, mut client) = (folder.join("root/latin.xml"), server.connect());
    let whole = fs::read(&path).unwrap();
    for _ in 0..RELOADS {
        for (bytes, is_stale) in [(&whole[..whole.len() / 2], true), (&whole[..], false)] {
            fs::remove_file(&path)
                .and_then(|()| fs::write(&path, bytes))
                .unwrap();
            client.wait_for("/sets", |sets| {
                sets["root"]["stale_tables"][0].is_string() == is_stale
            });
        }
    }
}

/// The longest labels, of the letters that have the most variants, sequences and contexts.
fn send_costly_labels(server: &Server) {
    let targets = [
        format!("/root/counts?table=latin&label={}", "s".repeat(63)),
        format!("/root/counts?table=latin&label={}", "i".repeat(63)),
        format!("/root/counts?table=myanmar&label={}", "င်္ကြော်".repeat(4)),
        format!(
            "/root/variants?table=latin&disposition=blocked&limit=1000&label={}",
            "s".repeat(63)
        ),
        "/root/latin/iiiaa/variants".to_owned(),
    ];
    let is_over = AtomicBool::new(false);
    thread::scope(|scope| {
        for _ in 0..COSTLY_CONNECTIONS {
            scope.spawn(|| {
                let mut client = server.connect();
                for target in targets
                    .iter()
                    .cycle()
                    .take_while(|_| !is_over.load(Ordering::Relaxed))
                {
                    let answer = client.get(target);
                    assert!(matches!(answer.status, 200 | 400 | 422 | 429), "{answer:?}");
                }
            });
        }
        thread::sleep(Duration::from_secs(5));
        is_over.store(true, Ordering::Relaxed);
    });
}
