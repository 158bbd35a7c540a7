//! A rank's connection to the others.

use std::sync::{
    Arc, Mutex, MutexGuard, PoisonError,
    atomic::AtomicBool,
    mpsc::{self, Receiver, Sender},
};

use super::message::Message;

pub const COORDINATOR: usize = 0;

/// A rank's place in the job.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub rank: usize,
    pub ranks: usize,
    pub ranks_on_host: usize,
}

/// A message with the rank that it is for, or that it came from.
pub type Letter = (usize, Message);

/// Messages between two ranks arrive in the order in which they were sent. Dropping the link ends its transport.
#[derive(Debug)]
pub struct Link {
    pub place: Place,
    /// Set once [`Message::Quit`] has arrived, even if it is not yet received.
    pub is_dismissed: Arc<AtomicBool>,
    outgoing: Sender<Letter>,
    incoming: Mutex<Receiver<Letter>>,
    to_self: Sender<Letter>,
}

/// The transport's ends of a link.
pub struct Port {
    pub outgoing: Receiver<Letter>,
    incoming: Sender<Letter>,
    is_dismissed: Arc<AtomicBool>,
}

impl Link {
    pub fn new(place: Place) -> (Self, Port) {
        let (send, sent) = mpsc::channel();
        let (deliver, delivered) = mpsc::channel();
        let is_dismissed = Arc::<AtomicBool>::default();
        let port = Port {
            outgoing: sent,
            incoming: deliver.clone(),
            is_dismissed: is_dismissed.clone(),
        };
        let link = Self {
            place,
            is_dismissed,
            outgoing: send,
            incoming: Mutex::new(delivered),
            to_self: deliver,
        };
        (link, port)
    }

    /// Returns at once.
    pub fn send(&self, rank: usize, message: Message) {
        let channel = if rank == self.place.rank {
            &self.to_self
        } else {
            &self.outgoing
        };
        channel
            .send((rank, message))
            .expect("the transport outlives the link");
    }

    /// Waits for the next message.
    pub fn receive(&self) -> Letter {
        lock(&self.incoming)
            .recv()
            .expect("the link holds a sender")
    }
}

impl Port {
    pub fn deliver(&self, from: usize, message: Message) {
        if message == Message::Quit {
            self.is_dismissed
                .store(true, std::sync::atomic::Ordering::Relaxed);
        }
        _ = self.incoming.send((from, message));
    }
}

/// A panic ends the process, so no lock is ever poisoned.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
