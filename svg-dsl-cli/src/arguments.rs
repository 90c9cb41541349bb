//! The command line.

use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum};
use svg_check::model::{Level, Rule};
use svg_check::value::closest;
use svg_runtime::__private::is_blank;

use crate::input::Input;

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
Exit status:
  0  no errors (there may be warnings)
  1  at least one error
  2  a file cannot be read; the others are still checked")]
    Check(Check),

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

    /// Add a title, a description and a role, and change nothing else
    ///
    /// The file keeps its encoding, line ends, comments and compression. Running it again with the
    /// same text changes nothing.
    Label {
        /// An .svg or .svgz file, or `-` for standard input
        file: Input,
        /// The picture's name, in place of any that it has
        #[arg(long, value_name = "TEXT", value_parser = text, allow_hyphen_values = true)]
        title: String,
        /// A longer description, in place of any that it has
        #[arg(long, value_name = "TEXT", value_parser = text, allow_hyphen_values = true)]
        desc: Option<String>,
        /// Replace the file, atomically, instead of printing
        #[arg(long)]
        write: bool,
    },

    /// Say what a rule checks, why, and how to satisfy it
    Explain {
        /// The rule's name; leave it out for a list of all
        #[arg(value_parser = rule)]
        rule: Option<Rule>,
    },
}

#[derive(Args)]
pub struct Check {
    /// Files, folders to search for .svg and .svgz files, or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    pub inputs: Vec<Input>,
    /// Do not report these rules; `warnings` means every warning
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = allowable)]
    allow: Vec<Selection>,
    /// Report these rules as errors; `warnings` means every warning
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = selection)]
    deny: Vec<Selection>,
    /// How to print findings
    #[arg(long, value_enum, default_value_t = Format::Human)]
    pub format: Format,
    /// `--allow` and `--deny` in the order given, so that a later one wins.
    #[arg(skip)]
    pub levels: Vec<(Rule, Level)>,
    /// The level given to every warning, by `--allow warnings` or `--deny warnings`.
    #[arg(skip = Level::Warn)]
    pub warnings: Level,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Like rustc, with the source line
    Human,
    /// One object a line, with file, line, column, rule, level and message
    Json,
}

#[derive(Clone, Copy)]
enum Selection {
    Rule(Rule),
    Warnings,
}

/// Exits with status 2 on a mistake.
pub fn parse() -> Command {
    let matches = Arguments::command().get_matches();
    let mut command = Arguments::from_arg_matches(&matches)
        .unwrap_or_else(|error| error.exit())
        .command;
    if let (Command::Check(check), Some((_, matches))) = (&mut command, matches.subcommand()) {
        let mut flags = Vec::new();
        for (name, selections, level) in [
            ("allow", &check.allow, Level::Allow),
            ("deny", &check.deny, Level::Deny),
        ] {
            let indices = matches.indices_of(name).into_iter().flatten();
            flags.extend(
                indices
                    .zip(selections)
                    .map(|(index, selection)| (index, *selection, level)),
            );
        }
        flags.sort_by_key(|&(index, ..)| index);
        for (_, selection, level) in flags {
            match selection {
                Selection::Rule(rule) => check.levels.push((rule, level)),
                Selection::Warnings => check.warnings = level,
            }
        }
    }
    command
}

fn text(text: &str) -> Result<String, &'static str> {
    if is_blank(text) {
        Err("blank text tells a reader nothing")
    } else {
        Ok(text.to_owned())
    }
}

fn rule(name: &str) -> Result<Rule, String> {
    let name = name.trim().replace('-', "_");
    Rule::from_name(&name).ok_or_else(|| {
        match closest(&name, Rule::ALL.iter().map(|rule| rule.name())) {
            Some(near) => format!("there is no such rule; did you mean `{near}`?"),
            None => "there is no such rule; `svg-dsl explain` lists them".to_owned(),
        }
    })
}

fn selection(name: &str) -> Result<Selection, String> {
    if name == "warnings" {
        Ok(Selection::Warnings)
    } else {
        rule(name).map(Selection::Rule)
    }
}

fn allowable(name: &str) -> Result<Selection, String> {
    match selection(name)? {
        Selection::Rule(rule) if rule.is_always_error() => Err(format!(
            "this rule is always an error; `svg-dsl explain {}` shows how to satisfy it",
            rule.name()
        )),
        selection => Ok(selection),
    }
}
