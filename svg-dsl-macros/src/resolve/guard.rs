//! Keeps run-time strings from becoming markup, script or CSS. Attribute names are compared without
//! case or prefix, since an HTML parser ignores the one and an XML parser may resolve the other.

use super::Resolver;
use super::element::Draft;
use crate::tree::{Guard, Part, ResolvedElement};
use svg_check::vocabulary::{Attr, Tag};
use svg_runtime::__private::UrlUse;

fn local_name(name: &str) -> String {
    name.trim()
        .rsplit(':')
        .next()
        .unwrap_or(name)
        .to_ascii_lowercase()
}

fn is_url(name: &str) -> bool {
    matches!(
        name,
        "href"
            | "src"
            | "srcset"
            | "action"
            | "formaction"
            | "data"
            | "poster"
            | "background"
            | "base"
            | "codebase"
            | "cite"
            | "ping"
    )
}

/// Why no run-time value may go into this attribute, and what to do instead.
fn ban(element: &ResolvedElement, full_name: &str) -> Option<(&'static str, &'static str)> {
    let name = local_name(full_name);
    let animated = || {
        let target = element
            .attributes
            .iter()
            .find(|attribute| local_name(&attribute.name) == "attributename");
        target
            .and_then(|target| target.value.constant())
            .map(local_name)
    };
    Some(match name.as_str() {
        _ if full_name == "xmlns" || full_name.starts_with("xmlns:") => {
            ("it decides what the elements are", "write a literal")
        }
        _ if name.starts_with("on") => (
            "a value could become script",
            "pass the value in a `data-…` attribute and read `this.dataset`; braces in the script are written `{{` and `}}`",
        ),
        "srcdoc" => (
            "a value could become markup",
            "write the HTML as elements under `foreignObject`",
        ),
        "attributename" => (
            "a value could aim the animation at a link",
            "write a literal; choose between animations with `if`",
        ),
        "to" | "from" | "by" | "values"
            if element.tag.is_some_and(Tag::is_animation)
                && animated().is_some_and(|target| {
                    is_url(&target) || target == "style" || target.starts_with("on")
                }) =>
        {
            (
                "a value could become a URL or other code",
                "write a literal, or compute the attribute on the element itself",
            )
        }
        "id" | "nonce" | "media" => return None,
        _ if name.starts_with("data-") => return None,
        _ if matches!(
            element.name.as_str(),
            "script" | "style" | "link" | "base" | "meta"
        ) =>
        {
            (
                "a value could choose which code is loaded",
                "write a literal",
            )
        }
        _ => return None,
    })
}

/// A string in `begin` could say `focusin`, which makes a Tab stop. So a hole before a unit of
/// time takes only numbers, and the checker assumes the worst of any other.
fn require_times(parts: &mut [Part]) {
    for index in 1..parts.len() {
        if let [Part::Hole(hole), Part::Text(after)] = &mut parts[index - 1..=index] {
            let unit = after.split([';', ' ']).next();
            hole.is_number = matches!(unit, Some("ms" | "s" | "min" | "h"));
        }
    }
}

impl Resolver<'_> {
    pub(super) fn guard_attributes(&mut self, draft: &mut Draft) {
        let element = &mut draft.element;
        for index in 0..element.attributes.len() {
            let attribute = &element.attributes[index];
            if !attribute.value.is_computed() {
                continue;
            }
            if let Some((reason, help)) = ban(element, &attribute.name) {
                let message = format!("`{}` cannot be computed, because {reason}", attribute.name);
                self.diagnostics
                    .error(self.site(attribute.value.location), message, help);
                element.attributes[index].value.alternatives = vec![vec![Part::Invalid]];
                continue;
            }
            if matches!(attribute.known, Some(Attr::Begin | Attr::End)) {
                element.attributes[index]
                    .value
                    .alternatives
                    .iter_mut()
                    .for_each(|parts| require_times(parts));
            }
            let attribute = &element.attributes[index];
            let is_image = matches!(element.name.as_str(), "image" | "feImage" | "img");
            element.attributes[index].guard = match local_name(&attribute.name).as_str() {
                "style" => Some(Guard::Style),
                name if is_url(name) => Some(Guard::Url(if is_image {
                    UrlUse::Image
                } else {
                    UrlUse::Link
                })),
                _ => attribute.guard,
            };
        }
    }
}
