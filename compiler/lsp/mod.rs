//! A language server for the shorthand, on the same pipeline as `check`.

mod buffer;
mod completion;
mod definition;
mod diagnostics;
mod edits;
mod hover;
mod positions;
mod server;
mod transport;
mod uri;
mod workspace;

use std::io;
use std::ops::ControlFlow;
use std::sync::mpsc;
use std::thread;

use crate::check::Settings;
use crate::pipeline::Options;
use crate::source::Files;

pub enum Ending {
    ShutDown,
    /// The editor left without asking for a shutdown.
    Abandoned,
}

/// Serves one editor on standard input and output.
pub fn serve(files: &dyn Files, options: Options, settings: Settings) -> io::Result<Ending> {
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

    let mut server = server::Server::new(workspace::Workspace::new(files, options, settings));
    while let Ok(first) = received.recv() {
        // Keystrokes that came during the last check are taken together, and checked once.
        for frame in std::iter::once(first).chain(received.try_iter()) {
            if let ControlFlow::Break(()) = server.receive(&frame?)? {
                return Ok(server.ending());
            }
        }
        server.publish_diagnostics()?;
    }
    Ok(server.ending())
}
