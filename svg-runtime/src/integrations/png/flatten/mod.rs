//! Rewrites a document so that resvg draws it as a browser does.
//!
//! The result has no style sheet: each element carries its computed values as attributes. Each
//! `use` holds its own copy of its target, since variables reach the copy through the `use`. Ids
//! are replaced, so that a reference has one spelling and one target.

mod attributes;
mod document;
mod gradient;
mod runs;
mod text;

use super::css::{self, ReferenceBox, Style};
use super::error::{Result, refused};
use super::job::{Job, shortened};
use super::memory::{self, MAX_DEPTH};
use super::{Omission, load};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use attributes::{push_attribute, view_size};
use document::{SVG, Source, XML, flattened_id, href, plain_attribute, svg_name};
use resvg::usvg::roxmltree::Node;
use svg_css::sheet::{DecidedCascade, Environment, Screen};
use svg_css::value::Scanner;
use svg_css::value::color::{Rgba, compute};

/// What the ids of the flattened markup start with.
pub(super) const ID_PREFIX: char = 'n';

/// resvg's own limit.
const MAX_ELEMENTS: usize = 1_000_000;

/// The size of a picture that states none, as in CSS.
const DEFAULT_SIZE: [f64; 2] = [300.0, 150.0];

pub(super) struct Flattened {
    pub markup: String,
    /// The root's `background-color`. In an image it is left in the markup.
    pub background: Option<Rgba>,
}

/// `image_depth` is 0 for the scene, 1 for an SVG image in it, and so on.
pub(super) fn flatten(markup: &str, job: &Job, image_depth: usize) -> Result<Flattened> {
    let (document, _reserved) = memory::parse_xml(markup, &job.budget)?;
    let root = document.root_element();
    if svg_name(root) != Some("svg") {
        return Err(refused("its root is not `svg`"));
    }
    // The index of ids and positions, and the parts that one attribute at a time is split into.
    let attributes = document.descendants().flat_map(|node| node.attributes());
    let parts = attributes.map(|attribute| match attribute.name() {
        "d" | "href" | "points" => 0,
        _ => DecidedCascade::bytes_for(attribute.value()),
    });
    let index = 100 * document.descendants().count();
    let _index = job
        .budget
        .reserve(index.saturating_add(parts.max().unwrap_or(0)))?;

    let size = view_size(root, &Style::initial(DEFAULT_SIZE, &[], job)?, true);
    let cascade = read_sheets(root, size, job)?;
    // An image may come from a stranger, and what a font makes resvg allocate cannot be bounded.
    if image_depth == 0 {
        job.fonts().embed(&cascade.font_faces);
    }
    let registered = cascade.initial_values.iter();
    let registered: Vec<_> = registered
        .map(|(name, value)| (&**name, &**value))
        .collect();
    let mut writer = Writer {
        job,
        image_depth,
        source: Source::new(&document),
        cascade: &cascade,
        out: String::new(),
        background: None,
        open: Vec::new(),
        elements: 0,
    };
    writer.element(
        root,
        &Style::initial(size, &registered, job)?,
        Role::Original,
    )?;
    Ok(Flattened {
        markup: writer.out,
        background: writer.background,
    })
}

fn read_sheets(root: Node, [width, height]: [f64; 2], job: &Job) -> Result<DecidedCascade> {
    let environment = Environment {
        scheme: job.scheme,
        reduced_motion: true,
    };
    let mut cascade = DecidedCascade::new(Screen {
        environment,
        width,
        height,
    });
    let is_css = |kind: &str| kind.is_empty() || kind.eq_ignore_ascii_case("text/css");
    for node in root.descendants() {
        if node.has_tag_name("style") && node.attribute("type").is_none_or(is_css) {
            let texts = node.children().filter(Node::is_text);
            let sheet: String = texts.filter_map(|text| text.text()).collect();
            let media = node.attribute("media").unwrap_or("");
            cascade.add(&sheet, media, |bytes| job.budget.spend(bytes))?;
        }
    }
    for rule in &cascade.skipped {
        job.omit(Omission::Style(shortened(rule)));
    }
    Ok(cascade)
}

/// Why an element is being written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Original,
    /// It is the target of a `use`, which refers to this copy by the number.
    Target(usize),
    InCopy,
}

