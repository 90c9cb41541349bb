use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            a("/pier")
                circle(50, 50, 40)
    }
}

fn main() {}
