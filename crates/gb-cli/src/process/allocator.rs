//! Counting the memory that is held, and ending the run cleanly before it passes the limit.
//!
//! The steps of a computation announce their large allocations, and are refused early. This is the net below them: it
//! sees every allocation of every thread.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    cell::Cell,
    io::{Cursor, Write},
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicBool, AtomicI64, AtomicU64, Ordering::Relaxed},
    },
};

use super::{
    ending::end,
    heap,
    limit::{self, MemoryLimit},
};

/// A thread reports to the shared count once it is off by this much, so that small allocations share no cache line.
const REPORT_BYTES: isize = 64 << 10;
/// What the system's allocator adds to a block, on average.
const BLOCK_OVERHEAD: isize = 16;
/// The resident size is read whenever this fraction of the limit has been allocated.
const LOOKS_PER_LIMIT: u64 = 64;
/// The part of the program's code that a run has yet to touch when it begins.
const CODE_BYTES: u64 = 3 << 20;
const NO_LIMIT: u64 = u64::MAX;

/// The bytes in live blocks.
static LIVE: AtomicI64 = AtomicI64::new(0);
/// The resident bytes outside those blocks when the run began: the program, and its host.
static BASELINE: AtomicU64 = AtomicU64::new(0);
static PEAK: AtomicU64 = AtomicU64::new(0);
static ALLOCATED_SINCE_LOOK: AtomicU64 = AtomicU64::new(0);
static LIMIT: AtomicU64 = AtomicU64::new(NO_LIMIT);
/// Where the limit comes from. `None` outside a run.
static ORIGIN: Mutex<Option<&'static str>> = Mutex::new(None);
/// Whether [`Allocator`] is the global allocator.
static IS_COUNTING: AtomicBool = AtomicBool::new(false);

thread_local! {
    static UNREPORTED: Cell<isize> = const { Cell::new(0) };
}

/// The system's allocator, with a count of the bytes held.
///
/// During [`run`](crate::run), an allocation that would pass the memory limit, or that the system refuses, ends the
/// process with a message and status 1, and leaves no unfinished file. At other times it only counts.
#[derive(Clone, Copy, Debug, Default)]
pub struct Allocator;

// SAFETY: every block comes from `System` and goes back to it, with the caller's layout. Nothing here unwinds.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(footprint(layout));
        // SAFETY: the caller's promises are those that `System` needs.
        granted(
            || unsafe { System.alloc(layout) },
            layout.size(),
            footprint(layout),
        )
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(footprint(layout));
        // SAFETY: as above.
        granted(
            || unsafe { System.alloc_zeroed(layout) },
            layout.size(),
            footprint(layout),
        )
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let growth = new_size as isize - layout.size() as isize;
        count(growth);
        // SAFETY: as above.
        granted(
            || unsafe { System.realloc(block, layout, new_size) },
            new_size,
            growth,
        )
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) };
        count(-footprint(layout));
    }
}

#[inline]
fn footprint(layout: Layout) -> isize {
    (layout.size() as isize).saturating_add(BLOCK_OVERHEAD)
}

#[inline]
pub(super) fn count(change: isize) {
    let unreported = UNREPORTED.get().saturating_add(change);
    if unreported.unsigned_abs() < REPORT_BYTES as usize {
        UNREPORTED.set(unreported);
    } else {
        UNREPORTED.set(0);
        report(unreported as i64);
    }
}

#[cold]
fn report(change: i64) {
    LIVE.fetch_add(change, Relaxed);
    let Ok(growth) = u64::try_from(change) else {
        return;
    };
    let held = counted();
    let limit = LIMIT.load(Relaxed);
    PEAK.fetch_max(held, Relaxed);
    if held > limit {
        refuse(held);
    }

    // Freed blocks that the system's allocator keeps are resident too.
    if ALLOCATED_SINCE_LOOK
        .fetch_add(growth, Relaxed)
        .saturating_add(growth)
        >= limit / LOOKS_PER_LIMIT
    {
        ALLOCATED_SINCE_LOOK.store(0, Relaxed);
        if heap::size().resident + growth > limit {
            heap::trim();
            let needed = heap::size().resident + growth;
            if needed > limit {
                refuse(needed);
            }
        }
    }
}

/// The block of this size that `allocate` gives, for which `counted` bytes were added to the count.
#[inline]
fn granted(allocate: impl Fn() -> *mut u8, size: usize, counted: isize) -> *mut u8 {
    let block = allocate();
    if block.is_null() {
        retry(&allocate, size, counted)
    } else {
        block
    }
}

/// Freed blocks that the system's allocator keeps count against `ulimit -v`, so they may be all that is in the way.
#[cold]
fn retry(allocate: &dyn Fn() -> *mut u8, size: usize, counted: isize) -> *mut u8 {
    heap::trim();
    let block = allocate();
    if block.is_null() {
        let megabytes = size.div_ceil(1_000_000);
        let limit = LIMIT.load(Relaxed) / 1_000_000;
        end_run(|out, origin| {
            write!(
                out,
                "fglm: out of memory: the system refused a block of {megabytes} MB"
            )?;
            writeln!(out, ", with a limit of {limit} MB ({origin})")
        });
        count(-counted);
    }
    block
}

fn refuse(needed: u64) {
    let needed = needed.div_ceil(1_000_000);
    let limit = LIMIT.load(Relaxed) / 1_000_000;
    end_run(|out, origin| {
        writeln!(
            out,
            "fglm: this needs at least {needed} MB of memory, past the limit of {limit} MB ({origin})"
        )
    });
}

/// Ends the process if a run is in progress. The lock stays held, so that only one thread speaks.
#[cold]
fn end_run(describe: impl FnOnce(&mut dyn Write, &str) -> std::io::Result<()>) {
    let origin = ORIGIN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(origin) = *origin {
        let mut message = Cursor::new([0; 256]);
        _ = describe(&mut message, origin);
        end(1, &message.get_ref()[..message.position() as usize]);
    }
}

fn counted() -> u64 {
    BASELINE
        .load(Relaxed)
        .saturating_add_signed(LIVE.load(Relaxed))
}

/// The bytes that the process holds.
pub fn memory_held() -> u64 {
    if IS_COUNTING.load(Relaxed) {
        counted()
    } else {
        heap::size().resident
    }
}

/// The most that [`memory_held`] has been.
pub fn peak_memory_held() -> u64 {
    PEAK.load(Relaxed).max(memory_held())
}

/// While this lives, the limit holds.
pub struct Enforcement(());

pub fn enforce(limit: MemoryLimit, threads: usize) -> Enforcement {
    heap::tune(limit::address_space(), threads);

    let before = UNREPORTED.get();
    let probe = std::hint::black_box(Box::new(0u8));
    IS_COUNTING.store(UNREPORTED.get() != before, Relaxed);
    drop(probe);

    let outside_blocks = heap::size()
        .resident
        .saturating_sub_signed(LIVE.load(Relaxed));
    BASELINE.store(outside_blocks + CODE_BYTES, Relaxed);
    *ORIGIN.lock().unwrap_or_else(PoisonError::into_inner) = Some(limit.origin);
    LIMIT.store(limit.bytes, Relaxed);
    Enforcement(())
}

impl Drop for Enforcement {
    fn drop(&mut self) {
        LIMIT.store(NO_LIMIT, Relaxed);
        *ORIGIN.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }
}
