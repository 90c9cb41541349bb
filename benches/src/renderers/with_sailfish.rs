//! sailfish. Its templates are in templates/.

use crate::data::{Badge, Point, spoke_matrix};
use sailfish::TemplateSimple;

#[derive(TemplateSimple)]
#[template(path = "landscape.stpl")]
struct LandscapeTemplate {}

#[derive(TemplateSimple)]
#[template(path = "badge.stpl")]
struct BadgeTemplate<'a> {
    badge: &'a Badge,
}

#[derive(TemplateSimple)]
#[template(path = "scatter.stpl")]
struct ScatterTemplate<'a> {
    points: &'a [Point],
}

#[derive(TemplateSimple)]
#[template(path = "spokes.stpl")]
struct SpokesTemplate<'a> {
    angles: &'a [f64],
}

pub fn landscape() -> String {
    LandscapeTemplate {}.render_once().unwrap()
}

pub fn badge(badge: &Badge) -> String {
    BadgeTemplate { badge }.render_once().unwrap()
}

pub fn scatter(points: &[Point]) -> String {
    ScatterTemplate { points }.render_once().unwrap()
}

pub fn spokes(angles: &[f64]) -> String {
    SpokesTemplate { angles }.render_once().unwrap()
}
