use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            rect(0, 0, 9, 9, strokeWidth = 2, className = "box")
            circle(x = 4, y = 4, r = 2)
            g(x = 4)
    }
}

fn main() {}
