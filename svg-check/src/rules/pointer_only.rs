use super::Context;
use crate::index::{ElementId, Focus, Index, Item, Written};
use crate::model::{Behaviour, Location};
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};

rule! {
    /// A widget takes the focus and has a pointer handler, but nothing handles its keys; or the items
    /// of a grid or a list box have `tabindex = -1`, and nothing moves the focus to them.
    ///
    /// A [behaviour](behaviours.md), a key handler or a script in the scene counts as handling keys.
    /// If the page's script does it, allow the rule.
    ///
    /// # Why
    ///
    /// A role promises keys and brings none: Enter and Space press an HTML `button`, but not a `rect`
    /// with the role `button`. WCAG 2.1.1, Keyboard.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, role = "button", tabindex = 0, aria-label = "Zoom in", onclick = "zoom()")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, aria-label = "Zoom in", onclick = "zoom()").clicks()
    /// };
    /// ```
    harm: "people who use a keyboard or a switch can reach it, but cannot operate it",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let mut has_script = None;
    // Whether the element or an ancestor listens for keys, and the nearest composite widget around it.
    let mut inherited: Vec<(bool, Option<ElementId>)> = Vec::with_capacity(index.items.len());
    let mut reported = None;
    for (id, item) in index.items.iter().enumerate() {
        let (listens, composite) = item.parent.map_or((false, None), |id| inherited[id]);
        let role = match item.role {
            Written::Role(role) => Some(role),
            _ => None,
        };
        let listens = listens || has_handler(item, &["onkeydown", "onkeyup", "onkeypress"]);
        let is_composite = role.is_some_and(is_composite) && !item.element.does(Behaviour::Roves);
        let inner = match is_composite {
            true => Some(id),
            false => composite.filter(|_| !item.element.does(Behaviour::Roves)),
        };
        inherited.push((listens, inner));
        if listens || !item.focus.is_possible() || !cx.reach[id].is_rendered() {
            continue;
        }
        let found = match composite.filter(|_| item.focus == Focus::ByScript) {
            Some(widget) if reported == Some(widget) => None,
            Some(widget) => {
                reported = Some(widget);
                unreachable_items(cx, widget)
            }
            // `mouse_only` judges what Tab does not reach.
            None if item.focus == Focus::ByScript => None,
            None => role.and_then(|role| dead_keys(cx, id, role)),
        };
        if let Some((id, location, message, help)) = found
            && !*has_script.get_or_insert_with(|| has_own_script(index))
        {
            cx.report(id, location, message, help.to_owned());
        }
    }
}

type Fault = (ElementId, Location, String, &'static str);

fn dead_keys(cx: &Context, id: ElementId, role: Role) -> Option<Fault> {
    use Behaviour::*;
    let item = &cx.index.items[id];
    let handler = item
        .click
        .or_else(|| item.element.attribute_named("ontouchstart"))?;
    let has_keys = item.is_link
        || (item.is_html()
            && matches!(
                &*item.element.name,
                "button" | "input" | "select" | "summary" | "textarea"
            ))
        || [Clicks, Pauses, Slides, Drags]
            .iter()
            .any(|&step| item.element.does(step));
    if has_keys || !role.is_control() || item.element.literal(Attr::AriaDisabled) == Some("true") {
        return None;
    }
    let help = match role {
        _ if cx.is_xml() => "listen for `keydown` in a script, and handle the keys of that role",
        Role::Slider | Role::Spinbutton => {
            "replace the handler with `.slides(x1, y1, x2, y2, …)` or `.drags()`, which take the arrow keys too"
        }
        _ if handler.name.eq_ignore_ascii_case("onclick") => {
            "add `.clicks()`, so that Enter and Space fire `click`"
        }
        _ => "move the code to `onclick` and add `.clicks()`, so that Enter and Space run it too",
    };
    let (role, name) = (role.name(), &handler.name);
    let message = format!("this `{role}` has `{name}`, but no key operates it");
    Some((id, handler.name_location, message, help))
}

fn unreachable_items(cx: &Context, widget: ElementId) -> Option<Fault> {
    let role = cx.index.items[widget].element.attribute(Attr::Role)?;
    let message = format!(
        "this `{}` has items with a negative `tabindex`, and no key reaches them",
        role.value.literal()?
    );
    let help = match cx.is_xml() {
        true => "listen for `keydown` in a script, and move the focus with the arrow keys",
        false => "add `.roves()`, and give every item `tabindex = 0`",
    };
    Some((widget, role.value_location, message, help))
}

#[rustfmt::skip]
fn is_composite(role: Role) -> bool {
    use Role::*;
    matches!(role, Grid | Listbox | Menu | Menubar | Radiogroup | Tablist | Toolbar | Tree | Treegrid)
}

fn has_handler(item: &Item, names: &[&str]) -> bool {
    let mut unknown = item
        .element
        .attributes
        .iter()
        .filter(|found| found.known.is_none());
    unknown.any(|found| {
        names
            .iter()
            .any(|name| name.eq_ignore_ascii_case(&found.name))
    })
}

/// Whether the author's code runs when the scene loads, and so may listen for keys.
fn has_own_script(index: &Index) -> bool {
    index.items.iter().any(|item| {
        item.tag == Some(Tag::Script)
            || item.element.is_html("script")
            || (has_handler(item, &["onload", "onbegin"]) && !item.element.starts_behaviours())
    })
}
