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
    let numbers =
        |names: &[&str]| count_numbers(names.iter().filter_map(|name| node.attribute(*name)));
    match node.tag_name().name() {
        "line" => 2.0,
        "rect" if !node.has_attribute("rx") && !node.has_attribute("ry") => 5.0,
        "rect" | "circle" | "ellipse" => 5.0 + curves_in_turn(numbers(&["r", "rx", "ry"]).1),
        "polyline" | "polygon" => numbers(&["points"]).0 / 2.0 + 1.0,
        "path" | "textPath" => {
            let data = node.attribute("d").or(node.attribute("path")).unwrap_or("");
            let (count, sum) = count_numbers([data].into_iter());
            let closings = data.matches(['z', 'Z']).count() as f64;
            // An arc has at least three numbers, when its flags run together with the next.
            let per_number = match data.contains(['a', 'A']) {
                true => (curves_in_turn(sum * stretch(data)) / 4.0).max(1.0),
                false => 1.0,
            };
            count * per_number + 2.0 * closings
        }
        _ => 0.0,
    }
}

/// An arc's radii grow until it reaches its end, and keep their ratio. This bounds that ratio.
fn stretch(data: &str) -> f64 {
    let sizes = || numbers_in(data).map(f64::abs).filter(|size| *size > 0.0);
    sizes().fold(1.0, f64::max) / sizes().fold(1.0, f64::min).max(1e-5)
}

/// How many cubic curves resvg makes of a whole ellipse, which it follows to within 0.1.
fn curves_in_turn(radius: f64) -> f64 {
    (11.2 * radius).powf(1.0 / 6.0).max(4.0).ceil()
}

/// How many numbers there are, and the sum of their sizes.
fn count_numbers<'a>(texts: impl Iterator<Item = &'a str>) -> (f64, f64) {
    let numbers = texts.flat_map(numbers_in);
    numbers.fold((0.0, 0.0), |(count, sum), number| {
        (count + 1.0, sum + number.abs())
    })
}

fn numbers_in(text: &str) -> impl Iterator<Item = f64> {
    let mut scanner = Scanner::new(text);
    core::iter::from_fn(move || {
        loop {
            if let Some(number) = scanner.number() {
                return Some(number);
            }
            scanner.advance(scanner.rest().chars().next()?.len_utf8());
        }
    })
}
