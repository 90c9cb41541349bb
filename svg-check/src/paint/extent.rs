//! The bounding box of each layer, and a tree of such boxes that lets a search skip many layers.

use std::rc::Rc;

use super::placement::Frame;
use super::{InstanceId, LayerKind, Picture};
use crate::css::Declared;
use crate::value::color::Scheme;
use crate::value::geometry::{Bounds, Contour};
use crate::vocabulary::{Attr, Tag};

/// How many layers, or smaller blocks, one block of the tree holds.
const FAN_OUT: usize = 8;

/// With fewer layers than this, building the tree costs more than it saves.
const INDEXED_FROM: usize = 64;

/// Used as the size of a viewport whose size is unknown.
pub(super) const VAST: f64 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Extent {
    Nowhere,
    Within(Frame, Bounds),
    Anywhere,
}

impl Extent {
    fn union(self, other: Self) -> Self {
        match (self, other) {
            (Extent::Nowhere, extent) | (extent, Extent::Nowhere) => extent,
            (Extent::Within(frame, a), Extent::Within(other, b)) if frame == other => {
                Extent::Within(frame, a.union(b))
            }
            _ => Extent::Anywhere,
        }
    }
}

impl Picture<'_> {
    #[inline]
    pub(super) fn extent(&self, layer: usize) -> Extent {
        match self.layers[layer].extent.get() {
            Some(extent) => *extent,
            None => self.measure(layer),
        }
    }

    #[cold]
    fn measure(&self, layer: usize) -> Extent {
        let extent = match &self.layers[layer].kind {
            // Glyphs are thin, and other text is no backdrop.
            LayerKind::Text(..) => Extent::Nowhere,
            LayerKind::Unknown => Extent::Anywhere,
            LayerKind::Shape(instance) | LayerKind::Boxed(instance, _) => {
                self.painted_extent(*instance)
            }
            LayerKind::EarlierIterations(body) => {
                let mut all = Extent::Nowhere;
                // In reverse, so that the layers of nested loops are cached first and recursion
                // stays shallow.
                for layer in body.clone().rev() {
                    all = all.union(self.extent(layer));
                }
                // A computed transform may differ in each iteration.
                if matches!(all, Extent::Within(Some(_), _)) {
                    Extent::Anywhere
                } else {
                    all
                }
            }
        };
        *self.layers[layer].extent.get_or_init(|| extent)
    }

    fn painted_extent(&self, instance: InstanceId) -> Extent {
        let placement = self.placement(instance);
        let is_shape = matches!(self.tag(instance), Some(tag) if tag.is_shape());
        let half_stroke = if is_shape {
            self.stroke_reach(instance)
        } else {
            Some(0.0)
        };
        match (self.contour(instance), half_stroke) {
            _ if placement.spreads || self.has_markers(instance) => Extent::Anywhere,
            (Some(contour), Some(margin)) => Extent::Within(
                placement.frame,
                contour
                    .bounds()
                    .grown(margin)
                    .transformed(placement.transform),
            ),
            _ => Extent::Anywhere,
        }
    }

    /// How far the stroke extends beyond the contour: half of its width.
    pub(super) fn stroke_reach(&self, instance: InstanceId) -> Option<f64> {
        match self.inherited(instance, Attr::Stroke, Scheme::Light) {
            Declared::Nothing | Declared::Value("none") => Some(0.0),
            Declared::Unknown if self.is_left_to_caller(instance, Attr::Stroke) => Some(0.0),
            _ if self.is_left_to_caller(instance, Attr::StrokeWidth) => Some(0.5),
            _ => Some(self.stroke_width(instance, Scheme::Light)? / 2.0),
        }
    }

    fn has_markers(&self, instance: InstanceId) -> bool {
        self.has_marker_element
            && matches!(
                self.tag(instance),
                Some(Tag::Line | Tag::Path | Tag::Polygon | Tag::Polyline)
            )
            && (self.index.cascade.declares("marker")
                || [Attr::MarkerStart, Attr::MarkerMid, Attr::MarkerEnd]
                    .into_iter()
                    .any(|attr| {
                        !matches!(
                            self.inherited(instance, attr, Scheme::Light),
                            Declared::Nothing | Declared::Value("none")
                        )
                    }))
    }

    /// In the instance's user units.
    pub(super) fn contour(&self, instance: InstanceId) -> Option<Rc<Contour>> {
        let cache = &self.instances[instance].contour;
        if let Some(contour) = cache.get() {
            return Some(Rc::clone(contour));
        }
        if let Some((last, contour)) = &*self.last_ellipse.borrow()
            && *last == instance
        {
            return Some(Rc::clone(contour));
        }
        let contour = Rc::new(self.trace(instance)?);
        // An ellipse is quick to trace again, and its edges take ten times the size of its markup.
        if matches!(self.tag(instance), Some(Tag::Circle | Tag::Ellipse)) {
            self.last_ellipse
                .replace(Some((instance, Rc::clone(&contour))));
        } else {
            cache.get_or_init(|| Rc::clone(&contour));
        }
        Some(contour)
    }

    fn trace(&self, id: InstanceId) -> Option<Contour> {
        let viewport = self.placement(id).viewport;
        let (width, height) = (viewport.map(Bounds::width), viewport.map(Bounds::height));
        let text = |attr| match self.own(id, attr, Scheme::Light) {
            Declared::Nothing => Some(""),
            Declared::Value(text) if !text.contains('(') => Some(text),
            _ => None,
        };
        // An absent radius is the same as the other one.
        let radii = || {
            let rx = self.length(
                id,
                Attr::Rx,
                width,
                self.length(id, Attr::Ry, height, Some(0.0)),
            )?;
            Some((rx, self.length(id, Attr::Ry, height, Some(rx))?))
        };
        let ellipse = |(rx, ry): (f64, f64)| {
            let (x, y) = self.point(id, Attr::Cx, Attr::Cy, viewport)?;
            Some(Contour::rounded(
                Bounds::new(x - rx, y - ry, 2.0 * rx, 2.0 * ry),
                rx,
                ry,
            ))
        };
        let tag = self.tag(id)?;
        match tag {
            Tag::Path => text(Attr::D).map(Contour::from_path),
            Tag::Polygon | Tag::Polyline => Some(Contour::from_points(
                text(Attr::Points)?,
                tag == Tag::Polygon,
            )),
            Tag::Line => {
                let ends = [
                    self.point(id, Attr::X1, Attr::Y1, viewport)?,
                    self.point(id, Attr::X2, Attr::Y2, viewport)?,
                ];
                Some(Contour::through(&ends, false))
            }
            Tag::Circle => ellipse(self.length(id, Attr::R, None, Some(0.0)).map(|r| (r, r))?),
            Tag::Ellipse => ellipse(radii()?),
            _ => {
                let size = |attr, whole: Option<f64>| match text(attr)? {
                    "100%" => whole.or(Some(VAST)),
                    // An image without a size has that of its file.
                    _ => self.length(id, attr, whole, (tag != Tag::Image).then_some(0.0)),
                };
                let ((x, y), (rx, ry)) = (self.point(id, Attr::X, Attr::Y, viewport)?, radii()?);
                Some(Contour::rounded(
                    Bounds::new(x, y, size(Attr::Width, width)?, size(Attr::Height, height)?),
                    rx,
                    ry,
                ))
            }
        }
    }

    /// How many layers just below `layer` a search can skip: the size of the largest block that
    /// ends there and whose extent `misses`.
    pub(super) fn skippable(&self, layer: usize, misses: &dyn Fn(Extent) -> bool) -> usize {
        if self.layers.len() < INDEXED_FROM {
            return 0;
        }
        let (mut skipped, mut size) = (0, FAN_OUT);
        for level in self.blocks.get_or_init(|| self.build_blocks()) {
            if !layer.is_multiple_of(size) || !misses(level[layer / size - 1]) {
                break;
            }
            (skipped, size) = (size, size * FAN_OUT);
        }
        skipped
    }

    fn build_blocks(&self) -> Vec<Vec<Extent>> {
        let join = |count: usize, extent: &dyn Fn(usize) -> Extent| -> Vec<Extent> {
            let block = |nth| {
                (nth * FAN_OUT..(nth + 1) * FAN_OUT)
                    .map(extent)
                    .fold(Extent::Nowhere, Extent::union)
            };
            (0..count / FAN_OUT).map(block).collect()
        };
        let lowest = join(self.layers.len(), &|layer| self.extent(layer));
        std::iter::successors(Some(lowest), |level| {
            (level.len() >= FAN_OUT).then(|| join(level.len(), &|nth| level[nth]))
        })
        .collect()
    }
}
