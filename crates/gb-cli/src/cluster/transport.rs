//! The one thread that calls MPI. It carries a link's messages until the link is dropped.
//!
//! MPI's blocking calls spin, which would take a core from the primes. So this thread polls, and sleeps in between.

use std::{
    sync::mpsc::{self, RecvTimeoutError},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use mpi::{Threading, topology::SimpleCommunicator, traits::*};

use super::{
    link::{Link, Place, Port},
    message::Message,
};

/// A sleep lasts the time since the last message divided by this, which bounds the share of time lost to sleeping.
const SILENCE_PER_SLEEP: u32 = 16;
const SHORTEST_SLEEP: Duration = Duration::from_micros(200);
const LONGEST_SLEEP: Duration = Duration::from_millis(4);

/// Starts MPI. Joining the thread, once the link is dropped, waits for MPI to end.
pub fn start() -> (Link, JoinHandle<()>) {
    let (send_link, link) = mpsc::channel();
    let thread = thread::spawn(move || {
        let (universe, _) =
            mpi::initialize_with_threading(Threading::Funneled).expect("MPI starts once");
        let world = universe.world();
        let (link, port) = Link::new(Place {
            rank: world.rank() as usize,
            ranks: world.size() as usize,
            ranks_on_host: world.split_shared(0).size() as usize,
        });
        _ = send_link.send(link);
        Transport {
            world,
            port,
            last_message: Instant::now(),
        }
        .run();
    });
    (link.recv().expect("MPI starts or ends the process"), thread)
}

struct Transport {
    world: SimpleCommunicator,
    port: Port,
    last_message: Instant,
}

impl Transport {
    fn run(mut self) {
        loop {
            self.deliver_arrivals();
            match self.port.outgoing.recv_timeout(self.sleep()) {
                Ok((rank, message)) => self.send(rank, message),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }

    /// Keeps receiving while it waits, since the other rank may be sending too.
    fn send(&mut self, rank: usize, message: Message) {
        let (tag, words) = message.encode();
        self.last_message = Instant::now();
        mpi::request::scope(|scope| {
            let receiver = self.world.process_at_rank(rank as i32);
            let mut sending = receiver.immediate_send_with_tag(scope, &words[..], tag);
            while let Err(unfinished) = sending.test() {
                sending = unfinished;
                self.deliver_arrivals();
                thread::sleep(self.sleep());
            }
        });
    }

    fn deliver_arrivals(&mut self) {
        // A probe that finds nothing may have moved a message to where the next one finds it.
        let probe = || self.world.any_process().immediate_matched_probe();
        while let Some(arrival) = probe().or_else(probe) {
            let (words, status) = arrival.matched_receive_vec::<u64>();
            let message =
                Message::decode(status.tag(), words).expect("every rank runs this program");
            self.port.deliver(status.source_rank() as usize, message);
            self.last_message = Instant::now();
        }
    }

    fn sleep(&self) -> Duration {
        (self.last_message.elapsed() / SILENCE_PER_SLEEP).clamp(SHORTEST_SLEEP, LONGEST_SLEEP)
    }
}
