//! The arguments of `include_svg!`.

use super::cursor::{Cursor, contents, is_punct, is_word};
use super::{Parser, literal};
use crate::diagnostics::{Diagnostics, Site, suggest};
use proc_macro2::{Delimiter, TokenTree};
use svg_check::tools::Inclusion;
use svg_check::value::closest;
use svg_runtime::__private::is_blank;

const USAGE: &str =
    "write `include_svg!(\"logo.svg\")`, with `title = \"…\"` and `desc = \"…\"`, or `decorative`";

pub struct Include {
    pub path: String,
    pub site: Site,
    pub inclusion: Inclusion,
    /// The environment variables that the strings were made from.
    pub variables: Vec<String>,
}

/// `None` if there is an error.
pub fn parse_include(tokens: &[TokenTree], diagnostics: &mut Diagnostics) -> Option<Include> {
    let mut cursor = Cursor::new(tokens);
    let settings = Parser::new(diagnostics).settings(&mut cursor);
    if settings.decimals.or(settings.digits).is_some() {
        diagnostics.error(
            Site::of(tokens),
            "a file's numbers are written as they stand",
            match settings.decimals {
                Some(_) => "remove `#![decimals(…)]`",
                None => "remove `#![digits(…)]`",
            },
        );
    }
    let mut arguments = cursor.rest().split(|token| is_punct(token, ','));
    let path = arguments.next().unwrap_or_default();
    let mut include = Include {
        path: String::new(),
        site: Site::of(path),
        inclusion: Inclusion {
            levels: settings.levels,
            backdrop: settings.backdrop,
            labelling: settings.labelling,
            ..Inclusion::default()
        },
        variables: Vec::new(),
    };
    include.path = include.string(path, diagnostics)?;
    for argument in arguments.filter(|argument| !argument.is_empty()) {
        include.option(argument, diagnostics);
    }
    (!diagnostics.has_errors()).then_some(include)
}

impl Include {
    fn option(&mut self, tokens: &[TokenTree], diagnostics: &mut Diagnostics) {
        let name = tokens[0].to_string();
        let was_consistent = !self.is_contradictory();
        match (name.as_str(), &tokens[1..]) {
            ("decorative", []) => self.inclusion.decorative = true,
            ("unscoped", []) => self.inclusion.unscoped = true,
            ("title" | "desc", [equals, value @ ..])
                if is_punct(equals, '=') && !value.is_empty() =>
            {
                let Some(text) = self.string(value, diagnostics) else {
                    return;
                };
                if is_blank(&text) {
                    let help = "say what the picture shows, or mark it `decorative`";
                    diagnostics.error(Site::of(value), format!("this `{name}` is blank"), help);
                }
                let slot = if name == "title" {
                    &mut self.inclusion.title
                } else {
                    &mut self.inclusion.desc
                };
                if slot.replace(text).is_some() {
                    diagnostics.error(
                        Site::of(tokens),
                        format!("`{name}` is given twice"),
                        "remove one",
                    );
                }
            }
            _ => {
                let near = closest(&name, ["title", "desc", "decorative", "unscoped"])
                    .filter(|near| *near != name);
                diagnostics.error(
                    Site::of(tokens),
                    "`include_svg!` has no such argument",
                    suggest(near, USAGE),
                );
            }
        }
        if was_consistent && self.is_contradictory() {
            let message =
                "decoration is hidden from screen readers, so it takes no `title` or `desc`";
            diagnostics.error(
                Site::of(tokens),
                message,
                "keep either `decorative` or the text",
            );
        }
    }

    fn is_contradictory(&self) -> bool {
        self.inclusion.decorative
            && (self.inclusion.title.is_some() || self.inclusion.desc.is_some())
    }

    /// A string literal, or `concat!` and `env!` of such, which is how one reaches `OUT_DIR`.
    fn string(&mut self, tokens: &[TokenTree], diagnostics: &mut Diagnostics) -> Option<String> {
        match tokens {
            [TokenTree::Literal(text)] if literal::string(text).is_some() => literal::string(text),
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                self.string(&contents(group), diagnostics)
            }
            [name, _, TokenTree::Group(group)] if is_word(name, "concat") => {
                let tokens = contents(group);
                let parts = tokens
                    .split(|token| is_punct(token, ','))
                    .filter(|part| !part.is_empty());
                parts.map(|part| self.string(part, diagnostics)).collect()
            }
            [name, _, TokenTree::Group(group)] if is_word(name, "env") => {
                let variable = self.string(&contents(group), diagnostics)?;
                let value = std::env::var(&variable).ok();
                if value.is_none() {
                    let help =
                        "Cargo sets `CARGO_MANIFEST_DIR`, and `OUT_DIR` if there is a build script";
                    diagnostics.error(
                        Site::of(tokens),
                        format!("the environment variable `{variable}` is not set"),
                        help,
                    );
                }
                self.variables.push(variable);
                value
            }
            _ => {
                diagnostics.error(
                    Site::of(tokens),
                    "expected a string literal, as the file is checked at compile time",
                    USAGE,
                );
                None
            }
        }
    }
}
