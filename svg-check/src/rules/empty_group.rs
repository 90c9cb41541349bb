use super::Context;
use crate::vocabulary::Tag;

rule! {
    /// A `g` has attributes or steps, and no children.
    ///
    /// Usually the lines below it were meant to be indented. Files are not checked, since drawing
    /// tools leave empty groups behind. Allow the rule on a group that a script fills.
    ///
    /// # Why
    ///
    /// A group's paint, transform and name apply only to its children. A name that reaches no
    /// shape fails WCAG 1.1.1, Non-text Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         g(fill = "teal")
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
    ///         g(fill = "teal")
    ///             rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "its attributes and steps apply to nothing",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    if index.scene.source.is_file() {
        return;
    }
    for (id, item) in index.items.iter().enumerate() {
        let group = item.element;
        if matches!(item.tag, Some(Tag::G))
            && group.children.is_empty()
            && !(group.attributes.is_empty() && group.animations.is_empty())
        {
            let help = "indent the lines that belong in it, or remove it; \
                        if a script fills it, add `#[allow(empty_group)]`";
            let message = "this group has no children".to_owned();
            cx.report(id, group.location, message, help.to_owned());
        }
    }
}
