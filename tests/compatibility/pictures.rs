//! The released examples still draw the shapes and the words that they drew.

use roxmltree::{Document, Node};
use svg_dsl::Svg;

const DRAWN: &str = "circle ellipse line path polygon polyline rect stop text tspan use";
const COMPARED: &str = "cx cy d fill height offset points r rx ry stop-color stroke stroke-width \
                        transform width x x1 x2 y y1 y2";

/// Leaves out references, since generated ids may change.
fn describe(node: Node) -> Option<String> {
    if node.is_text() {
        let is_code = |parent: Node| matches!(parent.tag_name().name(), "style" | "script");
        return (!is_code(node.parent()?)).then(|| node.text().unwrap().trim().to_owned());
    }
    let tag = node.tag_name().name();
    let is_drawn = DRAWN.split(' ').any(|drawn| drawn == tag);
    let attributes = COMPARED
        .split(' ')
        .filter_map(|name| Some((name, node.attribute(name)?)))
        .filter(|(_, value)| !value.starts_with("url("));
    (is_drawn || node.has_attribute("transform"))
        .then(|| format!("{tag} {:?}", attributes.collect::<Vec<_>>()))
}

fn parts(markup: &str) -> Vec<String> {
    let document = Document::parse(markup).unwrap();
    let parts = document.descendants().filter_map(describe);
    parts.filter(|part| !part.is_empty()).collect()
}

/// Today's scene may have more parts, as the macro adds some for screen readers.
fn assert_same_picture(scene: Svg, printed: &str) {
    let mut today = parts(scene.checked().unwrap().as_str()).into_iter();
    let released = parts(printed);
    assert!(released.len() > 3);
    for part in released {
        assert!(today.any(|new| new == part), "lost or moved: {part}");
    }
}

macro_rules! examples {
    ($($module:ident: $file:literal,)*) => {$(
        #[test]
        fn $module() {
            let printed = include_str!(concat!("../released/1e8e141/printed/", $file, ".svg"));
            assert_same_picture(crate::$module::sample(), printed);
        }
    )*};
}

examples! {
    badge: "badge",
    bar_chart: "bar_chart",
    flowchart: "flowchart",
    landscape: "landscape",
    line_graph: "line_graph",
    paint_sheet: "paint_sheet",
    pie_chart: "pie_chart",
    transforms_example: "transforms",
    windmill: "windmill",
}
