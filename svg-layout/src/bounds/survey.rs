//! Walks a scene as a browser draws it, and notes where everything lies.

use super::style::{Style, affine, transform, transform_origin};
use super::text::Run;
use super::union;
use crate::text::Families;
use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use kurbo::{Affine, Rect, Size};
use svg_check::model::{Element, Location, MAX_DEPTH, Node, Scene};
use svg_check::tools::drawing::{Child, Drawing, Styled, length};
use svg_check::vocabulary::Tag;
use svg_runtime::__private::format_number;

/// What a browser gives an `svg` that has no size.
const DEFAULT_VIEWPORT: Size = Size::new(300.0, 150.0);

/// References are followed until this many times the scene's size has been visited, and then some.
/// Chains of `use` could otherwise take exponential time.
const VISITS_PER_ELEMENT: usize = 100;
const SPARE_VISITS: usize = 100_000;

/// Which way to err, for text whose font the reader's system decides.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Widths {
    #[default]
    Likely,
    AtMost,
    AtLeast,
}

/// All boxes are in the user units of the root.
#[derive(Default)]
pub(super) struct Survey {
    /// What `getBBox` gives for the root.
    pub geometry: Option<Rect>,
    /// The box around what is drawn, with strokes and markers, and without `backdrops`.
    pub painted: Option<Rect>,
    /// The rectangles whose width and height are 100% of the root.
    pub backdrops: Vec<Location>,
    /// The attributes that are percentages of the root, with their values in user units.
    pub percentages: BTreeMap<(Location, &'static str), String>,
    /// The root's `width` and `height`, where those are lengths.
    pub size: [Option<f64>; 2],
    /// Pixels for each user unit.
    pub scale: Option<f64>,
    pub runs: Vec<Run>,
    pub widths: Widths,
    pub families: Families,
    budget: usize,
}

/// What an element takes from those around it.
#[derive(Clone)]
pub(super) struct Context {
    pub style: Style,
    pub to_root: Affine,
    /// What percentages refer to.
    pub viewport: Size,
    pub clip: Option<Rc<Clip>>,
    is_nested: bool,
    /// Inside a `clipPath`, where nothing is painted.
    pub is_clipping: bool,
    depth: usize,
}

/// A box outside which nothing is seen.
pub(super) struct Clip {
    pub cause: ClipCause,
    pub area: Rect,
    pub to_root: Affine,
    pub outer: Option<Rc<Clip>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ClipCause {
    Root,
    Viewport,
    ClipPath,
}

impl Context {
    fn clip_to(&mut self, area: Rect, cause: ClipCause) {
        let (to_root, outer) = (self.to_root, self.clip.take());
        self.clip = Some(Rc::new(Clip {
            cause,
            area,
            to_root,
            outer,
        }));
    }
}

impl Clip {
    /// `innermost`, and the clips around it.
    pub fn all(innermost: &Option<Rc<Self>>) -> impl Iterator<Item = &Self> {
        core::iter::successors(innermost.as_deref(), |clip| clip.outer.as_deref())
    }
}

impl Survey {
    pub fn of(scene: &Scene, widths: Widths) -> Self {
        let drawing = Drawing::new(scene);
        let mut survey = Self {
            widths,
            budget: SPARE_VISITS,
            ..Self::default()
        };
        for element in drawing.elements() {
            survey.budget += VISITS_PER_ELEMENT * cost(element);
            if element.tag == Some(Tag::Style) {
                texts(element).for_each(|sheet| survey.families.read_sheet(sheet));
            }
        }
        let root = drawing.root();
        let context = survey.enter_root(&root);
        survey.geometry = survey.children(&root, &context);
        survey
    }

