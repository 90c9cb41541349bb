//! An element's computed style, from the declarations that the cascade gives it.

mod animation;
mod color;
mod functions;
mod math;
mod properties;
mod transform;
mod values;
mod variables;

pub(super) use animation::final_frames;
pub(super) use functions::url_in;
pub(super) use properties::{Axis, Output, Property, find as property, is_geometry};
pub(super) use transform::ReferenceBox;
pub(super) use values::number;

use super::Omission;
use super::error::Result;
use super::job::{Job, shortened};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use color::Colors;
use math::Measures;
use properties::PROPERTIES;
use svg_css::value::color::{Rgba, Scheme, compute};
use variables::{Variables, has_variable};

/// A browser's default, which the contrast rule assumes too.
pub(super) const DEFAULT_FONT_SIZE: f64 = 16.0;

/// Resolves references between elements.
pub(super) trait Ids {
    /// The id in the flattened markup of the element that `url` points at.
    fn flattened(&self, url: &str) -> Option<String>;
}

pub(super) struct Style<'a> {
    parent: Option<&'a Style<'a>>,
    /// The computed values of the properties that the element declares.
    values: Vec<(&'static Property, String)>,
    variables: Variables<'a>,
    colors: Colors,
    pub measures: Measures,
    /// The width and height that percentages refer to.
    pub viewport: [f64; 2],
    /// Whether it or an ancestor has `display: none`.
    pub is_hidden: bool,
    pub has_stop_color_beyond_srgb: bool,
    /// The declarations that a browser might apply, and that are left out.
    skipped: Vec<String>,
}

/// A declaration of one longhand, with its variables replaced.
struct Candidate<'a> {
    property: usize,
    value: Cow<'a, str>,
    /// If such a value is invalid, the property is unset and earlier declarations stay overridden.
    had_variable: bool,
}

impl<'a> Style<'a> {
    /// What the root inherits from, on a screen of this size, with the initial values of the
    /// registered custom properties.
    pub fn initial(screen: [f64; 2], variables: &[(&str, &str)], job: &Job) -> Result<Self> {
        Ok(Self {
            parent: None,
            values: Vec::new(),
            variables: Variables::new(None, variables, &job.budget)?,
            colors: Colors {
                scheme: Scheme::Light,
                current: Rgba::BLACK,
            },
            measures: Measures {
                font_size: DEFAULT_FONT_SIZE,
                root_font_size: DEFAULT_FONT_SIZE,
                screen,
                whole: None,
            },
            viewport: screen,
            is_hidden: false,
            has_stop_color_beyond_srgb: false,
            skipped: Vec::new(),
        })
    }

    /// The style of a child named `element`. A later declaration overrides an earlier one.
    pub fn child(
        &'a self,
        element: &str,
        declared: &[(&str, &str)],
        ids: &dyn Ids,
        job: &Job,
    ) -> Result<Self> {
        let mut style = Self {
            parent: Some(self),
            values: Vec::new(),
            variables: Variables::new(Some(&self.variables), declared, &job.budget)?,
            has_stop_color_beyond_srgb: false,
            skipped: Vec::new(),
            ..*self
        };
        let mut candidates = Vec::new();
        for &(name, value) in declared {
            if properties::applies_to(name, element) {
                style.add_candidates(&mut candidates, name, value.trim_ascii(), job)?;
            }
        }
        candidates.sort_by_key(|candidate| candidate.property);
        for rivals in candidates.chunk_by(|a, b| a.property == b.property) {
            let property = &PROPERTIES[rivals[0].property];
            if let Some(value) = style.winner(property, rivals, ids) {
                style.set(property, value, job.scheme);
            }
        }
        for declaration in core::mem::take(&mut style.skipped) {
            style.omit(Omission::Style(declaration), job);
        }
        Ok(style)
    }

    /// Reports an omission, unless the element would not have shown anyway.
    pub fn omit(&self, omission: Omission, job: &Job) {
        if !self.is_hidden {
            job.omit(omission);
        }
    }

