//! Text in a `foreignObject`. HTML is not laid out here, so its text may be anywhere in that box.

use std::ops::Range;

use super::backdrop::Coat;
use super::text::Run;
use super::{Area, InstanceId, Picture};
use crate::css::Declared;
use crate::index::{BranchId, PartKind};
use crate::model::{Namespace, Value};
use crate::value::color::{Rgba, Scheme};
use crate::vocabulary::Tag;

/// The elements that get their colours from the browser's own sheet, or whose text is not drawn.
const UNJUDGED: &str = "a audio button canvas details dialog iframe input mark noscript object \
    script select style template textarea title video";

/// The elements that the browser's own sheet makes larger or bold.
const EMPHASISED: &str = "b big h1 h2 h3 h4 h5 h6 strong th";

/// What can put other paint on or under the text, with the value at which it does not.
const OBSCURING: [(&str, &str); 7] = [
    ("-webkit-text-fill-color", "currentcolor"),
    ("-webkit-text-stroke", "0"),
    ("backdrop-filter", "none"),
    ("background-clip", "border-box"),
    ("background-image", "none"),
    ("box-shadow", "none"),
    ("position", "static"),
];

/// A text node, and the element that holds it.
pub(crate) struct HtmlText<'a> {
    instance: InstanceId,
    value: &'a Value,
    branch: BranchId,
}

impl<'a> Picture<'a> {
    /// Adds an instance for each HTML element in `parts`, and collects their text.
    pub(super) fn add_html(
        &mut self,
        parts: Range<usize>,
        parent: InstanceId,
        texts: &mut Vec<HtmlText<'a>>,
    ) {
        let index = self.index;
        let mut position = parts.start;
        while position < parts.end {
            let part = &index.parts[position];
            let inside = position + 1..part.end;
            match part.kind {
                PartKind::Element(id) if index.items[id].element.namespace == Namespace::Html => {
                    if let Some(instance) =
                        self.add_instance(id, Some(parent), index.items[id].placement)
                    {
                        self.add_html(inside, instance, texts);
                        self.instances[instance].end = self.instances.len();
                    }
                }
                PartKind::Text(value, _) => texts.push(HtmlText {
                    instance: parent,
                    value,
                    branch: self.branch(part.branch, Some(parent)),
                }),
                PartKind::Choice | PartKind::Arm | PartKind::Repeat => {
                    self.add_html(inside, parent, texts)
                }
                PartKind::Element(_) | PartKind::Splice(_) => {}
            }
            position = part.end;
        }
    }

    /// The runs of the `foreignObject` that is `instance`, drawn as `layer`.
    pub(super) fn html_runs(
        &self,
        layer: usize,
        instance: InstanceId,
        texts: &[HtmlText<'a>],
    ) -> Vec<Run<'a>> {
        let is_obscuring = |inner| {
            OBSCURING
                .iter()
                .any(|(property, initial)| self.css_sets(inner, property, initial))
        };
        let is_clear = !(instance..self.instances[instance].end).any(is_obscuring);
        let Some(whole) = self.shape_area(layer, instance).filter(|_| is_clear) else {
            return Vec::new();
        };
        let runs = texts.iter().filter_map(
            |&HtmlText {
                 instance,
                 value,
                 branch,
             }| {
                let text = value.literal().unwrap_or("\u{FFFC}");
                let area = Area {
                    instance,
                    branch,
                    ..whole
                };
                (!self.is_within(instance, UNJUDGED)).then_some(Run { area, text })
            },
        );
        runs.collect()
    }

    /// Whether an instance is a `foreignObject` or HTML in one.
    pub fn is_html(&self, instance: InstanceId) -> bool {
        matches!(self.tag(instance), None | Some(Tag::ForeignObject))
    }

    /// The instance and its ancestors, up to its `foreignObject`.
    fn html_ancestors(&self, instance: InstanceId) -> impl Iterator<Item = InstanceId> {
        let parent =
            |&id: &InstanceId| self.instances[id].parent.filter(|_| self.tag(id).is_none());
        std::iter::successors(Some(instance), parent)
    }

    fn is_within(&self, instance: InstanceId, names: &str) -> bool {
        self.html_ancestors(instance).any(|id| {
            let element = self.index.items[self.instances[id].element].element;
            names.split(' ').any(|name| element.is_html(name))
        })
    }

    pub(super) fn is_emphasised(&self, instance: InstanceId) -> bool {
        self.is_within(instance, EMPHASISED)
    }

    /// The colour of HTML text, unless it is left to the page.
    pub(super) fn html_color(&self, instance: InstanceId, scheme: Scheme) -> Option<Rgba> {
        self.color("currentColor", Some(instance), scheme)
    }

    /// The colours under HTML text in painting order, starting with an opaque one.
    pub(super) fn beneath_html(&self, area: Area, scheme: Scheme) -> Option<Vec<Coat>> {
        let mut coats = Vec::new();
        for id in self.html_ancestors(area.instance) {
            let element = self.index.items[self.instances[id].element].element;
            let color = match self.css(id, "background-color", scheme) {
                Declared::Nothing if element.attribute_named("bgcolor").is_some() => return None,
                Declared::Nothing | Declared::Value("none") => continue,
                Declared::Value(text) => self.color(text, Some(id), scheme)?,
                Declared::Unknown => return None,
            };
            let group = self.placement(id).group;
            coats.insert(0, Coat { color, group });
            if color.is_opaque() && group.is_none() {
                return Some(coats);
            }
        }
        Some([self.beneath(area, scheme)?, coats].concat())
    }
}
