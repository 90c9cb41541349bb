use super::Context;
use super::unnamed::written_names;
use crate::semantics::name::words;
use crate::vocabulary::aria::Role;
use crate::vocabulary::{is_editor_leftover, may_be_editor_leftover};

rule! {
    /// A `title` or an `aria-label` is only a word such as "image", "diagram", "chart" or "yes", or
    /// a file name, or what a drawing program left there, such as "Layer 1", "Group 5 Copy" or
    /// "Created with Sketch". The last also counts in a `desc`.
    ///
    /// # Why
    ///
    /// The role already says what kind of thing it is. A name must make sense when it is heard
    /// alone. WCAG 1.1.1, Non-text Content; 2.4.6, Headings and Labels.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Chart")
    ///         rect(10, 10, 20, 50)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Boats moored, by month")
    ///         rect(10, 10, 20, 50)
    /// };
    /// ```
    harm: "people who use a screen reader hear a word that tells them nothing",
}

/// A longer name cannot be one of the vague words, so only the test for a file name applies.
const MAX_LENGTH: usize = 24;

fn check(cx: &mut Context) {
    for name in written_names(cx) {
        let text = name.text.trim();
        let plain = if text.len() <= MAX_LENGTH {
            words(text)
        } else {
            String::new()
        };
        let is_button = cx.index.items[name.of].own_role() == Some(Role::Button);
        let (fault, help) = match plain.as_str() {
            _ if is_file_name(text) => ("is a file name", "say what it shows"),
            _ if is_leftover(cx, text) => (
                "was made up by a drawing program",
                "say what it shows, or remove it",
            ),
            "yes" | "no" if !is_button => (
                "makes no sense when heard alone",
                "say what it answers, as in \"If paid, ship the order\"",
            ),
            plain if is_kind_of_thing(plain) => (
                "does not say what this is",
                "say what it shows, or where it leads",
            ),
            _ => continue,
        };
        let message = format!("the name \"{}\" {fault}", text.escape_debug());
        cx.report(name.holder, name.location, message, help.to_owned());
    }
    for (id, item) in cx.index.items.iter().enumerate() {
        let Some(desc) = item.desc.filter(|_| cx.reach[id].exposed) else {
            continue;
        };
        if let Some(text) = cx
            .index
            .literal_text(desc)
            .filter(|text| is_editor_leftover(text))
        {
            let text = text.trim().escape_debug();
            let message = format!("the description \"{text}\" was made up by a drawing program");
            cx.report(desc, cx.location(desc), message, "remove it".to_owned());
        }
    }
}

/// In Rust, "Group 5" was typed by someone who meant it.
fn is_leftover(cx: &Context, text: &str) -> bool {
    match cx.is_xml() {
        true => may_be_editor_leftover(text),
        false => is_editor_leftover(text),
    }
}

#[rustfmt::skip]
fn is_kind_of_thing(words: &str) -> bool {
    let mut articles = ["a ", "an ", "the "].iter();
    matches!(
        articles.find_map(|article| words.strip_prefix(article)).unwrap_or(words),
        "button" | "chart" | "click here" | "diagram" | "drawing" | "figure" | "graph" | "graphic"
            | "here" | "icon" | "illustration" | "image" | "img" | "link" | "photo" | "picture"
            | "svg" | "untitled"
    )
}

#[rustfmt::skip]
fn is_file_name(text: &str) -> bool {
    text.rsplit_once('.').is_some_and(|(stem, extension)| {
        !stem.is_empty() && !stem.contains(' ') && matches!(
            extension.to_ascii_lowercase().as_str(),
            "avif" | "bmp" | "eps" | "gif" | "jpeg" | "jpg" | "pdf" | "png" | "psd" | "svg" | "svgz"
                | "tif" | "tiff" | "webp"
        )
    })
}
