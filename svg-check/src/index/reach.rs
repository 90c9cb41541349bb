//! Whether each element is rendered, in place or as a clone that `use` makes, and what it inherits
//! from its ancestors there.
//!
//! Clones are never built. Only three inherited facts matter (see [`Inherited`]), so an element is
//! visited at most eight times. Thus the time stays linear even for a cycle of `use`, or for a
//! chain in which each `use` doubles the number of clones.

use std::collections::HashSet;

use crate::css::Match;
use crate::index::{ElementId, Index, Item, Key, OptionalId};
use crate::model::Value;
use crate::vocabulary::Tag;
use crate::vocabulary::aria::Role;

/// Whether an element is ever rendered and visible, from least to most certain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rendered {
    #[default]
    Never,
    /// A `use` in another fragment may point at it.
    FromOutside,
    /// A `use` whose target is not known may point at it.
    Perhaps,
    /// On some branch, in place or as a clone.
    Yes,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Reach {
    pub rendered: Rendered,
    /// It is rendered at its own place in the tree, and not only as a clone.
    pub in_place: bool,
    /// It is rendered at least once without an `aria-hidden` ancestor.
    pub exposed: bool,
    /// The element, itself or an ancestor, whose `aria-hidden` hides it or one of its clones.
    pub hidden_by: OptionalId,
    /// An ancestor that is a link, or whose role has presentational children.
    pub enclosed_by: OptionalId,
    /// The nearest ancestor, or itself, that a `use` may clone.
    pub clone_root: OptionalId,
}

impl Reach {
    pub fn is_rendered(&self) -> bool {
        matches!(self.rendered, Rendered::Yes)
    }

    pub fn is_possible(&self) -> bool {
        !matches!(self.rendered, Rendered::Never)
    }
}

/// What an element inherits from its ancestors, or from the `use` that clones it.
#[derive(Clone, Copy)]
struct Inherited {
    visible: bool,
    hidden_by: Option<ElementId>,
    enclosed_by: Option<ElementId>,
}

const AT_ROOT: Inherited = Inherited {
    visible: true,
    hidden_by: None,
    enclosed_by: None,
};

struct ReachWalk<'t, 'a> {
    index: &'t Index<'a>,
    reach: Vec<Reach>,
    /// For each element, a bit for each of the eight kinds of [`Inherited`] it was visited with.
    visited: Vec<u8>,
    clones: Vec<(ElementId, Inherited)>,
    has_unknown_use: bool,
    /// A `use` with an unknown target is rendered, and not under `aria-hidden`.
    has_exposed_unknown_use: bool,
    /// The author evidently intends the visited elements to be drawn, so all rules apply to them.
    /// Otherwise they only might be drawn, and only the rules of the promise apply.
    is_intended: bool,
}

pub fn reach(index: &Index) -> Vec<Reach> {
    let count = index.items.len();
    let mut walk = ReachWalk {
        index,
        reach: vec![Reach::default(); count],
        visited: vec![0; count],
        clones: Vec::new(),
        has_unknown_use: false,
        has_exposed_unknown_use: false,
        is_intended: true,
    };
    let mut top = 0;
    while top < count {
        if index.items[top].placement.is_possible() {
            walk.visit(top, AT_ROOT, Rendered::Yes, true);
        }
        top = index.items[top].end;
    }
    walk.visit_clones(Rendered::Yes);
    walk.visit_image_maps();

    if walk.has_exposed_unknown_use {
        let is_definition = |&id: &ElementId| {
            let item = &index.items[id];
            let parent = item.parent.and_then(|parent| index.items[parent].tag);
            item.tag == Some(Tag::Symbol) || parent == Some(Tag::Defs)
        };
        let mut definitions = index.ids.bearers().filter(is_definition);
        walk.assume_used(&mut definitions, Rendered::Perhaps);
    }
    walk.is_intended = false;
    if walk.has_unknown_use {
        walk.assume_used(&mut (0..count), Rendered::Perhaps);
    }
    if index.is_open() {
        let bearers = index.ids.bearers();
        let unseen: Vec<_> = bearers.filter(|&id| !walk.reach[id].in_place).collect();
        walk.assume_used(&mut unseen.into_iter(), Rendered::FromOutside);
        if walk.has_unknown_use {
            walk.assume_used(&mut (0..count), Rendered::FromOutside);
        }
    }

    let mut reach = walk.reach;
    for (id, item) in index.items.iter().enumerate() {
        if let (None, Some(parent)) = (reach[id].clone_root.get(), item.parent) {
            reach[id].clone_root = reach[parent].clone_root;
        }
    }
    reach
}

impl Item<'_> {
    pub fn can_be_cloned(&self) -> bool {
        matches!(self.tag, Some(Tag::Symbol))
            || (self.is_graphic() && !matches!(self.tag, Some(Tag::Tspan | Tag::TextPath)))
    }

    /// Whether it is a `use` whose target depends on a run-time value or an animation.
    pub fn is_unknown_use(&self) -> bool {
        let is_unknown = |value: &Value| match value {
            // Browsers undo percent-encoding before they look for the id.
            Value::Known(url) => url.starts_with('#') && url.contains('%'),
            Value::Labels(_) => false,
            Value::Computed(_) => true,
        };
        matches!(self.tag, Some(Tag::Use))
            && (self.href_varies || self.href.is_some_and(|href| is_unknown(&href.value)))
    }
}

