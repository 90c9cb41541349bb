//! How much to allocate, so that a scene allocates once from its second rendering on.
//!
//! A scene remembers its size. A small size is simply allocated. A large one may have been an
//! exception, so the rendering starts in a spare buffer that the thread keeps, and asks for the
//! remembered size only once it has outgrown that.

use super::Buffer;
use alloc::string::String;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Allocating this much in vain costs nothing worth avoiding.
const SMALL: usize = 4 << 10;
/// A rendering must outgrow this before a large remembered size is trusted.
const SPARE: usize = if cfg!(feature = "std") {
    256 << 10
} else {
    SMALL
};
/// Above this, growth slows down so that little memory lies unused.
const LARGE: usize = 1 << 20;
/// Allocators take a block of this size fresh from the system each time.
const HUGE: usize = 32 << 20;
/// Room past the end: a short text asks for what it would need if all of it were escaped.
const SLACK: usize = 104;

/// The capacity that a scene needed lately.
#[derive(Debug)]
pub struct SizeHint(AtomicUsize);

impl SizeHint {
    /// Starts from the length of the scene's constant markup.
    pub const fn new(markup: usize) -> Self {
        Self(AtomicUsize::new(markup + SLACK))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn allocate(&self) -> Buffer {
        let size = self.0.load(Relaxed);
        if size > SMALL {
            let (text, growth) = start_large(size);
            return Buffer { text, growth };
        }
        Buffer {
            text: String::with_capacity(size),
            growth: Growth::Gradual,
        }
    }

    /// A large fragment grows gradually: the spare buffer is for its scene.
    pub(crate) fn allocate_for_fragment(&self) -> Buffer {
        Buffer {
            text: String::with_capacity(self.0.load(Relaxed).min(SMALL)),
            growth: Growth::Gradual,
        }
    }

    /// Learns from a finished fragment.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn note(&self, length: usize) {
        let (size, needed) = (self.0.load(Relaxed), length + SLACK);
        if !(size / 2..=size).contains(&needed) {
            self.0.store(needed + needed / 16, Relaxed);
        }
    }

    /// Learns from a finished scene, and leaves its text in an allocation that suits it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn settle(&self, buffer: &mut Buffer) {
        let size = self.0.load(Relaxed);
        let fits = buffer.text.len() + SLACK <= size && size <= SMALL;
        if !(fits && matches!(buffer.growth, Growth::Gradual)) {
            self.revise(size, buffer);
        }
    }

    #[inline(never)]
    fn revise(&self, size: usize, Buffer { text, growth }: &mut Buffer) {
        let needed = text.len() + SLACK;
        let roomy = needed + needed / 16;
        if needed > size || needed < size / 2 {
            self.0.store(roomy, Relaxed);
        }
        if matches!(growth, Growth::FromSpare(_)) {
            let exact = String::from(text.as_str());
            return keep_spare(core::mem::replace(text, exact));
        }
        if text.capacity() > SMALL.max(2 * needed) {
            text.shrink_to_fit();
        }
        // The next rendering will need the spare buffer, and should not have to allocate it.
        if roomy > SMALL && cfg!(feature = "std") {
            keep_spare(take_spare().unwrap_or_else(|| String::with_capacity(SPARE)));
        }
    }
}

#[inline(never)]
fn start_large(size: usize) -> (String, Growth) {
    match take_spare() {
        Some(spare) => (spare, Growth::FromSpare(size)),
        None => (String::with_capacity(SMALL), Growth::Towards(size)),
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Growth {
    #[default]
    Gradual,
    /// The text is in the spare buffer, and moves to one of this size when that is full.
    FromSpare(usize),
    /// The thread has no spare, so the text grows gradually as far as one would reach.
    Towards(usize),
}

impl Growth {
    /// Makes room for `additional` bytes. `prepare_huge` sees a huge allocation before it is filled.
    #[cold]
    pub(crate) fn enlarge(
        &mut self,
        text: &mut String,
        additional: usize,
        prepare_huge: fn(&String),
    ) {
        let length = text.len();
        let needed = length.saturating_add(additional).saturating_add(SLACK);
        let step = if length < LARGE {
            length.max(128)
        } else {
            length / 8
        };
        let gradual = needed.max(length + step);
        match *self {
            Self::FromSpare(size) => {
                let mut own = String::with_capacity(if size >= needed { size } else { gradual });
                own.push_str(text);
                keep_spare(core::mem::replace(text, own));
                *self = Self::Gradual;
            }
            Self::Towards(size) if needed > SPARE && size >= needed => {
                text.reserve_exact(size - length)
            }
            _ => text.reserve_exact(gradual - length),
        }
        if text.capacity() >= HUGE {
            prepare_huge(text);
        }
    }
}

#[cfg(feature = "std")]
std::thread_local! {
    static KEPT: core::cell::Cell<Option<String>> = const { core::cell::Cell::new(None) };
}

#[cfg(feature = "std")]
fn take_spare() -> Option<String> {
    KEPT.try_with(core::cell::Cell::take).ok()?
}

#[cfg(feature = "std")]
fn keep_spare(mut spare: String) {
    spare.clear();
    // This fails only while the thread ends, when no spare is wanted.
    let _ = KEPT.try_with(|kept| kept.set(Some(spare)));
}

#[cfg(not(feature = "std"))]
fn take_spare() -> Option<String> {
    None
}

#[cfg(not(feature = "std"))]
fn keep_spare(_: String) {}
