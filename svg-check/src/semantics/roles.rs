//! The roles that the author left out, and each element's parent in the accessibility tree.

use super::root::EXPLORABLE_ROLE;
use crate::index::{ElementId, Index, Item, OptionalId, PartKind, Written};
use crate::index::{Reach, Rendered};
use crate::model::AddedRole;
use crate::model::{Source, Value};
use crate::semantics::name::{Names, Proof};
use crate::value::sort;
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};
use svg_runtime::__private::is_blank;

pub struct Roles {
    /// Indexed by `ElementId`.
    pub exposure: Vec<Exposure>,
    /// In document order. Empty for `Source::File`, which is checked but not changed.
    pub added: Vec<AddedRole>,
}

/// How an element appears in the accessibility tree.
#[derive(Clone, Copy, Default)]
pub struct Exposure {
    /// The author's role, or else the one that the macro or the browser gives a named element.
    pub role: Option<Role>,
    /// It is a node of the accessibility tree. A plain `g` or an unnamed shape is not.
    pub is_node: bool,
    /// The nearest ancestor that is a node.
    pub owner: OptionalId,
    /// It is a plain `g` between a list and its items. Chromium drops the items unless it has the
    /// role `none`.
    pub splits_list: bool,
    /// It is a named container in a file, to which no one adds a role. Browsers make it a `group`.
    pub is_unwritten_group: bool,
}

impl Roles {
    pub fn new(index: &Index, reach: &[Reach], names: &mut Names) -> Self {
        let mut exposure: Vec<Exposure> = Vec::with_capacity(index.items.len());
        let mut added = Vec::new();
        for (id, item) in index.items.iter().enumerate() {
            let mut role = item.own_role();
            if item.has_name_source()
                && !index.is_root(id)
                && let Some(for_name) = role_for_name(item, id, names)
            {
                role = Role::from_name(for_name.role);
                if index.scene.source != Source::File {
                    added.push((id, for_name));
                }
            }
            let is_unwritten_group = index.scene.source == Source::File
                && item.role == Written::Nothing
                && role == Some(Role::GraphicsObject);
            if is_unwritten_group && item.tag != Some(Tag::Use) {
                role = Some(Role::Group);
            }
            let is_node = item.focus.is_possible()
                || index.is_root(id)
                || matches!(item.role, Written::Computed)
                || !matches!(role, None | Some(Role::None | Role::Generic));
            let owner = match item.parent {
                Some(parent) if !exposure[parent].is_node => exposure[parent].owner,
                parent => parent.into(),
            };
            exposure.push(Exposure {
                role,
                is_node,
                owner,
                splits_list: false,
                is_unwritten_group,
            });
        }
        mark_list_wrappers(index, &mut exposure, &mut added);

        if let Some(root) = index.root()
            && matches!(index.items[root].role, Written::Nothing)
            && reach[root].hidden_by.is_none()
        {
            let role = match is_explorable(index, reach, &exposure) {
                true => EXPLORABLE_ROLE,
                false => Role::Img,
            };
            exposure[root].role = Some(role);
            added.push((root, unconditional(&index.items[root], role.name())));
        }

        let is_decoration = index.root().is_some_and(|id| reach[id].hidden_by.is_some());
        if is_decoration || matches!(index.scene.source, Source::File) {
            added.clear();
        }
        sort::by_key(&mut added, |&(id, _)| id);
        let added = added.into_iter().map(|(_, role)| role).collect();
        Self { exposure, added }
    }
}

fn unconditional(item: &Item, role: &'static str) -> AddedRole {
    AddedRole {
        element: item.element.location,
        role,
        only_if_named: false,
    }
}

/// The role for a named element that has none, since ARIA forbids a name without a role. Only
/// shapes and images get a role that hides children, as they have no content to lose.
fn role_for_name(item: &Item, id: ElementId, names: &mut Names) -> Option<AddedRole> {
    if !matches!(item.role, Written::Nothing) || !item.is_graphic() {
        return None;
    }
    if item.is_link {
        // axe-core does not take `xlink:href` for a link, and so reports its ARIA name.
        let href = item.href?;
        let is_xlink = href.known == Some(Attr::XlinkHref)
            && !matches!(&href.value, Value::Computed(value) if value.may_be_absent);
        let has_aria_name = item.label.or(item.labelledby).is_some();
        return (is_xlink && has_aria_name).then(|| unconditional(item, Role::Link.name()));
    }
    let name = names.of(id);
    if !name.has_words && !(item.labelledby.is_some() && (name.is_incomplete || !name.is_constant))
    {
        return None;
    }
    let role = match item.tag? {
        Tag::Image => Role::Img,
        tag if tag.is_shape() => Role::GraphicsSymbol,
        _ => Role::GraphicsObject,
    };
    let is_proven = matches!(name.non_blank, Proof::Holds);
    if !is_proven && name.is_constant {
        return None;
    }
    Some(AddedRole {
        only_if_named: !is_proven && item.labelledby.is_none(),
        ..unconditional(item, role.name())
    })
}

fn mark_list_wrappers(
    index: &Index,
    exposure: &mut [Exposure],
    added: &mut Vec<(ElementId, AddedRole)>,
) {
    for (id, item) in index.items.iter().enumerate() {
        let is_item = matches!(item.role, Written::Role(Role::Listitem));
        if !is_item && (!item.has_splice || exposure[id].is_node) {
            continue;
        }
        let owner = exposure[id].owner.get();
        let is_in_list = match owner {
            Some(owner) => matches!(exposure[owner].role, Some(Role::List)),
            // In a fragment, the list may be in the scene that splices it.
            None => is_item,
        };
        let mut wrapper = if is_item { item.parent } else { Some(id) };
        while let Some(id) = wrapper
            && is_in_list
            && wrapper != owner
            && !exposure[id].splits_list
        {
            let item = &index.items[id];
            if item.is_graphic() && matches!(item.role, Written::Nothing) {
                exposure[id].splits_list = true;
                added.push((id, unconditional(item, "none")));
            }
            wrapper = item.parent;
        }
    }
}

/// Whether `role="img"` on the root would hide anything.
fn is_explorable(index: &Index, reach: &[Reach], exposure: &[Exposure]) -> bool {
    let may_be_exposed =
        |id: ElementId| reach[id].exposed || reach[id].rendered == Rendered::Perhaps;
    index.parts.iter().any(|part| {
        let Some(parent) = part.parent.get() else {
            return false;
        };
        match part.kind {
            PartKind::Element(id) => {
                let item = &index.items[id];
                let is_announced =
                    exposure[id].is_node || item.desc.is_some() || item.title.is_some();
                (is_announced && may_be_exposed(id))
                    || (item.focus.is_possible() && reach[id].is_possible())
            }
            PartKind::Text(Value::Known(text), _) if is_blank(text) => false,
            PartKind::Text(..) => index.items[parent].draws_text() && may_be_exposed(parent),
            // What is spliced into `defs` may be drawn by a `use`.
            PartKind::Splice(_) => reach[parent].exposed || !reach[parent].is_rendered(),
            PartKind::Choice | PartKind::Arm | PartKind::Repeat => false,
        }
    })
}
