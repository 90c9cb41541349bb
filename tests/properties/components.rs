//! Moving nodes into functions changes nothing, and no string harms the pieces of components.

use crate::seeded;
use crate::strings::{allowed, any_text};
use crate::tree::{Element, parse};
use proptest::prelude::*;
use svg_dsl::{Attrs, Color, Def, Fragment, Svg, Theme, attrs, def, fragment, name, svg, theme};

const THEME: Theme = theme! { palette(ink = "light-dark(#111, #eee)") };

/// A component, and what is in it.
#[derive(Clone, Debug)]
enum Part {
    /// Its padding takes fragments past the size from which they are shared instead of copied.
    Dot {
        shade: u8,
        padding: usize,
    },
    Group(Vec<Part>),
    Twice(Box<Part>),
    Collected(Vec<Part>),
    Scene(Box<Part>),
}

fn any_part() -> impl Strategy<Value = Part> {
    let dot = (0..4u8, prop_oneof![0..9usize, 600..1100usize]);
    let dot = dot.prop_map(|(shade, padding)| Part::Dot { shade, padding });
    dot.prop_recursive(6, 40, 4, |part| {
        let parts = prop::collection::vec(part.clone(), 0..4);
        prop_oneof![
            3 => parts.clone().prop_map(Part::Group),
            2 => parts.prop_map(Part::Collected),
            2 => part.clone().prop_map(|part| Part::Twice(part.into())),
            1 => part.prop_map(|part| Part::Scene(part.into())),
        ]
    })
}

fn fade(shade: u8) -> Def<def::Paint> {
    def! { linearGradient() { stop(0, Color::rgb(shade, 0, 0)) } }
}

impl Part {
    fn draw(&self) -> Fragment {
        match self {
            Self::Dot { shade, padding } => fragment! {
                style("circle { opacity: 0.5 }")
                'dot: circle(fill = fade(*shade), class = "a", ..attrs!(class = "b", stroke = "var(--ink)"))
                use('dot, data-padding = "x".repeat(*padding))
            },
            Self::Group(parts) => fragment! { g() { for part in parts { (part.draw()) } } },
            Self::Twice(part) => fragment! { let once = part.draw(); (once); (once) },
            Self::Collected(parts) => parts.iter().map(Self::draw).collect(),
            Self::Scene(part) => {
                fragment! { (svg! { svg(9, 9, aria-hidden = true) { (part.draw()) } }) }
            }
        }
    }

    /// The depth and the shade of each dot.
    fn dots(&self, depth: usize) -> Vec<(usize, u8)> {
        let all = |parts: &[Self], depth| parts.iter().flat_map(|part| part.dots(depth)).collect();
        match self {
            Self::Dot { shade, .. } => vec![(depth, *shade)],
            Self::Group(parts) => all(parts, depth + 1),
            Self::Twice(part) => part.dots(depth).repeat(2),
            Self::Collected(parts) => all(parts, depth),
            Self::Scene(part) => part.dots(depth + 1),
        }
    }
}

fn circles<'a>(parent: &'a Element, depth: usize, found: &mut Vec<(usize, &'a Element)>) {
    for child in parent.elements() {
        found.extend((child.name == "circle").then_some((depth, child)));
        circles(child, depth + 1, found);
    }
}

fn in_every_piece(text: &str) -> Svg {
    let extra: Attrs = attrs!(class = text, data - whole = text, stroke = text);
    let tiles = def! { pattern(data-whole = text) { text(0, 0, text) } };
    let card = |children: Fragment| fragment! { g(class = "own", stroke = text, fill = tiles, ..extra) { (children) } };
    let scene = svg! {
        svg(9, 9, data-whole = "old")
            title(name!("[{text}]"))
            (card())
                rect(class = text, ..attrs!(class = "last"))
            (THEME)
    };
    scene.with(attrs!(data - whole = text))
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn components_of_any_shape_give_the_picture_of_their_nodes(part in any_part()) {
        let render = || svg! { svg(9, 9, aria-hidden = true) { (THEME); (part.draw()) } };
        prop_assert_eq!(render(), render());
        let root = parse(render());
        let mut ids = root.values("id");
        ids.sort();
        prop_assert!(ids.windows(2).all(|pair| pair[0] != pair[1]));

        let (mut found, gradients) = (Vec::new(), root.all("linearGradient"));
        circles(&root, 0, &mut found);
        let shade = |circle: &Element| {
            let is_used = |gradient: &&&Element| circle["fill"] == format!("url(#{})", &gradient["id"]);
            let color = gradients.iter().find(is_used).unwrap().values("stop-color")[0];
            color.parse::<Color>().unwrap().to_array()[0]
        };
        prop_assert_eq!(Vec::from_iter(found.iter().map(|(depth, circle)| (*depth, shade(circle)))), part.dots(0));
        let css = root.text();
        for ((_, circle), href) in found.iter().zip(root.values("href")) {
            prop_assert_eq!([&circle["class"], &circle["stroke"], &circle["id"]], ["a b", "#111", &href[1..]]);
            let rule = format!("circle[data-svg-scope=\"{}\"]", &circle["data-svg-scope"]);
            prop_assert_eq!(css.matches(&rule).count(), 1);
        }
    }

    #[test]
    fn any_string_reads_back_from_defs_spreads_and_names(text in any_text()) {
        let (root, text) = (parse(in_every_piece(&text)), allowed(&text));
        let names = Vec::from_iter(root.descendants().iter().map(|element| element.name.as_str()));
        prop_assert_eq!(&names[..7], ["svg", "title", "g", "rect", "defs", "pattern", "text"]);
        prop_assert!(names[7..].iter().all(|&name| name == "style"));
        prop_assert_eq!(root.values("data-whole"), [&text; 3]);
        prop_assert_eq!(root.values("class"), [format!("own {text}"), format!("{text} last")]);
        prop_assert_eq!([root.find("title").text(), root.find("text").text()], [format!("[{text}]"), text.clone()]);
        if !text.starts_with("var(--ink") {
            prop_assert_eq!(root.values("stroke"), [&text]);
        }
    }

    #[test]
    fn more_digits_read_back_more_closely(number in prop_oneof![-200.0..200.0f64, any::<f64>()]) {
        let written = |scene: Svg| parse(scene).find("circle")["cx"].to_owned();
        let nine = written(svg! { #![digits(9)] svg(9, 9, aria-hidden = true) { circle(cx = number) } });
        let all = written(svg! { #![digits(17)] svg(9, 9, aria-hidden = true) { circle(cx = number) } });
        let number = if number.abs() < 1e-12 { 0.0 } else { number };
        prop_assert_eq!(all.parse::<f64>()?, number);
        prop_assert!((nine.parse::<f64>()? - number).abs() <= 5.000_001e-9 * number.abs());
        prop_assert!(!nine.contains('.') || nine.replace(['-', '.'], "").trim_start_matches('0').len() <= 9);
    }
}
