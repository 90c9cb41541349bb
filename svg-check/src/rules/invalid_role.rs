use super::Context;
use crate::index::Written;
use crate::value::closest;
use crate::vocabulary::Attr;
use crate::vocabulary::aria::Role;

rule! {
    /// No word of `role` is a concrete role of WAI-ARIA 1.3, or of its modules for graphics and
    /// digital publishing (`doc-…`).
    ///
    /// # Why
    ///
    /// A browser takes the first word that it knows, and silently ignores the rest. WCAG 4.1.2,
    /// Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, role = "buton", tabindex = 0, aria-label = "Zoom in")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, role = "button", tabindex = 0, aria-label = "Zoom in")
    /// };
    /// ```
    harm: "browsers ignore it, so people who use a screen reader are not told what this is",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        if matches!(item.role, Written::Invalid)
            && let Some(attribute) = item.element.attribute(Attr::Role)
            && let Some(written) = attribute.value.literal()
        {
            let word = written.split_ascii_whitespace().next().unwrap_or(written);
            let message = match Role::is_abstract(word) {
                true => format!("`{word}` is an abstract role, which no element may have"),
                false => format!("`{}` is not a role", word.escape_debug()),
            };
            let help = match suggest(word) {
                Some(role) => format!("write {}", cx.attribute("role", role)),
                None => "use a role such as `img`, `graphics-symbol`, `graphics-object`, `button` or `listitem`, or none at all".to_owned(),
            };
            cx.report(id, attribute.value_location, message, help);
        }
    }
}

fn suggest(word: &str) -> Option<&'static str> {
    Some(match word.to_ascii_lowercase().as_str() {
        "graphic" | "icon" | "picture" => "img",
        "chart" | "diagram" | "graph" | "graphics" => "graphics-document",
        "shape" | "symbol" => "graphics-symbol",
        "object" => "graphics-object",
        "item" => "listitem",
        "command" => "button",
        "range" => "slider",
        _ => {
            return closest(
                word,
                Role::ALL
                    .iter()
                    .map(|role| role.name())
                    .chain(["presentation"]),
            );
        }
    })
}
