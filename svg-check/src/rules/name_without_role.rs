use super::Context;
use crate::index::Written;
use crate::model::Source;

rule! {
    /// In a file, a group, a text or a `use` has an ARIA name and no role. The macros add the role by
    /// themselves, and so does `svg-dsl label`.
    ///
    /// # Why
    ///
    /// ARIA forbids a name on an element without a role, so a screen reader may leave it out, and
    /// axe-core reports it. WCAG 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```xml
    /// <g aria-label="North pier"><rect width="40" height="40"/></g>
    /// ```
    ///
    /// Use instead:
    ///
    /// ```xml
    /// <g role="group" aria-label="North pier"><rect width="40" height="40"/></g>
    /// ```
    harm: "people who use a screen reader may not hear the name",
}

fn check(cx: &mut Context) {
    if cx.index.scene.source != Source::File {
        return;
    }
    for (id, item) in cx.index.items.iter().enumerate() {
        if let Some(name) = item.labelledby.or(item.label)
            && item.role == Written::Nothing
            && cx.exposure[id].is_unwritten_group
            && !item.focus.is_possible()
            && cx.reach[id].exposed
        {
            let message = format!("this {} has `{}` and no role", cx.element(id), name.name);
            let help = format!(
                "add {}; `svg-dsl label` adds a role to each",
                cx.attribute("role", "group")
            );
            cx.report(id, name.name_location, message, help);
        }
    }
}
