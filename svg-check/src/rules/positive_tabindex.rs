use super::Context;
use crate::index::Focus;
use crate::vocabulary::Attr;

rule! {
    /// A `tabindex` is above zero.
    ///
    /// # Why
    ///
    /// It puts the element before all the page's other Tab stops, and a scene cannot know those.
    /// Order the elements instead. WCAG 2.4.3, Focus Order.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, tabindex = 1, aria-label = "Buoy")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, tabindex = 0, aria-label = "Buoy")
    /// };
    /// ```
    harm: "people who use a keyboard are thrown here ahead of everything else on the page",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        if let Focus::Stop(order @ 1..) = item.focus
            && let Some(tabindex) = item.element.attribute(Attr::Tabindex)
        {
            let message =
                format!("a `tabindex` of {order} changes the Tab order of the whole page");
            let help = format!(
                "write {}, and put the elements in the order to visit them",
                cx.attribute("tabindex", "0")
            );
            cx.report(id, tabindex.value_location, message, help);
        }
    }
}
