//! Likely mistakes in the user's Rust expressions, which the checker sees only as "computed".

mod branches;
mod format_call;

use crate::diagnostics::{Diagnostics, Site};
use crate::runtime::Runtime;
use crate::syntax::{Expr, Levels};
use crate::tree::{Part, ResolvedAttribute, ResolvedElement, ResolvedNode, ResolvedScene, Value};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use std::collections::HashMap;
use svg_check::model::{Finding, Level, Location, Report, Rule, Source};
use svg_check::rules::check_branch_literal;
use svg_check::vocabulary::{Attr, Tag, check_literal};

struct Review<'a> {
    sites: &'a [Site],
    runtime: &'a Runtime,
    diagnostics: &'a mut Diagnostics,
    /// Those that apply to the current node. A later entry wins.
    levels: Levels,
    /// The values that are one call of `format!`.
    format_calls: HashMap<Location, format_call::FormatCall>,
}

/// Reports what the tokens show, and gives elements the `type_checks` for what only rustc knows.
pub fn review(
    tree: &mut ResolvedScene,
    report: &mut Report,
    runtime: &Runtime,
    diagnostics: &mut Diagnostics,
) {
    let mut review = Review {
        sites: &tree.sites,
        runtime,
        diagnostics,
        levels: tree.settings.levels.clone(),
        format_calls: HashMap::new(),
    };
    review.nodes(&mut tree.nodes);
    // rustc would refuse these names too, but would ask for the fixed text that they already have.
    report.obligations.retain(|obligation| {
        let [value] = obligation.any_of[..] else {
            return true;
        };
        match review.format_calls.get(&value) {
            Some(call) if obligation.level == Level::Deny => {
                let (message, help) = call.advice();
                let site = review.site(value);
                review.report(Rule::UnprovenName, obligation.level, site, message, help);
                false
            }
            _ => true,
        }
    });
}

impl Review<'_> {
    fn nodes(&mut self, nodes: &mut [ResolvedNode]) {
        for node in nodes {
            match node {
                ResolvedNode::Element(element) => self.element(element),
                ResolvedNode::Control(control, _) => {
                    for arm in &mut control.arms {
                        self.nodes(&mut arm.body);
                    }
                }
                ResolvedNode::Moved(moved) => self.nodes(&mut moved.nodes),
                ResolvedNode::Skippable(rest, _) => self.nodes(rest),
                ResolvedNode::Text(value) | ResolvedNode::Splice(value, _) => {
                    self.note_format_call(value)
                }
                _ => {}
            }
        }
    }

    fn element(&mut self, element: &mut ResolvedElement) {
        let outer_levels = self.levels.len();
        self.levels.extend(&element.levels);
        for attribute in &element.attributes {
            for alternative in &attribute.value.alternatives {
                let ([Part::Expr(expr)], Some(tag), Some(attr)) =
                    (&alternative[..], element.tag, attribute.known)
                else {
                    continue;
                };
                let literals = branches::literals(expr);
                if literals.is_empty()
                    && may_be_text(expr)
                    && self.is_positional_number(tag, attr, attribute)
                {
                    element.type_checks.extend(self.expect_number(expr));
                }
                for (text, site) in literals {
                    self.check_literal(tag, attr, attribute, &text, site);
                }
                self.note_format_call(&attribute.value);
            }
        }
        self.nodes(element.content.as_mut_slice());
        self.nodes(&mut element.children);
        self.levels.truncate(outer_levels);
    }

    fn check_literal(
        &mut self,
        tag: Tag,
        attr: Attr,
        attribute: &ResolvedAttribute,
        text: &str,
        site: Site,
    ) {
        let Err(invalid) = check_branch_literal(tag, attr, text) else {
            return;
        };
        // Quoting an attribute's name turns off the checks of its value.
        let name = self.site(attribute.name_location).start.source_text();
        if !name.is_some_and(|name| name.starts_with('"')) {
            let level = self.level(Rule::InvalidLiteral);
            self.report(
                Rule::InvalidLiteral,
                level,
                site,
                invalid.message,
                invalid.help,
            );
        }
    }

    fn is_positional_number(&self, tag: Tag, attr: Attr, attribute: &ResolvedAttribute) -> bool {
        // A positional argument has no name, so its value's tokens stand in for that.
        let start = |location| self.site(location).start.start();
        tag.positional().attributes.contains(&attr)
            && start(attribute.name_location) == start(attribute.value.location)
            && check_literal(tag, attr, "1").is_ok()
            && check_literal(tag, attr, "red").is_err()
    }

    /// A statement that never runs, for which rustc warns if `expr` is a string.
    fn expect_number(&self, expr: &Expr) -> TokenStream {
        let level = match self.level(Rule::StringForNumber) {
            Level::Allow => return TokenStream::new(),
            Level::Warn => None,
            Level::Deny => Some(quote!(#[deny(deprecated)])),
        };
        let (runtime, value) = (self.runtime, expr.borrowed());
        let method = Ident::new("expect_number", expr.site().start);
        // The loop tells the borrow checker that what `expr` moves here is still there afterwards.
        quote!(#level if false { #runtime::number_probe(#value).#method(); loop {} })
    }

    fn note_format_call(&mut self, value: &Value) {
        if let [alternative] = &value.alternatives[..]
            && let [Part::Expr(expr)] = &alternative[..]
            && let Some(call) = format_call::FormatCall::with_fixed_text(expr)
        {
            self.format_calls.insert(value.location, call);
        }
    }

    fn site(&self, location: Location) -> Site {
        self.sites[location.0 as usize]
    }

    fn level(&self, rule: Rule) -> Level {
        let set = self.levels.iter().rfind(|(named, _)| *named == rule);
        set.map_or(rule.default_level(Source::Macro), |&(_, level)| level)
    }

    fn report(&mut self, rule: Rule, level: Level, site: Site, message: String, help: String) {
        let finding = Finding {
            rule,
            level,
            location: Location::default(),
            message,
            harm: rule.harm().to_owned(),
            help,
        };
        self.diagnostics.finding(site, &finding);
    }
}

/// False for arithmetic and casts. Most arguments are those, and each check costs compile time.
fn may_be_text(expr: &Expr) -> bool {
    !expr.0.iter().enumerate().any(|(index, token)| match token {
        TokenTree::Punct(operator) => match operator.as_char() {
            '+' | '-' | '/' | '%' => true,
            '*' => index > 0,
            _ => false,
        },
        TokenTree::Ident(word) => word == "as",
        _ => false,
    })
}