    fn add_candidates<'v>(
        &mut self,
        candidates: &mut Vec<Candidate<'v>>,
        name: &str,
        value: &'v str,
        job: &Job,
    ) -> Result<()> {
        let (own, longhands) = (properties::position(name), properties::longhands(name));
        if own.is_none() && longhands.is_empty() {
            if properties::is_unsupported(name, value) {
                self.skipped.push(declaration(name, value));
            }
            return Ok(());
        }
        let had_variable = has_variable(value);
        let value = match had_variable {
            true => self
                .variables
                .substitute(value, &job.budget)?
                .map_or("unset".into(), Cow::Owned),
            false => Cow::Borrowed(value),
        };
        let mut add = |property, value| {
            candidates.push(Candidate {
                property,
                value,
                had_variable,
            })
        };
        let longhands = longhands
            .iter()
            .filter_map(|name| properties::position(name));
        if name != "font" || wide_keyword(&value).is_some() {
            own.into_iter()
                .chain(longhands)
                .for_each(|property| add(property, value.clone()));
        } else if let Some(values) = properties::expand_font(&value, self.measures) {
            longhands
                .zip(values)
                .for_each(|(property, value)| add(property, value.into()));
        } else {
            self.skipped.push(declaration(name, &value));
        }
        Ok(())
    }

    /// The computed value of the last valid declaration, unless it leaves the value inherited.
    fn winner(
        &mut self,
        property: &Property,
        rivals: &[Candidate],
        ids: &dyn Ids,
    ) -> Option<String> {
        let mut keyword = None;
        for candidate in rivals.iter().rev() {
            keyword = wide_keyword(&candidate.value);
            if keyword.is_some() {
                break;
            } else if let Some(value) = self.compute(property.syntax, &candidate.value, ids) {
                self.has_stop_color_beyond_srgb |= property.name == "stop-color"
                    && self.colors.is_beyond_srgb(&candidate.value, self.measures);
                return Some(value);
            }
            self.skipped
                .push(declaration(property.name, &candidate.value));
            if candidate.had_variable {
                keyword = Some(WideKeyword::Unset);
                break;
            }
        }
        let parent = self.parent.and_then(|parent| parent.own(property.name));
        match (keyword?, parent) {
            (WideKeyword::Inherit | WideKeyword::Unset, _) if property.is_inherited => None,
            (WideKeyword::Inherit, Some(value)) => Some(value.into()),
            _ => self.compute(property.syntax, property.initial, ids),
        }
    }

    fn set(&mut self, property: &'static Property, value: String, preferred: Scheme) {
        let is_root = self.parent.is_some_and(|parent| parent.parent.is_none());
        match property.name {
            "color-scheme" => {
                let allows = |scheme| value.split(' ').any(|word| word == scheme);
                let is_dark = allows("dark") && (preferred == Scheme::Dark || !allows("light"));
                self.colors.scheme = if is_dark { Scheme::Dark } else { Scheme::Light };
                // The initial `color` is `CanvasText`.
                if is_root && is_dark {
                    self.set(&PROPERTIES[2], "#fff".into(), preferred);
                }
            }
            "font-size" => {
                self.measures.font_size = value.parse().unwrap_or(DEFAULT_FONT_SIZE);
                if is_root {
                    self.measures.root_font_size = self.measures.font_size;
                }
            }
            "color" => {
                self.colors.current = compute(&value).unwrap_or(Rgba::BLACK);
                self.values.retain(|(known, _)| known.name != "color");
            }
            "display" => self.is_hidden |= value == "none",
            _ => {}
        }
        self.values.push((property, value));
    }

    /// The memory that it holds.
    pub fn bytes(&self) -> usize {
        let values = self.values().map(|(_, value)| value.len());
        values.sum::<usize>() + self.variables.bytes()
    }

    /// The properties that the element declares.
    pub fn values(&self) -> impl Iterator<Item = (&'static Property, &str)> {
        self.values
            .iter()
            .map(|(property, value)| (*property, value.as_str()))
    }

    pub fn own(&self, name: &str) -> Option<&str> {
        Some(self.values().find(|(property, _)| property.name == name)?.1)
    }

    /// The value of an inherited property, unless it is the initial one.
    pub fn inherited(&self, name: &str) -> Option<&str> {
        core::iter::successors(Some(self), |style| style.parent).find_map(|style| style.own(name))
    }

    pub fn weight(&self) -> u16 {
        self.inherited("font-weight")
            .and_then(|weight| weight.parse().ok())
            .unwrap_or(400)
    }
}

/// The values that every property takes.
#[derive(Clone, Copy)]
enum WideKeyword {
    Inherit,
    Initial,
    Unset,
}

fn wide_keyword(value: &str) -> Option<WideKeyword> {
    let is = |keyword: &str| value.eq_ignore_ascii_case(keyword);
    if is("inherit") {
        Some(WideKeyword::Inherit)
    } else if is("initial") {
        Some(WideKeyword::Initial)
    } else {
        (is("unset") || is("revert") || is("revert-layer")).then_some(WideKeyword::Unset)
    }
}

/// A declaration as an [`Omission`] shows it.
pub(super) fn declaration(name: &str, value: &str) -> String {
    format!("{name}: {}", shortened(value))
}
