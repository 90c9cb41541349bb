use super::Context;
use super::unnamed::diagnose;
use crate::css::Match;
use crate::index::{ElementId, Written};
use crate::vocabulary::Tag;
use crate::vocabulary::aria::Role;

rule! {
    /// The root has no `title` with text, no other name, and is not marked as decoration.
    ///
    /// It must have one on every branch. A `title` at the top of a fragment may become the name of
    /// the element that it is spliced in, so it must not be blank either.
    ///
    /// A file needs none if its root has `role="none"`, or if it draws nothing and only holds
    /// symbols and other definitions.
    ///
    /// # Why
    ///
    /// A screen reader says only "image", or skips the picture, and its user never learns what it
    /// shows. WCAG 1.1.1, Non-text Content. For a picture that adds nothing to the page, write
    /// `aria-hidden = true` on the root.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(24, 24)
    ///         circle(12, 12, 10, fill = "green")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(24, 24)
    ///         title("All systems working")
    ///         circle(12, 12, 10, fill = "green")
    /// };
    /// ```
    harm: "people who use a screen reader are not told what the picture shows",
}

fn check(cx: &mut Context) {
    let Some(root) = cx.index.root() else {
        return check_fragment(cx);
    };
    if cx.index.items[root].aria_hidden == Match::Yes || !cx.names.of(root).non_blank.fails() {
        return;
    }
    if cx.is_xml() && (is_presentational(cx, root) || is_sprite_sheet(cx, root)) {
        return;
    }
    let found = diagnose(cx, root);
    let lack = if found.reason.is_empty() {
        "title"
    } else {
        "name"
    };
    let message = format!("this {} has no {lack}{}", cx.element(root), found.reason);
    cx.report(root, found.location, message, found.help);
}

/// Browsers ignore `role="none"` on what is focusable or has an ARIA attribute.
fn is_presentational(cx: &Context, root: ElementId) -> bool {
    let item = &cx.index.items[root];
    item.role == Written::Role(Role::None) && !item.focus.is_possible() && !item.has_aria
}

/// It draws nothing, and only holds what other pictures refer to.
fn is_sprite_sheet(cx: &Context, root: ElementId) -> bool {
    let inside = &cx.index.items[root + 1..];
    !cx.index.items[root].focus.is_possible()
        && !cx.reach[root + 1..].iter().any(|reach| reach.in_place)
        && inside.iter().all(|item| item.tag != Some(Tag::Script))
        && inside
            .iter()
            .any(|item| item.id.is_some() && !item.tag.is_some_and(Tag::is_descriptive))
}

fn check_fragment(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        if item.parent.is_none()
            && matches!(item.tag, Some(Tag::Title))
            && cx.names.title_text(id).non_blank.fails()
        {
            let message = "this `title` may be blank, and would take the place of the name of \
                           the element that the fragment is spliced in";
            let help = "give it some fixed text, or remove it";
            cx.report(id, cx.location(id), message.to_owned(), help.to_owned());
        }
    }
}
