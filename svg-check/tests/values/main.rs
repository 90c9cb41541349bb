//! Names, literals, colours and style sheets: everything that is judged without a scene.

mod colors;
mod literals;
mod names;
