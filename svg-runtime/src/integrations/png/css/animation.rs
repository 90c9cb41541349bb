//! What a CSS animation leaves behind. A picture has no time, so it shows each one that ends as
//! ended; otherwise whatever fades in would be missing.

use alloc::vec::Vec;
use svg_css::sheet::{DecidedCascade, Declaration, list};

/// The declarations that an element's animations hold when they are over.
pub fn final_frames<'a>(
    declarations: &[Declaration],
    cascade: &'a DecidedCascade,
) -> Vec<&'a Declaration> {
    let values = |property: &str, initial| {
        let found = declarations
            .iter()
            .rfind(|found| found.property == property);
        list(found.map_or(initial, |found| &found.value))
    };
    let names = values("animation-name", "none");
    if names == ["none"] {
        return Vec::new();
    }
    let fills = values("animation-fill-mode", "none");
    let counts = values("animation-iteration-count", "1");
    let directions = values("animation-direction", "normal");
    let last_frame = |(index, name): (usize, &str)| {
        let [fill, count, direction] =
            [&fills, &counts, &directions].map(|list| list[index % list.len()]);
        let count: u32 = count
            .parse()
            .ok()
            .filter(|_| matches!(fill, "forwards" | "both"))?;
        let has_turned = direction.starts_with("alternate") && count.is_multiple_of(2);
        let end = if direction.ends_with("reverse") == has_turned {
            1.0
        } else {
            0.0
        };
        // Only an animation's last use counts.
        let frames = cascade
            .keyframes(name)
            .filter(|_| !names[index + 1..].contains(&name))?;
        Some(frames.iter().filter(move |frame| frame.offset == end))
    };
    let frames = names
        .iter()
        .copied()
        .enumerate()
        .filter_map(last_frame)
        .flatten();
    frames.flat_map(|frame| &frame.declarations).collect()
}
