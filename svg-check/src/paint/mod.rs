//! The scene as it is painted: what lies on what, and in which colours. Only the painting order is
//! computed up front. Styles, placements and contours are computed on demand, and a method returns
//! `None` when its answer depends on something unknown at compile time.

mod backdrop;
mod contrast;
mod extent;
mod html;
#[cfg(feature = "command")]
mod locate;
pub mod motion;
mod placement;
mod style;
mod targets;
mod text;

pub(crate) use backdrop::Area;
pub(crate) use contrast::LowContrast;
#[cfg(feature = "document")]
pub use style::absolute_font_size;
#[cfg(any(feature = "command", feature = "document"))]
pub use style::length;
pub(crate) use targets::Target;
pub(crate) use text::Run;

use std::cell::{Cell, OnceCell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use crate::css::Matched;
use crate::index::{BranchId, ElementId, Index, OptionalId, PartKind, Showing};
use crate::model::{MAX_DEPTH, Value};
use crate::value::geometry::Contour;
use crate::vocabulary::Tag;

/// An index into [`Picture::instances`].
pub(crate) type InstanceId = usize;

/// The budget of `use` clones per element of the scene. Chains of `use` could otherwise grow
/// exponentially.
const CLONES_PER_ELEMENT: usize = 8;

pub(crate) struct Picture<'a> {
    index: &'a Index<'a>,
    /// In document order, so the descendants of an instance directly follow it.
    pub instances: Vec<Instance>,
    /// In painting order.
    pub layers: Vec<Layer<'a>>,
    /// The CSS rules that match each element.
    matched: Vec<OnceCell<Option<Box<Matched<'a>>>>>,
    /// Whether an animation element targets each element.
    animated: Vec<bool>,
    /// Where each element is first drawn.
    first_instance: Vec<OptionalId>,
    has_marker_element: bool,
    /// The one circle or ellipse whose contour is kept.
    last_ellipse: RefCell<Option<(InstanceId, Rc<Contour>)>>,
    /// The steps that searches for a backdrop may still take, all together.
    search_credit: Cell<usize>,
    blocks: OnceCell<Vec<Vec<extent::Extent>>>,
    /// Set when a lookup depends on the colour scheme. If it stays unset, the dark scheme needs no
    /// second pass.
    scheme_mattered: Cell<bool>,
}

/// One drawing of an element: where it is written, or as a clone made by `use`.
pub(crate) struct Instance {
    pub element: ElementId,
    pub parent: Option<InstanceId>,
    end: InstanceId,
    depth: u16,
    branch: BranchId,
    is_clone: bool,
    /// Certainly rendered whenever its arm of an `if` or `match` is taken.
    is_shown: bool,
    visibility: Showing,
    /// Shared with the parent, if it is the same.
    placement: OnceCell<Rc<placement::Placement>>,
    contour: OnceCell<Rc<Contour>>,
}

pub(crate) struct Layer<'a> {
    pub kind: LayerKind<'a>,
    branch: BranchId,
    extent: OnceCell<extent::Extent>,
}

