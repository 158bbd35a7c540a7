//! The other ranks: each makes the coordinator's library call, and answers requests where that call needs primes.

use std::{
    cell::RefCell,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use gb_fglm::{Context, Observer, dense_la::Error};
use multimodular::{Executor, Queue, Work};

use super::{
    link::{COORDINATOR, Link},
    message::{Briefing, Message},
};
use crate::{
    cli::Cli,
    failure::Failure,
    launch::{self, Role},
    monitor::Monitor,
    process::Bytes,
    session::Session,
};

/// Primes that take less than this are asked for one ahead, to hide the messages' delay of up to a few milliseconds.
/// Longer ones are not, since the coordinator must wait for all that it has handed out.
const SHORT_PRIME: Duration = Duration::from_millis(50);

/// The status is always 0. A launcher combines the ranks' statuses, and the coordinator's speaks for the job.
pub fn run(link: Link) -> u8 {
    let worker = Arc::new(Worker::new(link));
    if let (_, Message::Begin(briefing)) = worker.link.receive() {
        worker.follow(Arc::unwrap_or_clone(briefing));
    }
    worker.leave();
    0
}

#[derive(Debug)]
pub struct Worker {
    link: Link,
}

impl Worker {
    pub fn new(link: Link) -> Self {
        Self { link }
    }

    fn follow(self: &Arc<Self>, briefing: Briefing) {
        let version = env!("CARGO_PKG_VERSION");
        if briefing.version != version {
            return self.fail(format!(
                "this is version {version}, and rank 0 is version {}",
                briefing.version
            ));
        }
        let arguments = briefing.arguments.into_iter().map(Into::into).collect();
        launch::run(
            arguments,
            &Briefed {
                worker: self.clone(),
                inputs: RefCell::new(briefing.inputs),
            },
        );
    }

    pub fn fail(&self, reason: String) {
        if !self.is_cancelled() {
            self.link.send(COORDINATOR, Message::Failed(reason));
        }
    }

    /// Waits to be dismissed, and says so.
    pub fn leave(&self) {
        while !self.is_cancelled() {
            self.link.receive();
        }
        self.link.send(COORDINATOR, Message::Bye);
    }
}

impl Executor for Worker {
    /// Serves the coordinator's queue in place of this rank's own, until the job is over.
    fn run(&self, own: &dyn Queue, work: &Work<'_>, ctx: &Context) -> Result<(), Error> {
        let job = own.job();
        let want = |count| self.link.send(COORDINATOR, Message::Want { job, count });
        let is_ahead = AtomicBool::new(false);
        ctx.map(0..ctx.threads(), |_| {
            want(1);
            while let (_, Message::Request(request)) = self.link.receive() {
                let start = Instant::now();
                self.link
                    .send(COORDINATOR, Message::Reply(request, work(request)));
                if start.elapsed() < SHORT_PRIME && !is_ahead.swap(true, Ordering::Relaxed) {
                    want(ctx.threads());
                }
            }
            // Pass the dismissal on to the next thread.
            self.link.send(self.link.place.rank, Message::Quit);
        });
        Err(Error::Cancelled)
    }
}

impl Observer for Worker {
    fn is_cancelled(&self) -> bool {
        self.link.is_dismissed.load(Ordering::Relaxed)
    }
}

/// A worker that knows its call.
struct Briefed {
    worker: Arc<Worker>,
    inputs: RefCell<Vec<Vec<u8>>>,
}

impl Role for Briefed {
    fn processes_on_host(&self) -> usize {
        self.worker.link.place.ranks_on_host
    }

    fn watch(&self, ctx: Context, _: &Arc<Monitor>) -> Context {
        ctx.with_observer(self.worker.clone())
    }

    fn keeps_checkpoints(&self) -> bool {
        false
    }

    fn perform(&self, cli: &Cli, mut session: Session, _: &Monitor) -> Result<(), Failure> {
        session.options = session.options.with_executor(self.worker.clone());

        let inputs = RefCell::new(self.inputs.take().into_iter());
        session.source = Box::new(move |_, _| {
            Ok(inputs
                .borrow_mut()
                .next()
                .map(Bytes::Owned)
                .expect("the coordinator read the same files"))
        });
        let computation = cli.task().prepare(&session)?;
        computation().map(drop)
    }

    fn complain(&self, message: &str, _: &Monitor) {
        self.worker.fail(message.to_owned());
    }
}
