//! Standard input that tells when its writer has paused, perhaps to wait for an answer.

use std::io::{self, Cursor, ErrorKind, Read};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::thread;
use std::time::Duration;

/// A writer that is silent for this long is taken to have paused.
const PAUSE: Duration = Duration::from_millis(100);
const CHUNK_BYTES: usize = 1 << 16;

/// Fails with `WouldBlock` once for each pause.
pub struct Pauses {
    chunks: Receiver<io::Result<Vec<u8>>>,
    chunk: Cursor<Vec<u8>>,
    has_told: bool,
}

impl Pauses {
    pub fn of(mut reader: impl Read + Send + 'static) -> io::Result<Self> {
        let (sender, chunks) = sync_channel(1);
        thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; CHUNK_BYTES];
            loop {
                let chunk = match reader.read(&mut buffer) {
                    Ok(0) => break,
                    Ok(length) => Ok(buffer[..length].to_vec()),
                    Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                    Err(error) => Err(io::Error::other(error)),
                };
                let has_failed = chunk.is_err();
                if sender.send(chunk).is_err() || has_failed {
                    break;
                }
            }
        })?;
        Ok(Self {
            chunks,
            chunk: Cursor::default(),
            has_told: true,
        })
    }
}

impl Read for Pauses {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            let next = match self.has_told {
                true => self.chunks.recv().map_err(RecvTimeoutError::from),
                false => self.chunks.recv_timeout(PAUSE),
            };
            self.has_told = next.is_err();
            match next {
                Ok(chunk) => self.chunk = Cursor::new(chunk?),
                Err(RecvTimeoutError::Timeout) => return Err(ErrorKind::WouldBlock.into()),
                Err(RecvTimeoutError::Disconnected) => return Ok(0),
            }
        }
        self.chunk.read(buffer)
    }
}
