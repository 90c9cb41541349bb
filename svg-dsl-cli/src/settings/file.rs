//! Reads `svg-dsl.toml`.

use std::ops::Range;
use std::path::{Path, PathBuf};

use svg_check::model::Level;
use svg_check::value::closest;
use svg_check::xml::{self, Error, Span};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Glob, LevelSetting, Settings, parse_backdrop, parse_selection};

const NAME: &str = "svg-dsl.toml";

const LEVELS: [(&str, Level); 3] = [
    ("allow", Level::Allow),
    ("warn", Level::Warn),
    ("deny", Level::Deny),
];
const OTHER_KEYS: [&str; 6] = [
    "exclude",
    "gitignore",
    "inline",
    "decorative",
    "backdrop",
    "paths",
];
const PATHS_EXAMPLE: &str =
    "write `[paths.\"legacy/**\"]`, and below it `allow = [\"vague_name\"]`";

type Value<'a> = Spanned<DeValue<'a>>;

/// The settings file of the current folder, or of the nearest one above it.
pub fn find_file() -> Option<PathBuf> {
    let current = std::env::current_dir().ok()?;
    let mut folders = current.ancestors();
    let height = folders.position(|folder| folder.join(NAME).is_file())?;
    Some(std::iter::repeat_n("..", height).chain([NAME]).collect())
}

pub fn read_file(path: &Path) -> Result<Settings, Error> {
    let text = xml::decode_text(&xml::load_bytes(path)?, None)
        .map_err(|error| error.help("save the file as UTF-8"))?;
    // TOML has no line that ends in a lone carriage return, but an editor may.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let reader = Reader {
        text: &text,
        folder: path.parent().unwrap_or(Path::new(".")),
    };
    let table = DeTable::parse(&text).map_err(|error| reader.syntax_error(&error))?;
    reader.settings(table.get_ref())
}

struct Reader<'a> {
    text: &'a str,
    /// Where the file's patterns start.
    folder: &'a Path,
}

