//! The samples of the documentation of the API.

#[test]
fn macros_1() {
use svg_dsl::svg;

let rays = 8;
let sun = svg! {
    svg(64, 64)
        title("A sun with {rays} rays")
        g(stroke = "orange", stroke-width = 3).translate(32, 32)
            circle(0, 0, 12, fill = "gold")
            for ray in 0..rays {
                line(18, 0, 28, 0).rotate(360 * ray / rays)
            }
};
assert_eq!(sun.as_str().matches("<line").count(), 8);
}

#[test]
fn macros_2() {
use svg_dsl::{Fragment, fragment, svg};

fn dot(x: i32) -> Fragment {
    fragment! { circle(x, 5, 4) }
}

let dots = svg! {
    svg(20, 10)
        title("Two dots")
        (dot(5))
        (dot(15))
};
assert_eq!(dots.as_str().matches("<circle").count(), 2);
}

#[test]
fn macros_3() {
use svg_dsl::{Transform, transform};

const CORNER: Transform = transform!(.translate(10, 0).rotate(90));
assert_eq!(CORNER.apply(0, 0), (0.0, 10.0));
}

#[test]
fn macros_4() {
use svg_dsl::{Svg, include_svg, svg};

const LOGO: Svg = include_svg!("leaf.svg", title = "Café Verde");

let banner = svg! {
    svg(200, 40)
        title("Opening hours")
        (include_svg!("leaf.svg", decorative))
        text(50, 25, "Open until six")
};
assert!(LOGO.as_str().contains("Café Verde") && banner.as_str().contains("<path"));
}

#[test]
fn document_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::Document;
use svg_dsl::transform;

