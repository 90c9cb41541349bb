use super::{Context, Level, Rule};
use crate::css::Match;
use crate::index::Written;
use crate::vocabulary::Tag;

rule! {
    /// A name that is needed rests on a run-time value that may be blank.
    ///
    /// The root, everything focusable, and roles such as `img` need their names. There are three
    /// proofs: fixed text, as in `"Sales in {year}"`; a fallback, as in `heading else "Untitled"`;
    /// or a type that is never blank, which is a number or a `Name`. Names that nothing needs take
    /// any value. If the rule is allowed, a blank name is recorded in `Svg::problems`.
    ///
    /// # Why
    ///
    /// One empty field in the data leaves a link or a whole picture without a name, and no test
    /// with good data shows it. WCAG 1.1.1, Non-text Content; 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// let heading: &str = "";
    /// svg! {
    ///     svg(100, 60)
    ///         title(heading)
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// let heading: &str = "";
    /// svg! {
    ///     svg(100, 60)
    ///         title(heading else "Sales by month")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "when the value is blank, people who use a screen reader are not told what this is",
}

/// Only rustc knows the types, so this adds obligations and no findings.
fn check(cx: &mut Context) {
    let index = cx.index;
    for (id, item) in index.items.iter().enumerate() {
        let reach = &cx.reach[id];
        let is_named_root = index.is_root(id) && item.aria_hidden != Match::Yes;
        let role_needs_name = matches!(item.role, Written::Role(role) if role.needs_name());
        if is_named_root
            || (item.focus.is_possible() && reach.is_possible())
            || (role_needs_name && reach.exposed)
        {
            let name = cx.names.of(id);
            cx.require(name.non_blank, id);
        }
        if is_named_root && index.level(Rule::LabelWithoutTitle, id) == Level::Deny {
            let title = cx.names.title(id);
            cx.require(title.non_blank, id);
        }
        if item.parent.is_none() && matches!(item.tag, Some(Tag::Title)) {
            let title = cx.names.title_text(id);
            cx.require(title.non_blank, id);
        }
    }
}
