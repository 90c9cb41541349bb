//! `'labels`: their scopes, references to them, and the anchors of `after`.

use super::parent::Parent;
use crate::diagnostics::{Diagnostics, Site, one_of, suggest};
use crate::syntax::{self, NodeKind, Term};
use crate::tree::{Anchor, Label, OwnId};
use std::collections::BTreeMap;
use svg_check::model::Location;
use svg_check::value::closest;
use svg_check::vocabulary::Tag;

#[derive(Default)]
pub struct Labels {
    labels: Vec<Label>,
    /// For each label, where its element is, once that has been reached.
    places: Vec<Option<(Location, Parent)>>,
    scopes: Vec<BTreeMap<String, usize>>,
    anchors: Vec<Anchor>,
    open_afters: Vec<OpenAfter>,
    /// The nodes are the children of a splice, which do not see their scene's labels.
    is_under_splice: bool,
}

struct OpenAfter {
    label: usize,
    anchor: Anchor,
    /// For the `after`s in this one that name the same label.
    stream: Option<usize>,
}

impl Labels {
    pub fn new(is_under_splice: bool) -> Self {
        Self {
            is_under_splice,
            ..Self::default()
        }
    }

    pub fn finish(self) -> (Vec<Label>, Vec<Anchor>) {
        (self.labels, self.anchors)
    }

    /// Declares a scope's labels all at once, so that each can be used before its line.
    pub fn enter(
        &mut self,
        nodes: &[syntax::SyntaxNode],
        enclosing_loop: Option<Location>,
        diagnostics: &mut Diagnostics,
    ) {
        let mut scope = BTreeMap::new();
        self.declare(nodes, enclosing_loop, &mut scope, diagnostics);
        self.scopes.push(scope);
    }

    pub fn leave(&mut self) {
        self.scopes.pop();
    }

    /// How many loops and branches are open.
    pub fn scope_depth(&self) -> usize {
        self.scopes.len() - 1
    }

    fn declare(
        &mut self,
        nodes: &[syntax::SyntaxNode],
        enclosing_loop: Option<Location>,
        scope: &mut BTreeMap<String, usize>,
        diagnostics: &mut Diagnostics,
    ) {
        for node in nodes {
            let NodeKind::Element(element) = &node.kind else {
                continue;
            };
            match &element.label {
                Some(label) if scope.contains_key(&label.name) => {
                    let message = format!("there is already a label `'{}`", label.name);
                    diagnostics.error(label.site, message, "give one of them another name");
                }
                Some(label) => {
                    scope.insert(label.name.clone(), self.labels.len());
                    let (name, tag, own_id) =
                        (label.name.clone(), tag_of(element), own_id(element));
                    self.labels.push(Label {
                        name,
                        tag,
                        own_id,
                        enclosing_loop,
                        is_referred_to: false,
                        stream: None,
                    });
                    self.places.push(None);
                }
                None => {}
            }
            self.declare(&element.children, enclosing_loop, scope, diagnostics);
        }
    }

    /// Notes where a label's element is. `None` for the second of two with one name.
    pub fn place(
        &mut self,
        label: &syntax::Label,
        location: Location,
        parent: &Parent,
    ) -> Option<usize> {
        let index = *self
            .scopes
            .last()?
            .get(&label.name)
            .filter(|&&index| self.places[index].is_none())?;
        self.places[index] = Some((location, parent.clone()));
        Some(index)
    }

    fn find(&self, label: &syntax::Label, diagnostics: &mut Diagnostics) -> Option<usize> {
        let name = &label.name;
        let found = self.scopes.iter().rev().find_map(|scope| scope.get(name));
        if found.is_none() {
            let visible = self
                .scopes
                .iter()
                .flat_map(BTreeMap::keys)
                .map(String::as_str);
            let help = suggest(
                closest(name, visible).map(|near| format!("'{near}")),
                if self.is_under_splice {
                    "the children of a splice are a fragment, with labels of their own; to share a gradient, clip path or symbol with them, make it a value with `def!`".to_owned()
                } else {
                    format!(
                        "put it before an element, as in `'{name}: g()`; a label inside `for`, `if` or `match` is known only in those braces"
                    )
                },
            );
            diagnostics.error(
                label.site,
                format!("there is no label `'{name}` here"),
                help,
            );
        }
        found.copied()
    }

