//! Generated scenes, on `proc_macro2`'s own lexer.

use crate::pipeline;
use crate::tree::Kind;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use svg_runtime::Transform;

#[derive(Clone, Debug)]
struct Node {
    form: Form,
    children: Vec<Node>,
    style: Style,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    /// `~` is where a line may break.
    Element(&'static str),
    /// What comes before and after the nodes.
    Rust(&'static str, &'static str),
    /// It takes no children.
    Line(&'static str),
}

/// The choices that must not matter.
#[derive(Clone, Copy, Debug)]
struct Style {
    step: usize,
    has_braces: bool,
    gap: &'static str,
    line_break: &'static str,
}

const PARENTS: &[Form] = &[
    Form::Element("g(~)"),
    Form::Element("g(class = a - b,~stroke-width = 2)~.translate(1,~x)~.rotate(30)"),
    Form::Element("#[allow(low_text_contrast)] svg(x = 1)"),
    Form::Element("after 'anchor g()"),
    Form::Rust("for x in 0..n {", "}"),
    Form::Rust("if let Some(Point { x }) = point {", "}"),
    Form::Rust("if a < b { line() } else {", "}"),
    Form::Rust("match x { 0 => {} _ => {", "} }"),
];

const LEAVES: &[Form] = &[
    Form::Element("circle(1,~2, 3)"),
    Form::Element("text(0, 0, \"é\n{x}\")~.scale(2)"),
    Form::Element("after 'anchor rect()"),
    Form::Line("(part)"),
    Form::Line("let x = a\n- b;"),
];

fn style() -> impl Strategy<Value = Style> {
    let gap = select(&["", "", "\n", " // g()", "\n /* ; */"][..]);
    let line_break = select(&[" ", " ", "\n", "\n                    "][..]);
    (1..6usize, prop::bool::weighted(0.2), gap, line_break).prop_map(
        |(step, has_braces, gap, line_break)| Style {
            step,
            has_braces,
            gap,
            line_break,
        },
    )
}

fn nodes() -> impl Strategy<Value = Vec<Node>> {
    let leaf = (select(LEAVES), style()).prop_map(|(form, style)| Node {
        form,
        children: Vec::new(),
        style,
    });
    let node = leaf.prop_recursive(6, 40, 3, |child| {
        (select(PARENTS), prop::collection::vec(child, 0..4), style()).prop_map(
            |(form, children, style)| Node {
                form,
                children,
                style,
            },
        )
    });
    prop::collection::vec(node, 0..4)
}

fn explicit(nodes: &[Node]) -> String {
    let write = |node: &Node| match node.form {
        Form::Element(head) => format!(
            "{} {{ {} }} ",
            head.replace('~', ""),
            explicit(&node.children)
        ),
        Form::Rust(before, after) => format!("{before} {} {after} ", explicit(&node.children)),
        Form::Line(line) => format!("{line} ; "),
    };
    nodes.iter().map(write).collect()
}

fn indented(nodes: &[Node], column: usize) -> String {
    let margin = " ".repeat(column);
    let write = |Node {
                     form,
                     children,
                     style,
                 }: &Node| {
        let (inside, gap) = (indented(children, column + style.step), style.gap);
        let (before, after) = match *form {
            Form::Element(head) if style.has_braces => {
                (head.replace('~', style.line_break) + " {", "}")
            }
            Form::Element(head) => (head.replace('~', style.line_break), ""),
            Form::Rust(before, after) => (before.to_owned(), after),
            Form::Line(line) => (line.to_owned(), ""),
        };
        format!("{margin}{before}{gap}\n{inside}{margin}{after}\n")
    };
    nodes.iter().map(write).collect()
}

fn expand(source: &str) -> String {
    pipeline::scene(format!("svg_dsl\n{source}").parse().unwrap(), Kind::Scene).to_string()
}

#[test]
fn a_long_chain_of_anchors_needs_no_deep_stack() {
    let link = |index: usize| format!("after 'g{index} 'g{}: g(class = {index}); ", index + 1);
    let chain: String = (0..3000).map(link).collect();
    let expansion = expand(&format!(
        "svg(9, 9) {{ title(\"Chain\"); 'g0: g(); line(); {chain} }}"
    ));
    assert!(expansion.contains(r#"<g class=\"2998\"/><g class=\"2999\"/><line/>"#));
}

/// Each step, and how many arguments it takes.
#[rustfmt::skip]
const STEPS: &[(&str, usize)] = &[
    ("translate", 2), ("rotate", 1), ("rotate", 3), ("scale", 1), ("scale", 4), ("skew_x", 1), ("skew_y", 1),
    ("reflect_x", 1), ("reflect_y", 1), ("reflect", 3), ("reflect_line", 4), ("matrix", 6),
];

fn at_run_time(start: Transform, step: &str, arguments: &[f64]) -> Transform {
    match (step, arguments) {
        ("translate", [x, y]) => start.translate(x, y),
        ("rotate", [angle]) => start.rotate(angle),
        ("rotate", [angle, x, y]) => start.rotate_about(angle, x, y),
        ("scale", [factor]) => start.scale(factor),
        ("scale", [sx, sy, x, y]) => start.scale_about(sx, sy, x, y),
        ("skew_x", [angle]) => start.skew_x(angle),
        ("skew_y", [angle]) => start.skew_y(angle),
        ("reflect_x", [x]) => start.reflect_x(x),
        ("reflect_y", [y]) => start.reflect_y(y),
        ("reflect", [angle, x, y]) => start.reflect(angle, x, y),
        ("reflect_line", [x1, y1, x2, y2]) => start.reflect_line(x1, y1, x2, y2),
        ("matrix", [a, b, c, d, e, f]) => start.matrix(a, b, c, d, e, f),
        _ => unreachable!("{step}"),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn indented_and_explicit_forms_expand_alike(nodes in nodes()) {
        let source = format!("svg(9, 9)\n  title(\"Tree\")\n  'anchor: g()\n{}", indented(&nodes, 2));
        let expansion = expand(&source);
        prop_assert!(!expansion.contains("compile_error") && !expansion.contains("panic"), "{source}\n{expansion}");
        let one_line = format!("svg(9, 9) {{ title(\"Tree\"); 'anchor: g(); {} }}", explicit(&nodes));
        prop_assert_eq!(expansion, expand(&one_line), "{}", source);
    }

    #[test]
    fn a_folded_chain_is_the_one_computed_at_run_time(
        steps in prop::collection::vec((select(STEPS), prop::array::uniform6(-9.0..9.0f64)), 1..5),
    ) {
        let (mut chain, mut computed) = (String::new(), Transform::IDENTITY);
        for ((step, count), arguments) in steps {
            let listed = format!("{:?}", &arguments[..count]);
            chain += &format!(".{step}({})", listed.trim_matches(['[', ']']));
            computed = at_run_time(computed, step, &arguments[..count]);
        }
        let expansion = expand(&format!("svg(9, 9) {{ title(\"Chain\"); g(){chain} }}"));
        prop_assert!(expansion.contains(&computed.to_string()), "{computed} is not in {expansion}");
    }
}
