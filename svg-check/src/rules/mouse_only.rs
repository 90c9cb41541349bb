use super::Context;
use crate::index::{ElementId, Focus, Index, Written};
use crate::vocabulary::Attr;
use crate::vocabulary::aria::Role;

rule! {
    /// A click handler or a widget role cannot be reached by keyboard.
    ///
    /// A handler on a group whose children are focusable is fine, and so is a negative `tabindex`
    /// beside a Tab stop from which a script can move the focus.
    ///
    /// # Why
    ///
    /// Only what takes focus can be operated without a pointer. WCAG 2.1.1, Keyboard.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         rect(10, 10, 40, 40, role = "button", aria-label = "Zoom in", onclick = "zoom()")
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
    harm: "people who use a keyboard or a switch cannot operate it",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let (mut has_any_stop, mut holders) = (None, None);
    for (id, item) in index.items.iter().enumerate() {
        let control = match item.role {
            Written::Role(role) if role.is_control() && cx.reach[id].exposed => Some(role),
            _ => None,
        };
        if (item.click.is_none() && control.is_none())
            || item.focus.may_be_stop()
            || !cx.reach[id].is_rendered()
        {
            continue;
        }
        let is_roving = item.focus == Focus::ByScript
            && *has_any_stop.get_or_insert_with(|| {
                index.is_open() || index.items.iter().any(|item| item.focus.may_be_stop())
            });
        if is_roving
            || is_disabled(cx, id)
            || is_operated_by_ancestor(cx, id, control)
            || holders.get_or_insert_with(|| contains_focusable(index))[id]
        {
            continue;
        }
        let (this, tabindex) = (cx.element(id), cx.attribute("tabindex", "0"));
        let (location, what) = match (item.click, item.element.attribute(Attr::Role), control) {
            (Some(handler), ..) => (handler.name_location, format!("`{}`", handler.name)),
            (_, Some(written), Some(role)) => (
                written.value_location,
                format!("the role `{}`", role.name()),
            ),
            _ => continue,
        };
        let verb = if item.focus == Focus::ByScript {
            "write"
        } else {
            "add"
        };
        let help = match control {
            Some(Role::Slider) if !cx.is_xml() => {
                "use `.slides(x1, y1, x2, y2, …)`, which adds the Tab stop and the keys".to_owned()
            }
            Some(Role::Button) if !cx.is_xml() && item.focus == Focus::None => {
                "add `.clicks()`, which adds the Tab stop, Enter and Space".to_owned()
            }
            None if !cx.is_xml() && item.focus == Focus::None => {
                "make it a link; or name it and add `.clicks()`, or `.drags()` if it is dragged"
                    .to_owned()
            }
            Some(_) => format!("{verb} {tabindex}, and handle its keys"),
            None => format!(
                "make it a link; or {verb} {tabindex}, {} and a name, and handle Enter and Space",
                cx.attribute("role", "button")
            ),
        };
        let message = format!("this {this} has {what}, but Tab does not reach it");
        cx.report(id, location, message, help);
    }
}

fn is_disabled(cx: &Context, id: ElementId) -> bool {
    let item = &cx.index.items[id];
    let state = item.element.attribute(Attr::AriaDisabled);
    state.is_some_and(|state| state.value.literal() != Some("false"))
        || (item.is_html() && item.element.attribute_named("disabled").is_some())
}

/// Whether an ancestor can take the focus and handle keys for it, as a listbox does for an option.
fn is_operated_by_ancestor(cx: &Context, id: ElementId, control: Option<Role>) -> bool {
    let index = cx.index;
    let is_part = control.is_some_and(Role::is_part_of_widget);
    let has_unknown_ancestors = index.root().is_none() || !cx.reach[id].in_place;
    (is_part && has_unknown_ancestors)
        || index.items[id].element.is_html("label")
        || cx.reach[id]
            .enclosed_by
            .get()
            .is_some_and(|outer| index.items[outer].focus.is_possible())
        || index.ancestors(id).any(|outer| {
            let outer = &index.items[outer];
            outer.focus.is_possible()
                && (is_part
                    || outer
                        .element
                        .attribute(Attr::AriaActivedescendant)
                        .is_some())
        })
}

/// For each element, whether it may have a focusable descendant, whose click would bubble to it.
fn contains_focusable(index: &Index) -> Vec<bool> {
    let mut users = vec![Vec::new(); index.items.len()];
    let mut pending = Vec::new();
    for (id, item) in index.items.iter().enumerate() {
        if let Some(key) = index.used_key(id) {
            for target in index.targets(id, key).elements {
                users[target].push(id);
            }
        }
        if item.has_splice || item.is_unknown_use() {
            pending.push(id);
        }
    }
    let mut holds = vec![false; index.items.len()];
    let around = |id: ElementId| users[id].iter().copied().chain(index.items[id].parent);
    let focusable = (0..index.items.len()).filter(|&id| index.items[id].focus.is_possible());
    pending.extend(focusable.flat_map(around));
    while let Some(id) = pending.pop() {
        if !std::mem::replace(&mut holds[id], true) {
            pending.extend(around(id));
        }
    }
    holds
}
