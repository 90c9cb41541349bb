//! The command line.

use std::path::{Path, PathBuf};

use clap::builder::PossibleValuesParser;
use clap::{ArgMatches, Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use svg_check::model::{Level, Rule};
use svg_runtime::__private::is_blank;

use crate::input::Input;
use crate::preview::Preview;
use crate::settings::{Glob, LevelSetting, Settings, parse_backdrop, parse_rule, parse_selection};

/// Check, outline, label and import SVG files, with the accessibility rules of `svg!`
#[derive(Parser)]
#[command(
    name = "svg-dsl",
    version,
    arg_required_else_help = true,
    after_help = "\
Examples:
  svg-dsl check assets/
  dot -Tsvg deps.dot | svg-dsl label - --title \"Crate dependencies\" > deps.svg
  svg-dsl outline chart.svg --summary
  svg-dsl import logo.svg --title \"Acme\"
  svg-dsl explain missing_title"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report accessibility errors and warnings
    #[command(after_help = "\
Settings are also read from the nearest svg-dsl.toml. Put a GLOB in quotes, as in 'icons/**'.

Exit status:
  0  no errors (there may be warnings)
  1  at least one error
  2  a file cannot be read; the others are still checked")]
    Check(Box<Check>),

    /// Print a file as an `svg! { … }` expression
    ///
    /// The expression compiles and draws the same picture. Findings, and whatever was dropped, go
    /// to standard error. Where a name is needed and the file has none, the code has a TODO.
    Import {
        /// An .svg or .svgz file, or `-` for standard input
        file: Input,
        /// The picture's name, in place of any that it has
        #[arg(long, value_name = "TEXT", value_parser = text, allow_hyphen_values = true)]
        title: Option<String>,
        /// A longer description, in place of any that it has
        #[arg(long, value_name = "TEXT", value_parser = text, allow_hyphen_values = true)]
        desc: Option<String>,
    },

    /// Show what a screen reader gets: roles, names, descriptions and Tab stops, in order
    Outline {
        /// An .svg or .svgz file, or `-` for standard input
        file: Input,
        /// Print one sentence, usable as alt text
        #[arg(long)]
        summary: bool,
    },

    /// Print an HTML page that shows a file as different readers get it
    ///
    /// It has the picture in light and dark and under colour blindness, its Tab stops, its outline
    /// and its findings. Nothing in the file runs or loads there.
    #[command(after_help = "Example:\n  svg-dsl preview chart.svg > chart.html")]
    Preview(Preview),

    /// Add a title, a description and a role, and change nothing else
    ///
    /// The file keeps its encoding, line ends, comments and compression. Running it again with the
    /// same text changes nothing.
    Label(Label),

    /// Say what a rule checks, why, and how to satisfy it
    Explain {
        /// The rule's name; leave it out for a list of all
        #[arg(value_parser = parse_rule)]
        rule: Option<Rule>,
    },

    /// Print a script that completes this command's arguments in a shell
    #[command(after_help = "\
Examples:
  svg-dsl completions bash > ~/.local/share/bash-completion/completions/svg-dsl
  svg-dsl completions fish > ~/.config/fish/completions/svg-dsl.fish")]
    Completions { shell: Shell },
}

#[derive(Args)]
pub struct Label {
    /// .svg or .svgz files, or `-` for standard input; several files, or a folder, need `--write`
    #[arg(required = true, value_name = "FILE")]
    pub inputs: Vec<Input>,
    /// The picture's name, in place of any that it has
    #[arg(long, value_name = "TEXT", value_parser = text, allow_hyphen_values = true)]
    #[arg(required_unless_present = "decorative")]
    pub title: Option<String>,
    /// A longer description, in place of any that it has
    #[arg(long, value_name = "TEXT", value_parser = text, allow_hyphen_values = true)]
    pub desc: Option<String>,
    /// Hide the picture from screen readers, and remove its title
    #[arg(long, conflicts_with_all = ["title", "desc"])]
    pub decorative: bool,
    /// Replace each file, atomically, instead of printing
    #[arg(long)]
    pub write: bool,
}

#[derive(Args)]
pub struct Check {
    /// SVG, HTML or Markdown files, folders to search, or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    pub inputs: Vec<Input>,
    /// Make the edits that need no judgment: a late title, a missing role, a missing viewBox
    #[arg(long)]
    pub fix: bool,
    /// How to print findings
    #[arg(long, value_enum, default_value_t = Format::Human)]
    pub format: Format,

    /// In folders, also check the SVG inside HTML and Markdown files
    #[arg(long, help_heading = FILES)]
    inline: bool,
    /// Skip these files and folders
    #[arg(long, value_name = "GLOB", value_parser = glob, help_heading = FILES)]
    exclude: Vec<Glob>,
    /// In folders, skip what Git ignores
    #[arg(long, help_heading = FILES)]
    gitignore: bool,

