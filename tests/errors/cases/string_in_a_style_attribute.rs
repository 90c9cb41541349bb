use svg_dsl::{Svg, svg};

pub fn scene(color: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            path(style = color)
            path(style = "fill: {color}")
    }
}

fn main() {}
