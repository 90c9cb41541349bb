//! The samples of svg-dsl/src/guide.md.

#[test]
fn top_1() {
use svg_dsl::{Svg, svg};

fn chart(year: u32, sales: &[(&str, f64)]) -> Svg {
    svg! {
        svg(240, 120)
            title("Sales in {year}")
            for (row, (fruit, tons)) in sales.iter().enumerate() {
                g(tabindex = 0, aria-label = "{fruit}: {tons} tons").translate(70, 30 * row)
                    rect(0, 5, tons * 10.0, 20, fill = "teal")
                    text(-6, 20, fruit, text-anchor = "end")
            }
    }
}

let chart = chart(2025, &[("Apples", 12.5), ("Pears", 7.0)]);
println!("{chart}"); // or chart.save("sales.svg")
assert!(chart.as_str().contains(r#"aria-label="Pears: 7 tons""#));
}

#[test]
fn values_1() {
use svg_dsl::{Color, svg};

let (cold, hot) = (Color::rgb(0, 80, 200), Color::rgb(220, 40, 0));
let readings = [0.0, 0.5, 1.0];
let strip = svg! {
    svg(30, 10)
        title("Heat rises from left to right")
        for (column, &heat) in readings.iter().enumerate() {
            let outline = (heat > 0.9).then_some("black");
            rect(10 * column, 0, 10, 10, fill = cold.mix(hot, heat), stroke = outline)
        }
};
assert_eq!(strip.as_str().matches("stroke=").count(), 1);
}

#[test]
fn names_1() {
use svg_dsl::{Name, svg};

let (heading, page) = (String::new(), 2);
let action = Name::new("Close").expect("it is not blank");
let toolbar = svg! {
    svg(48, 24)
        title(heading else "Toolbar")
        a("?page={page}", aria-label = "Go to page {page}")
            path("M8 4l8 8-8 8z")
        g(role = "button", tabindex = 0, aria-label = action)
            path("M28 4l16 16m0-16L28 20", stroke = "black")
};
assert!(toolbar.as_str().contains(">Toolbar</title>"));
}

#[test]
fn labels_paint_and_motion_1() {
let spinner = svg_dsl::svg! {
    svg(48, 48)
        title("Loading")
        palette(ink = "light-dark(#1a1a1a, #f2f2f2)")
        style("line { stroke-linecap: round }")
        'glow: gradient("r(0.5,0.5,0.5)gold-orange:60-tomato")
        circle(24, 24, 20, fill = 'glow)
        line(24, 24, 24, 8, stroke = "var(--ink)")
            .animate(dur = "2s", repeat = 2).rotate(360, 24, 24)
};
assert!(spinner.as_str().contains("<radialGradient"));
}

#[test]
fn components_1() {
use svg_dsl::{Fragment, fragment, svg};

fn branch(depth: u32) -> Fragment {
    fragment! {
        line(0, 0, 0, -30)
        if depth > 0 {
            for angle in [-25, 25] {
                g().scale(0.7).rotate(angle).translate(0, -30)
                    (branch(depth - 1))
            }
        }
    }
}

let tree = svg! {
    svg(100, 100)
        title("A bare tree")
        g(stroke = "sienna", stroke-width = 3).translate(50, 100)
            (branch(3))
};
assert_eq!(tree.as_str().matches("<line").count(), 15);
}
