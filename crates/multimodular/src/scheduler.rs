//! Handing out primes until their images determine the result.
//!
//! An *attempt* is a fixed sequence of primes. Its first ones are the witnesses: they fix the shape of the result, and
//! confirm each fraction. A later prime with another shape is unlucky, and is set aside. Replies are taken in the order
//! of the sequence, whenever they arrive, so every decision is the same for any executor. If the witnesses disagree with
//! each other or with the other primes, one of them was unlucky, and the next attempt starts from nothing.

use std::{
    collections::HashMap,
    sync::{Mutex, MutexGuard, PoisonError},
};

use dense_la::{Context, checkpoint::Journal};

use crate::{
    Error, Fraction,
    denominator::{Outcome, Search},
    executor::{Executor, Queue, Reply, Request, Work},
    image::{self, Image, Packed},
    reconstruction::{Images, Reconstruction, Verdict},
    schedule::Schedule,
};

/// One attempt fails with a chance far below 2^-20, so this many in a row show a fault in the job.
pub const MAX_ATTEMPTS: usize = 8;
/// The witnesses are outvoted when the primes against them outnumber those for them by this many.
const OUTVOTED_BY: usize = 12;

/// A result over Q.
#[derive(Clone, Debug)]
pub struct Lifted {
    /// The numbers, not all in lowest terms.
    pub fractions: Vec<Fraction>,
    /// The attempt that gave them.
    pub attempt: usize,
    /// How many primes built them.
    pub primes: usize,
}

/// The result whose images `job` computes; it gives `None` for a prime that it cannot use. Finished primes are saved in
/// the context's checkpoint, under the schedule's seed, which must therefore identify the job.
///
/// # Errors
/// The job's error at the earliest prime that has one, and [`Error`]'s.
pub fn lift<E: From<Error> + Send>(
    schedule: &Schedule,
    job: &(dyn Fn(Request) -> Result<Option<Image>, E> + Sync),
    executor: &dyn Executor,
    ctx: &Context,
) -> Result<Lifted, E> {
    // Errors are not sent. One from another process is met again here, when the scheduler repeats its request.
    let errors = Mutex::new(HashMap::new());
    let work = |request: Request| {
        if lock(&errors).contains_key(&request) {
            return image::failed();
        }
        match job(request) {
            Ok(Some(image)) => image.into_reply(request),
            Ok(None) => image::unusable(),
            Err(error) => {
                lock(&errors).insert(request, error);
                image::failed()
            }
        }
    };
    attempts(schedule, &work, executor, ctx).map_err(|stop| match stop {
        Stop::Own(error) => error.into(),
        Stop::Failed(request) => lock(&errors)
            .remove(&request)
            .expect("the request failed here"),
    })
}

enum Stop {
    Own(Error),
    Failed(Request),
}

impl From<dense_la::Error> for Stop {
    fn from(error: dense_la::Error) -> Self {
        Self::Own(error.into())
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn attempts(
    schedule: &Schedule,
    work: &Work<'_>,
    executor: &dyn Executor,
    ctx: &Context,
) -> Result<Lifted, Stop> {
    for number in 0..MAX_ATTEMPTS {
        if let Some(lifted) = Attempt::new(schedule, number, ctx).run(work, executor)? {
            return Ok(lifted);
        }
    }
    Err(Stop::Own(Error::Inconsistent))
}

struct Attempt<'a> {
    number: usize,
    ctx: &'a Context,
    journal: Journal,
    state: Mutex<State>,
}

/// Why no request is handed out.
enum Pause {
    /// The primes may suffice.
    Reconstruct,
    Contradicted,
    Failed(Request),
    Stopped(dense_la::Error),
}

struct State {
    schedule: Schedule,
    requests: Box<dyn Iterator<Item = Request> + Send>,
    /// Replies that wait for earlier ones, by index.
    waiting: HashMap<usize, (Request, Reply)>,
    /// How many replies were taken.
    taken: usize,
    witnesses: Images,
    images: Images,
    unlucky: usize,
    search: Option<Search>,
    reconstruction: Reconstruction,
    /// The number of images at which to try a reconstruction.
    next_try: usize,
    pause: Option<Pause>,
}

impl<'a> Attempt<'a> {
    fn new(schedule: &Schedule, number: usize, ctx: &'a Context) -> Self {
        let key = (
            schedule.seed,
            schedule.prime_bits,
            schedule.witnesses,
            number,
        );
        let journal = ctx.journal("primes", &key);
        let saved = journal.load(|reader| {
            let request = Request::from_words(reader.words()?.try_into().ok()?);
            Some((request.index, (request, reader.words()?)))
        });
        let state = State {
            schedule: *schedule,
            requests: Box::new(schedule.requests(number)),
            waiting: saved.into_iter().collect(),
            taken: 0,
            witnesses: Images::default(),
            images: Images::default(),
            unlucky: 0,
            search: None,
            reconstruction: Reconstruction::default(),
            // No fraction is believed from less than a word of modulus.
            next_try: 62usize.div_ceil(schedule.prime_bits as usize),
            pause: None,
        };
        Self {
            number,
            ctx,
            journal,
            state: Mutex::new(state),
        }
    }

