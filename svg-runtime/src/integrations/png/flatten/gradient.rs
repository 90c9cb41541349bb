//! The stops of a gradient. Browsers blend them in Oklab once one has a colour that is not written
//! in sRGB, such as `oklch(…)`. resvg blends in sRGB, so it gets more stops.

use super::Writer;
use super::document::{plain_attribute, svg_name};
use crate::integrations::png::css::{Style, number};
use crate::integrations::png::error::Result;
use alloc::format;
use alloc::vec::Vec;
use resvg::usvg::roxmltree::Node;
use svg_css::value::color::{Rgba, compute};

const STEPS_IN_OKLAB: u8 = 32;

#[derive(Clone, Copy)]
struct Stop {
    offset: f64,
    color: Rgba,
}

impl Stop {
    fn toward(self, next: Self, share: f64) -> Self {
        let between = |from: f64, to: f64| from + (to - from) * share;
        // SVG's gradients do not premultiply alpha.
        let [from, to] = [self.color, next.color].map(|color| Rgba {
            alpha: 1.0,
            ..color
        });
        Self {
            offset: between(self.offset, next.offset),
            color: from
                .mix_oklab(to, share)
                .faded(between(self.color.alpha, next.color.alpha)),
        }
    }
}

impl<'a> Writer<'a> {
    /// Ends the start tag of a gradient, and writes its stops.
    pub(super) fn stops(&mut self, gradient: Node<'a, 'a>, parent: &Style) -> Result<()> {
        self.push(">")?;
        let (mut stops, mut is_in_oklab) = (Vec::<Stop>::new(), false);
        for node in gradient
            .children()
            .filter(|node| svg_name(*node) == Some("stop"))
        {
            let style = self.style(node, parent)?;
            let share = |text: Option<&str>| style.measures.number(text?);
            let earliest = stops.last().map_or(0.0, |last| last.offset);
            let color = style
                .own("stop-color")
                .and_then(compute)
                .unwrap_or(Rgba::BLACK);
            stops.push(Stop {
                offset: share(plain_attribute(node, "offset"))
                    .unwrap_or(0.0)
                    .clamp(earliest, 1.0),
                color: color.faded(share(style.own("stop-opacity")).unwrap_or(1.0)),
            });
            is_in_oklab |= style.has_stop_color_beyond_srgb;
        }
        let steps = if is_in_oklab { STEPS_IN_OKLAB } else { 1 };
        for (index, &stop) in stops.iter().enumerate() {
            let next = stops.get(index + 1).into_iter();
            let between = next.flat_map(|&next| {
                (1..steps).map(move |step| stop.toward(next, f64::from(step) / f64::from(steps)))
            });
            for Stop { offset, color } in [stop].into_iter().chain(between) {
                self.push(&format!(
                    "<stop offset=\"{}\" stop-color=\"{color}\"/>",
                    number(offset)
                ))?;
            }
        }
        Ok(())
    }
}
