//! The builders of a thread's last few fragments, for its next ones. Most fragments are spliced and
//! dropped at once, and allocating would take as long as writing them.

use super::builder::Builder;
use alloc::boxed::Box;
#[cfg(feature = "std")]
use core::cell::Cell;

#[cfg(feature = "std")]
struct Pool {
    count: Cell<usize>,
    builders: [Cell<Option<Box<Builder>>>; 8],
}

#[cfg(feature = "std")]
std::thread_local! {
    static POOL: Pool = const {
        Pool {
            count: Cell::new(0),
            builders: [const { Cell::new(None) }; 8],
        }
    };
}

/// A builder as good as new, if there is one.
#[cfg(feature = "std")]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn take() -> Option<Box<Builder>> {
    let take = |pool: &Pool| {
        let last = pool.count.get().wrapping_sub(1);
        let builder = pool.builders.get(last)?.take();
        pool.count.set(last);
        builder
    };
    POOL.try_with(take).ok()?
}

/// Out of line, so that dropping a constant or moved fragment is one inlined test.
#[cfg(feature = "std")]
#[inline(never)]
pub(crate) fn keep(mut builder: Box<Builder>) {
    const LARGEST: usize = 2 << 10;
    if builder.carried.has_rare() || builder.out.text.capacity() > LARGEST {
        return free(builder);
    }
    builder.clear();
    // This fails only while the thread ends, when no builder is wanted.
    let _ = POOL.try_with(|pool| {
        let count = pool.count.get();
        if let Some(slot) = pool.builders.get(count) {
            // The slot is empty, which the compiler cannot know.
            core::mem::forget(slot.replace(Some(builder)));
            pool.count.set(count + 1);
        }
    });
}

#[cfg(feature = "std")]
#[cold]
#[inline(never)]
fn free(_: Box<Builder>) {}

#[cfg(not(feature = "std"))]
pub(crate) fn take() -> Option<Box<Builder>> {
    None
}

#[cfg(not(feature = "std"))]
pub(crate) fn keep(_: Box<Builder>) {}
