//! `gradient(…)`, `palette(…)` and `global = true`.

use super::Resolver;
use super::element::Draft;
use super::nodes::Siblings;
use super::parent::Parent;
use crate::diagnostics::Site;
use crate::syntax::{self, Argument, Expr, Name, NodeKind, Term};
use crate::tree::{Kind, ResolvedNode, Statement};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use svg_check::value::closest;
use svg_check::vocabulary::{Attr, Tag, gradient};

/// The CSS variables that paints use and that sheets define, to catch a misspelt palette name.
#[derive(Default)]
pub struct Variables {
    uses: Vec<(String, Site)>,
    definitions: String,
    /// A theme may have any name.
    pub may_have_theme: bool,
}

impl Variables {
    pub fn note(&mut self, attr: Attr, text: &str, site: Site) {
        if attr == Attr::Style {
            self.note_definitions(text);
        } else if let Some(name) = text
            .strip_prefix("var(--")
            .and_then(|rest| rest.strip_suffix(')'))
            && !name.contains(',')
        {
            self.uses.push((name.to_owned(), site));
        }
    }

    pub fn note_definitions(&mut self, css: &str) {
        self.definitions.extend(css.split_whitespace());
    }
}

fn literal(attr: Option<Attr>, text: String, site: Site) -> Argument {
    Argument {
        name: attr.map(|attr| Name {
            text: attr.name().to_owned(),
            site,
            is_quoted: false,
        }),
        value: syntax::Value {
            first: Term::Word(text),
            fallbacks: Vec::new(),
            site,
        },
    }
}

