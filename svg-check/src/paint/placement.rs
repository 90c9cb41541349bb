//! Where an instance is drawn, and what its ancestors do to it.

use std::rc::Rc;

use svg_runtime::Transform;

use super::style::length;
use super::{InstanceId, Picture};
use crate::css::Declared;
use crate::model::{Computed, Value};
use crate::value::color::Scheme;
use crate::value::geometry::AspectRatio;
use crate::value::geometry::{Bounds, scale_of};
use crate::vocabulary::{Attr, Tag};

/// A root without a size is assumed to be shown at the size of its `viewBox`. Below this size it is
/// probably an icon that the page enlarges, so its scale is unknown.
const SMALLEST_NATURAL_SIZE: f64 = 100.0;

/// A coordinate system in which positions can be compared. A computed or animated transform starts
/// a new one, identified by its instance; `None` is the root's.
pub(super) type Frame = Option<InstanceId>;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Placement {
    pub frame: Frame,
    /// From the instance's user units to the frame.
    pub transform: Transform,
    /// Pixels for each unit of the frame.
    pub frame_scale: Option<f64>,
    /// What percentages refer to. For the root's frame it is also what is visible.
    pub viewport: Option<Bounds>,
    /// The nearest instance, itself included, that clips.
    pub clip: Option<InstanceId>,
    /// The clipping rectangle in user units, if this is a nested viewport without a `clip-path`.
    pub window: Option<Bounds>,
    /// The nearest instance, itself included, that has an `opacity`.
    pub group: Option<InstanceId>,
    /// A filter, mask, blend mode or animation changes its colours.
    pub is_recolored: bool,
    /// A filter may paint outside its contour.
    pub spreads: bool,
}

