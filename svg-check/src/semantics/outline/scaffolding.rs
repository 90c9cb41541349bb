//! What charting tools put into the accessibility tree besides the data. A summary leaves it out.

use super::summary::end;
use super::{OutlineEntry, TEXT};

/// Observable Plot names each group of marks by its kind alone.
#[rustfmt::skip]
const KINDS_OF_MARK: [&str; 15] = [
    "area", "arrow", "bar", "cell", "contour", "dot", "frame", "geo", "line", "link", "rect", "rule",
    "text", "tick", "vector",
];

/// The entries without axes, loose ticks and tools' own words, and whether any axes, ticks or unnamed
/// marks were left out.
pub(super) fn without(entries: &[OutlineEntry]) -> (Vec<OutlineEntry>, bool) {
    let (mut kept, mut nth, mut is_chart) = (Vec::new(), 0, false);
    while let Some(entry) = entries.get(nth) {
        if is_axis_group(entry) {
            (nth, is_chart) = (end(entries, nth), true);
            continue;
        }
        nth += 1;
        let mut entry = entry.clone();
        // Vega writes "rect mark container" and the like.
        entry
            .role_description
            .take_if(|kind| kind.ends_with(" mark container"));
        if is_group(&entry) && KINDS_OF_MARK.contains(&entry.name.as_str()) {
            is_chart = true;
            entry.name.clear();
        }
        kept.push(entry);
    }
    // Among loose texts, a run of evenly spaced numbers is the ticks of an axis. The other texts are
    // then labels of axes too, and say nothing without the marks.
    let numbers: Vec<_> = kept.iter().map(loose_number).collect();
    let is_even = |run: &[Option<f64>]| match *run {
        [Some(a), Some(b), Some(c), Some(d)] => [c - b, d - c]
            .iter()
            .all(|step| (step / (b - a) - 1.0).abs() < 1e-6),
        _ => false,
    };
    if numbers.windows(4).any(is_even) {
        kept.retain(|entry| entry.role != TEXT || entry.depth > 1);
        is_chart = true;
    }
    (kept, is_chart)
}

fn is_group(entry: &OutlineEntry) -> bool {
    matches!(entry.role, "group" | "graphics-object")
}

/// Such as Plot's "y-axis tick label" and "fx-grid".
fn is_axis_group(entry: &OutlineEntry) -> bool {
    let part = entry.name.trim_start_matches('f').strip_prefix(['x', 'y']);
    is_group(entry)
        && matches!(
            part,
            Some("-axis tick" | "-axis tick label" | "-axis label" | "-grid")
        )
}

fn loose_number(entry: &OutlineEntry) -> Option<f64> {
    let text = (entry.role == TEXT && entry.depth == 1).then_some(&entry.name)?;
    text.replace('−', "-").replace([',', '%'], "").parse().ok()
}
