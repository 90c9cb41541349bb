use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            circle(1, 1, 1); g()
                circle(2, 2, 2)
    }
}

fn main() {}
