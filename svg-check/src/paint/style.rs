//! The value of a property, through style sheets, attributes, inheritance and variables.

use super::{InstanceId, Picture};
use crate::css::{Declared, Environment, Matched};
use crate::index::ElementId;
use crate::model::Value;
use crate::value::Scanner;
use crate::value::color::{self, Color, Rgba, Scheme};
use crate::vocabulary::Attr;

/// A longer chain of `var()` references is treated as a cycle.
const MAX_INDIRECTION: usize = 12;

/// The default font size of browsers.
const MEDIUM: f64 = 16.0;

impl<'a> Picture<'a> {
    fn matched(&self, instance: InstanceId) -> Option<&Matched<'a>> {
        let (index, element) = (self.index, self.instances[instance].element);
        let matched = self.matched[element].get_or_init(|| {
            let matched = index.cascade.matched(index, element);
            (!matched.is_empty()).then(|| Box::new(matched))
        });
        matched.as_deref()
    }

    pub(super) fn has_css(&self, instance: InstanceId) -> bool {
        self.matched(instance).is_some()
    }

    /// What the sheets and the `style` attribute give a property.
    pub(super) fn css(&self, instance: InstanceId, property: &str, scheme: Scheme) -> Declared<'_> {
        let Some(matched) = self.matched(instance) else {
            return Declared::Nothing;
        };
        if matched.follows_scheme() {
            self.scheme_mattered.set(true);
        }
        matched.get(property, Environment::of(scheme))
    }

    /// Whether the sheets may give a property any value but `initial`, in either scheme.
    pub(super) fn css_sets(&self, instance: InstanceId, property: &str, initial: &str) -> bool {
        self.matched(instance).is_some_and(|matched| {
            matched.mentions(property)
                && Scheme::BOTH.iter().any(|&scheme| {
                    match matched.get(property, Environment::of(scheme)) {
                        Declared::Nothing => false,
                        found => found != Declared::Value(initial),
                    }
                })
        })
    }

    /// The element's own value, from CSS or else from the attribute.
    pub(super) fn own(&self, instance: InstanceId, attr: Attr, scheme: Scheme) -> Declared<'_> {
        match self.css(instance, attr.name(), scheme) {
            Declared::Nothing => self.attribute(instance, attr),
            found => found,
        }
    }

    pub(super) fn attribute(&self, instance: InstanceId, attr: Attr) -> Declared<'a> {
        for attribute in &self.index.items[self.instances[instance].element]
            .element
            .attributes
        {
            if matches!(attribute.known, Some(known) if known as u16 == attr as u16) {
                return match &attribute.value {
                    Value::Known(text) => Declared::Value(text.trim_ascii()),
                    _ => Declared::Unknown,
                };
            }
        }
        Declared::Nothing
    }

    /// The value of an inherited property, and the instance that sets it. It is unknown in a
    /// fragment that does not set it.
    fn inherited_from(
        &self,
        mut instance: InstanceId,
        attr: Attr,
        scheme: Scheme,
    ) -> (Declared<'_>, InstanceId) {
        loop {
            match (
                self.own(instance, attr, scheme),
                self.instances[instance].parent,
            ) {
                (Declared::Nothing | Declared::Value("inherit" | "unset"), Some(parent)) => {
                    instance = parent
                }
                (Declared::Nothing, None) if self.index.root().is_none() => {
                    return (Declared::Unknown, instance);
                }
                (found, _) => return (found, instance),
            }
        }
    }

    pub(super) fn inherited(
        &self,
        instance: InstanceId,
        attr: Attr,
        scheme: Scheme,
    ) -> Declared<'_> {
        self.inherited_from(instance, attr, scheme).0
    }

    /// The value that an animation starts from when it gives none.
    pub fn resting_value(&self, element: ElementId, attr: Attr, scheme: Scheme) -> Option<&str> {
        let found = match self.instance_of(element) {
            Some(instance) if matches!(attr, Attr::Opacity | Attr::Display) => {
                self.own(instance, attr, scheme)
            }
            Some(instance) => self.inherited(instance, attr, scheme),
            None => return self.index.items[element].element.literal(attr),
        };
        match (found, attr) {
            (Declared::Value(text), _) => Some(text),
            (Declared::Unknown, _) | (_, Attr::Color) => None,
            (_, Attr::Fill) => Some("black"),
            (_, Attr::Stroke) => Some("none"),
            (_, Attr::Display | Attr::Visibility) => Some("initial"),
            _ => Some("1"),
        }
    }

    /// The colour of `fill` or `stroke` with its opacity. `none` is transparent.
    pub(super) fn paint(&self, instance: InstanceId, attr: Attr, scheme: Scheme) -> Option<Rgba> {
        let is_fill = matches!(attr, Attr::Fill);
        let color = match self.inherited(instance, attr, scheme) {
            Declared::Nothing if is_fill => Rgba::BLACK,
            Declared::Nothing | Declared::Value("none") => return Some(Rgba::TRANSPARENT),
            // The scene that splices a fragment seldom gives it a stroke or an opacity. Treating
            // those as unknown would leave nothing in a fragment to check.
            Declared::Unknown if !is_fill && self.is_left_to_caller(instance, attr) => {
                return Some(Rgba::TRANSPARENT);
            }
            Declared::Value(text) => self.color(text, Some(instance), scheme)?,
            Declared::Unknown => return None,
        };
        let opacity = if is_fill {
            Attr::FillOpacity
        } else {
            Attr::StrokeOpacity
        };
        match self.inherited(instance, opacity, scheme) {
            Declared::Unknown if self.is_left_to_caller(instance, opacity) => Some(color),
            found => Some(color.faded(fraction(found)?)),
        }
    }

    /// Whether an inherited property is unset up to the top of the fragment, so that the scene
    /// which splices it decides.
    pub(super) fn is_left_to_caller(&self, instance: InstanceId, attr: Attr) -> bool {
        let (_, setter) = self.inherited_from(instance, attr, Scheme::Light);
        matches!(self.own(setter, attr, Scheme::Light), Declared::Nothing)
    }

    pub(super) fn opacity(&self, instance: InstanceId, scheme: Scheme) -> Option<f64> {
        fraction(self.own(instance, Attr::Opacity, scheme))
    }

    /// Resolves a colour as it is written on `instance`, or outside the scene.
    pub fn color<'t>(
        &'t self,
        mut text: &'t str,
        mut instance: Option<InstanceId>,
        scheme: Scheme,
    ) -> Option<Rgba> {
        for _ in 0..MAX_INDIRECTION {
            text = match color::parse(text).ok()? {
                Color::Fixed(color) => return Some(color),
                Color::Opaque => return None,
                Color::LightDark(light, dark) => {
                    self.scheme_mattered.set(true);
                    if scheme == Scheme::Light { light } else { dark }
                }
                // The page may define a variable that the scene does not, so a fallback proves nothing.
                Color::Variable(name, _) => self.variable(name, instance, scheme)?,
                Color::Current => match self.inherited_from(instance?, Attr::Color, scheme) {
                    (Declared::Value(text), setter) => {
                        let is_current = text.eq_ignore_ascii_case("currentcolor");
                        instance = if is_current {
                            self.instances[setter].parent
                        } else {
                            Some(setter)
                        };
                        text
                    }
                    _ => return None,
                },
            };
        }
        None
    }

    fn variable(
        &self,
        name: &str,
        mut instance: Option<InstanceId>,
        scheme: Scheme,
    ) -> Option<&str> {
        let property = ["--", name].concat();
        while let Some(current) = instance {
            match self.css(current, &property, scheme) {
                Declared::Nothing => instance = self.instances[current].parent,
                Declared::Value(text) => return Some(text),
                Declared::Unknown => return None,
            }
        }
        let entry = self
            .index
            .scene
            .palette
            .iter()
            .find(|(known, _)| known == name);
        entry.map(|(_, color)| color.as_str())
    }

    /// How a paint is written, and whether it is in CSS rather than in an attribute.
    pub(super) fn paint_source(
        &self,
        instance: InstanceId,
        attr: Attr,
        scheme: Scheme,
    ) -> (&str, bool) {
        match self.inherited_from(instance, attr, scheme) {
            (Declared::Value(text), setter) => (
                text,
                self.css(setter, attr.name(), scheme) != Declared::Nothing,
            ),
            _ => ("", false),
        }
    }

    pub(super) fn stroke_width(&self, instance: InstanceId, scheme: Scheme) -> Option<f64> {
        match self.inherited(instance, Attr::StrokeWidth, scheme) {
            Declared::Nothing => Some(1.0),
            Declared::Value(text) => length(text, None, None),
            Declared::Unknown => None,
        }
    }

    /// In user units.
    pub(super) fn font_size(&self, instance: InstanceId) -> Option<f64> {
        let (mut factor, mut current) = (1.0, Some(instance));
        while let Some(instance) = current {
            match self.own(instance, Attr::FontSize, Scheme::Light) {
                Declared::Nothing | Declared::Value("inherit" | "unset") => {}
                Declared::Value("larger") => factor *= 1.2,
                Declared::Value("smaller") => factor /= 1.2,
                Declared::Value(text) => match absolute_font_size(text) {
                    Some(size) => return Some(size * factor),
                    None => factor *= length(text, Some(1.0), Some(1.0))?,
                },
                Declared::Unknown => return None,
            }
            current = self.instances[instance].parent;
        }
        self.index.root().map(|_| MEDIUM * factor)
    }

    pub(super) fn may_be_bold(&self, instance: InstanceId) -> bool {
        match self.inherited(instance, Attr::FontWeight, Scheme::Light) {
            Declared::Nothing | Declared::Value("normal" | "lighter" | "initial") => false,
            Declared::Value(text) => !text.parse::<f64>().is_ok_and(|weight| weight < 700.0),
            Declared::Unknown => true,
        }
    }
}

