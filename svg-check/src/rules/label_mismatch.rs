use super::Context;
use crate::index::{ElementId, PartKind};
use crate::model::Value;
use crate::semantics::name::words;

rule! {
    /// The name of a link or a control leaves out its visible text.
    ///
    /// Case and punctuation do not matter, and a lone character counts as an icon.
    ///
    /// # Why
    ///
    /// Voice control finds a control by its name, and its user knows only the text on the screen.
    /// WCAG 2.5.3, Label in Name.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         a("/pier", aria-label = "Book a berth")
    ///             text(10, 30, "North pier")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         a("/pier", aria-label = "North pier: book a berth")
    ///             text(10, 30, "North pier")
    /// };
    /// ```
    harm: "people who use voice control say the words that they see, and nothing happens",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        if !item.has_name_source()
            || !item.own_role().is_some_and(|role| role.is_control())
            || !cx.reach[id].exposed
            || !cx.names.takes_content(id)
        {
            continue;
        }
        let (aria, title) = (cx.names.aria(id), cx.names.title(id));
        let name = if aria.has_words { aria } else { title };
        if !name.is_constant || name.non_blank.fails() {
            continue;
        }
        let name = cx.names.spell(name);
        let Some(text) = text_left_out(cx, id, &words(&name)) else {
            continue;
        };
        let location = match (item.labelledby.or(item.label), item.title) {
            (Some(attribute), _) if aria.has_words => attribute.value_location,
            (_, title) => cx.location(title.unwrap_or(id)),
        };
        let (name, text) = (name.escape_debug(), text.trim().escape_debug());
        let message = format!("the name \"{name}\" leaves out the visible text \"{text}\"");
        let help =
            format!("start the name with \"{text}\", or remove it so that the text is the name");
        cx.report(id, location, message, help);
    }
}

fn text_left_out<'a>(cx: &Context<'a>, control: ElementId, name: &str) -> Option<&'a str> {
    let index = cx.index;
    index.parts_in(control).iter().find_map(|part| {
        let (PartKind::Text(Value::Known(text), _), Some(parent)) = (part.kind, part.parent.get())
        else {
            return None;
        };
        if !index.items[parent].draws_text() || !cx.reach[parent].is_rendered() {
            return None;
        }
        let visible = words(text);
        (visible.chars().count() > 1 && !name.contains(&visible)).then_some(text.as_str())
    })
}