impl Picture<'_> {
    pub(super) fn placement(&self, instance: InstanceId) -> &Placement {
        if let Some(placement) = self.instances[instance].placement.get() {
            return placement;
        }
        let outer = match self.instances[instance].parent {
            Some(parent) => *self.placement(parent),
            None => Placement {
                frame: None,
                transform: Transform::IDENTITY,
                frame_scale: None,
                viewport: None,
                clip: None,
                window: None,
                group: None,
                is_recolored: false,
                spreads: false,
            },
        };
        let placement = self.enter(instance, outer);
        let parent = self.instances[instance]
            .parent
            .filter(|_| placement == outer);
        let shared = parent.and_then(|parent| self.instances[parent].placement.get().cloned());
        let cache = &self.instances[instance].placement;
        cache.get_or_init(|| shared.unwrap_or_else(|| Rc::new(placement)))
    }

    /// The part of the root's frame that is visible.
    pub(super) fn viewport(&self) -> Option<Bounds> {
        self.index.root().and_then(|_| self.placement(0).viewport)
    }

    fn enter(&self, id: InstanceId, mut placement: Placement) -> Placement {
        let item = &self.index.items[self.instances[id].element];
        let mut own = Some(Transform::IDENTITY);
        let mut has_origin = false;
        placement.window = None;
        for attribute in &item.element.attributes {
            let is_set = || attribute.value.literal() != Some("none");
            match attribute.known {
                Some(Attr::Transform) if is_set() => {
                    own = attribute.value.literal().and_then(|text| text.parse().ok())
                }
                Some(Attr::TransformOrigin) => has_origin = true,
                Some(Attr::Opacity) => placement.group = Some(id),
                Some(Attr::ClipPath) if is_set() => placement.clip = Some(id),
                Some(Attr::Mask) if is_set() => placement.is_recolored = true,
                Some(Attr::Filter) if is_set() => {
                    (placement.is_recolored, placement.spreads) = (true, true)
                }
                _ => {}
            }
        }
        let mut moves = self.animated[self.instances[id].element];
        placement.is_recolored |= moves;
        for animation in &item.element.animations {
            moves |= animation.moves || animation.targets.iter().any(|(attr, _)| !attr.is_paint());
            placement.is_recolored |= !animation.targets.is_empty();
        }
        if self.has_css(id) {
            let sets = |property| self.css_sets(id, property, "none");
            let (is_animated, is_filtered) = (sets("animation-name"), sets("filter"));
            moves |= is_animated
                || ["transform", "translate", "rotate", "scale", "offset-path"]
                    .into_iter()
                    .any(sets);
            has_origin |= sets("transform-origin") || sets("transform-box");
            placement.spreads |= is_filtered;
            placement.is_recolored |= is_animated
                || is_filtered
                || sets("mask")
                || sets("mask-image")
                || sets("text-shadow");
            placement.is_recolored |= self.css_sets(id, "mix-blend-mode", "normal");
            placement.group = if self.css_sets(id, "opacity", "1") {
                Some(id)
            } else {
                placement.group
            };
            placement.clip = if sets("clip-path") {
                Some(id)
            } else {
                placement.clip
            };
        }
        if self.index.root().is_some() && id == 0 {
            return self.enter_root(placement);
        }
        if moves || (has_origin && item.element.attribute(Attr::Transform).is_some()) {
            own = None;
        }
        let inner = match item.tag {
            Some(Tag::Use) => self
                .origin(id, placement.viewport)
                .map(|(x, y)| Transform::new(1.0, 0.0, 0.0, 1.0, x, y)),
            Some(Tag::Svg | Tag::Symbol) => self.enter_viewport(id, &mut placement),
            _ => Some(Transform::IDENTITY),
        };
        match (inner, own) {
            (Some(inner), Some(own)) => {
                placement.transform = inner.then(own).then(placement.transform)
            }
            _ => {
                let keeps_size = !moves
                    && !matches!(item.tag, Some(Tag::Svg | Tag::Symbol))
                    && item
                        .element
                        .attribute(Attr::Transform)
                        .is_none_or(|transform| is_rigid(&transform.value));
                let scale = placement
                    .frame_scale
                    .filter(|_| keeps_size)
                    .map(|scale| scale * scale_of(placement.transform));
                (placement.frame, placement.transform, placement.frame_scale) =
                    (Some(id), Transform::IDENTITY, scale);
            }
        }
        placement
    }

    fn enter_root(&self, mut placement: Placement) -> Placement {
        let size = |attr| match self.own(0, attr, Scheme::Light) {
            Declared::Value(text) => length(text, None, None),
            _ => None,
        };
        let (width, height) = (size(Attr::Width), size(Attr::Height));
        match self.attribute(0, Attr::ViewBox) {
            Declared::Nothing => {
                placement.viewport = width
                    .zip(height)
                    .map(|(width, height)| Bounds::new(0.0, 0.0, width, height));
                placement.frame_scale = Some(1.0);
            }
            Declared::Value(text) => {
                placement.viewport = Bounds::from_view_box(text);
                placement.frame_scale = placement.viewport.and_then(|view| {
                    let scales = [
                        width.map(|width| width / view.width()),
                        height.map(|height| height / view.height()),
                    ];
                    let is_natural = view.width().max(view.height()) >= SMALLEST_NATURAL_SIZE;
                    scales
                        .into_iter()
                        .flatten()
                        .reduce(f64::min)
                        .or(is_natural.then_some(1.0))
                });
            }
            // A computed `viewBox` mostly comes from `svg(width, height)`, whose scale is 1.
            Declared::Unknown if width.is_none() || height.is_none() => {
                placement.frame_scale = Some(1.0)
            }
            Declared::Unknown => {}
        }
        placement
    }

    /// The transform into a nested `svg` or a used `symbol`.
    fn enter_viewport(&self, id: InstanceId, placement: &mut Placement) -> Option<Transform> {
        let has_clip_path = placement.clip.replace(id) == Some(id);
        let outer = placement.viewport.take();
        let user = self.instances[id]
            .parent
            .filter(|&parent| matches!(self.tag(parent), Some(Tag::Use)));
        let size = |attr, whole: Option<f64>| {
            let holder = user.filter(|&user| self.attribute(user, attr) != Declared::Nothing);
            self.length(holder.unwrap_or(id), attr, whole, whole)
        };
        let (x, y) = self.origin(id, outer)?;
        let width = size(Attr::Width, outer.map(Bounds::width))?;
        let height = size(Attr::Height, outer.map(Bounds::height))?;
        placement.viewport = match self.attribute(id, Attr::ViewBox) {
            Declared::Nothing => Some(Bounds::new(0.0, 0.0, width, height)),
            Declared::Value(text) => Bounds::from_view_box(text),
            Declared::Unknown => None,
        };
        let ratio = match self.attribute(id, Attr::PreserveAspectRatio) {
            Declared::Nothing => AspectRatio::CENTRED,
            Declared::Value(text) => AspectRatio::parse(text)?,
            Declared::Unknown => return None,
        };
        let window = Bounds::new(x, y, width, height);
        let transform = placement.viewport?.fitted(window, ratio);
        placement.window = transform
            .inverse()
            .filter(|_| !has_clip_path)
            .map(|back| window.transformed(back));
        Some(transform)
    }

    fn origin(&self, id: InstanceId, viewport: Option<Bounds>) -> Option<(f64, f64)> {
        self.point(id, Attr::X, Attr::Y, viewport)
    }

    pub(super) fn point(
        &self,
        id: InstanceId,
        x: Attr,
        y: Attr,
        viewport: Option<Bounds>,
    ) -> Option<(f64, f64)> {
        let x = self.length(id, x, viewport.map(Bounds::width), Some(0.0))?;
        Some((
            x,
            self.length(id, y, viewport.map(Bounds::height), Some(0.0))?,
        ))
    }

    /// A geometry attribute in user units. `whole` is what 100% means, and `absent` the default.
    pub(super) fn length(
        &self,
        id: InstanceId,
        attr: Attr,
        whole: Option<f64>,
        absent: Option<f64>,
    ) -> Option<f64> {
        match self.own(id, attr, Scheme::Light) {
            Declared::Nothing | Declared::Value("auto") => absent,
            Declared::Value(text) => length(text, whole, None),
            Declared::Unknown => None,
        }
    }

    /// Pixels for each of the instance's user units.
    pub(super) fn pixel_scale(&self, instance: InstanceId) -> Option<f64> {
        let placement = self.placement(instance);
        Some(placement.frame_scale? * scale_of(placement.transform))
    }
}

/// Whether a computed transform only translates and rotates, whatever numbers fill its holes.
fn is_rigid(transform: &Value) -> bool {
    let Value::Computed(Computed {
        template: Some(template),
        ..
    }) = transform
    else {
        return false;
    };
    template.split_terminator(')').all(|function| {
        let function = function.trim_start_matches([' ', ',']);
        function.starts_with("translate(") || function.starts_with("rotate(")
    })
}
