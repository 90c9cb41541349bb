use svg_dsl::{Svg, svg};

pub fn scene(color: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(4, 4, 2, fill: "red", stroke: color)
    }
}

fn main() {}
