use super::{Context, Level};
use crate::css::Match;
use crate::index::{ElementId, Focus, Index, PartKind, Written, keys};
use crate::model::Location;
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};

rule! {
    /// A list item, row or cell lacks its parent, or a list or table holds a wrong child.
    ///
    /// Plain groups between them, and drawing without a name, do not count. At the top of a
    /// fragment the parent may be the caller's. A row without cells, and a tab, option, menu item
    /// or tree item outside its widget, are only warnings.
    ///
    /// # Why
    ///
    /// A screen reader gives "item 2 of 5", and the headers of a cell, only when the roles nest as
    /// they should. WCAG 1.3.1, Info and Relationships.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         g()
    ///             circle(30, 30, 8, role = "listitem", aria-label = "North buoy")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         g(role = "list")
    ///             circle(30, 30, 8, role = "listitem", aria-label = "North buoy")
    /// };
    /// ```
    harm: "people who use a screen reader cannot count the items, or move through them",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let mut adopted = None;
    for (id, item) in index.items.iter().enumerate() {
        let reach = &cx.reach[id];
        // A clone's parent is its `use`, so an element that is drawn only by `use` is skipped.
        if !cx.exposure[id].is_node || !reach.exposed || !reach.in_place {
            continue;
        }
        let is_wrong = is_wrong_child(cx, id);
        if is_wrong || lacks_parent(cx, id) {
            if adopted.get_or_insert_with(|| adopted_elements(index))[id] {
                continue;
            }
            match is_wrong {
                true => report_child(cx, id),
                false => report_orphan(cx, id),
            }
        } else if item.role == Written::Role(Role::Row) && !may_have_cells(cx, id) {
            let message = "this row has no cells".to_owned();
            let help = format!("give what is in it {}", cx.attribute("role", "cell"));
            if let Some(finding) = cx.report(id, role_location(cx, id), message, help) {
                finding.level = Level::Warn;
            }
        }
    }
}

fn is_wrong_child(cx: &Context, id: ElementId) -> bool {
    let item = &cx.index.items[id];
    let Some(Written::Role(container)) = cx.exposure[id]
        .owner
        .get()
        .map(|owner| cx.index.items[owner].role)
    else {
        return false;
    };
    let allowed = container.allowed_children();
    let is_certain =
        matches!(item.role, Written::Role(_) | Written::Nothing) && item.aria_hidden == Match::No;
    !allowed.is_empty()
        && is_certain
        && match cx.exposure[id].role {
            Some(role) => !allowed.contains(&role),
            None => item.focus != Focus::Computed,
        }
}

fn lacks_parent(cx: &Context, id: ElementId) -> bool {
    let Written::Role(role) = cx.index.items[id].role else {
        return false;
    };
    let required = role.required_parents();
    let Some(owner) = cx.exposure[id].owner.get().filter(|_| !required.is_empty()) else {
        return false;
    };
    let is_certain = matches!(
        cx.index.items[owner].role,
        Written::Role(_) | Written::Nothing
    );
    is_certain
        && !cx.exposure[owner].role.is_some_and(|role| required.contains(&role))
        // If the parent is itself misplaced, only that is reported.
        && !is_wrong_child(cx, owner)
}

fn report_child(cx: &mut Context, id: ElementId) {
    let item = &cx.index.items[id];
    let Some(container) = cx.exposure[id]
        .owner
        .get()
        .and_then(|owner| cx.exposure[owner].role)
    else {
        return;
    };
    let wanted = cx.attribute("role", container.allowed_children()[0].name());
    let wrap = format!("put it in a {} with {wanted}", cx.tag("g"));
    let (child, help) = match item.own_role() {
        Some(role) => (format!("a `{}`", role.name()), wrap),
        None if item.has_name_source() => (
            format!("this named {}", cx.element(id)),
            format!(
                "give it {wanted}, or move it or its name out of the {}",
                container.name()
            ),
        ),
        None => (
            format!("this focusable {}", cx.element(id)),
            format!("give it {wanted}"),
        ),
    };
    let message = format!("a `{}` cannot directly hold {child}", container.name());
    cx.report(id, role_location(cx, id), message, help);
}

fn report_orphan(cx: &mut Context, id: ElementId) {
    let Some(role) = cx.exposure[id].role else {
        return;
    };
    let parent = role.required_parents()[0].name();
    let message = format!("this `{}` is not directly in a `{parent}`", role.name());
    let help = format!(
        "put it in a {} with {}",
        cx.tag("g"),
        cx.attribute("role", parent)
    );
    // A tab or an option outside its widget can still be operated.
    if let Some(finding) = cx.report(id, role_location(cx, id), message, help)
        && role.is_part_of_widget()
    {
        finding.level = Level::Warn;
    }
}

fn role_location(cx: &Context, id: ElementId) -> Location {
    let role = cx.index.items[id].element.attribute(Attr::Role);
    role.map_or(cx.location(id), |role| role.value_location)
}

fn may_have_cells(cx: &Context, row: ElementId) -> bool {
    let index = cx.index;
    index.items[row].element.attribute(Attr::AriaOwns).is_some()
        || index.parts_in(row).iter().any(|part| match part.kind {
            PartKind::Element(id) => {
                cx.exposure[id].is_node || index.items[id].tag == Some(Tag::Use)
            }
            kind => matches!(kind, PartKind::Splice(_)),
        })
}

/// For each element, whether an `aria-owns` may give it another parent.
fn adopted_elements(index: &Index) -> Vec<bool> {
    let mut adopted = vec![false; index.items.len()];
    let mut may_be_any = false;
    for (id, item) in index.items.iter().enumerate() {
        let Some(list) = item.element.attribute(Attr::AriaOwns) else {
            continue;
        };
        let keys = keys(&list.value);
        may_be_any |= keys.is_empty() && list.value.literal().is_none();
        for key in keys {
            for target in index.targets(id, key).elements {
                adopted[target] = true;
            }
        }
    }
    if may_be_any {
        index.ids.bearers().for_each(|id| adopted[id] = true);
    }
    adopted
}
