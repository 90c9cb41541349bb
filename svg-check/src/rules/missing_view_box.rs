use super::Context;
use crate::vocabulary::Attr;

rule! {
    /// The root has no `viewBox`, and so cannot scale.
    ///
    /// `svg(width, height)` sets one by itself.
    ///
    /// # Why
    ///
    /// Without it the drawing keeps its size in pixels, whatever room it is given. WCAG 1.4.4,
    /// Resize Text; 1.4.10, Reflow.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(width = 100, height = 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "for people who enlarge it or have a narrow screen, it is cut off instead of scaled",
}

fn check(cx: &mut Context) {
    let Some(root) = cx.index.root() else { return };
    let item = &cx.index.items[root];
    // A sheet of symbols draws nothing, and so has nothing to scale.
    let draws = item.has_splice || cx.reach[root + 1..].iter().any(|reach| reach.in_place);
    if !draws || item.element.attribute(Attr::ViewBox).is_some() {
        return;
    }
    let size = |attr: Attr| {
        let number = item
            .element
            .literal(attr)
            .map(|text| text.trim_end_matches("px"));
        number
            .filter(|text| text.parse::<f64>().is_ok())
            .unwrap_or(attr.name())
    };
    let (width, height) = (size(Attr::Width), size(Attr::Height));
    let mut help = format!(
        "add {}",
        cx.attribute("viewBox", &format!("0 0 {width} {height}"))
    );
    if !cx.is_xml() {
        help += &format!(", or write `svg({width}, {height})`, which sets it");
    }
    let message = format!(
        "this {} has no `viewBox`, so it cannot scale",
        cx.element(root)
    );
    cx.report(root, cx.location(root), message, help);
}
