//! What resvg's tree takes. It holds a copy of a marker for each vertex, and of a mask, filter or
//! paint server for each element that uses it, so a short scene can make a huge tree.

use super::{Budget, MAX_DEPTH};
use crate::integrations::png::error::Result;
use crate::integrations::png::flatten::ID_PREFIX;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use resvg::usvg::roxmltree::{Document, Node};
use std::collections::HashMap;
use svg_css::value::Scanner;
use svgtypes::PathSegment::*;
use svgtypes::{PathParser, PointsParser};

const BYTES_PER_ELEMENT: f64 = 700.0;
const BYTES_PER_STOP: f64 = 64.0;
const BYTES_PER_ATTRIBUTE: f64 = 64.0;
/// A cubic curve in a list that grows by doubling, and in the outline of its stroke.
const BYTES_PER_SEGMENT: f64 = 100.0;
/// A shaped glyph with its outline.
const BYTES_PER_CHARACTER: f64 = 3000.0;

/// The inherited properties that are converted anew for each shape or span of text.
const PAINTS: [&str; 2] = ["fill", "stroke"];
const LISTS: [&str; 2] = ["stroke-dasharray", "font-variation-settings"];

/// Spends what the tree of a flattened document takes.
pub fn spend_on_tree(document: &Document, budget: &Budget) -> Result<()> {
    let with_id = document
        .descendants()
        .filter_map(|node| Some((node.attribute("id")?, node)));
    let mut walk = Walk {
        budget,
        by_id: with_id.collect(),
        open: Vec::new(),
        shared: BTreeSet::new(),
    };
    walk.element(document.root_element(), 1.0, None)
}

struct Walk<'a, 'input> {
    budget: &'a Budget,
    by_id: HashMap<&'a str, Node<'a, 'input>>,
    /// The elements that are being visited, outermost first.
    open: Vec<Node<'a, 'input>>,
    /// The clip paths that have been counted, and of which resvg keeps only one copy.
    shared: BTreeSet<u32>,
}

impl<'a, 'input> Walk<'a, 'input> {
    fn spend(&self, bytes: f64) -> Result<()> {
        self.budget.spend(bytes as usize)
    }

    /// Counts `copies` of an element. `context` is the shape or `use` that `context-fill` means.
    fn element(
        &mut self,
        node: Node<'a, 'input>,
        copies: f64,
        context: Option<Node<'a, 'input>>,
    ) -> Result<()> {
        if self.open.len() > MAX_DEPTH {
            return Err(self.budget.exceed());
        }
        let name = node.tag_name().name();
        if name == "stop" {
            return self.spend(copies * BYTES_PER_STOP);
        }
        self.open.push(node);
        let segments = segments(node);
        let attributes = node.attributes().map(|attribute| {
            // A list of numbers becomes floats, and a `data:` URL is decoded.
            BYTES_PER_ATTRIBUTE + 4.0 * attribute.value().len() as f64
        });
        let own = BYTES_PER_ELEMENT + attributes.sum::<f64>() + segments * BYTES_PER_SEGMENT;
        self.spend(copies * own)?;

        for property in ["clip-path", "mask", "filter", "href"] {
            // A `use` holds its copy as a child.
            if name != "use" || property != "href" {
                self.follow(node.attribute(property), copies, context)?;
            }
        }
        if segments > 0.0 || name == "use" {
            self.paint(node, copies, context)?;
        }
        for (marker, vertices) in [
            ("marker-start", 1.0),
            ("marker-mid", segments),
            ("marker-end", 1.0),
        ] {
            if segments > 0.0 {
                self.follow(inherited(node, marker), copies * vertices, Some(node))?;
            }
        }
        let inner_context = if name == "use" { Some(node) } else { context };
        for child in node.children() {
            match child.text().filter(|_| child.is_text()) {
                Some(text) => self.text(node, text, copies, context)?,
                None => self.element(child, copies, inner_context)?,
            }
        }
        self.open.pop();
        Ok(())
    }

    fn text(
        &mut self,
        parent: Node<'a, 'input>,
        text: &str,
        copies: f64,
        context: Option<Node<'a, 'input>>,
    ) -> Result<()> {
        let characters = text.chars().count() as f64;
        // Each character with a position of its own is a span of its own.
        let has_list = |node: Node| {
            ["x", "y"]
                .iter()
                .any(|name| node.attribute(*name).is_some_and(|list| list.contains(' ')))
        };
        let spans = if parent.ancestors().any(has_list) {
            characters
        } else {
            1.0
        };
        self.spend(copies * (characters + spans) * BYTES_PER_CHARACTER)?;
        // The glyphs and three kinds of decoration are each painted.
        self.paint(parent, 4.0 * copies * spans, context)
    }

