//! Roughly where each element is drawn before anything moves, for marking it on a picture.
//!
//! The rules need certainty and give up without it. This gives a best guess instead.

use svg_runtime::Transform;

use super::{InstanceId, LayerKind, Picture};
use crate::css::Declared;
use crate::value::color::Scheme;
use crate::value::geometry::Bounds;
use crate::vocabulary::{Attr, Tag};

/// In ems, how far letters reach beyond the narrow box that the rules use.
const TEXT_MARGIN: f64 = 0.25;

impl Picture<'_> {
    /// The box of each instance with all that is in it, in the root's user units.
    pub fn boxes(&self) -> Vec<Option<Bounds>> {
        let mut boxes = vec![None; self.instances.len()];
        let mut add = |instance: InstanceId, bounds: Option<Bounds>| {
            let bounds = bounds.map(|bounds| bounds.transformed(self.to_root(instance)));
            boxes[instance] = union(boxes[instance], bounds);
        };
        for (position, layer) in self.layers.iter().enumerate() {
            match layer.kind {
                LayerKind::Shape(instance) | LayerKind::Boxed(instance, _) => {
                    add(
                        instance,
                        self.contour(instance).map(|contour| contour.bounds()),
                    );
                }
                LayerKind::Text(..) => {
                    for run in self.runs_where(position, |text| !text.is_empty()) {
                        let margin = TEXT_MARGIN * self.font_size(run.area.instance).unwrap_or(0.0);
                        add(
                            run.area.instance,
                            run.area.bounds.map(|bounds| bounds.grown(margin)),
                        );
                    }
                }
                LayerKind::EarlierIterations(_) | LayerKind::Unknown => {}
            }
        }
        for (id, instance) in self.instances.iter().enumerate().rev() {
            if let Some(parent) = instance.parent {
                boxes[parent] = union(boxes[parent], boxes[id]);
            }
        }
        // HTML gets the box of its `foreignObject`.
        for (id, instance) in self.instances.iter().enumerate() {
            if let (None, Some(parent)) = (self.tag(id), instance.parent) {
                boxes[id] = boxes[parent];
            }
        }
        boxes
    }

    /// The instances that show when the picture first appears.
    pub fn shown_instances(&self) -> impl Iterator<Item = InstanceId> {
        (0..self.instances.len()).filter(|&id| {
            let mut ancestors = std::iter::successors(Some(id), |&id| self.instances[id].parent);
            self.instances[id].visibility.at_rest()
                && ancestors.all(|id| {
                    self.index.items[self.instances[id].element]
                        .display
                        .at_rest()
                })
        })
    }

    /// From an instance's user units to the root's.
    fn to_root(&self, instance: InstanceId) -> Transform {
        let placement = self.placement(instance);
        let Some(frame) = placement.frame else {
            return placement.transform;
        };
        let outer = self.instances[frame]
            .parent
            .map_or(Transform::IDENTITY, |parent| self.to_root(parent));
        placement
            .transform
            .then(self.resting_transform(frame))
            .then(outer)
    }

    /// The transform of an instance that CSS or an animation may move.
    fn resting_transform(&self, instance: InstanceId) -> Transform {
        let own = match self.own(instance, Attr::Transform, Scheme::Light) {
            // In these units, CSS's syntax is otherwise SVG's.
            Declared::Value(list) => list.replace("px", "").replace("deg", "").parse().ok(),
            _ => None,
        };
        let is_use = self.tag(instance) == Some(Tag::Use);
        let origin = is_use
            .then(|| self.point(instance, Attr::X, Attr::Y, None))
            .flatten();
        let (x, y) = origin.unwrap_or_default();
        Transform::new(1.0, 0.0, 0.0, 1.0, x, y).then(own.unwrap_or(Transform::IDENTITY))
    }
}

fn union(a: Option<Bounds>, b: Option<Bounds>) -> Option<Bounds> {
    [a, b].into_iter().flatten().reduce(Bounds::union)
}
