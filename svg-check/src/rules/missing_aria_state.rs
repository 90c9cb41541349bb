use super::Context;
use crate::index::Written;
use crate::vocabulary::Attr;
use crate::vocabulary::aria::Role;

rule! {
    /// A role lacks a state that it requires, such as a checkbox's `aria-checked`, a slider's
    /// `aria-valuenow` or a heading's `aria-level`.
    ///
    /// # Why
    ///
    /// The drawing shows the state only to those who see it. WCAG 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 20, 20, role = "checkbox", tabindex = 0, aria-label = "Show depths")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 20, 20, role = "checkbox", tabindex = 0, aria-label = "Show depths",
    ///             aria-checked = false)
    /// };
    /// ```
    harm: "people who use a screen reader hear what it is, and not its state or value",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        let Written::Role(role) = item.role else {
            continue;
        };
        let has_native_state = item.is_html()
            && matches!(
                &*item.element.name,
                "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "input" | "meter" | "select"
            );
        if has_native_state || !cx.reach[id].exposed {
            continue;
        }
        let required = match role {
            // A separator that can be focused can be moved.
            Role::Separator if item.focus.is_possible() => Role::Slider.required_states(),
            _ => role.required_states(),
        };
        for &(state, example) in required {
            let attribute = item.element.attribute(state);
            if attribute.is_some_and(|found| {
                found
                    .value
                    .literal()
                    .is_none_or(|text| !text.trim_ascii().is_empty())
            }) {
                continue;
            }
            let written = item.element.attribute(Attr::Role);
            let location = written.map_or(cx.location(id), |role| role.value_location);
            let message = format!("the role `{}` needs `{}`", role.name(), state.name());
            let help = format!("add it, as in {}", cx.attribute(state.name(), example));
            cx.report(id, location, message, help);
        }
    }
}
