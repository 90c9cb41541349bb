use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            rect(0, 0, 9, 9)
                circle(4, 4, 2)
    }
}

fn main() {}
