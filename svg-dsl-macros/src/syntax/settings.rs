//! Attributes in Rust's sense: `#![…]` on the scene and `#[…]` on a node.

use super::cursor::{Cursor, contents, is_punct};
use super::{Levels, Parser, Settings, literal};
use crate::diagnostics::{Site, suggest};
use proc_macro2::{Delimiter, Group, Span, TokenTree};
use svg_check::model::Labelling;
use svg_check::model::{Level, Rule};
use svg_check::value::closest;
use svg_check::vocabulary::{Attr, Tag, check_literal};

const SCENE_SETTINGS: [&str; 5] = ["backdrop", "decimals", "digits", "labelling", "scripts"];
const LEVELS: [(&str, Level); 3] = [
    ("allow", Level::Allow),
    ("warn", Level::Warn),
    ("deny", Level::Deny),
];

struct Setting {
    name: String,
    span: Span,
    arguments: Vec<TokenTree>,
}

impl Setting {
    fn read(brackets: &Group) -> Self {
        let tokens = contents(brackets);
        let mut cursor = Cursor::new(&tokens);
        let (name, span) = match cursor.take(1) {
            [TokenTree::Ident(name)] => (name.to_string(), name.span()),
            _ => (String::new(), brackets.span()),
        };
        let arguments = cursor
            .eat_group(Delimiter::Parenthesis)
            .map(contents)
            .unwrap_or_default();
        Self {
            name,
            span,
            arguments,
        }
    }

    fn site(&self) -> Site {
        if self.arguments.is_empty() {
            self.span.into()
        } else {
            Site::of(&self.arguments)
        }
    }

    fn only_argument(&self) -> String {
        match &self.arguments[..] {
            [only] => only.to_string(),
            _ => String::new(),
        }
    }
}

/// The brackets of `#[…]` or `#![…]`, and whether there is a `!`.
fn eat_attribute<'a>(cursor: &mut Cursor<'a>) -> Option<(&'a Group, bool)> {
    let mut ahead = *cursor;
    let is_inner = ahead.eat_punct('#').then(|| ahead.eat_punct('!'))?;
    let brackets = ahead.eat_group(Delimiter::Bracket)?;
    *cursor = ahead;
    Some((brackets, is_inner))
}

