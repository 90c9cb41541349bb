//! The part of a palette's style sheet that is known only at run time: the variables of computed
//! colours, and the rules for the paints that were looked up. `svg-css` writes the constant part.

use super::builder::Builder;
use super::palette::{Entry, PAINTS, PaletteColor, WITH_VARIABLES};
use super::placeholder::Placeholders;
use super::scope::SCOPE;
use crate::Color;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// What `palette(name = …)` takes at run time.
pub trait LightAndDark {
    fn light_and_dark(&self) -> [Color; 2];
}

#[diagnostic::do_not_recommend]
impl LightAndDark for Color {
    fn light_and_dark(&self) -> [Color; 2] {
        [*self; 2]
    }
}

#[diagnostic::do_not_recommend]
impl<T: LightAndDark> LightAndDark for &T {
    fn light_and_dark(&self) -> [Color; 2] {
        T::light_and_dark(self)
    }
}

#[diagnostic::do_not_recommend]
impl<L: LightAndDark, D: LightAndDark> LightAndDark for (L, D) {
    fn light_and_dark(&self) -> [Color; 2] {
        [self.0.light_and_dark()[0], self.1.light_and_dark()[1]]
    }
}

#[diagnostic::do_not_recommend]
impl<T: LightAndDark> LightAndDark for [T; 2] {
    fn light_and_dark(&self) -> [Color; 2] {
        (&self[0], &self[1]).light_and_dark()
    }
}

super::convert::or_converted! {
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot be a colour of a palette",
        label = "expected a `Color`, or a pair of them for light and dark",
        note = "a string could add any CSS, so read it first: `text.parse::<Color>()`"
    )]
    ToLightAndDark: LightAndDark, |colors| fn to_light_and_dark() -> [Color; 2] {
        colors.light_and_dark()
    }
}

impl Builder {
    /// Adds a computed colour to the macro's own palette.
    pub fn palette_color<Via, T: ToLightAndDark<Via> + ?Sized>(
        &mut self,
        name: &'static str,
        colors: &T,
    ) {
        let colors = colors.to_light_and_dark();
        let color = PaletteColor {
            name,
            light: Cow::Owned(colors[0].to_string()),
            has_rule: 0,
        };
        self.add_color(color, true, Some(colors));
    }

    pub(crate) fn write_palette_sheet(&mut self, entries: &[Entry]) {
        let mut css = variables(entries);
        for Entry { color, is_used, .. } in entries {
            let (name, missing) = (color.name, is_used & !color.has_rule);
            for (_, paint) in (0..).zip(PAINTS).filter(|(bit, _)| missing >> bit & 1 == 1) {
                let selector = [":where([data-svg-", paint, "=\"", name, "\"])"];
                css.extend(selector);
                css.extend(["{", paint, ":var(--", name, ")}"]);
            }
        }
        if !css.is_empty() {
            self.carried.placeholders.add(Placeholders::of(&css));
            self.open_generated_sheet();
            for piece in [WITH_VARIABLES, "{", &css, "}</style>"] {
                self.markup(piece);
            }
        }
    }

    /// Goes on in the `style` of the palette's constant sheet, if the text ends with that.
    fn open_generated_sheet(&mut self) {
        let is_generated = |open: &&str| {
            let element = open.rsplit('<').next().unwrap_or_default();
            let css = element.strip_prefix("style>");
            css.is_some_and(|css| css.starts_with(WITH_VARIABLES))
        };
        let open = self.out.text.strip_suffix("</style>");
        match open.filter(is_generated).map(str::len) {
            Some(end) => self.out.text.truncate(end),
            None => self.markup("<style>"),
        }
    }
}

/// The rules that set the computed colours.
fn variables(entries: &[Entry]) -> String {
    if entries.iter().all(|entry| entry.computed.is_none()) {
        return String::new();
    }
    let set = |value: fn([Color; 2]) -> Option<String>| {
        let declaration = |entry: &Entry| {
            Some(format!(
                "--{}:{}",
                entry.color.name,
                value(entry.computed?)?
            ))
        };
        Vec::from_iter(entries.iter().filter_map(declaration)).join(";")
    };
    let light = set(|[light, _]| Some(light.to_string()));
    let dark = set(|[light, dark]| (light != dark).then(|| dark.to_string()));
    let schemes = match dark.is_empty() {
        true => "",
        false => ";color-scheme:light dark",
    };
    let scope = format!("[data-svg-scope=\"{SCOPE}\"]");
    let mut css = format!("{scope}{{{light}{schemes}}}");
    for (query, declarations) in [
        ("(prefers-color-scheme:dark)", dark),
        (
            "(forced-colors:active) and (prefers-color-scheme:light)",
            set(|[light, _]| forced(light, 1.0, 1.17)),
        ),
        (
            "(forced-colors:active) and (prefers-color-scheme:dark)",
            set(|[light, dark]| forced(dark, 0.0, 1.5).filter(|_| light != dark)),
        ),
    ] {
        if !declarations.is_empty() {
            css += &format!("@media {query}{{{scope}{{{declarations}}}}}");
        }
    }
    css
}

/// The system colour that replaces a grey under forced colours, by the rule for literal colours.
/// `paper` is the luminance of `Canvas`, and `reach` the contrast up to which a grey becomes that.
fn forced(color: Color, paper: f64, reach: f64) -> Option<String> {
    let [red, green, blue, alpha] = color.to_array();
    let linear = [red, green, blue].map(|channel| match f64::from(channel) / 255.0 {
        dim @ ..=0.04045 => dim / 12.92,
        bright => power(root((bright + 0.055) / 1.055, 5), 12),
    });
    let dot = |row: [f64; 3], by: [f64; 3]| row[0] * by[0] + row[1] * by[1] + row[2] * by[2];
    // Oklab's `a` and `b`, whose length is the distance from grey.
    let cones = [
        [0.412_221_470_8, 0.536_332_536_3, 0.051_445_992_9],
        [0.211_903_498_2, 0.680_699_545_1, 0.107_396_956_6],
        [0.088_302_461_9, 0.281_718_837_6, 0.629_978_700_5],
    ];
    let cones = cones.map(|row| root(dot(row, linear), 3));
    let a = dot([1.977_998_495_1, -2.428_592_205, 0.450_593_709_9], cones);
    let b = dot([0.025_904_037_1, 0.782_771_766_2, -0.808_675_766], cones);
    let own = dot([0.2126, 0.7152, 0.0722], linear) + 0.05;
    let contrast = |other: f64| f64::max(own / (other + 0.05), (other + 0.05) / own);
    if alpha < u8::MAX || a * a + b * b > 0.05 * 0.05 {
        None
    } else if contrast(paper) < reach {
        Some("Canvas".into())
    } else {
        (contrast(1.0 - paper) < 3.0).then(|| "CanvasText".into())
    }
}

fn power(base: f64, exponent: u8) -> f64 {
    (0..exponent).map(|_| base).product()
}

/// By Newton's method, since `core` has no `powf`. `number` is from 0 to 1.
fn root(number: f64, degree: u8) -> f64 {
    (0..16).fold(1.0, |guess, _| {
        guess - (guess - number / power(guess, degree - 1)) / f64::from(degree)
    })
}
