//! The attributes that a root `svg` gets, for `svg!`, `include_svg!` and `label` alike.
//! docs/screen-readers.md has the listening tests behind each choice.

use super::Exposure;
use crate::css::Match;
use crate::index::{Index, PartKind};
use crate::model::{Labelling, Source, Value};
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};

/// The root's role if it has content to explore. Orca takes `graphics-document` for a nested page,
/// and never speaks its name.
pub const EXPLORABLE_ROLE: Role = Role::Group;

/// The root's first `title` or `desc`.
pub enum Child {
    Absent,
    Id(String),
    /// It may exist, but no single id reaches it in every rendering.
    Unlinkable,
}

/// How the author has already described the root.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OwnDescription {
    None,
    /// By `aria-description`.
    Text,
    /// By `aria-describedby`.
    Reference,
}

impl OwnDescription {
    pub fn of(root_has: impl Fn(Attr) -> bool) -> Self {
        if root_has(Attr::AriaDescribedby) {
            Self::Reference
        } else if root_has(Attr::AriaDescription) {
            Self::Text
        } else {
            Self::None
        }
    }
}

/// Orca speaks a description only when its element gets the focus. So the `desc` joins the name,
/// unless the root is itself a control.
pub fn default_labelling(role: Option<Role>) -> Labelling {
    match role {
        Some(role) if role.is_control() => Labelling::Split,
        _ => Labelling::Joined,
    }
}

/// The attributes that link the root to its `title` and `desc`. `child` is asked only for those
/// that need an id.
pub fn links(
    labelling: Labelling,
    own: OwnDescription,
    mut child: impl FnMut(Tag) -> Child,
) -> Vec<(Attr, String)> {
    if labelling == Labelling::Native {
        return Vec::new();
    }
    let desc = match own {
        OwnDescription::Reference => Child::Absent,
        _ => child(Tag::Desc),
    };
    let desc = match desc {
        Child::Absent => None,
        Child::Id(id) => Some(id),
        // Without links, browsers find the `title` and the `desc` by themselves.
        Child::Unlinkable => return Vec::new(),
    };
    let Child::Id(title) = child(Tag::Title) else {
        return Vec::new();
    };
    let name = match desc {
        Some(desc) if labelling == Labelling::Split => {
            return vec![(Attr::AriaLabelledby, title), (Attr::AriaDescribedby, desc)];
        }
        Some(desc) => format!("{title} {desc}"),
        None => title,
    };
    let mut links = vec![(Attr::AriaLabelledby, name)];
    if own == OwnDescription::None {
        // Chromium would otherwise repeat the `desc`, or else the `title`, as the description.
        links.push((Attr::AriaDescription, String::new()));
    }
    links
}

/// How the root is to be linked. `None` if it is hidden, has no `title`, or is named by ARIA.
pub(crate) fn labelling(index: &Index, exposure: &[Exposure]) -> Option<Labelling> {
    let root = index.root()?;
    let item = &index.items[root];
    let is_labelled = item.label.is_some_and(
        |label| !matches!(&label.value, Value::Known(text) if text.trim_ascii().is_empty()),
    );
    if item.aria_hidden == Match::Yes || is_labelled || item.labelledby.is_some() {
        return None;
    }
    let default = default_labelling(exposure[root].role);
    item.title.map(|_| index.scene.labelling.unwrap_or(default))
}

/// Attributes that keep the page's styles from changing the picture. Inline SVG inherits
/// `direction`, so on a right-to-left page each text would run the other way from its `x`.
pub(crate) fn isolation(index: &Index) -> Vec<(Attr, &'static str)> {
    let Some(root) = index.root() else {
        return Vec::new();
    };
    let may_have_text = index.parts.iter().any(|part| match part.kind {
        PartKind::Element(id) => index.items[id].draws_text(),
        kind => matches!(kind, PartKind::Splice(_)),
    });
    let is_set = index.items[root]
        .element
        .attribute(Attr::Direction)
        .is_some();
    match may_have_text && !is_set && index.scene.source != Source::File {
        true => vec![(Attr::Direction, "ltr")],
        false => Vec::new(),
    }
}