impl Parser<'_> {
    pub(super) fn settings(&mut self, cursor: &mut Cursor<'_>) -> Settings {
        let mut settings = Settings::default();
        while cursor.has_punct(1, '!')
            && let Some((brackets, _)) = eat_attribute(cursor)
        {
            let setting = Setting::read(brackets);
            match setting.name.as_str() {
                "decimals" => settings.decimals = self.decimals(&setting),
                "digits" => settings.digits = self.digits(&setting),
                "labelling" => settings.labelling = self.labelling(&setting),
                "scripts" => settings.page_script = self.page_script(&setting),
                "backdrop" => settings.backdrop = self.backdrop(&setting),
                _ => self.level(&setting, &mut settings.levels),
            }
        }
        settings
    }

    pub(super) fn levels(&mut self, cursor: &mut Cursor<'_>) -> Levels {
        let mut levels = Levels::new();
        while let Some((brackets, is_inner)) = eat_attribute(cursor) {
            let setting = Setting::read(brackets);
            let name = setting.name.as_str();
            if SCENE_SETTINGS.contains(&name) {
                let help = format!("write `#![{name}(…)]` on the macro's first line");
                self.diagnostics.error(
                    setting.span,
                    format!("`{name}` is set for the whole scene"),
                    help,
                );
                continue;
            }
            if is_inner && name != "doc" {
                let help =
                    "move it to the macro's first line, or remove the `!` to cover the next node";
                self.diagnostics
                    .error(brackets.span(), "`#![…]` goes before all nodes", help);
            }
            self.level(&setting, &mut levels);
        }
        levels
    }

    fn level(&mut self, setting: &Setting, levels: &mut Levels) {
        let name = setting.name.as_str();
        let Some(&(_, level)) = LEVELS.iter().find(|(known, _)| *known == name) else {
            // A doc comment is just a comment here.
            if name != "doc" {
                let near = closest(
                    name,
                    LEVELS
                        .map(|(name, _)| name)
                        .into_iter()
                        .chain(SCENE_SETTINGS),
                );
                let help = suggest(
                    near,
                    "there are `allow`, `warn` and `deny`, and for the scene `decimals`, `digits`, `labelling`, `backdrop` and `scripts`",
                );
                self.diagnostics.error(
                    setting.span,
                    format!("`{name}` is not an attribute of scenes"),
                    help,
                );
            }
            return;
        };
        if setting.arguments.is_empty() {
            self.diagnostics.error(
                setting.span,
                format!("`{name}` needs a rule"),
                format!("write `{name}(long_title)`"),
            );
        }
        for tokens in setting.arguments.split(|token| is_punct(token, ',')) {
            match tokens {
                [] => {}
                [reason, equals, _] if is_punct(equals, '=') && reason.to_string() == "reason" => {}
                _ => levels.extend(self.rule(tokens, level).map(|rule| (rule, level))),
            }
        }
    }

    fn rule(&mut self, tokens: &[TokenTree], level: Level) -> Option<Rule> {
        let name: String = tokens.iter().map(ToString::to_string).collect();
        let Some(rule) = Rule::from_name(&name) else {
            let near = closest(&name, Rule::ALL.iter().map(|rule| rule.name()));
            let help = suggest(
                near,
                "a rule's name stands in brackets in its message, as in `[long_title]`",
            );
            self.diagnostics
                .error(Site::of(tokens), format!("there is no rule `{name}`"), help);
            return None;
        };
        if rule.is_always_error() && level != Level::Deny {
            let help = "add the name; a scene that is only decoration says so with `aria-hidden = true` on its root";
            self.diagnostics.error(
                Site::of(tokens),
                format!("`{name}` is always an error"),
                help,
            );
            return None;
        }
        Some(rule)
    }

    fn decimals(&mut self, setting: &Setting) -> Option<u8> {
        let decimals = setting
            .only_argument()
            .parse()
            .ok()
            .filter(|decimals| *decimals <= 18);
        if decimals.is_none() {
            self.diagnostics.error(
                setting.site(),
                "`decimals` takes a whole number from 0 to 18",
                "write `#![decimals(2)]`",
            );
        }
        decimals
    }

    fn digits(&mut self, setting: &Setting) -> Option<u8> {
        let digits = setting.only_argument().parse().ok();
        let digits = digits.filter(|digits| (1..=17).contains(digits));
        if digits.is_none() {
            self.diagnostics.error(
                setting.site(),
                "`digits` takes a whole number from 1 to 17",
                "write `#![digits(9)]`; without it, a float has 7 significant digits",
            );
        }
        digits
    }

    fn labelling(&mut self, setting: &Setting) -> Option<Labelling> {
        match setting.only_argument().as_str() {
            "joined" => return Some(Labelling::Joined),
            "split" => return Some(Labelling::Split),
            "native" => return Some(Labelling::Native),
            _ => {}
        }
        let message = "`labelling` takes `joined`, `split` or `native`";
        self.diagnostics.error(
            setting.site(),
            message,
            "write one without quotes, as in `#![labelling(split)]`",
        );
        None
    }

    fn page_script(&mut self, setting: &Setting) -> Option<Site> {
        match setting.only_argument().as_str() {
            "page" => return Some(setting.span.into()),
            "inline" => {}
            _ => self.diagnostics.error(
                setting.site(),
                "`scripts` takes `page` or `inline`",
                "write `#![scripts(page)]`, without quotes, and load `svg_dsl::SCRIPT` in the page",
            ),
        }
        None
    }

    fn backdrop(&mut self, setting: &Setting) -> Option<String> {
        let color = match &setting.arguments[..] {
            [TokenTree::Literal(color)] => literal::string(color),
            _ => None,
        };
        let Some(color) = color else {
            let help =
                "write `#![backdrop(\"#fff\")]` or `#![backdrop(\"light-dark(#fff, #111)\")]`";
            self.diagnostics.error(
                setting.site(),
                "`backdrop` takes the page's colour as a string",
                help,
            );
            return None;
        };
        let checked = check_literal(Tag::G, Attr::Color, &color);
        checked
            .map_err(|invalid| self.diagnostics.invalid(setting.site(), &invalid))
            .ok()
            .map(|()| color)
    }
}
