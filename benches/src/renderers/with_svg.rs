//! The `svg` crate, which builds a tree and then prints it.

use crate::data::{Badge, LANDSCAPE, Point, spoke_matrix};
use std::sync::LazyLock;
use svg::node::element::{
    Circle, ClipPath, Element, Group, Line, LinearGradient, Rectangle, Stop, Text, Title,
};
use svg::{Document, Node};

/// Builds the tree with the same calls that a handwritten program would make.
pub fn landscape() -> String {
    static PLAN: LazyLock<roxmltree::Document> =
        LazyLock::new(|| roxmltree::Document::parse(LANDSCAPE).unwrap());
    let mut root = build(PLAN.root_element());
    root.assign("xmlns", "http://www.w3.org/2000/svg");
    root.to_string()
}

fn build(plan: roxmltree::Node) -> Element {
    let mut element = Element::new(plan.tag_name().name());
    for attribute in plan.attributes() {
        element.assign(attribute.name(), attribute.value());
    }
    for child in plan.children() {
        match child.text().filter(|_| child.is_text()) {
            Some(text) => element.append(svg::node::Text::new(text)),
            None => element.append(build(child)),
        }
    }
    element
}

fn document(width: u32, height: u32, role: &str) -> Document {
    Document::new()
        .set("width", width)
        .set("height", height)
        .set("viewBox", (0, 0, width, height))
        .set("role", role)
}

fn chart(title: &str, role: &str) -> Document {
    document(640, 480, role)
        .set("aria-labelledby", "title")
        .add(Title::new(title).set("id", "title"))
}

pub fn badge(badge: &Badge) -> String {
    let stop = |offset, color| Stop::new().set("offset", offset).set("stop-color", color);
    let bar = || Rectangle::new().set("height", 20);
    let text = |x: u32, content| {
        Text::new(content)
            .set("x", x)
            .set("y", 14)
            .set("fill", "#fff")
    };
    let shine = LinearGradient::new()
        .set("id", "shine")
        .set("x2", 0)
        .set("y2", "100%")
        .add(stop(0, "#2c7a39"))
        .add(stop(1, "#1f5c2a"));
    let outline = bar()
        .set("x", 0)
        .set("y", 0)
        .set("width", badge.width)
        .set("rx", 3);
    let face = Group::new()
        .set("clip-path", "url(#round)")
        .set("font-family", "Verdana,sans-serif")
        .set("font-size", 11)
        .add(bar().set("width", "100%").set("fill", "url(#shine)"))
        .add(bar().set("width", badge.split).set("fill", "#555"))
        .add(text(6, badge.label))
        .add(text(badge.message_x, badge.message));
    document(badge.width, 20, "img")
        .add(Title::new(format!("{}: {}", badge.label, badge.message)))
        .add(shine)
        .add(ClipPath::new().set("id", "round").add(outline))
        .add(face)
        .to_string()
}

pub fn scatter(points: &[Point]) -> String {
    let circles = points.iter().map(|point| {
        Circle::new()
            .set("role", "graphics-symbol")
            .set("cx", point.cx())
            .set("cy", point.cy())
            .set("r", point.size)
            .set(
                "aria-label",
                format!("{} no. {}", point.series, point.number),
            )
    });
    circles
        .fold(chart("Samples", "group"), Document::add)
        .to_string()
}

pub fn spokes(angles: &[f64]) -> String {
    let lines = angles.iter().map(|&angle| {
        let [a, b, c, d, e, f] = spoke_matrix(angle);
        Line::new()
            .set("x2", 200)
            .set("transform", format!("matrix({a} {b} {c} {d} {e} {f})"))
    });
    lines
        .fold(chart("Spokes", "img").set("stroke", "black"), Document::add)
        .to_string()
}
