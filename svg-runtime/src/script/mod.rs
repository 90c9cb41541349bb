//! The script behind the behaviours, and what else a scene needs under a Content Security Policy.

mod nonce;
pub(crate) mod slider;

use crate::Svg;
use crate::write::carried::Facts;
use alloc::borrow::Cow;
use alloc::string::String;

/// The JavaScript that operates `.clicks()`, `.roves()`, `.drags()`, `.slides(…)`, `.reveals(…)` and
/// `.pauses()` in scenes that have `#![scripts(page)]`.
///
/// Serve it as a file, or put it in a `script` element with the page's nonce. Load it once, anywhere
/// in the page: it also finds the scenes that are added later.
pub const SCRIPT: &str = include_str!("page.min.js");

/// Elements that run the same script for the scene that they are in.
const INLINE: &str = include_str!("inline.min.svg");

/// Lists an element's behaviours. Escaping keeps this text out of attribute values.
const MARK: &str = " data-svg-does=\"";

const END: &str = "</svg>";

impl Svg {
    /// Leaves the script of the behaviours to the page, which loads [`SCRIPT`]. It does for a
    /// finished scene what `#![scripts(page)]` does at compile time.
    ///
    /// ```
    /// let button = svg_dsl::svg! {
    ///     svg(24, 24)
    ///         title("Controls")
    ///         rect(0, 0, 24, 24, aria-label = "Zoom in").clicks()
    /// };
    /// assert!(button.as_str().contains("onbegin"));
    /// assert!(!button.with_page_script().as_str().contains("onbegin"));
    /// ```
    pub fn with_page_script(mut self) -> Self {
        if self.text.contains(INLINE) {
            self.text = Cow::Owned(self.text.replace(INLINE, ""));
        }
        self
    }
}

/// Gives the script, once, to a scene in which a behaviour was rendered. The copies that spliced
/// scenes brought are dropped.
#[inline]
pub fn with_inline_script(scene: Svg) -> Svg {
    if !scene.facts.has(Facts::BEHAVIOUR) || !scene.text.contains(MARK) {
        return scene;
    }
    let mut scene = scene.with_page_script();
    scene.text = Cow::Owned(insert_script(scene.text.into_owned()));
    scene
}

/// Makes the script the last child of the root.
pub fn insert_script(mut markup: String) -> String {
    if let Some(end) = markup.rfind(END) {
        markup.insert_str(end, INLINE);
    }
    markup
}
