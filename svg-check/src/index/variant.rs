//! The other ways in which selectors may see an element than as it is written: inside a clone,
//! under a class that an animation sets, as an HTML parser reads it, or while something is hovered.

use super::{ElementId, Index};
use crate::css::{Link, Lookup, Match, Selectable};
use crate::model::Value;
use crate::value::sort;
use crate::vocabulary::{Attr, Tag};

/// Past this many animations of `class`, the rest count as setting any class.
const MAX_CLASS_CHANGES: usize = 16;

/// The tree that selectors are matched against.
#[derive(Clone, Copy)]
pub(super) struct Variant<'t, 'a> {
    pub index: &'t Index<'a>,
    /// The top of the `use` clone. Selectors see nothing above or beside it.
    clone_root: Option<ElementId>,
    class: Option<(ElementId, &'a str)>,
    /// An HTML parser reads `Display` as `display`.
    ignores_case: bool,
    /// Anything may be hovered or focused, and these elements may have any class.
    unsettled: Option<&'t [ElementId]>,
}

/// What makes variants in one scene.
#[derive(Default)]
pub(super) struct Variants<'a> {
    /// What a `use` points at, sorted.
    used: Vec<ElementId>,
    classes: Vec<(ElementId, &'a str)>,
    unknown_classes: Vec<ElementId>,
}

impl<'a> Variants<'a> {
    pub fn new(index: &Index<'a>) -> Self {
        let mut variants = Self::default();
        for (id, item) in index.items.iter().enumerate() {
            if let Some(key) = index.used_key(id) {
                let targets = index.targets(id, key).elements.into_iter();
                (variants.used).extend(targets.filter(|&target| index.can_clone(id, target)));
            }
            if index.animated_attribute(id) == Some(Attr::Class) {
                let values = [Attr::From, Attr::To, Attr::Values].into_iter();
                for found in values.filter_map(|attr| item.element.attribute_in_any_case(attr)) {
                    for target in index.animated_by(id) {
                        variants.add_classes(target, &found.value);
                    }
                }
            }
        }
        for list in [&mut variants.used, &mut variants.unknown_classes] {
            sort::ascending(list);
            list.dedup();
        }
        variants
    }

    fn add_classes(&mut self, target: ElementId, values: &'a Value) {
        match values.literal() {
            Some(list) if self.classes.len() < MAX_CLASS_CHANGES => {
                let each = list.split(';').take(MAX_CLASS_CHANGES);
                self.classes.extend(each.map(|class| (target, class)));
            }
            _ => self.unknown_classes.push(target),
        }
    }

    /// The variants that certainly occur for an element. The first is its initial state.
    pub fn of<'t>(&self, index: &'t Index<'a>, id: ElementId) -> Vec<Variant<'t, 'a>> {
        let plain = Variant::plain(index);
        let mut found = Vec::new();
        let mut is_in_place = true;
        if !self.used.is_empty() {
            for outer in std::iter::once(id).chain(index.ancestors(id)) {
                if self.used.binary_search(&outer).is_ok() {
                    let clone_root = Some(outer);
                    found.push(Variant {
                        clone_root,
                        ..plain
                    });
                }
                if matches!(index.items[outer].tag, Some(Tag::Defs | Tag::Symbol)) {
                    is_in_place = false;
                    break;
                }
            }
        }
        if is_in_place || found.is_empty() {
            found.insert(0, plain);
        }
        let first = found[0];
        let with_class = |&class| Variant {
            class: Some(class),
            ..first
        };
        found.extend(self.classes.iter().map(with_class));
        if index.has_miscased_attribute {
            found.push(Variant {
                ignores_case: true,
                ..first
            });
        }
        found
    }

    /// `settled`, in any state that the user or a run-time value may bring about.
    pub fn unsettled<'t>(&'t self, settled: Variant<'t, 'a>) -> Variant<'t, 'a> {
        Variant {
            unsettled: Some(&self.unknown_classes),
            ..settled
        }
    }
}

impl<'t, 'a> Variant<'t, 'a> {
    pub fn plain(index: &'t Index<'a>) -> Self {
        Self {
            index,
            clone_root: None,
            class: None,
            ignores_case: false,
            unsettled: None,
        }
    }

    fn unless_top(&self, element: ElementId, link: Link) -> Link {
        if self.clone_root == Some(element) {
            Link::None
        } else {
            link
        }
    }
}

fn is_one_expression(value: &Value) -> bool {
    matches!(value, Value::Computed(value) if value.template.is_none())
}

impl Selectable for Variant<'_, '_> {
    fn name(&self, element: usize) -> &str {
        self.index.name(element)
    }

    fn attribute(&self, element: usize, name: &str) -> Lookup<'_> {
        let is_unknown = |unknown: &[ElementId]| unknown.binary_search(&element).is_ok();
        match self.class {
            Some((animated, class)) if animated == element && name == "class" => {
                Lookup::Known(class)
            }
            _ if name == "class" && self.unsettled.is_some_and(is_unknown) => Lookup::Unknown,
            _ => {
                let mut all = self.index.items[element].element.attributes.iter();
                let found = all.find(|found| match self.ignores_case {
                    true => found.name.eq_ignore_ascii_case(name),
                    // The macro lowers the case of a name that it does not know.
                    false => *found.name == *name && !found.is_miscased(),
                });
                match found {
                    // One expression can only be a number or a colour, which is no declaration.
                    Some(found) if name == "style" && is_one_expression(&found.value) => {
                        Lookup::Absent
                    }
                    Some(found) => self.index.attribute(element, &found.name),
                    None if self.index.items[element].has_spread() => {
                        self.index.attribute(element, name)
                    }
                    None => Lookup::Absent,
                }
            }
        }
    }

    fn parent(&self, element: usize) -> Link {
        self.unless_top(element, self.index.parent(element))
    }

    fn previous_sibling(&self, element: usize) -> Link {
        self.unless_top(element, self.index.previous_sibling(element))
    }

    fn next_sibling(&self, element: usize) -> Link {
        self.unless_top(element, self.index.next_sibling(element))
    }

    fn first_child(&self, element: usize) -> Link {
        self.index.first_child(element)
    }

    fn has_text(&self, element: usize) -> Match {
        self.index.has_text(element)
    }

    fn has_root(&self) -> bool {
        self.clone_root.is_none()
    }

    fn is_at_rest(&self) -> bool {
        self.unsettled.is_none()
    }
}
