use super::Context;
use crate::index::{Item, Written};
use crate::model::Behaviour;
use crate::paint::{Picture, Target};
use std::collections::HashMap;

rule! {
    /// A link or a control is smaller than 24 by 24 pixels, and too close to another.
    ///
    /// A small target passes if a circle 24 pixels wide around its centre touches no other target,
    /// nor the circle of another small one. Only targets made of shapes are judged, at a size and a
    /// place that are certain: `audit` sees those that depend on data.
    ///
    /// # Why
    ///
    /// A finger or an unsteady hand hits the neighbour. WCAG 2.5.8, Target Size (Minimum).
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 12, 12, aria-label = "Zoom in").clicks()
    ///         rect(24, 10, 40, 40, aria-label = "Show all").clicks()
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         g(aria-label = "Zoom in").clicks()
    ///             circle(16, 16, 12, fill = "transparent")
    ///             rect(10, 10, 12, 12)
    ///         rect(30, 10, 40, 40, aria-label = "Show all").clicks()
    /// };
    /// ```
    harm: "people with a tremor, or who use a touch screen, press the wrong thing",
}

const LEAST: f64 = 24.0;
/// Forgives the rounding of coordinates.
const SLACK: f64 = 0.05;

fn is_target(item: &Item) -> bool {
    item.is_link
        || item.click.is_some()
        || matches!(item.role, Written::Role(role) if role.is_control())
}

fn is_small(target: &Target) -> bool {
    target.bounds.width().min(target.bounds.height()) < LEAST - SLACK
}

fn check(cx: &mut Context) {
    let index = cx.index;
    if index.items.iter().filter(|item| is_target(item)).count() < 2 {
        return;
    }
    let mut targets = Picture::new(index).targets(&|id| is_target(&index.items[id]));
    // A slider's whole line is its target.
    targets.retain(|target| !index.items[target.element].element.does(Behaviour::Slides));
    targets.retain(|target| target.bounds.width() * target.bounds.height() > 0.0);
    let (small, large): (Vec<_>, Vec<_>) = targets.iter().partition(|target| is_small(target));
    // Squares of 24 pixels, so that each small target is compared only with those around it.
    let square = |target: &Target| {
        let (x, y) = target.bounds.center();
        ((x / LEAST).floor() as i32, (y / LEAST).floor() as i32)
    };
    let mut squares: HashMap<_, Vec<&Target>> = HashMap::new();
    for target in &small {
        squares.entry(square(target)).or_default().push(target);
    }
    let mut reported = vec![false; index.items.len()];
    for target in &small {
        let (item, (x, y)) = (&index.items[target.element], target.bounds.center());
        let (column, row) = square(target);
        let around = (0..9).map(|nth| {
            (
                column.saturating_add(nth % 3 - 1),
                row.saturating_add(nth / 3 - 1),
            )
        });
        let near = around.filter_map(|square| squares.get(&square)).flatten();
        let is_crowded = near.chain(&large).any(|other| {
            let (bounds, neighbour) = (other.bounds, &index.items[other.element]);
            let touches = match is_small(other) {
                true => (x - bounds.center().0).hypot(y - bounds.center().1) < LEAST - SLACK,
                false => {
                    let outside =
                        |at: f64, start: f64, end: f64| (start - at).max(at - end).max(0.0);
                    let (dx, dy) = (
                        outside(x, bounds.left, bounds.right),
                        outside(y, bounds.top, bounds.bottom),
                    );
                    other.fills_bounds && dx.hypot(dy) < LEAST / 2.0 - SLACK
                }
            };
            let href =
                |item: &Item| Some(item.href?.value.literal()?.to_owned()).filter(|_| item.is_link);
            touches
                // It is the same target, or one that covers it exactly and leaves nothing to miss.
                && bounds != target.bounds
                && index.branches.implies(item.branch, neighbour.branch)
                // Two links to one place are one target.
                && href(item).is_none_or(|own| href(neighbour) != Some(own))
        });
        if is_crowded && !std::mem::replace(&mut reported[target.element], true) {
            let size = |length: f64| (length * 10.0).round() / 10.0;
            let message = format!(
                "this {} is {} by {} pixels, and too close to another target",
                cx.element(target.element),
                size(target.bounds.width()),
                size(target.bounds.height())
            );
            let help = match cx.is_xml() {
                true => {
                    "make it 24 by 24, with a transparent shape if need be, or move the two apart"
                }
                false => {
                    "make it 24 by 24, with a transparent shape in a `g().clicks()` or a link if need be, or move the two apart; to pick among many close values, use one `.slides(…)`"
                }
            };
            cx.report(
                target.element,
                cx.location(target.element),
                message,
                help.to_owned(),
            );
        }
    }
}
