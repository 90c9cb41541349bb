use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            'dot: circle(1, 1, 1)
            'dot: circle(2, 2, 2)
    }
}

fn main() {}
