//! Who computes the images. The scheduler sees only an [`Executor`]: threads, or processes on many machines.

use std::fmt::Debug;

use dense_la::Context;
use ff::Fp64;

/// One prime to work modulo.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Request {
    /// The prime.
    pub prime: u64,
    /// How often the lift has started afresh. What a job learns at one prime, it must learn again in each attempt.
    pub attempt: usize,
    /// The place in the attempt's sequence of primes, which starts with the witnesses.
    pub index: usize,
    /// Whether the prime confirms the result. It then deserves every check, and no shortcut learnt elsewhere.
    pub is_witness: bool,
}

impl Request {
    /// The field of the prime.
    ///
    /// # Panics
    /// If the request is not the scheduler's, and names no prime.
    pub fn field(&self) -> Fp64 {
        Fp64::new(self.prime).expect("the scheduler draws primes")
    }

    /// For sending.
    pub fn to_words(self) -> [u64; 3] {
        let place = (self.index as u64) << 1 | u64::from(self.is_witness);
        [self.prime, self.attempt as u64, place]
    }

    /// The inverse of [`to_words`](Self::to_words).
    pub fn from_words([prime, attempt, place]: [u64; 3]) -> Self {
        Self {
            prime,
            attempt: attempt as usize,
            index: (place >> 1) as usize,
            is_witness: place & 1 == 1,
        }
    }
}

/// The answer to a request, as plain words that can be sent and stored.
pub type Reply = Vec<u64>;

/// Answers a request on one thread. The reply depends on the request alone, in whichever process it runs.
pub type Work<'a> = dyn Fn(Request) -> Reply + Sync + 'a;

/// Hands out requests on demand, and takes their replies from any thread, in any order.
pub trait Queue: Sync {
    /// Names the lift. A request may be answered only by the `work` that came with a queue of the same name.
    fn job(&self) -> u64;

    /// `None` once there may be enough primes, or the work has stopped.
    fn next(&self) -> Option<Request>;

    /// Takes the reply to a request from [`next`](Self::next).
    fn finish(&self, request: Request, reply: Reply);
}

/// Runs requests somewhere.
pub trait Executor: Send + Sync + Debug {
    /// A lift is coming. Other processes may start on whatever must precede it.
    fn prepare(&self) {}

    /// Answers requests until the queue gives `None`, and returns once each request taken is finished. One lift may call
    /// this several times, with the same `work`.
    ///
    /// # Errors
    /// To stop the lift.
    fn run(&self, queue: &dyn Queue, work: &Work<'_>, ctx: &Context)
    -> Result<(), dense_la::Error>;
}

/// The context's threads, a prime on each.
#[derive(Clone, Copy, Debug, Default)]
pub struct Threads;

impl Executor for Threads {
    fn run(
        &self,
        queue: &dyn Queue,
        work: &Work<'_>,
        ctx: &Context,
    ) -> Result<(), dense_la::Error> {
        ctx.map(0..ctx.threads(), |_| {
            while let Some(request) = queue.next() {
                queue.finish(request, work(request));
            }
        });
        Ok(())
    }
}