    /// Do not report these rules; `warnings` means every warning; `RULE:GLOB` only in some files
    #[arg(long, value_name = "RULE", value_parser = levels(Level::Allow), help_heading = RULES)]
    allow: Vec<LevelFlag>,
    /// Report these rules as warnings
    #[arg(long, value_name = "RULE", value_parser = levels(Level::Warn), help_heading = RULES)]
    warn: Vec<LevelFlag>,
    /// Report these rules as errors
    #[arg(long, value_name = "RULE", value_parser = levels(Level::Deny), help_heading = RULES)]
    deny: Vec<LevelFlag>,
    /// These files are decoration, and need no title
    #[arg(long, value_name = "GLOB", value_parser = glob, help_heading = RULES)]
    decorative: Vec<Glob>,
    /// The colour of the page behind the pictures, for checking contrast
    #[arg(long, value_name = "COLOUR", value_parser = parse_backdrop, help_heading = RULES)]
    backdrop: Option<String>,

    /// Read this settings file instead of the nearest svg-dsl.toml
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Read no settings file
    #[arg(long, conflicts_with = "config")]
    pub no_config: bool,

    /// `--allow`, `--warn` and `--deny` in the order given, so that a later one wins.
    #[arg(skip)]
    levels: Vec<LevelSetting>,
}

const FILES: &str = "Which files";
const RULES: &str = "Which findings";

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Like rustc, with the source line; equal findings in a file are counted
    #[value(alias = "text")]
    Human,
    /// One object a line, with file, line, column, rule, level and message
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// SARIF 2.1.0, for code scanning
    Sarif,
}

/// What one `--allow`, `--warn` or `--deny` says.
#[derive(Clone)]
struct LevelFlag(Vec<LevelSetting>);

impl Check {
    /// The settings that the flags give.
    pub fn settings(&self) -> Settings {
        Settings {
            exclude: self.exclude.clone(),
            gitignore: self.gitignore,
            inline: self.inline,
            decorative: self.decorative.clone(),
            backdrop: self.backdrop.clone(),
            levels: self.levels.clone(),
        }
    }

    fn order_levels(&mut self, matches: &ArgMatches) {
        let mut flags = Vec::new();
        for (name, given) in [
            ("allow", &self.allow),
            ("warn", &self.warn),
            ("deny", &self.deny),
        ] {
            flags.extend(matches.indices_of(name).into_iter().flatten().zip(given));
        }
        flags.sort_by_key(|&(index, _)| index);
        self.levels = flags.iter().flat_map(|(_, flag)| flag.0.clone()).collect();
    }
}

/// Exits with status 2 on a mistake.
pub fn parse() -> Command {
    let matches = Arguments::command().get_matches();
    let mut command = Arguments::from_arg_matches(&matches)
        .unwrap_or_else(|error| error.exit())
        .command;
    if let (Command::Check(check), Some((_, matches))) = (&mut command, matches.subcommand()) {
        check.order_levels(matches);
    }
    command
}

pub fn completions(shell: Shell) -> Vec<u8> {
    // Only here are the rules listed as values: the real parsers also take lists and patterns.
    let with_rules = |argument: clap::Arg| match argument.get_id().as_str() {
        "allow" | "warn" | "deny" | "rule" => argument.value_parser(PossibleValuesParser::new(
            Rule::ALL.iter().map(|rule| rule.name()),
        )),
        "inputs" | "file" => argument.value_hint(clap::ValueHint::AnyPath),
        _ => argument,
    };
    let mut command = Arguments::command().mut_subcommands(|command| command.mut_args(with_rules));
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "svg-dsl", &mut script);
    // For bash, clap_complete spells the hyphen in our name in two ways, and then matches nothing.
    let script = String::from_utf8_lossy(&script).replace("svg__subcmd__dsl", "svg__dsl");
    script.into_bytes()
}

fn text(text: &str) -> Result<String, &'static str> {
    if is_blank(text) {
        Err("blank text tells a reader nothing")
    } else {
        Ok(text.to_owned())
    }
}

fn glob(pattern: &str) -> Result<Glob, String> {
    Glob::new(pattern, Path::new("."))
}

/// Reads `RULE,RULE` or `RULE,RULE:GLOB`.
fn levels(level: Level) -> impl Fn(&str) -> Result<LevelFlag, String> + Clone {
    move |text| {
        let (names, paths) = match text.split_once(':') {
            Some((names, pattern)) => (names, Some(glob(pattern)?)),
            None => (text, None),
        };
        let setting = |name| {
            Ok(LevelSetting {
                selection: parse_selection(name, level)?,
                level,
                paths: paths.clone(),
            })
        };
        let settings: Result<_, String> = names.split(',').map(setting).collect();
        settings.map(LevelFlag)
    }
}
