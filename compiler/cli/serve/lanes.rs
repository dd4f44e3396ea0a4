//! Keeps costly questions from holding up ordinary ones.
//!
//! Each question is first tried where it arrived, with a small budget. One that needs more queues
//! for a few threads of its own kind, so that the rest of the processors stay free.

use std::sync::Arc;
use std::time::Duration;

use hyper::StatusCode;
use tokio::sync::Semaphore;
use tokio::time::timeout;

use super::catalog::Catalog;
use super::question::{Effort, Question};
use super::reply::{Refusal, Reply, TOO_COSTLY};
use crate::api::Budget;

const QUICK_STEPS: u64 = 20_000;
const COSTLY_STEPS: u64 = 10_000_000;
/// Costly questions that may wait or run at one time.
const QUEUE: usize = 64;
const WAITING_TIME: Duration = Duration::from_secs(4);
const WORKING_TIME: Duration = Duration::from_secs(5);

pub struct Lanes {
    queue: Semaphore,
    threads: Arc<Semaphore>,
}

/// Stops the work once nobody waits for it, be it that time is up or that the client has left.
struct CancelOnDrop(Budget);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

impl Lanes {
    pub fn new() -> Self {
        let processors = std::thread::available_parallelism().map_or(1, usize::from);
        Self {
            queue: Semaphore::new(QUEUE),
            threads: Arc::new(Semaphore::new(processors.div_ceil(2))),
        }
    }

    pub async fn answer(
        &self,
        question: Question,
        catalog: Arc<Catalog>,
    ) -> Result<Reply, Refusal> {
        match question.answer(&catalog, Effort::Quick, &Budget::with_steps(QUICK_STEPS)) {
            Err(refusal) if refusal.status == TOO_COSTLY => {
                self.answer_costly(question, catalog).await
            }
            answer => answer,
        }
    }

    async fn answer_costly(
        &self,
        question: Question,
        catalog: Arc<Catalog>,
    ) -> Result<Reply, Refusal> {
        let busy = || {
            let message = "too many costly requests are waiting; try again";
            Refusal::new(StatusCode::TOO_MANY_REQUESTS, message)
        };
        let _place = self.queue.try_acquire().map_err(|_| busy())?;
        let Ok(Ok(thread)) = timeout(WAITING_TIME, self.threads.clone().acquire_owned()).await
        else {
            return Err(busy());
        };
        let budget = Budget::with_steps(COSTLY_STEPS);
        let _cancel = CancelOnDrop(budget.clone());
        let work = tokio::task::spawn_blocking(move || {
            let _thread = thread;
            question.answer(&catalog, Effort::Full, &budget)
        });
        match timeout(WORKING_TIME, work).await {
            Ok(Ok(answer)) => answer,
            Ok(Err(panic)) => Err(Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, panic)),
            Err(_) => {
                let message = format!(
                    "the answer takes more than {} seconds",
                    WORKING_TIME.as_secs()
                );
                Err(Refusal::new(TOO_COSTLY, message))
            }
        }
    }
}
