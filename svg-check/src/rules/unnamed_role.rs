use super::Context;
use super::unnamed::{diagnose, lacks_name_for_role};

rule! {
    /// An element has a role that needs a name, and has none.
    ///
    /// Those roles are `img`, `graphics-symbol`, `graphics-document`, `heading`, `region`,
    /// `application`, dialogs, meters, and everything that is operated.
    ///
    /// # Why
    ///
    /// A screen reader announces "image" or "button" and nothing more. WCAG 1.1.1, Non-text
    /// Content; 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, role = "graphics-symbol")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, role = "graphics-symbol", aria-label = "Buoy")
    /// };
    /// ```
    harm: "people who use a screen reader hear a role, and not what it stands for",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        // `unnamed_focusable` and `missing_title` cover focusable elements and the root.
        if let Some(role) = item.own_role()
            && !item.focus.is_possible()
            && !cx.index.is_root(id)
            && lacks_name_for_role(cx, id)
        {
            let found = diagnose(cx, id);
            let message = format!(
                "this {} has the role `{}` and no name{}",
                cx.element(id),
                role.name(),
                found.reason
            );
            cx.report(id, found.location, message, found.help);
        }
    }
}
