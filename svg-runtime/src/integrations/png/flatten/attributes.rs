//! The attributes of a flattened element.

use super::Writer;
use super::document::{href, plain_attribute};
use crate::integrations::png::Omission;
use crate::integrations::png::css::{self, Axis, Ids, Output, Style, number};
use crate::integrations::png::job::shortened;
use crate::write::constant::escape_attribute;
use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use resvg::usvg::roxmltree::Node;

pub(super) fn push_attribute(tag: &mut String, name: &str, value: &str) {
    tag.extend([" ", name, "=\"", &escape_attribute(value), "\""]);
}

impl Writer<'_> {
    /// Adds all but the id and the transform.
    pub(super) fn push_attributes(&self, tag: &mut String, node: Node, style: &Style) {
        let element = node.tag_name().name();
        for attribute in node
            .attributes()
            .filter(|found| found.namespace().is_none())
        {
            let name = attribute.name();
            if is_copied(name, style)
                && let Some(value) = attribute_value(element, name, attribute.value(), style)
            {
                push_attribute(tag, name, &value);
            }
        }
        let mut declarations = String::new();
        for (property, value) in style.values() {
            match property.output {
                Output::Attribute => push_attribute(tag, property.name, value),
                Output::Style
                    if value
                        .bytes()
                        .all(|byte| byte.is_ascii_alphabetic() || byte == b'-') =>
                {
                    declarations.extend([property.name, ":", value, ";"]);
                }
                Output::Style | Output::Applied => {}
            }
        }
        if !declarations.is_empty() {
            push_attribute(tag, "style", &declarations);
        }
        let Some(url) = href(node)
            .map(str::trim_ascii)
            .filter(|_| !matches!(element, "a" | "use"))
        else {
            return;
        };
        let is_image = matches!(element, "image" | "feImage");
        if let Some(id) = self.source.flattened(url).filter(|_| element != "image") {
            push_attribute(tag, "href", &["#", &id].concat());
        } else if is_image
            && url
                .get(..5)
                .is_some_and(|scheme| scheme.eq_ignore_ascii_case("data:"))
        {
            push_attribute(tag, "href", &["data:", &url[5..]].concat());
        } else if is_image && !url.is_empty() {
            style.omit(Omission::Image(shortened(url)), self.job);
        }
    }
}

fn is_copied(name: &str, style: &Style) -> bool {
    let is_replaced = match css::property(name) {
        // These three attributes have nothing to do with the properties of the same names.
        _ if matches!(name, "rotate" | "scale" | "translate") => false,
        Some(property) if property.is_presentation || !css::is_geometry(name) => true,
        _ => style.own(name).is_some(),
    };
    let is_unused = matches!(
        name,
        "id" | "class" | "style" | "href" | "role" | "space" | "tabindex"
    ) || ["aria-", "data-", "on"]
        .iter()
        .any(|prefix| name.starts_with(prefix));
    !is_replaced && !is_unused
}

/// Works out the lengths that resvg cannot read, and those that the count of memory must know.
fn attribute_value<'a>(
    element: &str,
    name: &str,
    value: &'a str,
    style: &Style,
) -> Option<Cow<'a, str>> {
    let axis = match name {
        "x" | "x1" | "x2" | "cx" | "dx" | "fx" | "rx" | "width" | "refX" | "markerWidth" => Axis::X,
        "y" | "y1" | "y2" | "cy" | "dy" | "fy" | "ry" | "height" | "refY" | "markerHeight" => {
            Axis::Y
        }
        "r" | "fr" | "startOffset" | "textLength" => Axis::Diagonal,
        _ => return Some(value.into()),
    };
    // What a percentage means elsewhere depends on attributes such as `gradientUnits`.
    let is_user_space = matches!(element, "text" | "tspan")
        || matches!(name, "r" | "rx" | "ry") && element != "radialGradient";
    if value.parse::<f32>().is_ok() || value.trim_ascii().ends_with('%') && !is_user_space {
        return Some(value.into());
    }
    match style.lengths(value, axis) {
        Some(lengths) => Some(lengths.into()),
        None => (!is_user_space).then_some(value.into()),
    }
}

/// Adds what an element inherits and its bounding box depends on.
pub(super) fn push_inherited(tag: &mut String, style: &Style) {
    push_attribute(tag, "font-size", &number(style.measures.font_size));
    let names = "dominant-baseline font-weight letter-spacing stroke stroke-width word-spacing writing-mode";
    for name in names.split(' ') {
        if let Some(value) = style.inherited(name) {
            push_attribute(tag, name, value);
        }
    }
}

/// The size of an `svg` or `symbol`: from the outside, or in its own coordinates.
pub(super) fn view_size(node: Node, style: &Style, from_outside: bool) -> [f64; 2] {
    let view_box = plain_attribute(node, "viewBox").and_then(|text| {
        let words = text
            .split([' ', ',', '\t', '\n'])
            .filter(|word| !word.is_empty());
        match words
            .take(5)
            .map(str::parse)
            .collect::<Vec<Result<f64, _>>>()[..]
        {
            [_, _, Ok(width), Ok(height)] if width > 0.0 && height > 0.0 => Some([width, height]),
            _ => None,
        }
    });
    let length = |name, axis| {
        let text =
            plain_attribute(node, name).filter(|text| !(from_outside && text.ends_with('%')));
        style.length(text?, axis)
    };
    match (
        length("width", Axis::X),
        length("height", Axis::Y),
        view_box,
    ) {
        (_, _, Some(size)) if !from_outside => size,
        (None, None, Some(size)) => size,
        (Some(width), None, Some([across, down])) => [width, width * down / across],
        (None, Some(height), Some([across, down])) => [height * across / down, height],
        (width, height, _) => [
            width.unwrap_or(style.viewport[0]),
            height.unwrap_or(style.viewport[1]),
        ],
    }
}
