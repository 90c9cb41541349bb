//! The size and place, in pixels, of what a pointer can press.

use super::extent::Extent;
use super::{InstanceId, LayerKind, Picture};
use crate::index::ElementId;
use crate::value::geometry::Bounds;
use crate::vocabulary::{Attr, Tag};
use std::collections::BTreeMap;
use svg_runtime::Transform;

pub(crate) struct Target {
    pub element: ElementId,
    pub bounds: Bounds,
    /// It is one upright rectangle.
    pub fills_bounds: bool,
}

impl Picture<'_> {
    /// The drawings of the elements for which `is_target` holds, where their boxes are certain.
    pub fn targets(&self, is_target: &dyn Fn(ElementId) -> bool) -> Vec<Target> {
        let Some(scale) = self.pixels_per_unit() else {
            return Vec::new();
        };
        // The nearest target around each instance.
        let mut owners: Vec<Option<InstanceId>> = Vec::with_capacity(self.instances.len());
        for (id, instance) in self.instances.iter().enumerate() {
            let outer = instance.parent.and_then(|parent| owners[parent]);
            owners.push(is_target(instance.element).then_some(id).or(outer));
        }
        // `None` once a part of the target is unknown.
        let mut found: BTreeMap<InstanceId, Option<Target>> = BTreeMap::new();
        for (id, instance) in self.instances.iter().enumerate() {
            let item = &self.index.items[instance.element];
            let is_unknown = item.has_splice
                || item.in_text
                || (item.tag == Some(Tag::Use) && instance.end == id + 1);
            found.extend(owners[id].filter(|_| is_unknown).map(|owner| (owner, None)));
        }
        for (position, layer) in self.layers.iter().enumerate() {
            let (LayerKind::Shape(part) | LayerKind::Boxed(part, _)) = layer.kind else {
                continue;
            };
            let Some(owner) = owners[part] else { continue };
            let bounds = match self.extent(position) {
                Extent::Within(None, bounds) if self.is_certain(part) => {
                    Some(bounds.transformed(Transform::IDENTITY.scale(scale)))
                }
                _ => None,
            };
            let [_, b, c, ..] = self.placement(part).transform.to_array();
            let mut target = bounds.map(|bounds| Target {
                element: self.instances[owner].element,
                bounds,
                fills_bounds: self.tag(part) == Some(Tag::Rect) && (b, c) == (0.0, 0.0),
            });
            if let Some(earlier) = found.remove(&owner) {
                target = earlier.zip(target).map(|(earlier, target)| Target {
                    bounds: earlier.bounds.union(target.bounds),
                    fills_bounds: false,
                    ..target
                });
            }
            found.insert(owner, target);
        }
        found.into_values().flatten().collect()
    }

    /// `None` unless the root has a size of its own. Otherwise the page decides it.
    fn pixels_per_unit(&self) -> Option<f64> {
        let root = self.index.items[self.index.root()?].element;
        let is_sized = [Attr::Width, Attr::Height]
            .iter()
            .any(|&attr| root.literal(attr).is_some_and(|size| !size.contains('%')));
        self.instance_of(0).filter(|_| is_sized)?;
        self.placement(0).frame_scale
    }
}