    /// Resolves a label in the value of `attribute`, which may point only at `targets`.
    pub fn refer(
        &mut self,
        label: &syntax::Label,
        attribute: &str,
        targets: Option<&[Tag]>,
        diagnostics: &mut Diagnostics,
    ) -> Option<usize> {
        let index = self.find(label, diagnostics)?;
        let Label {
            name, tag, own_id, ..
        } = &self.labels[index];
        if let Some((tag, targets)) = tag.zip(targets)
            && !targets.contains(&tag)
        {
            let wanted = one_of(
                targets
                    .iter()
                    .take(7)
                    .map(|tag| format!("`{}`", tag.name())),
            );
            let message = format!(
                "`{attribute}` cannot point at `'{name}`, which is a `{}`",
                tag.name()
            );
            diagnostics.error(
                label.site,
                message,
                format!("it takes the label of a {wanted}"),
            );
            return None;
        }
        if matches!(own_id, OwnId::Computed) {
            let help = "remove that `id`, and the label makes one; or refer to the element by the same string";
            diagnostics.error(
                label.site,
                format!("the element `'{name}` has a computed `id`"),
                help,
            );
            return None;
        }
        self.labels[index].is_referred_to = true;
        Some(index)
    }

    /// The stream to write to, the parent there, and whether the anchor is a group.
    pub fn begin_after(
        &mut self,
        label: &syntax::Label,
        location: Location,
        enclosing_loop: Option<Location>,
        diagnostics: &mut Diagnostics,
    ) -> Option<(usize, Parent, bool)> {
        let index = self.find(label, diagnostics)?;
        let (follows, parent) = self.anchor_place(index, label.site, diagnostics)?;
        let (slot, anchor) = match self
            .open_afters
            .iter_mut()
            .rev()
            .find(|open| open.label == index)
        {
            Some(outer) => (&mut outer.stream, Anchor { ..outer.anchor }),
            None => {
                let Label {
                    stream,
                    enclosing_loop,
                    ..
                } = &mut self.labels[index];
                (
                    stream,
                    Anchor {
                        follows,
                        enclosing_loop: *enclosing_loop,
                    },
                )
            }
        };
        let stream = *slot.get_or_insert_with(|| {
            self.anchors.push(anchor);
            self.anchors.len()
        });
        self.open_afters.push(OpenAfter {
            label: index,
            anchor: Anchor {
                follows: location,
                enclosing_loop,
            },
            stream: None,
        });
        Some((stream, parent, self.labels[index].tag == Some(Tag::G)))
    }

    pub fn end_after(&mut self) {
        self.open_afters.pop();
    }

    fn anchor_place(
        &self,
        index: usize,
        site: Site,
        diagnostics: &mut Diagnostics,
    ) -> Option<(Location, Parent)> {
        let name = &self.labels[index].name;
        match &self.places[index] {
            None => {
                let help =
                    "the anchor is an earlier element or an ancestor: move this line below it";
                diagnostics.error(
                    site,
                    format!("`'{name}` comes later than this `after`"),
                    help,
                );
            }
            Some((_, parent)) if parent.is_outside_root => {
                let help = "anchor it to an element inside the root";
                diagnostics.error(
                    site,
                    format!("`'{name}` is the root, and nothing can follow that"),
                    help,
                );
            }
            Some(place) => return Some(place.clone()),
        }
        None
    }
}

fn tag_of(element: &syntax::SyntaxElement) -> Option<Tag> {
    match element.name.as_str() {
        "g_a" => Some(Tag::G),
        // It may be radial, but every attribute that takes one kind takes the other.
        "gradient" => Some(Tag::LinearGradient),
        name => Tag::from_name(name),
    }
}

fn own_id(element: &syntax::SyntaxElement) -> OwnId {
    let is_id =
        |argument: &&syntax::Argument| argument.name.as_ref().is_some_and(|name| name.text == "id");
    let Some(syntax::Argument { value, .. }) = element.arguments.iter().flatten().find(is_id)
    else {
        return OwnId::None;
    };
    match &value.first {
        _ if !value.fallbacks.is_empty() => OwnId::Computed,
        Term::String(id, _) | Term::Word(id) | Term::Number { text: id, .. }
            if !id.contains(['{', '}']) =>
        {
            OwnId::Literal(id.clone())
        }
        Term::None | Term::Invalid => OwnId::None,
        _ => OwnId::Computed,
    }
}
