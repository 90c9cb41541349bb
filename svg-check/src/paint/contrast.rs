//! The contrast between a shape or text and its backdrop.

use super::backdrop::Coat;
use super::{Area, LayerKind, Picture};
use crate::value::color::{Rgba, Scheme};
use crate::vocabulary::{Attr, Tag};

/// A contrast that is certainly too low.
pub(crate) struct LowContrast {
    pub ratio: f64,
    /// This and `backdrop` are as displayed, with all opacity applied.
    pub color: Rgba,
    pub backdrop: Rgba,
    /// `None` when both colour schemes give the same colours.
    pub scheme: Option<Scheme>,
    /// `fill` or `stroke`, whichever has more contrast; for HTML, `color`.
    pub attr: Attr,
    /// The source text of that paint.
    pub written: String,
    pub is_in_css: bool,
    /// The nearest colour with enough contrast. `None` if the opacity is too low for any.
    pub passing: Option<Rgba>,
}

impl Picture<'_> {
    /// The area's contrast, if it is certainly below `needed` in a colour scheme. Light comes
    /// first.
    pub fn low_contrast(&self, area: Area, needed: f64) -> Option<LowContrast> {
        if self.index.cascade.imports()
            || !self.is_certain(area.instance)
            || self.placement(area.instance).is_recolored
        {
            return None;
        }
        self.scheme_mattered.set(false);
        let light = self.low_contrast_in(area, needed, Scheme::Light);
        if !self.scheme_mattered.get() {
            return light;
        }
        match (light, self.low_contrast_in(area, needed, Scheme::Dark)) {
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

    fn low_contrast_in(&self, area: Area, needed: f64, scheme: Scheme) -> Option<LowContrast> {
        let instance = area.instance;
        let is_html = self.is_html(instance);
        let (fill_attr, fill, stroke) = if is_html {
            (
                Attr::Color,
                self.html_color(instance, scheme)?,
                Rgba::TRANSPARENT,
            )
        } else {
            let paint = |attr| self.paint(instance, attr, scheme);
            (Attr::Fill, paint(Attr::Fill)?, paint(Attr::Stroke)?)
        };
        let is_line = self.is_line(area);
        let has_fill = fill.alpha > 0.0 && !is_line;
        let has_stroke = stroke.alpha > 0.0 && self.stroke_reach(instance) != Some(0.0);
        if !has_fill && !has_stroke {
            return None;
        }
        let coats = match is_html {
            true => self.beneath_html(area, scheme)?,
            false => self.beneath(area, scheme)?,
        };
        let backdrop = self.flatten(&coats, scheme)?;
        let group = self.placement(instance).group;
        let shown = |color| self.flatten(&[&coats[..], &[Coat { color, group }]].concat(), scheme);
        let ratio = |color| Some(shown(color)?.contrast(backdrop));
        let (attr, paint) = match (has_fill, has_stroke) {
            // A stroke that contrasts with the fill is a halo, and serves as the backdrop.
            (true, true) if shown(fill)?.contrast(shown(stroke)?) >= needed => return None,
            (true, true) if ratio(stroke)? > ratio(fill)? => (Attr::Stroke, stroke),
            (true, _) => (fill_attr, fill),
            (false, _) => (Attr::Stroke, stroke),
        };
        let found = ratio(paint)?;
        // At an opacity of zero it is hidden on purpose, as a tooltip is.
        if found >= needed
            || shown(Rgba::BLACK)? == shown(Rgba::WHITE)?
            || self.is_painted_over(area, scheme)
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
    fn is_line(&self, area: Area) -> bool {
        matches!(self.tag(area.instance), Some(Tag::Line))
            || (matches!(self.layers[area.layer].kind, LayerKind::Shape(_))
                && self
                    .contour(area.instance)
                    .is_some_and(|contour| contour.cost() <= 2))
    }
}
