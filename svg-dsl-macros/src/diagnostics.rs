//! Errors and warnings at the user's tokens.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use std::fmt::Display;
use svg_check::model::Finding;
use svg_check::model::{Level, Rule};
use svg_check::value::Invalid;

/// The first and last of a run of tokens. Stable Rust cannot join spans, but an error whose own
/// tokens start at one span and end at the other underlines the whole run.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub start: Span,
    pub end: Span,
}

impl Site {
    pub fn of(tokens: &[TokenTree]) -> Self {
        match tokens {
            [] => Span::call_site().into(),
            [only] => only.span().into(),
            [first, .., last] => Self {
                start: first.span(),
                end: last.span(),
            },
        }
    }

    pub fn to(self, other: impl Into<Self>) -> Self {
        Self {
            start: self.start,
            end: other.into().end,
        }
    }
}

impl From<Span> for Site {
    fn from(span: Span) -> Self {
        Self {
            start: span,
            end: span,
        }
    }
}

#[derive(Default)]
pub struct Diagnostics {
    errors: Vec<(Site, String)>,
    warnings: Vec<(Site, &'static str, String)>,
}

impl Diagnostics {
    pub fn error(&mut self, site: impl Into<Site>, message: impl Display, help: impl Display) {
        self.errors
            .push((site.into(), format!("{message}\nhelp: {help}")));
    }

    /// A warning that belongs to no rule. `name` must be a Rust identifier.
    pub fn warning(&mut self, site: Site, name: &'static str, message: &str, more: &str) {
        self.warnings
            .push((site, name, format!("{message}\n{more}")));
    }

    pub fn invalid(&mut self, site: impl Into<Site>, invalid: &Invalid) {
        self.error(site, &invalid.message, &invalid.help);
    }

    pub fn finding(&mut self, site: impl Into<Site>, finding: &Finding) {
        let Finding {
            rule,
            message,
            harm,
            help,
            ..
        } = finding;
        let text = format!("{message} [{}]\n{harm}\nhelp: {help}", rule.name());
        match finding.level {
            Level::Deny => self.errors.push((site.into(), text)),
            Level::Warn => self.warnings.push((site.into(), rule.name(), text)),
            Level::Allow => {}
        }
    }

    /// Whether an error starts where `site` does, so that another would only repeat it.
    pub fn has_error_at(&self, site: Site) -> bool {
        // Errors of one mistake are close together, and a scene may have thousands.
        self.errors
            .iter()
            .rev()
            .take(64)
            .any(|(other, _)| other.start.start() == site.start.start())
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }
}

/// Statements that make rustc show each diagnostic, with the errors in source order.
impl ToTokens for Diagnostics {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut errors: Vec<_> = self.errors.iter().collect();
        svg_check::value::sort::by_key(&mut errors, |(site, _)| site.start.start());
        for (site, text) in errors {
            let mut text = Literal::string(text);
            text.set_span(site.end);
            tokens.extend(quote_spanned!(site.start=> ::core::compile_error!));
            tokens.extend(quote_spanned!(site.end=> { #text }));
        }
        // Using something deprecated is the one way to a warning on stable Rust.
        for (site, name, text) in &self.warnings {
            // An error may be why the group has no children.
            if *name == Rule::EmptyGroup.name() && self.has_errors() {
                continue;
            }
            let name = Ident::new(name, site.start);
            let usage = quote_spanned!(site.start=> #name!(););
            tokens.extend(quote!({ #[deprecated = #text] macro_rules! #name { () => {} } #usage }));
        }
    }
}

/// `did you mean …`, or else `otherwise`.
pub fn suggest(near: Option<impl Display>, otherwise: impl Display) -> String {
    near.map_or_else(
        || otherwise.to_string(),
        |near| format!("did you mean `{near}`?"),
    )
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a`, `a or b`, `a, b or c`.
pub fn one_of(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<_> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() {
        last
    } else {
        format!("{} or {last}", items.join(", "))
    }
}
