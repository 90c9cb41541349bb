use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            for x in 0..3 {
                g()
                    if x == 1 { continue }
                circle(if x == 2 { break } else { x }, 4, 2)
            }
    }
}

fn main() {}
