//! The scene as the checker sees it. The macro, `include_svg!` and the command all lower to this.

use super::{HOLE, Level, Literal, Name, Rule};
use crate::vocabulary::{Attr, Tag};

/// The deepest nesting that any reader accepts, so that every pass may recurse.
pub const MAX_DEPTH: usize = 256;

/// A place in the source. Only the caller can turn it into a span or a line.
/// Each element, attribute name, value, splice, choice and loop has its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location(pub u32);

/// A resolved `'label`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LabelId(pub u32);

/// Where a scene comes from. It decides what will be added to it, and the syntax of a fix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// `svg!`: one root, to which the macro adds the roles in the report.
    Macro,
    /// `fragment!`: any nodes, under a parent that is not known.
    Fragment,
    /// A file, checked with nothing added.
    File,
    /// A file for `include_svg!`: fixes are in XML, and the roles in the report are added.
    Included,
}

/// How the root is linked to its `title` and `desc`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labelling {
    Joined,
    Split,
    Native,
}

#[derive(Clone, Debug)]
pub struct Scene {
    pub source: Source,
    /// The root alone, or the top level of a fragment.
    pub nodes: Vec<Node>,
    /// From `#![allow]`, `#![warn]` and `#![deny]`, or the command's flags. A later entry wins.
    pub levels: Vec<(Rule, Level)>,
    /// The page's colour, from `#![backdrop("…")]`.
    pub backdrop: Option<String>,
    /// Names, without `--`, and colours from `palette(…)`.
    pub palette: Vec<(String, String)>,
    /// `#![labelling(…)]`, when given.
    pub labelling: Option<Labelling>,
    /// This is the output of `svg!`. It is read as a file, but its author writes the fixes in Rust.
    pub is_audited: bool,
}

impl Scene {
    pub fn new(source: Source, nodes: Vec<Node>) -> Self {
        Self {
            source,
            nodes,
            levels: Vec::new(),
            backdrop: None,
            palette: Vec::new(),
            labelling: None,
            is_audited: false,
        }
    }
}

/// Nodes are in output order, so `after 'label` has already moved them. A moved node takes along a
/// copy of the choices and loops around it; a copy has the same location as its original, and
/// takes the same branch.
#[derive(Clone, Debug)]
pub enum Node {
    Element(Box<Element>),
    Text(Value, Location),
    /// Exactly one branch is rendered. An `if` without `else` has an empty second one.
    Choice(Vec<Vec<Node>>, Location),
    /// Rendered any number of times, perhaps never.
    Repeat(Vec<Node>, Location),
    /// Fragments that were checked on their own.
    Splice(Location),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Namespace {
    Svg,
    Html,
    MathMl,
    /// Editor metadata and the like.
    Other,
}

#[derive(Clone, Debug)]
pub struct Element {
    /// The local name.
    pub name: Name,
    pub namespace: Namespace,
    /// `None` outside the SVG namespace, and for a name that SVG does not have.
    pub tag: Option<Tag>,
    pub location: Location,
    pub label: Option<LabelId>,
    /// What the author wrote, positional arguments and the `viewBox` that they imply included.
    /// A chain of steps is a `transform`: known when constant, else computed.
    pub attributes: Box<[Attribute]>,
    pub children: Box<[Node]>,
    /// From `#[allow]`, `#[warn]` and `#[deny]`, for this subtree. A later entry wins.
    pub levels: Box<[(Rule, Level)]>,
    pub animations: Box<[Animation]>,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    /// As written, with the prefixes `xlink:` and `xml:` for those namespaces.
    pub name: Name,
    /// `None` for a name outside the vocabulary, such as `data-x`, `onclick` or `aria-lable`.
    pub known: Option<Attr>,
    pub value: Value,
    pub name_location: Location,
    pub value_location: Location,
}

#[derive(Clone, Debug)]
pub enum Value {
    Known(Literal),
    /// `'a` or `['a, 'b]`. Each is in scope, and of the kind that the attribute needs.
    Labels(Vec<LabelId>),
    Computed(Computed),
}

/// What is known of a run-time value.
#[derive(Clone, Debug, Default)]
pub struct Computed {
    /// An interpolated string, with [`HOLE`] for each hole. `None` for a plain expression.
    pub template: Option<String>,
    /// Its fixed text or its fallback is not blank.
    pub never_blank: bool,
    /// It may be `None`, which omits an attribute.
    pub may_be_absent: bool,
}

/// One `.animate(…)`. It starts on load, and each iteration goes from the element's own values to
/// the new ones. It does not run under reduced motion.
#[derive(Clone, Debug)]
pub struct Animation {
    pub location: Location,
    /// The attributes and their new values.
    pub targets: Vec<(Attr, Value)>,
    /// Transform steps follow it.
    pub moves: bool,
    /// The length of one iteration in seconds, if known.
    pub duration: Option<f64>,
    /// The number of iterations, if known; infinite for `"indefinite"`.
    pub rounds: Option<f64>,
}

impl Element {
    pub fn attribute(&self, attr: Attr) -> Option<&Attribute> {
        let wanted = attr as u16;
        self.attributes
            .iter()
            .find(|attribute| matches!(attribute.known, Some(known) if known as u16 == wanted))
    }

    /// Finds an attribute that may lie outside the vocabulary.
    pub fn attribute_named(&self, name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|found| found.name == name)
    }

    /// The attribute's text, if it is there and is a literal.
    pub fn literal(&self, attr: Attr) -> Option<&str> {
        self.attribute(attr)?.value.literal()
    }

    pub fn is_html(&self, name: &str) -> bool {
        matches!(self.namespace, Namespace::Html) && self.name == name
    }
}

impl Value {
    pub fn literal(&self) -> Option<&str> {
        match self {
            Value::Known(text) => Some(text),
            _ => None,
        }
    }
}

impl Computed {
    /// Whether the value can turn out to be `text`.
    pub fn may_be(&self, text: &str) -> bool {
        let Some(template) = &self.template else {
            return true;
        };
        match (template.split_once(HOLE), template.rsplit_once(HOLE)) {
            (Some((start, _)), Some((_, end))) => text
                .strip_prefix(start)
                .is_some_and(|rest| rest.ends_with(end)),
            _ => template == text,
        }
    }
}

impl Source {
    /// Whether the scene is written in XML.
    pub fn is_file(self) -> bool {
        matches!(self, Source::File | Source::Included)
    }
}
