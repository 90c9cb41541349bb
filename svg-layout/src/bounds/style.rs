//! The properties that decide where things are drawn.

use alloc::rc::Rc;
use alloc::vec::Vec;
use kurbo::{Affine, Size, Vec2};
use svg_check::css::Declared;
use svg_check::tools::drawing::{Styled, absolute_font_size, length};
use svg_runtime::Transform;

/// The computed values of the inherited properties.
#[derive(Clone)]
pub(super) struct Style {
    pub family: Rc<str>,
    pub size: f64,
    pub weight: u16,
    pub is_italic: bool,
    /// The share of a text chunk that comes before its position: 0 for `start`, and 1 for `end`.
    pub anchor: f64,
    pub is_right_to_left: bool,
    pub is_vertical: bool,
    pub baseline: Baseline,
    pub letter_spacing: f64,
    pub word_spacing: f64,
    pub keeps_spaces: bool,
    pub case: Case,
    pub is_visible: bool,
    pub has_fill: bool,
    pub has_stroke: bool,
    pub stroke_width: f64,
    pub has_miter_joins: bool,
    pub miter_limit: f64,
    pub has_square_caps: bool,
    /// `marker-start`, `marker-mid` and `marker-end`.
    pub markers: [Rc<str>; 3],
    /// False if text may be elsewhere, or unseen: it is animated or transparent, or a value depends
    /// on the reader or cannot be read.
    pub is_certain: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Baseline {
    Alphabetic,
    Middle,
    Central,
    Mathematical,
    Hanging,
    Top,
    Bottom,
}

#[derive(Clone, Copy)]
pub(super) enum Case {
    AsWritten,
    Upper,
    Lower,
}

impl Baseline {
    pub fn parse(text: &str) -> Option<Self> {
        Some(match text {
            "auto" | "alphabetic" => Self::Alphabetic,
            "middle" => Self::Middle,
            "central" => Self::Central,
            "mathematical" => Self::Mathematical,
            "hanging" => Self::Hanging,
            "text-before-edge" | "before-edge" | "text-top" => Self::Top,
            "text-after-edge" | "after-edge" | "text-bottom" | "ideographic" => Self::Bottom,
            _ => return None,
        })
    }
}

impl Default for Style {
    fn default() -> Self {
        Self {
            family: "serif".into(),
            size: 16.0,
            weight: 400,
            is_italic: false,
            anchor: 0.0,
            is_right_to_left: false,
            is_vertical: false,
            baseline: Baseline::Alphabetic,
            letter_spacing: 0.0,
            word_spacing: 0.0,
            keeps_spaces: false,
            case: Case::AsWritten,
            is_visible: true,
            has_fill: true,
            has_stroke: false,
            stroke_width: 1.0,
            has_miter_joins: true,
            miter_limit: 4.0,
            has_square_caps: false,
            markers: Default::default(),
            is_certain: true,
        }
    }
}

/// Properties that change the size or the place of text in ways that are not computed here.
const UNSUPPORTED: [&str; 11] = [
    "font-variant",
    "font-variant-caps",
    "font-variant-numeric",
    "font-feature-settings",
    "font-variation-settings",
    "font-stretch",
    "font-size-adjust",
    "translate",
    "rotate",
    "scale",
    "offset-path",
];

/// Reads an element's own values, and notes whether all could be read.
struct Reader<'a> {
    element: &'a Styled<'a>,
    is_certain: bool,
}

impl Reader<'_> {
    fn set<T>(&mut self, field: &mut T, name: &str, parse: impl FnOnce(&str) -> Option<T>) {
        self.is_certain &= self.element.css(name) != Declared::Unknown;
        let own = self.element.property(name);
        match own
            .filter(|own| !matches!(*own, "inherit" | "unset"))
            .map(parse)
        {
            Some(Some(value)) => *field = value,
            Some(None) => self.is_certain = false,
            None => {}
        }
    }
}

impl Style {
    /// The style of `element`, whose parent has this one.
    pub fn of_child(&self, element: &Styled<'_>) -> Self {
        let mut style = self.clone();
        let mut own = Reader {
            element,
            is_certain: self.is_certain,
        };
        style.read_font(&mut own);
        style.read_text_layout(&mut own);
        let mut opacity = 1.0;
        own.set(&mut opacity, "opacity", |text| {
            length(text, Some(1.0), None)
        });
        for name in UNSUPPORTED {
            // `rotate` is also an attribute of text, with another meaning.
            let value = element
                .property(name)
                .filter(|_| name != "rotate" || element.css(name) != Declared::Nothing);
            own.is_certain &= matches!(value, None | Some("normal" | "none" | "tabular-nums"));
        }
        style.is_certain = own.is_certain && opacity > 0.0 && !element.is_animated();
        style.is_visible = element.is_visible().unwrap_or(self.is_visible);
        style.read_paint(&mut own);
        style
    }