    fn paint(
        &mut self,
        node: Node<'a, 'input>,
        copies: f64,
        context: Option<Node<'a, 'input>>,
    ) -> Result<()> {
        for property in PAINTS {
            let paint = inherited(node, property);
            if !paint.is_some_and(|paint| paint.starts_with("context-")) {
                self.follow(paint, copies, None)?;
            } else if let Some(context) = context {
                // The context may itself be painted by its context, which is among the open elements.
                let outer = self
                    .open
                    .iter()
                    .rev()
                    .copied()
                    .skip_while(|open| *open != context);
                let paints =
                    outer.flat_map(|open| PAINTS.map(|property| inherited(open, property)));
                for paint in paints.flatten().collect::<BTreeSet<_>>() {
                    self.follow(Some(paint), copies, None)?;
                }
            }
        }
        let lists = LISTS.iter().filter_map(|name| inherited(node, name));
        self.spend(copies * 16.0 * lists.map(str::len).sum::<usize>() as f64)
    }

    /// Counts each element that `value` refers to.
    fn follow(
        &mut self,
        value: Option<&str>,
        copies: f64,
        context: Option<Node<'a, 'input>>,
    ) -> Result<()> {
        let Some(value) = value.filter(|value| !value.starts_with("data:")) else {
            return Ok(());
        };
        let ids = value
            .split('#')
            .skip(1)
            .filter(|rest| rest.starts_with(ID_PREFIX));
        for id in ids.map(|rest| Scanner::new(rest).word()) {
            let Some(&target) = self.by_id.get(id) else {
                continue;
            };
            let is_shared =
                target.has_tag_name("clipPath") && !target.has_attribute("clipPathUnits");
            // resvg breaks a cycle. An element may still refer to its own ancestor once.
            if self.open.iter().filter(|open| **open == target).count() > 1 {
                continue;
            } else if !is_shared {
                self.element(target, copies, context)?;
            } else if self.shared.insert(target.id().get()) {
                self.element(target, 1.0, None)?;
            }
        }
        Ok(())
    }
}

fn inherited<'a>(node: Node<'a, '_>, property: &str) -> Option<&'a str> {
    node.ancestors()
        .find_map(|ancestor| ancestor.attribute(property))
}

/// At least as many as the segments of a shape, and 0 for any other element.
fn segments(node: Node) -> f64 {
    let text = |name| node.attribute(name).unwrap_or("");
    // The flattened markup has each radius as a plain number.
    let radii = ["r", "rx", "ry"]
        .into_iter()
        .filter_map(|name| text(name).parse().ok());
    match (node.tag_name().name(), radii.reduce(f64::max)) {
        ("line", _) => 2.0,
        ("rect", None) => 5.0,
        ("rect" | "circle" | "ellipse", radius) => 5.0 + curves_in_turn(radius.unwrap_or(0.0)),
        ("polyline" | "polygon", _) => PointsParser::from(text("points")).count() as f64 + 1.0,
        ("path", _) => path_segments(text("d")),
        ("textPath", _) => path_segments(text("path")),
        _ => 0.0,
    }
}

fn path_segments(data: &str) -> f64 {
    // No point so far is farther than this from the origin.
    let mut reach = 0.0_f64;
    let each = PathParser::from(data).map_while(Result::ok).map(|segment| {
        let size = match segment {
            MoveTo { x, y, .. }
            | LineTo { x, y, .. }
            | CurveTo { x, y, .. }
            | SmoothCurveTo { x, y, .. }
            | Quadratic { x, y, .. }
            | SmoothQuadratic { x, y, .. }
            | EllipticalArc { x, y, .. } => x.hypot(y),
            HorizontalLineTo { x: side, .. } | VerticalLineTo { y: side, .. } => side.abs(),
            // What follows it starts with a move.
            ClosePath { .. } => return 2.0,
        };
        reach += size;
        let EllipticalArc { abs, rx, ry, .. } = segment else {
            return 1.0;
        };
        // Radii that are too small grow, in proportion, until the arc reaches its end.
        let (short, long) = (rx.abs().min(ry.abs()), rx.abs().max(ry.abs()));
        let chord = if abs { reach } else { size };
        curves_in_turn(long * (chord / short.max(1e-5)).max(1.0))
    });
    each.sum()
}

/// How many cubic curves resvg makes of a whole ellipse, which it follows to within 0.1.
fn curves_in_turn(radius: f64) -> f64 {
    (11.2 * radius).powf(1.0 / 6.0).max(4.0).ceil()
}
