use super::Context;
use crate::index::{Focus, FocusCause};
use crate::vocabulary::aria::Role;

rule! {
    /// Something focusable is inside a link, or inside a role that hides its children, such as
    /// `img`, `button` or `graphics-symbol`.
    ///
    /// # Why
    ///
    /// These are one piece to a screen reader. What is inside is left out of the accessibility
    /// tree, and stays a Tab stop. WCAG 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         g(role = "img", aria-label = "The bay")
    ///             a("/pier", aria-label = "North pier")
    ///                 rect(10, 10, 40, 40)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         g(aria-label = "The bay")
    ///             a("/pier", aria-label = "North pier")
    ///                 rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "people who use a screen reader cannot find it, or tab to it and hear nothing",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    for (id, item) in index.items.iter().enumerate() {
        let Some(outer) = cx.reach[id].enclosed_by.get() else {
            continue;
        };
        let is_guess = matches!(
            (item.focus, item.focus_cause),
            (Focus::Computed, FocusCause::Animation(_))
        );
        if !item.focus.is_possible() || is_guess || !cx.reach[id].exposed {
            continue;
        }
        let role = index.items[outer]
            .own_role()
            .filter(|role| role.hides_children());
        let (around, help) = match role {
            None => ("a link".to_owned(), "put the two side by side".to_owned()),
            Some(role @ (Role::Img | Role::GraphicsSymbol)) => {
                let better = match index.is_root(outer) {
                    true => "group",
                    false => "graphics-object",
                };
                (
                    format!(
                        "{}, which hides its children",
                        cx.attribute("role", role.name())
                    ),
                    format!(
                        "give the {} around it {} instead",
                        cx.element(outer),
                        cx.attribute("role", better)
                    ),
                )
            }
            Some(role) => (
                format!("a `{}`, which hides its children", role.name()),
                "put the two side by side".to_owned(),
            ),
        };
        let message = format!("this focusable {} is inside {around}", cx.element(id));
        cx.report(id, cx.location(id), message, help);
    }
}
