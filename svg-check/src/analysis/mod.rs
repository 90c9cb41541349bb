//! What follows from the tree as a whole: where elements are rendered, and the roles they end up with.

mod reach;
mod roles;

pub use reach::{Reach, Rendered, reach};
pub use roles::{Roles, Standing, labelling};
