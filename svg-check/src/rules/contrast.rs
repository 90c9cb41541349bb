//! What the two contrast rules share.

use super::Context;
use crate::css::Match;
use crate::index::ElementId;
use crate::model::Location;
use crate::paint::{InstanceId, LowContrast, Picture};
use crate::value::color::{self, Color, Scheme};
use crate::vocabulary::Attr;

/// WCAG asks no contrast of decoration, or of a control that is disabled.
pub(super) fn is_exempt(cx: &Context, picture: &Picture, instance: InstanceId) -> bool {
    let mut ancestors = std::iter::successors(Some(instance), |&id| picture.instances[id].parent);
    ancestors.any(|id| {
        let element = picture.instances[id].element;
        let item = &cx.index.items[element];
        let disabled = item.element.attribute(Attr::AriaDisabled);
        disabled.is_some_and(|disabled| disabled.value.literal() != Some("false"))
            || (cx.index.is_root(element) && item.aria_hidden == Match::Yes)
    })
}

/// Where to report: the paint's attribute if the element has it, or else the element.
pub(super) fn location(cx: &Context, element: ElementId, low: &LowContrast) -> Location {
    match cx.index.items[element].element.attribute(low.attr) {
        Some(attribute) if !low.is_in_css => attribute.value_location,
        _ => cx.location(element),
    }
}

fn scheme_name(scheme: Scheme) -> &'static str {
    match scheme {
        Scheme::Light => "light",
        Scheme::Dark => "dark",
    }
}

/// "a contrast of 2.32:1 in the dark scheme (#aaaaaa on #ffffff", without the closing bracket.
pub(super) fn describe(low: &LowContrast) -> String {
    let ratio = match (low.ratio * 100.0).round() {
        // 4.499 must not look like enough.
        300.0 | 450.0 => (low.ratio * 100.0).floor() / 100.0,
        hundredths => hundredths / 100.0,
    };
    let scheme = low
        .scheme
        .map(|scheme| format!(" in the {} scheme", scheme_name(scheme)));
    format!(
        "a contrast of {ratio}:1{} ({} on {}",
        scheme.unwrap_or_default(),
        low.color,
        low.backdrop
    )
}

fn has_ink(cx: &Context) -> bool {
    let palette = &cx.index.scene.palette;
    palette.iter().any(|(name, _)| name == "ink") || cx.index.cascade.declares("--ink")
}

pub(super) fn help(cx: &Context, low: &LowContrast) -> String {
    let Some(passing) = low.passing else {
        return "no colour passes at this opacity: raise `opacity`, or change the backdrop"
            .to_owned();
    };
    let name = low.attr.name();
    let written = if low.written.is_empty() {
        "black"
    } else {
        &low.written
    };
    let how = match (color::parse(written), low.scheme) {
        (Ok(Color::Variable(variable, _)), Some(scheme)) => {
            format!(
                "make it the {} side of `light-dark(…)` where `{variable}` is defined",
                scheme_name(scheme)
            )
        }
        (Ok(Color::Variable(variable, _)), None) => {
            format!("write it where `{variable}` is defined")
        }
        (Ok(Color::Current), _) => "write it as the `color` that this inherits".to_owned(),
        (_, scheme) => {
            let side = |scheme| color::for_scheme(written, scheme);
            // The suggestion keeps the colour's own alpha, since the ratio was computed with it.
            let alpha = color::fixed(written, scheme.unwrap_or(Scheme::Light))
                .map_or(1.0, |color| color.alpha);
            let passing = passing.faded(alpha);
            let value = match scheme {
                None => passing.to_string(),
                Some(Scheme::Light) => format!("light-dark({passing}, {})", side(Scheme::Dark)),
                Some(Scheme::Dark) => format!("light-dark({}, {passing})", side(Scheme::Light)),
            };
            // On its own, `light-dark()` follows the scheme only if the page has opted in.
            match scheme.filter(|_| side(Scheme::Light) == side(Scheme::Dark)) {
                Some(scheme) if cx.is_xml() => format!(
                    "set `{name}: {passing}` under `@media (prefers-color-scheme: {})`",
                    scheme_name(scheme)
                ),
                Some(_) if has_ink(cx) => format!(
                    "add it to the palette, or write {} to follow the scheme",
                    cx.attribute(name, "var(--ink)")
                ),
                Some(_) => format!(
                    "write `palette(ink = \"{value}\")`, and use `var(--ink)` as its `{name}`"
                ),
                None if low.is_in_css => format!("write `{name}: {value}` in its style"),
                None => format!("write {}", cx.attribute(name, &value)),
            }
        }
    };
    format!("the nearest colour that passes is {passing}: {how}")
}
