//! Walks one rendering of a scene, clones included, as a browser builds its accessibility tree.

use super::{EntrySource, Outline, OutlineEntry};
use crate::css::Match;
use crate::index::{ElementId, Focus, Index, Item, PartKind};
use crate::model::{Behaviour, MAX_DEPTH, Scene};
use crate::semantics::name::{Names, Text};
use crate::semantics::{Exposure, Roles};
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};
use svg_runtime::__private::is_blank;

/// Each nested `use` can double the number of clones. So the walk stops after `MAX_GROWTH` times
/// the scene's size, or after `MIN_BUDGET` parts if that is more.
const MAX_GROWTH: usize = 16;
const MIN_BUDGET: usize = 200_000;

const STATES: [Attr; 9] = [
    Attr::AriaChecked,
    Attr::AriaCurrent,
    Attr::AriaDisabled,
    Attr::AriaExpanded,
    Attr::AriaLevel,
    Attr::AriaPressed,
    Attr::AriaSelected,
    Attr::AriaValuenow,
    Attr::AriaValuetext,
];

pub(super) fn walk(scene: &Scene) -> Outline {
    let index = Index::new(scene);
    let reach = crate::index::reach(&index);
    let mut names = Names::new(&index, &reach);
    let roles = Roles::new(&index, &reach, &mut names);
    let mut walk = OutlineWalk {
        index: &index,
        exposure: &roles.exposure,
        names,
        entries: Vec::new(),
        stops: Vec::new(),
        text: (0, String::new()),
        line_y: None,
        cloning: Vec::new(),
        roving: Vec::new(),
        budget: MIN_BUDGET.max(MAX_GROWTH * index.parts.len()),
        is_cut_short: false,
    };
    let top = Ancestry {
        depth: 0,
        nesting: 0,
        visible: true,
        silent: false,
        in_name: false,
    };
    walk.siblings(0, index.parts.len(), top);
    walk.end_text();
    Outline {
        entries: walk.entries,
        tab_stops: in_tab_order(walk.stops),
        is_cut_short: walk.is_cut_short,
    }
}

/// A `tabindex`, and the stops that it orders as a unit: one element, or those of one `use`.
type StopGroup = (i32, Vec<OutlineEntry>);

fn in_tab_order(mut runs: Vec<StopGroup>) -> Vec<OutlineEntry> {
    runs.sort_by_key(|&(order, _)| (order == 0, order));
    runs.into_iter().flat_map(|(_, stops)| stops).collect()
}

/// The items of a `.roves()`, which share one Tab stop.
#[derive(Default)]
struct RovingGroup {
    items: usize,
    /// The index of that stop, and whether the markup has it in the Tab order already.
    stop: Option<(usize, bool)>,
}

/// What an element inherits from its ancestors.
#[derive(Clone, Copy)]
struct Ancestry {
    /// The depth in the outline.
    depth: usize,
    /// The depth of recursion, which is bounded to protect the stack.
    nesting: usize,
    visible: bool,
    /// Under `aria-hidden`, or a role that hides its children.
    silent: bool,
    /// An ancestor, such as a link, takes its name from this content, so it is not listed again.
    in_name: bool,
}

struct OutlineWalk<'a> {
    index: &'a Index<'a>,
    exposure: &'a [Exposure],
    names: Names<'a>,
    entries: Vec<OutlineEntry>,
    /// The Tab stops so far in the current `use` clone, or else in the document.
    stops: Vec<StopGroup>,
    /// The run of text that is not yet an entry, and its depth.
    text: (usize, String),
    /// The `y` of the current line of text.
    line_y: Option<String>,
    cloning: Vec<ElementId>,
    /// The open `.roves()` groups, the innermost last.
    roving: Vec<RovingGroup>,
    budget: usize,
    is_cut_short: bool,
}

