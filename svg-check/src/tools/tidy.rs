//! Reduces a file to what a browser uses, in a form that reads the same as XML and inside a page.
//!
//! Afterwards no name has a prefix other than `xlink:` and `xml:`, no namespace is declared, every
//! element has a parent that the macro allows, and white space is left only where it is text.

use std::collections::HashSet;

use crate::tools::{Change, ChangeKind, Styling};
use crate::value::sort;
use crate::vocabulary::{Attr, Tag, html};
use crate::xml::{NodeId, Space, Span, XmlAttribute, XmlKind, XmlTree, is_white_space};

impl XmlTree {
    /// Tidies the tree, and lists what was dropped or moved, in document order.
    pub fn tidy(&mut self) -> Vec<Change> {
        let mut changes = Vec::new();
        if let Some(start) =
            self.text[..self[Self::ROOT].span.range().start].find("<?xml-stylesheet")
        {
            changes.push(Change {
                span: Span::at(start),
                kind: ChangeKind::LinkedStyleSheet,
            });
        }
        let mut tidying = Tidying {
            from_page: self
                .root()
                .attributes
                .iter()
                .all(|attribute| attribute.value != Space::Svg.uri()),
            styling: Styling::of(self),
            tree: self,
            changes,
            referenced: None,
            rescued: Vec::new(),
            placeholders: HashSet::new(),
        };
        tidying.element(Self::ROOT, &[]);
        tidying.append_rescued_to_defs();
        tidying.rename_old_scope();
        sort::by_key(&mut tidying.changes, |change| change.span.range().start);
        tidying.changes
    }
}

struct Tidying<'a> {
    tree: &'a mut XmlTree,
    from_page: bool,
    styling: Styling,
    changes: Vec<Change>,
    /// Worked out on first need, as few files have a misplaced element.
    referenced: Option<HashSet<String>>,
    /// Misplaced elements that something refers to.
    rescued: Vec<NodeId>,
    placeholders: HashSet<NodeId>,
}

