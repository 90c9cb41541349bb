//! SVG's animation elements.

use super::{Motion, MotionKind, Track, endless};
use crate::index::{ElementId, Index, Key};
use crate::model::Element;
use crate::value::clock;
use crate::vocabulary::{Attr, Tag};

/// How many references such as `begin="other.end"` are followed.
const MAX_CHAIN: usize = 32;

pub(super) fn read<'a>(index: &'a Index<'a>, id: ElementId) -> Option<Motion<'a>> {
    let element = index.items[id].element;
    let duration = element.literal(Attr::Dur).and_then(clock::seconds);
    let (start, mut period) = start(index, id)?;
    let limit = optional(element, Attr::RepeatDur, seconds_or_endless)?;
    let count = optional(element, Attr::RepeatCount, |text| match text {
        "indefinite" => Some(f64::INFINITY),
        _ => text.parse().ok(),
    })?;
    let mut rounds = count.unwrap_or(if limit.is_some() { f64::INFINITY } else { 1.0 });
    let is_computed = element.attribute(Attr::Dur)?.value.literal().is_none();
    let mut duration = duration
        .or(endless(rounds).filter(|_| is_computed && limit.is_none_or(f64::is_infinite)))?;
    let mut limit = limit.unwrap_or(f64::INFINITY);
    limit = limit.min(optional(element, Attr::Max, seconds_or_endless)?.unwrap_or(f64::INFINITY));
    let mut can_be_stopped = false;
    for end in optional(element, Attr::End, Some)?
        .into_iter()
        .flat_map(|list| list.split(';'))
    {
        match seconds_or_endless(end.trim_ascii()) {
            Some(end) => (limit, period) = (limit.min(end - start.unwrap_or(0.0)), None),
            None => can_be_stopped = true,
        }
    }
    rounds = rounds.min(limit / duration);

    let mut tracks: Vec<_> = track(element).into_iter().collect();
    if let Some(period) = period {
        if rounds == 1.0 && period > duration {
            // The animation fills only the start of each cycle.
            for stop in tracks.iter_mut().flat_map(|track| &mut track.stops) {
                stop.0 *= duration / period;
            }
            duration = period;
        }
        rounds = f64::INFINITY;
    } else if element.tag == Some(Tag::Set) {
        return None;
    }
    Some(Motion {
        element: id,
        location: element.location,
        kind: MotionKind::Element,
        target: *index.animated_by(id).first()?,
        starts_by_itself: start.is_some() && !can_be_stopped,
        duration,
        rounds,
        alternates: false,
        tracks,
    })
}

/// `Some(None)` for an attribute that is absent, and `None` for one that cannot be read.
fn optional<'a, T>(
    element: &'a Element,
    attr: Attr,
    read: fn(&'a str) -> Option<T>,
) -> Option<Option<T>> {
    match element.attribute(attr) {
        None => Some(None),
        Some(attribute) => read(attribute.value.literal()?.trim_ascii()).map(Some),
    }
}

fn seconds_or_endless(text: &str) -> Option<f64> {
    clock::seconds(text).or((text == "indefinite").then_some(f64::INFINITY))
}

/// Reads a syncbase such as `other.end + 1s`: the animation, whether it is its end, and the offset.
fn awaited(index: &Index, from: ElementId, item: &str) -> Option<(ElementId, bool, f64)> {
    let (name, rest, at_end) = match item.split_once(".end") {
        Some((name, rest)) => (name, rest, true),
        None => item
            .split_once(".begin")
            .map(|(name, rest)| (name, rest, false))?,
    };
    let delay = if rest.trim_ascii().is_empty() {
        0.0
    } else {
        clock::offset(rest)?
    };
    let targets = index.targets(from, Key::Id(&name.trim_ascii().replace('\\', "")));
    Some((*targets.elements.first()?, at_end, delay))
}

/// The start time, if no event is needed; and the period, if the animation is part of a cycle in
/// which each begins after the one before.
fn start(index: &Index, id: ElementId) -> Option<(Option<f64>, Option<f64>)> {
    let (mut start, mut period, mut current) = (None, 0.0, id);
    for _ in 0..MAX_CHAIN {
        let begin = optional(index.items[current].element, Attr::Begin, Some)?.unwrap_or("0s");
        let items = || begin.split(';').take(MAX_CHAIN).map(str::trim_ascii);
        start = start
            .or(items()
                .find_map(|item| clock::offset(item).or(item.ends_with("load").then_some(0.0))));
        let Some((before, at_end, delay)) = items().find_map(|item| awaited(index, current, item))
        else {
            break;
        };
        let element = index.items[before].element;
        let rounds = optional(element, Attr::RepeatCount, |text| text.parse::<f64>().ok());
        period += delay
            + if at_end {
                clock::seconds(element.literal(Attr::Dur)?)? * rounds?.unwrap_or(1.0)
            } else {
                0.0
            };
        if before == id {
            return Some((start, (period > 0.0).then_some(period)));
        }
        current = before;
    }
    Some((start, None))
}

fn track(element: &Element) -> Option<Track<'_>> {
    let attr = Attr::from_name(element.literal(Attr::AttributeName)?.trim_ascii())?;
    let values: Vec<_> = match optional(element, Attr::Values, Some)? {
        Some(values) => values
            .trim_end_matches(';')
            .split(';')
            .map(|value| Some(value.trim_ascii()))
            .collect(),
        None if element.tag == Some(Tag::Set) => {
            return Some(Track {
                attr,
                stops: vec![(0.0, Some(element.literal(Attr::To)?)), (1.0, None)],
            });
        }
        None => vec![
            optional(element, Attr::From, Some)?,
            Some(element.literal(Attr::To)?),
        ],
    };
    let times: Vec<f64> = match optional(element, Attr::KeyTimes, Some)? {
        Some(times) => times
            .split(';')
            .filter_map(|time| time.trim_ascii().parse().ok())
            .collect(),
        None => {
            // A value that cannot be interpolated holds for a whole step, the last one too.
            let jumps = element.literal(Attr::CalcMode) == Some("discrete")
                || matches!(attr, Attr::Display | Attr::Visibility);
            let steps = (values.len() - usize::from(!jumps)).max(1);
            (0..values.len())
                .map(|nth| nth as f64 / steps as f64)
                .collect()
        }
    };
    (times.len() == values.len()).then(|| Track {
        attr,
        stops: times.into_iter().zip(values).collect(),
    })
}