    fn enter_root(&mut self, root: &Styled<'_>) -> Context {
        self.size = ["width", "height"].map(|name| length(root.attribute(name)?, None, None));
        let size = Option::zip(self.size[0], self.size[1]).map(Size::from);
        let view = (root.view_box())
            .map(|[x, y, width, height]| Rect::from_origin_size((x, y), (width, height)));
        self.scale = view.map_or(Some(1.0), |view| {
            let scales = self.size.iter().zip([view.width(), view.height()]);
            scales
                .filter_map(|(size, units)| Some((*size)? / units))
                .reduce(f64::min)
        });
        let mut context = Context {
            style: Style::default().of_child(root),
            to_root: Affine::IDENTITY,
            viewport: view
                .map(|view| view.size())
                .or(size)
                .unwrap_or(DEFAULT_VIEWPORT),
            clip: None,
            is_nested: false,
            is_clipping: false,
            depth: 0,
        };
        // A viewport of another shape than the `viewBox` shows more than that.
        let seen = size.map(|size| {
            let fit = affine(root.fit_view_box(size.width, size.height));
            fit.inverse().transform_rect_bbox(size.to_rect())
        });
        if let Some(seen) = seen.or(view).filter(|_| clips_overflow(root)) {
            context.clip_to(seen, ClipCause::Root);
        }
        context
    }

    fn children(&mut self, parent: &Styled<'_>, context: &Context) -> Option<Rect> {
        union(parent.children().filter_map(|child| match child {
            Child::Element(child) => self.element(&child, context, None),
            Child::Text(_) => None,
        }))
    }

    /// Its box in the user units of its parent. As in browsers, that is the box around its own box
    /// after the transform. `user` is the `use` that draws it.
    fn element(
        &mut self,
        element: &Styled<'_>,
        outer: &Context,
        user: Option<&Styled<'_>>,
    ) -> Option<Rect> {
        self.spend(element);
        let mut context = outer.clone();
        context.depth += 1;
        context.style = outer.style.of_child(element);
        let own = transform(element, context.viewport);
        context.style.is_certain &= own.is_some();
        let own = own.unwrap_or(Affine::IDENTITY);
        context.to_root *= own;
        self.apply_clip_path(element, &mut context);
        if element.attribute("transform-origin").is_some()
            && let Some(origin) = transform_origin(element, context.viewport)
        {
            self.note_percentages(element, "transform-origin", &[origin.x, origin.y], &context);
        }

        let area = match element.element.tag? {
            Tag::G | Tag::A | Tag::Switch => self.children(element, &context),
            Tag::Svg | Tag::Symbol => self.viewport(element, context, user),
            Tag::Use => {
                let target = element.linked().filter(|_| self.may_follow(&context))?;
                let shift = Affine::translate(self.point(element, ["x", "y"], &context).to_vec2());
                context.to_root *= shift;
                Some(shift.transform_rect_bbox(self.element(&target, &context, Some(element))?))
            }
            Tag::Text => self.text(element, &context),
            _ => self.shape(element, &context),
        };
        Some(own.transform_rect_bbox(area?))
    }

    pub fn spend(&mut self, element: &Styled<'_>) {
        self.budget = self.budget.saturating_sub(cost(element.element));
    }

    pub fn may_follow(&self, context: &Context) -> bool {
        self.budget > 0 && context.depth < MAX_DEPTH
    }

    fn viewport(
        &mut self,
        element: &Styled<'_>,
        mut context: Context,
        user: Option<&Styled<'_>>,
    ) -> Option<Rect> {
        let origin = self.point(element, ["x", "y"], &context);
        let [width, height] = ["width", "height"].map(|name| {
            let size = user.and_then(|user| self.length(user, name, &context));
            size.or_else(|| self.length(element, name, &context))
                .or_else(|| self.resolve(element, name, "100%", &context).pop())
        });
        let size = Size::new(width?, height?);
        if clips_overflow(element) {
            context.clip_to(Rect::from_origin_size(origin, size), ClipCause::Viewport);
        }
        let fit =
            affine(element.fit_view_box(size.width, size.height)).then_translate(origin.to_vec2());
        context.to_root *= fit;
        context.viewport = element
            .view_box()
            .map_or(size, |[.., width, height]| Size::new(width, height));
        context.is_nested = true;
        Some(fit.transform_rect_bbox(self.children(element, &context)?))
    }

