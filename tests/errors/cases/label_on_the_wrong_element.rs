use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            'dot: circle(1, 1, 1)
            rect(0, 0, 9, 9, fill = 'dot)
            rect('dot, 0, 9, 9)
    }
}

fn main() {}
