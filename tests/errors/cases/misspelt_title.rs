use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            titel("Harbour")
    }
}

fn main() {}
