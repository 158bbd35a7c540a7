//! The protocol, with threads for ranks.

use std::{
    collections::BTreeMap,
    sync::{
        Arc, Mutex,
        atomic::{AtomicUsize, Ordering},
    },
    thread,
    time::Duration,
};

use gb_fglm::{Context, dense_la::Error};
use multimodular::{Executor, Queue, Reply, Request};

use super::{
    coordinator::Coordinator,
    link::{Link, Place, Port},
    message::{Briefing, Message},
    worker::Worker,
};

fn request(index: usize) -> Request {
    Request {
        prime: 101,
        attempt: 0,
        index,
        is_witness: index == 0,
    }
}

/// Hands out the requests below `end`.
#[derive(Default)]
struct Counter {
    job: u64,
    next: Mutex<usize>,
    end: AtomicUsize,
    replies: Mutex<BTreeMap<usize, Reply>>,
}

impl Queue for Counter {
    fn job(&self) -> u64 {
        self.job
    }

    fn next(&self) -> Option<Request> {
        let mut next = self.next.lock().unwrap();
        (*next < self.end.load(Ordering::Relaxed)).then(|| {
            *next += 1;
            request(*next - 1)
        })
    }

    fn finish(&self, request: Request, reply: Reply) {
        assert_eq!(
            self.replies.lock().unwrap().insert(request.index, reply),
            None
        );
    }
}

/// Runs a job in which every message is encoded and decoded on its way.
fn job(ranks: usize, coordinate: impl FnOnce(&Coordinator), serve: impl Fn(usize, &Worker) + Sync) {
    let place = |rank| Place {
        rank,
        ranks,
        ranks_on_host: ranks,
    };
    let (links, ports): (Vec<Link>, Vec<Port>) =
        (0..ranks).map(|rank| Link::new(place(rank))).unzip();
    thread::scope(|scope| {
        scope.spawn(move || {
            loop {
                for (from, port) in ports.iter().enumerate() {
                    match port.outgoing.try_recv() {
                        Ok((to, message)) => {
                            let (tag, words) = message.encode();
                            ports[to].deliver(from, Message::decode(tag, words).unwrap());
                        }
                        Err(std::sync::mpsc::TryRecvError::Disconnected) if from == 0 => return,
                        Err(_) => thread::sleep(Duration::from_micros(20)),
                    }
                }
            }
        });
        let mut links = links.into_iter();
        let coordinator = Coordinator::new(links.next().unwrap(), Vec::new());
        for link in links {
            scope.spawn(|| {
                let rank = link.place.rank;
                let worker = Worker::new(link);
                serve(rank, &worker);
                worker.leave();
            });
        }
        coordinate(&coordinator);
        coordinator.dismiss();
    });
}

#[test]
fn every_request_is_answered_once_and_every_rank_takes_part() {
    let ranks = 4;
    let served = Mutex::new(vec![false; ranks]);
    // No rank answers until all have a request, so none can take them all.
    let answer = |rank: usize, request: Request| {
        served.lock().unwrap()[rank] = true;
        while served.lock().unwrap().contains(&false) {
            thread::sleep(Duration::from_micros(100));
        }
        vec![request.index as u64; request.index % 3]
    };
    let ctx = || Context::new().with_threads(2);

    let coordinate = |coordinator: &Coordinator| {
        let queue = Counter::default();
        for end in [40, 40, 41, 90] {
            queue.end.store(end, Ordering::Relaxed);
            coordinator
                .run(&queue, &|request| answer(0, request), &ctx())
                .unwrap();
            let expected = (0..end).map(|index| (index, vec![index as u64; index % 3]));
            assert_eq!(*queue.replies.lock().unwrap(), expected.collect());
        }
    };
    job(ranks, coordinate, |rank, worker| {
        let ended = worker.run(
            &Counter::default(),
            &|request| answer(rank, request),
            &ctx(),
        );
        assert_eq!(ended, Err(Error::Cancelled));
    });
}

#[test]
fn a_worker_in_another_job_is_never_asked() {
    let coordinate = |coordinator: &Coordinator| {
        let queue = Counter {
            end: 200.into(),
            ..Counter::default()
        };
        let work = |_| {
            thread::sleep(Duration::from_micros(100));
            vec![0]
        };
        coordinator.run(&queue, &work, &Context::new()).unwrap();
        assert!(
            queue
                .replies
                .lock()
                .unwrap()
                .values()
                .eq(&vec![vec![0]; 200])
        );
    };
    job(2, coordinate, |_, worker| {
        let other = Counter {
            job: 1,
            ..Counter::default()
        };
        _ = worker.run(&other, &|_| vec![1], &Context::new());
    });
}

#[test]
fn a_failed_worker_stops_an_endless_lift() {
    let coordinate = |coordinator: &Coordinator| {
        let queue = Counter {
            end: usize::MAX.into(),
            ..Counter::default()
        };
        let work = |_| {
            thread::sleep(Duration::from_micros(100));
            Vec::new()
        };
        assert_eq!(
            coordinator.run(&queue, &work, &Context::new()),
            Err(Error::Cancelled)
        );
    };
    job(3, coordinate, |_, worker| worker.fail("no memory".into()));
}

#[test]
fn a_briefing_survives_the_wire() {
    let message = Message::Begin(Arc::new(Briefing {
        version: "1.2.3".into(),
        arguments: vec!["fglm".into(), String::new(), "--to=lex(α,β)".into()],
        inputs: vec![vec![], vec![255; 8], vec![0; 17]],
    }));
    let (tag, words) = message.clone().encode();
    assert_eq!(Message::decode(tag, words), Some(message));
}