impl Index<'_> {
    /// The reference of a `use`, if it is known and within the document.
    pub fn used_key(&self, element: ElementId) -> Option<Key<'_>> {
        let item = &self.items[element];
        match item.tag {
            Some(Tag::Use) => Key::of_href(&item.href?.value),
            _ => None,
        }
    }

    /// Whether an `aria-labelledby` inside a clone of `root` gets text from `target`. A clone is a
    /// shadow tree, so its ids resolve only within it. Chromium does not copy `defs` into it, and
    /// reads nothing in it that is under `aria-hidden`.
    pub fn clone_finds(&self, root: ElementId, target: ElementId) -> bool {
        let path = std::iter::once(target).chain(self.ancestors(target));
        self.contains(root, target)
            && path.take_while(|&id| id != root).all(|id| {
                let item = &self.items[id];
                let is_copied = matches!(item.tag, Some(Tag::Title | Tag::Desc))
                    || (item.is_graphic() && item.tag != Some(Tag::ForeignObject));
                is_copied && item.aria_hidden == Match::No
            })
    }

    /// Whether `user` can draw `target`. Browsers draw nothing for a `use` inside its own target.
    pub fn can_clone(&self, user: ElementId, target: ElementId) -> bool {
        self.items[target].can_be_cloned() && !self.contains(target, user)
    }
}

impl ReachWalk<'_, '_> {
    /// The areas of a `map` are drawn by the `img` that uses it, also if the `map` is hidden.
    fn visit_image_maps(&mut self) {
        let index = self.index;
        let html =
            |name| (0..index.items.len()).filter(move |&id| index.items[id].element.is_html(name));
        let literal = |id: ElementId, name| {
            index.items[id]
                .element
                .attribute_named(name)?
                .value
                .literal()
        };
        let used: HashSet<_> = html("img")
            .filter(|&image| self.reach[image].is_rendered())
            .filter_map(|image| literal(image, "usemap")?.strip_prefix('#'))
            .collect();
        if used.is_empty() {
            return;
        }
        let is_used = |map| {
            let mut names = ["name", "id"]
                .into_iter()
                .filter_map(|name| literal(map, name));
            index.items[map].element.is_html("map") && names.any(|name| used.contains(name))
        };
        for area in html("area").filter(|&area| index.ancestors(area).any(is_used)) {
            self.visit(area, AT_ROOT, Rendered::Yes, true);
        }
    }

    fn assume_used(&mut self, elements: &mut dyn Iterator<Item = ElementId>, as_if: Rendered) {
        for id in elements {
            let item = &self.index.items[id];
            if item.can_be_cloned() && !self.index.is_root(id) {
                if item.id.is_some() {
                    self.reach[id].clone_root = Some(id).into();
                }
                self.clones.push((id, AT_ROOT));
            }
        }
        self.visit_clones(as_if);
    }

    fn visit_clones(&mut self, rendered: Rendered) {
        while let Some((id, inherited)) = self.clones.pop() {
            self.visit(id, inherited, rendered, false);
        }
    }

    fn visit(
        &mut self,
        id: ElementId,
        mut inherited: Inherited,
        rendered: Rendered,
        in_place: bool,
    ) {
        let index = self.index;
        let item = &index.items[id];
        if !item.display.is_possible() {
            return;
        }
        if let Some(visibility) = item.visibility {
            inherited.visible = visibility.is_possible();
        }
        if matches!(item.aria_hidden, Match::Yes) {
            inherited.hidden_by = inherited.hidden_by.or(Some(id));
        }
        let kind = inherited.visible as u8
            + 2 * inherited.hidden_by.is_some() as u8
            + 4 * inherited.enclosed_by.is_some() as u8;
        if self.visited[id] & (1 << kind) != 0 {
            return;
        }
        self.visited[id] |= 1 << kind;

        if inherited.visible {
            let reach = &mut self.reach[id];
            if rendered as u8 > reach.rendered as u8 {
                reach.rendered = rendered;
            }
            if self.is_intended {
                reach.in_place |= in_place;
                reach.exposed |= inherited.hidden_by.is_none();
                reach.hidden_by = reach.hidden_by.get().or(inherited.hidden_by).into();
                reach.enclosed_by = reach.enclosed_by.get().or(inherited.enclosed_by).into();
            }
        }

        let encloses = |role: Role| role.hides_children() || matches!(role, Role::Link);
        if item.is_link || item.own_role().is_some_and(encloses) {
            inherited.enclosed_by = Some(id);
        }
        if item.is_unknown_use() {
            self.has_unknown_use = true;
            self.has_exposed_unknown_use |= self.reach[id].exposed;
        }
        if let Some(key) = index.used_key(id) {
            let targets = index.targets(id, key);
            self.has_unknown_use |= targets.truncated;
            for target in targets.elements {
                if index.can_clone(id, target) {
                    self.reach[target].clone_root = Some(target).into();
                    self.clones.push((target, inherited));
                }
            }
        }
        for child in index.children(id) {
            if index.items[child].placement.is_possible() {
                self.visit(child, inherited, rendered, in_place);
            }
        }
    }
}
