use super::Context;
use crate::model::Namespace;

rule! {
    /// A handler for keys, the focus, `input` or `change` is an attribute of an SVG element, where
    /// Firefox ignores it.
    ///
    /// The [behaviours](behaviours.md) handle the usual keys by themselves. For anything else, call
    /// `addEventListener` from a script, or put the attribute on an HTML element around the scene.
    ///
    /// # Why
    ///
    /// Firefox honours only the mouse and pointer handlers among these attributes, so the scene works
    /// by mouse and not by keyboard. WCAG 2.1.1, Keyboard.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, role = "button", tabindex = 0, aria-label = "Zoom in",
    ///             onclick = "zoom()", onkeydown = "zoomOnEnter(event)")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, aria-label = "Zoom in", onclick = "zoom()").clicks()
    /// };
    /// ```
    harm: "people who use Firefox get no response, above all from the keyboard",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        if item.element.namespace != Namespace::Svg || !cx.reach[id].is_possible() {
            continue;
        }
        for handler in &item.element.attributes {
            if handler.known.is_some() || !handler.name.starts_with(['o', 'O']) {
                continue;
            }
            let name = handler.name.to_ascii_lowercase();
            let instead = match name.as_str() {
                "onkeydown" | "onkeyup" | "onkeypress" => {
                    "use `.clicks()`, `.roves()`, `.slides(…)` or `.drags()`, which handle their keys; or "
                }
                "onfocus" | "onblur" | "onfocusin" | "onfocusout" => {
                    "use `.reveals('label)` or a `:focus` rule to show something; or "
                }
                "oninput" | "onchange" => "",
                _ => continue,
            };
            let instead = if cx.is_xml() { "" } else { instead };
            let help = format!(
                "{instead}call `addEventListener('{}', …)` from a script",
                &name[2..]
            );
            let message = format!("Firefox ignores `{}` on an SVG element", handler.name);
            cx.report(id, handler.name_location, message, help);
        }
    }
}
