//! The samples of README.md.

#[test]
fn svg_dsl_1() {
use svg_dsl::{Svg, svg};

fn forecast(town: &str, degrees: i32) -> Svg {
    svg! {
        svg(300, 96, font-family = "sans-serif")
            title("Sunny in {town}")
            rect(0, 0, 300, 96, 16, fill = "#14396b")
            g(stroke = "gold", stroke-width = 3).translate(52, 48)
                circle(0, 0, 15, fill = "gold")
                for ray in 0..12 {
                    line(23, 0, 32, 0).rotate(30 * ray)
                }
            a("/week", fill = "white")
                text(104, 56, "{town} {degrees} °C", font-size = 24)
    }
}

fn main() {
    println!("{}", forecast("Lisbon", 24));
}

main();
}
