//! CSS animations.

use super::{Motion, MotionKind, Track, endless};
use crate::css::{self, Declared, Environment, Keyframe};
use crate::index::{ElementId, Index};
use crate::value::clock;
use crate::vocabulary::Attr;

/// The properties that can make something flash.
const WATCHED: [Attr; 10] = {
    use Attr::*;
    [
        Opacity,
        FillOpacity,
        StrokeOpacity,
        StopOpacity,
        Visibility,
        Display,
        Fill,
        Stroke,
        Color,
        StopColor,
    ]
};

pub(super) fn read<'a>(index: &'a Index<'a>, id: ElementId, into: &mut Vec<Motion<'a>>) {
    let matched = index.cascade.matched(index, id);
    let Declared::Value(names) = matched.get("animation-name", Environment::DEFAULT) else {
        return;
    };
    for (nth, name) in css::list(names).into_iter().enumerate() {
        // A list with fewer items than `animation-name` repeats, as in CSS.
        let longhand = |property, initial| match matched.get(property, Environment::DEFAULT) {
            Declared::Nothing => Some(initial),
            Declared::Value(list) => css::list(list).into_iter().cycle().nth(nth),
            Declared::Unknown => None,
        };
        let motion = || {
            let frames = index.cascade.keyframes(name, Environment::DEFAULT)?;
            let rounds = match longhand("animation-iteration-count", "1")? {
                "infinite" => f64::INFINITY,
                count => count.parse().ok()?,
            };
            let duration = longhand("animation-duration", "0s").and_then(clock::seconds);
            Some(Motion {
                element: id,
                location: index.items[id].element.location,
                kind: MotionKind::Keyframes,
                target: id,
                starts_by_itself: longhand("animation-play-state", "running") == Some("running"),
                duration: duration.or(endless(rounds))?,
                rounds,
                alternates: longhand("animation-direction", "normal")?.starts_with("alternate"),
                tracks: WATCHED
                    .iter()
                    .filter_map(|&attr| track(frames, attr))
                    .collect(),
            })
        };
        into.extend(motion());
    }
}

fn track(frames: &[Keyframe], attr: Attr) -> Option<Track<'_>> {
    let mut stops: Vec<(f64, Option<&str>)> = Vec::new();
    for frame in frames {
        if let Some(found) = frame
            .declarations
            .iter()
            .rfind(|found| found.property == attr.name())
        {
            stops.pop_if(|last| last.0 == frame.offset);
            stops.push((frame.offset, Some(&found.value)));
        }
    }
    if stops.first()?.0 > 0.0 {
        stops.insert(0, (0.0, None));
    }
    if stops.last()?.0 < 1.0 {
        stops.push((1.0, None));
    }
    Some(Track { attr, stops })
}
