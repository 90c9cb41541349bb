//! A sheet of every transform step. Steps act in reading order, each in the parent's coordinates.
//!
//! `cargo run --example transforms > transforms.svg`

use svg_dsl::{Fragment, Svg, fragment, svg, transform};

const COLUMNS: usize = 4;

/// Applies each step to `shape`, which is path data near the origin.
fn steps(shape: &str) -> Vec<(&'static str, Fragment)> {
    let tilt = transform!(.rotate(-20).translate(8, 6));
    vec![
        (
            "translate(24, 12)",
            fragment! { path(shape).translate(24, 12) },
        ),
        ("rotate(45)", fragment! { path(shape).rotate(45) }),
        (
            "rotate(90, 0, -18)",
            fragment! { path(shape).rotate(90, 0, -18) },
        ),
        ("scale(1.3)", fragment! { path(shape).scale(1.3) }),
        ("scale(1.8, 0.6)", fragment! { path(shape).scale(1.8, 0.6) }),
        (
            "scale(1.5, 1.5, 12, -18)",
            fragment! { path(shape).scale(1.5, 1.5, 12, -18) },
        ),
        ("skew_x(30)", fragment! { path(shape).skew_x(30) }),
        ("skew_y(30)", fragment! { path(shape).skew_y(30) }),
        ("reflect_x(-4)", fragment! { path(shape).reflect_x(-4) }),
        ("reflect_y(0)", fragment! { path(shape).reflect_y(0) }),
        (
            "reflect(45, 0, 0)",
            fragment! { path(shape).reflect(45, 0, 0) },
        ),
        (
            "reflect_line(0, 8, 8, 0)",
            fragment! { path(shape).reflect_line(0, 8, 8, 0) },
        ),
        (
            "matrix(1, 0.5, -1, 1, 0, 0)",
            fragment! { path(shape).matrix(1, 0.5, -1, 1, 0, 0) },
        ),
        ("transform(tilt)", fragment! { path(shape).transform(tilt) }),
        (
            "translate(10, 0).rotate(90)",
            fragment! { path(shape).translate(10, 0).rotate(90) },
        ),
        (
            "scale(9).reset().rotate(180)",
            fragment! { path(shape).scale(9).reset().rotate(180) },
        ),
    ]
}

pub fn transforms(shape: &str) -> Svg {
    let steps = steps(shape);
    let height = 76 + 148 * steps.len().div_ceil(COLUMNS);
    svg! {
        svg(820, height, font-family = "system-ui, sans-serif")
            title("Transform steps")
            desc("Each cell shows a shape in outline, and filled where a step has put it.")
            palette(
                paper = "light-dark(#ffffff, #14181f)",
                card = "light-dark(#f3f5f9, #1e242e)",
                ink = "light-dark(#1b2330, #eef1f6)",
                axis = "light-dark(#c5ccd8, #454f5f)",
                before = "light-dark(#667085, #9aa5b5)",
                result = "light-dark(#2563eb, #7cb0ff)",
            )
            rect(0, 0, 820, height, 12, fill = "var(--paper)")
            text(24, 42, "Transform steps", fill = "var(--ink)", font-size = 20, font-weight = 700, aria-hidden = true)
            g(role = "list")
                for (index, (step, result)) in steps.iter().enumerate() {
                    g(role = "listitem").translate(118 + 196 * (index % COLUMNS), 120 + 148 * (index / COLUMNS))
                        rect(-94, -58, 184, 138, 8, fill = "var(--card)")
                        text(
                            -2, 66, ".{step}",
                            fill = "var(--ink)",
                            font-family = "ui-monospace, monospace",
                            font-size = 10,
                            text-anchor = "middle",
                        )
                        path("M-60 0H60M0-50V44", stroke = "var(--axis)")
                        g(fill = "var(--result)", fill-opacity = 0.85)
                            (result)
                        path(shape, fill = "none", stroke = "var(--before)", stroke-dasharray = "3 2")
                }
    }
}

pub fn sample() -> Svg {
    // An F has no symmetry, so no two steps look alike.
    transforms("M0 0v-36h24v8H8v6h12v8H8V0z")
}

fn main() {
    println!("{}", sample());
}
