//! Text nodes, an element's positional content, and splices.

use super::Resolver;
use super::included;
use super::parent::{Holder, Parent};
use crate::syntax::{self, Term};
use crate::tree::{Part, ResolvedNode, SpliceKind, Value};
use svg_check::css;
use svg_check::vocabulary::{Tag, html};
use svg_runtime::__private::Context;

impl Resolver<'_> {
    pub(super) fn text(&mut self, text: syntax::Value, parent: &Parent) -> Option<ResolvedNode> {
        let name = parent.name();
        if !parent.holds_text() {
            let (holder, help) = match parent.beyond_links {
                Holder::Svg(tag) => (tag.name(), "put it in a text element: `text(x, y, \"…\")`"),
                _ => (name, "put it in a cell, or next to this element"),
            };
            self.diagnostics
                .error(text.site, format!("`{holder}` cannot hold bare text"), help);
            self.damaged
                .extend(parent.location.filter(|_| parent.depth > 1));
            return None;
        }
        if holds_code(parent) {
            return self.code(text, parent);
        }
        Some(ResolvedNode::Text(self.value(text, Context::Text, None)))
    }

    /// The content of a `style` or a `script`, which is not interpolated.
    fn code(&mut self, text: syntax::Value, parent: &Parent) -> Option<ResolvedNode> {
        let (name, site) = (parent.name(), text.site);
        let included = match &text.first {
            Term::Expr(call) if text.fallbacks.is_empty() => {
                included::arguments(call).map(|arguments| self.included_text(call, &arguments))
            }
            _ => None,
        };
        let code = match text.first {
            _ if included.is_some() => included.flatten()?,
            Term::String(code, _) if text.fallbacks.is_empty() => code,
            Term::Invalid => return None,
            _ => {
                let help = if name == "style" {
                    "write a string literal or `include_str!(\"a.css\")`; let values choose a `class`, or set a variable with `style = \"--size: {size}\"`"
                } else {
                    "write a string literal or `include_str!(\"a.js\")`, and pass values in `data-…` attributes"
                };
                self.diagnostics.error(site, format!("the content of `{name}` cannot be computed, because a value could become code"), help);
                return None;
            }
        };
        if parent.holder == Holder::Html
            && (code.contains(['<', '&', '\r'])
                || code.contains("]]>")
                || code.trim_start_matches(']').starts_with('>'))
        {
            let message =
                format!("XML and HTML would read `<` and `&` differently in HTML's `{name}`");
            self.diagnostics.error(
                site,
                message,
                format!("avoid them, or move the `{name}` out of the `foreignObject`"),
            );
            return None;
        }
        let location = self.locate(site);
        if name != "style" {
            return Some(ResolvedNode::Text(Value {
                alternatives: vec![vec![Part::Text(code)]],
                context: Context::Text,
                location,
            }));
        }
        svg_check::vocabulary::check_sheet(&code)
            .map_err(|invalid| self.diagnostics.invalid(site, &invalid))
            .ok()?;
        self.variables.note_definitions(&code);
        let is_scoped = !parent.is_global_style;
        if is_scoped {
            self.styling.has_scoped_sheet = true;
            self.styling.keyframes.extend(css::keyframe_names(&code));
        }
        Some(ResolvedNode::Sheet {
            css: code,
            is_scoped,
            location,
        })
    }

    pub(super) fn splice(&mut self, value: syntax::Value, parent: &Parent) -> Option<ResolvedNode> {
        let is_plain_expr = matches!(value.first, Term::Expr(_)) && value.fallbacks.is_empty();
        let kind = match parent.beyond_links {
            _ if !is_plain_expr || holds_code(parent) => None,
            Holder::Svg(Tag::Title | Tag::Desc | Tag::Metadata) | Holder::MathMl => None,
            Holder::Html
                if matches!(parent.name(), "title" | "textarea" | "option")
                    || !parent.holds_text() =>
            {
                None
            }
            Holder::Html | Holder::Svg(Tag::ForeignObject) => Some(SpliceKind::InHtml),
            Holder::Svg(tag) if tag.holds_text() => Some(SpliceKind::InText),
            Holder::Svg(_) | Holder::Unknown => Some(SpliceKind::Elements),
        };
        if kind.is_some() && self.root.is_some() && parent.location == self.root {
            self.styling.has_splice_under_root = true;
            self.variables.may_have_theme |= self.enclosing_loop.is_none();
        }
        match kind {
            Some(kind) => Some(ResolvedNode::Splice(
                self.value(value, Context::Text, None),
                kind,
            )),
            None if matches!(value.first, Term::Invalid | Term::None) && !parent.holds_text() => {
                None
            }
            None => self.text(value, parent),
        }
    }
}

fn holds_code(parent: &Parent) -> bool {
    match parent.holder {
        Holder::Svg(tag) => matches!(tag, Tag::Style | Tag::Script),
        Holder::Html | Holder::MathMl => html::is_raw_text(parent.name()),
        Holder::Unknown => false,
    }
}
