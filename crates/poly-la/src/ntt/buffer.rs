//! Storage for transforms.
//!
//! The system hands out large blocks as fresh pages, and touching those takes as long as transforming them. So a few
//! large buffers are kept for the next transform of the same size.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::kernel::{Lanes, WIDTH};

/// Allocators recycle blocks of fewer doubles than this by themselves.
const RECYCLED_FROM: usize = 1 << 14;

/// A product has this many buffers at once: two operands and the result.
const MOST_KEPT: usize = 3;

/// Idle buffers, all of one size.
#[derive(Clone, Debug, Default)]
pub(super) struct Recycler(Arc<Mutex<Vec<Vec<f64>>>>);

impl Recycler {
    /// Room for this many vectors, with stale contents.
    pub(super) fn buffer(&self, vectors: usize) -> Buffer {
        // One vector more, so that the others can start on a cache line.
        let size = (vectors + 1) * WIDTH;
        let home = (size >= RECYCLED_FROM).then(|| self.clone());
        let kept = home.as_ref().and_then(|home| {
            let mut idle = home.idle();
            idle.retain(|storage| storage.len() == size);
            idle.pop()
        });
        let storage = kept.unwrap_or_else(|| vec![0.0; size]);
        Buffer {
            start: storage.as_ptr().addr().wrapping_neg() % size_of::<Lanes>() / size_of::<f64>(),
            vectors,
            storage,
            home,
        }
    }

    /// Frees the idle buffers.
    pub(super) fn release(&self) {
        self.idle().clear();
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Vec<f64>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Vectors, aligned to cache lines unless it is a clone.
#[derive(Clone, Debug, Default)]
pub(super) struct Buffer {
    storage: Vec<f64>,
    start: usize,
    vectors: usize,
    home: Option<Recycler>,
}

impl Buffer {
    pub(super) fn vectors(&self) -> &[Lanes] {
        &self.storage[self.start..].as_chunks().0[..self.vectors]
    }

    pub(super) fn vectors_mut(&mut self) -> &mut [Lanes] {
        &mut self.storage[self.start..].as_chunks_mut().0[..self.vectors]
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let Some(home) = &self.home else { return };
        let mut idle = home.idle();
        idle.retain(|storage| storage.len() == self.storage.len());
        if idle.len() < MOST_KEPT {
            idle.push(std::mem::take(&mut self.storage));
        }
    }
}
