//! The roles that the author left out, and each element's parent in the accessibility tree.

use crate::css::Match;
use crate::index::{ElementId, Index, Item, PartKind, Written};
use crate::index::{Reach, Rendered};
use crate::model::AddedRole;
use crate::model::{Labelling, Source, Value};
use crate::semantics::name::{Names, Proof};
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};
use svg_runtime::__private::is_blank;

pub struct Roles {
    /// For each element.
    pub exposure: Vec<Exposure>,
    /// In document order. A file that is judged as it stands does not get them.
    pub added: Vec<AddedRole>,
}

#[derive(Clone, Copy, Default)]
pub struct Exposure {
    /// Its own role, or the one that it gets for its name, from the macro or from the browser.
    pub role: Option<Role>,
    /// It is a node of the accessibility tree, and not only a wrapper or a drawing.
    pub is_node: bool,
    /// The nearest ancestor that is a node.
    pub owner: Option<ElementId>,
    /// It is a plain wrapper between a list and its items, which makes Chromium drop them.
    pub splits_list: bool,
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
                added.push((id, for_name));
            }
            let is_node = item.focus.is_possible()
                || index.is_root(id)
                || matches!(item.role, Written::Computed)
                || !matches!(role, None | Some(Role::None | Role::Generic));
            let owner = match item.parent {
                Some(parent) if !exposure[parent].is_node => exposure[parent].owner,
                parent => parent,
            };
            exposure.push(Exposure {
                role,
                is_node,
                owner,
                splits_list: false,
            });
        }
        mark_list_wrappers(index, &mut exposure, &mut added);

        if let Some(root) = index.root()
            && matches!(index.items[root].role, Written::Nothing)
            && reach[root].hidden_by.is_none()
        {
            let (role, text) = match is_explorable(index, reach, &exposure) {
                true => (Role::GraphicsDocument, "graphics-document document"),
                false => (Role::Img, "img"),
            };
            exposure[root].role = Some(role);
            added.push((root, always(&index.items[root], text)));
        }

        let is_decoration = index.root().is_some_and(|id| reach[id].hidden_by.is_some());
        if is_decoration || matches!(index.scene.source, Source::File) {
            added.clear();
        }
        added.sort_by_key(|&(id, _)| id);
        let added = added.into_iter().map(|(_, role)| role).collect();
        Self { exposure, added }
    }
}

fn always(item: &Item, role: &'static str) -> AddedRole {
    AddedRole {
        element: item.element.location,
        role,
        only_if_named: false,
    }
}

/// ARIA forbids a name on an element without a role. Only what has no content of its own gets a
/// role that hides children.
fn role_for_name(item: &Item, id: ElementId, names: &mut Names) -> Option<AddedRole> {
    if !matches!(item.role, Written::Nothing) || !item.is_graphic() {
        return None;
    }
    if item.is_link {
        // Audit tools do not know a link by `xlink:href`, and so object to its ARIA name.
        let href = item.href?;
        let is_old = href.known == Some(Attr::XlinkHref)
            && !matches!(&href.value, Value::Computed(value) if value.may_be_absent);
        let has_aria_name = item.label.or(item.labelledby).is_some();
        return (is_old && has_aria_name).then(|| always(item, Role::Link.name()));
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
        ..always(item, role.name())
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
        let owner = exposure[id].owner;
        let is_in_list = match owner {
            Some(owner) => matches!(exposure[owner].role, Some(Role::List)),
            // The list may be the caller's.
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
                added.push((id, always(item, "none")));
            }
            wrapper = item.parent;
        }
    }
}

/// Whether `role="img"` on the root would hide anything.
fn is_explorable(index: &Index, reach: &[Reach], exposure: &[Exposure]) -> bool {
    let is_heard = |id: ElementId| reach[id].exposed || reach[id].rendered == Rendered::Perhaps;
    index.parts.iter().any(|part| {
        let Some(parent) = part.parent else {
            return false;
        };
        match part.kind {
            PartKind::Element(id) => {
                let item = &index.items[id];
                let is_told = exposure[id].is_node || item.desc.is_some() || item.title.is_some();
                (is_told && is_heard(id)) || (item.focus.is_possible() && reach[id].is_possible())
            }
            PartKind::Text(Value::Known(text), _) if is_blank(text) => false,
            PartKind::Text(..) => index.items[parent].draws_text() && is_heard(parent),
            // What is spliced into `defs` may be drawn by a `use`.
            PartKind::Splice(_) => reach[parent].exposed || !reach[parent].is_rendered(),
            PartKind::Choice | PartKind::Arm | PartKind::Repeat => false,
        }
    })
}

/// How the root is to be linked to its `title` and `desc`.
pub fn labelling(index: &Index, exposure: &[Exposure]) -> Option<Labelling> {
    let root = index.root()?;
    let item = &index.items[root];
    let is_labelled = item.label.is_some_and(
        |label| !matches!(&label.value, Value::Known(text) if text.trim_ascii().is_empty()),
    );
    if item.aria_hidden == Match::Yes || is_labelled || item.labelledby.is_some() {
        return None;
    }
    let usual = match exposure[root].role {
        Some(Role::Img) => Labelling::Joined,
        _ => Labelling::Split,
    };
    item.title.map(|_| index.scene.labelling.unwrap_or(usual))
}
