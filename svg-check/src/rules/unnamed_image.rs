use super::Context;
use crate::css::Match;
use crate::index::Written;
use crate::vocabulary::Tag;
use crate::vocabulary::aria::Role;

rule! {
    /// An `image` in a scene that can be explored is neither named nor hidden.
    ///
    /// # Why
    ///
    /// It may say something that its neighbours do not, and only its author can tell. WCAG 1.1.1,
    /// Non-text Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         image("pier.png", 0, 0, 40, 40)
    ///         a("/pier", aria-label = "Book a berth")
    ///             rect(50, 10, 40, 20)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         image("pier.png", 0, 0, 40, 40, aria-label = "The north pier at dawn")
    ///         a("/pier", aria-label = "Book a berth")
    ///             rect(50, 10, 40, 20)
    /// };
    /// ```
    harm: "people who use a screen reader meet an image and are not told what it shows",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let root_role = index.root().and_then(|root| cx.exposure[root].role);
    if root_role.is_some_and(Role::hides_children) {
        return;
    }
    for (id, item) in index.items.iter().enumerate() {
        if !matches!(item.tag, Some(Tag::Image))
            || item.role != Written::Nothing
            || item.focus.is_possible()
            || !cx.reach[id].exposed
            || cx.reach[id].enclosed_by.is_some()
            // The `use` that draws it may have the name.
            || !cx.reach[id].in_place
            || std::iter::once(id).chain(index.ancestors(id)).any(|id| index.items[id].aria_hidden == Match::Maybe)
        {
            continue;
        }
        let name = cx.names.of(id);
        if !name.has_words && !name.is_incomplete {
            let message = format!("this {} is neither named nor hidden", cx.element(id));
            let help = format!(
                "add {}, or {} if it is only decoration",
                cx.attribute("aria-label", "What it shows"),
                cx.attribute("aria-hidden", "true")
            );
            cx.report(id, cx.location(id), message, help);
        }
    }
}
