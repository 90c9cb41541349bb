//! The installed families that stand for a generic or a missing one, in order of preference.

const SANS_SERIF: &[&str] = &[
    "Arial",
    "Helvetica",
    "Liberation Sans",
    "DejaVu Sans",
    "Noto Sans",
    "Roboto",
];
pub(super) const SERIF: &[&str] = &[
    "Times New Roman",
    "Times",
    "Liberation Serif",
    "DejaVu Serif",
    "Noto Serif",
];
const MONOSPACE: &[&str] = &[
    "Menlo",
    "Consolas",
    "DejaVu Sans Mono",
    "Liberation Mono",
    "Noto Sans Mono",
    "Courier New",
];
const SYSTEM_UI: &[&str] = &[
    "Segoe UI",
    "Helvetica Neue",
    "Noto Sans",
    "DejaVu Sans",
    "Roboto",
    "Arial",
    "Liberation Sans",
];
pub(super) const EMOJI: &[&str] = &["Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji"];

/// For a character that a text's own fonts lack.
pub(super) const FALLBACK: &[&str] = &["Segoe UI", "DejaVu Sans", "Noto Sans", "Noto Sans CJK JP"];

/// Families whose glyphs have the same widths.
const TWINS: [&[&str]; 3] = [
    &["Arial", "Helvetica", "Liberation Sans", "Arimo"],
    &["Times New Roman", "Times", "Liberation Serif", "Tinos"],
    &["Courier New", "Courier", "Liberation Mono", "Cousine"],
];

/// The families for a generic name, such as `serif`.
pub(super) fn generic(name: &str) -> Option<&'static [&'static str]> {
    Some(match name.to_ascii_lowercase().as_str() {
        "sans-serif" | "ui-sans-serif" | "ui-rounded" => SANS_SERIF,
        "serif" | "ui-serif" | "math" => SERIF,
        "monospace" | "ui-monospace" => MONOSPACE,
        "system-ui" => SYSTEM_UI,
        "cursive" => &["Comic Sans MS", "Apple Chancery"],
        "fantasy" => &["Impact", "Papyrus"],
        "emoji" => EMOJI,
        _ => return None,
    })
}

pub(super) fn twins(name: &str) -> &'static [&'static str] {
    let has_it = |twins: &&[&str]| twins.iter().any(|twin| twin.eq_ignore_ascii_case(name));
    TWINS.into_iter().find(has_it).unwrap_or(&[])
}
