//! The roles, states and properties of [WAI-ARIA 1.2](https://www.w3.org/TR/wai-aria-1.2/) and of
//! the [Graphics module](https://www.w3.org/TR/graphics-aria-1.0/).

mod property;
mod role;

pub use property::{Property, ValueKind, property};
pub use role::Role;
