//! Collects the scene's own style sheets, and lets their selectors be matched against the index.

use super::{Index, PartKind};
use crate::css::{self, Cascade, Link, Lookup, Match};
use crate::model::{Source, Value};
use crate::vocabulary::{Attr, Tag};

pub(super) fn cascade(index: &Index) -> Cascade {
    // Not for files: `low_text_contrast` is an error, and would refuse some that were accepted.
    let mut cascade = match index.scene.is_audited {
        true => Cascade::with_palettes(),
        false => Cascade::default(),
    };
    let mut first_title = None;
    for (id, item) in index.items.iter().enumerate() {
        if !matches!(item.tag, Some(Tag::Style)) && !item.element.is_html("style") {
            continue;
        }
        let element = item.element;
        let is_css = |kind: &str| kind.is_empty() || kind.eq_ignore_ascii_case("text/css");
        if !element.literal(Attr::Type).is_none_or(is_css) {
            continue;
        }
        // Of the sheets with a `title`, browsers apply only those with the first title of the page.
        let title = element
            .literal(Attr::Title)
            .filter(|title| !title.is_empty());
        first_title = first_title.or(title);
        let is_in_template = |outer: usize| index.items[outer].element.is_html("template");
        let may_be_off = title.is_some_and(|_| title != first_title)
            || element
                .attribute_named("type")
                .is_some_and(|kind| kind.known.is_none())
            || index.ancestors(id).any(is_in_template);
        let media = match item.element.attribute(Attr::Media) {
            Some(attribute) => attribute.value.literal(),
            None => Some(""),
        };
        let whole = index.literal_text(id);
        let is_certain =
            item.branch.is_always() && media.is_some() && whole.is_some() && !may_be_off;
        let sheet = whole.unwrap_or_else(|| {
            let parts = index.parts_in(id).iter();
            let texts = parts.filter_map(|part| match part.kind {
                PartKind::Text(value, _) => value.literal(),
                _ => None,
            });
            texts.collect()
        });
        let present = if is_certain { Match::Yes } else { Match::Maybe };
        cascade.add(&sheet, media.unwrap_or_default(), present);
    }
    cascade
}

fn can_be_spread(name: &str) -> bool {
    !name.starts_with("aria-")
        && !matches!(
            name,
            "display" | "href" | "id" | "role" | "style" | "tabindex" | "visibility"
        )
}

impl Index<'_> {
    /// The first element among the parts `from..to`, which are siblings.
    fn first_element(&self, from: usize, to: usize) -> Link {
        for part in &self.parts[from..to] {
            match part.kind {
                PartKind::Element(id) => return Link::Element(id),
                PartKind::Text(..) => {}
                _ => return Link::Unknown,
            }
        }
        Link::None
    }

    /// The parent or sibling of a top-level element: none for a root, unknown in a fragment.
    fn outside(&self) -> Link {
        match self.scene.source {
            Source::Fragment => Link::Unknown,
            _ => Link::None,
        }
    }
}

impl css::Selectable for Index<'_> {
    fn name(&self, element: usize) -> &str {
        &self.items[element].element.name
    }

    fn attribute(&self, element: usize, name: &str) -> Lookup<'_> {
        let attribute = self.items[element].element.attribute_named(name);
        match attribute.map(|attribute| &attribute.value) {
            None if self.items[element].has_spread() && can_be_spread(name) => Lookup::Unknown,
            None => Lookup::Absent,
            Some(Value::Known(text)) => Lookup::Known(text),
            Some(Value::Computed(computed)) => match &computed.template {
                Some(template) => Lookup::Template(template),
                None => Lookup::Unknown,
            },
            Some(Value::Labels(_)) => Lookup::Unknown,
        }
    }

    fn parent(&self, element: usize) -> Link {
        let parent = self.items[element].parent;
        parent.map_or(self.outside(), Link::Element)
    }

    fn previous_sibling(&self, element: usize) -> Link {
        match &self.items[element] {
            item if item.follows_unknown => Link::Unknown,
            item => item.previous.get().into(),
        }
    }

    fn next_sibling(&self, element: usize) -> Link {
        let item = &self.items[element];
        match item.parent.map(|parent| &self.items[parent]) {
            None => self.outside(),
            Some(parent) if parent.branch != item.branch => Link::Unknown,
            Some(parent) => {
                self.first_element(self.parts[item.part].end, self.parts[parent.part].end)
            }
        }
    }

    fn first_child(&self, element: usize) -> Link {
        let part = self.items[element].part;
        self.first_element(part + 1, self.parts[part].end)
    }

    fn has_text(&self, element: usize) -> Match {
        let mut found = Match::No;
        let start = self.items[element].part;
        let mut nth = start + 1;
        while nth < self.parts[start].end {
            found = found.max(match self.parts[nth].kind {
                PartKind::Text(Value::Known(text), _) if !text.is_empty() => Match::Yes,
                PartKind::Text(Value::Known(_), _) | PartKind::Element(_) => Match::No,
                _ => Match::Maybe,
            });
            nth = self.parts[nth].end;
        }
        found
    }
}
