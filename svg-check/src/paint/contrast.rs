//! How well something stands out from what is under it.

use super::backdrop::Coat;
use super::{Area, LayerKind, Picture};
use crate::value::color::{Rgba, Scheme};
use crate::vocabulary::{Attr, Tag};

/// A certain lack of contrast.
pub(crate) struct LowContrast {
    pub ratio: f64,
    /// As they show, after opacity.
    pub color: Rgba,
    pub backdrop: Rgba,
    /// `None` when it is the same in both.
    pub scheme: Option<Scheme>,
    /// `fill` or `stroke`, whichever stands out more.
    pub attr: Attr,
    /// How that paint is written, and whether in CSS.
    pub written: String,
    pub is_in_css: bool,
    /// The nearest value for it that passes, if its opacity leaves one.
    pub passing: Option<Rgba>,
}

impl Picture<'_> {
    /// The first scheme's reading in which the area is certainly below `needed`.
    pub fn lack_of_contrast(&self, area: Area, needed: f64) -> Option<LowContrast> {
        if self.index.cascade.imports()
            || !self.is_certain(area.instance)
            || self.place(area.instance).is_recolored
        {
            return None;
        }
        self.scheme_mattered.set(false);
        let light = self.read(area, needed, Scheme::Light);
        if !self.scheme_mattered.get() {
            return light;
        }
        match (light, self.read(area, needed, Scheme::Dark)) {
            (Some(light), Some(dark))
                if (light.color, light.backdrop) == (dark.color, dark.backdrop) =>
            {
                Some(light)
            }
            (Some(light), _) => Some(LowContrast {
                scheme: Some(Scheme::Light),
                ..light
            }),
            (None, dark) => Some(LowContrast {
                scheme: Some(Scheme::Dark),
                ..dark?
            }),
        }
    }

    fn read(&self, area: Area, needed: f64, scheme: Scheme) -> Option<LowContrast> {
        let instance = area.instance;
        let fill = self.paint(instance, Attr::Fill, scheme)?;
        let stroke = self.paint(instance, Attr::Stroke, scheme)?;
        let is_line = self.outline_is_a_line(area);
        let has_fill = fill.alpha > 0.0 && !is_line;
        let has_stroke = stroke.alpha > 0.0 && self.stroke_reach(instance) != Some(0.0);
        if !has_fill && !has_stroke {
            return None;
        }
        let coats = self.beneath(area, scheme)?;
        let backdrop = self.flatten(&coats, scheme)?;
        let group = self.place(instance).group;
        let shown = |color| self.flatten(&[&coats[..], &[Coat { color, group }]].concat(), scheme);
        let ratio = |color| Some(shown(color)?.contrast(backdrop));
        let (attr, paint) = match (has_fill, has_stroke) {
            // A halo makes a backdrop of its own.
            (true, true) if shown(fill)?.contrast(shown(stroke)?) >= needed => return None,
            (true, true) if ratio(stroke)? > ratio(fill)? => (Attr::Stroke, stroke),
            (true, _) => (Attr::Fill, fill),
            (false, _) => (Attr::Stroke, stroke),
        };
        let found = ratio(paint)?;
        // What no colour would make visible is hidden on purpose, as a tooltip is.
        if found >= needed
            || shown(Rgba::BLACK)? == shown(Rgba::WHITE)?
            || self.is_buried(area, scheme)
        {
            return None;
        }
        let opaque = Rgba {
            alpha: 1.0,
            ..paint
        };
        let (written, is_in_css) = self.paint_source(instance, attr, scheme);
        Some(LowContrast {
            ratio: found,
            color: shown(paint)?,
            backdrop,
            scheme: None,
            attr,
            written: written.to_owned(),
            is_in_css,
            passing: opaque.nearest(&|color| {
                ratio(color.faded(paint.alpha)).is_some_and(|ratio| ratio >= needed)
            }),
        })
    }

    /// A line has a `fill`, but no inside to show it.
    fn outline_is_a_line(&self, area: Area) -> bool {
        matches!(self.tag(area.instance), Some(Tag::Line))
            || (matches!(self.layers[area.layer].kind, LayerKind::Shape(_))
                && self
                    .contour(area.instance)
                    .is_some_and(|contour| contour.cost() <= 2))
    }
}
