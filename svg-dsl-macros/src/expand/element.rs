//! An element's tags.

use super::Expander;
use super::output::{Output, private};
use super::spread::is_class;
use crate::additions::Notes;
use crate::tree::{Kind, OwnId, Part, ResolvedElement, ResolvedNode};
use proc_macro2::{Ident, Span};
use quote::quote;
use svg_check::model::Namespace;
use svg_check::vocabulary::{Attr, Tag, html};
use svg_runtime::__private::{Context, Facts, SCOPE};

impl<'a> Expander<'a> {
    pub(super) fn element(&mut self, element: &'a ResolvedElement, out: &mut Output) {
        match element.tag {
            Some(Tag::Style) => self.style_element(out, |this, out| this.tags(element, out)),
            _ => self.tags(element, out),
        }
    }

    fn tags(&mut self, element: &'a ResolvedElement, out: &mut Output) {
        let notes = self.additions.at(element.location);
        let is_root = self.tree.has_root && element.is_outermost;
        let is_empty = element.content.is_none() && element.children.is_empty() && !is_root;
        let is_void =
            is_empty && (element.namespace != Namespace::Html || html::is_void(&element.name));
        self.ancestors.push(&element.name);
        if element.hoisted.is_empty() {
            self.opening(element, notes, is_void, out);
        } else {
            self.hoisted_opening(element, notes, is_void, out);
        }
        self.children(&element.children, out);
        if is_root {
            self.generated_sheet(out);
        }
        if !is_void {
            self.plain_markup("</", out);
            self.plain_markup(&element.name, out);
            self.plain_markup(">", out);
        }
        self.ancestors.pop();
        if let Some(role) = notes
            .and_then(|notes| notes.role.as_ref())
            .filter(|role| role.only_if_named)
        {
            self.settle_role(role, out);
        }
    }

