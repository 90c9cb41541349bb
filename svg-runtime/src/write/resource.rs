//! Markup that a scene writes once, however many of its fragments need it.

use super::builder::Builder;
use super::placeholder::Placeholders;
use super::scope::Scope;
use super::splice::IdSuffix;
use crate::Fragment;
use core::ops::Deref;

/// Cheap to clone, except on the few targets that lack atomics.
#[cfg(target_has_atomic = "ptr")]
pub(crate) type Shared<T> = alloc::sync::Arc<T>;
#[cfg(not(target_has_atomic = "ptr"))]
pub(crate) type Shared<T> = alloc::boxed::Box<T>;

/// Decides where a [`Resource`] is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResourceKind {
    /// Before the scene's next `style`, so that the cascade keeps the order of the source.
    Sheet,
    /// In a `defs` at the end of the root. Its ids are made from its key.
    Def,
    /// At the end of the root.
    Script,
}

/// A style sheet, a def or a script.
#[derive(Clone, Debug)]
pub struct Resource {
    /// Equal resources have equal keys.
    pub(crate) key: u64,
    pub(crate) kind: ResourceKind,
    pub(crate) body: Fragment,
}

impl Resource {
    /// `key` is the [`resource_key`] of the body's markup.
    pub const fn constant(kind: ResourceKind, key: u64, body: Fragment) -> Self {
        Self { key, kind, body }
    }

    /// The markup of `body` must be whole, with no shared parts.
    pub(crate) fn computed(kind: ResourceKind, body: Fragment) -> Handle {
        let key = body
            .carried()
            .resources()
            .fold(resource_key(body.markup()), |key, inner| {
                key.rotate_left(5) ^ inner.key
            });
        Handle::Computed(Shared::new(Self { key, kind, body }))
    }
}

/// Tells resources apart.
pub fn resource_key(markup: &str) -> u64 {
    Scope::of(markup).0
}

#[derive(Clone, Debug)]
pub(crate) enum Handle {
    Constant(&'static Resource),
    Computed(Shared<Resource>),
}

impl Deref for Handle {
    type Target = Resource;

    #[inline]
    fn deref(&self) -> &Resource {
        match self {
            Self::Constant(resource) => resource,
            Self::Computed(resource) => resource,
        }
    }
}

impl Builder {
    /// Has the scene write `resource`, once.
    #[inline]
    pub fn require(&mut self, resource: &'static Resource) {
        self.carried.require_constant(resource);
    }

    /// Writes the sheets of the fragments and themes that a scene has spliced since the last call.
    pub fn write_sheets(&mut self) {
        let start = self.written_sheets as usize;
        self.written_sheets = self.write_resources(ResourceKind::Sheet, start) as u32;
    }

    /// Writes what is still missing at the end of a scene.
    pub(crate) fn write_remaining_resources(&mut self) {
        let is_def = |resource: &Resource| resource.kind == ResourceKind::Def;
        if self.carried.resources().any(is_def) {
            self.markup("<defs>");
            self.write_resources(ResourceKind::Def, 0);
            self.markup("</defs>");
        }
        self.write_sheets();
        self.write_resources(ResourceKind::Script, 0);
    }

    /// The list grows meanwhile, since one resource may need others. Returns its length.
    fn write_resources(&mut self, kind: ResourceKind, mut index: usize) -> usize {
        while let Some(resource) = self.carried.resource(index) {
            index += 1;
            if resource.kind != kind {
                continue;
            }
            let suffix = match kind {
                ResourceKind::Def => IdSuffix::Key(resource.key),
                ResourceKind::Sheet | ResourceKind::Script => IdSuffix::None,
            };
            self.carried.require_all(resource.body.carried());
            self.carried.placeholders.add(Placeholders::IDS);
            self.fill_in(resource.body.markup(), suffix, &[], false);
        }
        index
    }
}
