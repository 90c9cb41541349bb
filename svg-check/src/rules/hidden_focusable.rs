use super::Context;
use crate::index::{Focus, Written};
use crate::vocabulary::Attr;
use crate::vocabulary::aria::Role;

rule! {
    /// A Tab stop is under `aria-hidden`, or has the role `none`.
    ///
    /// # Why
    ///
    /// Neither takes an element out of the Tab order. The focus goes to something that assistive
    /// technology was told does not exist. WCAG 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         g(aria-hidden = true)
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
    ///         a("/pier", aria-label = "North pier")
    ///             rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "people who use a screen reader tab to something that is not announced",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        let reach = &cx.reach[id];
        if !matches!(item.focus, Focus::Stop(_)) || !(reach.exposed || reach.hidden_by.is_some()) {
            continue;
        }
        let (this, skip) = (cx.element(id), cx.attribute("tabindex", "-1"));
        if let Some(hider) = reach.hidden_by.get() {
            let hidden = cx.attribute("aria-hidden", "true");
            let (message, from) = match hider == id {
                true => (
                    format!("this {this} is a Tab stop, and has {hidden}"),
                    "it".to_owned(),
                ),
                false => (
                    format!("this {this} is a Tab stop under {hidden}"),
                    format!("the {} around it", cx.element(hider)),
                ),
            };
            let help = format!(
                "remove `aria-hidden` from {from}, or take it out of the Tab order with {skip}"
            );
            cx.report(id, cx.location(id), message, help);
        } else if item.role == Written::Role(Role::None)
            && let Some(role) = item.element.attribute(Attr::Role)
        {
            let message =
                format!("this {this} is a Tab stop, but its role says that it means nothing");
            let help = format!("remove the role, or take it out of the Tab order with {skip}");
            cx.report(id, role.value_location, message, help);
        }
    }
}
