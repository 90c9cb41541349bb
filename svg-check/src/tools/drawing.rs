//! A finished scene as a browser first draws it: which elements are shown, and what the cascade
//! gives them. `svg-layout` adds the fonts and the curves that it takes to measure them.

use svg_runtime::{PathData, Transform};

pub use crate::paint::{absolute_font_size, length};

use crate::css::{Declared, Environment, Matched};
use crate::index::{ElementId, Index, Item, Key, PartKind};
use crate::model::{Element, Scene, Value};
use crate::value::geometry::{AspectRatio, Bounds};
use crate::value::path_data::{self, Segment};
use crate::vocabulary::Tag;

pub struct Drawing<'a> {
    index: Index<'a>,
    /// Whether an animation element targets each element.
    animated: Vec<bool>,
}

/// An element, with the style rules that match it.
pub struct Styled<'a> {
    pub element: &'a Element,
    drawing: &'a Drawing<'a>,
    id: ElementId,
    matched: Matched<'a>,
}

pub enum Child<'a> {
    Element(Styled<'a>),
    Text(&'a str),
}

impl<'a> Drawing<'a> {
    /// `scene` must come from a file.
    pub fn new(scene: &'a Scene) -> Self {
        let index = Index::new(scene);
        let mut animated = vec![false; index.items.len()];
        for (id, item) in index.items.iter().enumerate() {
            if item.tag.is_some_and(Tag::is_animation) {
                index
                    .animated_by(id)
                    .into_iter()
                    .for_each(|target| animated[target] = true);
            }
        }
        Self { index, animated }
    }

    pub fn root(&self) -> Styled<'_> {
        self.styled(0)
    }

    /// Every element, shown or not.
    pub fn elements(&self) -> impl Iterator<Item = &'a Element> {
        self.index.items.iter().map(|item| item.element)
    }

    fn styled(&self, id: ElementId) -> Styled<'_> {
        Styled {
            element: self.index.items[id].element,
            drawing: self,
            id,
            matched: self.index.cascade.matched(&self.index, id),
        }
    }
}

impl<'a> Styled<'a> {
    fn item(&self) -> &'a Item<'a> {
        &self.drawing.index.items[self.id]
    }

    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        Some(
            self.element
                .attribute_named(name)?
                .value
                .literal()?
                .trim_ascii(),
        )
    }

    /// What the sheets and the `style` attribute declare, for a reader with no preferences.
    pub fn css(&self, property: &str) -> Declared<'_> {
        self.matched.get(property, Environment::DEFAULT)
    }

    /// The value from CSS where that is certain, or else from the attribute.
    pub fn property(&self, name: &str) -> Option<&str> {
        match self.css(name) {
            Declared::Value(value) => Some(value),
            _ => self.attribute(name),
        }
    }

    /// Its own `visibility`. `None` if that is inherited.
    pub fn is_visible(&self) -> Option<bool> {
        self.item().visibility.map(|showing| showing.at_rest())
    }

    pub fn is_animated(&self) -> bool {
        let name = self.css("animation-name");
        self.drawing.animated[self.id]
            || !matches!(name, Declared::Nothing | Declared::Value("none"))
    }

    /// The children that are laid out.
    pub fn children(&self) -> impl Iterator<Item = Child<'a>> + use<'a> {
        let (drawing, first) = (self.drawing, self.item().part);
        let parts = &drawing.index.parts;
        let is_clip = self.element.tag == Some(Tag::ClipPath);
        let inside = move |part: usize| (part < parts[first].end).then_some(part);
        let children = std::iter::successors(inside(first + 1), move |&at| inside(parts[at].end));
        children.filter_map(move |part| match parts[part].kind {
            PartKind::Text(Value::Known(text), _) => Some(Child::Text(text)),
            PartKind::Element(id) => {
                let item = &drawing.index.items[id];
                let is_shown = item.display.at_rest() && (is_clip || item.placement.at_rest());
                is_shown.then(|| Child::Element(drawing.styled(id)))
            }
            _ => None,
        })
    }

    /// The element that its `href` points at. For a `use`, only one that it draws.
    pub fn linked(&self) -> Option<Self> {
        let index = &self.drawing.index;
        let target = self.find(&self.item().href?.value)?;
        let is_drawn = index.can_clone(self.id, target) && index.items[target].display.at_rest();
        (is_drawn || self.element.tag != Some(Tag::Use)).then(|| self.drawing.styled(target))
    }

    /// The element that a value such as `url(#arrow)` points at, if it has that tag.
    pub fn follow(&self, url: &str, tag: Tag) -> Option<Self> {
        let (href, _) = url.strip_prefix("url(")?.split_once(')')?;
        let target = self.find(&Value::Known(href.trim_matches(['"', '\'', ' ']).into()))?;
        (self.drawing.index.items[target].tag == Some(tag)).then(|| self.drawing.styled(target))
    }

    fn find(&self, href: &Value) -> Option<ElementId> {
        let targets = self.drawing.index.targets(self.id, Key::of_href(href)?);
        targets.elements.first().copied()
    }

    /// Its `viewBox` as x, y, width and height, if it has a valid one.
    pub fn view_box(&self) -> Option<[f64; 4]> {
        let view = Bounds::from_view_box(self.attribute("viewBox")?)?;
        Some([view.left, view.top, view.width(), view.height()])
    }

    /// The transform that shows its `viewBox` in a viewport of that size.
    pub fn fit_view_box(&self, width: f64, height: f64) -> Transform {
        let ratio = self
            .attribute("preserveAspectRatio")
            .and_then(AspectRatio::parse);
        let view = self.attribute("viewBox").and_then(Bounds::from_view_box);
        let viewport = Bounds::new(0.0, 0.0, width, height);
        view.map_or(Transform::IDENTITY, |view| {
            view.fitted(viewport, ratio.unwrap_or(AspectRatio::CENTRED))
        })
    }
}

/// What browsers draw of a `d` attribute. Each subpath starts with a move.
pub fn path(data: &str) -> PathData {
    let mut path = PathData::new();
    let (mut start, mut is_closed) = ((0.0, 0.0), false);
    path_data::segments(data, &mut |segment| {
        match segment {
            Segment::Move(to) => start = to,
            _ if is_closed => _ = path.push_move_to(start.0, start.1),
            _ => {}
        }
        is_closed = matches!(segment, Segment::Close);
        match segment {
            Segment::Move((x, y)) => path.push_move_to(x, y),
            Segment::Line((x, y)) => path.push_line_to(x, y),
            Segment::Quadratic((x1, y1), (x, y)) => path.push_quad_to(x1, y1, x, y),
            Segment::Cubic((x1, y1), (x2, y2), (x, y)) => path.push_cubic_to(x1, y1, x2, y2, x, y),
            Segment::Arc {
                radii,
                angle,
                large,
                sweep,
                to,
            } => path.push_arc_to(radii.0, radii.1, angle, large, sweep, to.0, to.1),
            Segment::Close => path.push_close(),
        };
    });
    path
}
