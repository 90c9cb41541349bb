//! Named colours that follow the reader's colour scheme.

use super::functions::has_unchecked_call;
use super::scope_selector::scope_selector;
use crate::value::Invalid;
use crate::value::closest;
use crate::value::color::{self, Color, Rgba, Scheme};
use crate::value::excerpt;
use crate::value::sort;

/// Renderers without CSS variables skip this at-rule, whether or not they know `@supports`.
pub(crate) const WITH_VARIABLES: &str = "@supports (color:var(--a))";

#[derive(Clone, Debug, Default)]
pub struct Palette {
    entries: Vec<NamedColor>,
}

#[derive(Clone, Debug)]
struct NamedColor {
    name: String,
    light: String,
    dark: String,
}

impl Palette {
    /// Adds a colour under a name without `--`. It may be `var(--earlier)`, or hold one on either
    /// side of a `light-dark(…)`.
    pub fn add(&mut self, name: &str, color: &str) -> Result<(), Invalid> {
        let plain = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_');
        if name.is_empty() || name.starts_with('-') || !name.chars().all(plain) {
            return Err(Invalid::new(
                format!("`{}` cannot name a colour", excerpt(name)),
                "use letters, digits and `-`, without the leading `--`, as in `grid-line`",
            ));
        }
        if self.color(name, Scheme::Light).is_some() {
            return Err(Invalid::new(
                format!("the palette already has `{name}`"),
                "rename or remove one; for a dark variant write `light-dark(light, dark)`",
            ));
        }
        parse(color)?;
        let (light, dark) = (
            self.resolve(color, Scheme::Light)?,
            self.resolve(color, Scheme::Dark)?,
        );
        self.entries.push(NamedColor {
            name: name.to_owned(),
            light,
            dark,
        });
        Ok(())
    }

    fn resolve(&self, color: &str, scheme: Scheme) -> Result<String, Invalid> {
        let text = color::for_scheme(color, scheme);
        Ok(match parse(text)? {
            // Every renderer reads hexadecimal; few read `oklch()`.
            Color::Fixed(color) if text.starts_with(['o', 'l']) && text.ends_with(')') => {
                color.to_string()
            }
            Color::Variable(name, fallback) => match (self.color(name, scheme), fallback) {
                (Some(color), _) => color.to_owned(),
                (None, Some(_)) => text.to_owned(),
                (None, None) => return Err(self.unknown(name)),
            },
            _ => text.to_owned(),
        })
    }

    fn unknown(&self, name: &str) -> Invalid {
        let help = match closest(name, self.entries.iter().map(|entry| entry.name.as_str())) {
            Some(near) => format!("did you mean `var(--{near})`?"),
            None => format!(
                "name it first; or, if the page defines it, give a fallback: `var(--{name}, black)`"
            ),
        };
        Invalid::new(
            format!("the palette has no colour `{name}` before this one"),
            help,
        )
    }

    /// The colour that `name` has in `scheme`.
    pub fn color(&self, name: &str, scheme: Scheme) -> Option<&str> {
        let entry = self.entries.iter().find(|entry| entry.name == name)?;
        Some(entry.color(scheme))
    }

    /// Each name, with the colour to write for renderers that know no variables.
    pub fn light_colors(&self) -> Vec<(String, String)> {
        let plain = |entry: &NamedColor| match color::parse(&entry.light) {
            Ok(Color::Variable(_, Some(fallback))) => {
                color::for_scheme(fallback, Scheme::Light).to_owned()
            }
            _ => entry.light.clone(),
        };
        self.entries
            .iter()
            .map(|entry| (entry.name.clone(), plain(entry)))
            .collect()
    }

    /// The sheet that sets the variables on the scope, and applies them to each attribute and name
    /// in `uses`, which the elements carry as `data-svg-fill="ink"`.
    pub fn style_sheet(&self, token: &str, uses: &[(&str, String)]) -> String {
        let scope = scope_selector(token);
        let variables = |value: &dyn Fn(&NamedColor) -> Option<&str>| {
            let set = self
                .entries
                .iter()
                .filter_map(|entry| Some(format!("--{}:{}", entry.name, value(entry)?)));
            set.collect::<Vec<_>>().join(";")
        };
        let dark = variables(&|entry| (entry.dark != entry.light).then_some(&entry.dark));
        // So that focus rings, system colours and `light-dark()` change along with the palette.
        let schemes = if dark.is_empty() {
            ""
        } else {
            ";color-scheme:light dark"
        };
        let mut sheet = format!(
            "{WITH_VARIABLES}{{{scope}{{{}{schemes}}}",
            variables(&|entry| Some(&entry.light))
        );
        let mut uses: Vec<_> = uses.iter().collect();
        sort::ascending(&mut uses);
        uses.dedup();
        for (attr, name) in uses {
            let property = attr;
            sheet.push_str(&format!(
                ":where([data-svg-{property}=\"{name}\"]){{{property}:var(--{name})}}"
            ));
        }
        for (query, variables) in [
            ("(prefers-color-scheme:dark)", dark),
            (
                "(forced-colors:active) and (prefers-color-scheme:light)",
                variables(&|entry| entry.forced(Scheme::Light)),
            ),
            (
                "(forced-colors:active) and (prefers-color-scheme:dark)",
                variables(&|entry| entry.forced(Scheme::Dark)),
            ),
        ] {
            if !variables.is_empty() {
                sheet.push_str(&format!("@media {query}{{{scope}{{{variables}}}}}"));
            }
        }
        sheet + "}"
    }
}

/// A function that is not known is left to the browser.
fn parse(text: &str) -> Result<Color<'_>, Invalid> {
    match color::parse(text) {
        Err(_) if has_unchecked_call(text) => Ok(Color::Opaque),
        parsed => parsed,
    }
}

impl NamedColor {
    fn color(&self, scheme: Scheme) -> &str {
        match scheme {
            Scheme::Light => &self.light,
            Scheme::Dark => &self.dark,
        }
    }

    /// The system colour that replaces this one under forced colours, where the scheme follows
    /// the lightness of `Canvas`. A colour only ever becomes one of similar lightness, and two
    /// that differ by 3:1 never become the same, so a legible pair stays legible.
    fn forced(&self, scheme: Scheme) -> Option<&'static str> {
        const NEUTRAL: f64 = 0.05;
        let color = color::fixed(self.color(scheme), scheme)?;
        let (paper, ink, paper_reach) = match scheme {
            Scheme::Light => (Rgba::WHITE, Rgba::BLACK, 1.17),
            Scheme::Dark if self.light == self.dark => return None,
            Scheme::Dark => (Rgba::BLACK, Rgba::WHITE, 1.5),
        };
        if !color.is_opaque() || color.chroma() > NEUTRAL {
            None
        } else if color.contrast(paper) < paper_reach {
            Some("Canvas")
        } else {
            (color.contrast(ink) < 3.0).then_some("CanvasText")
        }
    }
}
