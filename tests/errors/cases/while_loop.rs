use svg_dsl::{Svg, svg};

pub fn scene(more: bool) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            while more {
                circle(4, 4, 2)
            }
    }
}

fn main() {}
