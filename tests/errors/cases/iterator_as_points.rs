use svg_dsl::{Svg, svg};

pub fn scene(heights: &[f64]) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            polyline(heights.iter().enumerate())
    }
}

fn main() {}
