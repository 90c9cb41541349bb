use super::Context;
use crate::index::{FocusCause, Written};

rule! {
    /// A focusable element other than a link has a click handler and no role.
    ///
    /// # Why
    ///
    /// Nothing tells a screen reader that the element acts, and JAWS passes no Enter to it. WCAG
    /// 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, tabindex = 0, aria-label = "Zoom in", onclick = "zoom()")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, aria-label = "Zoom in", onclick = "zoom()").clicks()
    /// };
    /// ```
    harm: "people who use a screen reader are not told that it can be pressed, and JAWS will not activate it",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        // `mousedown` and `pointerdown` do not count: they may start a drag, which is not a button.
        if let Some(handler) = item.click
            && handler.name.to_ascii_lowercase().ends_with("click")
            && item.focus.is_possible()
            && item.role == Written::Nothing
            && matches!(
                item.focus_cause,
                FocusCause::Tabindex(_) | FocusCause::Handler(_)
            )
            && cx.reach[id].is_rendered()
        {
            let message = format!(
                "this focusable {} has `{}` and no role",
                cx.element(id),
                handler.name
            );
            let help = format!(
                "add {}, or the role of the control that it is",
                if cx.is_xml() {
                    cx.attribute("role", "button")
                } else {
                    "`.clicks()` to make it a button".to_owned()
                }
            );
            cx.report(id, handler.name_location, message, help);
        }
    }
}
