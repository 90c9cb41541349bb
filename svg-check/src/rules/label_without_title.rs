use super::Context;
use crate::css::Match;

rule! {
    /// The root is named by `aria-label` or `aria-labelledby` alone, and has no `title`.
    ///
    /// Browsers show a `title` as a tooltip. Where that is unwanted, allow this rule. For files it
    /// is a warning.
    ///
    /// # Why
    ///
    /// A `title` is SVG's own name, and the only one that reaches a browser's tab, image viewers,
    /// converters and some screen readers. WCAG 1.1.1, Non-text Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(24, 24, aria-label = "All systems working")
    ///         circle(12, 12, 10, fill = "green")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(24, 24)
    ///         title("All systems working")
    ///         circle(12, 12, 10, fill = "green")
    /// };
    /// ```
    harm: "people whose software reads only SVG's own `title` get no name",
}

fn check(cx: &mut Context) {
    let Some(root) = cx.index.root() else { return };
    let item = &cx.index.items[root];
    let Some(attribute) = item.labelledby.or(item.label) else {
        return;
    };
    if item.aria_hidden == Match::Yes
        || cx.names.of(root).non_blank.fails()
        || !cx.names.title(root).non_blank.fails()
    {
        return;
    }
    let lack = match item.title {
        Some(_) => "its `title` may be blank or missing",
        None => "has no `title`",
    };
    let message = format!(
        "this {} is named by `{}`, and {lack}",
        cx.element(root),
        attribute.name
    );
    let mut help = format!("add {} as its first child", cx.text_element("title", "…"));
    if !cx.is_xml() {
        help += "; to do without its tooltip, write `#![allow(label_without_title)]` at the top";
    }
    cx.report(root, attribute.name_location, message, help);
}
