//! The samples of docs/integrations.md.

#[test]
fn on_a_page_1() {
use svg_dsl::{Table, svg};

let chart = svg! { svg(100, 10) { title("79% of pets are dogs"); rect(0, 0, 79, 10) } };
let data = Table::new("Pets", ["Pet", "Share"]).row("Dogs", ["79%"]).row("Cats", ["21%"]);
let html = chart.embed().src("/pets.svg").table(&data).img();
assert!(html.starts_with(r#"<img src="/pets.svg" alt="79% of pets are dogs"/><details>"#));
}

#[test]
fn axum_1() {
use axum::{Router, extract::Path, routing::get};
use svg_dsl::{Svg, svg};

async fn greeting(Path(name): Path<String>) -> Svg {
    svg! {
        svg(200, 30)
            title("A greeting for {name}")
            text(4, 20, "Hello, {name}")
    }
}

let app: Router = Router::new().route("/hello/{name}", get(greeting));
}

#[test]
fn maud_1() {
let dot = svg_dsl::svg! { svg(8, 8) { title("Online"); circle(4, 4, 3) } };
let page = maud::html! { p { (dot) " Ada" } };
assert!(page.into_string().starts_with("<p><svg"));
}

#[test]
fn nalgebra_1() {
use nalgebra::{Isometry2, Point2, Vector2};
use svg_dsl::{Transform, svg};

let pose = Transform::from(Isometry2::new(Vector2::new(20.0, 10.0), 0.0));
let hull = [Point2::new(0, 0), Point2::new(8, 3), Point2::new(0, 6)];
let map = svg! { svg(40, 40) { title("The robot"); polygon(hull).transform(pose) } };
assert!(map.as_str().contains(r#"points="0,0 8,3 0,6" transform="translate(20 10)""#));
}
