use super::Context;
use crate::index::{ElementId, PartKind, Written};
use crate::model::{Location, Source, Value};
use crate::semantics::name::words;
use crate::vocabulary::aria::Role;

rule! {
    /// Named content, or text that the name does not cover, is under `role = "img"`.
    ///
    /// It also finds a `title` on a root with the role `none`, and, in a file, a plain group
    /// between a list and its items. The macro gives such a group the role `none` by itself.
    ///
    /// # Why
    ///
    /// An `img` is one piece: only its own name and description are spoken. WCAG 1.1.1, Non-text
    /// Content.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 20, role = "img")
    ///         title("Build status")
    ///         text(4, 15, "failing")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 20, role = "img")
    ///         title("Build status: failing")
    ///         text(4, 15, "failing")
    /// };
    /// ```
    harm: "people who use a screen reader never hear it",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let mut searched_until = 0;
    for (id, item) in index.items.iter().enumerate() {
        if !cx.reach[id].exposed {
            continue;
        }
        match item.role {
            Written::Role(Role::Img) if id >= searched_until => {
                search(cx, id);
                searched_until = item.end;
            }
            Written::Role(Role::None) if index.is_root(id) => {
                if let Some(title) = item.title {
                    let message =
                        "the role of the root tells browsers to ignore this title".to_owned();
                    let help = format!(
                        "remove the role; for decoration, write {}",
                        cx.attribute("aria-hidden", "true")
                    );
                    cx.report(title, cx.location(title), message, help);
                }
            }
            _ if cx.exposure[id].splits_list && index.scene.source == Source::File => {
                let message = format!(
                    "Chromium takes the items in this plain {} out of their list",
                    cx.element(id)
                );
                cx.report(
                    id,
                    cx.location(id),
                    message,
                    format!("give it {}", cx.attribute("role", "none")),
                );
            }
            _ => {}
        }
    }
}

/// Reports the first thing that an `img` hides. One change to the `img` fixes them all.
fn search(cx: &mut Context, image: ElementId) {
    let index = cx.index;
    let (name, description) = (cx.names.of(image), cx.names.description(image));
    if name.non_blank.fails() {
        return;
    }
    let has_text = index.items[image..index.items[image].end]
        .iter()
        .any(|item| item.draws_text());
    let spoken = (has_text && name.is_constant && description.is_constant).then(|| {
        words(&format!(
            "{} {}",
            cx.names.spell(name),
            cx.names.spell(description)
        ))
    });
    for part in index.parts_in(image) {
        let (element, location, what) = match (part.kind, part.parent.get(), &spoken) {
            (PartKind::Element(id), ..) if is_named_part(cx, id) => (
                id,
                cx.location(id),
                format!("the name of this {}", cx.element(id)),
            ),
            (PartKind::Text(Value::Known(text), location), Some(parent), Some(spoken))
                if index.items[parent].draws_text()
                    && cx.reach[parent].exposed
                    && !index.items[parent].is_link
                    && !spoken.contains(&words(text)) =>
            {
                (
                    parent,
                    location,
                    "this text, which its name leaves out".to_owned(),
                )
            }
            _ => continue,
        };
        if report(cx, image, element, location, &what) {
            return;
        }
    }
}

/// Focusable elements are left out, as `nested_focusable` reports them.
fn is_named_part(cx: &mut Context, id: ElementId) -> bool {
    let item = &cx.index.items[id];
    item.has_name_source()
        && cx.reach[id].exposed
        && !item.focus.is_possible()
        && cx.names.of(id).has_words
}

fn report(
    cx: &mut Context,
    image: ElementId,
    element: ElementId,
    at: Location,
    what: &str,
) -> bool {
    let message = format!("{} hides {what}", cx.attribute("role", "img"));
    let help = format!(
        "say it in the name of the {}, or remove that role so that its content can be explored; \
         or mark this with {}",
        cx.element(image),
        cx.attribute("aria-hidden", "true")
    );
    cx.report(element, at, message, help).is_some()
}
