use super::Context;
use crate::css::SiblingTests;
use crate::index::{ElementId, Index};
use crate::value::sort;
use crate::vocabulary::Tag;

rule! {
    /// A `title` is not its parent's first child, or is a second one.
    ///
    /// A late one is accepted if moving it would change what a selector such as `:nth-child` matches.
    ///
    /// # Why
    ///
    /// SVG 1.1 lets software look at the first child only, and every browser ignores a second
    /// title. WCAG 1.1.1, Non-text Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         rect(10, 10, 40, 40)
    ///         title("Harbour map")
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
    harm: "people whose software reads only a first child get no name, or not this one",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let mut tests = None;
    for (parent, item) in index.items.iter().enumerate() {
        if item.title.is_none() || !cx.reach[parent].exposed {
            continue;
        }
        let (mut previous, mut earlier_title) = (None, None);
        for child in index.children(parent) {
            if matches!(index.items[child].tag, Some(Tag::Title)) {
                let follows = |earlier: Option<ElementId>| {
                    earlier.is_some_and(|earlier| rendered_together(index, earlier, child))
                };
                let around = cx.element(parent);
                if follows(earlier_title) {
                    let message =
                        format!("this {around} already has a title, and only the first is read");
                    let help = format!(
                        "keep one, and put details in {}",
                        cx.text_element("desc", "…")
                    );
                    cx.report(child, cx.location(child), message, help);
                } else {
                    let is_late =
                        follows(previous) || (previous.is_some() && follows(Some(parent + 1)));
                    if is_late
                        && may_move(
                            index,
                            tests.get_or_insert_with(|| sibling_tests(index)),
                            parent,
                            child,
                        )
                    {
                        let message = format!("this title is not the first child of its {around}");
                        cx.report(
                            child,
                            cx.location(child),
                            message,
                            "move it above its siblings".to_owned(),
                        );
                    }
                    earlier_title = Some(child);
                }
            }
            previous = Some(child);
        }
    }
}

fn sibling_tests(index: &Index) -> SiblingTests {
    let mut tests = SiblingTests::default();
    for (id, item) in index.items.iter().enumerate() {
        if item.element.name == "style" {
            tests.add_sheet(&index.literal_text(id).unwrap_or_default());
        }
    }
    tests
}

fn may_move(index: &Index, tests: &SiblingTests, parent: ElementId, title: ElementId) -> bool {
    let before: Vec<_> = index.children(parent).collect();
    let mut after = before.clone();
    sort::by_key(&mut after, |&child| child != title);
    tests.agree(index, &before, &after)
}

/// Whether rendering one of the two implies rendering the other: false for two arms of an `if`.
fn rendered_together(index: &Index, a: ElementId, b: ElementId) -> bool {
    let (a, b) = (index.items[a].branch, index.items[b].branch);
    index.branches.implies(a, b) || index.branches.implies(b, a)
}
