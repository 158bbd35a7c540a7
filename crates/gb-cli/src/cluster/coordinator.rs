//! Rank 0: it runs the command, and hands out primes to its own threads and to whichever worker has room.

use std::{
    collections::{HashMap, VecDeque},
    ffi::OsString,
    mem,
    sync::{Arc, Mutex, OnceLock},
    thread,
};

use gb_fglm::{Context, dense_la::Error};
use multimodular::{Executor, Queue, Reply, Request, Threads, Work};

use super::{
    link::{COORDINATOR, Link, lock},
    message::{Briefing, Message},
};
use crate::{
    cli::Cli,
    execution::execute,
    failure::Failure,
    launch::{self, Role},
    monitor::Monitor,
    session::{Session, read_file},
};

pub fn run(arguments: Vec<OsString>, link: Link) -> u8 {
    // Workers open no path, so a path that is not Unicode may reach them changed.
    let texts = arguments
        .iter()
        .map(|argument| argument.to_string_lossy().into_owned());
    let coordinator = Arc::new(Coordinator::new(link, texts.collect()));
    let status = launch::run(arguments, &coordinator);
    coordinator.dismiss();
    status
}

#[derive(Debug)]
pub struct Coordinator {
    link: Link,
    /// Until it is sent.
    briefing: Mutex<Option<Briefing>>,
    /// For each job, a worker's rank for each further request that it has room for. A worker whose call took another
    /// turn, say for lack of memory, names another job, and so is never asked.
    vacancies: Mutex<HashMap<u64, VecDeque<usize>>>,
    /// The first failure of a worker.
    failure: OnceLock<String>,
}

impl Coordinator {
    pub fn new(link: Link, arguments: Vec<String>) -> Self {
        let briefing = Briefing {
            version: env!("CARGO_PKG_VERSION").into(),
            arguments,
            inputs: Vec::new(),
        };
        Self {
            link,
            briefing: Mutex::new(Some(briefing)),
            vacancies: Mutex::default(),
            failure: OnceLock::new(),
        }
    }

    /// Ends the workers, and waits until each has sent its last message.
    pub fn dismiss(&self) {
        self.tell_workers(&Message::Quit);
        for _ in 1..self.link.place.ranks {
            while self.link.receive().1 != Message::Bye {}
        }
    }

    fn tell_workers(&self, message: &Message) {
        for rank in 1..self.link.place.ranks {
            self.link.send(rank, message.clone());
        }
    }

    /// Sends requests until the queue has none, and returns once all are answered.
    fn dispatch(&self, queue: &dyn Queue) {
        let mut vacancies = lock(&self.vacancies);
        let job = queue.job();
        let mut is_open = true;
        let mut is_working_here = true;
        let mut unanswered = 0;
        while is_working_here || unanswered > 0 {
            let ranks = vacancies.entry(job).or_default();
            while is_open && let Some(&rank) = ranks.front() {
                let Some(request) = queue.next() else {
                    is_open = false;
                    break;
                };
                self.link.send(rank, Message::Request(request));
                ranks.pop_front();
                unanswered += 1;
            }

            let (rank, message) = self.link.receive();
            match message {
                Message::Want { job, count } => vacancies
                    .entry(job)
                    .or_default()
                    .extend(std::iter::repeat_n(rank, count)),
                Message::Reply(request, reply) => {
                    queue.finish(request, reply);
                    ranks.push_back(rank);
                    unanswered -= 1;
                }
                Message::Failed(reason) => _ = self.failure.set(format!("rank {rank}: {reason}")),
                Message::Bye if rank == COORDINATOR => {
                    is_working_here = false;
                    is_open = false;
                }
                other => unreachable!("rank {rank} sent {other:?} to the coordinator"),
            }
        }
    }
}

impl Executor for Coordinator {
    fn prepare(&self) {
        if let Some(briefing) = mem::take(&mut *lock(&self.briefing)) {
            self.tell_workers(&Message::Begin(Arc::new(briefing)));
        }
    }

    fn run(&self, queue: &dyn Queue, work: &Work<'_>, ctx: &Context) -> Result<(), Error> {
        let queue = UntilFailure {
            queue,
            failure: &self.failure,
        };
        thread::scope(|scope| {
            scope.spawn(|| self.dispatch(&queue));
            let result = Threads.run(&queue, work, ctx);
            // The dispatcher hears from this rank's threads as from a worker that leaves.
            self.link.send(COORDINATOR, Message::Bye);
            result
        })?;
        self.failure.get().map_or(Ok(()), |_| Err(Error::Cancelled))
    }
}

impl Role for Arc<Coordinator> {
    fn processes_on_host(&self) -> usize {
        self.link.place.ranks_on_host
    }

    fn perform(&self, cli: &Cli, mut session: Session, monitor: &Monitor) -> Result<(), Failure> {
        session
            .ctx
            .note(|| format!("ranks: {}", self.link.place.ranks));
        session.options = session.options.with_executor(self.clone());

        let coordinator = self.clone();
        session.source = Box::new(move |path, ctx| {
            let bytes = read_file(path, ctx)?;
            if let Some(briefing) = &mut *lock(&coordinator.briefing) {
                briefing.inputs.push(bytes.to_vec());
            }
            Ok(bytes)
        });
        execute(cli, &session, monitor)
    }

    fn complain(&self, message: &str, monitor: &Monitor) {
        monitor.say(self.failure.get().map_or(message, String::as_str));
    }
}

/// A queue that runs dry once a worker has failed.
struct UntilFailure<'a> {
    queue: &'a dyn Queue,
    failure: &'a OnceLock<String>,
}

impl Queue for UntilFailure<'_> {
    fn job(&self) -> u64 {
        self.queue.job()
    }

    fn next(&self) -> Option<Request> {
        match self.failure.get() {
            Some(_) => None,
            None => self.queue.next(),
        }
    }

    fn finish(&self, request: Request, reply: Reply) {
        self.queue.finish(request, reply);
    }
}
