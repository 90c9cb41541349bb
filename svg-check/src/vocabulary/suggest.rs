//! Suggestions for misspelt element and attribute names.

use super::open::EVENTS;
use super::{Attr, Tag, is_open_attribute};
use crate::value::{closest, fold};

/// The element that an unknown `name` most likely stands for.
pub fn suggest_tag(name: &str) -> Option<Tag> {
    Some(match fold(name).as_str() {
        "group" | "div" | "layer" => Tag::G,
        "rectangle" | "square" | "box" => Tag::Rect,
        "oval" => Tag::Ellipse,
        "triangle" => Tag::Polygon,
        "arc" | "curve" => Tag::Path,
        "link" | "anchor" => Tag::A,
        "img" => Tag::Image,
        "span" => Tag::Tspan,
        "label" | "p" => Tag::Text,
        "description" => Tag::Desc,
        "definitions" => Tag::Defs,
        "clip" => Tag::ClipPath,
        "animation" => Tag::Animate,
        "blur" => Tag::FeGaussianBlur,
        _ => {
            let names = || Tag::ALL.iter().map(|tag| tag.name());
            let found = closest(name, names()).or_else(|| closest(&format!("fe{name}"), names()));
            return found.and_then(Tag::from_name);
        }
    })
}

/// The attribute of `tag` that `name` most likely stands for. `name` may be unknown, or belong to
/// other elements, as `x` does on a `circle`.
pub fn suggest_attribute(tag: Tag, name: &str) -> Option<String> {
    let folded = fold(name);
    if let Some(attr) = synonyms(&folded).iter().find(|attr| tag.accepts(**attr)) {
        return (attr.name() != name).then(|| attr.name().to_owned());
    }
    if Attr::from_name(name).is_some() {
        // It is a real attribute of other elements, so a similar spelling would mislead.
        return None;
    }
    let kebab = kebab_case(name);
    if kebab.starts_with("data-") && is_open_attribute(&kebab) {
        return Some(kebab);
    }
    if let Some(event) = folded.strip_prefix("on") {
        let event = if event == "doubleclick" {
            "dblclick"
        } else {
            event
        };
        if let Some(event) = closest(event, EVENTS.split(' ')) {
            return Some(format!("on{event}"));
        }
    }
    let accepted = Attr::ALL.iter().filter(|attr| tag.accepts(**attr));
    closest(name, accepted.map(|attr| attr.name())).map(str::to_owned)
}

/// Names from other elements, HTML, JSX and drawing libraries, with the best match first.
fn synonyms(folded: &str) -> &'static [Attr] {
    use Attr::*;
    match folded {
        "classname" | "classes" => &[Class],
        "x" | "cx" | "left" => &[X, Cx, X1, Dx, RefX],
        "y" | "cy" | "top" => &[Y, Cy, Y1, Dy, RefY],
        "r" | "radius" | "borderradius" | "cornerradius" => &[R, Rx, Radius],
        "rx" | "ry" => &[R],
        "w" | "width" => &[Width, MarkerWidth],
        "h" | "height" => &[Height, MarkerHeight],
        "src" | "url" | "link" => &[Href],
        "path" | "data" | "d" => &[D, Path, Points],
        "points" => &[D],
        "background" | "backgroundcolor" | "bg" | "fillcolor" | "fillstyle" => &[Fill],
        "border" | "bordercolor" | "strokecolor" | "strokestyle" => &[Stroke],
        "linewidth" | "thickness" | "borderwidth" => &[StrokeWidth],
        "linecap" => &[StrokeLinecap],
        "linejoin" => &[StrokeLinejoin],
        "dash" | "dasharray" => &[StrokeDasharray],
        "alpha" => &[Opacity],
        "font" => &[FontFamily],
        "size" => &[FontSize],
        "weight" => &[FontWeight],
        "anchor" | "align" | "textalign" => &[TextAnchor],
        "baseline" | "verticalalign" => &[DominantBaseline],
        "label" | "name" => &[AriaLabel],
        "duration" => &[Dur],
        "delay" => &[Begin],
        "repeat" => &[RepeatCount],
        "attribute" => &[AttributeName],
        "marker" => &[MarkerEnd],
        "transform" => &[Transform, GradientTransform, PatternTransform],
        _ => &[],
    }
}

fn kebab_case(name: &str) -> String {
    let mut kebab = String::new();
    let mut after_lower = false;
    for c in name.chars() {
        if c.is_ascii_uppercase() && after_lower {
            kebab.push('-');
        }
        after_lower = c.is_ascii_lowercase() || c.is_ascii_digit();
        kebab.push(if c == '_' {
            '-'
        } else {
            c.to_ascii_lowercase()
        });
    }
    kebab
}
