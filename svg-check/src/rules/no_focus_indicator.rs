use super::Context;
use crate::css::{
    self, Declaration, Declared, Environment, Match, Selectors, StyleRule, declarations,
};
use crate::index::{ElementId, Focus, Index};
use crate::vocabulary::{Attr, Tag};

rule! {
    /// The outline of a Tab stop is removed, and nothing replaces it.
    ///
    /// A rule for `:focus`, `:focus-visible` or `:focus-within` in the scene's style sheet counts
    /// as a replacement, and so does a handler or an animation that waits for the focus.
    ///
    /// # Why
    ///
    /// The browser's outline is the only sign of where the focus is. WCAG 2.4.7, Focus Visible.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         style("a { outline: none }")
    ///         a("/pier", aria-label = "North pier")
    ///             rect(10, 10, 40, 40)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         style("a { outline: none } a:focus-visible rect { stroke: #c50; stroke-width: 4 }")
    ///         a("/pier", aria-label = "North pier")
    ///             rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "people who use a keyboard cannot see where they are",
}

const OUTLINE: [&str; 3] = ["outline", "outline-style", "outline-width"];

/// A selector with `:focus` or the like, and the declarations of its rule.
struct FocusRule<'a> {
    /// What must have the focus. `None` if that cannot be told.
    focused: Option<Selectors>,
    /// It styles the focused element itself, and not a neighbour or a part of it.
    styles_it: bool,
    declarations: &'a [Declaration],
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let sheet_has_outline = OUTLINE
        .iter()
        .any(|property| index.cascade.declares(property));
    let mut focus_rules = None;
    for (id, item) in index.items.iter().enumerate() {
        if !matches!(item.focus, Focus::Stop(_)) || !cx.reach[id].is_rendered() {
            continue;
        }
        let style = item.element.attribute(Attr::Style);
        let inline = style.filter(|style| {
            let text = style.value.literal().unwrap_or_default();
            text.contains("outline") && declarations(text).iter().any(removes)
        });
        if inline.is_none() && !sheet_has_outline {
            continue;
        }
        let rules: &Vec<_> = focus_rules
            .get_or_insert_with(|| index.cascade.rules().iter().flat_map(read_rule).collect());
        let is_removed = inline.is_some() || is_removed_by_sheet(index, id, rules);
        if is_removed && !is_replaced(index, id, rules, inline.is_some()) {
            let location = inline.map_or(cx.location(id), |style| style.value_location);
            let message = format!(
                "the focus outline of this {} is removed, and nothing replaces it",
                cx.element(id)
            );
            let help = "keep the outline, or add a rule such as `:focus-visible { stroke: #c50; stroke-width: 3 }`";
            cx.report(id, location, message, help.to_owned());
        }
    }
}

fn is_nothing(value: &str) -> bool {
    let mut words = value.split_ascii_whitespace();
    words.any(|word| word.eq_ignore_ascii_case("none") || matches!(word, "0" | "0px"))
}

fn removes(declaration: &Declaration) -> bool {
    OUTLINE.contains(&declaration.property.as_str()) && is_nothing(&declaration.value)
}

fn read_rule(rule: &StyleRule) -> impl Iterator<Item = FocusRule<'_>> {
    css::list(&rule.selectors)
        .into_iter()
        .filter_map(|selector| {
            let (before, after) = selector.trim_ascii().split_once(":focus")?;
            let after = after.trim_start_matches("-visible");
            let is_open = before.is_empty() || before.ends_with([' ', '>', '+', '~']);
            let subject = format!("{before}{}", if is_open { "*" } else { "" });
            Some(FocusRule {
                focused: Selectors::parse(&subject)
                    .ok()
                    .filter(|_| !after.starts_with("-within")),
                styles_it: after.is_empty(),
                declarations: &rule.declarations,
            })
        })
}

fn is_removed_by_sheet(index: &Index, id: ElementId, rules: &[FocusRule]) -> bool {
    let at_rest = index.cascade.matched(index, id);
    let is_off = |property: &&str| matches!(at_rest.get(property, Environment::DEFAULT), Declared::Value(value) if is_nothing(value));
    OUTLINE.iter().any(is_off)
        || rules.iter().any(|rule| {
            rule.styles_it
                && rule.declarations.iter().any(removes)
                && rule
                    .focused
                    .as_ref()
                    .is_some_and(|focused| focused.matches(index, id) == Match::Yes)
        })
}

/// Whether something else shows the focus. If `is_inline`, the `style` attribute removes the
/// outline, and overrides any outline from the sheet that is not `!important`.
fn is_replaced(index: &Index, id: ElementId, rules: &[FocusRule], is_inline: bool) -> bool {
    let by_sheet = rules.iter().any(|rule| {
        let shows = |declaration: &Declaration| {
            let is_beaten = is_inline
                && rule.styles_it
                && declaration.property.starts_with("outline")
                && !declaration.important;
            !removes(declaration) && !is_beaten
        };
        rule.declarations.iter().any(shows)
            && rule
                .focused
                .as_ref()
                .is_none_or(|focused| focused.matches(index, id) != Match::No)
    });
    by_sheet
        || index.items[id]
            .element
            .attributes
            .iter()
            .any(|attribute| attribute.name.starts_with("onfocus"))
        || index.items[id..index.items[id].end].iter().any(|inner| {
            inner.tag.is_some_and(Tag::is_animation)
                && inner
                    .element
                    .literal(Attr::Begin)
                    .is_some_and(|begin| begin.contains("focus"))
        })
}