fn is_written(name: &str, role: Role) -> bool {
    match name {
        "animate" | "animateMotion" | "animateTransform" | "set" => false,
        "title" | "desc" | "metadata" | "script" | "style" => false,
        // These are drawn only inside `text`, which writes its own content.
        "tspan" | "textPath" | "tref" => false,
        // References always lead to the original.
        "clipPath" | "defs" | "filter" | "linearGradient" | "marker" | "mask" | "pattern"
        | "radialGradient" => role == Role::Original,
        _ => true,
    }
}

struct Writer<'a> {
    job: &'a Job,
    image_depth: usize,
    source: Source<'a>,
    cascade: &'a DecidedCascade,
    out: String,
    background: Option<Rgba>,
    /// The elements that are being written, outermost first.
    open: Vec<Node<'a, 'a>>,
    elements: usize,
}

impl<'a> Writer<'a> {
    fn push(&mut self, markup: &str) -> Result<()> {
        // The buffer grows by doubling.
        self.job.budget.spend(3 * markup.len())?;
        self.out.push_str(markup);
        Ok(())
    }

    fn style<'s>(&mut self, node: Node<'a, 'a>, parent: &'s Style<'s>) -> Result<Style<'s>> {
        self.elements += 1;
        if self.elements > MAX_ELEMENTS || self.open.len() >= MAX_DEPTH {
            return Err(self.job.budget.exceed());
        }
        let applied = self.cascade.applied(&self.source, node.id().get_usize());
        let is_text = matches!(node.tag_name().name(), "text" | "tspan" | "textPath");
        let attributes = node.attributes().filter_map(|attribute| {
            match (attribute.namespace(), attribute.name(), attribute.value()) {
                (Some(XML), "space", _) if !is_text => None,
                (Some(XML), "space", "preserve") => Some(("white-space", "pre")),
                (Some(XML), "space", _) => Some(("white-space", "normal")),
                (None, name @ "vector-effect", value) => Some((name, value)),
                (None, name, value) => css::property(name)?
                    .is_presentation
                    .then_some((name, value)),
                _ => None,
            }
        });
        // Animations override all but the important declarations.
        let first_important = applied
            .declarations
            .partition_point(|found| !found.important);
        let (normal, important) = applied.declarations.split_at(first_important);
        let animated = css::final_frames(&applied.declarations, self.cascade);
        let from_css = normal.iter().chain(animated).chain(important);
        let from_css = from_css.map(|found| (found.property.as_str(), found.value.as_str()));
        // A browser's own sheet keeps a `text` from inheriting this.
        let defaults = node
            .has_tag_name("text")
            .then_some(("white-space", "normal"));
        let declared: Vec<_> = defaults
            .into_iter()
            .chain(attributes)
            .chain(from_css)
            .collect();
        let style = parent.child(node.tag_name().name(), &declared, &self.source, self.job)?;
        for selectors in applied.skipped {
            style.omit(Omission::Style(shortened(selectors)), self.job);
        }
        Ok(style)
    }

    fn element(&mut self, node: Node<'a, 'a>, parent: &Style, role: Role) -> Result<()> {
        let Some(name) = svg_name(node).filter(|name| is_written(name, role)) else {
            self.report_animation(node, parent);
            return Ok(());
        };
        let mut style = self.style(node, parent)?;
        // A style is held while the element's children are written.
        let _held = self.job.budget.reserve(style.bytes())?;
        if name == "foreignObject" {
            style.omit(Omission::ForeignObject, self.job);
            return Ok(());
        }
        let start = self.out.len();
        let mut tag = format!("<{name}");
        let id = match role {
            Role::Target(copy) => Some(format!("copy{copy}")),
            Role::Original if node.has_attribute("id") => Some(flattened_id(node)),
            _ => None,
        };
        if let Some(id) = id {
            push_attribute(&mut tag, "id", &id);
        }
        if self.open.is_empty() {
            self.push_root_attributes(&mut tag, &style);
        }
        self.push_attributes(&mut tag, node, &style);
        self.push(&tag)?;
        let transform_at = self.out.len();

        let viewport = style.viewport;
        if matches!(name, "svg" | "symbol") {
            style.viewport = view_size(node, &style, false);
        }
        self.open.push(node);
        let inner_role = if role == Role::Original {
            role
        } else {
            Role::InCopy
        };
        match name {
            "use" => self.copy_target(node, &style)?,
            "linearGradient" | "radialGradient" => self.stops(node, &style)?,
            "text" => self.text(node, &style)?,
            _ => {
                self.push(">")?;
                for child in node.children() {
                    self.element(child, &style, inner_role)?;
                }
            }
        }
        self.open.pop();
        self.push(&format!("</{name}>"))?;
        style.viewport = viewport;
        self.insert_transform(node, &style, start, transform_at)
    }

