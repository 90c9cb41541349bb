//! Checks a finished scene, with its data filled in and its fragments joined. `svg-dsl` exports
//! [`Audit`] and [`AuditFinding`], so unlike the rest of this crate they are public API.

mod data;
mod finding;
mod place;

use std::collections::HashMap;
use std::fmt;
use std::sync::OnceLock;

use svg_runtime::{Problem, Svg};

pub use finding::AuditFinding;

use crate::model::{Level, Rule, Scene, Source};
use crate::semantics::outline::{Outline, outline};
use crate::value::{Invalid, closest};
use crate::vocabulary::{Attr, Tag, check_literal};
use crate::xml::{self, File, Lowered, Origin, XmlTree};
use place::Places;

/// A rule that needs the finished scene, and so runs only in an audit. Its findings are warnings.
#[derive(Clone, Copy)]
pub struct AuditRule {
    pub name: &'static str,
    /// Who is harmed, and how.
    pub harm: &'static str,
    pub check: fn(&Finished) -> Vec<Fault>,
}

/// What an [`AuditRule`] reads.
pub struct Finished<'a> {
    pub tree: &'a XmlTree,
    pub lowered: &'a Lowered,
    pub problems: &'a [Problem],
}

/// What an [`AuditRule`] reports.
pub struct Fault {
    /// `None` for the scene as a whole.
    pub origin: Option<Origin>,
    pub message: String,
    pub help: String,
}

/// Starts an audit, with `more_rules` from crates that this one cannot depend on.
pub fn audit(scene: &Svg, more_rules: &[AuditRule]) -> Audit {
    Audit {
        file: File::from_text(scene.as_str()),
        problems: scene.problems().to_vec(),
        rules: [data::RULES, more_rules].concat(),
        allowed: Vec::new(),
        backdrop: None,
        misuses: Vec::new(),
        findings: OnceLock::new(),
    }
}

/// What every rule finds in a finished scene. `svg_dsl::audit` makes one.
///
/// It displays like the compiler's errors, with the path to each element.
#[derive(Clone)]
#[must_use = "an audit fails no test until you call `assert_clean()`"]
pub struct Audit {
    file: Result<File, xml::Error>,
    problems: Vec<Problem>,
    rules: Vec<AuditRule>,
    allowed: Vec<String>,
    backdrop: Option<String>,
    /// Wrong arguments of `allow` and `backdrop`.
    misuses: Vec<Invalid>,
    /// Filled on first use, so that a chain of settings runs the rules once.
    findings: OnceLock<Vec<AuditFinding>>,
}

impl Audit {
    /// Leaves out the findings of a rule, such as `"many_tab_stops"`. An `#[allow(…)]` in the scene
    /// leaves no trace in its markup, so repeat it here.
    ///
    /// A name that is no rule's is itself a finding. So are `missing_title` and
    /// `unnamed_focusable`, which cannot be allowed.
    pub fn allow(mut self, rule: &str) -> Self {
        match self.check_allowable(rule) {
            Ok(()) => self.allowed.push(rule.to_owned()),
            Err(misuse) => self.misuses.push(misuse),
        }
        self.findings.take();
        self
    }

    /// Gives the colour of the page, so that the contrast of what is drawn straight on it is judged
    /// too. It takes a `Color`, or CSS such as `"#fff"` and `"light-dark(#fff, #111)"`.
    ///
    /// Text that is no colour is itself a finding.
    pub fn backdrop(mut self, color: impl fmt::Display) -> Self {
        let color = color.to_string();
        match check_literal(Tag::G, Attr::Color, &color) {
            Ok(()) => self.backdrop = Some(color),
            Err(Invalid { help, .. }) => {
                let message = format!("the backdrop \"{}\" is no colour", color.escape_debug());
                self.misuses.push(Invalid::new(message, help));
            }
        }
        self.findings.take();
        self
    }

    /// The errors and warnings, in document order.
    #[must_use]
    pub fn findings(&self) -> &[AuditFinding] {
        self.findings.get_or_init(|| {
            let mut findings: Vec<_> = self.misuses.iter().map(AuditFinding::failure).collect();
            match &self.file {
                Ok(file) => findings.extend(self.run_rules(file)),
                Err(error) => findings.push(AuditFinding::failure(&Invalid::new(
                    format!("the scene cannot be read back: {}", error.message),
                    "audit a smaller scene, made by the same functions",
                ))),
            }
            findings
        })
    }

