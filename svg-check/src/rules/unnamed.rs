//! What the rules about names share: which names are missing and why, and which were written.

use super::Context;
use crate::css::Match;
use crate::index::{ElementId, Key, PartKind, Showing, Written, keys};
use crate::model::{Attribute, Location, Value};
use crate::semantics::name::keeps_text;
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};
use svg_runtime::__private::is_blank;

/// Where to point, what to say after "has no name", and the fix.
pub(super) struct Diagnosis {
    pub location: Location,
    pub reason: String,
    pub help: String,
}

impl Diagnosis {
    fn new(location: Location, reason: &str, help: String) -> Self {
        Self {
            location,
            reason: format!(": {reason}"),
            help,
        }
    }
}

/// Says why an element has no name, pointing at the author's attempt to give one if there is any.
pub(super) fn diagnose(cx: &mut Context, id: ElementId) -> Diagnosis {
    let item = &cx.index.items[id];
    let ways = ways_to_name(cx, id);
    let aria_wins = cx.names.aria(id).non_blank_or_skipped.fails();
    if let Some(label) = item.label
        && label.value.literal().is_some_and(is_blank)
        && (aria_wins || item.title.is_none())
    {
        let help = "write in it what this is, or remove it".to_owned();
        let help = if aria_wins { help } else { ways };
        return Diagnosis::new(label.value_location, "its `aria-label` is blank", help);
    }
    if let Some(list) = item.labelledby
        && (aria_wins || item.title.is_none())
    {
        return reference(cx, id, list, &ways);
    }
    if item.title.is_some() {
        return title(cx, id);
    }
    let here = cx.location(id);
    for attr in [Attr::Title, Attr::Alt, Attr::XlinkTitle] {
        if let Some(attribute) = item.element.attribute(attr)
            && !item.is_html()
            && !(item.is_link && attr == Attr::XlinkTitle)
        {
            let reason = format!("the attribute `{}` does not give one", attr.name());
            return Diagnosis::new(attribute.name_location, &reason, ways);
        }
    }
    let content = cx.names.content(id);
    let takes_content = cx.names.takes_content(id);
    let obstacle = obstacle(cx, id);
    let reason = if cx.index.is_root(id) {
        ""
    } else if let Some(obstacle) = &obstacle {
        obstacle
    } else if takes_content && content.has_words {
        "its content does not give one in every rendering and browser"
    } else if takes_content && has_splice(cx, id) {
        "a spliced fragment may be empty, and so does not count"
    } else if content.has_words && item.in_text && cx.reach[id].clone_root.is_some() {
        "in a copy that `use` makes, Chromium does not read its text"
    } else if content.has_words && matches!(item.role, Written::Computed) {
        "with a run-time role, its content may not count"
    } else if content.has_words {
        "only links and roles such as `button` are named by their content"
    } else if item.desc.is_some() {
        "a `desc` describes, and does not name"
    } else {
        ""
    };
    match reason {
        "" => Diagnosis {
            location: here,
            reason: String::new(),
            help: ways,
        },
        reason => Diagnosis::new(here, reason, ways),
    }
}

/// What keeps the text that the author wrote from naming an element, if it is one of the causes that
/// few would think of.
fn obstacle(cx: &mut Context, id: ElementId) -> Option<String> {
    let index = cx.index;
    let item = &index.items[id];
    if item.element.is_editable() == Match::Yes {
        return Some("editable text is its value, not its name".to_owned());
    }
    if cx.names.has_label(id) {
        return Some("its `label` is blank or hidden, or is not there on every branch".to_owned());
    }
    if !cx.names.takes_content(id) {
        return None;
    }
    let has_text = |inner: &ElementId| {
        let mut parts = index.parts_in(*inner).iter();
        parts.any(|part| matches!(part.kind, PartKind::Text(..)))
    };
    (id..item.end).filter(has_text).find_map(|inner| {
        let (item, name) = (&index.items[inner], cx.element(inner));
        if item.withholds_content == Match::Yes {
            Some(format!("CSS skips the content of its {name}"))
        } else if inner == id {
            None
        } else if keeps_text(item) == Match::Yes {
            Some(format!(
                "text inside {name} does not name what is around it"
            ))
        } else {
            (item.is_graphic() && item.own_showing() != Showing::Yes)
                .then(|| format!("its {name} is hidden, at least at times"))
        }
    })
}

fn has_splice(cx: &Context, id: ElementId) -> bool {
    let mut parts = cx.index.parts_in(id).iter();
    cx.index.has_splice && parts.any(|part| matches!(part.kind, PartKind::Splice(_)))
}

fn ways_to_name(cx: &Context, id: ElementId) -> String {
    let item = &cx.index.items[id];
    let label = cx.attribute("aria-label", "…");
    let title = cx.text_element("title", "…");
    if cx.index.is_root(id) {
        let title = cx.text_element("title", "What this shows");
        let hidden = cx.attribute("aria-hidden", "true");
        format!("add {title} as its first child, or {hidden} if it is only decoration")
    } else if item.element.is_html("img") {
        format!("add {}", cx.attribute("alt", "…"))
    } else if item.is_html() && cx.names.takes_content(id) {
        format!("put text in it, or add {label}")
    } else if ["input", "select", "textarea"].contains(&item.element.name.as_str()) {
        format!("put it in a {} with text, or add {label}", cx.tag("label"))
    } else if item.is_embedded() {
        format!("add {label}")
    } else if cx.names.takes_content(id) {
        format!("add {label}, or put {title} or visible text in it")
    } else {
        format!("add {label}, or {title} as its first child")
    }
}

