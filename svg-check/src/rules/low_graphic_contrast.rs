use super::{Context, contrast};
use crate::index::{ElementId, Item};
use crate::paint::LayerKind;

rule! {
    /// A named or focusable shape has a contrast below 3:1 on its backdrop, in the light or the
    /// dark scheme.
    ///
    /// Either its fill or its stroke may give the contrast. A shape that is all that a link or a
    /// control draws counts too. The backdrop is found as for `low_text_contrast`, and a shape
    /// without any paint is not judged.
    ///
    /// # Why
    ///
    /// A shape that has a name or takes the focus carries meaning, and people with low vision
    /// miss it if it fades into its backdrop. WCAG 1.4.11, Non-text Contrast.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 100)
    ///         title("Depots")
    ///         rect(0, 0, 100, 100, fill = "white")
    ///         circle(50, 50, 8, fill = "gold", aria-label = "North depot")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 100)
    ///         title("Depots")
    ///         rect(0, 0, 100, 100, fill = "white")
    ///         circle(50, 50, 8, fill = "gold", stroke = "black", aria-label = "North depot")
    /// };
    /// ```
    harm: "people with low vision may not see it",
}

const NEEDED: f64 = 3.0;

fn check(cx: &mut Context) {
    let index = cx.index;
    let may_matter = |item: &Item| {
        item.focus.is_possible()
            || (item.has_name_source() && matches!(item.tag, Some(tag) if tag.is_shape()))
    };
    if !index.items.iter().any(may_matter) {
        return;
    }
    let picture = cx.picture();
    let mut reported = vec![false; index.items.len()];
    for (position, layer) in picture.layers.iter().enumerate() {
        let LayerKind::Shape(instance) = layer.kind else {
            continue;
        };
        let element = picture.instances[instance].element;
        let is_whole_control = picture.instances[instance].parent.is_some_and(|parent| {
            let parent = picture.instances[parent].element;
            index.items[parent].focus.is_possible()
                && !index.is_root(parent)
                && picture.is_only_child(instance)
        });
        if reported[element] || !(is_whole_control || has_meaning(cx, element)) {
            continue;
        }
        let low = picture
            .shape_area(position, instance)
            .and_then(|area| picture.low_contrast(area, NEEDED));
        if let Some(low) = low.filter(|_| !contrast::is_exempt(cx, &picture, instance)) {
            reported[element] = true;
            let message = format!(
                "this {} has {}), and needs {NEEDED}:1",
                cx.element(element),
                contrast::describe(&low)
            );
            let help = format!(
                "{}; or give it a stroke that stands out",
                contrast::help(cx, &low)
            );
            cx.report(
                element,
                contrast::location(cx, element, &low),
                message,
                help,
            );
        }
    }
}

fn has_meaning(cx: &Context, element: ElementId) -> bool {
    let item = &cx.index.items[element];
    item.focus.is_possible() || (item.has_name_source() && cx.reach[element].exposed)
}
