//! How much to allocate, so that a warm rendering allocates once.
//!
//! A scene remembers its size. A small size is simply allocated. A large one may have been an
//! exception, so the rendering starts in a spare buffer that the thread keeps, and asks for the
//! remembered size only once it has outgrown that.

use super::buffer::Buffer;
use alloc::string::String;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Allocating this much in vain costs nothing worth avoiding.
const SMALL: usize = 4 << 10;
const SPARE: usize = 64 << 10;
/// Above this, growth slows down so that little memory lies unused.
const LARGE: usize = 1 << 20;
/// Numbers are written as whole words, which need room past the end.
const SLACK: usize = 32;

/// The capacity that a scene needed lately.
#[derive(Debug)]
pub struct SizeHint(AtomicUsize);

impl SizeHint {
    /// Starts from the length of the scene's constant markup.
    pub const fn new(markup: usize) -> Self {
        Self(AtomicUsize::new(markup + SLACK))
    }

    #[inline]
    pub(crate) fn allocate(&self) -> Buffer {
        let size = self.0.load(Relaxed);
        if size <= SMALL {
            Buffer {
                text: String::with_capacity(size),
                growth: Growth::Gradual,
            }
        } else {
            Buffer {
                text: take_spare(),
                growth: Growth::FromSpare(size),
            }
        }
    }

    /// Takes the text of a finished rendering, and learns from it.
    #[inline]
    pub(crate) fn settle(&self, buffer: Buffer) -> String {
        let size = self.0.load(Relaxed);
        let fits = buffer.text.len() + SLACK <= size && size <= SMALL;
        if fits && matches!(buffer.growth, Growth::Gradual) {
            buffer.text
        } else {
            self.revise(size, buffer)
        }
    }

    #[inline(never)]
    fn revise(&self, size: usize, Buffer { mut text, growth }: Buffer) -> String {
        let needed = text.len() + SLACK;
        if needed > size || needed < size / 2 {
            self.0.store(needed + needed / 16, Relaxed);
        }
        if matches!(growth, Growth::FromSpare(_)) {
            let exact = String::from(text.as_str());
            return_spare(text);
            return exact;
        }
        if text.capacity() > SMALL.max(2 * needed) {
            text.shrink_to_fit();
        }
        text
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Growth {
    #[default]
    Gradual,
    /// The text is in the spare buffer, and moves to one of this size when that is full.
    FromSpare(usize),
}

pub(crate) fn grow(text: &mut String, growth: &mut Growth, additional: usize) {
    let needed = text.len().saturating_add(additional).saturating_add(SLACK);
    let step = if text.len() < LARGE {
        text.len().max(128)
    } else {
        text.len() / 8
    };
    match core::mem::take(growth) {
        Growth::Gradual => text.reserve_exact(step.max(needed - text.len())),
        Growth::FromSpare(size) => {
            let mut own = String::with_capacity(size.max(needed));
            own.push_str(text);
            return_spare(core::mem::replace(text, own));
        }
    }
}

#[cfg(feature = "std")]
std::thread_local! {
    static KEPT: core::cell::Cell<Option<String>> = const { core::cell::Cell::new(None) };
}

fn take_spare() -> String {
    #[cfg(feature = "std")]
    if let Ok(Some(spare)) = KEPT.try_with(core::cell::Cell::take) {
        return spare;
    }
    String::with_capacity(if cfg!(feature = "std") { SPARE } else { SMALL })
}

fn return_spare(mut spare: String) {
    spare.clear();
    // This fails only while the thread ends, when no spare is wanted.
    #[cfg(feature = "std")]
    let _ = KEPT.try_with(|kept| kept.set(Some(spare)));
}
