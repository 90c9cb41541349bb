use super::Context;
use super::unnamed::is_name_error;
use crate::index::Focus;
use crate::vocabulary::{Attr, Tag};

rule! {
    /// `title=`, `alt=` or `focusable=` is used on an SVG element as if it worked; or `xlink:title`
    /// on something other than a link; or a `tabindex` is not a number.
    ///
    /// # Why
    ///
    /// These are habits from HTML and from old browsers. In SVG `alt` never names, only one browser
    /// takes a name from `title=`, and none reads `focusable`. WCAG 1.1.1, Non-text Content; 2.1.1,
    /// Keyboard.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, title = "Buoy")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8)
    ///             title("Buoy")
    /// };
    /// ```
    harm: "it seems to help people who use a screen reader or a keyboard, and does not",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        for attribute in &item.element.attributes {
            let Some(
                attr @ (Attr::Title
                | Attr::Alt
                | Attr::XlinkTitle
                | Attr::Focusable
                | Attr::Tabindex),
            ) = attribute.known
            else {
                continue;
            };
            let (message, help) = match (attr, attribute.value.literal()) {
                _ if !item.is_graphic() => continue,
                (Attr::Tabindex, Some(text)) if Focus::parse(text) == Focus::None => (
                    "this `tabindex` is not a whole number, so browsers ignore it".to_owned(),
                    format!("for a Tab stop, write {}", cx.attribute("tabindex", "0")),
                ),
                (Attr::Tabindex, _) => continue,
                (Attr::Focusable, value) => (
                    "browsers ignore `focusable`".to_owned(),
                    match (value == Some("true"), item.focus.may_be_stop()) {
                        (true, false) => format!("write {} instead", cx.attribute("tabindex", "0")),
                        (false, true) => {
                            format!("write {} instead", cx.attribute("tabindex", "-1"))
                        }
                        _ => "remove it".to_owned(),
                    },
                ),
                (Attr::XlinkTitle, _) if item.tag == Some(Tag::A) => continue,
                _ if is_name_error(cx, id) => continue,
                (_, value) => (
                    format!(
                        "the attribute `{}` does not reliably name this {}",
                        attr.name(),
                        cx.element(id)
                    ),
                    match value {
                        Some("") => format!(
                            "to mark decoration, write {}",
                            cx.attribute("aria-hidden", "true")
                        ),
                        _ => format!(
                            "put {} in it, or write {}",
                            cx.text_element("title", "…"),
                            cx.attribute("aria-label", "…")
                        ),
                    },
                ),
            };
            cx.report(id, attribute.name_location, message, help);
        }
    }
}