pub(crate) enum LayerKind<'a> {
    Shape(InstanceId),
    Text(InstanceId, Vec<text::Piece<'a>>),
    /// An image, or HTML with its text: its box may be known, but not its colours.
    Boxed(InstanceId, Vec<html::HtmlText<'a>>),
    /// What earlier iterations of a `for` painted: the layers of its body.
    EarlierIterations(Range<usize>),
    /// A splice, or a `use` whose target is not known.
    Unknown,
}

impl<'a> Picture<'a> {
    pub fn new(index: &'a Index<'a>) -> Self {
        let mut picture = Self {
            index,
            instances: Vec::with_capacity(index.items.len()),
            layers: Vec::with_capacity(index.items.len()),
            matched: Vec::new(),
            animated: vec![false; index.items.len()],
            first_instance: vec![OptionalId::NONE; index.items.len()],
            has_marker_element: false,
            last_ellipse: RefCell::new(None),
            search_credit: Cell::new(backdrop::FIRST_CREDIT),
            blocks: OnceCell::new(),
            scheme_mattered: Cell::new(false),
        };
        picture
            .matched
            .resize_with(index.items.len(), OnceCell::new);
        for (id, item) in index.items.iter().enumerate() {
            picture.has_marker_element |= matches!(item.tag, Some(Tag::Marker));
            if matches!(item.tag, Some(tag) if tag.is_animation()) {
                for target in index.animated_by(id) {
                    picture.animated[target] = true;
                }
            }
        }
        picture.add_parts(0..index.parts.len(), None);
        picture
    }

    fn add_layer(&mut self, kind: LayerKind<'a>, branch: BranchId) {
        self.layers.push(Layer {
            kind,
            branch,
            extent: OnceCell::new(),
        });
    }

    /// The branch that decides whether a child of `parent` is drawn. A clone follows its `use`.
    fn branch(&self, own: BranchId, parent: Option<InstanceId>) -> BranchId {
        match parent {
            Some(parent) if self.is_cloning(parent) => self.instances[parent].branch,
            _ => own,
        }
    }

    fn is_cloning(&self, instance: InstanceId) -> bool {
        self.instances[instance].is_clone || matches!(self.tag(instance), Some(Tag::Use))
    }

    pub fn tag(&self, instance: InstanceId) -> Option<Tag> {
        self.index.items[self.instances[instance].element].tag
    }

    fn add_parts(&mut self, parts: Range<usize>, parent: Option<InstanceId>) {
        let index = self.index;
        let in_text =
            matches!(parent, Some(parent) if index.items[self.instances[parent].element].in_text);
        let mut position = parts.start;
        while position < parts.end {
            let part = &index.parts[position];
            let branch = self.branch(part.branch, parent);
            match part.kind {
                PartKind::Element(id) => self.add_element(id, parent, index.items[id].placement),
                PartKind::Text(value, _) if in_text => {
                    self.add_characters(parent, Some(value), branch)
                }
                PartKind::Splice(_) if in_text => self.add_characters(parent, None, branch),
                PartKind::Text(..) => {}
                PartKind::Splice(_) => self.add_layer(LayerKind::Unknown, branch),
                PartKind::Repeat if !in_text => {
                    let first = self.layers.len();
                    self.add_layer(LayerKind::Unknown, branch);
                    self.add_parts(position + 1..part.end, parent);
                    self.layers[first].kind =
                        LayerKind::EarlierIterations(first + 1..self.layers.len());
                }
                PartKind::Choice | PartKind::Arm | PartKind::Repeat => {
                    self.add_parts(position + 1..part.end, parent)
                }
            }
            position = part.end;
        }
    }

    fn add_characters(
        &mut self,
        instance: Option<InstanceId>,
        value: Option<&'a Value>,
        branch: BranchId,
    ) {
        if let Some(instance) = instance {
            self.add_piece(text::Piece::Characters {
                instance,
                value,
                branch,
            });
        }
    }

    fn add_piece(&mut self, piece: text::Piece<'a>) {
        if let Some(Layer {
            kind: LayerKind::Text(_, pieces),
            ..
        }) = self.layers.last_mut()
        {
            pieces.push(piece);
        }
    }

    /// `None` if the element is never rendered. The caller sets the instance's `end`.
    fn add_instance(
        &mut self,
        element: ElementId,
        parent: Option<InstanceId>,
        rendered: Showing,
    ) -> Option<InstanceId> {
        let index = self.index;
        let item = &index.items[element];
        let showing = rendered.and(item.display);
        if !showing.is_possible() {
            return None;
        }
        let branch = self.branch(item.branch, parent);
        let mut instance = Instance {
            element,
            parent,
            end: 0,
            depth: 0,
            branch,
            is_clone: matches!(parent, Some(parent) if self.is_cloning(parent)),
            is_shown: matches!(showing, Showing::Yes),
            visibility: item.visibility.unwrap_or(Showing::Yes),
            placement: OnceCell::new(),
            contour: OnceCell::new(),
        };
        if let Some(parent) = parent {
            let parent = &self.instances[parent];
            instance.depth = parent.depth + 1;
            instance.is_shown &= parent.is_shown
                && (!instance.is_clone || index.branches.implies(branch, item.branch));
            instance.visibility = item.visibility.unwrap_or(parent.visibility);
        }
        self.instances.push(instance);
        Some(self.instances.len() - 1)
    }

    fn add_element(&mut self, element: ElementId, parent: Option<InstanceId>, rendered: Showing) {
        let Some(id) = self.add_instance(element, parent, rendered) else {
            return;
        };
        let index = self.index;
        let item = &index.items[element];
        let Instance {
            branch,
            depth,
            visibility,
            ..
        } = self.instances[id];
        self.first_instance[element] = self.instance_of(element).or(Some(id)).into();
        let inside = item.part + 1..index.parts[item.part].end;
        match item.tag {
            _ if usize::from(depth) > MAX_DEPTH => self.add_layer(LayerKind::Unknown, branch),
            Some(Tag::Use) => self.add_clone(id),
            Some(Tag::Image | Tag::ForeignObject) => {
                let mut texts = Vec::new();
                // A `use` leaves out the `foreignObject`s of its target.
                if item.tag == Some(Tag::ForeignObject) && !self.instances[id].is_clone {
                    self.add_html(inside, id, &mut texts);
                }
                self.add_layer(LayerKind::Boxed(id, texts), branch);
            }
            Some(Tag::Text) => {
                self.add_layer(LayerKind::Text(id, vec![text::Piece::Start(id)]), branch);
                self.add_parts(inside, Some(id));
            }
            Some(tag) if tag.is_shape() => {
                if visibility.is_possible() {
                    self.add_layer(LayerKind::Shape(id), branch);
                }
            }
            _ => {
                if item.in_text {
                    self.add_piece(text::Piece::Start(id));
                }
                self.add_parts(inside, Some(id));
            }
        }
        self.instances[id].end = self.instances.len();
    }

    fn add_clone(&mut self, user: InstanceId) {
        let index = self.index;
        let Instance {
            element, branch, ..
        } = self.instances[user];
        let has_room = self.instances.len() < (CLONES_PER_ELEMENT + 1) * index.items.len() + 64;
        let key = index
            .used_key(element)
            .filter(|_| has_room && !index.items[element].href_varies);
        match key.map(|key| index.targets(element, key)) {
            Some(targets) if targets.certain && targets.elements.len() == 1 => {
                if index.can_clone(element, targets.elements[0]) {
                    self.add_element(targets.elements[0], Some(user), Showing::Yes);
                }
            }
            _ => self.add_layer(LayerKind::Unknown, branch),
        }
    }

    /// Where an element is first drawn.
    pub fn instance_of(&self, element: ElementId) -> Option<InstanceId> {
        self.first_instance[element].get()
    }

    /// Whether `inner` is `outer` or lies inside it.
    fn contains(&self, outer: InstanceId, inner: InstanceId) -> bool {
        outer <= inner && inner < self.instances[outer].end
    }

    /// Whether `instance` is the only thing that its parent draws.
    pub fn is_only_child(&self, instance: InstanceId) -> bool {
        let Instance { parent, end, .. } = self.instances[instance];
        parent.is_some_and(|parent| parent + 1 == instance && self.instances[parent].end == end)
    }

    /// Whether `instance` is certainly visible, before any interaction, whenever its branch is
    /// taken.
    fn is_certain(&self, instance: InstanceId) -> bool {
        let instance = &self.instances[instance];
        instance.is_shown && matches!(instance.visibility, Showing::Yes)
    }
}
