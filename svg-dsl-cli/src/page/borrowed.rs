//! Adds to a picture's scene what it takes from the rest of the page: the elements that it refers
//! to, and the page's style sheets. They go into a `defs`, where they draw nothing.

use std::collections::HashSet;

use svg_check::model::Node;
use svg_check::vocabulary::Tag;
use svg_check::xml::{Lowered, NodeId, Space, XmlKind, XmlTree};

use super::Page;

/// Every picture may borrow the same large element. To keep the time linear, all of them together
/// borrow at most this many times the page's size, plus [`LEAST_BUDGET`] bytes.
const BUDGET_FACTOR: usize = 4;
const LEAST_BUDGET: usize = 16 << 20;

pub(super) struct Lender<'a> {
    page: &'a Page,
    /// The `style` elements, also those in pictures, as each applies to the whole page.
    sheets: Vec<NodeId>,
    links_sheet: bool,
    element_budget: usize,
    sheet_budget: usize,
}

impl<'a> Lender<'a> {
    pub fn new(page: &'a Page) -> Self {
        let sheets = page.tree.style_sheets(XmlTree::ROOT);
        let links_sheet = page.tree.elements(XmlTree::ROOT).any(|(node, element)| {
            let relation = element.value("rel").unwrap_or_default();
            page.is_html(node, "link") && relation.to_ascii_lowercase().contains("stylesheet")
        });
        let budget = LEAST_BUDGET + BUDGET_FACTOR * page.tree.text.len();
        Self {
            page,
            sheets: sheets.into_iter().map(|(node, _)| node).collect(),
            links_sheet,
            element_budget: budget,
            sheet_budget: budget,
        }
    }

    /// Returns whether style sheets outside the picture may apply to it.
    pub fn lend(&mut self, svg: NodeId, lowered: &mut Lowered) -> bool {
        let tree = &self.page.tree;
        let mut present: HashSet<NodeId> = tree.subtree(svg).collect();
        let own_sheets = tree.style_sheets(svg).len();
        let mut borrowed = self.referenced_elements(svg, &mut present, lowered);
        for &sheet in &self.sheets {
            if !charge(&mut self.sheet_budget, tree, sheet) {
                break;
            }
            let has_media = tree
                .element(sheet)
                .is_some_and(|sheet| sheet.attribute("media").is_some());
            if !present.contains(&sheet)
                && !has_media
                && let Node::Element(style) = lowered.lower_another(tree, sheet)
            {
                borrowed.push(container(Tag::Style, style.children.into(), lowered));
            }
        }
        if !borrowed.is_empty() {
            let defs = container(Tag::Defs, borrowed, lowered);
            if let Some(Node::Element(root)) = lowered.scene.nodes.first_mut() {
                let children = std::mem::take(&mut root.children);
                root.children = children.into_iter().chain([defs]).collect();
            }
        }
        self.links_sheet || self.sheets.len() > own_sheets
    }

    fn referenced_elements(
        &mut self,
        svg: NodeId,
        present: &mut HashSet<NodeId>,
        lowered: &mut Lowered,
    ) -> Vec<Node> {
        let Page { tree, ids } = self.page;
        let mut borrowed = Vec::new();
        let mut pending = vec![svg];
        while let Some(top) = pending.pop() {
            for id in tree
                .elements(top)
                .flat_map(|(_, element)| needed_ids(element))
            {
                let Some(&target) = ids.get(&id).filter(|&&target| present.insert(target)) else {
                    continue;
                };
                let element = if charge(&mut self.element_budget, tree, target) {
                    present.extend(tree.subtree(target));
                    pending.push(target);
                    lowered.lower_another(tree, target)
                } else {
                    stand_in(&id, lowered)
                };
                borrowed.push(match tree.tag(target) {
                    Some(_) => element,
                    None => container(Tag::ForeignObject, vec![element], lowered),
                });
            }
        }
        borrowed
    }
}

/// Where a link leads does not matter to the picture.
fn needed_ids(element: &svg_check::xml::XmlElement) -> Vec<String> {
    let mut ids = element.references();
    if element.local_name() == "a"
        && let Some(target) = element.target()
        && let Some(index) = ids.iter().position(|id| *id == target)
    {
        ids.remove(index);
    }
    ids
}

/// Takes a subtree's size from `budget`. Returns whether there was enough.
fn charge(budget: &mut usize, tree: &XmlTree, top: NodeId) -> bool {
    const PER_NODE: usize = 16;
    tree.subtree(top).all(|node| {
        let size = match &tree[node].kind {
            XmlKind::Element(element) => {
                let attributes = element.attributes.iter();
                attributes
                    .map(|attribute| PER_NODE + attribute.value.len())
                    .sum()
            }
            XmlKind::Text(text) | XmlKind::Aside(text) => text.len(),
        };
        *budget = budget.saturating_sub(PER_NODE + size);
        *budget > 0
    })
}

fn container(tag: Tag, children: Vec<Node>, lowered: &mut Lowered) -> Node {
    let mut tree = XmlTree::empty();
    let node = tree.create_element(tag.name(), Space::Svg);
    let mut container = lowered.lower_another(&tree, node);
    if let Node::Element(element) = &mut container {
        element.children = children.into();
    }
    container
}

/// Once the budget is spent, an element that exists is assumed to have a name.
fn stand_in(id: &str, lowered: &mut Lowered) -> Node {
    let mut tree = XmlTree::empty();
    let (symbol, title) = (
        tree.create_element("symbol", Space::Svg),
        tree.create_element("title", Space::Svg),
    );
    tree.set_attribute(symbol, "id", id.to_owned());
    tree.set_text(title, "Elsewhere on the page");
    tree.append(title, symbol);
    lowered.lower_another(&tree, symbol)
}
