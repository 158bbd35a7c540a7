//! Reading a long list on several threads.
//!
//! The text is cut at places that look like the end of a term, and a reader starts at each. That is a guess, since a place
//! may lie inside brackets or a comment. The first reader takes over a later one's work only if it arrives at exactly its
//! start, and otherwise reads on by itself. So the result and any error are those of one thread.

use std::mem;

use super::{
    layout::{Layout, Separator},
    reader::Reader,
};
use crate::{
    cursor::Cursor,
    error::Error,
    sink::{Host, Job},
};

/// A shorter piece is read before another thread could start on it. The fuzzer's short inputs are cut too.
const SHORTEST_PIECE: usize = if cfg!(fuzzing) { 4 } else { 1 << 18 };
/// A thread reads a piece of this length in under a tenth of a second; then progress is reported. Each piece parses its
/// monomials anew, so it should hold many elements.
const LONGEST_PIECE: usize = 1 << 25;
/// How far to look for the end of an element, which is a safer guess than the end of a term.
const SEARCH_WINDOW: usize = 1 << 17;
/// A term takes about half as many bytes in memory as in the text.
const TEXT_BYTES_PER_BYTE: usize = 2;

/// A later reader, and the part of the text that it is given.
struct Piece<'a> {
    reader: Reader<'a>,
    start: usize,
    limit: usize,
    succeeded: bool,
}

/// Reads the list to its end.
pub(super) fn read(reader: &mut Reader<'_>, layout: Layout, host: &dyn Host) -> Result<(), Error> {
    let length = reader.parser.cursor.text.len();
    while !reader.finished {
        let remaining = length - reader.at();
        let count = (remaining / SHORTEST_PIECE).clamp(1, host.threads().max(1));
        let size = remaining.div_ceil(count).min(LONGEST_PIECE);
        let fraction = reader.at() as f64 / length as f64;
        let bytes = count * size / TEXT_BYTES_PER_BYTE;
        host.proceed(fraction, bytes).map_err(Error::Stopped)?;

        let cuts = (1..count).map(|i| reader.at() + i * size);
        let text = reader.parser.cursor.text.as_bytes();
        let starts = cuts.filter_map(|cut| term_end(text, cut, layout.separator));
        let limit = reader.at() + count * size + 1;
        read_round(reader, layout, starts.collect(), limit, host)?;
    }
    Ok(())
}

/// Reads up to `limit`, with another thread for each of the `starts`.
fn read_round(
    reader: &mut Reader<'_>,
    layout: Layout,
    starts: Vec<usize>,
    limit: usize,
    host: &dyn Host,
) -> Result<(), Error> {
    let Some(&own_limit) = starts.first() else {
        return reader.read_until(limit);
    };
    // With the whole budget each, the pieces together could pass it by far before that was noticed.
    let share = reader.parser.expander.budget / (starts.len() + 1) as f64;
    let limits = starts[1..].iter().copied().chain([limit]);
    let piece = |(&start, limit)| {
        let cursor = Cursor {
            at: start,
            ..reader.parser.cursor
        };
        let mut reader = Reader::new(cursor, layout, reader.parser.symbols);
        reader.parser.expander.budget = share;
        Piece {
            reader,
            start,
            limit,
            succeeded: false,
        }
    };
    let mut pieces: Vec<Piece<'_>> = starts.iter().zip(limits).map(piece).collect();

    let mut outcome = Ok(());
    let mut jobs: Vec<Job<'_>> = vec![Box::new(|| outcome = reader.read_until(own_limit))];
    for piece in &mut pieces {
        jobs.push(Box::new(|| {
            piece.succeeded = piece.reader.read_until(piece.limit).is_ok();
        }));
    }
    host.run(jobs);
    outcome?;

    for piece in pieces {
        reader.read_until(piece.start)?;
        let affordable = reader.parser.expander.budget >= share;
        if piece.succeeded && affordable && reader.is_continued_by(&piece.reader, piece.start) {
            reader.parser.expander.budget -= share - piece.reader.parser.expander.budget;
            reader.absorb(piece.reader);
        }
    }
    // After a long blank stretch every guess may lie where the round began, so the round must not end at a guess.
    reader.read_until(limit)
}

/// A place soon after `from` where a term probably ends.
fn term_end(text: &[u8], from: usize, separator: Separator) -> Option<usize> {
    let window = &text[from..text.len().min(from + SEARCH_WINDOW)];
    let end_before = |offset: usize| text[..from + offset].trim_ascii_end().len();
    let element_end = |line_end: usize| {
        let end = end_before(line_end);
        match separator {
            Separator::Line | Separator::Label => Some(end),
            _ => text[..end].strip_suffix(b",").map(<[u8]>::len),
        }
    };
    // Blank lines are passed over, since looking back from each of many would take quadratic time.
    let mut line_start = 0;
    let is_filled = |&line_end: &usize| {
        let line = &window[mem::replace(&mut line_start, line_end)..line_end];
        !line.trim_ascii_end().is_empty()
    };
    let mut line_ends = memchr::memchr_iter(b'\n', window).filter(is_filled);
    let sign = || memchr::memchr2(b'+', b'-', window).map(end_before);
    line_ends.find_map(element_end).or_else(sign)
}
