//! The scene as flat arrays in document order, with ids, focus and visibility worked out once, so
//! that rules read plain data.
//!
//! One index describes every possible rendering of a scene: it holds the elements of all arms of
//! each `if` and `match`, and [`Branches`] says which of them are rendered together.

mod branch;
mod build;
mod case;
mod focus;
mod html;
mod ids;
mod item;
mod optional_id;
mod reach;
mod selectors;
mod showing;
mod styled;
mod variant;
mod withholding;

pub use branch::{BranchId, Branches};
pub use focus::{Focus, FocusCause};
pub use ids::{Ids, Key, keys};
pub use item::{Item, Written};
pub use optional_id::OptionalId;
pub use reach::{Reach, Rendered, reach};
pub use showing::Showing;

use crate::css::Cascade;
use crate::model::{Attribute, HOLE, Location, Scene, Source, Value};
use crate::model::{Level, Rule};

/// An index into [`Index::items`]. A parent's is lower than its children's.
pub type ElementId = usize;

pub struct Index<'a> {
    pub scene: &'a Scene,
    /// The elements of every branch. The subtree of `id` is `id..items[id].end`.
    pub items: Vec<Item<'a>>,
    /// Every node in document order: the elements, and also text, splices, choices and loops.
    pub parts: Vec<Part<'a>>,
    pub branches: Branches,
    pub ids: Ids<'a>,
    /// The scene's own style sheets.
    pub cascade: Cascade,
    pub has_splice: bool,
    has_miscased_attribute: bool,
    /// Animations whose `begin` or `end`, given here, is a focus event of an element outside this
    /// scene.
    pub outward_listeners: Vec<(ElementId, &'a Attribute)>,
}

/// A node of any kind.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub kind: PartKind<'a>,
    /// The index of the first part that is not inside this one.
    pub end: usize,
    pub parent: OptionalId,
    pub branch: BranchId,
}

#[derive(Clone, Copy)]
pub enum PartKind<'a> {
    Element(ElementId),
    Text(&'a Value, Location),
    /// An `if` or a `match`. Its children are its arms.
    Choice,
    Arm,
    Repeat,
    Splice(Location),
}

impl<'a> Index<'a> {
    pub fn new(scene: &'a Scene) -> Self {
        let mut index = build::build(scene);
        index.ids = Ids::new(&index.items);
        index.cascade = selectors::cascade(&index);
        showing::resolve(&mut index);
        withholding::follow_owners(&mut index);
        focus::follow_animations(&mut index);
        index
    }

    /// The root `svg`. A fragment has none.
    pub fn root(&self) -> Option<ElementId> {
        let is_whole = !matches!(self.scene.source, Source::Fragment);
        (is_whole && !self.items.is_empty()).then_some(0)
    }

    pub fn is_root(&self, element: ElementId) -> bool {
        element == 0 && self.root().is_some()
    }

    /// Whether the finished document holds markup that the checker cannot see: this is a fragment,
    /// or it splices one.
    pub fn is_open(&self) -> bool {
        self.has_splice || matches!(self.scene.source, Source::Fragment)
    }

    /// The child elements, of every branch.
    pub fn children(&self, element: ElementId) -> Children<'_, 'a> {
        Children {
            items: &self.items,
            next: element + 1,
            end: self.items[element].end,
        }
    }

    /// The parent, its parent, and so on.
    pub fn ancestors(&self, element: ElementId) -> impl Iterator<Item = ElementId> {
        std::iter::successors(self.items[element].parent, |&id| self.items[id].parent)
    }

    /// Whether `inner` is `outer` or lies inside it.
    pub fn contains(&self, outer: ElementId, inner: ElementId) -> bool {
        outer <= inner && inner < self.items[outer].end
    }

    /// The part's own element if it is one, or else its parent element.
    pub fn element_at(&self, part: usize) -> Option<ElementId> {
        match self.parts[part].kind {
            PartKind::Element(element) => Some(element),
            _ => self.parts[part].parent.get(),
        }
    }

    /// All the parts inside an element, at any depth.
    pub fn parts_in(&self, element: ElementId) -> &[Part<'a>] {
        let part = self.items[element].part;
        &self.parts[part + 1..self.parts[part].end]
    }

    /// All the text inside an element, if it is the same in every rendering.
    pub fn literal_text(&self, element: ElementId) -> Option<String> {
        let mut text = String::new();
        for part in self.parts_in(element) {
            match part.kind {
                PartKind::Element(_) => {}
                PartKind::Text(Value::Known(known), _) => text.push_str(known),
                _ => return None,
            }
        }
        Some(text)
    }

    /// The fewest characters of text that an element has in any rendering, with white space
    /// collapsed.
    pub fn least_length(&self, element: ElementId) -> usize {
        let mut fixed = String::new();
        for part in self.parts_in(element) {
            match part.kind {
                _ if part.branch != self.items[element].branch => {}
                PartKind::Text(Value::Known(text), _) => fixed.push_str(text),
                PartKind::Text(Value::Computed(value), _) => {
                    fixed.extend(value.template.iter().flat_map(|text| text.split(HOLE)));
                }
                _ => {}
            }
        }
        let lengths = fixed
            .split_ascii_whitespace()
            .map(|word| word.chars().count() + 1);
        lengths.sum::<usize>().saturating_sub(1)
    }

    /// The level of `rule` at an element, after every `allow`, `warn` and `deny` around it.
    pub fn level(&self, rule: Rule, element: ElementId) -> Level {
        if rule.is_always_error() {
            return Level::Deny;
        }
        let last = |levels: &[(Rule, Level)]| {
            let entry = levels.iter().rfind(|(named, _)| *named == rule);
            entry.map(|&(_, level)| level)
        };
        let mut holder = self.items[element].levels_from.get();
        while let Some(id) = holder {
            let item = &self.items[id];
            if let Some(level) = last(&item.element.levels) {
                return level;
            }
            holder = item.parent.and_then(|id| self.items[id].levels_from.get());
        }
        last(&self.scene.levels).unwrap_or(rule.default_level(self.scene.source))
    }
}

pub struct Children<'t, 'a> {
    items: &'t [Item<'a>],
    next: ElementId,
    end: ElementId,
}

impl Iterator for Children<'_, '_> {
    type Item = ElementId;

    fn next(&mut self) -> Option<ElementId> {
        let child = self.next;
        if child >= self.end {
            return None;
        }
        self.next = self.items[child].end;
        Some(child)
    }
}
