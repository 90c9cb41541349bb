use super::Context;
use super::unnamed::diagnose;
use crate::css::Match;
use crate::index::Rendered;
use crate::index::{ElementId, Focus, FocusCause};

rule! {
    /// Something that can take focus has no name.
    ///
    /// That is a link, an element with a `tabindex` (a negative one too), one that listens for its
    /// own focus, an HTML control, and each copy of these that a `use` makes. It must be named on
    /// every branch.
    ///
    /// # Why
    ///
    /// The focus lands on it and a screen reader says "link" or nothing at all, and there is no
    /// word to call it by with voice control. WCAG 4.1.2, Name, Role, Value; 2.4.4, Link Purpose.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         a("/pier")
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
    ///         a("/pier", aria-label = "North pier")
    ///             rect(10, 10, 40, 40)
    /// };
    /// ```
    harm: "people who use a screen reader or voice control land on it and cannot tell what it is",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    for (id, item) in index.items.iter().enumerate() {
        if !item.focus.is_possible() || !cx.reach[id].is_possible() {
            continue;
        }
        let is_missing_title = index.is_root(id) && item.aria_hidden != Match::Yes;
        if is_missing_title || !cx.names.of(id).non_blank.fails() {
            continue;
        }
        let mut found = diagnose(cx, id);
        let message = format!("{} has no name{}", subject(cx, id), found.reason);
        if let Some(note) = why_focusable(cx, id) {
            found.help = format!("{} ({note})", found.help);
        }
        cx.report(id, found.location, message, found.help);
    }
    for &(animation, timing) in &index.outward_listeners {
        let message = format!(
            "this `{}` may wait for the focus of an element in another fragment, which Chromium \
             then makes a Tab stop, named or not",
            timing.name
        );
        let help = match timing.value.literal() {
            Some(_) => "write the animation in the same macro call as that element".to_owned(),
            None => format!("for a time, write `{} = \"{{seconds}}s\"`", timing.name),
        };
        cx.report(animation, timing.value_location, message, help);
    }
}

fn subject(cx: &Context, id: ElementId) -> String {
    match cx.index.items[id].is_link {
        true => "this link".to_owned(),
        false => format!("this focusable {}", cx.element(id)),
    }
}

/// Explains the causes that an author would not think of.
fn why_focusable(cx: &Context, id: ElementId) -> Option<String> {
    let item = &cx.index.items[id];
    Some(match (item.focus_cause, cx.reach[id].rendered) {
        (_, Rendered::Perhaps) => "a `use` with a run-time `href` may draw it".to_owned(),
        (_, Rendered::FromOutside) => "a `use` in another fragment may draw it".to_owned(),
        (FocusCause::Handler(handler), _) => {
            format!("Chromium makes it a Tab stop because of `{}`", handler.name)
        }
        (FocusCause::Animation(timing), _) if item.focus == Focus::Computed => format!(
            "a run-time `{0}` may be \"focusin\", which makes a Tab stop in Chromium; \
             for a time, write `{0} = \"{{seconds}}s\"`",
            timing.name
        ),
        (FocusCause::Animation(timing), _) => format!(
            "Chromium makes it a Tab stop because the `{}` of an animation waits for its focus",
            timing.name
        ),
        (FocusCause::Tabindex(_), _) if item.focus == Focus::ByScript => {
            "with a negative `tabindex`, a click or a script can still focus it".to_owned()
        }
        _ => return None,
    })
}
