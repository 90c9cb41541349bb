use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            let r = 2
            circle(4, 4, r)
    }
}

fn main() {}
