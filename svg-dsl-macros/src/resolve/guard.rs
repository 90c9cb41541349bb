//! Keeps run-time strings from becoming markup, script or CSS. Attribute names are compared without
//! case or prefix, since an HTML parser ignores the one and an XML parser may resolve the other.

use super::Resolver;
use super::element::Draft;
use crate::tree::{Guard, Part, ResolvedAttribute, ResolvedElement};
use svg_check::model::Namespace;
use svg_check::vocabulary::{Attr, html};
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

/// Whether each `attributeName` of the element is known to name something that holds no code.
/// All of them count, on any element, since prefixes and `xmlns` decide which one a browser reads.
fn animates_only_data(element: &ResolvedElement) -> bool {
    let holds_data = |target: String| {
        let is_plain = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_');
        target.chars().all(is_plain)
            && !is_url(&target)
            && !target.starts_with("on")
            && !matches!(target.as_str(), "style" | "srcdoc")
    };
    let all = element.attributes.iter();
    all.filter(|attribute| local_name(&attribute.name) == "attributename")
        .all(|target| {
            target
                .value
                .constant()
                .map(local_name)
                .is_some_and(holds_data)
                || is_refused(target)
        })
}

/// Whether it has an error of its own, or will get one.
fn is_refused(attribute: &ResolvedAttribute) -> bool {
    let mut parts = attribute.value.parts();
    attribute.value.is_computed() || parts.any(|part| matches!(part, Part::Invalid))
}

/// Why no run-time value may go into this attribute, and what to do instead.
fn ban(element: &ResolvedElement, full_name: &str) -> Option<(&'static str, &'static str)> {
    let name = local_name(full_name);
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
        "to" | "from" | "by" | "values" if !animates_only_data(element) => (
            "a value could become a URL or other code",
            "write a literal, or compute the attribute on the element itself",
        ),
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
    /// An HTML parser can take MathML for HTML, as it does inside `annotation-xml`. It would then
    /// read all that is in a `style` or a `script` as code, elements and their text included.
    fn guard_place(&mut self, draft: &Draft) {
        if let [.., parent, child] = &draft.inside.foreign[..]
            && draft.element.namespace == Namespace::MathMl
            && html::is_raw_text(parent)
        {
            self.diagnostics.error(
                self.site(draft.element.location),
                format!(
                    "`{parent}` holds only literal text, because a value in it could become code"
                ),
                format!("put `{child}` next to the `{parent}`"),
            );
        }
    }

    pub(super) fn guard_attributes(&mut self, draft: &mut Draft) {
        self.guard_place(draft);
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
