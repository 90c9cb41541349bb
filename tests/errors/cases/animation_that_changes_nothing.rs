use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g().rotate(360).animate(dur = "2s")
    }
}

fn main() {}
