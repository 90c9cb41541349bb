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
    #[derive(TemplateSimple)]
    #[template(path = "scatter.stpl")]
    struct Template<'a> {
        points: &'a [Point],
    }
    Template { points }.render_once().unwrap()
}

pub fn palette(points: &[Point]) -> String {
    #[derive(TemplateSimple)]
    #[template(path = "palette.stpl")]
    struct Template<'a> {
        points: &'a [Point],
    }
    Template { points }.render_once().unwrap()
}

pub fn components(points: &[Point]) -> String {
    #[derive(TemplateSimple)]
    #[template(path = "components.stpl")]
    struct Template<'a> {
        points: &'a [Point],
    }
    Template { points }.render_once().unwrap()
}

pub fn path(points: &[Point]) -> String {
    #[derive(TemplateSimple)]
    #[template(path = "path.stpl")]
    struct Template<'a> {
        points: &'a [Point],
    }
    Template { points }.render_once().unwrap()
}

pub fn spokes(angles: &[f64]) -> String {
    SpokesTemplate { angles }.render_once().unwrap()
}
