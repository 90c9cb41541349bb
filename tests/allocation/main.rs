//! What rendering allocates. Only the calling thread is counted, and a reallocation counts
//! as an allocation. Each test has scenes of its own, because a scene remembers its size.

mod counts;
mod sizes;

use allocation_counter::AllocationInfo;

/// The result, and what making it allocated.
fn measure<T>(make: impl FnOnce() -> T) -> (T, AllocationInfo) {
    let mut result = None;
    let allocated = allocation_counter::measure(|| result = Some(make()));
    (result.unwrap(), allocated)
}