impl Reader<'_> {
    fn settings(&self, table: &DeTable<'_>) -> Result<Settings, Error> {
        let mut settings = Settings::default();
        let mut by_path = Vec::new();
        for (key, value) in in_file_order(table) {
            let name = *key.get_ref();
            match name {
                "exclude" => settings.exclude = self.globs(name, value)?,
                "decorative" => settings.decorative = self.globs(name, value)?,
                "gitignore" => settings.gitignore = self.switch(name, value)?,
                "inline" => settings.inline = self.switch(name, value)?,
                "backdrop" => {
                    let example = "write `backdrop = \"white\"`";
                    let text = (value.get_ref().as_str())
                        .ok_or_else(|| self.wrong_type(value, "a colour in quotes", example))?;
                    let colour = parse_backdrop(text);
                    settings.backdrop = Some(colour.map_err(|why| self.invalid(value, &why))?);
                }
                "paths" => by_path = self.levels_by_path(value)?,
                _ => settings.levels.extend(self.levels(&key, value, None)?),
            }
        }
        settings.levels.extend(by_path);
        Ok(settings)
    }

    fn levels_by_path(&self, value: &Value<'_>) -> Result<Vec<LevelSetting>, Error> {
        let entries = |value| match Value::get_ref(value) {
            DeValue::Table(table) => Ok(in_file_order(table)),
            _ => Err(self.wrong_type(value, "a table", PATHS_EXAMPLE)),
        };
        let mut levels = Vec::new();
        for (pattern, table) in entries(value)? {
            let glob = self.glob(&pattern)?;
            for (key, value) in entries(table)? {
                levels.extend(self.levels(&key, value, Some(&glob))?);
            }
        }
        Ok(levels)
    }

    fn levels(
        &self,
        key: &Spanned<&str>,
        value: &Value<'_>,
        paths: Option<&Glob>,
    ) -> Result<Vec<LevelSetting>, Error> {
        let Some(&(name, level)) = LEVELS.iter().find(|(name, _)| name == key.get_ref()) else {
            return Err(self.unknown_key(key, paths.is_some()));
        };
        let setting = |rule: Spanned<&str>| {
            let selection = parse_selection(rule.get_ref(), level);
            Ok(LevelSetting {
                selection: selection.map_err(|why| self.invalid(&rule, &why))?,
                level,
                paths: paths.cloned(),
            })
        };
        let rules = self.strings(value, &format!("write `{name} = [\"vague_name\"]`"))?;
        rules.into_iter().map(setting).collect()
    }

    fn globs(&self, name: &str, value: &Value<'_>) -> Result<Vec<Glob>, Error> {
        let patterns = self.strings(value, &format!("write `{name} = [\"icons/**\"]`"))?;
        patterns.iter().map(|pattern| self.glob(pattern)).collect()
    }

    fn glob(&self, pattern: &Spanned<&str>) -> Result<Glob, Error> {
        // A file is shared between systems, so `\` is a separator on all of them.
        let text = pattern.get_ref().replace('\\', "/");
        Glob::new(&text, self.folder).map_err(|why| self.invalid(pattern, &why))
    }

    /// A list of strings, or a single one.
    fn strings<'v>(
        &self,
        value: &'v Value<'_>,
        help: &str,
    ) -> Result<Vec<Spanned<&'v str>>, Error> {
        let string = |value: &'v Value<'_>| match value.get_ref().as_str() {
            Some(text) => Ok(Spanned::new(value.span(), text)),
            None => Err(self.wrong_type(value, "text in quotes", help)),
        };
        match value.get_ref().as_array() {
            Some(list) => list.iter().map(string).collect(),
            None => Ok(vec![string(value)?]),
        }
    }

    fn switch(&self, name: &str, value: &Value<'_>) -> Result<bool, Error> {
        let help = format!("write `{name} = true`, without quotes");
        (value.get_ref().as_bool())
            .ok_or_else(|| self.wrong_type(value, "`true` or `false`", &help))
    }

    fn unknown_key(&self, key: &Spanned<&str>, is_under_path: bool) -> Error {
        let name = *key.get_ref();
        if OTHER_KEYS.contains(&name) {
            return self
                .error(key.span(), format!("`{name}` cannot be set by path"))
                .help("move it to the top of the file, above the first `[paths.…]`");
        }
        let mut known = Vec::from(LEVELS.map(|(name, _)| name));
        if !is_under_path {
            known.extend(OTHER_KEYS);
        }
        let near = match name {
            "ignore" | "skip" => Some("exclude"),
            "background" => Some("backdrop"),
            "override" | "overrides" | "files" => Some("paths"),
            _ => closest(&name.to_lowercase(), known.iter().copied()),
        };
        let help = match (near, super::parse_rule(name)) {
            (_, Ok(rule)) => format!("to set its level, write `allow = [\"{}\"]`", rule.name()),
            (Some(near), _) => format!("did you mean `{near}`?"),
            (None, _) => format!("the settings are `{}`", known.join("`, `")),
        };
        self.error(key.span(), format!("there is no setting `{name}`"))
            .help(help)
    }

    fn syntax_error(&self, error: &toml::de::Error) -> Error {
        let span = error.span().unwrap_or_default();
        let before = self.text.get(..span.start).unwrap_or_default();
        let line_start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let line = self.text[line_start..].lines().next().unwrap_or_default();
        let help = if error.message().contains("duplicate") {
            "give each setting once, with all its values in one list"
        } else if line.contains(['“', '”', '‘', '’']) {
            "write straight quotes: `\"`"
        } else if line.starts_with("```") {
            "remove this line, which is Markdown"
        } else if line.contains('\\') {
            "separate folders with `/`"
        } else if line.trim_start().starts_with('[') {
            PATHS_EXAMPLE
        } else {
            "a setting looks like `exclude = [\"vendor\", \"*.min.svg\"]` or `gitignore = true`"
        };
        let message = format!("this is not valid TOML: {}", error.message());
        self.error(span, message).help(help)
    }

    fn wrong_type(&self, value: &Value<'_>, expected: &str, help: &str) -> Error {
        self.error(value.span(), format!("expected {expected}"))
            .help(help)
    }

    /// `why` is shared with the flags, and has its suggestion after a semicolon.
    fn invalid<T>(&self, value: &Spanned<T>, why: &str) -> Error {
        let (message, help) = why.split_once("; ").unwrap_or((
            why,
            "a pattern looks like `vendor`, `icons/**` or `*.{min,gen}.svg`",
        ));
        self.error(value.span(), message.to_owned()).help(help)
    }

    fn error(&self, span: Range<usize>, message: String) -> Error {
        Error::new(message).at(self.text, Span::new(span))
    }
}

fn in_file_order<'t, 'a>(table: &'t DeTable<'a>) -> Vec<(Spanned<&'t str>, &'t Value<'a>)> {
    let mut entries: Vec<_> = table
        .iter()
        .map(|(key, value)| (Spanned::new(key.span(), &**key.get_ref()), value))
        .collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    entries
}
