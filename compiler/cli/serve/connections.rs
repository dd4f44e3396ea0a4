//! Listens, and bounds the number and the life of connections.

use std::convert::Infallible;
use std::io;
use std::path::Path;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{Semaphore, watch};
use tokio::time::{sleep, timeout};

use super::catalog::Catalog;
use super::folder::Folder;
use super::lanes::Lanes;
use super::request;
use crate::api::internal::source::Options;
use crate::cli::outcome::Failure;
use crate::cli::terminal;

/// Below the usual limit of 1,024 open files. Further clients wait their turn.
const CONNECTIONS: u32 = 900;
const HEAD_BYTES: usize = 64 << 10;
/// For the head of a request to arrive, so also for an idle connection.
const HEAD_TIME: Duration = Duration::from_secs(30);
/// Ends even a connection whose client never reads.
const LIFETIME: Duration = Duration::from_secs(300);
/// For the last request of a connection.
const GRACE: Duration = Duration::from_secs(10);

#[derive(Clone)]
struct Service {
    catalog: watch::Receiver<Arc<Catalog>>,
    lanes: Arc<Lanes>,
    is_stopping: watch::Receiver<bool>,
}

/// Serves until the process is asked to stop.
pub fn run(path: &Path, address: &str, options: Options) -> Result<(), Failure> {
    let cannot_start = |error| Failure::new(format!("cannot start the service: {error}"));
    let runtime = tokio::runtime::Runtime::new().map_err(cannot_start)?;
    let result = runtime.block_on(async {
        let listener = TcpListener::bind(address).await.map_err(|error| {
            Failure::new(format!("cannot listen on {address}: {error}"))
                .help("name a host of this machine and a free port, as in --listen 127.0.0.1:8081")
        })?;
        let folder = Folder::open(path, options)?;
        let stop = stop_signal().map_err(cannot_start)?;
        terminal::print_line(format!(
            "http://{}",
            listener.local_addr().map_err(cannot_start)?
        ))?;
        serve(listener, folder.follow().map_err(cannot_start)?, stop).await;
        Ok(())
    });
    // Only cancelled work can be left.
    runtime.shutdown_background();
    result
}

async fn serve(
    listener: TcpListener,
    catalog: watch::Receiver<Arc<Catalog>>,
    stop: impl Future<Output = ()>,
) {
    let (announce_stop, is_stopping) = watch::channel(false);
    let service = Service {
        catalog,
        lanes: Arc::new(Lanes::new()),
        is_stopping,
    };
    let places = Arc::new(Semaphore::new(CONNECTIONS as usize));
    let accept = async {
        while let Ok(place) = places.clone().acquire_owned().await {
            let Ok((stream, _)) = listener.accept().await else {
                // Out of file handles, or the client has left already.
                sleep(Duration::from_millis(20)).await;
                continue;
            };
            let service = service.clone();
            tokio::spawn(async move {
                service.converse(stream).await;
                drop(place);
            });
        }
    };
    tokio::select! {
        () = accept => {}
        () = stop => {}
    }
    drop(listener);
    announce_stop.send_replace(true);
    let _ = places.acquire_many(CONNECTIONS).await;
}

impl Service {
    async fn converse(mut self, stream: TcpStream) {
        let _ = stream.set_nodelay(true);
        let (catalog, lanes) = (&self.catalog, &self.lanes);
        let respond = service_fn(|request| async move {
            let answer = async {
                let question = request::read(request).await?;
                let catalog = catalog.borrow().clone();
                lanes.answer(question, catalog).await
            };
            Ok::<_, Infallible>(answer.await.unwrap_or_else(Into::into))
        });
        let mut connection = pin!(
            http1::Builder::new()
                .timer(TokioTimer::new())
                .header_read_timeout(HEAD_TIME)
                .max_buf_size(HEAD_BYTES)
                .serve_connection(TokioIo::new(stream), respond)
        );
        tokio::select! {
            biased;
            _ = connection.as_mut() => return,
            _ = timeout(LIFETIME, self.is_stopping.changed()) => {}
        }
        connection.as_mut().graceful_shutdown();
        let _ = timeout(GRACE, connection).await;
    }
}

/// Catches the signals from this call on, not only once it is awaited.
#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let mut terminate = signal(SignalKind::terminate())?;
    let mut interrupt = signal(SignalKind::interrupt())?;
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(windows)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
