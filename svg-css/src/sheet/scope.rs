//! Confines a style sheet to its scene.

use std::collections::HashSet;

use super::animation::{NAME, assign_longhands, collect_names};
use super::palette::{Palette, WITH_VARIABLES};
use super::parse::{AtRule, Declaration, Sheet, SheetItem, too_deep};
use super::scope_selector::{Within, rewrite};
use super::text::{inside, list, name_end, piece_end, push_name, unescape, words};
use crate::value::Invalid;
use crate::value::color::Scheme;

#[derive(Clone, Copy, Debug, Default)]
pub struct Scoping<'a> {
    /// The scene's `data-svg-scope`. If it is empty, only ids are renamed.
    pub token: &'a str,
    /// The keyframes that the scene's scoped sheets define.
    pub keyframes: &'a [String],
    /// Old and new ids, sorted by the old.
    pub ids: &'a [(String, String)],
    pub palette: Option<&'a Palette>,
}

impl Scoping<'_> {
    pub(super) fn renamed_id(&self, old: &str) -> Option<&str> {
        let index = self
            .ids
            .binary_search_by(|(id, _)| id.as_str().cmp(old))
            .ok()?;
        Some(&self.ids[index].1)
    }
}

/// Rewrites `sheet` so that its selectors match only in the scene, and its keyframes are the
/// scene's own. What a browser would skip is left out; [`super::check_sheet_with`] reports it.
pub fn scope(sheet: &str, scoping: &Scoping) -> Result<String, Invalid> {
    let sheet = Sheet::parse(sheet);
    if sheet.too_deep {
        return Err(too_deep());
    }
    let mut own_keyframes = Vec::new();
    collect_names(&sheet.items, &mut own_keyframes);
    let mut writer = Writer::new(scoping);
    writer
        .keyframes
        .extend(own_keyframes.iter().map(String::as_str));
    collect_other_variables(&sheet.items, &mut writer.other_variables);
    for item in &sheet.items {
        writer.top_level(item);
    }
    Ok(writer.out)
}

/// Renames the keyframes and ids in a `style` attribute. One without any stays as typed.
pub fn scope_declarations(style_attribute: &str, scoping: &Scoping) -> String {
    if scoping.keyframes.is_empty() && (scoping.ids.is_empty() || !style_attribute.contains('#')) {
        return style_attribute.to_owned();
    }
    let mut writer = Writer::new(scoping);
    for declaration in super::declarations(style_attribute) {
        writer.declaration(&declaration);
    }
    if !writer.renamed {
        return style_attribute.to_owned();
    }
    writer.out.pop();
    writer.out
}

fn is_animation(property: &str) -> bool {
    property == "animation" || (property.starts_with('-') && property.ends_with("-animation"))
}

fn is_animation_name(property: &str) -> bool {
    property.strip_suffix("-name").is_some_and(is_animation)
}

/// The custom properties that are used for something else than an animation, so that `--ink: red`
/// stays a colour beside `@keyframes red`. Any other may pass on the name of keyframes, also to
/// another sheet or a `style` attribute.
fn collect_other_variables<'a>(items: &'a [SheetItem], found: &mut HashSet<&'a str>) {
    for item in items {
        match item {
            SheetItem::Declaration(Declaration {
                property, value, ..
            }) => {
                if !property.starts_with("--") && !property.contains("animation") {
                    let calls = value.split("var(").skip(1).map(str::trim_ascii_start);
                    found.extend(calls.map(|rest| &rest[..name_end(rest, 0)]));
                }
            }
            SheetItem::Style { body, .. }
            | SheetItem::At(AtRule {
                body: Some(body), ..
            }) => collect_other_variables(body, found),
            SheetItem::At(_) => {}
        }
    }
}

struct Writer<'a> {
    scoping: &'a Scoping<'a>,
    keyframes: HashSet<&'a str>,
    /// The custom properties that do not hold the name of keyframes.
    other_variables: HashSet<&'a str>,
    /// The palette whose light colours replace its variables, while writing a fallback.
    inlined: Option<&'a Palette>,
    renamed: bool,
    out: String,
}

impl<'a> Writer<'a> {
    fn new(scoping: &'a Scoping<'a>) -> Self {
        Self {
            scoping,
            keyframes: scoping.keyframes.iter().map(String::as_str).collect(),
            other_variables: HashSet::new(),
            inlined: None,
            renamed: false,
            out: String::new(),
        }
    }

    /// A rule that uses the palette is written twice: first with the light colours filled in, for
    /// renderers without CSS variables, and then as typed, inside an `@supports` that those skip.
    fn top_level(&mut self, item: &SheetItem) {
        let start = self.out.len();
        self.item(item, Some(Within::Sheet));
        if self.scoping.palette.is_none() || !matches!(item, SheetItem::Style { .. }) {
            return;
        }
        let as_typed = self.out.split_off(start);
        self.inlined = self.scoping.palette;
        self.item(item, Some(Within::Sheet));
        self.inlined = None;
        if self.out[start..] != as_typed {
            self.out
                .push_str(&format!("{WITH_VARIABLES}{{{as_typed}}}"));
        }
    }

