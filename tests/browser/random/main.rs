//! Renders each of `SCENES`, which compile.mjs appends, with good, blank and mixed values.
#![allow(unused_variables, unused_imports, unused_parens)]

use svg_dsl::{Fragment, Name, fragment};

pub struct Input {
    pub a: bool,
    pub b: bool,
    pub s: &'static str,
    pub t: &'static str,
    pub maybe: Option<&'static str>,
    pub count: u8,
    pub order: i32,
    pub target: &'static str,
    pub name: Name,
}

#[rustfmt::skip]
fn inputs() -> [Input; 3] {
    let name = || Name::new("Ferry <1> & \"2\"").unwrap();
    [
        Input { a: true, b: true, s: "Trawler", t: "Yacht", maybe: Some("Pilot"), count: 2, order: 0, target: "#part-0", name: name() },
        Input { a: false, b: false, s: "", t: " ", maybe: None, count: 0, order: 0, target: "#part-1", name: name() },
        Input { a: true, b: false, s: "\u{a0}", t: "\u{200b}\n", maybe: Some(""), count: 1, order: -1, target: "#part-0", name: name() },
    ]
}

/// A component that takes children.
#[allow(dead_code)]
fn card(children: Fragment) -> Fragment {
    fragment! { g(class = "card") { (children) } }
}

fn main() {
    let scenes = SCENES.iter().map(|render| {
        let mut renderings = Vec::new();
        for svg in inputs().iter().map(render) {
            let rendering =
                serde_json::json!({ "svg": svg.as_str(), "problems": svg.problems().len() });
            if !renderings.contains(&rendering) {
                renderings.push(rendering);
            }
        }
        renderings
    });
    println!("{}", serde_json::Value::from_iter(scenes));
}