fn title(cx: &mut Context, id: ElementId) -> Diagnosis {
    let index = cx.index;
    let mut first = None;
    for child in index.children(id) {
        if index.items[child].element.name != "title" {
            continue;
        }
        let text = cx.names.title_text(child);
        let here = cx.location(child);
        if text.non_blank.fails() && text.is_constant {
            let help = "write in it what this is; browsers read the first title, even a blank one";
            return Diagnosis::new(here, "its `title` is blank", help.to_owned());
        } else if text.non_blank.fails() {
            let help = "give it some fixed text, outside any `if` or loop".to_owned();
            return Diagnosis::new(here, "its `title` may be empty", help);
        }
        first = first.or(Some(child));
    }
    let title = first.unwrap_or(id);
    let (reason, help) = match index.branches.repeats(index.items[title].branch)
        && !index.branches.repeats(index.items[id].branch)
    {
        true => (
            "its `title` is in a loop, which may run no times",
            "move the `title` out of the loop",
        ),
        false => (
            "its `title` is missing on some branch",
            "give every branch a `title`, the `else` too, or move it out of the choice",
        ),
    };
    Diagnosis::new(cx.location(title), reason, help.to_owned())
}

fn reference(cx: &Context, id: ElementId, list: &Attribute, ways: &str) -> Diagnosis {
    let index = cx.index;
    let blame = |reason: &str, fix: &str| {
        Diagnosis::new(list.value_location, reason, format!("{fix}; or {ways}"))
    };
    if matches!(list.value, Value::Computed(_)) {
        return blame(
            "a run-time `aria-labelledby` may point at nothing, or at blank text",
            "put a label on the text, and write `aria-labelledby = 'name`",
        );
    }
    for key in keys(&list.value) {
        let targets = index.targets(id, key);
        let clone_root = cx.reach[id].clone_root.get();
        let is_outside =
            |&target: &ElementId| clone_root.is_some_and(|root| !index.clone_finds(root, target));
        let has_computed_id = |&target: &ElementId| {
            let id = index.items[target].id;
            id.is_some_and(|id| id.value.literal().is_none())
        };
        match key {
            Key::Id(name) if targets.elements.is_empty() => {
                let reason = format!("no element here has the id `{name}`");
                return blame(&reason, "point `aria-labelledby` at text in this scene");
            }
            Key::Id(name) if targets.elements.iter().any(has_computed_id) => {
                let reason = format!("an element with a run-time id may take `{name}`");
                let fix = "put a label on the text, and write `aria-labelledby = 'name`";
                return blame(&reason, fix);
            }
            _ if !targets.certain => {
                return blame(
                    "the target of its `aria-labelledby` is not rendered on every branch",
                    "move the target out of its `if` or loop",
                );
            }
            _ if targets.elements.iter().any(is_outside) => {
                return blame(
                    "in a copy that `use` makes, `aria-labelledby` reaches only what is in the copy, \
                     and is neither in `defs` nor `aria-hidden`",
                    "put the target in the element that is used, and do not hide it that way",
                );
            }
            _ => {}
        }
    }
    blame(
        "the target of its `aria-labelledby` gives no text",
        "point it at an element that always has text",
    )
}

/// Whether the role of an element needs a name, and it certainly lacks one in some rendering.
pub(super) fn lacks_name_for_role(cx: &mut Context, id: ElementId) -> bool {
    let item = &cx.index.items[id];
    let needs_name = match item.role {
        Written::Role(role) => {
            role.needs_name() || item.element.does(crate::model::Behaviour::Roves)
        }
        _ => item.is_html() && item.own_role() == Some(Role::Img),
    };
    if !needs_name || !cx.reach[id].exposed {
        return false;
    }
    let name = cx.names.of(id);
    let may_be_named =
        cx.names.aria(id).is_incomplete || (name.is_incomplete && !has_splice(cx, id));
    name.non_blank.fails() && !may_be_named
}

/// Whether the element gets an error for its name, so that a warning would only repeat it.
pub(super) fn is_name_error(cx: &mut Context, id: ElementId) -> bool {
    let item = &cx.index.items[id];
    let is_promised = (cx.index.is_root(id) && item.aria_hidden != Match::Yes)
        || (item.focus.is_possible() && cx.reach[id].is_possible());
    (is_promised && cx.names.of(id).non_blank.fails()) || lacks_name_for_role(cx, id)
}

/// A literal `title` or `aria-label`.
pub(super) struct WrittenName {
    pub text: String,
    pub source: &'static str,
    pub location: Location,
    /// The element that it names.
    pub of: ElementId,
    /// The `title`, or the element with the attribute.
    pub holder: ElementId,
}

/// The literal names of all elements that are exposed to assistive technology.
pub(super) fn written_names<'a>(cx: &Context<'a>) -> impl Iterator<Item = WrittenName> + use<'a> {
    let (index, reach) = (cx.index, cx.reach);
    index
        .items
        .iter()
        .enumerate()
        .filter_map(move |(holder, item)| {
            let (of, source, location, text) = match (item.tag, item.parent, item.label) {
                (Some(Tag::Title), Some(parent), _) => (
                    parent,
                    "title",
                    item.element.location,
                    index.literal_text(holder),
                ),
                (_, _, Some(label)) => {
                    let text = label.value.literal().map(str::to_owned);
                    (holder, "aria-label", label.value_location, text)
                }
                _ => return None,
            };
            Some(WrittenName {
                text: text.filter(|_| reach[of].exposed)?,
                source,
                location,
                of,
                holder,
            })
        })
}
