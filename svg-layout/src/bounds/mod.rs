//! Measures finished markup: the feature `document`.

mod crop;
mod rules;
mod shape;
mod style;
mod survey;
mod text;
mod text_path;

pub use crop::crop;
pub use rules::AUDIT_RULES;

use crate::Rect;
use survey::{Survey, Widths};
use svg_check::model::Source;
use svg_check::xml::File;
use svg_runtime::__private::{Builder, SizeHint, Surroundings};
use svg_runtime::{Fragment, Svg};

/// What [`bounds`] takes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no bounds",
    label = "expected a `Fragment` or an `Svg`",
    note = "to measure a path, put it in a fragment: `bounds(&fragment! {{ path(data) }})`"
)]
pub trait Markup {
    fn to_scene(&self) -> Svg;
}

impl Markup for Svg {
    fn to_scene(&self) -> Svg {
        self.clone()
    }
}

impl Markup for Fragment {
    fn to_scene(&self) -> Svg {
        let mut builder = Builder::default();
        builder.markup(r#"<svg xmlns="http://www.w3.org/2000/svg" "#);
        builder.markup(r#"xmlns:xlink="http://www.w3.org/1999/xlink">"#);
        builder.splice(self, Surroundings::default());
        builder.markup("</svg>");
        builder.finish(&SizeHint::new(0))
    }
}

impl<T: Markup> Markup for &T {
    fn to_scene(&self) -> Svg {
        T::to_scene(self)
    }
}

/// The box around a `Fragment`, or around the content of an `Svg`, as `getBBox` gives it in a
/// browser. Needs the feature `document`.
///
/// It counts text and transforms, and leaves out strokes, markers and clipping. A fragment is
/// measured on its own, so give its text a `font`. If nothing is drawn, all four numbers are 0.
///
/// ```
/// use svg_dsl::fragment;
/// use svg_dsl::layout::{Font, Rect, bounds};
///
/// let dot = fragment! { circle(0, 0, 5).translate(20, 10) };
/// assert_eq!(bounds(&dot), Rect::new(15, 5, 10, 10));
///
/// let label = fragment! { text(0, 0, "Revenue", font = Font::sans(13), text-anchor = "end") };
/// assert_eq!(bounds(&label).x.round(), -52.0);
/// ```
pub fn bounds(content: &impl Markup) -> Rect {
    let Ok(file) = File::from_text(content.to_scene().as_str()) else {
        return Rect::default();
    };
    let survey = Survey::of(&file.lower(Source::File).scene, Widths::Likely);
    survey.geometry.map_or(Rect::default(), |area| {
        Rect::new(area.x0, area.y0, area.width(), area.height())
    })
}

/// The box around all of `boxes`. Browsers draw nothing at an infinite or NaN position.
fn union(boxes: impl IntoIterator<Item = kurbo::Rect>) -> Option<kurbo::Rect> {
    let finite = boxes.into_iter().filter(|area| area.size().is_finite());
    finite.reduce(|all, one| all.union(one))
}
