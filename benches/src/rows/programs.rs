//! The programs whose builds are timed.

use roxmltree::{Document, Node};
use svg_dsl_benches::data::LANDSCAPE;

#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    SvgDsl,
    Maud,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    Constant,
    /// Each `x` and `cx` is computed.
    Computed,
}

impl Values {
    pub const ALL: [Self; 2] = [Self::Constant, Self::Computed];

    pub fn name(self) -> &'static str {
        match self {
            Self::Constant => "constant",
            Self::Computed => "computed values",
        }
    }
}

/// Landscapes that differ in their titles.
pub fn landscapes(library: Library, count: usize, values: Values) -> String {
    let scene = |index| LANDSCAPE.replace("at noon", &format!("on day {index}"));
    program(library, (0..count).map(scene), values)
}

/// One scene of circles, in groups of 100 elements.
pub fn large_scene(library: Library, elements: usize, values: Values) -> String {
    let group = |row| {
        let circle = |column| format!(r#"<circle cx="{column}" cy="{row}" r="0.4"/>"#);
        format!(
            r#"<g fill="teal">{}</g>"#,
            String::from_iter((1..100).map(circle))
        )
    };
    let groups = String::from_iter((0..elements / 100).map(group));
    let scene = format!(r#"<svg viewBox="0 0 100 100"><title>Dots</title>{groups}</svg>"#);
    program(library, [scene].into_iter(), values)
}

fn program(library: Library, scenes: impl Iterator<Item = String>, values: Values) -> String {
    let (mut functions, mut calls) = (String::new(), String::new());
    let opening = match library {
        Library::SvgDsl => "svg_dsl::svg!",
        Library::Maud => "maud::html!",
    };
    let parameter = if values == Values::Computed {
        "shift"
    } else {
        "_"
    };
    for (index, scene) in scenes.enumerate() {
        let document = Document::parse(&scene).expect("the scene is XML");
        functions +=
            &format!("fn scene_{index}({parameter}: f64) -> String {{\n    {opening} {{\n");
        element(library, document.root_element(), values, &mut functions);
        functions += "    }\n    .into_string()\n}\n\n";
        calls += &format!("    println!(\"{{}}\", scene_{index}(shift));\n");
    }
    format!("{functions}fn main() {{\n    let shift = std::env::args().len() as f64;\n{calls}}}\n")
}

fn element(library: Library, node: Node, values: Values, out: &mut String) {
    let (indent, name) = (
        "    ".repeat(node.ancestors().count()),
        node.tag_name().name(),
    );
    let attributes = node.attributes().map(|attribute| {
        let (name, value) = (attribute.name(), attribute.value());
        let is_computed = values == Values::Computed && matches!(name, "x" | "cx");
        match library {
            Library::SvgDsl if is_computed => format!("{name} = shift + {value}.0"),
            Library::SvgDsl if value.parse::<f64>().is_ok() => format!("{name} = {value}"),
            Library::SvgDsl => format!("{name} = {value:?}"),
            Library::Maud if is_computed => format!("{name}=(shift + {value}.0)"),
            Library::Maud => format!("{name}={value:?}"),
        }
    });
    let attributes = Vec::from_iter(attributes);
    let text = node
        .text()
        .map(|text| format!("{text:?}"))
        .unwrap_or_default();
    *out += &match library {
        Library::SvgDsl => format!("{indent}{name}({text}{})\n", attributes.join(", ")),
        Library::Maud => format!("{indent}{name} {} {{ {text}\n", attributes.join(" ")),
    };
    for child in node.children().filter(Node::is_element) {
        element(library, child, values, out);
    }
    if library == Library::Maud {
        *out += &format!("{indent}}}\n");
    }
}
