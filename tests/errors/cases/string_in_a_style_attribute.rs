use svg_dsl::{Svg, svg};

pub fn scene(color: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g(style = color)
            g(style = "fill: {color}")
    }
}

fn main() {}
