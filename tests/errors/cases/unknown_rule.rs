use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        #![allow(long_titel)]
        #![allow(missing_title)]
        svg(100, 100)
            title("Harbour")
    }
}

fn main() {}
