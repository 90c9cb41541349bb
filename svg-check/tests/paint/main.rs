//! The rules on contrast and motion.

mod contrast;
mod html;
mod motion;

use svg_check::model::Finding;
use svg_check::model::Rule;
use svg_check::model::{Computed, HOLE, Node, Scene, Source, Value};
use svg_check::xml::File;

/// A scene of 200 by 100 around `body`. Besides XML, `?` is a computed value, and `<for>`, `<if>`
/// with `<arm>`s, and `<splice/>` are the macro's loops, branches and splices.
fn scene(body: &str) -> Scene {
    let text = format!(
        "<svg width='200' height='100' viewBox='0 0 200 100'><title>Test</title>{body}</svg>"
    );
    let mut scene = File::from_text(&text).unwrap().lower(Source::Macro).scene;
    scene.nodes = convert(scene.nodes);
    scene
}

fn convert(nodes: Vec<Node>) -> Vec<Node> {
    let computed = |value: &mut Value| {
        if let Some(text) = value.literal().filter(|text| text.contains('?')) {
            let template = (text != "?").then(|| text.replace('?', &HOLE.to_string()));
            *value = Value::Computed(Computed {
                template,
                ..Computed::default()
            });
        }
    };
    let each = nodes.into_iter().map(|node| match node {
        Node::Element(mut element) => {
            element.children = convert(element.children.into()).into();
            element
                .attributes
                .iter_mut()
                .for_each(|attribute| computed(&mut attribute.value));
            match element.name.as_str() {
                "for" => Node::Repeat(element.children.into(), element.location),
                "splice" => Node::Splice(element.location),
                "if" => {
                    let arms = element.children.into_iter().map(|arm| match arm {
                        Node::Element(arm) => arm.children.into_vec(),
                        _ => panic!("`if` holds arms"),
                    });
                    Node::Choice(arms.collect(), element.location)
                }
                _ => Node::Element(element),
            }
        }
        Node::Text(mut value, location) => {
            computed(&mut value);
            Node::Text(value, location)
        }
        node => node,
    });
    each.collect()
}

fn findings(scene: &Scene, rule: Rule) -> Vec<Finding> {
    let mut findings = svg_check::check(scene).findings;
    findings.retain(|finding| finding.rule == rule);
    findings
}

/// Asserts that `rule` fires `count` times on each body, and lists all that differ.
#[track_caller]
fn assert_each(rule: Rule, count: usize, prefix: &str, bodies: &[&str]) {
    let found = bodies
        .iter()
        .map(|body| (body, findings(&scene(&format!("{prefix}{body}")), rule)));
    let wrong: Vec<_> = found.filter(|(_, found)| found.len() != count).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}