    /// `within` is `None` where a block's prelude is not a selector, as in `@keyframes`.
    fn item(&mut self, item: &SheetItem, within: Option<Within>) {
        match (item, within) {
            (SheetItem::Declaration(declaration), Some(Within::AtScope)) => {
                let root = rewrite(":where(:scope)", self.scoping, Within::AtScope);
                self.out
                    .push_str(&format!("{}{{", root.unwrap_or_default()));
                self.declaration(declaration);
                self.close();
            }
            (SheetItem::Declaration(declaration), _) => self.declaration(declaration),
            (SheetItem::Style { selectors, body }, None) => {
                self.out.push_str(selectors);
                self.block(body, None);
            }
            (SheetItem::Style { selectors, body }, Some(within)) => {
                if let Some(selectors) = rewrite(selectors, self.scoping, within) {
                    self.out.push_str(&selectors);
                    self.block(body, Some(Within::Rule));
                }
            }
            (SheetItem::At(rule), _) => self.at_rule(rule, within),
        }
    }

    fn at_rule(&mut self, rule: &AtRule, within: Option<Within>) {
        let within = match rule.name.as_str() {
            // They style the page, whatever sheet they are in.
            "page" | "view-transition" if !self.scoping.token.is_empty() => return,
            "scope" => Some(Within::AtScope),
            _ if rule.is_keyframes() => None,
            _ => within,
        };
        self.out.push_str(&format!("@{}", rule.name));
        if !rule.prelude.is_empty() {
            self.out.push(' ');
        }
        if rule.prelude.is_empty() || !(rule.is_keyframes() && self.keyframes_name(&rule.prelude)) {
            self.out.push_str(&rule.prelude);
        }
        match &rule.body {
            Some(body) => self.block(body, within),
            None => self.out.push(';'),
        }
    }

    fn block(&mut self, items: &[SheetItem], within: Option<Within>) {
        self.out.push('{');
        for item in items {
            self.item(item, within);
        }
        self.close();
    }

    fn close(&mut self) {
        if self.out.ends_with(';') && !self.out.ends_with("\\;") {
            self.out.pop();
        }
        self.out.push('}');
    }

    fn declaration(
        &mut self,
        Declaration {
            property,
            value,
            important,
        }: &Declaration,
    ) {
        self.out.push_str(property);
        self.out.push(':');
        if property.starts_with("--") {
            self.value(value, !self.other_variables.contains(property.as_str()));
        } else if is_animation(property) {
            self.shorthand(value);
        } else {
            self.value(value, is_animation_name(property));
        }
        self.out
            .push_str(if *important { " !important;" } else { ";" });
    }

    fn shorthand(&mut self, value: &str) {
        for (index, animation) in list(value).into_iter().enumerate() {
            self.out.push_str(if index > 0 { "," } else { "" });
            let words = words(animation);
            for (index, place) in assign_longhands(&words).into_iter().enumerate() {
                self.out.push_str(if index > 0 { " " } else { "" });
                self.value(words[index], matches!(place, Some(NAME) | None));
            }
        }
    }

    /// Writes the scoped form of a name or string, if it names keyframes of the scene.
    fn keyframes_name(&mut self, written: &str) -> bool {
        let name = unescape(written);
        let found = !self.scoping.token.is_empty() && self.keyframes.contains(&*name);
        if found {
            self.out.push_str(self.scoping.token);
            push_name(&mut self.out, &format!("_{name}"));
            self.renamed = true;
        }
        found
    }

    fn value(&mut self, value: &str, names_keyframes: bool) {
        let mut at = 0;
        while at < value.len() {
            let word_end = name_end(value, at);
            if value[word_end..].starts_with('(') {
                at = self.call(value, at, word_end);
                continue;
            }
            let end = if word_end > at {
                word_end
            } else {
                piece_end(value, at).at
            };
            if !(names_keyframes && self.keyframes_name(&value[at..end])) {
                self.out.push_str(&value[at..end]);
            }
            at = end;
        }
    }

    /// Writes the function call at `start`: all of it if it is rewritten, or else up to its `(`.
    /// Returns the position after what was written.
    fn call(&mut self, value: &str, start: usize, open: usize) -> usize {
        let name = &value[start..open];
        let mut end = open + 1;
        if name.eq_ignore_ascii_case("url") {
            let target;
            (target, end) = inside(value, open);
            let target = unescape(super::text::trimmed(target));
            if let Some(id) = target
                .strip_prefix('#')
                .and_then(|id| self.scoping.renamed_id(id))
            {
                self.out.push_str("url(#");
                push_name(&mut self.out, id);
                self.out.push(')');
                self.renamed = true;
                return end;
            }
        } else if let Some(palette) = self.inlined.filter(|_| name.eq_ignore_ascii_case("var")) {
            let argument = value[end..].trim_ascii_start();
            let variable = argument[..name_end(argument, 0)].strip_prefix("--");
            if let Some(color) = variable.and_then(|name| palette.color(name, Scheme::Light)) {
                self.out.push_str(color);
                return piece_end(value, open).at;
            }
        }
        self.out.push_str(&value[start..end]);
        end
    }
}
