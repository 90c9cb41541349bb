//! Fits the `viewBox` of a scene to its content.

use super::survey::{Survey, Widths};
use crate::Rect;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;
use svg_check::model::Source;
use svg_check::xml::{File, XmlElement};
use svg_runtime::__private::{format_number, with_markup};
use svg_runtime::{Number, Svg};

/// The scene with a `viewBox` that holds all of its content, and `margin` on each side. Needs the
/// feature `document`.
///
/// Unlike [`bounds`](super::bounds), it counts strokes and markers. A `width` or `height` on the root
/// changes with the `viewBox`, so that the scale stays the same. A `rect` whose size is `"100%"` is a
/// backdrop, and goes on filling the picture. A scene that draws nothing stays as it is.
///
/// ```
/// use svg_dsl::{layout::crop, svg};
///
/// let ring = svg! {
///     svg(500, 500)
///         title("A ring")
///         circle(0, 0, 40, fill = "none", stroke = "teal", stroke-width = 4)
/// };
/// assert!(crop(&ring, 8).as_str().contains(r#"viewBox="-50 -50 100 100""#));
/// ```
pub fn crop(scene: &Svg, margin: impl Number) -> Svg {
    let margin = Some(margin.to_f64()).filter(|margin| margin.is_finite());
    cropped(scene, margin.unwrap_or(0.0)).unwrap_or_else(|| scene.clone())
}

fn cropped(scene: &Svg, margin: f64) -> Option<Svg> {
    let file = File::from_text(scene.as_str()).ok()?;
    let lowered = file.lower(Source::File);
    let mut survey = Survey::of(&lowered.scene, Widths::AtMost);
    let view = rounded_outwards(survey.painted?.inflate(margin, margin))?;
    let [x, y, width, height] = [view.x, view.y, view.width, view.height].map(format_number);
    let view_box = format!("{x} {y} {width} {height}");

    let root = file.tree.root();
    let mut edits = Vec::from([set(root, "viewBox", &view_box)?]);
    for (index, (name, units)) in [("width", view.width), ("height", view.height)]
        .into_iter()
        .enumerate()
    {
        if let Some(scale) = survey.size[index].and(survey.scale) {
            edits.extend(set(root, name, &format_number(units * scale)));
        }
    }
    // A percentage refers to the `viewBox`, so it would move with it.
    for &backdrop in &survey.backdrops {
        let percentages = &mut survey.percentages;
        percentages.extend([((backdrop, "x"), x.clone()), ((backdrop, "y"), y.clone())]);
        percentages.remove(&(backdrop, "width"));
        percentages.remove(&(backdrop, "height"));
    }
    for ((location, name), value) in &survey.percentages {
        edits.extend(set(
            file.tree.element(lowered.origin(*location).node)?,
            name,
            value,
        ));
    }

    edits.sort_by_key(|(range, _)| range.start);
    let (mut markup, mut copied) = (String::new(), 0);
    for (range, text) in edits {
        markup.extend([file.tree.text.get(copied..range.start)?, &text]);
        copied = range.end;
    }
    markup += &file.tree.text[copied..];
    // Scenes that differ have different ids, so that they can share a page.
    Some(with_markup(scene, markup).with_id_scope(&view_box))
}

/// The bytes to replace, and with what, to give an element an attribute.
fn set(element: &XmlElement, name: &str, value: &str) -> Option<(Range<usize>, String)> {
    let end = element.delimiters?.start_tag_end.range().start;
    Some(match element.attribute(name) {
        Some(attribute) => (attribute.value_span.range(), value.into()),
        None => (end..end, format!(" {name}=\"{value}\"")),
    })
}

/// To whole units, which keeps lines sharp, or to a hundredth of a box that is small. `None` if it
/// has no area.
fn rounded_outwards(area: kurbo::Rect) -> Option<Rect> {
    let digits = libm::floor(libm::log10(area.size().max_side()));
    let steps_per_unit = libm::exp10(2.0 - digits).max(1.0);
    // A curve's box may be a hair past a round number.
    let area = area.scale_from_origin(steps_per_unit).inflate(-1e-3, -1e-3);
    let has_area = area.width() > 0.0 && area.height() > 0.0 && area.size().is_finite();
    let area = area.expand().scale_from_origin(1.0 / steps_per_unit);
    has_area.then(|| Rect::new(area.x0, area.y0, area.width(), area.height()))
}
