use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g()
                circle(1, 1, 1)
              circle(2, 2, 2)
              circle(3, 3, 3)
            circle(4, 4, 4)
    }
}

fn main() {}
