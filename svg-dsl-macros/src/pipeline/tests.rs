//! What expansions hold.

use crate::tree::Kind;
use proc_macro2::{Group, Span, TokenStream, TokenTree};

fn tokens(scene: &str) -> TokenStream {
    format!("krate\n{scene}").parse().unwrap()
}

/// Without white space, which `TokenStream` prints as it likes.
fn expand(input: TokenStream) -> String {
    super::scene(input, Kind::Scene)
        .to_string()
        .split_whitespace()
        .collect()
}

/// As rust-analyzer gives them.
fn without_positions(input: TokenStream) -> TokenStream {
    let strip = |token| {
        let mut token = match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), without_positions(group.stream())).into()
            }
            other => other,
        };
        token.set_span(Span::call_site());
        token
    };
    input.into_iter().map(strip).collect()
}

#[test]
fn a_constant_chain_is_text_among_builder_calls() {
    let code = expand(tokens(
        r#"svg(9, 9) { title("Dot"); circle(4, 4, r).rotate(360.0 / 8.0).translate(1, 2) }"#,
    ));
    assert!(
        code.contains("Builder::new(") && code.contains("builder.attribute("),
        "{code}"
    );
    assert!(
        code.contains("matrix(0.70710680.7071068-0.70710680.707106812)"),
        "{code}"
    );
    for absent in ["sin", "cos", "rotate", "Transform"] {
        assert!(!code.contains(absent), "{absent} in {code}");
    }
}

#[test]
fn a_mixed_chain_keeps_each_constant_run_as_one_matrix() {
    let code = expand(tokens(
        r#"svg(9, 9) { title("Dot"); g().scale(2).rotate(90).rotate(a).translate(1, 2).translate(3, 4) }"#,
    ));
    assert_eq!(
        code.matches("const{krate::__private::Transform::new(")
            .count(),
        2,
        "{code}"
    );
    assert_eq!(code.matches(".rotate(").count(), 1, "{code}");
    assert!(
        code.contains("4f64,6f64)") && !code.contains("translate"),
        "{code}"
    );
}

#[test]
fn neighbouring_markup_is_one_call() {
    let code = expand(tokens(
        r#"svg(9, 9) { title("Dot"); g() { rect(); g() { circle(4, 4, r); line() } } path() }"#,
    ));
    assert_eq!(
        code.matches("builder.markup(").count() + code.matches("builder.attribute(").count(),
        2,
        "{code}"
    );
}

#[test]
fn a_scene_without_values_needs_no_builder() {
    let code = expand(tokens(
        r#"svg(9, 9) { title("Dot"); 'a: g().rotate(5); rect(); after 'a use('a) }"#,
    ));
    assert!(
        code.contains("constant_svg(") && !code.contains("Builder"),
        "{code}"
    );
}

#[test]
fn without_positions_an_indented_scene_keeps_its_rust_and_panics_in_a_constant() {
    let scene = "svg(9, 9)\n title(\"Of {owner.name}\")\n style(\".a{opacity:0}\")\n for x in xs {\n let y = x-1;\n circle(x, y, 2, stroke-width = w)\n }";
    let code = expand(without_positions(tokens(scene)));
    assert!(
        code.contains("const_:()=::core::panic!(") && code.contains("explicitform"),
        "{code}"
    );
    assert!(
        code.contains("let_=&(owner.name);forxinxs{lety=x-1;let_=&x;let_=&y;let_=&w;}"),
        "{code}"
    );
    assert!(
        !code.contains("compile_error") && !code.contains("opacity"),
        "{code}"
    );
}

#[test]
fn without_positions_the_explicit_form_is_the_same() {
    let scene = tokens(
        "svg(9, 9) {\n title(\"Dot\");\n for x in xs { g() { circle(x, 4, 2) }\n text(0, 0) { \"a\"\n \"b\" } } }",
    );
    assert_eq!(expand(without_positions(scene.clone())), expand(scene));
}

#[test]
fn any_depth_is_refused_once() {
    const DEPTH: usize = 3000;
    let indented: String = (1..DEPTH)
        .map(|depth| format!("\n{:depth$}g()", ""))
        .collect();
    let nested = |opening: &str| format!("{{ {} {} }}", opening.repeat(DEPTH), "}".repeat(DEPTH));
    for body in [
        indented,
        nested("g() {"),
        nested("if a {"),
        nested("for a in b {"),
    ] {
        let scene = format!("svg(9, 9, aria-hidden = true) {body}");
        // rustc's stack, not that of a test.
        let run = std::thread::Builder::new()
            .stack_size(8 << 20)
            .spawn(move || expand(tokens(&scene)));
        let code = run.unwrap().join().unwrap();
        assert_eq!(code.matches("compile_error").count(), 1);
        assert!(code.contains("morethan256levels"));
    }
}
