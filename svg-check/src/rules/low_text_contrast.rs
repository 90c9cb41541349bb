use super::{Context, contrast};
use crate::model::Level;
use crate::paint::{LayerKind, LowContrast, Picture, Run};
use crate::vocabulary::Tag;

rule! {
    /// Text has a contrast below 4.5:1 on its backdrop, or below 3:1 if it is large, in the light
    /// or the dark scheme.
    ///
    /// Large means 24 pixels, or 18.66 when bold. The backdrop is what certainly lies under the
    /// text's estimated box: opaque shapes, translucent ones over them, the root's CSS background,
    /// or the page's colour from `#![backdrop("light-dark(#fff, #111)")]`. Colours come from
    /// attributes, inheritance, opacity, `currentColor`, the palette and the scene's style sheets.
    /// Text is not judged where a gradient, an image, a filter, a splice or a computed shape may
    /// lie under it, nor in a decorative scene or a disabled control. A stroke or a shadow that has
    /// enough contrast makes up for the fill.
    ///
    /// HTML text in a `foreignObject` is judged by its `color`, on its ancestors' backgrounds and on
    /// what lies under the whole `foreignObject`. As the page's sheets may restyle it, that is only
    /// ever a warning.
    ///
    /// # Why
    ///
    /// Faint text cannot be read with low vision, with many colour deficiencies, or in sunlight.
    /// WCAG 1.4.3, Contrast (Minimum). The message also gives APCA's lightness contrast, for
    /// reference only.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(120, 40)
    ///         title("Opening hours")
    ///         rect(0, 0, 120, 40, fill = "white")
    ///         text(10, 25, "9 to 5", fill = "#aaa")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(120, 40)
    ///         title("Opening hours")
    ///         rect(0, 0, 120, 40, fill = "white")
    ///         text(10, 25, "9 to 5", fill = "#767676")
    /// };
    /// ```
    harm: "people with low vision, and anyone in bright light, cannot read it",
}

fn check(cx: &mut Context) {
    if !cx
        .index
        .items
        .iter()
        .any(|item| matches!(item.tag, Some(Tag::Text | Tag::ForeignObject)))
    {
        return;
    }
    let picture = cx.picture();
    let mut reported = vec![false; cx.index.items.len()];
    for layer in 0..picture.layers.len() {
        for run in picture.runs(layer) {
            let element = picture.instances[run.area.instance].element;
            if reported[element] {
                continue;
            }
            let Some((low, needed)) = judge(&picture, &run) else {
                continue;
            };
            if is_excused_by_copy(&picture, layer, &run)
                || contrast::is_exempt(cx, &picture, run.area.instance)
            {
                continue;
            }
            reported[element] = true;
            let apca = low.color.apca(low.backdrop).abs();
            let message = format!(
                "this text has {}, APCA Lc {apca:.0}), and needs {needed}:1",
                contrast::describe(&low)
            );
            let (location, help) = (
                contrast::location(cx, element, &low),
                contrast::help(cx, &low),
            );
            let finding = cx.report(element, location, message, help);
            if let Some(finding) = finding.filter(|_| picture.is_html(run.area.instance)) {
                finding.level = Level::Warn;
            }
        }
    }
}

fn judge(picture: &Picture, run: &Run) -> Option<(LowContrast, f64)> {
    let needed = if picture.may_be_large(run.area.instance) {
        3.0
    } else {
        4.5
    };
    Some((picture.low_contrast(run.area, needed)?, needed))
}

/// Text is often drawn twice, for a shadow or a halo. The lower copy is then decoration, and the
/// upper one is reported only if the lower one lacks contrast too.
fn is_excused_by_copy(picture: &Picture, layer: usize, run: &Run) -> bool {
    let copy_in = |layer: usize| {
        let is_short = matches!(&picture.layers.get(layer)?.kind, LayerKind::Text(_, pieces) if pieces.len() <= 16);
        is_short
            .then(|| picture.runs(layer))?
            .into_iter()
            .find(|other| picture.are_copies(run, other))
    };
    copy_in(layer + 1).is_some()
        || layer
            .checked_sub(1)
            .and_then(copy_in)
            .is_some_and(|lower| judge(picture, &lower).is_none())
}
