//! Finds the paint that lies under an area.

use super::extent::{Extent, VAST};
use super::placement::Frame;
use super::{InstanceId, LayerKind, Picture};
use crate::css::Declared;
use crate::index::BranchId;
use crate::value::color::{Rgba, Scheme};
use crate::value::geometry::{Bounds, Overlap, scale_of};
use crate::vocabulary::Attr;
use svg_runtime::Transform;

/// The layers and edges that one search may look at, which keeps a whole check linear.
const BUDGET: usize = 1024;

/// Edges are much cheaper to look at than layers.
const EDGES_PER_STEP: usize = 8;

/// Nothing is written this near to the picture's edge, so a card with round corners covers it all.
const MARGIN: f64 = 0.015;

/// The place of a shape or of some text.
#[derive(Clone, Copy)]
pub(crate) struct Area {
    pub instance: InstanceId,
    pub(super) layer: usize,
    pub(super) branch: BranchId,
    /// In the instance's user units. `None` if it may be anywhere.
    pub(super) bounds: Option<Bounds>,
    /// Strokes up to this wide, such as grid lines, are too thin to be its backdrop.
    pub(super) hairline: f64,
}

/// Paint that covers a whole area.
#[derive(Clone, Copy)]
pub(super) struct Coat {
    pub color: Rgba,
    /// The nearest instance whose `opacity` it is under.
    pub group: Option<InstanceId>,
}

/// An area as the layers of each frame see it.
struct Probe {
    area: Area,
    frame: Frame,
    transform: Transform,
    /// Its visible part: in user units, and in its frame.
    known: Option<(Bounds, Bounds)>,
    /// Where it may be in the root's frame, if it cannot be placed there.
    visible: Bounds,
}

impl Probe {
    /// Its box for a layer in `frame`, and the transform from that box to the frame.
    fn seen_from(&self, frame: Frame) -> Option<(Bounds, Transform)> {
        match self.known {
            Some((bounds, _)) if frame == self.frame => Some((bounds, self.transform)),
            _ => frame
                .is_none()
                .then_some((self.visible, Transform::IDENTITY)),
        }
    }

    fn misses(&self, extent: Extent) -> bool {
        match (extent, self.known) {
            (Extent::Nowhere, _) => true,
            (Extent::Within(frame, bounds), Some((_, own))) if frame == self.frame => {
                !bounds.overlaps(own)
            }
            (Extent::Within(None, bounds), _) => !bounds.overlaps(self.visible),
            _ => false,
        }
    }
}

