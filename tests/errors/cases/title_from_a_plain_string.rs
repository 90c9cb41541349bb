use svg_dsl::{Svg, svg};

pub fn scene(heading: &str) -> Svg {
    svg! {
        svg(100, 100)
            title(heading)
    }
}

fn main() {}
