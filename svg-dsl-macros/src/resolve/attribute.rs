//! Attribute names, and the literals that go with them.

use super::Resolver;
use super::element::Draft;
use super::value::{Target, merged};
use crate::diagnostics::{Site, suggest};
use crate::syntax::{self, Argument, Name};
use crate::tree::{DefKind, Part, ResolvedAttribute, Value};
use svg_check::model::Namespace;
use svg_check::vocabulary::{
    Attr, Reference, Tag, is_open_attribute, is_xml_name, reference, suggest_attribute,
};
use svg_runtime::__private::Context;

impl Resolver<'_> {
    pub(super) fn declare_prefixes(&mut self, arguments: &[Argument], draft: &mut Draft) {
        for Argument { name, .. } in arguments {
            if let Some(name) = name
                && let Some(prefix) = name.text.strip_prefix("xmlns:")
            {
                draft.inside.prefixes.push(prefix.to_owned());
            }
        }
    }

    pub(super) fn named_attribute(&mut self, name: Name, value: syntax::Value, draft: &mut Draft) {
        if name.text == syntax::SPREAD && !name.is_quoted {
            return self.spread(name.site, value, draft);
        }
        let known = Attr::from_name(&name.text);
        match (draft.element.tag, known) {
            (Some(tag), None)
                if !name.is_quoted && name.text == "font" && tag.accepts(Attr::FontSize) =>
            {
                return self.font(name.site, value, draft);
            }
            (Some(tag), Some(attr)) if !name.is_quoted && tag.accepts(attr) => {
                return self.known_attribute(attr, name.site, value, draft);
            }
            (Some(tag), _)
                if !name.is_quoted
                    && !is_open_attribute(&name.text)
                    && !name.text.starts_with("xmlns:") =>
            {
                return self.unknown_attribute(tag, &name, known, draft);
            }
            _ if !self.is_writable(&name, draft) => {
                return self.damaged.push(draft.element.location);
            }
            _ => {}
        }
        let known = known.or_else(|| focus_attribute_in_disguise(&name.text));
        let target = Target {
            tag: draft.element.tag,
            known,
            name: &name.text,
            is_checked: false,
        };
        let value = self.attribute_value(value, &target);
        self.add_attribute(name.text, known, name.site, value, draft);
    }

    pub(super) fn known_attribute(
        &mut self,
        attr: Attr,
        site: Site,
        value: syntax::Value,
        draft: &mut Draft,
    ) {
        let tag = draft.element.tag;
        let value = self.attribute_value(
            value,
            &Target {
                tag,
                known: Some(attr),
                name: attr.name(),
                is_checked: true,
            },
        );
        self.add_attribute(attr.name().to_owned(), Some(attr), site, value, draft);
    }

    fn unknown_attribute(&mut self, tag: Tag, name: &Name, known: Option<Attr>, draft: &Draft) {
        let (element, text) = (tag.name(), &name.text);
        let near = suggest_attribute(tag, text);
        if near.as_ref().is_some_and(|near| {
            near.starts_with("aria-") || matches!(near.as_str(), "role" | "viewBox" | "tabindex")
        }) {
            self.damaged.push(draft.element.location);
        }
        let otherwise = match known {
            Some(Attr::X | Attr::Y) if tag.transform_attribute().is_some() => {
                format!("move it with a step: `{element}(…).translate(x, y)`")
            }
            _ => format!(
                "your own data goes in `data-…`; to write this name unchecked, quote it: `\"{text}\" = …`"
            ),
        };
        self.diagnostics.error(
            name.site,
            format!("`{element}` has no attribute `{text}`"),
            suggest(near, otherwise),
        );
    }

    /// Whether the name keeps the text well-formed, and means in HTML what the author meant.
    fn is_writable(&mut self, name: &Name, draft: &Draft) -> bool {
        let text = &name.text;
        let (prefix, local) = text.split_once(':').unwrap_or(("xml", text));
        let hyphenated = text.replace('_', "-").to_ascii_lowercase();
        let (message, help) = if !is_xml_name(prefix) || !is_xml_name(local) || local.contains(':')
        {
            (
                format!("`{text}` is not an XML name"),
                "use letters, digits, `-`, `_` and `.`, and at most one `:`".to_owned(),
            )
        } else if !matches!(prefix, "xml" | "xmlns" | "xlink")
            && !draft.inside.prefixes.iter().any(|known| known == prefix)
        {
            (
                format!("the prefix `{prefix}` is not declared"),
                format!("add `\"xmlns:{prefix}\" = \"…\"` here or on an ancestor"),
            )
        } else if !name.is_quoted
            && draft.element.namespace != Namespace::Svg
            && (text.contains(char::is_uppercase)
                || text.starts_with("aria_")
                || text.starts_with("data_"))
        {
            let near = if text == "className" {
                "class"
            } else {
                &hyphenated
            };
            (
                "HTML's attributes are in lower case, with hyphens".to_owned(),
                format!("did you mean `{near}`?"),
            )
        } else {
            return true;
        };
        self.diagnostics.error(name.site, message, help);
        false
    }

    fn add_attribute(
        &mut self,
        name: String,
        known: Option<Attr>,
        site: Site,
        value: Value,
        draft: &mut Draft,
    ) {
        if self.clashes_with_font(&name, site, draft) {
            return;
        }
        // HTML does not tell names apart by case.
        let is_same = |other: &ResolvedAttribute| {
            other.name.len() == name.len() && other.name.eq_ignore_ascii_case(&name)
        };
        if draft.element.attributes.iter().any(is_same) {
            let help = "remove one; a positional argument counts too";
            return self
                .diagnostics
                .error(site, format!("`{name}` is given twice"), help);
        }
        if matches!(&value.alternatives[..], [only] if only.is_empty()) {
            return;
        }
        if value.constant().is_none() {
            draft.exprs.extend(value.exprs());
        }
        self.styling.has_xlink |= name.starts_with("xlink:");
        let name_location = self.locate(site);
        draft.element.attributes.push(ResolvedAttribute {
            name,
            known,
            name_location,
            value,
            guard: None,
            slot: draft.element.tag.zip(known).and_then(|(tag, attr)| {
                let Reference { form, targets } = reference(tag, attr)?;
                Some((DefKind::of(targets?.first()?.name())?, form))
            }),
        });
    }

    /// Adds an attribute unless the author wrote it, and tells whether it did.
    pub(super) fn add_default(
        &mut self,
        name: &str,
        parts: Vec<Part>,
        site: Site,
        draft: &mut Draft,
    ) -> bool {
        if draft
            .element
            .attributes
            .iter()
            .any(|attribute| attribute.name.eq_ignore_ascii_case(name))
        {
            return false;
        }
        let known = Attr::from_name(name);
        let (name_location, location) = (self.locate(site), self.locate(site));
        let value = Value {
            alternatives: vec![merged(parts)],
            context: self.context(known, name),
            location,
        };
        draft.element.attributes.push(ResolvedAttribute {
            name: name.to_owned(),
            known,
            name_location,
            value,
            guard: None,
            slot: None,
        });
        true
    }

    pub(super) fn context(&self, known: Option<Attr>, name: &str) -> Context {
        let (digits, decimals) = match (self.usual_context(known, name), self.digits) {
            (Context::Attribute, Some(digits)) => (digits, None),
            (Context::Rounded(decimals), Some(digits)) => (digits, Some(decimals)),
            (usual, _) => return usual,
        };
        Context::Precise { digits, decimals }
    }

    fn usual_context(&self, known: Option<Attr>, name: &str) -> Context {
        use Attr::*;
        match (known, self.decimals) {
            (
                Some(
                    AriaLabel
                    | AriaDescription
                    | AriaRoledescription
                    | AriaValuetext
                    | AriaPlaceholder
                    | AriaBraillelabel
                    | AriaBrailleroledescription
                    | AriaColindextext
                    | AriaRowindextext
                    | XlinkTitle
                    | Title
                    | Alt,
                ),
                _,
            ) => Context::Prose,
            (None, _) if name == "placeholder" => Context::Prose,
            (Some(Transform | GradientTransform | PatternTransform), Some(decimals)) => {
                Context::Rounded(decimals)
            }
            (Some(attr), Some(decimals)) if attr.is_coordinate() => Context::Rounded(decimals),
            _ => Context::Attribute,
        }
    }
}

/// `"HREF"` is `href` to an HTML parser, and `"x:href"` may be `xlink:href` to an XML one.
fn focus_attribute_in_disguise(name: &str) -> Option<Attr> {
    match name.to_ascii_lowercase().as_str() {
        "tabindex" => Some(Attr::Tabindex),
        "href" => Some(Attr::Href),
        lower if lower.ends_with(":href") && !lower.starts_with("xmlns:") => Some(Attr::XlinkHref),
        _ => None,
    }
}
