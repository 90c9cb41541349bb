//! Upper bounds on what each step of a rendering allocates, worked out before the step runs.
//!
//! The figures follow resvg's code. tests/manual/png/memory.rs holds them against the real use.

mod images;
mod layers;
mod tree;
mod xml;

pub(super) use images::to_decode;
pub(super) use layers::to_draw;
pub(super) use tree::spend_on_tree;
pub(super) use xml::{MAX_DEPTH, parse_xml};

use super::PngError;
use super::error::Result;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// The memory that one rendering may still take.
pub(super) struct Budget {
    left: AtomicUsize,
    is_exceeded: AtomicBool,
}

/// Gives its bytes back when it is dropped.
pub(super) struct Reservation<'a> {
    budget: &'a Budget,
    bytes: usize,
}

impl Budget {
    pub fn new(bytes: usize) -> Self {
        Self {
            left: AtomicUsize::new(bytes),
            is_exceeded: AtomicBool::new(false),
        }
    }

    /// Takes `bytes` for good. Once that has failed, it always fails.
    pub fn spend(&self, bytes: usize) -> Result<()> {
        match self.left.load(Relaxed).checked_sub(bytes) {
            Some(left) if bytes < usize::MAX => self.left.store(left, Relaxed),
            _ => return Err(self.exceed()),
        }
        self.check()
    }

    pub fn reserve(&self, bytes: usize) -> Result<Reservation<'_>> {
        self.spend(bytes)?;
        Ok(Reservation {
            budget: self,
            bytes,
        })
    }

    /// Records that the scene has passed some other limit on its size.
    pub fn exceed(&self) -> PngError {
        self.is_exceeded.store(true, Relaxed);
        PngError::TooLarge
    }

    pub fn check(&self) -> Result<()> {
        match self.is_exceeded.load(Relaxed) {
            true => Err(PngError::TooLarge),
            false => Ok(()),
        }
    }
}

impl Drop for Reservation<'_> {
    fn drop(&mut self) {
        self.budget.left.fetch_add(self.bytes, Relaxed);
    }
}
