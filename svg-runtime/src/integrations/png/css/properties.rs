//! The properties that affect the picture, and the shorthands for them.

use super::math::{Measures, Unit};
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use svg_css::sheet::words;

/// Which side of the viewport a percentage refers to.
#[derive(Clone, Copy)]
pub enum Axis {
    X,
    Y,
    Diagonal,
}

/// The kind of value that a property takes.
#[derive(Clone, Copy)]
pub(super) enum Syntax {
    Color,
    Paint,
    Length(Axis),
    /// A length whose percentages refer to the font size.
    FontLength,
    Dashes,
    Number,
    FontSize,
    FontWeight,
    Reference,
    Filters,
    PathData,
    Keywords,
    /// Kept as written, for the code that uses it.
    Verbatim,
}

/// Where a property's value goes in the flattened markup.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Output {
    Attribute,
    /// resvg reads it only in a `style` attribute.
    Style,
    /// Nowhere: the flattening applies it.
    Applied,
}

pub struct Property {
    pub name: &'static str,
    pub(super) syntax: Syntax,
    pub(super) initial: &'static str,
    pub(super) is_inherited: bool,
    /// Whether an attribute of the same name sets it.
    pub is_presentation: bool,
    pub output: Output,
}

const fn own(name: &'static str, syntax: Syntax, initial: &'static str) -> Property {
    Property {
        name,
        syntax,
        initial,
        is_inherited: false,
        is_presentation: true,
        output: Output::Attribute,
    }
}

const fn inherited(name: &'static str, syntax: Syntax, initial: &'static str) -> Property {
    Property {
        is_inherited: true,
        ..own(name, syntax, initial)
    }
}

impl Property {
    const fn css_only(self) -> Self {
        Self {
            is_presentation: false,
            ..self
        }
    }

    const fn to(self, output: Output) -> Self {
        Self { output, ..self }
    }
}

/// In the order in which they are computed: the others may depend on the first three.
#[rustfmt::skip]
pub(super) static PROPERTIES: &[Property] = {
    use {Axis::*, Output::*, Syntax::*};
    &[
        inherited("color-scheme", Keywords, "normal").css_only().to(Applied),
        inherited("font-size", FontSize, "medium"),
        inherited("color", Color, "canvastext"),
        inherited("fill", Paint, "black"),
        inherited("stroke", Paint, "none"),
        inherited("stroke-width", Length(Diagonal), "1"),
        own("opacity", Number, "1"),
        own("alignment-baseline", Keywords, "auto"),
        own("background-color", Color, "transparent").css_only().to(Applied),
        own("baseline-shift", FontLength, "baseline"),
        own("clip-path", Reference, "none"),
        inherited("clip-rule", Keywords, "nonzero"),
        inherited("color-interpolation", Verbatim, "sRGB"),
        inherited("color-interpolation-filters", Verbatim, "linearRGB"),
        inherited("direction", Keywords, "ltr").to(Applied),
        own("display", Keywords, "inline"),
        inherited("dominant-baseline", Keywords, "auto"),
        inherited("fill-opacity", Number, "1"),
        inherited("fill-rule", Keywords, "nonzero"),
        own("filter", Filters, "none"),
        own("flood-color", Color, "black"),
        own("flood-opacity", Number, "1"),
        inherited("font-family", Verbatim, "serif").to(Applied),
        inherited("font-kerning", Keywords, "auto").css_only().to(Style),
        inherited("font-optical-sizing", Keywords, "auto").css_only(),
        inherited("font-stretch", Keywords, "normal"),
        inherited("font-style", Keywords, "normal"),
        inherited("font-variant", Keywords, "normal"),
        inherited("font-variation-settings", Verbatim, "normal").css_only(),
        inherited("font-weight", FontWeight, "normal"),
        inherited("image-rendering", Verbatim, "auto").to(Style),
        own("isolation", Keywords, "auto").css_only().to(Style),
        inherited("letter-spacing", FontLength, "normal"),
        own("lighting-color", Color, "white"),
        inherited("marker-end", Reference, "none"),
        inherited("marker-mid", Reference, "none"),
        inherited("marker-start", Reference, "none"),
        own("mask", Reference, "none"),
        own("mask-type", Keywords, "luminance"),
        own("mix-blend-mode", Keywords, "normal").css_only().to(Style),
        own("overflow", Keywords, "visible"),
        inherited("paint-order", Keywords, "normal"),
        own("rotate", Verbatim, "none").css_only().to(Applied),
        own("scale", Verbatim, "none").css_only().to(Applied),
        inherited("shape-rendering", Verbatim, "auto"),
        own("stop-color", Color, "black"),
        own("stop-opacity", Number, "1"),
        inherited("stroke-dasharray", Dashes, "none"),
        inherited("stroke-dashoffset", Length(Diagonal), "0"),
        inherited("stroke-linecap", Keywords, "butt"),
        inherited("stroke-linejoin", Keywords, "miter"),
        inherited("stroke-miterlimit", Number, "4"),
        inherited("stroke-opacity", Number, "1"),
        inherited("text-anchor", Keywords, "start").to(Applied),
        own("text-decoration", Keywords, "none"),
        inherited("text-rendering", Verbatim, "auto"),
        inherited("text-transform", Keywords, "none").css_only().to(Applied),
        own("transform", Verbatim, "none").css_only().to(Applied),
        own("transform-box", Keywords, "view-box").css_only().to(Applied),
        own("transform-origin", Verbatim, "0 0").to(Applied),
        own("translate", Verbatim, "none").css_only().to(Applied),
        own("unicode-bidi", Keywords, "normal").to(Applied),
        inherited("visibility", Keywords, "visible"),
        inherited("white-space", Keywords, "normal").css_only().to(Applied),
        inherited("word-spacing", FontLength, "normal"),
        inherited("writing-mode", Keywords, "horizontal-tb"),
        // Geometry, which only some elements have. As attributes, these are not cascaded here.
        own("cx", Length(X), "0").css_only(),
        own("cy", Length(Y), "0").css_only(),
        own("d", PathData, "none").css_only(),
        own("height", Length(Y), "auto").css_only(),
        own("r", Length(Diagonal), "0").css_only(),
        own("rx", Length(X), "auto").css_only(),
        own("ry", Length(Y), "auto").css_only(),
        own("width", Length(X), "auto").css_only(),
        own("x", Length(X), "0").css_only(),
        own("y", Length(Y), "0").css_only(),
    ]
};

