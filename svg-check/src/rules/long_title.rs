use super::Context;

rule! {
    /// A `title` is over 100 characters long.
    ///
    /// # Why
    ///
    /// A name is spoken in one piece that cannot be skimmed, and is cut off on a braille line.
    /// Details belong in `desc`. WCAG 1.1.1, Non-text Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("The harbour seen from the east, with the north pier, the lighthouse, \
    ///             three moored boats and the ferry leaving")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("The harbour seen from the east")
    ///         desc("The north pier, the lighthouse, three moored boats and the ferry leaving.")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "people who use a screen reader must hear all of it before anything else, each time",
}

const LIMIT: usize = 100;

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        if let Some(title) = item.title
            && cx.reach[id].exposed
            && let length = cx.index.least_length(title)
            && length > LIMIT
        {
            let message = format!("this title has {length} characters, which is over {LIMIT}");
            let help = format!(
                "keep a short name, and move the rest to {}",
                cx.text_element("desc", "…")
            );
            cx.report(title, cx.location(title), message, help);
        }
    }
}
