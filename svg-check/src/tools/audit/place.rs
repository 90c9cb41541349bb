//! Says which element is meant. A finished scene is one long line, so a column would not help.

use std::collections::HashMap;

use crate::value::excerpt;
use crate::vocabulary::Tag;
use crate::xml::{Excerpt, Lines, NodeId, Origin, Span, XmlElement, XmlTree};

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Place {
    /// Where the marked part starts in the scene's markup.
    pub offset: usize,
    /// Such as `svg "Orders" > g.card > text[2]`.
    pub path: String,
    /// The element's markup, with the faulty part marked.
    pub excerpt: Excerpt,
}

pub(super) struct Places<'a> {
    tree: &'a XmlTree,
    /// Each element's part of a path. Siblings are described together, which keeps the time linear.
    segments: HashMap<NodeId, String>,
}

impl<'a> Places<'a> {
    pub fn new(tree: &'a XmlTree) -> Self {
        let root = describe(tree, XmlTree::ROOT, tree.root(), None);
        Self {
            tree,
            segments: HashMap::from([(XmlTree::ROOT, root)]),
        }
    }

    pub fn of(&mut self, origin: Origin) -> Place {
        let tree = self.tree;
        let mut elements: Vec<_> = tree.ancestors(origin.node).collect();
        elements.retain(|&node| tree.element(node).is_some());
        for pair in elements.windows(2) {
            if !self.segments.contains_key(&pair[0]) {
                self.describe_children(pair[1]);
            }
        }
        let segments = elements.iter().rev().map(|node| &*self.segments[node]);
        Place {
            offset: origin.span.range().start,
            path: segments.collect::<Vec<_>>().join(" > "),
            excerpt: markup(tree, elements[0], origin.span),
        }
    }

    fn describe_children(&mut self, parent: NodeId) {
        let tree = self.tree;
        let mut by_name = HashMap::<_, Vec<_>>::new();
        for child in tree.children(parent) {
            if let Some(element) = tree.element(child) {
                let alike = by_name.entry(&element.name).or_default();
                alike.push((child, element));
            }
        }
        for alike in by_name.values() {
            for (index, &(child, element)) in alike.iter().enumerate() {
                let nth = (alike.len() > 1).then_some(index + 1);
                self.segments
                    .insert(child, describe(tree, child, element, nth));
            }
        }
    }
}

/// The element's name, first class, position among siblings of that name, and label or title.
fn describe(tree: &XmlTree, node: NodeId, element: &XmlElement, nth: Option<usize>) -> String {
    let mut segment = element.name.to_string();
    let classes = element.value("class").unwrap_or_default();
    if let Some(class) = classes.split_ascii_whitespace().next() {
        segment += &format!(".{}", excerpt(class));
    }
    if let Some(nth) = nth {
        segment += &format!("[{nth}]");
    }
    let label = element.value("aria-label").map(str::to_owned).or_else(|| {
        let mut children = tree.children(node);
        let title = children.find(|&child| tree.tag(child) == Some(Tag::Title))?;
        Some(tree.text_of(title))
    });
    if let Some(label) = label {
        segment += &format!(" \"{}\"", excerpt(&label));
    }
    segment
}

/// The element's markup around `marked`, without its neighbours'.
fn markup(tree: &XmlTree, element: NodeId, marked: Span) -> Excerpt {
    let (whole, marked) = (tree[element].span.range(), marked.range());
    let inside = |offset: usize| offset.saturating_sub(whole.start);
    let marked = Span::new(inside(marked.start)..inside(marked.end));
    Lines::new(&tree.text[whole]).excerpt(marked)
}