    /// An animation element that has no values, or waits for an event, has no effect in a browser's picture either.
    fn report_animation(&self, node: Node, parent: &Style) {
        let is_timed = |begin: &str| Scanner::new(begin).number().is_some();
        if matches!(
            node.tag_name().name(),
            "animate" | "animateMotion" | "animateTransform" | "set"
        ) && node
            .attribute("begin")
            .is_none_or(|list| list.split(';').any(is_timed))
            && (["to", "by", "values"]
                .iter()
                .any(|name| node.has_attribute(*name))
                || node.has_tag_name("animateMotion"))
        {
            parent.omit(Omission::Animation, self.job);
        }
    }

    fn push_root_attributes(&mut self, tag: &mut String, style: &Style) {
        push_attribute(tag, "xmlns", SVG);
        match (style.own("background-color"), self.image_depth) {
            (Some(color), 1..) => push_attribute(tag, "background-color", color),
            (color, _) => self.background = color.and_then(compute),
        }
    }

    /// Ends the start tag of a `use`, and writes its target inside it.
    fn copy_target(&mut self, node: Node<'a, 'a>, style: &Style) -> Result<()> {
        let url = href(node).unwrap_or("");
        let Some(target) = self
            .source
            .target(url)
            .filter(|target| !self.open.contains(target))
        else {
            if !url.is_empty() && !url.starts_with('#') {
                style.omit(Omission::Image(shortened(url)), self.job);
            }
            return self.push(">");
        };
        self.push(&format!(" href=\"#copy{}\">", self.elements))?;
        let outer = self.source.copy_root.replace(target.id());
        self.element(target, style, Role::Target(self.elements))?;
        self.source.copy_root = outer;
        Ok(())
    }

    /// This comes last, because `transform-box` may need the size of what was written.
    fn insert_transform(
        &mut self,
        node: Node,
        style: &Style,
        start: usize,
        at: usize,
    ) -> Result<()> {
        let attribute = plain_attribute(node, "transform");
        let mut markup = String::new();
        if style.has_transform() {
            let is_root = self.open.is_empty();
            let [width, height] = style.viewport;
            let reference = match style.own("transform-box") {
                _ if is_root && style.own("transform-origin").is_none() => {
                    [width / 2.0, height / 2.0, width, height]
                }
                None | Some("view-box") => [0.0, 0.0, width, height],
                Some(kind) => {
                    self.measure(start, style, matches!(kind, "stroke-box" | "border-box"))?
                }
            };
            let skip = |name: &str, value: &str| {
                style.omit(Omission::Style(css::declaration(name, value)), self.job)
            };
            push_attribute(
                &mut markup,
                "transform",
                &style.transform(attribute.unwrap_or(""), reference, skip),
            );
            push_attribute(&mut markup, "transform-origin", "0 0");
        } else if let Some(list) = attribute {
            push_attribute(&mut markup, "transform", list);
        }
        self.job.budget.spend(3 * markup.len())?;
        self.out.insert_str(at, &markup);
        Ok(())
    }

    /// The bounding box of the element that has been written from `start` on.
    fn measure(&self, start: usize, style: &Style, with_stroke: bool) -> Result<ReferenceBox> {
        let _copies = self.job.budget.reserve(3 * (self.out.len() - start))?;
        let [width, height] = style.viewport.map(css::number);
        let mut root = format!("<svg xmlns=\"{SVG}\" width=\"{width}\" height=\"{height}\"");
        attributes::push_inherited(&mut root, style);
        // resvg drops an element whose filter is missing.
        let element = self.out[start..].replace(" filter=\"", " unused=\"");
        let tree = load::tree(
            &[&root, ">", &element, "</svg>"].concat(),
            self.job,
            self.image_depth,
        );
        self.job.budget.check()?;
        let bounds = tree.ok().and_then(|tree| match with_stroke {
            true => tree.root().abs_stroke_bounding_box(),
            false => tree.root().abs_bounding_box(),
        });
        Ok(bounds.map_or([0.0; 4], |rect| {
            [rect.x(), rect.y(), rect.width(), rect.height()].map(f64::from)
        }))
    }
}