    /// `None` if the witnesses are contradicted.
    fn run(&self, work: &Work<'_>, executor: &dyn Executor) -> Result<Option<Lifted>, Stop> {
        loop {
            lock(&self.state).take_replies();
            if lock(&self.state).pause.is_none() {
                executor.run(self, work, self.ctx)?;
            }
            let mut state = lock(&self.state);
            match state.pause.take() {
                None => {}
                Some(Pause::Contradicted) => return Ok(None),
                Some(Pause::Stopped(error)) => return Err(error.into()),
                Some(Pause::Failed(request)) => {
                    let reply = work(request);
                    if image::is_failure(&reply) {
                        return Err(Stop::Failed(request));
                    }
                    state.waiting.insert(request.index, (request, reply));
                }
                Some(Pause::Reconstruct) => match state.reconstruct(self.ctx)? {
                    Verdict::NeedsPrimes => {}
                    Verdict::Contradicted => return Ok(None),
                    Verdict::Complete => return Ok(Some(state.result(self.number, self.ctx))),
                },
            }
        }
    }
}

impl Queue for Attempt<'_> {
    fn job(&self) -> u64 {
        lock(&self.state).schedule.seed
    }

    fn next(&self) -> Option<Request> {
        let mut state = lock(&self.state);
        if state.pause.is_none() {
            state.pause = state.report(self.ctx).err().map(Pause::Stopped);
        }
        if state.pause.is_some() {
            return None;
        }
        let State {
            requests,
            waiting,
            taken,
            ..
        } = &mut *state;
        requests.find(|request| request.index >= *taken && !waiting.contains_key(&request.index))
    }

    fn finish(&self, request: Request, reply: Reply) {
        if !image::is_failure(&reply) {
            self.journal.add(|writer| {
                writer.words(&request.to_words());
                writer.words(&reply);
            });
        }
        let mut state = lock(&self.state);
        state.waiting.insert(request.index, (request, reply));
        state.take_replies();
    }
}

impl State {
    fn take_replies(&mut self) {
        while self.pause.is_none()
            && let Some((request, reply)) = self.waiting.remove(&self.taken)
        {
            if image::is_failure(&reply) {
                self.pause = Some(Pause::Failed(request));
                return;
            }
            self.taken += 1;
            let fits = |image: &Packed| {
                self.witnesses
                    .images
                    .iter()
                    .all(|witness| image.has_the_shape_of(witness))
            };
            self.pause = match Packed::new(request.prime, reply).filter(fits) {
                None if request.is_witness => Some(Pause::Contradicted),
                None => {
                    self.unlucky += 1;
                    (self.unlucky >= self.images.len() + OUTVOTED_BY).then_some(Pause::Contradicted)
                }
                Some(image) if request.is_witness => {
                    self.search = Search::new(image.len());
                    self.witnesses.push(request.field(), image);
                    None
                }
                Some(image) => self.accept(request, image),
            };
        }
    }

    fn accept(&mut self, request: Request, image: Packed) -> Option<Pause> {
        let field = request.field();
        let outcome = self
            .search
            .as_mut()
            .map(|search| search.add_prime(&field, &image));
        self.images.push(field, image);
        if let Some(Outcome::Over(guess)) = outcome {
            self.search = None;
            self.reconstruction.guess = guess;
            self.next_try = 0;
        }
        (self.images.len() >= self.next_try).then_some(Pause::Reconstruct)
    }

    fn reconstruct(&mut self, ctx: &Context) -> Result<Verdict, dense_la::Error> {
        // While the search for a common denominator lasts, it is likely to end first, so tries are rare.
        let primes = self.images.len();
        self.next_try = primes
            + if self.search.is_some() {
                primes
            } else {
                primes.div_ceil(10)
            };
        self.reconstruction
            .advance(&self.images, &self.witnesses, ctx)
    }

    fn result(&mut self, attempt: usize, ctx: &Context) -> Lifted {
        ctx.note(|| {
            format!(
                "{} numbers from {} primes of {} bits, {} bytes each; {} unlucky",
                self.reconstruction.fractions.len(),
                self.images.len(),
                self.schedule.prime_bits,
                self.images.images[0].bytes(),
                self.unlucky,
            )
        });
        Lifted {
            fractions: std::mem::take(&mut self.reconstruction.fractions),
            attempt,
            primes: self.images.len(),
        }
    }

    /// Tells the observer, and asks for the memory of the next image.
    fn report(&self, ctx: &Context) -> Result<(), dense_la::Error> {
        /// Once the guess at the result's size is passed, a quarter more is as good a guess as any.
        const BEYOND_THE_GUESS: f64 = 1.25;
        let done = self.images.len() as f64;
        let overhead = match &self.search {
            Some(search) => search.overhead(),
            None if self.witnesses.images.is_empty() => 1.0,
            None => 2.0,
        };
        let expected = self.schedule.expected_bits * overhead / f64::from(self.schedule.prime_bits);
        let total = expected.max(done * BEYOND_THE_GUESS).max(done + 1.0).ceil();
        ctx.checkpoint(
            &format!("primes: {done} done, about {} left", total - done),
            done / total,
        )?;
        ctx.check_memory(self.images.images.first().map_or(0, Packed::bytes) as f64)
    }
}