    /// What a screen reader gets, in order, and where the Tab key stops.
    #[must_use]
    pub fn outline(&self) -> Outline {
        match &self.file {
            Ok(file) => outline(&file.lower(Source::File).scene),
            Err(_) => outline(&Scene::new(Source::File, Vec::new())),
        }
    }

    /// Fails a test if there is any finding.
    ///
    /// # Panics
    ///
    /// If there is an error or a warning. The message shows them.
    #[track_caller]
    pub fn assert_clean(&self) {
        assert!(
            self.findings().is_empty(),
            "the audit is not clean\n\n{self}"
        );
    }

    fn check_allowable(&self, name: &str) -> Result<(), Invalid> {
        if Rule::from_name(name).is_some_and(Rule::is_always_error) {
            let message = format!("`{name}` cannot be allowed");
            return Err(Invalid::new(message, "give the element a name"));
        }
        let shared = Rule::ALL.iter().map(|rule| rule.name());
        let names = shared.chain(self.rules.iter().map(|rule| rule.name));
        if names.clone().any(|known| known == name) {
            return Ok(());
        }
        let help = match closest(name, names) {
            Some(near) => format!("did you mean `{near}`?"),
            None => "write the name that a finding shows in brackets".to_owned(),
        };
        let message = format!("there is no rule `{}`", name.escape_debug());
        Err(Invalid::new(message, help))
    }

    fn run_rules(&self, file: &File) -> Vec<AuditFinding> {
        let is_wanted = |rule: &str| !self.allowed.iter().any(|allowed| allowed == rule);
        let mut lowered = file.lower(Source::File);
        lowered.scene.backdrop.clone_from(&self.backdrop);
        lowered.scene.is_audited = true;
        let mut places = Places::new(&file.tree);
        let mut findings = Vec::new();

        for found in crate::rules::check(&lowered.scene).findings {
            if is_wanted(found.rule.name()) {
                findings.push(AuditFinding {
                    rule: found.rule.name(),
                    level: found.level,
                    message: found.message,
                    harm: found.harm,
                    help: found.help,
                    place: Some(places.of(lowered.origin(found.location))),
                });
            }
        }
        let finished = Finished {
            tree: &file.tree,
            lowered: &lowered,
            problems: &self.problems,
        };
        for rule in self.rules.iter().filter(|rule| is_wanted(rule.name)) {
            for fault in (rule.check)(&finished) {
                findings.push(AuditFinding {
                    rule: rule.name,
                    level: Level::Warn,
                    message: fault.message,
                    harm: rule.harm.to_owned(),
                    help: fault.help,
                    place: fault.origin.map(|origin| places.of(origin)),
                });
            }
        }
        findings.sort_by_key(|finding| finding.place.as_ref().map(|place| place.offset));
        findings
    }
}

/// A mistake in a loop is found once for each iteration, so only this many of a rule are shown.
const SHOWN_PER_RULE: usize = 3;

impl fmt::Display for Audit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let findings = self.findings();
        let mut totals = HashMap::new();
        for finding in findings {
            *totals.entry(finding.rule).or_insert(0) += 1;
        }
        let mut seen = HashMap::new();
        for finding in findings {
            let nth = seen.entry(finding.rule).or_insert(0);
            *nth += 1;
            if *nth <= SHOWN_PER_RULE {
                writeln!(f, "{finding}\n")?;
            }
            let left_out = totals[finding.rule] - *nth;
            if *nth == SHOWN_PER_RULE && left_out > 0 {
                writeln!(f, "… and {left_out} more of `{}`\n", finding.rule)?;
            }
        }
        let errors = findings.iter().filter(|found| found.is_error()).count();
        let warnings = findings.len() - errors;
        let plural = |count| if count == 1 { "" } else { "s" };
        let (errors_s, warnings_s) = (plural(errors), plural(warnings));
        write!(
            f,
            "{errors} error{errors_s}, {warnings} warning{warnings_s}"
        )
    }
}

/// `dbg!` and failed assertions show this, so it reads as the report.
impl fmt::Debug for Audit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
