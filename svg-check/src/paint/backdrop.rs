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

/// How many layers one search may visit before it gives up, which keeps a whole check linear.
const BUDGET: usize = 1024;

/// In a dense scatter plot every search spends its budget and finds nothing. So all searches share
/// a credit of steps: this many at first, and [`CREDIT_PER_SEARCH`] more with each.
pub(super) const FIRST_CREDIT: usize = 4096 * BUDGET;
const CREDIT_PER_SEARCH: usize = 64;

/// How many edges of a contour cost as much of the budget as one layer.
const EDGES_PER_STEP: usize = 8;

/// Text of unknown position is assumed to keep this fraction of the picture's size away from its
/// edge. A background with rounded corners then still counts as lying under it.
const MARGIN: f64 = 0.015;

/// The region that a shape or a run of text covers, whose backdrop is wanted.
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

/// A colour that covers a whole area.
#[derive(Clone, Copy)]
pub(super) struct Coat {
    pub color: Rgba,
    /// The nearest instance with an `opacity` that applies to this colour.
    pub group: Option<InstanceId>,
}

/// An area, prepared for comparison with layers in any frame.
struct Probe {
    area: Area,
    frame: Frame,
    transform: Transform,
    /// The visible part of the area: in its user units, and in its frame.
    known: Option<(Bounds, Bounds)>,
    /// The visible part of the root's frame. An area of unknown position may be anywhere in it.
    visible: Bounds,
}

impl Probe {
    /// The box to compare with a layer in `frame`, and the transform from that box to the frame.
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
            // Shrunk, so that a neighbour that only touches it is not taken for its backdrop.
            bounds: bounds.map(|bounds| bounds.grown(-0.1 * thickness)),
            hairline: 0.2 * thickness,
        })
    }

    /// `None` if the area is outside the picture.
    fn probe(&self, area: Area) -> Option<Probe> {
        let placement = self.placement(area.instance);
        let viewport = self.viewport();
        let mut bounds = area.bounds;
        if let (Some(own), Some(viewport), None) = (bounds, viewport, placement.frame) {
            let visible = viewport.grown(-viewport.width().min(viewport.height()) * 1e-4);
            bounds = Some(own.intersection(visible.transformed(placement.transform.inverse()?))?);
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
            frame: placement.frame,
            transform: placement.transform,
            known: bounds.map(|bounds| (bounds, bounds.transformed(placement.transform))),
            visible,
        })
    }

    /// The colours under an area in painting order, starting with an opaque one.
    pub(super) fn beneath(&self, area: Area, scheme: Scheme) -> Option<Vec<Coat>> {
        let credit = self.search_credit.get() + CREDIT_PER_SEARCH;
        let mut budget = credit.min(BUDGET);
        let coats = self.search_beneath(area, scheme, &mut budget);
        self.search_credit.set(credit - credit.min(BUDGET) + budget);
        coats
    }

    fn search_beneath(&self, area: Area, scheme: Scheme, budget: &mut usize) -> Option<Vec<Coat>> {
        let probe = self.probe(area)?;
        let (mut coats, mut layer) = (Vec::new(), area.layer);
        while layer > 0 {
            *budget = budget.checked_sub(1)?;
            let skipped = self.skippable(layer, &|extent| probe.misses(extent));
            layer -= skipped.max(1);
            if skipped == 0
                && !probe.misses(self.extent(layer))
                && let Some(coat) = self.coat(layer, &probe, scheme, budget)?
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
                    group: self.placement(0).group,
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
    pub(super) fn is_painted_over(&self, area: Area, scheme: Scheme) -> bool {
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
        let (placement, contour) = (self.placement(instance), self.contour(instance)?);
        let (bounds, to_frame) = probe.seen_from(frame)?;
        let Some(from_frame) = placement.transform.inverse() else {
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
            .filter(|_| !placement.is_recolored)?;
        if color.alpha == 0.0 {
            return Some(None);
        }
        let covers_area = overlap == Overlap::Full
            && self.is_certain(instance)
            && branches.implies(area.branch, branch)
            && !self.may_clip(placement.clip, probe);
        covers_area.then_some(Some(Coat {
            color,
            group: placement.group,
        }))
    }

    /// Whether `clip`, or a clipping ancestor of it, may remove a layer's paint from under the
    /// area. A clip that contains the area does not count, as it removes both.
    fn may_clip(&self, mut clip: Option<InstanceId>, probe: &Probe) -> bool {
        while let Some(id) = clip.filter(|&id| !self.contains(id, probe.area.instance)) {
            let placement = self.placement(id);
            let is_in_window = || {
                let (bounds, to_frame) = probe.seen_from(placement.frame)?;
                let bounds = bounds.transformed(to_frame.then(placement.transform.inverse()?));
                Some(placement.window?.intersection(bounds) == Some(bounds))
            };
            if is_in_window() != Some(true) {
                return true;
            }
            clip = self.instances[id]
                .parent
                .and_then(|parent| self.placement(parent).clip);
        }
        false
    }

    /// Composites `coats` in order, applying the `opacity` of each group to the group as a whole.
    pub(super) fn flatten(&self, coats: &[Coat], scheme: Scheme) -> Option<Rgba> {
        // Each group being composited, with the colour under it.
        let mut open: Vec<(InstanceId, Rgba)> = Vec::new();
        let mut shown = Rgba::BLACK;
        let end = Coat {
            color: Rgba::TRANSPARENT,
            group: None,
        };
        for coat in coats.iter().chain([&end]) {
            let outward = |&group: &InstanceId| self.placement(self.instances[group].parent?).group;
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
