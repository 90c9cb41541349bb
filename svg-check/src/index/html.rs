//! The implicit role, focusability and default `display` of HTML elements inside `foreignObject`.

use super::{ElementId, Index, Showing};
use crate::css::Match;
use crate::model::{Element, Namespace};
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

    /// Whether the user can edit its content, which is then a value and no name.
    pub fn is_editable(&self) -> Match {
        let attribute = self.attribute_named("contenteditable");
        match attribute.filter(|_| self.namespace == Namespace::Html) {
            None => Match::No,
            Some(found) => match found
                .value
                .literal()
                .map(str::to_ascii_lowercase)
                .as_deref()
            {
                Some("" | "plaintext-only" | "true") => Match::Yes,
                Some(_) => Match::No,
                None => Match::Maybe,
            },
        }
    }

    /// Whether it is an `object` or an `embed` that shows a document, and so is a Tab stop.
    pub fn embeds_document(&self) -> Match {
        const DOCUMENTS: [&str; 5] = ["htm", "html", "pdf", "svg", "xml"];
        const IMAGES: [&str; 6] = ["avif", "gif", "jpeg", "jpg", "png", "webp"];
        let source = match &*self.name {
            "embed" if self.is_html("embed") => "src",
            "object" if self.is_html("object") => "data",
            _ => return Match::No,
        };
        let [kind, url] = ["type", source].map(|name| self.attribute_named(name));
        let literal = kind.or(url).and_then(|found| found.value.literal());
        let text = literal.unwrap_or_default().to_ascii_lowercase();
        // The end of a media type or of a file's name.
        let head = text.split([';', ',', '?', '#']).next().unwrap_or_default();
        match head.rsplit(['/', '.', '+']).next() {
            _ if kind.or(url).is_none() => Match::No,
            Some(format) if IMAGES.contains(&format) => Match::No,
            Some(format) if DOCUMENTS.contains(&format) && url.is_some() => Match::Yes,
            _ => Match::Maybe,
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
    element.is_editable() != Match::No
        || element.embeds_document() == Match::Yes
        || match &*element.name {
            "button" | "iframe" | "input" | "select" | "summary" | "textarea" => true,
            "audio" | "video" => element.attribute_named("controls").is_some(),
            _ => false,
        }
}

/// Whether it is a `template` whose content a page draws in place of its parent's.
pub(super) fn is_shadow_root(element: &Element) -> bool {
    element.is_html("template") && element.attribute_named("shadowrootmode").is_some()
}

/// Whether nothing in it is in the accessibility tree, even as the target of a reference.
pub(super) fn is_inert(element: &Element) -> bool {
    has(element, "inert") || (element.is_html("template") && !is_shadow_root(element))
}

/// Whether it is shown, as far as no style sheet can change that.
pub(super) fn presence(index: &Index, id: ElementId) -> Showing {
    let item = &index.items[id];
    let element = item.element;
    let is_folded = !element.is_html("summary")
        && item
            .parent
            .is_some_and(|parent| is_closed(index.items[parent].element, "details"));
    let hidden = element
        .attribute_named("hidden")
        .and_then(|found| found.value.literal());
    if is_inert(element) {
        Showing::No
    } else if is_folded
        || has(element, "popover")
        || is_shadow_root(element)
        || hidden.is_some_and(|until| until.eq_ignore_ascii_case("until-found"))
    {
        Showing::Later
    } else {
        Showing::Yes
    }
}

fn is_closed(element: &Element, name: &str) -> bool {
    element.is_html(name) && !has(element, "open")
}

/// Whether the browser's own style sheet shows it.
pub(super) fn display(index: &Index, id: ElementId) -> Showing {
    let element = index.items[id].element;
    let may_have = |name| element.attribute_named(name).is_some();
    let own = match &*element.name {
        "datalist" | "head" | "script" | "style" | "title" => Showing::No,
        "input" if element.input_type().as_deref() == Some("hidden") => Showing::No,
        _ if has(element, "hidden") => Showing::No,
        _ if is_closed(element, "dialog") => Showing::Later,
        _ if may_have("hidden") || may_have("inert") => Showing::Initially,
        _ => Showing::Yes,
    };
    own.and(presence(index, id))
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
