use super::Context;
use super::unnamed::{is_name_error, written_names};
use crate::index::{ElementId, keys};
use svg_runtime::__private::is_blank;

rule! {
    /// A `title`, an `aria-label`, or all that an `aria-labelledby` points at is blank: it has only
    /// white space, no-break spaces, or zero-width or control characters.
    ///
    /// # Why
    ///
    /// It is a name left unwritten, or a try at hiding the element that does not work. WCAG 1.1.1,
    /// Non-text Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8)
    ///             title(" ")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8)
    ///             title("Buoy")
    /// };
    /// ```
    harm: "it tells people who use a screen reader nothing, and can silence a real name",
}

fn check(cx: &mut Context) {
    for name in written_names(cx) {
        if is_blank(&name.text) && !is_name_error(cx, name.of) {
            let message = format!("this `{}` is blank", name.source);
            let help = format!(
                "write in it what this is, or remove it; to hide the element, write {}",
                cx.attribute("aria-hidden", "true")
            );
            cx.report(name.holder, name.location, message, help);
        }
    }
    for id in 0..cx.index.items.len() {
        check_targets(cx, id);
    }
}

/// A target that is missing is left to `broken_reference`.
fn check_targets(cx: &mut Context, id: ElementId) {
    let Some(list) = cx.index.items[id].labelledby else {
        return;
    };
    let (keys, name) = (keys(&list.value), cx.names.of(id));
    let are_there = !keys.is_empty() && keys.iter().all(|&key| cx.index.targets(id, key).certain);
    if are_there
        && name.is_constant
        && name.non_blank.fails()
        && !name.is_incomplete
        && !is_name_error(cx, id)
    {
        let message = "all that this `aria-labelledby` points at is blank".to_owned();
        let help = "put the name into that element, or remove the attribute".to_owned();
        cx.report(id, list.value_location, message, help);
    }
}