impl Resolver<'_> {
    /// Rewrites the shorthand as the element and the stops that it abbreviates.
    pub(super) fn expand_gradient(&mut self, element: &mut syntax::SyntaxElement, site: Site) {
        element.name = Tag::LinearGradient.name().to_owned();
        let Some(arguments) = &mut element.arguments else {
            return;
        };
        let shorthand = arguments
            .first()
            .is_some_and(|first| first.name.is_none())
            .then(|| arguments.remove(0).value);
        let (text, site) = match shorthand {
            Some(syntax::Value {
                first: Term::String(text, _),
                site,
                fallbacks,
            }) if fallbacks.is_empty() && !text.contains('{') => (text, site),
            Some(syntax::Value {
                first: Term::Invalid,
                ..
            }) => return,
            other => {
                let help = "write `gradient(\"l(0,0,1,1)#000-#fff\")`; for computed colours use `linearGradient()` with `stop(offset, colour)` under it";
                return self.diagnostics.error(
                    other.map_or(site, |value| value.site),
                    "`gradient` takes its shorthand as a fixed string",
                    help,
                );
            }
        };
        let gradient = match gradient::parse(&text) {
            Ok(gradient) => gradient,
            Err(invalid) => return self.diagnostics.invalid(site, &invalid),
        };
        element.name = gradient.tag.name().to_owned();
        arguments.splice(
            ..0,
            gradient
                .attributes
                .into_iter()
                .map(|(attr, text)| literal(Some(attr), text, site)),
        );
        let stops = gradient.stops.into_iter().map(|stop| {
            let arguments = Some(vec![
                literal(None, stop.offset, site),
                literal(None, stop.color, site),
            ]);
            let stop = syntax::SyntaxElement {
                label: None,
                name: "stop".to_owned(),
                arguments,
                steps: Vec::new(),
                children: Vec::new(),
            };
            syntax::SyntaxNode {
                levels: Vec::new(),
                after: None,
                site,
                kind: NodeKind::Element(Box::new(stop)),
            }
        });
        element.children.splice(..0, stops);
    }

    /// Adds to the scene's palette. Only computed colours leave a node.
    pub(super) fn palette(
        &mut self,
        element: syntax::SyntaxElement,
        site: Site,
        parent: &Parent,
        siblings: Siblings,
    ) -> Option<ResolvedNode> {
        const FORM: &str = "write `palette(ink = \"light-dark(#1a1a1a, #f2f2f2)\")`, and use it as `fill = \"var(--ink)\"`";
        if siblings.is_conditional || parent.depth != usize::from(self.kind == Kind::Scene) {
            let help = "put it directly under the root, or at the top of a fragment, outside any `for`, `if` or `match`";
            self.diagnostics
                .error(site, "a palette belongs to the whole scene", help);
        }
        if element.label.is_some()
            || !element.steps.is_empty()
            || !element.children.is_empty()
            || element.arguments.is_none()
        {
            self.diagnostics.error(
                site,
                "a palette has only its colours, in parentheses: no label, steps or children",
                FORM,
            );
        }
        let mut calls = TokenStream::new();
        for Argument { name, value } in element.arguments.unwrap_or_default() {
            match (name, value.first) {
                (_, Term::Invalid) => {}
                (Some(name), _) if self.styling.computed_colors.contains(&name.text) => {
                    let message = format!("the palette already has `{}`", name.text);
                    self.diagnostics
                        .error(name.site, message, "rename or remove one");
                }
                (Some(name), Term::Expr(color)) if value.fallbacks.is_empty() => {
                    calls.extend(self.computed_color(name, &color));
                }
                (Some(name), Term::String(color, _))
                    if value.fallbacks.is_empty() && !color.contains('{') =>
                {
                    match self.styling.palette.add(&name.text, &color) {
                        Ok(()) => self.styling.colors.push((name.text, color)),
                        Err(invalid) => self.diagnostics.invalid(value.site, &invalid),
                    }
                }
                _ => self.diagnostics.error(
                    value.site,
                    "a palette's colour is a name, and a fixed string or a `Color`",
                    FORM,
                ),
            }
        }
        (!calls.is_empty()).then_some(ResolvedNode::Statement(Statement {
            tokens: calls,
            binds: false,
        }))
    }

    fn computed_color(&mut self, name: Name, color: &Expr) -> Option<TokenStream> {
        let Name { text, site, .. } = name;
        // The name must be as good as a literal colour's.
        let checked = self.styling.palette.clone().add(&text, "black");
        checked
            .map_err(|invalid| self.diagnostics.invalid(site, &invalid))
            .ok()
            .filter(|()| self.is_usable(color))?;
        let builder = Ident::new("builder", Span::mixed_site());
        let method = Ident::new("palette_color", color.site().start);
        let color = color.borrowed();
        let call = quote!(#builder.#method(#text, #color););
        self.styling.computed_colors.push(text);
        Some(call)
    }

    /// A variable that is far from all of the palette's names may well be the page's.
    pub(super) fn check_variables(&mut self) {
        let colors = self.styling.palette.light_colors();
        let literal = || colors.iter().map(|(name, _)| name);
        let names = || {
            literal()
                .chain(&self.styling.computed_colors)
                .map(String::as_str)
        };
        if self.variables.may_have_theme {
            return;
        }
        for (name, site) in &self.variables.uses {
            if !names().any(|known| known == name)
                && let Some(near) = closest(name, names())
                && !self.variables.definitions.contains(&format!("--{name}:"))
            {
                let help = format!(
                    "did you mean `var(--{near})`? If the page defines it, give a fallback: `var(--{name}, black)`"
                );
                self.diagnostics
                    .error(*site, format!("the palette has no colour `{name}`"), help);
            }
        }
    }

    /// Takes `global = …` from the arguments of a `style`.
    pub(super) fn take_global(&mut self, arguments: &mut Vec<Argument>, draft: &Draft) -> bool {
        let is_global = |argument: &Argument| {
            argument
                .name
                .as_ref()
                .is_some_and(|name| name.text == "global" && !name.is_quoted)
        };
        let Some(index) = (draft.element.name == "style")
            .then(|| arguments.iter().position(is_global))
            .flatten()
        else {
            return false;
        };
        let value = arguments.remove(index).value;
        match value.first {
            Term::Word(flag) if flag == "true" || flag == "false" => return flag == "true",
            Term::Invalid => {}
            _ => self.diagnostics.error(
                value.site,
                "`global` is `true` or `false`",
                "write `global = true` to leave the sheet as typed",
            ),
        }
        false
    }
}
