//! Values: interpolation, fallbacks, references and the grammar of literals.

use super::Resolver;
use crate::diagnostics::Site;
use crate::syntax::interpolation::{self, Piece};
use crate::syntax::{self, Expr, Label, Term};
use crate::tree::{Part, Value};
use proc_macro2::{Delimiter, TokenTree};
use svg_check::vocabulary::{Attr, Reference, ReferenceForm, Tag, check_literal, reference};
use svg_runtime::__private::{Builder, Context, is_blank};

/// The attribute that a value is for.
pub struct Target<'a> {
    pub tag: Option<Tag>,
    pub known: Option<Attr>,
    pub name: &'a str,
    /// Literals are checked against its grammar.
    pub is_checked: bool,
}

impl Target<'_> {
    fn reference(&self) -> Option<Reference> {
        match (self.tag, self.name) {
            (None, "for" | "list" | "form" | "popovertarget") => Some(Reference {
                form: ReferenceForm::Id,
                targets: None,
            }),
            (None, "headers") => Some(Reference {
                form: ReferenceForm::IdList,
                targets: None,
            }),
            (tag, _) => reference(tag.unwrap_or(Tag::A), self.known?),
        }
    }
}

/// Joins neighbouring text, so that a constant is a single part.
pub fn merged(parts: Vec<Part>) -> Vec<Part> {
    let mut merged = Vec::with_capacity(parts.len());
    for part in parts {
        match (merged.last_mut(), part) {
            (Some(Part::Text(before)), Part::Text(text)) => before.push_str(&text),
            (_, part) => merged.push(part),
        }
    }
    merged
}

