//! The result of `fragment!`.

use crate::problem::Problem;
use crate::write::builder::Builder;
use crate::write::capacity::SizeHint;
use crate::write::embedded_fonts::EmbeddedFonts;
use crate::write::splice::Surroundings;
use alloc::borrow::Cow;
use alloc::vec::Vec;

/// Checked nodes without a root, made by `fragment!`.
///
/// Put one into a scene by writing it in parentheses on a line of its own. Its generated ids are
/// fresh each time, and its problems become the scene's. The default is empty, and an iterator of
/// fragments collects into one.
///
/// ```
/// use svg_dsl::{Fragment, fragment, svg};
///
/// fn tick(hour: u32) -> Fragment {
///     fragment! { line(0, -45, 0, -40).rotate(30 * hour) }
/// }
///
/// let ticks: Fragment = (0..12).map(tick).collect();
/// let clock = svg! {
///     svg(100, 100)
///         title("A clock without hands")
///         g(stroke = "black").translate(50, 50)
///             (ticks)
/// };
/// assert_eq!(clock.as_str().matches("<line").count(), 12);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use = "a fragment shows only when it is spliced into a scene"]
pub struct Fragment {
    pub(crate) markup: Cow<'static, str>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) has_ids: bool,
    pub(crate) has_tab_stop: bool,
    pub(crate) fonts: EmbeddedFonts,
}

impl FromIterator<Fragment> for Fragment {
    fn from_iter<I: IntoIterator<Item = Fragment>>(fragments: I) -> Self {
        let mut builder = Builder::default();
        for fragment in fragments {
            builder.splice(&fragment, Surroundings::default());
        }
        builder.finish_fragment(&SizeHint::new(0))
    }
}

/// A fragment that was written at compile time.
pub const fn constant_fragment(
    markup: &'static str,
    has_ids: bool,
    has_tab_stop: bool,
) -> Fragment {
    Fragment {
        markup: Cow::Borrowed(markup),
        problems: Vec::new(),
        has_ids,
        has_tab_stop,
        fonts: EmbeddedFonts::NONE,
    }
}
