//! The implicit role, focusability and default `display` of HTML elements inside `foreignObject`.

use super::{ElementId, Index, Showing};
use crate::model::{Element, Value};
use crate::vocabulary::Attr;
use crate::vocabulary::aria::Role;

impl Element {
    /// The `type` of an `input` in lower case, unless it is computed.
    pub fn input_type(&self) -> Option<String> {
        match self.attribute(Attr::Type) {
            Some(attribute) => attribute.value.literal().map(str::to_ascii_lowercase),
            None => Some("text".to_owned()),
        }
    }
}

pub(super) fn role(element: &Element) -> Option<Role> {
    Some(match element.name.as_str() {
        "button" | "summary" => Role::Button,
        "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => Role::Heading,
        "img" if element.literal(Attr::Alt) == Some("") => Role::None,
        "img" => Role::Img,
        "input" => match element.input_type()?.as_str() {
            "button" | "image" | "reset" | "submit" => Role::Button,
            "checkbox" => Role::Checkbox,
            "number" => Role::Spinbutton,
            "radio" => Role::Radio,
            "range" => Role::Slider,
            "search" => Role::Searchbox,
            _ => Role::Textbox,
        },
        "li" => Role::Listitem,
        "menu" | "ol" | "ul" => Role::List,
        "meter" => Role::Meter,
        "progress" => Role::Progressbar,
        "select" => Role::Combobox,
        "table" => Role::Table,
        "tbody" | "tfoot" | "thead" => Role::Rowgroup,
        "td" => Role::Cell,
        "textarea" => Role::Textbox,
        "th" => Role::Columnheader,
        "tr" => Role::Row,
        _ => return None,
    })
}

/// Whether a boolean attribute is present in every rendering.
fn has(element: &Element, name: &str) -> bool {
    element
        .attribute_named(name)
        .is_some_and(|attribute| attribute.value.literal().is_some())
}

pub(super) fn is_disabled(element: &Element) -> bool {
    matches!(
        element.name.as_str(),
        "button" | "input" | "select" | "textarea"
    ) && has(element, "disabled")
}

pub(super) fn is_focusable(element: &Element) -> bool {
    let is_editable = element
        .attribute_named("contenteditable")
        .is_some_and(|attribute| !matches!(&attribute.value, Value::Known(text) if text.eq_ignore_ascii_case("false")));
    is_editable
        || match element.name.as_str() {
            "button" | "iframe" | "input" | "select" | "summary" | "textarea" => true,
            "audio" | "video" => element.attribute_named("controls").is_some(),
            _ => false,
        }
}

/// Whether the browser's own style sheet shows it.
pub(super) fn display(index: &Index, id: ElementId) -> Showing {
    let item = &index.items[id];
    let element = item.element;
    let is_closed = |element: &Element, name| element.is_html(name) && !has(element, "open");
    let is_folded = element.name != "summary"
        && item
            .parent
            .is_some_and(|parent| is_closed(index.items[parent].element, "details"));
    match element.name.as_str() {
        "datalist" | "head" | "script" | "style" | "template" | "title" => Showing::No,
        "input" if element.input_type().as_deref() == Some("hidden") => Showing::No,
        _ if has(element, "hidden") || has(element, "inert") => Showing::No,
        _ if is_folded || is_closed(element, "dialog") => Showing::Later,
        _ if ["hidden", "inert"]
            .iter()
            .any(|name| element.attribute_named(name).is_some()) =>
        {
            Showing::Initially
        }
        _ => Showing::Yes,
    }
}

#[rustfmt::skip]
pub(super) fn is_inline(element: &Element) -> bool {
    matches!(
        element.name.as_str(),
        "a" | "abbr" | "b" | "bdi" | "bdo" | "cite" | "code" | "data" | "del" | "dfn" | "em" | "i"
            | "ins" | "kbd" | "label" | "mark" | "q" | "s" | "samp" | "small" | "span" | "strong"
            | "sub" | "sup" | "time" | "u" | "var"
    )
}
