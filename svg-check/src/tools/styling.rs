//! Keeps edits from changing which elements a file's own selectors match.
//!
//! A new `title` shifts `rect:nth-child(2)`, and a renamed id escapes `[id^="bar"]`.

use std::collections::{HashMap, HashSet};

use crate::css::{self, AttributeSelector, SiblingTests};
use crate::xml::{NodeId, XmlTree};

/// What the selectors of a file depend on.
pub struct Styling {
    siblings: SiblingTests,
    attributes: Vec<AttributeSelector>,
}

/// Where a node goes among its parent's children: after this one, or else first.
pub(crate) type After = Option<NodeId>;

impl Styling {
    pub fn of(tree: &XmlTree) -> Self {
        let (mut siblings, mut attributes) = (SiblingTests::default(), Vec::new());
        let mut seen = HashSet::new();
        for (_, sheet) in tree.style_sheets(XmlTree::ROOT) {
            siblings.add_sheet(&sheet);
            css::replace_attribute_selectors(&sheet, &mut |selector| {
                if seen.insert(selector.text.clone()) {
                    attributes.push(selector);
                }
                None
            });
        }
        Self {
            siblings,
            attributes,
        }
    }

    pub(crate) fn counts_siblings(&self) -> bool {
        !self.siblings.is_empty()
    }

    /// Whether `node`, which is new or a child of `parent`, can go there.
    pub(crate) fn may_put(
        &self,
        tree: &XmlTree,
        node: NodeId,
        parent: NodeId,
        after: After,
    ) -> bool {
        self.may_reorder(tree, parent, |order| {
            order.retain(|&child| child != node);
            let index = order.iter().position(|&child| Some(child) == after);
            order.insert(index.map_or(0, |index| index + 1), node);
        })
    }

    pub(crate) fn may_remove(&self, tree: &XmlTree, node: NodeId) -> bool {
        let remove = |order: &mut Vec<NodeId>| order.retain(|&child| child != node);
        tree[node]
            .parent
            .is_none_or(|parent| self.may_reorder(tree, parent, remove))
    }

    /// A place for a new child of the root: the one preferred, or else last, or else second.
    pub(crate) fn place_for(
        &self,
        tree: &XmlTree,
        node: NodeId,
        preferred: After,
    ) -> Option<After> {
        let elements = || {
            tree.children(XmlTree::ROOT)
                .filter(|&child| tree.element(child).is_some())
        };
        let mut places = [preferred, elements().last(), elements().next()].into_iter();
        places.find(|&after| self.may_put(tree, node, XmlTree::ROOT, after))
    }

    fn may_reorder(
        &self,
        tree: &XmlTree,
        parent: NodeId,
        edit: impl FnOnce(&mut Vec<NodeId>),
    ) -> bool {
        if self.siblings.is_empty() {
            return true;
        }
        let elements = |order: &[NodeId]| -> Vec<usize> {
            let elements = order.iter().filter(|&&child| tree.element(child).is_some());
            elements.map(|child| child.index()).collect()
        };
        let mut order: Vec<NodeId> = tree.children(parent).collect();
        let before = elements(&order);
        edit(&mut order);
        self.siblings.agree(tree, &before, &elements(&order))
    }

    /// Whether an attribute can go from one value to another. `None` is its absence.
    #[cfg(feature = "command")]
    pub(crate) fn may_change(&self, name: &str, old: Option<&str>, new: Option<&str>) -> bool {
        self.attributes.iter().all(|selector| {
            let accepts =
                |value: Option<&str>| value.is_some_and(|value| selector.accepts(name, value));
            accepts(old) == accepts(new)
        })
    }

    /// Notes which elements each attribute selector matches now.
    pub fn record(&self, tree: &XmlTree) -> Matches {
        let matched = |selector: &AttributeSelector| {
            let elements = tree.elements(XmlTree::ROOT).filter(|(_, element)| {
                let mut attributes = element.attributes.iter();
                !element.tag.is_some_and(|tag| tag.is_descriptive())
                    && attributes.any(|attribute| {
                        selector.accepts(&attribute.usual_name(), &attribute.value)
                    })
            });
            elements.map(|(node, _)| node).collect()
        };
        Matches(self.attributes.iter().map(matched).collect())
    }

    /// Where an attribute selector no longer matches what it did `before`, marks those elements and
    /// selects the mark instead, which has the same specificity. `may_yet_change` names the
    /// attributes for which that is done in any case.
    pub fn restore(
        &self,
        tree: &mut XmlTree,
        before: &Matches,
        may_yet_change: &dyn Fn(&str) -> bool,
    ) {
        let now = self.record(tree);
        let mut prefix = "data-svg-match".to_owned();
        while !self.attributes.is_empty() && tree.text.contains(&prefix) {
            prefix.push('x');
        }
        let mut changed = HashMap::new();
        for ((selector, before), now) in self.attributes.iter().zip(&before.0).zip(&now.0) {
            let kept = before
                .iter()
                .filter(|&&node| tree.ancestors(node).last() == Some(XmlTree::ROOT));
            if may_yet_change(&selector.name) || !kept.eq(now) {
                changed.insert(
                    &selector.text,
                    (format!("{prefix}-{}", changed.len() + 1), before),
                );
            }
        }
        for (style, sheet) in tree.style_sheets(XmlTree::ROOT) {
            let mut marks = Vec::new();
            let sheet = css::replace_attribute_selectors(&sheet, &mut |selector| {
                let entry = changed.get(&selector.text)?;
                marks.push(entry);
                Some(format!("[{}]", entry.0))
            });
            if !marks.is_empty() {
                tree.set_text(style, &sheet);
            }
            for (mark, nodes) in marks {
                nodes
                    .iter()
                    .for_each(|&node| tree.set_attribute(node, mark, String::new()));
            }
        }
    }
}

/// For each attribute selector, the elements that it matches.
pub struct Matches(Vec<Vec<NodeId>>);
