use super::Context;
use crate::css;
use crate::index::{ElementId, PartKind};
use crate::model::{Location, Value};
use crate::vocabulary::{Attr, Tag, fits_grammar, is_property};

rule! {
    /// A colour or a length calls a CSS function that is not known.
    ///
    /// It is either misspelt, or newer than this checker.
    ///
    /// # Why
    ///
    /// A browser skips a value that it does not understand, so that text may turn black on a dark
    /// backdrop, and no contrast can be checked. WCAG 1.4.3, Contrast (Minimum).
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, fill = "rbg(0 0 128)")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, fill = "rgb(0 0 128)")
    /// };
    /// ```
    harm: "a browser that does not know it either skips the value, and draws something else",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    for (id, item) in index.items.iter().enumerate() {
        let Some(tag) = item.tag else { continue };
        for attribute in &item.element.attributes {
            let (Some(attr), Some(value)) = (attribute.known, attribute.value.literal()) else {
                continue;
            };
            if attr == Attr::Style && value.contains('(') {
                check_declarations(cx, id, attribute.value_location, &css::declarations(value));
            } else if is_property(tag, attr) {
                check_value(cx, id, attribute.value_location, (tag, attr), value);
            }
        }
        if id == 0 {
            for (_, color) in &index.scene.palette {
                check_value(cx, id, cx.location(id), (Tag::G, Attr::Color), color);
            }
        }
        if tag == Tag::Style {
            for part in index.parts_in(id) {
                if let PartKind::Text(Value::Known(sheet), location) = part.kind {
                    check_declarations(cx, id, location, &css::sheet_declarations(sheet));
                }
            }
        }
    }
}

fn check_declarations(cx: &mut Context, id: ElementId, at: Location, all: &[css::Declaration]) {
    for declaration in all {
        if let Some(attr) = Attr::from_name(&declaration.property).filter(|attr| attr.is_paint()) {
            check_value(cx, id, at, (Tag::G, attr), &declaration.value);
        }
    }
}

fn check_value(
    cx: &mut Context,
    id: ElementId,
    at: Location,
    (tag, attr): (Tag, Attr),
    value: &str,
) {
    if value.contains('(')
        && let Some((name, near)) = css::unknown_function(value)
        && !fits_grammar(tag, attr, value)
    {
        let help = match near {
            Some(near) => format!("did you mean `{near}(…)`?"),
            None => "check its spelling; if browsers have it, allow this rule".to_owned(),
        };
        let message = format!("`{name}(…)` in `{}` is not a known function", attr.name());
        cx.report(id, at, message, help);
    }
}
