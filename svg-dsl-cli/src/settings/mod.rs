//! What `check` is told by `svg-dsl.toml` and by its flags.

mod file;
mod glob;

use std::path::Path;

use svg_check::model::{Finding, Level, Rule, Scene, Source};
use svg_check::value::closest;
use svg_check::value::color::{self, Scheme};

pub use file::{find_file, read_file};
pub use glob::Glob;

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub exclude: Vec<Glob>,
    pub gitignore: bool,
    pub inline: bool,
    pub decorative: Vec<Glob>,
    pub backdrop: Option<String>,
    /// A later entry wins.
    pub levels: Vec<LevelSetting>,
}

#[derive(Clone, Debug)]
pub struct LevelSetting {
    pub selection: Selection,
    pub level: Level,
    /// `None` for every file.
    pub paths: Option<Glob>,
}

#[derive(Clone, Copy, Debug)]
pub enum Selection {
    Rule(Rule),
    /// Every finding that would be a warning.
    Warnings,
}

/// The settings as they apply to one file.
pub struct FileSettings {
    levels: Vec<(Rule, Level)>,
    warnings: Level,
    backdrop: Option<String>,
    pub is_decorative: bool,
}

impl Settings {
    /// Adds settings that take precedence, as flags do over the file.
    pub fn extend(&mut self, later: Self) {
        self.exclude.extend(later.exclude);
        self.gitignore |= later.gitignore;
        self.inline |= later.inline;
        self.decorative.extend(later.decorative);
        self.backdrop = later.backdrop.or(self.backdrop.take());
        self.levels.extend(later.levels);
    }

    pub fn excludes(&self, path: &Path) -> bool {
        self.exclude.iter().any(|glob| glob.matches(path))
    }

    pub fn for_file(&self, path: &Path) -> FileSettings {
        let mut settings = FileSettings {
            levels: Vec::new(),
            warnings: Level::Warn,
            backdrop: self.backdrop.clone(),
            is_decorative: self.decorative.iter().any(|glob| glob.matches(path)),
        };
        for setting in &self.levels {
            if setting.paths.as_ref().is_none_or(|glob| glob.matches(path)) {
                match setting.selection {
                    Selection::Rule(rule) => settings.levels.push((rule, setting.level)),
                    Selection::Warnings => settings.warnings = setting.level,
                }
            }
        }
        settings
    }
}

impl FileSettings {
    pub fn apply(&self, scene: &mut Scene) {
        scene.levels.clone_from(&self.levels);
        scene.backdrop.clone_from(&self.backdrop);
    }

    /// The level that the user gave a rule by name.
    pub fn chosen_level(&self, rule: Rule) -> Option<Level> {
        let entry = self.levels.iter().rfind(|(named, _)| *named == rule);
        entry.map(|&(_, level)| level)
    }

    pub fn allows(&self, rule: Rule) -> bool {
        let level = self.chosen_level(rule);
        self.resolve(level.unwrap_or(rule.default_level(Source::File))) == Level::Allow
    }

    /// Gives a finding its final level. Returns whether it is still to be reported.
    pub fn keeps(&self, finding: &mut Finding) -> bool {
        finding.level = self.resolve(finding.level);
        finding.level != Level::Allow && !(self.is_decorative && finding.rule == Rule::MissingTitle)
    }

    fn resolve(&self, level: Level) -> Level {
        match level {
            Level::Warn => self.warnings,
            level => level,
        }
    }
}

pub fn parse_rule(name: &str) -> Result<Rule, String> {
    let name = name.trim().replace('-', "_");
    Rule::from_name(&name).ok_or_else(|| {
        let names = Rule::ALL.iter().map(|rule| rule.name());
        match closest(&name, names.chain(["warnings"])).filter(|near| *near != name) {
            Some(near) => format!("there is no such rule; did you mean `{near}`?"),
            None => "there is no such rule; `svg-dsl explain` lists them".to_owned(),
        }
    })
}

/// A rule's name or `warnings`, which is to get `level`.
pub fn parse_selection(name: &str, level: Level) -> Result<Selection, String> {
    if name.trim() == "warnings" {
        return Ok(Selection::Warnings);
    }
    match parse_rule(name)? {
        Rule::MissingTitle if level != Level::Deny => Err(
            "this rule is always an error; name the files that need no title as `decorative`, \
             with `--decorative GLOB` or in svg-dsl.toml"
                .to_owned(),
        ),
        rule if rule.is_always_error() && level != Level::Deny => Err(format!(
            "this rule is always an error; `svg-dsl explain {}` shows how to satisfy it",
            rule.name()
        )),
        rule => Ok(Selection::Rule(rule)),
    }
}

pub fn parse_backdrop(text: &str) -> Result<String, String> {
    color::parse(text).map_err(|invalid| format!("{}; {}", invalid.message, invalid.help))?;
    let is_opaque = |scheme| color::fixed(text, scheme).is_some_and(|color| color.alpha >= 1.0);
    if is_opaque(Scheme::Light) && is_opaque(Scheme::Dark) {
        Ok(text.to_owned())
    } else {
        Err("a backdrop is an opaque colour, such as `white` or `light-dark(white, #111)`".into())
    }
}
