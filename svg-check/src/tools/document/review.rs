//! The checker and the outline, on a document with its edits so far.

use std::fmt;

use super::{Document, Element};
use crate::model;
use crate::model::Level;
use crate::model::Source;
use crate::semantics::outline::{Outline, outline};
use crate::xml::{Lines, Position, Span};

/// An accessibility error or warning in a [`Document`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    finding: model::Finding,
    element: Element,
    position: Option<Position>,
}

impl Document {
    /// Runs the rules of `svg-dsl check`, and gives what they find in document order.
    ///
    /// ```
    /// # use svg_check::tools::document::{Document, Error};
    /// let icon = Document::parse(r#"<svg viewBox="0 0 8 8"><circle r="4"/></svg>"#)?;
    /// let findings = icon.check();
    /// assert_eq!(findings[0].rule(), "missing_title");
    /// assert!(findings[0].is_error());
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn check(&self) -> Vec<Finding> {
        let tree = &self.file.tree;
        let lowered = self.file.lower(Source::File);
        let mut lines = Lines::new(&tree.text);
        let findings = crate::rules::check(&lowered.scene)
            .findings
            .into_iter()
            .map(|finding| {
                let place = lowered.origin(finding.location);
                let element = tree
                    .ancestors(place.node)
                    .find(|&node| tree.element(node).is_some());
                Finding {
                    finding,
                    element: element.map_or(self.root(), |node| self.handle(node)),
                    position: (place.span != Span::default())
                        .then(|| lines.position(place.span.range().start)),
                }
            });
        findings.collect()
    }

    /// What a screen reader gets, in order, as `svg-dsl outline` prints it.
    ///
    /// ```
    /// # use svg_check::tools::document::{Document, Error};
    /// let map = Document::parse(r#"<svg><title>Map</title><a href="pier.html"><text>Pier</text></a></svg>"#)?;
    /// let outline = map.outline();
    /// let stop = &outline.tab_stops()[0];
    /// assert_eq!((stop.role(), stop.name()), ("link", "Pier"));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn outline(&self) -> Outline {
        outline(&self.file.lower(Source::File).scene)
    }
}

impl Finding {
    /// The rule's name, such as `"missing_title"`.
    #[must_use]
    pub fn rule(&self) -> &'static str {
        self.finding.rule.name()
    }

    /// Whether it is an error, not a warning.
    #[must_use]
    pub fn is_error(&self) -> bool {
        self.finding.level == Level::Deny
    }

    /// What is wrong.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.finding.message
    }

    /// How to fix it.
    #[must_use]
    pub fn help(&self) -> &str {
        &self.finding.help
    }

    /// The element at fault, or the one whose attribute or text is.
    #[must_use]
    pub fn element(&self) -> Element {
        self.element
    }

    /// The line, from 1, in the text as it was read. `None` for something that an edit made.
    #[must_use]
    pub fn line(&self) -> Option<usize> {
        Some(self.position?.line)
    }

    /// The column, in characters from 1, in the text as it was read.
    #[must_use]
    pub fn column(&self) -> Option<usize> {
        Some(self.position?.column)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Position { line, column }) = self.position {
            write!(f, "line {line}, column {column}: ")?;
        }
        let level = if self.is_error() { "error" } else { "warning" };
        write!(f, "{level}[{}]: {}", self.rule(), self.message())
    }
}
