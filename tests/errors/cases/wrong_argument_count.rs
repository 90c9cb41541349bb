use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(4, 4)
            rect(0, 0, 9)
            g(4, 4)
            line(0, 0, 9, 9).translate(4)
    }
}

fn main() {}