impl Resolver<'_> {
    pub(super) fn attribute_value(&mut self, value: syntax::Value, target: &Target<'_>) -> Value {
        let context = self.context(target.known, target.name);
        self.value(value, context, Some(target))
    }

    /// `target` is `None` for text.
    pub(super) fn value(
        &mut self,
        value: syntax::Value,
        context: Context,
        target: Option<&Target<'_>>,
    ) -> Value {
        let syntax::Value {
            first,
            fallbacks,
            site,
        } = value;
        let location = self.locate(site);
        let mut alternatives = vec![self.alternative(first, site, context, target)];
        for (term, site) in fallbacks {
            // A blank constant is always replaced by its fallback, so the checker need not see it.
            alternatives.pop_if(|last| match &last[..] {
                [] => true,
                [Part::Text(text)] => is_blank(text),
                _ => false,
            });
            alternatives.push(self.alternative(term, site, context, target));
        }
        Value {
            alternatives,
            context,
            location,
        }
    }

    fn alternative(
        &mut self,
        term: Term,
        site: Site,
        context: Context,
        target: Option<&Target<'_>>,
    ) -> Vec<Part> {
        let parts = match term {
            Term::String(text, span) if has_brace(&text) => {
                match interpolation::parse(&text, span) {
                    Ok(pieces) => pieces.into_iter().map(|piece| self.piece(piece)).collect(),
                    Err(invalid) => {
                        self.diagnostics.invalid(span, &invalid);
                        vec![Part::Invalid]
                    }
                }
            }
            Term::Number {
                value,
                printed: Some(printed),
                ..
            } => {
                vec![Part::Text(match context {
                    Context::Text | Context::Prose => printed,
                    Context::Attribute | Context::Rounded(_) | Context::Precise { .. } => {
                        let mut builder = Builder::default();
                        builder.value(&value, context);
                        builder.into_markup()
                    }
                })]
            }
            Term::String(text, _) | Term::Word(text) | Term::Number { text, .. } => {
                vec![Part::Text(text)]
            }
            Term::None => Vec::new(),
            Term::Labels(labels) => self
                .references(&labels, site, target)
                .unwrap_or_else(|| vec![Part::Invalid]),
            Term::Expr(expr) => vec![if self.is_usable(&expr) {
                Part::Expr(expr)
            } else {
                Part::Invalid
            }],
            Term::Invalid => vec![Part::Invalid],
        };
        if let (
            Some(&Target {
                tag: Some(tag),
                known: Some(attr),
                is_checked: true,
                ..
            }),
            [Part::Text(text)],
        ) = (target, &parts[..])
        {
            if let Err(invalid) = check_literal(tag, attr, text) {
                self.diagnostics.invalid(site, &invalid);
                return vec![Part::Invalid];
            }
            self.variables.note(attr, text, site);
        }
        parts
    }

    fn piece(&mut self, piece: Piece) -> Part {
        match piece {
            Piece::Text(text) => Part::Text(text),
            Piece::Hole(hole) if self.is_usable(&hole.value) => Part::Hole(hole),
            Piece::Hole(_) => Part::Invalid,
        }
    }

    pub(super) fn is_usable(&mut self, expr: &Expr) -> bool {
        if syntax::habits::refuse_label_in_call(&expr.0, self.diagnostics) {
            return false;
        }
        if let Some(site) = expr.0.iter().find_map(label_in_braces) {
            let help = "choose between elements instead: `if … { rect(fill = 'a) } else { rect(fill = 'b) }`";
            self.diagnostics
                .error(site, "a label cannot stand inside a Rust expression", help);
            return false;
        }
        self.enclosing_loop.is_none()
            || expr.is_pure() && !expr.0.iter().any(is_jump)
            || !self.forbid_jumps(&expr.0.iter().cloned().collect())
    }

    fn references(
        &mut self,
        labels: &[Label],
        site: Site,
        target: Option<&Target<'_>>,
    ) -> Option<Vec<Part>> {
        let Some((name, reference)) =
            target.and_then(|target| Some((target.name, target.reference()?)))
        else {
            let subject = target.map_or("text".to_owned(), |target| format!("`{}`", target.name));
            let help = "labels go in attributes that point at elements, such as `fill`, `clip-path`, `href` and `aria-labelledby`";
            self.diagnostics
                .error(site, format!("{subject} cannot be a label"), help);
            return None;
        };
        if labels.len() > 1 && reference.form != ReferenceForm::IdList {
            self.diagnostics.error(
                site,
                format!("`{name}` points at one element"),
                format!("write `{name} = '{}`", labels[0].name),
            );
            return None;
        }
        let (before, after) = match reference.form {
            ReferenceForm::Url => ("url(#", ")"),
            ReferenceForm::Hash => ("#", ""),
            ReferenceForm::Id | ReferenceForm::IdList => ("", ""),
        };
        let ids: Vec<_> = labels
            .iter()
            .map(|label| {
                self.labels
                    .refer(label, name, reference.targets, self.diagnostics)
            })
            .collect();
        let mut parts = Vec::new();
        for id in ids {
            parts.extend([
                Part::Text(if parts.is_empty() { before } else { " " }.to_owned()),
                Part::Id(id?),
            ]);
        }
        parts.push(Part::Text(after.to_owned()));
        Some(parts)
    }
}

/// `contains` would be slow: the macro runs unoptimised.
fn has_brace(text: &str) -> bool {
    let mut rest = text.as_bytes();
    while let [..=b'z' | b'|' | b'~'..=u8::MAX, after @ ..] = rest {
        rest = after;
    }
    !rest.is_empty()
}

fn is_jump(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(word) if word == "break" || word == "continue")
}

/// `{ 'a }`, as in `if wide { 'a } else { 'b }`.
fn label_in_braces(token: &TokenTree) -> Option<Site> {
    let TokenTree::Group(group) = token else {
        return None;
    };
    let tokens: Vec<_> = (group.delimiter() == Delimiter::Brace)
        .then(|| group.stream())?
        .into_iter()
        .collect();
    matches!(&tokens[..], [TokenTree::Punct(tick), _] if tick.as_char() == '\'')
        .then(|| Site::of(&tokens))
}
