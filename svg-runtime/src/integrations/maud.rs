//! Scenes and tables in maud's templates. Both are escaped already.

use crate::{Svg, Table};
use alloc::string::{String, ToString};
use maud::Render;

/// Puts the scene inline. Needs the feature `maud`.
impl Render for Svg {
    fn render_to(&self, page: &mut String) {
        page.push_str(self.as_str());
    }
}

/// Writes the `table` element. Needs the feature `maud`.
impl Render for Table {
    fn render_to(&self, page: &mut String) {
        page.push_str(&self.to_string());
    }
}
