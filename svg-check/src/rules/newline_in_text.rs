use super::Context;
use crate::index::PartKind;
use crate::model::Value;
use crate::vocabulary::Tag;

rule! {
    /// A string in a `text` has a `\n`, which does not start a new line in SVG.
    ///
    /// A line end that is followed by indentation is taken for a long string that is wrapped in
    /// the source, and passes. Files are not checked, for the same reason.
    ///
    /// # Why
    ///
    /// Browsers draw a space, so the lines run on as one, often past the edge of the picture.
    /// WCAG 1.3.1, Info and Relationships.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         text(10, 20, "North\npier")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         text(10, 20, "North ")
    ///             tspan("pier", x = 10, dy = "1.2em")
    /// };
    /// ```
    harm: "browsers draw a space there, so the text stays on one line",
}

fn check(cx: &mut Context) {
    if cx.is_xml() {
        return;
    }
    let index = cx.index;
    for part in &index.parts {
        let (PartKind::Text(value, location), Some(parent)) = (part.kind, part.parent.get()) else {
            continue;
        };
        let item = &index.items[parent];
        let text = match value {
            Value::Computed(computed) => computed.template.as_deref(),
            _ => value.literal(),
        };
        if item.in_text
            && matches!(
                item.tag,
                Some(Tag::Text | Tag::Tspan | Tag::TextPath | Tag::A)
            )
            && text.is_some_and(has_line_break)
        {
            let help = "start each further line with `tspan(\"…\", x = …, dy = \"1.2em\")`, \
                        or let `Font::wrap` of the feature `layout` make the lines";
            let message = "`\\n` does not start a new line in SVG text".to_owned();
            cx.report(parent, location, message, help.to_owned());
        }
    }
}

fn has_line_break(text: &str) -> bool {
    text.match_indices('\n').any(|(at, _)| {
        let next_line = text[at..].trim_start_matches(['\n', '\r']);
        !next_line.starts_with("  ") && !next_line.starts_with('\t')
    })
}
