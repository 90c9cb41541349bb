use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            rect(0, 0, 50%, 10px, fill = #fff, opacity = .5)
    }
}

fn main() {}