    fn apply_clip_path(&mut self, element: &Styled<'_>, context: &mut Context) {
        let url = element
            .property("clip-path")
            .filter(|_| !context.is_clipping && self.may_follow(context));
        let path = url.and_then(|url| element.follow(url, Tag::ClipPath));
        let Some(path) =
            path.filter(|path| path.attribute("clipPathUnits") != Some("objectBoundingBox"))
        else {
            return;
        };
        let inside = Context {
            is_clipping: true,
            ..context.clone()
        };
        if let Some((own, area)) =
            transform(&path, context.viewport).zip(self.children(&path, &inside))
        {
            context.clip_to(own.transform_rect_bbox(area), ClipCause::ClipPath);
        }
    }

    /// Adds a box, in the root's units, to what is painted.
    pub fn paint(&mut self, area: Rect, context: &Context) {
        let clips = Clip::all(&context.clip).filter(|clip| clip.cause != ClipCause::Root);
        let mut windows = clips.map(|clip| clip.to_root.transform_rect_bbox(clip.area));
        let seen = windows.try_fold(area, |seen, window| {
            seen.overlaps(window).then(|| seen.intersect(window))
        });
        if !context.is_clipping {
            self.painted = union([self.painted, seen].into_iter().flatten());
        }
    }

    /// Notes a rectangle that fills the root whatever its size, and tells whether it is one.
    pub fn note_backdrop(&mut self, element: &Styled<'_>, context: &Context) -> bool {
        let is_backdrop = ["width", "height"].map(|name| element.property(name))
            == [Some("100%"); 2]
            && !context.is_nested
            && context.to_root == Affine::IDENTITY;
        self.backdrops
            .extend(is_backdrop.then_some(element.element.location));
        is_backdrop
    }

    pub fn point(
        &mut self,
        element: &Styled<'_>,
        names: [&'static str; 2],
        context: &Context,
    ) -> kurbo::Point {
        let [x, y] = names.map(|name| self.length(element, name, context).unwrap_or(0.0));
        kurbo::Point::new(x, y)
    }

    /// A geometry property in user units.
    pub fn length(
        &mut self,
        element: &Styled<'_>,
        name: &'static str,
        context: &Context,
    ) -> Option<f64> {
        self.resolve(element, name, element.property(name)?, context)
            .pop()
    }

    /// The list of lengths `text`, which is the value of `name`, in user units.
    pub fn resolve(
        &mut self,
        element: &Styled<'_>,
        name: &'static str,
        text: &str,
        context: &Context,
    ) -> Vec<f64> {
        let Size { width, height } = context.viewport;
        let whole = match name {
            "r" => libm::hypot(width, height) / core::f64::consts::SQRT_2,
            _ if name.contains('y') || name == "height" => height,
            _ => width,
        };
        let items = text
            .split([' ', ',', '\n', '\t'])
            .filter(|item| !item.is_empty());
        let lengths = items.map(|item| length(item, Some(whole), Some(context.style.size)));
        let lengths: Vec<f64> = lengths.collect::<Option<_>>().unwrap_or_default();
        if text.contains('%') && !lengths.is_empty() {
            self.note_percentages(element, name, &lengths, context);
        }
        lengths
    }

    fn note_percentages(
        &mut self,
        element: &Styled<'_>,
        name: &'static str,
        lengths: &[f64],
        context: &Context,
    ) {
        if !context.is_nested {
            let numbers: Vec<String> = lengths.iter().copied().map(format_number).collect();
            self.percentages
                .insert((element.element.location, name), numbers.join(" "));
        }
    }
}

fn clips_overflow(element: &Styled<'_>) -> bool {
    !matches!(element.property("overflow"), Some("visible" | "auto"))
}

fn texts(element: &Element) -> impl Iterator<Item = &str> {
    element.children.iter().filter_map(|child| match child {
        Node::Text(text, _) => text.literal(),
        _ => None,
    })
}

/// A long path or text counts as several elements.
fn cost(element: &Element) -> usize {
    let values = element
        .attributes
        .iter()
        .filter_map(|attribute| attribute.value.literal());
    1 + values.chain(texts(element)).map(str::len).sum::<usize>() / 64
}
