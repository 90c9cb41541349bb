//! Each renderer has a function for each workload, which returns a fresh string.

pub mod markup;
pub mod with_plotters;
pub mod with_sailfish;
mod with_svg;
mod with_write;

use crate::data::{self, Badge, Point};
use markup::{with_hypertext, with_maud};
use std::borrow::Cow;
use std::hint::black_box;

pub mod with_svg_dsl {
    use svg_dsl::{Svg, svg};

    include!("scenes.rs");
}

pub mod with_safe_buffer {
    use safe_runtime::Svg;

    macro_rules! svg {
        ($($scene:tt)*) => { svg_dsl::__private::scene! { safe_runtime $($scene)* } };
    }

    include!("scenes.rs");
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Workload {
    Static,
    Badge,
    BadgeWithIds,
    Scatter,
    Spokes,
}

impl Workload {
    pub const ALL: [Self; 5] = [
        Self::Static,
        Self::Badge,
        Self::BadgeWithIds,
        Self::Scatter,
        Self::Spokes,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Static => "static",
            Self::Badge => "badge",
            Self::BadgeWithIds => "badge-ids",
            Self::Scatter => "scatter",
            Self::Spokes => "spokes",
        }
    }
}

pub struct Input {
    points: Vec<Point>,
    angles: Vec<f64>,
}

impl Default for Input {
    fn default() -> Self {
        Self {
            points: data::points(data::ELEMENTS),
            angles: data::angles(data::ELEMENTS),
        }
    }
}

pub struct Renderer {
    pub name: &'static str,
    landscape: fn() -> Cow<'static, str>,
    badge: fn(&Badge) -> String,
    /// The peers generate no ids, so theirs is the plain badge.
    badge_with_ids: fn(&Badge) -> String,
    scatter: fn(&[Point]) -> String,
    spokes: fn(&[f64]) -> String,
}

impl Renderer {
    /// Renders, shows the text to `read`, and frees it.
    #[inline(always)]
    pub fn run<T>(&self, workload: Workload, input: &Input, read: impl FnOnce(&str) -> T) -> T {
        match workload {
            Workload::Static => read(&(self.landscape)()),
            Workload::Badge => read(&(self.badge)(black_box(&data::BADGE))),
            Workload::BadgeWithIds => read(&(self.badge_with_ids)(black_box(&data::BADGE))),
            Workload::Scatter => read(&(self.scatter)(&input.points)),
            Workload::Spokes => read(&(self.spokes)(&input.angles)),
        }
    }

    pub fn render(&self, workload: Workload, input: &Input) -> String {
        self.run(workload, input, str::to_owned)
    }
}

macro_rules! renderer {
    ($name:literal, $module:ident, $badge_with_ids:ident) => {
        Renderer {
            name: $name,
            landscape: || $module::landscape().into(),
            badge: $module::badge,
            badge_with_ids: $module::$badge_with_ids,
            scatter: $module::scatter,
            spokes: $module::spokes,
        }
    };
}

pub const SVG_DSL: Renderer = renderer!("svg-dsl", with_svg_dsl, badge_with_ids);
pub const SAILFISH: Renderer = renderer!("sailfish", with_sailfish, badge);

pub static RENDERERS: [Renderer; 7] = [
    SVG_DSL,
    renderer!("svg-dsl, safe buffer", with_safe_buffer, badge_with_ids),
    SAILFISH,
    renderer!("hypertext", with_hypertext, badge),
    renderer!("maud", with_maud, badge),
    renderer!("`write!`", with_write, badge),
    renderer!("`svg` crate", with_svg, badge),
];
