//! Flattens a [`Scene`] into the arrays of an [`Index`].

use super::branch::Arm;
use super::{BranchId, Branches, ElementId, Ids, Index, Item, Part, PartKind, html};
use crate::css::{Cascade, Link, Match};
use crate::model::{Attribute, Element, Location, Node, Scene, Source};
use crate::vocabulary::Tag;

pub(super) fn build(scene: &Scene) -> Index<'_> {
    let mut index = Index {
        scene,
        items: Vec::new(),
        parts: Vec::new(),
        branches: Branches::default(),
        ids: Ids::default(),
        cascade: Cascade::default(),
        has_splice: false,
        has_miscased_attribute: false,
        outward_listeners: Vec::new(),
    };
    let top = Enclosure {
        parent: None,
        branch: BranchId::ALWAYS,
    };
    let previous = match scene.source {
        Source::Fragment => Link::Unknown,
        _ => Link::None,
    };
    index.add_siblings(&mut scene.nodes.iter(), top, previous);
    index
}

/// What encloses the nodes that are being added.
#[derive(Clone, Copy)]
struct Enclosure {
    parent: Option<ElementId>,
    branch: BranchId,
}

type Nodes<'n, 'a> = &'n mut dyn Iterator<Item = &'a Node>;

impl<'a> Index<'a> {
    fn add_siblings(&mut self, nodes: Nodes<'_, 'a>, place: Enclosure, mut previous: Link) {
        let mut next = nodes.next();
        while let Some(node) = next {
            next = nodes.next();
            match node {
                Node::Element(element) => {
                    previous = Link::Element(self.add_element(element, place, previous));
                    continue;
                }
                Node::Text(value, location) => {
                    self.open(PartKind::Text(value, *location), place);
                    continue;
                }
                Node::Splice(location) => {
                    self.open(PartKind::Splice(*location), place);
                    self.has_splice = true;
                    if let Some(parent) = place.parent {
                        self.items[parent].has_splice = true;
                    }
                }
                Node::Repeat(body, fork) => self.add_repeat(body, *fork, place),
                Node::Choice(arms, fork) => {
                    // `after 'label` can leave copies of one choice side by side. They all take the
                    // same arm, so they are merged.
                    let mut copies = vec![arms];
                    while let Some(Node::Choice(copy, other)) = next
                        && other == fork
                        && copy.len() == arms.len()
                    {
                        copies.push(copy);
                        next = nodes.next();
                    }
                    self.add_choice(&copies, *fork, place);
                }
            }
            previous = Link::Unknown;
        }
    }

    fn add_element(&mut self, element: &'a Element, place: Enclosure, previous: Link) -> ElementId {
        let id = self.items.len();
        let part = self.open(PartKind::Element(id), place);
        let mut item = Item::read(element);
        (item.parent, item.branch, item.part) = (place.parent, place.branch, part);
        match previous {
            Link::None => {}
            Link::Element(previous) => item.previous = Some(previous).into(),
            Link::Unknown => item.follows_unknown = true,
        }
        if let Some(parent) = place.parent {
            let parent = &mut self.items[parent];
            if parent.levels_from.is_some() {
                item.levels_from = parent.levels_from;
            }
            item.in_text |= parent.in_text;
            if html::is_shadow_root(element) {
                // Its siblings are drawn only where it has a slot for them.
                parent.withholds_content = Match::Maybe;
            }
            match element.tag {
                Some(Tag::Title) if parent.title.is_none() => parent.title = Some(id),
                Some(Tag::Desc) if parent.desc.is_none() => parent.desc = Some(id),
                _ => {}
            }
        }
        if element.attributes.iter().any(Attribute::is_miscased) {
            (self.has_miscased_attribute, item.may_hide, item.is_doubtful) = (true, true, true);
        }
        if !element.levels.is_empty() {
            item.levels_from = Some(id).into();
        }
        self.items.push(item);
        let inside = Enclosure {
            parent: Some(id),
            ..place
        };
        self.add_siblings(&mut element.children.iter(), inside, Link::None);
        self.items[id].end = self.items.len();
        self.close(part);
        id
    }

    fn add_repeat(&mut self, body: &'a [Node], fork: Location, place: Enclosure) {
        let part = self.open(PartKind::Repeat, place);
        let (arm, arms) = (0, 2);
        let taken = Arm { fork, arm, arms };
        let branch = self.branches.add(place.branch, taken, true);
        self.add_siblings(
            &mut body.iter(),
            Enclosure { branch, ..place },
            Link::Unknown,
        );
        self.close(part);
    }

    fn add_choice(&mut self, copies: &[&'a Vec<Vec<Node>>], fork: Location, place: Enclosure) {
        let choice = self.open(PartKind::Choice, place);
        let arms = copies[0].len();
        for arm in 0..arms {
            let part = self.open(PartKind::Arm, place);
            let taken = Arm { fork, arm, arms };
            let branch = self.branches.add(place.branch, taken, false);
            let mut nodes = copies.iter().flat_map(|&copy| &copy[arm]);
            self.add_siblings(&mut nodes, Enclosure { branch, ..place }, Link::Unknown);
            self.close(part);
        }
        self.close(choice);
    }

    fn open(&mut self, kind: PartKind<'a>, Enclosure { parent, branch }: Enclosure) -> usize {
        let nth = self.parts.len();
        self.parts.push(Part {
            kind,
            end: nth + 1,
            parent: parent.into(),
            branch,
        });
        nth
    }

    fn close(&mut self, part: usize) {
        self.parts[part].end = self.parts.len();
    }
}
