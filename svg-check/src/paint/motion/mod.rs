//! Animations of all three kinds in one form: SVG's elements, CSS keyframes and `.animate(…)`.
//! One whose timing is not known is left out.

mod flashes;
mod keyframes;
mod smil;

use crate::index::{ElementId, Index};
use crate::model::{Animation, Location};
use crate::vocabulary::Attr;

pub(crate) struct Motion<'a> {
    /// The element that declares it, whose `allow` applies.
    pub element: ElementId,
    pub location: Location,
    pub kind: MotionKind,
    /// The element that it changes.
    pub target: ElementId,
    pub starts_by_itself: bool,
    /// The seconds of one iteration.
    pub duration: f64,
    /// The iteration count, which may be infinite or fractional.
    pub rounds: f64,
    /// Every other iteration runs backwards.
    pub alternates: bool,
    pub tracks: Vec<Track<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MotionKind {
    Element,
    Keyframes,
    Method,
}

/// The values that one attribute takes in an iteration.
pub(crate) struct Track<'a> {
    pub attr: Attr,
    /// Each offset from 0 to 1, with its value. `None` is the element's own value.
    pub stops: Vec<(f64, Option<&'a str>)>,
}

pub(crate) fn motions<'a>(index: &'a Index<'a>) -> Vec<Motion<'a>> {
    let mut motions = Vec::new();
    let has_keyframes = index.cascade.has_keyframes();
    for (id, item) in index.items.iter().enumerate() {
        if matches!(item.tag, Some(tag) if tag.is_animation()) {
            motions.extend(smil::read(index, id));
        } else if has_keyframes && item.display.is_possible() {
            keyframes::read(index, id, &mut motions);
        }
        for animation in &item.element.animations {
            motions.extend(method(id, animation));
        }
    }
    motions.retain(|motion| motion.duration > 0.0 && motion.rounds > 0.0);
    motions
}

fn method(element: ElementId, animation: &Animation) -> Option<Motion<'_>> {
    let tracks = animation.targets.iter().filter_map(|(attr, value)| {
        Some(Track {
            attr: *attr,
            stops: vec![(0.0, None), (1.0, Some(value.literal()?))],
        })
    });
    let rounds = animation.rounds?;
    Some(Motion {
        element,
        location: animation.location,
        kind: MotionKind::Method,
        target: element,
        starts_by_itself: true,
        duration: animation.duration.or(endless(rounds))?,
        rounds,
        alternates: false,
        tracks: tracks.collect(),
    })
}

/// A substitute for the unknown duration of an animation that repeats forever. It is so long that
/// the animation counts as endless but never as flashing.
fn endless(rounds: f64) -> Option<f64> {
    rounds.is_infinite().then_some(f64::MAX)
}