impl Picture<'_> {
    /// The area of a shape's layer.
    pub fn shape_area(&self, layer: usize, instance: InstanceId) -> Option<Area> {
        let bounds = self.contour(instance).map(|contour| contour.bounds());
        let bounds = bounds
            .zip(self.stroke_reach(instance))
            .map(|(bounds, reach)| bounds.grown(reach));
        let thickness = bounds.map_or(0.0, |bounds| bounds.width().min(bounds.height()));
        (bounds.is_none() || thickness > 0.0).then(|| Area {
            instance,
            layer,
            branch: self.layers[layer].branch,
            // Its neighbours may touch it.
            bounds: bounds.map(|bounds| bounds.grown(-0.1 * thickness)),
            hairline: 0.2 * thickness,
        })
    }

    /// `None` if the area is outside the picture.
    fn probe(&self, area: Area) -> Option<Probe> {
        let place = self.place(area.instance);
        let viewport = self.viewport();
        let mut bounds = area.bounds;
        if let (Some(own), Some(viewport), None) = (bounds, viewport, place.frame) {
            let visible = viewport.grown(-viewport.width().min(viewport.height()) * 1e-4);
            bounds = Some(own.intersection(visible.transformed(place.transform.inverse()?))?);
        }
        let visible = match (viewport, self.index.root()) {
            (Some(viewport), _) => {
                let (width, height) = (viewport.width(), viewport.height());
                viewport.grown(-(width.max(height) * MARGIN).min(width.min(height) / 4.0))
            }
            (None, Some(_)) => Bounds::new(0.0, 0.0, VAST, VAST).grown(-4.0),
            (None, None) => Bounds::new(0.0, 0.0, 0.0, 0.0).grown(VAST),
        };
        Some(Probe {
            area,
            frame: place.frame,
            transform: place.transform,
            known: bounds.map(|bounds| (bounds, bounds.transformed(place.transform))),
            visible,
        })
    }

    /// The coats under an area, from an opaque one up.
    pub(super) fn beneath(&self, area: Area, scheme: Scheme) -> Option<Vec<Coat>> {
        let probe = self.probe(area)?;
        let (mut coats, mut budget, mut layer) = (Vec::new(), BUDGET, area.layer);
        while layer > 0 {
            budget = budget.checked_sub(1)?;
            let skipped = self.skippable(layer, &|extent| probe.misses(extent));
            layer -= skipped.max(1);
            if skipped == 0
                && let Some(coat) = self.coat(layer, &probe, scheme, &mut budget)?
            {
                coats.push(coat);
                if coat.color.is_opaque() && coat.group.is_none() {
                    coats.reverse();
                    return Some(coats);
                }
            }
        }
        if self.index.root().is_some() {
            match self.css(0, "background-color", scheme) {
                Declared::Nothing | Declared::Value("none") => {}
                Declared::Value(text) => coats.push(Coat {
                    color: self.color(text, Some(0), scheme)?,
                    group: self.place(0).group,
                }),
                Declared::Unknown => return None,
            }
            if self.css_sets(0, "background-image", "none") {
                return None;
            }
        }
        if !coats
            .last()
            .is_some_and(|coat| coat.color.is_opaque() && coat.group.is_none())
        {
            let page = self.color(self.index.scene.backdrop.as_deref()?, None, scheme)?;
            coats.push(Coat {
                color: page.is_opaque().then_some(page)?,
                group: None,
            });
        }
        coats.reverse();
        Some(coats)
    }

    /// Whether something opaque is certainly painted over all of the area.
    pub(super) fn is_buried(&self, area: Area, scheme: Scheme) -> bool {
        let Some(probe) = self.probe(area) else {
            return true;
        };
        let mut budget = BUDGET;
        (area.layer + 1..self.layers.len())
            .take(BUDGET / 4)
            .any(|layer| {
                let coat = self.coat(layer, &probe, scheme, &mut budget);
                matches!(coat, Some(Some(Coat { color, group: None })) if color.is_opaque())
            })
    }

    /// What one layer paints on the area: `Some(None)` for nothing, and `None` if it is not known.
    fn coat(
        &self,
        layer: usize,
        probe: &Probe,
        scheme: Scheme,
        budget: &mut usize,
    ) -> Option<Option<Coat>> {
        let (extent, branches) = (self.extent(layer), &self.index.branches);
        let (branch, area) = (self.layers[layer].branch, probe.area);
        if probe.misses(extent) || branches.exclude(area.branch, branch) {
            return Some(None);
        }
        let LayerKind::Shape(instance) = self.layers[layer].kind else {
            return None;
        };
        let Extent::Within(frame, _) = extent else {
            return None;
        };
        let (place, contour) = (self.place(instance), self.contour(instance)?);
        let (bounds, to_frame) = probe.seen_from(frame)?;
        let Some(from_frame) = place.transform.inverse() else {
            return Some(None);
        };
        let to_layer = to_frame.then(from_frame);
        let bounds = bounds.transformed(to_layer);
        *budget = budget.checked_sub(contour.cost() / EDGES_PER_STEP)?;

        let width = 2.0 * self.stroke_reach(instance)?;
        let hairline = if frame == probe.frame {
            area.hairline * scale_of(probe.transform.then(from_frame))
        } else {
            0.0
        };
        if width > hairline && contour.stroke_touches(bounds, width) {
            return None;
        }
        let even_odd =
            self.inherited(instance, Attr::FillRule, scheme) == Declared::Value("evenodd");
        let overlap = contour.fill_overlap(bounds, even_odd);
        if overlap == Overlap::None || contour.cost() <= 2 {
            return Some(None);
        }
        let color = self
            .paint(instance, Attr::Fill, scheme)
            .filter(|_| !place.is_recolored)?;
        if color.alpha == 0.0 {
            return Some(None);
        }
        let is_sure = overlap == Overlap::Full
            && self.is_certain(instance)
            && branches.implies(area.branch, branch)
            && !self.may_clip(place.clip, probe);
        is_sure.then_some(Some(Coat {
            color,
            group: place.group,
        }))
    }

    /// Whether `clip`, or one around it, may cut paint away from the area and yet spare the area.
    fn may_clip(&self, mut clip: Option<InstanceId>, probe: &Probe) -> bool {
        while let Some(id) = clip.filter(|&id| !self.contains(id, probe.area.instance)) {
            let place = self.place(id);
            let is_in_window = || {
                let (bounds, to_frame) = probe.seen_from(place.frame)?;
                let bounds = bounds.transformed(to_frame.then(place.transform.inverse()?));
                Some(place.window?.intersection(bounds) == Some(bounds))
            };
            if is_in_window() != Some(true) {
                return true;
            }
            clip = self.instances[id]
                .parent
                .and_then(|parent| self.place(parent).clip);
        }
        false
    }

    /// The colour that shows when `coats` are painted in order, each group with its opacity.
    pub(super) fn flatten(&self, coats: &[Coat], scheme: Scheme) -> Option<Rgba> {
        // Each open group, and what showed before it.
        let mut open: Vec<(InstanceId, Rgba)> = Vec::new();
        let mut shown = Rgba::BLACK;
        let end = Coat {
            color: Rgba::TRANSPARENT,
            group: None,
        };
        for coat in coats.iter().chain([&end]) {
            let outward = |&group: &InstanceId| self.place(self.instances[group].parent?).group;
            let mut groups: Vec<_> = std::iter::successors(coat.group, outward).collect();
            groups.reverse();
            let shared = open
                .iter()
                .zip(&groups)
                .take_while(|(open, group)| open.0 == **group)
                .count();
            for (group, before) in open.drain(shared..).rev() {
                shown = shown.faded(self.opacity(group, scheme)?).over(before);
            }
            open.extend(groups[shared..].iter().map(|&group| (group, shown)));
            shown = coat.color.over(shown);
        }
        Some(shown)
    }
}
