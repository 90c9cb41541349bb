use super::Context;
use crate::semantics::name::{Doubt, DoubtKind};
use crate::vocabulary::Attr;

rule! {
    /// A Tab stop may be left without a name, depending on what no check can know.
    ///
    /// A box that scrolls is a Tab stop once its content overflows, and an `object` once it loads a
    /// document. The macro names these by their first words, which is seldom the best name. Text
    /// stops naming its link while a state or an animation hides it, or `aria-owns` moves it. There
    /// the macro repeats the text in an `aria-label`, and warns only if the text is not fixed.
    ///
    /// # Why
    ///
    /// The fault shows only with some data, or at some moment, so tests seldom find it. WCAG 4.1.2,
    /// Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         foreignObject(width = 100, height = 60)
    ///             div(style = "height: 60px; overflow: auto")
    ///                 p("High water at noon")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         foreignObject(width = 100, height = 60)
    ///             div(style = "height: 60px; overflow: auto", role = "group", aria-label = "Tides")
    ///                 p("High water at noon")
    /// };
    /// ```
    harm: "people who use a screen reader or voice control may land on it and not be told what it is",
}

fn check(cx: &mut Context) {
    for doubt in cx.names.doubts() {
        let Doubt { element, kind, .. } = doubt;
        let role = doubt.role(cx.index);
        let location = cx.location(element);
        if let Some(label) = doubt.label.filter(|_| !cx.index.scene.source.is_file()) {
            let role = role.map(|role| (location, Attr::Role, role.name().to_owned()));
            cx.added_names.extend(role);
            cx.added_names.push((location, Attr::AriaLabel, label));
            if kind == DoubtKind::Name {
                continue;
            }
        }
        cx.has_open_doubt |= kind == DoubtKind::Name;
        let subject = cx.element(element);
        let message = match kind {
            DoubtKind::Name => format!(
                "this {subject} has no name while the text that names it is hidden, moved or passed over"
            ),
            DoubtKind::Scrolls => {
                format!("this {subject} is a Tab stop once it scrolls, and has no name of its own")
            }
            DoubtKind::Embeds => format!(
                "this {subject} is a Tab stop if it loads a document, and has no name of its own"
            ),
        };
        let label = cx.attribute("aria-label", "…");
        let help = match role {
            Some(role) => format!("add {} and {label}", cx.attribute("role", role.name())),
            None => format!("add {label}"),
        };
        cx.report(element, location, message, help);
    }
}
