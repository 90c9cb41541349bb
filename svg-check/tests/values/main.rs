//! Names, literals, colours and style sheets: everything that is judged without a scene.

mod cascade;
mod colors;
mod gradients;
mod literals;
mod names;
mod noise;
mod palettes;
mod sheets;
