//! The language server: an editor's messages and files, carried to and from a `Workspace`.

mod answers;
mod server;
mod standard_copies;
mod transport;
mod uri;

use std::io;
use std::ops::ControlFlow;
use std::sync::mpsc;
use std::thread;

pub use server::Stage;

use crate::api::CheckOptions;
use crate::api::internal::editor::workspace;
use crate::api::internal::source::{Disk, Options};

/// Serves one editor on standard input and output. Gives the stage at which the editor left.
pub fn serve(options: Options, lints: &CheckOptions) -> io::Result<Stage> {
    let (sender, received) = mpsc::channel();
    thread::spawn(move || {
        let mut input = io::stdin().lock();
        while let Some(frame) = transport::read_frame(&mut input).transpose() {
            let is_broken = frame.is_err();
            if sender.send(frame).is_err() || is_broken {
                break;
            }
        }
    });

    let workspace = workspace(&Disk, uri::from_path, options, lints);
    let mut server = server::Server::new(workspace);
    while let Ok(first) = received.recv() {
        // Keystrokes that came during the last check are taken together, and checked once.
        for frame in std::iter::once(first).chain(received.try_iter()) {
            if let ControlFlow::Break(()) = server.receive(&frame?)? {
                return Ok(server.stage);
            }
        }
        server.publish_diagnostics()?;
    }
    Ok(server.stage)
}