let mut map = Document::parse(r#"<svg viewBox="0 0 99 99"><circle id="pin" r="4"/></svg>"#)?;
let pin = map.select("#pin")?.expect("the map has a pin");

let second = map.deep_clone(pin);
map.insert_after(pin, second)?;
map.set_attribute(second, "fill", "teal")?;
map.add_transform(second, transform!(.translate(30, 10)))?;

let caption = map.create(r#"<text x="5" y="90"/>"#)?;
map.set_text(caption, "Two harbours");
map.append(map.root(), caption)?;

assert!(map.to_string().contains(r#"<circle id="pin_2" r="4" fill="teal" transform="translate(30 10)"/>"#));
assert_eq!(map.check()[0].rule(), "missing_title");
Ok::<(), svg_dsl::document::Error>(())
}

#[test]
fn document_2() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::Document;
use svg_dsl::svg;

let scene = svg! {
    svg(40, 20)
        title("Harbour")
        a("pier.html", aria-label = "Pier")
            rect(0, 0, 20, 20)
};
let outline = Document::try_from(&scene)?.outline();
let stops: Vec<_> = outline.tab_stops().iter().map(|stop| (stop.role(), stop.name())).collect();
assert_eq!(stops, [("link", "Pier")]);
Ok::<(), svg_dsl::document::Error>(())
}

#[test]
fn color_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::Color;
let cold: Color = "#00f".parse()?;
assert_eq!(cold.mix(Color::rgb(255, 0, 0), 0.2).to_string(), "#3300cc");
Ok::<(), svg_dsl::ParseError>(())
}

#[test]
fn fragment_1() {
use svg_dsl::{Fragment, fragment, svg};

fn tick(hour: u32) -> Fragment {
    fragment! { line(0, -45, 0, -40).rotate(30 * hour) }
}

let ticks: Fragment = (0..12).map(tick).collect();
let clock = svg! {
    svg(100, 100)
        title("A clock without hands")
        g(stroke = "black").translate(50, 50)
            (ticks)
};
assert_eq!(clock.as_str().matches("<line").count(), 12);
}

#[test]
fn name_1() {
use svg_dsl::Name;
assert_eq!(Name::new("Harbour").unwrap().as_str(), "Harbour");
assert_eq!(Name::new(" \u{a0}\u{200b}"), None);
}

#[test]
fn page_table_1() {
use svg_dsl::Table;
let table = Table::new("Pets in town", ["Pet", "Share"])
    .row("Dogs", ["79%"])
    .row("Cats & mice", ["21%"]);
assert!(table.to_string().contains(r#"<th scope="row">Cats &amp; mice</th><td>21%</td>"#));
}

#[test]
fn path_1() {
use svg_dsl::PathData;
let mut outline = PathData::new().move_to(0, 10);
for (x, y) in [(5, 2.5), (10, 10.0)] {
    outline = outline.line_to(x, y);
}
assert_eq!(outline.close().to_string(), "M0 10L5 2.5L10 10Z");
}

#[test]
fn scene_1() {
use svg_dsl::{Svg, svg};

const DOT: Svg = svg! {
    svg(8, 8)
        title("Dot")
        circle(4, 4, 3)
};

let page = format!("<p>Status: {DOT}</p>");
assert!(page.contains(r#"<circle cx="4" cy="4" r="3"/>"#));
}

#[test]
fn scene_2() {
use svg_dsl::{ProblemKind, svg};

let mean = f64::NAN;
let bar = svg! { svg(9, 9) { title("Mean"); rect(0, 0, mean, 9) } };
assert!(bar.as_str().contains(r#"width="0""#));

let [problem] = bar.problems() else { panic!() };
assert_eq!(problem.kind(), ProblemKind::NotFinite);
assert_eq!(problem.to_string(), "`width` of `rect` has a number that is NaN or infinite");
assert!(bar.checked().is_err());
}

#[test]
fn scene_3() {
let dot = svg_dsl::svg! { svg(8, 8) { title("Dot"); circle(4, 4, 3) } };
assert_ne!(dot.clone().with_id_scope("header"), dot.with_id_scope("footer"));
}

#[test]
fn scene_4() {
let dot = svg_dsl::svg! { svg(8, 8, aria-hidden = true) { circle(4, 4, 3) } };
let css = format!("li {{ list-style-image: url({}) }}", dot.to_data_uri());
assert!(css.contains("url(data:image/svg+xml,%3Csvg"));
}

#[test]
fn scene_5() {
let dot = svg_dsl::svg! { svg(8, 8) { title("Salt & pepper"); circle(4, 4, 3) } };
let html = dot.embed().src("/dot.svg").img();
assert_eq!(html, r#"<img src="/dot.svg" alt="Salt &amp; pepper"/>"#);
}

#[test]
fn transform_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::Transform;
let chain = Transform::IDENTITY.translate(10, 0).rotate(90);
assert_eq!(chain.apply(0, 0), (0.0, 10.0));
assert_eq!(chain, "rotate(90) translate(10)".parse()?);
assert_eq!(chain.to_string(), "matrix(0 1 -1 0 0 10)");
assert_eq!(chain.scale(2).reset().transform(chain), chain);
Ok::<(), svg_dsl::ParseError>(())
}

#[test]
fn document_attributes_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::{Document, Error};
use svg_dsl::Transform;
let mut file = Document::parse(r#"<svg><path d="M0 0h5" transform="scale(2)"/></svg>"#)?;
let path = file.select("path")?.expect("there is a path");
file.add_transform(path, Transform::IDENTITY.translate(10.0, 0.0))?;
assert_eq!(file.local_matrix(path)?.apply(1.0, 1.0), (12.0, 2.0));
Ok::<(), Error>(())
}

#[test]
fn document_3() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::{Document, Error};
let mut map = Document::parse("<svg><!-- v2 --><circle id='town' r='4'/></svg>")?;
let town = map.select("#town")?.expect("the map has a town");
map.set_attribute(town, "fill", "red")?;
assert_eq!(map.to_string(), r#"<svg><!-- v2 --><circle id='town' r='4' fill="red"/></svg>"#);
Ok::<(), Error>(())
}

#[test]
fn document_review_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::{Document, Error};
let icon = Document::parse(r#"<svg viewBox="0 0 8 8"><circle r="4"/></svg>"#)?;
let findings = icon.check();
assert_eq!(findings[0].rule(), "missing_title");
assert!(findings[0].is_error());
Ok::<(), Error>(())
}

#[test]
fn document_review_2() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::{Document, Error};
let map = Document::parse(r#"<svg><title>Map</title><a href="pier.html"><text>Pier</text></a></svg>"#)?;
let outline = map.outline();
let stop = &outline.tab_stops()[0];
assert_eq!((stop.role(), stop.name()), ("link", "Pier"));
Ok::<(), Error>(())
}

#[test]
fn document_select_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::{Document, Error};
let chart = Document::parse(r#"<svg><g class="bars"><rect/><rect/></g><rect/></svg>"#)?;
assert_eq!(chart.select_all(".bars > rect")?.len(), 2);
Ok::<(), Error>(())
}

#[test]
fn document_structure_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::{Document, Error};
let mut file = Document::parse("<svg/>")?;
let dot = file.create(r#"<circle r="2"/>"#)?;
file.append(file.root(), dot)?;
assert_eq!(file.to_string(), r#"<svg><circle r="2"/></svg>"#);
Ok::<(), Error>(())
}

#[test]
fn document_structure_2() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::{Document, Error};
let mut file = Document::parse(r##"<svg><g><path id="leaf"/><use href="#leaf"/></g></svg>"##)?;
let twig = file.select("g")?.expect("there is a group");
let copy = file.deep_clone(twig);
file.insert_after(twig, copy)?;
let link = file.select_in(copy, "use")?.expect("it was copied");
assert_eq!(file.attribute(link, "href"), Some("#leaf_2"));
Ok::<(), Error>(())
}
