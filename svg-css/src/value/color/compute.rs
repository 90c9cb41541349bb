//! Works out `color(…)` and `color-mix(…)`, and mixes colours as the latter does.

#[cfg(not(feature = "std"))]
use super::float::Float;
use super::functions::{Components, components};
use super::space::Space;
use super::{Color, MAX_NESTING, Rgba, parse, split_at_comma};
use crate::value::Scanner;
use alloc::vec::Vec;

/// The colour that `text` has wherever it is used, clipped to sRGB.
///
/// Unlike [`parse`], this works out `color(…)` and `color-mix(…)`. It gives `None` for what depends
/// on a page or its reader, and for `calc(…)` and relative colours.
pub fn compute(text: &str) -> Option<Rgba> {
    compute_nested(text, 0).map(Components::to_rgba)
}

fn compute_nested(text: &str, depth: usize) -> Option<Components> {
    let parsed = parse(text).ok()?;
    let mut scanner = Scanner::new(text);
    let name = scanner.word().to_ascii_lowercase();
    match (scanner.arguments(), parsed) {
        (Some(arguments), _) if name == "color-mix" && depth < MAX_NESTING => {
            color_mix(arguments, depth + 1)
        }
        (Some(arguments), _) => components(&name, arguments),
        (None, Color::Fixed(color)) => Some(color.into()),
        (None, _) => None,
    }
}

/// Which way round the colour wheel a mix goes.
#[derive(Clone, Copy)]
enum HuePath {
    Shorter,
    Longer,
    Increasing,
    Decreasing,
}

fn color_mix(arguments: &str, depth: usize) -> Option<Components> {
    let (head, tail) = split_at_comma(arguments)?;
    let ((space, hue_path), (first, second)) = match split_at_comma(tail) {
        Some(colors) => (method(head)?, colors),
        None => ((Space::Oklab, HuePath::Shorter), (head, tail)),
    };
    let ((first, first_share), (second, second_share)) = (weighted(first)?, weighted(second)?);
    let first_share = first_share.unwrap_or(1.0 - second_share.unwrap_or(0.5));
    let second_share = second_share.unwrap_or(1.0 - first_share);
    let total = first_share + second_share;
    let amount = if total > 0.0 {
        second_share / total
    } else {
        0.5
    };
    let colors = [
        compute_nested(first, depth)?,
        compute_nested(second, depth)?,
    ];
    let mut mixed = mix(colors, amount, space, hue_path);
    mixed.alpha *= total.min(1.0);
    Some(mixed)
}

/// Reads `in oklch` or `in oklch longer hue`.
fn method(text: &str) -> Option<(Space, HuePath)> {
    let text = text.to_ascii_lowercase();
    let words: Vec<&str> = text.split_ascii_whitespace().collect();
    let ["in", space, ref rest @ ..] = words[..] else {
        return None;
    };
    let space = Space::named(space)?;
    let hue_path = match (rest, space.hue_index()) {
        ([], _) | (["shorter", "hue"], Some(_)) => HuePath::Shorter,
        (["longer", "hue"], Some(_)) => HuePath::Longer,
        (["increasing", "hue"], Some(_)) => HuePath::Increasing,
        (["decreasing", "hue"], Some(_)) => HuePath::Decreasing,
        _ => return None,
    };
    Some((space, hue_path))
}

/// Splits `red 30%` or `30% red` into the colour and its share.
fn weighted(text: &str) -> Option<(&str, Option<f64>)> {
    let (color, percentage) = match text.strip_suffix('%') {
        Some(text) => text.split_at(text.rfind([' ', '\t', '\n', ')'])? + 1),
        None if Scanner::new(text).number().is_some() => text
            .split_once('%')
            .map(|(percentage, color)| (color, percentage))?,
        None => return Some((text, None)),
    };
    let share = percentage.parse::<f64>().ok()? / 100.0;
    (0.0..=1.0).contains(&share).then_some((color, Some(share)))
}

/// [Interpolates](https://www.w3.org/TR/css-color-4/#interpolation) with premultiplied alpha.
fn mix(colors: [Components; 2], amount: f64, space: Space, hue_path: HuePath) -> Components {
    // A missing component takes the other colour's value.
    let filled = |[from, to]: [f64; 2]| match (from.is_nan(), to.is_nan()) {
        (true, _) => [to, to],
        (_, true) => [from, from],
        _ => [from, to],
    };
    let between = |from: f64, to: f64| from + (to - from) * amount;
    let [from_alpha, to_alpha] = filled(colors.map(|color| color.alpha));
    let alpha = between(from_alpha, to_alpha);
    let coordinates = colors.map(|color| match color.space == space {
        true => color.values,
        false => space.coordinates_of(color.to_srgb()),
    });
    let values = [0, 1, 2].map(|index| {
        let [from, to] = filled(coordinates.map(|values| values[index]));
        if space.hue_index() == Some(index) {
            from + hue_path.angle(from, to) * amount
        } else if alpha > 0.0 {
            between(from * from_alpha, to * to_alpha) / alpha
        } else {
            between(from, to)
        }
    });
    Components {
        space,
        values,
        alpha,
    }
}

impl HuePath {
    /// The signed angle that leads from one hue to the other.
    fn angle(self, from: f64, to: f64) -> f64 {
        let direct = to.rem_euclid(360.0) - from.rem_euclid(360.0);
        let is_direct = match self {
            Self::Shorter => direct.abs() <= 180.0,
            Self::Longer => direct.abs() >= 180.0,
            Self::Increasing => direct >= 0.0,
            Self::Decreasing => direct <= 0.0,
        };
        match is_direct {
            true => direct,
            false if direct > 0.0 => direct - 360.0,
            false => direct + 360.0,
        }
    }
}

impl Rgba {
    /// The colour `amount` of the way to `other`, as `color-mix(in oklab, …)` gives it.
    pub fn mix_oklab(self, other: Self, amount: f64) -> Self {
        let colors = [self.into(), other.into()];
        mix(colors, amount, Space::Oklab, HuePath::Shorter).to_rgba()
    }
}