/// A `font-size` in user units, unless it depends on the parent's.
pub fn absolute_font_size(text: &str) -> Option<f64> {
    Some(match text {
        "xx-small" => 9.0,
        "x-small" => 10.0,
        "small" => 13.0,
        "medium" | "initial" => MEDIUM,
        "large" => 18.0,
        "x-large" => 24.0,
        "xx-large" => 32.0,
        "xxx-large" => 48.0,
        _ => return length(text, None, None),
    })
}

fn fraction(value: Declared) -> Option<f64> {
    match value {
        Declared::Nothing => Some(1.0),
        Declared::Value(text) => length(text, Some(1.0), None).map(|value| value.clamp(0.0, 1.0)),
        Declared::Unknown => None,
    }
}

/// A length in user units, given what 100% and 1em are.
pub fn length(text: &str, whole: Option<f64>, em: Option<f64>) -> Option<f64> {
    if let Ok(number) = text.parse::<f64>() {
        return number.is_finite().then_some(number);
    }
    let mut scanner = Scanner::new(text);
    let number = scanner.number()?;
    let unit = match scanner.rest() {
        "" | "px" => 1.0,
        "%" => whole? / 100.0,
        "em" => em?,
        "ex" => em? / 2.0,
        "rem" | "pc" => MEDIUM,
        "pt" => 96.0 / 72.0,
        "in" => 96.0,
        "cm" => 96.0 / 2.54,
        "mm" => 96.0 / 25.4,
        _ => return None,
    };
    Some(number * unit)
}
