//! Commands keep their flags, exit statuses, JSON fields and columns.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::Value;

use super::{copy_of_frozen_files, frozen, lgrc, recorder};
use crate::support::{Run, Scratch};

/// Fields that are for people, or that hold one witness of several. Only their form is promised.
const FREE_FIELDS: [&str; 7] = [
    "reason", "message", "help", "text", "test", "witness", "repeat",
];

/// What a program can see of one command.
#[derive(Debug, Default)]
struct Record {
    command: String,
    /// `None` for `watch`, which runs until it is stopped.
    status: Option<i32>,
    stdout: Vec<String>,
    stderr: Vec<String>,
}

impl Record {
    fn format(&self) -> Option<&str> {
        let (_, format) = self.command.split_once("--format ")?;
        ["json", "tsv", "csv"].contains(&format).then_some(format)
    }

    fn written(&self) -> String {
        let mut text = format!("$ {}\n", self.command);
        text.extend(self.status.map(|status| format!("? {status}\n")));
        text.extend(self.stdout.iter().map(|line| format!("> {line}\n")));
        text.extend(self.stderr.iter().map(|line| format!("! {line}\n")));
        text
    }
}

fn read_records(text: &str) -> Vec<Record> {
    let mut records: Vec<Record> = Vec::new();
    for line in text.lines() {
        match (line.split_at(2), records.last_mut()) {
            (("$ ", command), _) => records.push(Record {
                command: command.into(),
                ..Record::default()
            }),
            (("? ", status), Some(record)) => record.status = status.parse().ok(),
            (("> ", line), Some(record)) => record.stdout.push(line.into()),
            (("! ", line), Some(record)) => record.stderr.push(line.into()),
            _ => panic!("not a line of a record: {line}"),
        }
    }
    records
}

fn run(scratch: &Scratch, command: &str) -> Record {
    let arguments: Vec<&str> = command.split(' ').collect();
    let mut process = lgrc(scratch, &arguments);
    let mut record = Record {
        command: command.into(),
        ..Record::default()
    };
    if arguments[0] == "watch" {
        let mut child = process
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
        record.stdout.extend(first.map(Result::unwrap));
        child.kill().unwrap();
        child.wait().unwrap();
        return record;
    }
    let run = Run::from(process.output().unwrap());
    record.status = Some(run.status);
    if record.format().is_some() {
        // `test` ends with a sentence for people, whatever the format of its findings.
        if arguments[0] != "test" {
            record.stdout = run.stdout.lines().map(Into::into).collect();
        }
        let objects = run.stderr.lines().filter(|line| line.starts_with('{'));
        record.stderr = objects.map(Into::into).collect();
    }
    record
}

/// Whether `now` has all that `released` had.
fn keeps(released: &Value, now: &Value, is_free: bool) -> bool {
    match (released, now) {
        (Value::Object(released), Value::Object(now)) => released.iter().all(|(name, value)| {
            let is_free = is_free || FREE_FIELDS.contains(&name.as_str());
            now.get(name).is_some_and(|now| keeps(value, now, is_free))
        }),
        (Value::String(_), Value::String(_)) | (Value::Array(_), Value::Array(_)) if is_free => {
            true
        }
        (Value::Array(released), Value::Array(now)) => {
            released.len() == now.len()
                && released
                    .iter()
                    .zip(now)
                    .all(|(released, now)| keeps(released, now, false))
        }
        _ => released == now,
    }
}

/// Without the warnings, since which ones a ruleset gets may change.
fn objects(lines: &[String]) -> Vec<Value> {
    let parsed = lines
        .iter()
        .map(|line| serde_json::from_str::<Value>(line).unwrap());
    parsed
        .filter(|object| object["severity"] != "warning")
        .collect()
}

/// Each released object is there, in any order.
fn has_each(released: &[Value], now: &[Value]) -> bool {
    released
        .iter()
        .all(|released| now.iter().any(|now| keeps(released, now, false)))
}

fn keeps_objects(released: &[String], now: &[String]) -> bool {
    let (released, now) = (objects(released), objects(now));
    // Findings and changes have no promised order.
    let in_order = |objects: &[Value]| -> Value {
        let is_ordered = |object: &&Value| object.get("code").or(object.get("change")).is_none();
        objects.iter().filter(is_ordered).cloned().collect()
    };
    has_each(&released, &now)
        && released.len() == now.len()
        && keeps(&in_order(&released), &in_order(&now), false)
}

/// New columns come last, and so does the reason, whose wording is free.
fn keeps_rows(released: &[String], now: &[String], separator: char) -> bool {
    let reason = released
        .first()
        .and_then(|header| header.split(separator).position(|cell| cell == "reason"));
    released.len() == now.len()
        && released
            .iter()
            .zip(now)
            .enumerate()
            .all(|(row, (released, now))| {
                let promised = reason.filter(|_| row > 0).unwrap_or(usize::MAX);
                let cells: Vec<_> = released.split(separator).take(promised).collect();
                now.split(separator).take(cells.len()).eq(cells)
            })
}

fn is_kept(released: &Record, now: &Record) -> bool {
    released.status == now.status
        && has_each(&objects(&released.stderr), &objects(&now.stderr))
        && match released.format() {
            Some("tsv") => keeps_rows(&released.stdout, &now.stdout, '\t'),
            Some("csv") => keeps_rows(&released.stdout, &now.stdout, ','),
            _ => keeps_objects(&released.stdout, &now.stdout),
        }
}

#[test]
fn every_command_gives_what_it_gave() {
    let scratch = copy_of_frozen_files();
    let released = read_records(&scratch.read("commands.txt"));
    let now: Vec<_> = released
        .iter()
        .map(|record| run(&scratch, &record.command))
        .collect();
    if recorder().is_some() {
        let text: String = now.iter().map(Record::written).collect();
        return fs::write(frozen("commands.txt"), text).unwrap();
    }
    let broken: String = (released.iter().zip(&now))
        .filter(|(released, now)| !is_kept(released, now))
        .map(|(released, now)| {
            format!("released:\n{}now:\n{}\n", released.written(), now.written())
        })
        .collect();
    assert!(broken.is_empty(), "{broken}");
}

#[test]
fn only_additions_and_new_wording_pass() {
    let json = "$ eval --format json\n? 0\n> {\"index\":\"a\",\"reason\":\"x\"}\n";
    let csv = "$ eval --format csv\n? 0\n> label,reason\n> a,x\n";
    for (released, from, to, passes) in [
        (json, "\"x\"", "\"y\",\"more\":1", true),
        (json, "\"a\"", "\"b\"", false),
        (json, "reason", "why", false),
        (json, "? 0", "? 1", false),
        (json, "}\n", "}\n> {}\n", false),
        (csv, "a,x", "a,y", true),
        (csv, "a,x", "b,x", false),
        (csv, "reason", "why", false),
    ] {
        let now = read_records(&released.replace(from, to));
        assert_eq!(is_kept(&read_records(released)[0], &now[0]), passes, "{to}");
    }
}
