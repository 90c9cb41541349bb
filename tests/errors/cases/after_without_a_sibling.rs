use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g()
                after circle(1, 1, 1)
    }
}

fn main() {}