impl OutlineWalk<'_> {
    fn siblings(&mut self, mut nth: usize, end: usize, mut ancestry: Ancestry) {
        let index = self.index;
        ancestry.nesting += 1;
        while nth < end {
            if self.budget == 0 || ancestry.nesting > 2 * MAX_DEPTH {
                self.is_cut_short = true;
                return;
            }
            self.budget -= 1;
            let part = index.parts[nth];
            match part.kind {
                PartKind::Element(id) if index.items[id].placement.at_rest() => {
                    self.element(id, ancestry);
                }
                PartKind::Text(value, _) => {
                    let is_drawn = part
                        .parent
                        .get()
                        .is_none_or(|id| index.items[id].draws_text());
                    if is_drawn && ancestry.visible && !ancestry.silent && !ancestry.in_name {
                        self.text.0 = ancestry.depth;
                        self.text.1.push_str(value.literal().unwrap_or("…"));
                    }
                }
                PartKind::Choice if part.end > nth + 1 => {
                    self.siblings(nth + 2, index.parts[nth + 1].end, ancestry);
                }
                PartKind::Repeat => self.siblings(nth + 1, part.end, ancestry),
                _ => {}
            }
            nth = part.end;
        }
    }

    fn element(&mut self, id: ElementId, mut ancestry: Ancestry) {
        let index = self.index;
        let item = &index.items[id];
        let is_left_out = !self.cloning.is_empty()
            && (item.tag == Some(Tag::ForeignObject) || !item.conditions().at_rest());
        if is_left_out || !item.display.at_rest() {
            return;
        }
        ancestry.visible = item
            .visibility
            .map_or(ancestry.visible, |own| own.at_rest());
        ancestry.silent |= item.aria_hidden == Match::Yes;
        let is_node = self.exposure[id].is_node || item.desc.is_some() || item.title.is_some();
        let is_inline = !is_node && item.is_inline();
        if !is_inline {
            self.end_text();
        }
        if self.starts_line(item) {
            self.text.1.push(' ');
        }
        if is_node && ancestry.visible {
            ancestry = self.node(id, ancestry);
        }
        match item.tag {
            Some(Tag::Use) => self.clone_of(id, ancestry),
            _ if self.cloning.is_empty() && item.element.does(Behaviour::Roves) => {
                self.roving_group(item, ancestry);
            }
            _ => self.siblings(item.part + 1, index.parts[item.part].end, ancestry),
        }
        if !is_inline {
            self.end_text();
        }
    }

    /// Whether a `tspan` begins a new line, which parts its words from those before it. One with only
    /// an `x` may be a kerned letter, and one with only a `dy` a superscript.
    fn starts_line(&mut self, item: &Item) -> bool {
        let element = item.element;
        if !matches!(item.tag, Some(Tag::Text | Tag::Tspan)) {
            return false;
        }
        let y = element.literal(Attr::Y).map(str::to_owned);
        let has_own_y = y.is_some() && y != self.line_y;
        if has_own_y || item.tag == Some(Tag::Text) {
            self.line_y = y;
        }
        let moves_down =
            element.attribute(Attr::Dy).is_some() && element.literal(Attr::Dy) != Some("0");
        has_own_y || (moves_down && element.attribute(Attr::X).is_some())
    }

    fn roving_group(&mut self, group: &Item, ancestry: Ancestry) {
        self.roving.push(RovingGroup::default());
        self.siblings(group.part + 1, self.index.parts[group.part].end, ancestry);
        if let Some(RovingGroup {
            items,
            stop: Some((nth, _)),
        }) = self.roving.pop()
            && let [entry] = &mut self.stops[nth].1[..]
        {
            entry.arrow_stops = items;
        }
    }

    /// Counts an item of the innermost `.roves()`. The first that Tab would reach gets the stop, or
    /// else the first of all.
    fn add_roving_item(&mut self, entry: &OutlineEntry, is_stop: bool) {
        let Some(group) = self.roving.last_mut() else {
            return;
        };
        group.items += 1;
        match group.stop {
            Some((_, true)) => return,
            Some(_) if !is_stop => return,
            Some((nth, _)) => drop(self.stops.remove(nth)),
            None => {}
        }
        group.stop = Some((self.stops.len(), is_stop));
        self.stops.push((0, vec![entry.clone()]));
    }

    /// Adds an element's entry and Tab stop. Returns what its children inherit.
    fn node(&mut self, id: ElementId, mut ancestry: Ancestry) -> Ancestry {
        let item = &self.index.items[id];
        let order = match item.focus {
            Focus::Stop(order) => Some(order),
            Focus::Computed => Some(0),
            Focus::None | Focus::ByScript => None,
        };
        let is_ignored = self.exposure[id].role == Some(Role::None)
            && !item.focus.is_possible()
            && !item.has_aria;
        let is_announced =
            !ancestry.silent && !is_ignored && (!ancestry.in_name || item.focus.is_possible());
        if !is_announced && order.is_none() {
            return ancestry;
        }
        let entry = self.entry(id, ancestry.depth);
        if !self.roving.is_empty() && self.cloning.is_empty() && can_rove(item) {
            self.add_roving_item(&entry, order.is_some());
        } else if let Some(order) = order {
            self.stops.push((order, vec![entry.clone()]));
        }
        if is_announced {
            let is_given = self.names.aria(id).has_words || self.names.title(id).has_words;
            ancestry.in_name = !is_given && !entry.name.is_empty() && self.names.takes_content(id);
            ancestry.silent = self.exposure[id].role.is_some_and(Role::hides_children);
            ancestry.depth += 1;
            self.entries.push(entry);
        }
        ancestry
    }

    fn entry(&mut self, id: ElementId, depth: usize) -> OutlineEntry {
        let item = &self.index.items[id];
        let name = self.names.of(id);
        let name = self.spell(name).unwrap_or_default();
        let description = self.names.description(id);
        let mut description = self.spell(description).filter(|text| *text != name);
        let joined_desc = description.take_if(|text| name.ends_with(&format!(" {text}")));
        let literal = |attr| item.element.literal(attr).filter(|text| !is_blank(text));
        let states = STATES.iter().filter_map(|&attr| {
            let name = attr.name().trim_start_matches("aria-");
            Some(format!("{name}: {}", literal(attr)?))
        });
        OutlineEntry {
            depth,
            source: EntrySource(Some(id)),
            role: match self.exposure[id].role {
                Some(role) if role != Role::None => role.name(),
                _ => native_role(item).name(),
            },
            description,
            joined_desc,
            name,
            role_description: literal(Attr::AriaRoledescription).map(|text| text.trim().to_owned()),
            states: states.collect(),
            arrow_stops: 0,
        }
    }

    fn spell(&mut self, text: Text) -> Option<String> {
        // A name that fails its proof is blank, or exists in only one browser.
        let spelled = (!text.non_blank.fails()).then(|| self.names.spell(text))?;
        self.budget = self.budget.saturating_sub(spelled.len() / 256);
        Some(spelled).filter(|text| !text.is_empty())
    }

    /// Walks what a `use` draws. Its Tab stops are ordered among themselves, and a negative
    /// `tabindex` on the `use` skips them all.
    fn clone_of(&mut self, user: ElementId, mut ancestry: Ancestry) {
        let index = self.index;
        let targets = index.used_key(user).map(|key| index.targets(user, key));
        let Some(&target) = targets.as_ref().and_then(|found| found.elements.first()) else {
            return;
        };
        if !index.can_clone(user, target) || self.cloning.contains(&target) {
            return;
        }
        ancestry.nesting += 1;
        if ancestry.nesting > 2 * MAX_DEPTH {
            self.is_cut_short = true;
            return;
        }
        let outer = std::mem::take(&mut self.stops);
        self.cloning.push(target);
        self.budget = self.budget.saturating_sub(1);
        self.element(target, ancestry);
        self.cloning.pop();
        let inner = in_tab_order(std::mem::replace(&mut self.stops, outer));
        match index.items[user].focus {
            _ if inner.is_empty() => {}
            Focus::ByScript => {}
            Focus::Stop(order) => self.stops.push((order, inner)),
            Focus::None | Focus::Computed => self.stops.push((0, inner)),
        }
    }

    fn end_text(&mut self) {
        let (depth, text) = (self.text.0, std::mem::take(&mut self.text.1));
        if !is_blank(&text) {
            self.budget = self.budget.saturating_sub(text.len() / 256);
            let words: Vec<_> = text.split_ascii_whitespace().collect();
            self.entries.push(OutlineEntry {
                depth,
                source: EntrySource(None),
                role: super::TEXT,
                name: words.join(" "),
                description: None,
                joined_desc: None,
                role_description: None,
                states: Vec::new(),
                arrow_stops: 0,
            });
        }
    }
}

/// Whether a `.roves()` takes it for an item. What needs the arrows for itself keeps its own stop.
fn can_rove(item: &Item) -> bool {
    let element = item.element;
    let is_candidate =
        element.attribute(Attr::Tabindex).is_some() || item.is_link || element.is_html("button");
    is_candidate
        && item.focus.is_possible()
        && !element.does(Behaviour::Drags)
        && !element.does(Behaviour::Slides)
        && !["input", "select", "textarea"]
            .iter()
            .any(|name| element.is_html(name))
}

/// The role that SVG-AAM gives an element that has none.
fn native_role(item: &Item) -> Role {
    match item.tag {
        _ if item.is_link => Role::Link,
        Some(Tag::Svg) => Role::GraphicsDocument,
        Some(Tag::Image) => Role::Img,
        Some(Tag::Symbol | Tag::Use) => Role::GraphicsObject,
        Some(tag) if tag.is_shape() => Role::GraphicsSymbol,
        Some(_) => Role::Group,
        None => Role::Generic,
    }
}