    /// Evaluates the arguments first. It uses `match`, which unlike `let` keeps their temporaries alive.
    fn hoisted_opening(
        &mut self,
        element: &'a ResolvedElement,
        notes: Option<&Notes>,
        is_void: bool,
        out: &mut Output,
    ) {
        let name = |(index, expr): (usize, &crate::syntax::Expr)| {
            Ident::new(
                &format!("argument_{index}"),
                Span::mixed_site().located_at(expr.site().start),
            )
        };
        let names: Vec<_> = element.hoisted.iter().enumerate().map(name).collect();
        let values = element.hoisted.iter().map(crate::syntax::Expr::borrowed);
        self.bound = element.hoisted.iter().cloned().zip(names.clone()).collect();
        let mut inner = Output::default();
        inner.markup(&out.take_markup());
        self.opening(element, notes, is_void, &mut inner);
        self.bound.clear();
        let (trailing, values) = (inner.take_markup(), quote!((#(#values,)*)));
        out.block(
            inner,
            move |body| quote!(match #values { (#(#names,)*) => { #body } }),
        );
        out.markup(&trailing);
    }

    /// The start tag and the positional content.
    fn opening(
        &mut self,
        element: &'a ResolvedElement,
        notes: Option<&Notes>,
        is_void: bool,
        out: &mut Output,
    ) {
        if self.tree.kind == Kind::Attrs {
            return self.attributes_alone(element, out);
        }
        self.plain_markup("<", out);
        self.plain_markup(&element.name, out);
        self.namespaces(element, out);
        if let Some(role) = notes
            .and_then(|notes| notes.role.as_ref())
            .filter(|_| element.attribute(Attr::Role).is_none())
        {
            self.role(role, out);
        }
        let label = element.label.filter(|&label| {
            let label = &self.tree.labels[label];
            label.is_referred_to && matches!(label.own_id, OwnId::None)
        });
        if let Some(label) = label {
            self.markup(" id=\"", out);
            self.parts(&[Part::Id(label)], Context::Attribute, out);
            self.markup("\"", out);
        }
        if self.tree.kind == Kind::Def && element.is_outermost {
            self.constant_attribute("id", SCOPE, out);
        }
        for attribute in &element.attributes {
            if element.spreads.is_empty() || !is_class(attribute) {
                self.attribute(attribute, out);
            }
        }
        for (attr, value) in notes.iter().flat_map(|notes| &notes.attributes) {
            self.constant_attribute(attr.name(), value, out);
        }
        if may_lose_link_role(element) && notes.is_none_or(|notes| notes.role.is_none()) {
            let builder = &self.builder;
            out.code(quote!(#builder.role_unless_linked();));
        }
        if self.carries_scope(element, label.is_some()) {
            self.constant_attribute("data-svg-scope", &self.sheets.token.clone(), out);
        }
        self.spreads(element, out);
        if notes.is_some_and(|notes| notes.is_tab_stop) {
            self.tab_stop(element, out);
        }
        self.markup(if is_void { "/>" } else { ">" }, out);
        if loses_first_line_break(element) {
            self.markup("<!---->", out);
        }
        self.nodes(element.content.as_slice(), out);
    }

    fn namespaces(&mut self, element: &ResolvedElement, out: &mut Output) {
        if element.enters_namespace && element.attribute(Attr::Xmlns).is_none() {
            let uri = match element.namespace {
                Namespace::Html => "http://www.w3.org/1999/xhtml",
                Namespace::MathMl => "http://www.w3.org/1998/Math/MathML",
                Namespace::Svg | Namespace::Other => "http://www.w3.org/2000/svg",
            };
            self.constant_attribute("xmlns", uri, out);
        }
        // A fragment cannot know what its scene declares.
        let declares = match self.tree.kind {
            _ if !self.tree.styling.has_xlink => false,
            Kind::Scene => element.is_outermost,
            _ => element
                .attributes
                .iter()
                .any(|attribute| attribute.name.starts_with("xlink:")),
        };
        if declares && element.attribute(Attr::XmlnsXlink).is_none() {
            self.constant_attribute("xmlns:xlink", "http://www.w3.org/1999/xlink", out);
        }
    }

    /// Noted so that splicing this under `aria-hidden` can be a problem.
    fn tab_stop(&mut self, element: &ResolvedElement, out: &mut Output) {
        let is_computed = |attr| {
            element
                .attribute(attr)
                .is_some_and(|attribute| attribute.value.is_computed())
        };
        let builder = private("builder");
        if element.tag.is_some()
            && [Attr::Tabindex, Attr::Href, Attr::XlinkHref]
                .into_iter()
                .any(is_computed)
        {
            out.code(quote!(#builder.tab_stop_if_written();));
        } else if self.flow.depth > 0 {
            out.code(quote!(#builder.tab_stop();));
        } else {
            self.facts.add(Facts::TAB_STOP);
        }
    }
}

/// A link with a name from ARIA, whose `href` may be `None` or may be refused.
fn may_lose_link_role(element: &ResolvedElement) -> bool {
    let has = |attr| element.attribute(attr).is_some();
    element.name == "a"
        && element
            .attribute(Attr::Href)
            .is_some_and(|href| href.value.is_computed())
        && (has(Attr::AriaLabel) || has(Attr::AriaLabelledby))
        && !has(Attr::Role)
        && !has(Attr::XlinkHref)
}

/// HTML drops a line break right after `<pre>`, but not one after a comment.
fn loses_first_line_break(element: &ResolvedElement) -> bool {
    let may_start_with_one = |first: &ResolvedNode| match first {
        ResolvedNode::Text(text) => text
            .constant()
            .is_none_or(|text| text.is_empty() || text.starts_with('\n')),
        ResolvedNode::Element(_) => false,
        _ => true,
    };
    element.namespace == Namespace::Html
        && matches!(element.name.as_str(), "pre" | "listing")
        && element.nodes().next().is_some_and(may_start_with_one)
}