    fn read_font(&mut self, own: &mut Reader<'_>) {
        let (size, weight) = (self.size, self.weight);
        own.set(&mut self.family, "font-family", |text| Some(text.into()));
        own.set(&mut self.size, "font-size", |text| match text {
            "larger" => Some(size * 1.2),
            "smaller" => Some(size / 1.2),
            _ => (absolute_font_size(text).or_else(|| length(text, Some(size), Some(size))))
                .filter(|size| *size >= 0.0),
        });
        own.set(&mut self.weight, "font-weight", |text| match text {
            "normal" => Some(400),
            "bold" => Some(700),
            "bolder" => Some(if weight < 350 { 400 } else { 700 }),
            "lighter" => Some(if weight < 750 { 400 } else { 700 }),
            _ => text.parse().ok(),
        });
        own.set(&mut self.is_italic, "font-style", |text| {
            Some(text != "normal")
        });
    }

    fn read_text_layout(&mut self, own: &mut Reader<'_>) {
        let em = Some(self.size);
        let spacing = |text: &str| length(text, None, em).or((text == "normal").then_some(0.0));
        own.set(&mut self.letter_spacing, "letter-spacing", spacing);
        own.set(&mut self.word_spacing, "word-spacing", spacing);
        own.set(&mut self.anchor, "text-anchor", |text| match text {
            "start" => Some(0.0),
            "middle" => Some(0.5),
            "end" => Some(1.0),
            _ => None,
        });
        own.set(&mut self.is_right_to_left, "direction", |text| {
            Some(text == "rtl")
        });
        own.set(&mut self.is_vertical, "writing-mode", |text| {
            Some(text.starts_with("tb") || text.starts_with("vertical"))
        });
        own.set(&mut self.baseline, "dominant-baseline", Baseline::parse);
        own.set(&mut self.keeps_spaces, "xml:space", |text| {
            Some(text == "preserve")
        });
        own.set(&mut self.keeps_spaces, "white-space", |text| {
            Some(matches!(text, "pre" | "pre-wrap" | "break-spaces"))
        });
        own.set(&mut self.case, "text-transform", |text| match text {
            "none" => Some(Case::AsWritten),
            "uppercase" => Some(Case::Upper),
            "lowercase" => Some(Case::Lower),
            _ => None,
        });
    }

    fn read_paint(&mut self, own: &mut Reader<'_>) {
        let em = Some(self.size);
        let paints = |text: &str| Some(!matches!(text, "none" | "transparent"));
        own.set(&mut self.has_fill, "fill", paints);
        own.set(&mut self.has_stroke, "stroke", paints);
        own.set(&mut self.stroke_width, "stroke-width", |text| {
            length(text, None, em)
        });
        own.set(&mut self.has_miter_joins, "stroke-linejoin", |text| {
            Some(text.starts_with("miter"))
        });
        own.set(&mut self.miter_limit, "stroke-miterlimit", |text| {
            text.parse().ok()
        });
        own.set(&mut self.has_square_caps, "stroke-linecap", |text| {
            Some(text == "square")
        });
        for (marker, name) in
            self.markers
                .iter_mut()
                .zip(["marker-start", "marker-mid", "marker-end"])
        {
            own.set(marker, "marker", |text| Some(text.into()));
            own.set(marker, name, |text| Some(text.into()));
        }
    }

    /// How far a stroke reaches beyond its path.
    pub fn half_stroke(&self) -> f64 {
        if self.has_stroke {
            self.stroke_width.max(0.0) / 2.0
        } else {
            0.0
        }
    }
}

pub(super) fn affine(transform: Transform) -> Affine {
    Affine::new(transform.to_array())
}

/// An element's `transform`, about its `transform-origin`. `None` if that cannot be computed.
pub(super) fn transform(element: &Styled<'_>, viewport: Size) -> Option<Affine> {
    let list: Transform = match (element.css("transform"), element.attribute("transform")) {
        (Declared::Value("none"), _) | (Declared::Nothing, None | Some("none" | "")) => {
            return Some(Affine::IDENTITY);
        }
        (Declared::Value(css), _) => {
            let list = css.replace("px", "").replace("deg", "");
            let list = list
                .replace("translateX(", "translate(")
                .replace("translateY(", "translate(0,");
            list.parse().ok()?
        }
        (_, attribute) => attribute?.parse().ok()?,
    };
    let origin = transform_origin(element, viewport)?;
    Some(Affine::translate(origin) * affine(list) * Affine::translate(-origin))
}

/// `None` if it refers to the element's own box, or cannot be read.
pub(super) fn transform_origin(element: &Styled<'_>, viewport: Size) -> Option<Vec2> {
    let (Declared::Nothing | Declared::Value("view-box")) = element.css("transform-box") else {
        return None;
    };
    let Some(text) = element.property("transform-origin") else {
        return Some(Vec2::ZERO);
    };
    let words: Vec<&str> = text.split_ascii_whitespace().chain(["center"]).collect();
    let (x, y) = match words[..] {
        [y @ ("top" | "bottom"), x, ..] | [y, x @ ("left" | "right"), ..] | [x, y, ..] => (x, y),
        _ => return None,
    };
    let along = |word, whole: f64| match word {
        "left" | "top" => Some(0.0),
        "center" => Some(whole / 2.0),
        "right" | "bottom" => Some(whole),
        _ => length(word, Some(whole), None),
    };
    Some(Vec2::new(
        along(x, viewport.width)?,
        along(y, viewport.height)?,
    ))
}
