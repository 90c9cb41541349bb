use super::Context;
use crate::index::ElementId;
use crate::model::Namespace;

rule! {
    /// An id occurs twice, or a literal one is in a loop.
    ///
    /// The same id in two arms of one `if` or `match` is fine. A `'label` gets a new id in each
    /// iteration of a loop.
    ///
    /// # Why
    ///
    /// Names, descriptions, gradients and `use` all resolve to the first element with the id. WCAG
    /// 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         for n in 0..3 {
    ///             circle(20 + 30 * n, 30, 8, id = "buoy")
    ///         }
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         for n in 0..3 {
    ///             circle(20 + 30 * n, 30, 8, id = "buoy-{n}")
    ///         }
    /// };
    /// ```
    harm: "references reach only the first, so people can be given the wrong name or picture",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    for equal in index.ids.literal.chunk_by(|a, b| a.0 == b.0) {
        let id = equal[0].0;
        let mut rest = Vec::new();
        for &(_, element) in equal {
            let item = &index.items[element];
            if index.branches.repeats(item.branch) {
                let message = format!("the id `{id}` is in a loop, so every round repeats it");
                let help = format!(
                    "make it differ, as in `id = \"{id}-{{index}}\"`, or use a `'label`, which is fresh in each round"
                );
                report(cx, element, message, help);
            } else if equal.len() > 1 && item.element.namespace != Namespace::Other {
                rest.push((index.branches.path(item.branch), element));
            }
        }

        // After sorting, each branch is followed by those nested in it. An id is a duplicate if one
        // of its branches contains the other. Two separate `if`s are not reported, as
        // their conditions may exclude each other.
        rest.sort();
        let mut outer = 0;
        for nth in 1..rest.len() {
            if !rest[nth].0.starts_with(&rest[outer].0) {
                outer = nth;
                continue;
            }
            let other = cx.element(rest[outer].1);
            let message = format!("the id `{id}` is also on another element, a {other}");
            report(cx, rest[nth].1, message, "give each its own id".to_owned());
        }
    }
}

fn report(cx: &mut Context, element: ElementId, message: String, help: String) {
    if let Some(id) = cx.index.items[element].id {
        cx.report(element, id.value_location, message, help);
    }
}
