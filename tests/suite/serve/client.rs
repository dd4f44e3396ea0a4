//! A running `lgrc serve`, and a client that keeps its connection. The benchmark uses them too.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

/// Only a broken service takes this long, however busy the machine.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Server {
    pub process: Child,
    pub address: String,
}

impl Server {
    pub fn start(folder: &Path) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lgrc"));
        command
            .arg("serve")
            .arg(folder)
            .args(["--listen", "127.0.0.1:0"]);
        let mut process = command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(process.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        let address = line
            .trim_end()
            .strip_prefix("http://")
            .expect("the first line is the URL");
        Self {
            process,
            address: address.to_owned(),
        }
    }

    pub fn connect(&self) -> Client {
        let stream = TcpStream::connect(&self.address).unwrap();
        stream.set_nodelay(true).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        Client(BufReader::new(stream))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

pub struct Client(BufReader<TcpStream>);

#[derive(Debug)]
pub struct Response {
    pub status: u16,
    pub head: String,
    pub body: String,
}

impl Client {
    pub fn send(&mut self, bytes: impl AsRef<[u8]>) {
        self.0.get_mut().write_all(bytes.as_ref()).unwrap();
    }

    pub fn receive(&mut self) -> Response {
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            assert_ne!(
                self.0.read_line(&mut head).unwrap(),
                0,
                "closed after: {head}"
            );
        }
        let length = head
            .lines()
            .find_map(|line| line.strip_prefix("content-length: "));
        let mut body = vec![0; length.map_or(0, |length| length.parse().unwrap())];
        self.0.read_exact(&mut body).unwrap();
        let (status, body) = (
            head[9..12].parse().unwrap(),
            String::from_utf8(body).unwrap(),
        );
        Response { status, head, body }
    }

    /// Percent-encodes what is not ASCII in `target`.
    pub fn request(&mut self, method: &str, target: &str, body: &str) -> Response {
        let mut request = format!("{method} ");
        for byte in target.bytes() {
            match byte.is_ascii() {
                true => request.push(byte.into()),
                false => request += &format!("%{byte:02X}"),
            }
        }
        let length = body.len();
        self.send(format!(
            "{request} HTTP/1.1\r\nhost: lgrc\r\ncontent-length: {length}\r\n\r\n{body}"
        ));
        self.receive()
    }

    pub fn get(&mut self, target: &str) -> Response {
        self.request("GET", target, "")
    }

    /// Asks until the answer is as wanted. Every answer on the way must be JSON.
    pub fn wait_for(&mut self, target: &str, is_wanted: impl Fn(&Value) -> bool) {
        let start = Instant::now();
        while !is_wanted(&serde_json::from_str(&self.get(target).body).unwrap()) {
            assert!(start.elapsed() < PATIENCE, "{:?}", self.get(target));
            std::thread::sleep(Duration::from_millis(20));
        }
    }
}

impl Response {
    #[track_caller]
    pub fn json(&self) -> Value {
        assert_eq!(self.status, 200, "{self:?}");
        serde_json::from_str(&self.body).unwrap()
    }
}
