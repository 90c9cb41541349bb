use super::Context;
use crate::css::Match;
use crate::index::{Focus, FocusCause, Written};
use crate::vocabulary::Attr;
use crate::vocabulary::aria::Role;

rule! {
    /// The root is made a Tab stop, and has no role that is operated.
    ///
    /// # Why
    ///
    /// A screen reader finds a picture without it, and for everyone else it is one more key press.
    /// WCAG 2.4.3, Focus Order.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60, tabindex = 0)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "people who use a keyboard get a stop at which there is nothing to do",
}

fn check(cx: &mut Context) {
    let Some(root) = cx.index.root() else { return };
    let item = &cx.index.items[root];
    let (Focus::Stop(_), FocusCause::Tabindex(tabindex)) = (item.focus, item.focus_cause) else {
        return;
    };
    let is_operated = match item.role {
        Written::Role(role) => role.is_control() || role == Role::Application,
        role => role == Written::Computed,
    };
    let manages_focus = item.element.attribute(Attr::AriaActivedescendant).is_some();
    if !is_operated && !manages_focus && item.aria_hidden != Match::Yes {
        let message = "the whole picture is a Tab stop".to_owned();
        let help =
            "remove `tabindex` here, and put it on the parts that can be operated".to_owned();
        cx.report(root, tabindex.name_location, message, help);
    }
}
