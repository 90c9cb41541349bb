use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(4, 4, 2)
                stroke-width = 2
            circle(4, 4, 2) fill = "red"
    }
}

fn main() {}
