//! What a rule reads, and how it reports.

use super::{Level, Rule};
use crate::index::Reach;
use crate::index::{ElementId, Index};
use crate::model::Location;
use crate::model::{Finding, Obligation};
use crate::paint::Picture;
use crate::semantics::Exposure;
use crate::semantics::name::{Names, Proof};
use crate::vocabulary::Attr;

pub(crate) struct Context<'a> {
    pub index: &'a Index<'a>,
    /// For each element.
    pub reach: &'a [Reach],
    /// For each element.
    pub exposure: &'a [Exposure],
    pub names: Names<'a>,
    /// See [`Report::added_names`](crate::model::Report::added_names).
    pub added_names: Vec<(Location, Attr, String)>,
    /// A name is in doubt, and only at run time can it be put in an `aria-label`.
    pub has_open_doubt: bool,
    rule: Rule,
    findings: Vec<Finding>,
    obligations: Vec<Obligation>,
}

impl<'a> Context<'a> {
    pub fn new(
        index: &'a Index<'a>,
        reach: &'a [Reach],
        exposure: &'a [Exposure],
        names: Names<'a>,
    ) -> Self {
        Self {
            index,
            reach,
            exposure,
            names,
            added_names: Vec::new(),
            has_open_doubt: false,
            rule: Rule::ALL[0],
            findings: Vec::new(),
            obligations: Vec::new(),
        }
    }

    pub fn run(&mut self, rule: Rule) {
        self.rule = rule;
        (rule.definition().check)(self);
    }

    pub fn finish(self) -> (Vec<Finding>, Vec<Obligation>) {
        (self.findings, self.obligations)
    }

    /// Adds a finding of the running rule, at that rule's level for `element`. Returns the finding,
    /// so that the rule can reword its `harm` or lower its level.
    pub fn report(
        &mut self,
        element: ElementId,
        location: Location,
        message: String,
        help: String,
    ) -> Option<&mut Finding> {
        let level = self.index.level(self.rule, element);
        if level == Level::Allow {
            return None;
        }
        self.findings.push(Finding {
            rule: self.rule,
            level,
            location,
            message,
            harm: self.rule.definition().harm.to_owned(),
            help,
        });
        self.findings.last_mut()
    }

    /// Adds the obligations that rustc must check for `proof` to hold for the name of `element`.
    pub fn require(&mut self, proof: Proof, element: ElementId) {
        self.names.require(proof, element, &mut self.obligations);
    }

    /// The scene as it is painted. That and the cached names are each large, so only one is kept.
    pub fn picture(&mut self) -> Picture<'a> {
        self.names.forget();
        Picture::new(self.index)
    }

    /// Where an element's tag name is in the source.
    pub fn location(&self, element: ElementId) -> Location {
        self.index.items[element].element.location
    }

    /// An element's name for a message, in backticks: `rect` or `<rect>`.
    pub fn element(&self, element: ElementId) -> String {
        self.tag(&self.index.items[element].element.name)
    }

    /// Any element name for a message, in backticks.
    pub fn tag(&self, name: &str) -> String {
        match self.is_xml() {
            true => format!("`<{name}>`"),
            false => format!("`{name}`"),
        }
    }

    /// An attribute as the author would write it, in backticks.
    pub fn attribute(&self, name: &str, value: &str) -> String {
        let is_bare = matches!(value, "true" | "false") || value.parse::<i32>().is_ok();
        match self.is_xml() {
            true => format!("`{name}=\"{value}\"`"),
            false if is_bare => format!("`{name} = {value}`"),
            false => format!("`{name} = \"{value}\"`"),
        }
    }

    /// An element that holds text, as the author would write it, in backticks.
    pub fn text_element(&self, name: &str, text: &str) -> String {
        match self.is_xml() {
            true => format!("`<{name}>{text}</{name}>`"),
            false => format!("`{name}(\"{text}\")`"),
        }
    }

    /// Whether fixes are to be shown in XML.
    pub fn is_xml(&self) -> bool {
        self.index.scene.source.is_file() && !self.index.scene.is_audited
    }
}
