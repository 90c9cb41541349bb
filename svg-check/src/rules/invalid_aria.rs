use super::Context;
use crate::index::{ElementId, Item, Written};
use crate::model::{Attribute, Namespace};
use crate::value::closest;
use crate::vocabulary::Attr;
use crate::vocabulary::aria::{Property, Role, ValueKind, property};

rule! {
    /// An `aria-*` attribute is unknown, has a value that it cannot take, or is not allowed on the
    /// role of its element.
    ///
    /// # Why
    ///
    /// Browsers drop such an attribute without a word, or differ on what it means. WCAG 4.1.2,
    /// Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, aria-lable = "Buoy")
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         circle(30, 30, 8, aria-label = "Buoy")
    /// };
    /// ```
    harm: "it has no effect, so people who use a screen reader miss what it was meant to say",
}

fn check(cx: &mut Context) {
    for (id, item) in cx.index.items.iter().enumerate() {
        if !item.has_aria || item.element.namespace == Namespace::Other {
            continue;
        }
        for attribute in &item.element.attributes {
            if !attribute.name.starts_with("aria-") {
                continue;
            }
            match attribute.known.and_then(property) {
                None => unknown(cx, id, attribute),
                Some(found) => match attribute.value.literal() {
                    Some(value) if !found.value.accepts(value) => {
                        bad_value(cx, id, attribute, value, found.value)
                    }
                    _ => check_role(cx, id, attribute, found),
                },
            }
        }
    }
}

fn unknown(cx: &mut Context, id: ElementId, attribute: &Attribute) {
    let known = Attr::ALL.iter().filter(|&&attr| property(attr).is_some());
    let help = match closest(&attribute.name, known.map(|attr| attr.name())) {
        _ if attribute.name == "aria-role" => "write `role`".to_owned(),
        Some(name) => format!("write `{name}`"),
        None => "remove it; for data of your own, use `data-*`".to_owned(),
    };
    let message = format!("`{}` is not an ARIA attribute", attribute.name);
    cx.report(id, attribute.name_location, message, help);
}

fn bad_value(cx: &mut Context, id: ElementId, attribute: &Attribute, value: &str, kind: ValueKind) {
    let help = match kind {
        ValueKind::Token(words) => format!("it takes one of {}", listed(words.iter().copied())),
        ValueKind::Tokens(words) => format!("it takes any of {}", listed(words.iter().copied())),
        ValueKind::Integer(least) => format!("it takes a whole number, {least} or more"),
        _ => "it takes a plain number; words and units go in `aria-valuetext`".to_owned(),
    };
    let message = format!(
        "`{}` cannot be \"{}\"",
        attribute.name,
        value.escape_debug()
    );
    cx.report(id, attribute.value_location, message, help);
}

fn check_role(cx: &mut Context, id: ElementId, attribute: &Attribute, found: Property) {
    let item = &cx.index.items[id];
    if !has_certain_role(item) || attribute.value.literal() == Some("") {
        return;
    }
    let (name, role) = (&attribute.name, item.own_role());
    let is_name = matches!(
        attribute.known,
        Some(Attr::AriaLabel | Attr::AriaLabelledby)
    );
    let help = match (found.roles, role) {
        // A Tab stop with the role `none` has a rule of its own.
        (None, Some(role)) if is_name && role.forbids_name() && !item.focus.may_be_stop() => {
            "remove the role, or the name".to_owned()
        }
        (Some(roles), _) if !role.is_some_and(|role| roles.contains(&role.base())) => {
            let some = roles.iter().take(4).map(|role| Role::name(*role));
            format!(
                "remove it, or give the element a role that has it: {}",
                listed(some)
            )
        }
        _ => return,
    };
    let message = match role {
        Some(role) => format!("`{name}` is not allowed on the role `{}`", role.name()),
        None => format!(
            "`{name}` means nothing on this {} without a role",
            cx.element(id)
        ),
    };
    cx.report(id, attribute.name_location, message, help);
}

/// The implicit role of most HTML elements depends on context that the checker does not model.
fn has_certain_role(item: &Item) -> bool {
    match item.role {
        Written::Role(_) => true,
        Written::Nothing => !item.is_embedded() || matches!(&*item.element.name, "div" | "span"),
        Written::Invalid | Written::Computed => false,
    }
}

fn listed<'w>(words: impl Iterator<Item = &'w str>) -> String {
    let quoted: Vec<_> = words.map(|word| format!("`{word}`")).collect();
    quoted.join(", ")
}
