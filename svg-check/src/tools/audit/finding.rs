//! One error or warning of an audit, and how it is shown.

use std::fmt;

use super::place::Place;
use crate::model::Level;
use crate::value::Invalid;

/// An error or a warning of an [`Audit`](super::Audit). It displays like an error of the compiler.
#[derive(Clone, PartialEq, Eq)]
pub struct AuditFinding {
    pub(super) rule: &'static str,
    pub(super) level: Level,
    pub(super) message: String,
    pub(super) harm: String,
    pub(super) help: String,
    pub(super) place: Option<Place>,
}

impl AuditFinding {
    /// The audit could not do as it was asked. That must fail a test, and cannot be allowed.
    pub(super) fn failure(cause: &Invalid) -> Self {
        Self {
            rule: "audit_failed",
            level: Level::Deny,
            message: cause.message.clone(),
            harm: String::new(),
            help: cause.help.clone(),
            place: None,
        }
    }

    /// The rule's name, such as `"low_text_contrast"`.
    #[must_use]
    pub fn rule(&self) -> &'static str {
        self.rule
    }

    /// Whether it is an error, not a warning.
    #[must_use]
    pub fn is_error(&self) -> bool {
        self.level == Level::Deny
    }

    /// What is wrong.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// How to fix it.
    #[must_use]
    pub fn help(&self) -> &str {
        &self.help
    }

    /// The way from the root to the element, for people to read: `svg "Orders" > g.card > text[2]`.
    /// `None` if the finding is not about one element.
    #[must_use]
    pub fn path(&self) -> Option<&str> {
        Some(&self.place.as_ref()?.path)
    }
}

impl fmt::Display for AuditFinding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = if self.is_error() { "error" } else { "warning" };
        let indent = level.len() + ": ".len();
        write!(f, "{level}: {} [{}]", self.message, self.rule)?;
        if !self.harm.is_empty() {
            write!(f, "\n{:indent$}{}", "", self.harm)?;
        }
        write!(f, "\n{:indent$}help: {}", "", self.help)?;
        let Some(Place { path, excerpt, .. }) = &self.place else {
            return Ok(());
        };
        let (text, marked) = (&excerpt.text, excerpt.marked.clone());
        let before = text[..marked.start].chars().count();
        let carets = "^".repeat(text[marked].chars().count().max(1));
        write!(
            f,
            "\n --> {path}\n  |\n  | {text}\n  | {:before$}{carets}",
            ""
        )
    }
}

/// A failed `assert_eq!(audit.findings(), [])` shows this.
impl fmt::Debug for AuditFinding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}\n")
    }
}
