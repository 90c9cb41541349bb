use super::Context;
use crate::model::{Attribute, Namespace, Source, Value};
use crate::value::closest;
use crate::vocabulary::{Attr, ReferenceForm, Tag, reference};

rule! {
    /// An attribute refers to an id that is not in the scene.
    ///
    /// The id may be elsewhere on the page, so this is a warning, but such a reference never counts
    /// as a name. A fragment, or a scene that splices one, is not checked. A `'label` cannot be
    /// broken.
    ///
    /// # Why
    ///
    /// Browsers ignore the reference silently. WCAG 1.3.1, Info and Relationships; 4.1.2,
    /// Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, aria-label = "Buoy", aria-describedby = "note")
    ///         text(45, 35, "Unlit", id = "notes")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, aria-label = "Buoy", aria-describedby = 'note)
    ///         'note: text(45, 35, "Unlit")
    /// };
    /// ```
    harm: "unless the page has that id, people get no name, description or drawing from it",
}

/// How many ids are searched for a "did you mean". Searching all would take quadratic time.
const MAX_SUGGESTED_FROM: usize = 64;

fn check(cx: &mut Context) {
    let index = cx.index;
    if index.is_open() {
        return;
    }
    for (id, item) in index.items.iter().enumerate() {
        if matches!(item.element.namespace, Namespace::Other) {
            continue;
        }
        for attribute in &item.element.attributes {
            let (Some(attr), Value::Known(value)) = (attribute.known, &attribute.value) else {
                continue;
            };
            let form = match (attr, item.tag) {
                // A link usually leads to a place on the page.
                (Attr::Href | Attr::XlinkHref, Some(Tag::A) | None) => continue,
                (Attr::Style, _) => ReferenceForm::Url,
                (_, tag) => match reference(tag.unwrap_or(Tag::G), attr) {
                    Some(found) => found.form,
                    None => continue,
                },
            };
            for wanted in ids_in(value, form) {
                if !index.ids.may_have(wanted) {
                    let message = format!("no element here has the id `{}`", wanted.escape_debug());
                    let mut help = help(cx, attribute, wanted);
                    if matches!((item.tag, form), (Some(Tag::Use), ReferenceForm::Hash)) {
                        help += "; if it is in a sprite sheet elsewhere on the page, ";
                        help += match index.scene.source {
                            Source::Macro | Source::Fragment => "add `#[allow(broken_reference)]`",
                            Source::Included => "add `#![allow(broken_reference)]`",
                            Source::File => "allow `broken_reference`",
                        };
                    }
                    cx.report(id, attribute.value_location, message, help);
                }
            }
        }
    }
}

fn ids_in(value: &str, form: ReferenceForm) -> Vec<&str> {
    let is_quoting = |c: char| c.is_ascii_whitespace() || c == '"' || c == '\'';
    let mut ids: Vec<_> = match form {
        ReferenceForm::Id | ReferenceForm::IdList => {
            return value.split_ascii_whitespace().collect();
        }
        ReferenceForm::Hash => Vec::from_iter(value.trim_ascii().strip_prefix('#')),
        ReferenceForm::Url if !value.as_bytes().contains(&b'(') => return Vec::new(),
        ReferenceForm::Url => value
            .split("url(")
            .skip(1)
            .filter_map(|rest| {
                rest.split_once(')')?
                    .0
                    .trim_matches(is_quoting)
                    .strip_prefix('#')
            })
            .collect(),
    };
    // A percent-encoded or escaped reference would have to be decoded before it is compared.
    ids.retain(|id| !id.contains(['%', '\\', '(']));
    ids
}

fn help(cx: &Context, attribute: &Attribute, wanted: &str) -> String {
    let known = cx.index.ids.literal.iter().take(MAX_SUGGESTED_FROM);
    match closest(wanted, known.map(|&(id, _)| id)) {
        Some(id) => format!("did you mean `{id}`?"),
        None if cx.is_xml() || attribute.known == Some(Attr::Style) => {
            format!(
                "give the element that it means {}",
                cx.attribute("id", wanted)
            )
        }
        None => format!(
            "put a `'label:` on the element that it means, and write `{} = 'label`",
            attribute.name
        ),
    }
}
