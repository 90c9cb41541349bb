//! What explains the marks of a chart. Each guide tells the room it needs, and draws a fragment.

mod axis;
mod callouts;
mod legend;
mod side;
mod tick_labels;

pub use axis::Axis;
pub use callouts::Callouts;
pub use legend::Legend;

use crate::{Block, Font};

/// The colour of a guide's text and lines.
const INK: &str = "var(--ink, currentColor)";

fn default_font() -> Font {
    Font::sans(13)
}

/// The first baseline of a block whose middle is at `y`.
fn baseline_around(y: f64, block: &Block) -> f64 {
    y - block.height() / 2.0 + block.font().ascent()
}
