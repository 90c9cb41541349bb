//! Counts [flashes](https://www.w3.org/TR/WCAG22/#dfn-general-flash-and-red-flash-thresholds):
//! pairs of opposing changes in luminance, or in saturated red.

use super::{Motion, Track};
use crate::paint::Picture;
use crate::value::color::{Rgba, Scheme};
use crate::vocabulary::Attr;

/// Three flashes are six changes.
const CHANGES: usize = 6;

/// A property of a colour. A change in it counts toward a flash if it is at least `least`, and the
/// lower value is below `floor`.
struct Measure {
    of: fn(Rgba) -> f64,
    least: f64,
    floor: f64,
}

const LUMINANCE: Measure = Measure {
    of: Rgba::luminance,
    least: 0.1,
    floor: 0.8,
};
const RED: Measure = Measure {
    of: Rgba::saturated_red,
    least: 20.0 / 320.0,
    floor: f64::INFINITY,
};
/// The backdrop is unknown. Black on white changes by a tenth in luminance at about this opacity.
const OPACITY: Measure = Measure {
    of: |color| color.alpha,
    least: 0.35,
    floor: f64::INFINITY,
};

impl Motion<'_> {
    /// The highest rate of any three consecutive flashes, in flashes per second.
    pub fn flash_rate(&self, picture: &Picture) -> Option<f64> {
        let mut rates = Vec::new();
        for track in &self.tracks {
            let measures: &[Measure] = if track.attr.is_paint() {
                &[LUMINANCE, RED, OPACITY]
            } else {
                &[OPACITY]
            };
            for scheme in Scheme::BOTH {
                if let Some(stops) = self.colors(track, picture, scheme) {
                    rates.extend(
                        measures
                            .iter()
                            .filter_map(|measure| self.rate(&stops, measure)),
                    );
                }
            }
        }
        rates.into_iter().reduce(f64::max)
    }

    /// Each stop as a colour. Opacity, `visibility` and `display` become black with that opacity.
    fn colors(&self, track: &Track, picture: &Picture, scheme: Scheme) -> Option<Vec<(f64, Rgba)>> {
        use Attr::*;
        let color = |value: Option<&str>| {
            let text = value
                .or_else(|| picture.resting_value(self.target, track.attr, scheme))?
                .trim_ascii();
            let opacity = match (track.attr, text) {
                (Fill | Stroke | Display, "none") | (Visibility, "hidden" | "collapse") => 0.0,
                (attr, _) if attr.is_paint() => {
                    return picture.color(text, picture.instance_of(self.target), scheme);
                }
                (Display | Visibility, _) => 1.0,
                (Opacity | FillOpacity | StrokeOpacity | StopOpacity | FloodOpacity, _) => {
                    match text.strip_suffix('%') {
                        Some(percent) => percent.parse::<f64>().ok()? / 100.0,
                        None => text.parse().ok()?,
                    }
                }
                _ => return None,
            };
            Some(Rgba::BLACK.faded(opacity))
        };
        track
            .stops
            .iter()
            .map(|&(offset, value)| Some((offset, color(value)?)))
            .collect()
    }

    fn rate(&self, stops: &[(f64, Rgba)], measure: &Measure) -> Option<f64> {
        // The animation repeats, so its fastest three flashes occur within this many iterations.
        let rounds = self.rounds.min(CHANGES as f64 + 2.0);
        let mut levels = Vec::new();
        for iteration in 0..rounds.ceil() as usize {
            let start = levels.len();
            let backwards = self.alternates && iteration % 2 == 1;
            for &(offset, color) in stops {
                levels.push((
                    iteration as f64 + if backwards { 1.0 - offset } else { offset },
                    (measure.of)(color),
                ));
            }
            if backwards {
                levels[start..].reverse();
            }
        }
        levels.retain(|&(time, _)| time <= rounds);
        // When the animation ends, the element is assumed to return to the first value.
        if self.rounds == rounds {
            levels.push((rounds, levels.first()?.1));
        }
        let extremes = extremes_of(&levels, measure);
        let spans = extremes
            .windows(CHANGES + 1)
            .map(|extremes| (extremes[CHANGES] - extremes[0]) * self.duration);
        spans
            .reduce(f64::min)
            .filter(|&span| span > 0.0)
            .map(|span| 3.0 / span)
    }
}

/// The times of the peaks and troughs that are far enough apart to count.
fn extremes_of(levels: &[(f64, f64)], measure: &Measure) -> Vec<f64> {
    let counts = |a: f64, b: f64| (a - b).abs() >= measure.least - 1e-9 && a.min(b) < measure.floor;
    let Some(&first) = levels.first() else {
        return Vec::new();
    };
    let (mut lowest, mut highest) = (first, first);
    let mut extremes: Vec<(f64, f64)> = Vec::new();
    for &point in levels {
        match extremes[..] {
            [.., before, last] if (point.1 - last.1) * (last.1 - before.1) > 0.0 => {
                extremes.pop();
                extremes.push(point);
            }
            [.., last] if counts(last.1, point.1) => extremes.push(point),
            [] if counts(lowest.1, point.1) => extremes.extend([lowest, point]),
            [] if counts(highest.1, point.1) => extremes.extend([highest, point]),
            [] if point.1 < lowest.1 => lowest = point,
            [] if point.1 > highest.1 => highest = point,
            _ => {}
        }
    }
    extremes.into_iter().map(|(time, _)| time).collect()
}
