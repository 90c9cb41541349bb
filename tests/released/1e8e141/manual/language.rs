//! The samples of docs/language.md.

#[test]
fn the_language_1() {
use svg_dsl::{Svg, svg};

struct Boat { name: String, url: String, x: f64 }

fn harbour(visitor: &str, boats: &[Boat]) -> Svg {
    svg! {
        svg(320, 180)
            title("Harbour at noon")
            desc("Boats moored in the sun.")
            rect(0, 0, 320, 180, fill = "#cdeaff")
            g(stroke = "gold", stroke-width = 2).translate(270, 30)
                circle(0, 0, 14, fill = "gold")
                for ray in 0..8 {
                    line(18, 0, 26, 0).rotate(45 * ray)
                }
            'fleet: g_a().translate(0, 130)
                for boat in boats {
                    a(boat.url, aria-label = "Berth of {boat.name}")
                        path("M0 0h30l-5 10H5z").translate(boat.x, 0)
                    after 'fleet text(boat.x, 120, boat.name)
                }
            after text(10, 20, "Welcome, {visitor}")
    }
}

let tern = Boat { name: "Tern".into(), url: "/tern".into(), x: 40.0 };
assert!(harbour("Ada", &[tern]).as_str().contains(r#"</g><text x="40" y="120">Tern</text>"#));
}

#[test]
fn indentation_1() {
use svg_dsl::svg;

let indented = svg! {
    svg(9, 9)
        title("Dot")
        circle(4, 4, 2)
};
assert_eq!(indented, svg! { svg(9, 9) { title("Dot"); circle(4, 4, 2) } });
}

#[test]
fn rust_in_a_scene_1() {
let readings = [Some(3), None, Some(12), Some(-1), Some(5)];
let plot = svg_dsl::svg! {
    svg(50, 20)
        title("Readings until the first fault")
        for (index, reading) in readings.into_iter().enumerate() {
            let Some(level) = reading else { continue };
            match level {
                ..0 => { break }
                0..10 => { circle(10 * index, level, 2) }
                _ => { circle(10 * index, level, 4, fill = "red") }
            }
        }
};
assert_eq!(plot.as_str().matches("<circle").count(), 2);
}

#[test]
fn strings_1() {
use svg_dsl::{PathData, svg};

let (total, unit) = (1234.5678, None::<&str>);
let trend = PathData::new().move_to(0, 30).line_to(50, 0.1 + 0.2);
let tile = svg! {
    svg(120, 40)
        title("Total")
        path(trend, fill = "none", stroke = "teal", stroke-dasharray = [4, 2])
        text(4, 36)
            "{total:.1} "
            tspan(unit else "items", font-style = "italic")
};
assert!(tile.as_str().contains(r#"d="M0 30L50 0.3""#));
assert!(tile.as_str().contains(r#">1234.6 <tspan font-style="italic">items</tspan>"#));
}

#[test]
fn components_1() {
use svg_dsl::{Fragment, fragment, svg};

fn pin(place: &str, x: f64) -> Fragment {
    fragment! {
        'shine: gradient("r()#fff-#c00")
        circle(x, 10, 6, fill = 'shine, aria-label = place else "A place")
    }
}

let map = svg! {
    svg(60, 20)
        title("Ferry stops")
        (pin("North pier", 10.0))
        (pin("Lighthouse", 50.0))
};
assert_eq!(map.as_str().matches("<radialGradient").count(), 2);
}

#[test]
fn html_and_mathml_1() {
let is_on = false;
let panel = svg_dsl::svg! {
    svg(200, 60)
        title("Settings")
        foreignObject(width = 200, height = 60)
            p("Layers")
            label()
                input(type = "checkbox", checked = is_on.then_some(""))
                "Show the grid"
};
assert!(!panel.as_str().contains("checked"));
}

#[test]
fn run_time_safety_1() {
let url = " JavaScript:alert(1)";
let link = svg_dsl::svg! { svg(9, 9) { title("Home"); a(url) { text(0, 8, "Home") } } };
assert!(!link.as_str().contains("href"));
assert_eq!(
    link.checked().unwrap_err().to_string(),
    "`href` of `a` was left out, because its URL would run code"
);
}
