//! What ranks say to each other.

use std::sync::Arc;

use multimodular::{Reply, Request};

#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    /// To a worker: make this call.
    Begin(Arc<Briefing>),
    /// From a worker: it has room for this many more requests of this job.
    Want { job: u64, count: usize },
    /// To a worker.
    Request(Request),
    /// From a worker, which thereby has room for another request.
    Reply(Request, Reply),
    /// From a worker: its call failed before it took any request.
    Failed(String),
    /// The last message to a worker.
    Quit,
    /// The last message from a worker.
    Bye,
}

/// All that a worker needs to make the coordinator's call.
#[derive(Clone, Debug, PartialEq)]
pub struct Briefing {
    /// Other versions may draw other primes, or lay a reply out differently.
    pub version: String,
    pub arguments: Vec<String>,
    /// The input files, in the order in which the command reads them.
    pub inputs: Vec<Vec<u8>>,
}

const BEGIN: i32 = 0;
const WANT: i32 = 1;
const REQUEST: i32 = 2;
const REPLY: i32 = 3;
const FAILED: i32 = 4;
const QUIT: i32 = 5;
const BYE: i32 = 6;

impl Message {
    /// A tag and words. MPI counts in 31 bits, so words carry eight times what bytes would.
    pub fn encode(self) -> (i32, Vec<u64>) {
        match self {
            Self::Begin(briefing) => {
                let texts = [&briefing.version].into_iter().chain(&briefing.arguments);
                let mut words = vec![briefing.arguments.len() as u64];
                texts.for_each(|text| push_bytes(&mut words, text.as_bytes()));
                briefing
                    .inputs
                    .iter()
                    .for_each(|input| push_bytes(&mut words, input));
                (BEGIN, words)
            }
            Self::Want { job, count } => (WANT, vec![job, count as u64]),
            Self::Request(request) => (REQUEST, request.to_words().to_vec()),
            Self::Reply(request, mut words) => {
                words.extend(request.to_words());
                (REPLY, words)
            }
            Self::Failed(reason) => {
                let mut words = Vec::new();
                push_bytes(&mut words, reason.as_bytes());
                (FAILED, words)
            }
            Self::Quit => (QUIT, Vec::new()),
            Self::Bye => (BYE, Vec::new()),
        }
    }

    /// The inverse of [`Message::encode`].
    pub fn decode(tag: i32, mut words: Vec<u64>) -> Option<Self> {
        let mut rest = &words[..];
        Some(match tag {
            BEGIN => {
                let count = *rest.split_off_first()?;
                let version = take_text(&mut rest)?;
                let arguments = (0..count)
                    .map(|_| take_text(&mut rest))
                    .collect::<Option<_>>()?;
                let inputs = std::iter::from_fn(|| take_bytes(&mut rest)).collect();
                Self::Begin(Arc::new(Briefing {
                    version,
                    arguments,
                    inputs,
                }))
            }
            WANT => Self::Want {
                job: *rest.first()?,
                count: *rest.get(1)? as usize,
            },
            REQUEST => Self::Request(Request::from_words(rest.try_into().ok()?)),
            REPLY => {
                let (reply, request) = rest.split_last_chunk()?;
                let request = Request::from_words(*request);
                words.truncate(reply.len());
                Self::Reply(request, words)
            }
            FAILED => Self::Failed(take_text(&mut rest)?),
            QUIT => Self::Quit,
            BYE => Self::Bye,
            _ => return None,
        })
    }
}

/// Appends the length, and then the bytes, eight to a word.
fn push_bytes(words: &mut Vec<u64>, bytes: &[u8]) {
    words.push(bytes.len() as u64);
    for chunk in bytes.chunks(8) {
        let mut word = [0; 8];
        word[..chunk.len()].copy_from_slice(chunk);
        words.push(u64::from_le_bytes(word));
    }
}

fn take_bytes(words: &mut &[u64]) -> Option<Vec<u8>> {
    let length = *words.split_off_first()? as usize;
    let packed = words.split_off(..length.div_ceil(8))?;
    Some(
        packed
            .iter()
            .flat_map(|word| word.to_le_bytes())
            .take(length)
            .collect(),
    )
}

fn take_text(words: &mut &[u64]) -> Option<String> {
    String::from_utf8(take_bytes(words)?).ok()
}