enum Verdict {
    Keep,
    Drop(ChangeKind),
    Unwrap,
    Rename(&'static str),
    WrapIn(&'static str),
}

impl Tidying<'_> {
    fn name(&self, node: NodeId) -> Box<str> {
        self.tree
            .element(node)
            .map(|element| element.name.clone())
            .unwrap_or_default()
    }

    fn note(&mut self, node: NodeId, kind: ChangeKind) {
        self.changes.push(Change {
            span: self.tree[node].span,
            kind,
        });
    }

    /// `html` names this element's HTML ancestors, up to the nearest SVG one.
    fn element(&mut self, node: NodeId, html: &[&str]) {
        self.normalize_names(node);
        let name = self.name(node);
        let is_html = self
            .tree
            .element(node)
            .is_some_and(|element| element.space == Space::Html);
        let html = if is_html {
            [html, &[&*name]].concat()
        } else {
            Vec::new()
        };

        let mut previous = None;
        while let Some(child) = previous.map_or(self.tree[node].first_child, |previous: NodeId| {
            self.tree[previous].next
        }) {
            let stays = match self.tree[child].kind {
                XmlKind::Element(_) => self.child_element(child, node, &html),
                XmlKind::Text(_) => self.text(child, node, &html),
                XmlKind::Aside(_) if self.tree.keeps_white_space(node) => {
                    self.tree.detach(child);
                    false
                }
                XmlKind::Aside(_) => true,
            };
            if stays {
                previous = Some(child);
            }
        }
    }

    /// Returns true if `child` is now tidy. Otherwise whatever took its position is looked at next.
    fn child_element(&mut self, child: NodeId, node: NodeId, html: &[&str]) -> bool {
        if self.placeholders.contains(&child) {
            return true;
        }
        match self.verdict(child, node, html) {
            Verdict::Keep => {
                self.element(child, html);
                return true;
            }
            Verdict::Drop(kind) => {
                self.hold_place(child, node);
                if !self.rescue(child) {
                    self.note(child, kind);
                    self.tree.detach(child);
                }
            }
            Verdict::Unwrap => {
                let (name, parent) = (self.name(child), self.name(node));
                self.note(child, ChangeKind::Unwrapped { name, parent });
                while let Some(last) = self.tree[child].last_child {
                    self.tree.insert(last, node, Some(child));
                }
                self.tree.detach(child);
            }
            Verdict::Rename(name) => {
                if let Some(element) = self.tree.element_mut(child) {
                    element.name = name.into();
                }
            }
            Verdict::WrapIn(name) => {
                let wrapper = self.tree.create_element(name, Space::Html);
                self.tree.insert(wrapper, node, self.tree[child].previous);
                let wrapped = self.name(child);
                while let Some(next) = self.tree[wrapper].next {
                    if self
                        .tree
                        .element(next)
                        .is_some_and(|element| element.name != wrapped)
                    {
                        break;
                    }
                    self.tree.append(next, wrapper);
                }
            }
        }
        false
    }

    /// Where selectors count siblings, an empty `metadata` takes the place of a dropped element.
    fn hold_place(&mut self, dropped: NodeId, parent: NodeId) {
        let can_hold = self
            .tree
            .tag(parent)
            .is_some_and(|tag| tag.can_hold(Tag::Metadata) && !tag.is_descriptive());
        if can_hold && self.styling.counts_siblings() {
            let placeholder = self.tree.create_element(Tag::Metadata.name(), Space::Svg);
            self.tree.insert(placeholder, parent, Some(dropped));
            self.placeholders.insert(placeholder);
        }
    }

    fn verdict(&self, child: NodeId, node: NodeId, html: &[&str]) -> Verdict {
        let (Some(element), Some(parent)) = (self.tree.element(child), self.tree.element(node))
        else {
            return Verdict::Keep;
        };
        let name = element.local_name();
        let misplaced = || ChangeKind::Misplaced {
            name: element.name.clone(),
            parent: parent.name.clone(),
        };
        let holds_html = parent.space == Space::Html || parent.tag == Some(Tag::ForeignObject);
        let holds_only_text = html.last().is_some_and(|last| html::is_raw_text(last));
        match (&element.space, element.tag, parent.tag) {
            (Space::Other(_) | Space::None, ..) | (_, Some(Tag::Metadata), _) => {
                Verdict::Drop(ChangeKind::EditorElement(element.name.clone()))
            }
            (Space::MathMl, _, Some(Tag::Desc)) if name == "math" => Verdict::Keep,
            (_, _, Some(Tag::Title | Tag::Desc)) => Verdict::Unwrap,
            _ if holds_only_text => Verdict::Drop(misplaced()),
            (Space::MathMl, ..)
                if parent.space == Space::MathMl || holds_html && name == "math" =>
            {
                Verdict::Keep
            }
            (Space::Html, ..) if holds_html => match (html::misplacement(html, name), name) {
                (None, _) => Verdict::Keep,
                (_, "html" | "body") => Verdict::Rename("div"),
                (_, "head") => Verdict::Unwrap,
                (_, "tr") if html.last() == Some(&"table") => Verdict::WrapIn("tbody"),
                (_, "col") if html.last() == Some(&"table") => Verdict::WrapIn("colgroup"),
                _ => Verdict::Unwrap,
            },
            (Space::Svg, None, _) => {
                Verdict::Drop(ChangeKind::UnknownElement(element.name.clone()))
            }
            (_, Some(Tag::Svg), _) if holds_html => Verdict::Keep,
            (_, Some(Tag::A), Some(Tag::A)) => Verdict::Unwrap,
            (_, Some(tag), Some(above))
                if above.can_hold(tag)
                    && (!tag.is_text_part() || self.tree.keeps_white_space(node)) =>
            {
                Verdict::Keep
            }
            _ => Verdict::Drop(misplaced()),
        }
    }

    /// Before a subtree is dropped, takes out its style sheets and the elements that something
    /// refers to, as those work under any parent. Returns whether `node` itself was taken out.
    fn rescue(&mut self, node: NodeId) -> bool {
        let (Some(element), Some(parent)) = (self.tree.element(node), self.tree[node].parent)
        else {
            return false;
        };
        let can_move = element.tag.is_some_and(|tag| {
            Tag::Defs.can_hold(tag) && !tag.is_animation() && !tag.is_descriptive()
        });
        let mut is_referenced = |id| {
            self.referenced
                .get_or_insert_with(|| self.tree.referenced_ids())
                .contains(id)
        };
        if can_move
            && (element.tag == Some(Tag::Style)
                || element.value("id").is_some_and(&mut is_referenced))
        {
            let (name, parent) = (self.name(node), self.name(parent));
            self.note(node, ChangeKind::MovedToDefs { name, parent });
            self.tree.detach(node);
            self.rescued.push(node);
            return true;
        }
        for child in self.tree.children(node).collect::<Vec<_>>() {
            self.rescue(child);
        }
        false
    }

    /// Returns false if the text was dropped, or joined to the text before it.
    fn text(&mut self, child: NodeId, node: NodeId, html: &[&str]) -> bool {
        let XmlKind::Text(text) = &self.tree[child].kind else {
            return true;
        };
        let is_blank = is_white_space(text);
        let is_content = match html.last() {
            Some(parent) => !html::rejects_text(parent),
            None => {
                self.tree.keeps_white_space(node)
                    || !is_blank && self.tree.tag(node) == Some(Tag::ForeignObject)
            }
        };
        if !is_content {
            if !is_blank {
                self.note(
                    child,
                    ChangeKind::StrayText {
                        parent: self.name(node),
                    },
                );
            }
            self.tree.detach(child);
            return false;
        }
        let text = text.clone();
        if let Some(previous) = self.tree[child].previous
            && let XmlKind::Text(before) = &mut self.tree[previous].kind
        {
            before.push_str(&text);
            self.tree.detach(child);
            return false;
        }
        true
    }

    fn normalize_names(&mut self, node: NodeId) {
        let Some(element) = self.tree.element_mut(node) else {
            return;
        };
        if element.name.contains(':') {
            element.name = element.local_name().into();
        }
        let is_svg = element.space == Space::Svg;
        let mut attributes = std::mem::take(&mut element.attributes);
        let mut respelled = Vec::new();
        attributes.retain_mut(|attribute| {
            let dropped = match attribute.space {
                Space::Xmlns => return false,
                Space::Xml => return true,
                Space::Xlink => {
                    attribute.name = attribute.usual_name().into();
                    return true;
                }
                // draw.io keeps the whole source of a diagram there.
                Space::None if node == XmlTree::ROOT && &*attribute.name == "content" => {
                    ChangeKind::EditorAttribute(attribute.name.clone())
                }
                Space::None => match spelling_in_page(&attribute.name, is_svg) {
                    None => return true,
                    // The namespace is written anew, as for any other declaration.
                    Some(name) if name == "xmlns" => return false,
                    Some(name) if self.from_page || name.starts_with("data-") => {
                        respelled.push(XmlAttribute {
                            name: name.into(),
                            ..attribute.clone()
                        });
                        return false;
                    }
                    Some(_) => ChangeKind::MiscasedAttribute(attribute.name.clone()),
                },
                _ => ChangeKind::EditorAttribute(attribute.name.clone()),
            };
            self.changes.push(Change {
                span: attribute.span,
                kind: dropped,
            });
            false
        });
        if !respelled.is_empty() {
            let mut taken: HashSet<Box<str>> = attributes
                .iter()
                .map(|attribute| attribute.name.clone())
                .collect();
            attributes.extend(
                respelled
                    .into_iter()
                    .filter(|attribute| taken.insert(attribute.name.clone())),
            );
        }
        if element.tag == Some(Tag::Font) {
            // With one of these, an HTML parser takes it for HTML's `font` and ends the SVG.
            attributes.retain(|attribute| !matches!(&*attribute.name, "color" | "face" | "size"));
        }
        element.attributes = attributes;
    }

    /// A file that the macro wrote has `data-svg-scope` already. Renaming that attribute, in the
    /// style sheets too, keeps its selectors working when the file is scoped again.
    fn rename_old_scope(&mut self) {
        const OLD: &str = "data-svg-scope";
        const RENAMED: &str = "data-svg-file-scope";

        let tree = &mut *self.tree;
        let scoped: Vec<NodeId> = tree
            .elements(XmlTree::ROOT)
            .filter(|(_, element)| element.attribute(OLD).is_some())
            .map(|(node, _)| node)
            .collect();
        if scoped.is_empty() {
            return;
        }
        let mut name = RENAMED.to_owned();
        while tree.text.contains(&name) {
            name.push('x');
        }
        for node in scoped {
            let old = tree.remove_attribute(node, OLD).map(|old| old.value);
            tree.set_attribute(node, &name, old.unwrap_or_default());
        }
        for (node, sheet) in tree.style_sheets(XmlTree::ROOT) {
            tree.set_text(node, &sheet.replace(OLD, &name));
        }
    }

    fn append_rescued_to_defs(&mut self) {
        if self.rescued.is_empty() {
            return;
        }
        let defs = self.tree.create_element("defs", Space::Svg);
        let last = self.tree[XmlTree::ROOT].last_child;
        let after = self.styling.place_for(self.tree, defs, last);
        self.tree.insert(defs, XmlTree::ROOT, after.unwrap_or(last));
        // Tidying one may rescue more.
        while !self.rescued.is_empty() {
            for node in std::mem::take(&mut self.rescued) {
                self.tree.append(node, defs);
                self.element(node, &[]);
            }
        }
    }
}

/// The name that an HTML parser would read, if that differs: `viewBox` for `viewbox`. XML is
/// case-sensitive, and HTML is not.
fn spelling_in_page(name: &str, is_svg: bool) -> Option<String> {
    if is_svg && Attr::from_name(name).is_some() {
        return None;
    }
    let known = Attr::ALL
        .iter()
        .find(|known| is_svg && known.name().eq_ignore_ascii_case(name));
    let spelling = known.map_or_else(
        || name.to_ascii_lowercase(),
        |known| known.name().to_owned(),
    );
    (spelling != name).then_some(spelling)
}
