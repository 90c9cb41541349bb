use super::Context;
use crate::index::{ElementId, keys};
use crate::model::{Labelling, Source};
use crate::semantics::root::labelling;

rule! {
    /// A `desc` is over 500 characters long; or the root's `title` and `desc` are joined into its
    /// name, and together over 250.
    ///
    /// # Why
    ///
    /// A description has no headings, lists or pauses, and a name is repeated at each visit. A long
    /// alternative belongs on the page, as text or a table. WCAG 1.1.1, Non-text Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("The harbour at noon")
    ///         desc("The north pier lies to the left, with the lighthouse at its end. Three boats are \
    ///             moored along it: a trawler, a pilot boat and a yacht. The ferry is leaving by the \
    ///             south channel, between two rows of buoys, and will pass the old fort on its right.")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     #![labelling(split)]
    ///     svg(100, 60)
    ///         title("The harbour at noon")
    ///         desc("The north pier lies to the left, with the lighthouse at its end. Three boats are \
    ///             moored along it: a trawler, a pilot boat and a yacht. The ferry is leaving by the \
    ///             south channel, between two rows of buoys, and will pass the old fort on its right.")
    ///         rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "people who use a screen reader get one long run of speech that they cannot skim or search",
}

const LIMIT: usize = 500;
const JOINED_LIMIT: usize = 250;

fn check(cx: &mut Context) {
    let index = cx.index;
    for (id, item) in index.items.iter().enumerate() {
        let Some(desc) = item.desc.filter(|_| cx.reach[id].exposed) else {
            continue;
        };
        let length = index.least_length(desc);
        let together = length + item.title.map_or(0, |title| index.least_length(title));
        let (message, help) = if length > LIMIT {
            (
                format!("this description has {length} characters, which is over {LIMIT}"),
                "keep a summary, and put the rest on the page as text or a table",
            )
        } else if together > JOINED_LIMIT && is_joined(cx, id, desc) {
            (
                format!(
                    "the title and this description are joined into a name of {together} characters, which is over {JOINED_LIMIT}"
                ),
                match cx.is_xml() || item.labelledby.is_some() {
                    true => "shorten it, or link it with `aria-describedby` instead",
                    false => "shorten it, or write `#![labelling(split)]` at the top",
                },
            )
        } else {
            continue;
        };
        cx.report(desc, cx.location(desc), message, help.to_owned());
    }
}

fn is_joined(cx: &Context, element: ElementId, desc: ElementId) -> bool {
    let index = cx.index;
    match index.items[element].labelledby {
        Some(list) => keys(&list.value)
            .into_iter()
            .any(|key| index.targets(element, key).elements.contains(&desc)),
        None => {
            index.is_root(element)
                && index.scene.source != Source::File
                && labelling(index, cx.exposure) == Some(Labelling::Joined)
        }
    }
}