/// The place of a property in [`PROPERTIES`].
pub(super) fn position(name: &str) -> Option<usize> {
    PROPERTIES.iter().position(|property| property.name == name)
}

pub fn find(name: &str) -> Option<&'static Property> {
    Some(&PROPERTIES[position(name)?])
}

pub fn is_geometry(property: &str) -> bool {
    !applies_to(property, "g")
}

/// Whether a property has an effect on the element of this name.
pub(super) fn applies_to(property: &str, element: &str) -> bool {
    match property {
        "cx" | "cy" => matches!(element, "circle" | "ellipse"),
        "r" => element == "circle",
        "rx" | "ry" => matches!(element, "ellipse" | "rect"),
        "x" | "y" | "width" | "height" => matches!(element, "rect" | "image"),
        "d" => element == "path",
        _ => true,
    }
}

/// Whether a browser draws something for this declaration and resvg does not.
pub(super) fn is_unsupported(property: &str, value: &str) -> bool {
    const UNSUPPORTED: &str = "backdrop-filter background-image border box-shadow font-feature-settings \
        font-size-adjust font-variant-ligatures font-variant-numeric mask-image offset offset-path outline \
        text-decoration-style text-orientation text-shadow vector-effect zoom";
    UNSUPPORTED.split(' ').any(|name| name == property)
        && !matches!(
            value,
            "none" | "normal" | "0" | "solid" | "mixed" | "initial" | "unset" | "inherit"
        )
}

/// The properties that a shorthand sets.
pub(super) fn longhands(shorthand: &str) -> &'static [&'static str] {
    match shorthand {
        "font" => &[
            "font-style",
            "font-variant",
            "font-weight",
            "font-stretch",
            "font-size",
            "font-family",
        ],
        "marker" => &["marker-start", "marker-mid", "marker-end"],
        "text-decoration-line" => &["text-decoration"],
        "font-variant-caps" => &["font-variant"],
        "white-space-collapse" => &["white-space"],
        _ => &[],
    }
}

/// The values that `font` gives its [`longhands`].
pub(super) fn expand_font(value: &str, measures: Measures) -> Option<Vec<String>> {
    let mut values = vec![String::from("normal"); 4];
    let mut words = words(value).into_iter().peekable();
    let size = loop {
        let word = words.next()?;
        let unit = measures.evaluate(word).map(|quantity| quantity.unit);
        let longhand = match (word, unit) {
            ("normal", _) | (_, Some(Unit::Degree)) => continue,
            ("italic" | "oblique", _) => 0,
            ("small-caps", _) => 1,
            ("bold" | "bolder" | "lighter", _) | (_, Some(Unit::None)) => 2,
            _ if word.ends_with("condensed") || word.ends_with("expanded") => 3,
            _ => break word,
        };
        values[longhand] = word.into();
    };
    // A line height follows a slash, with or without spaces around it.
    let slash = if size.ends_with(')') {
        None
    } else {
        size.split_once('/')
    };
    let height = slash.map(|(_, height)| height);
    if height.or_else(|| Some(&words.next_if(|word| word.starts_with('/'))?[1..])) == Some("") {
        words.next();
    }
    words.peek()?;
    values.push(slash.map_or(size, |(size, _)| size).into());
    values.push(words.collect::<Vec<_>>().join(" "));
    Some(values)
}
