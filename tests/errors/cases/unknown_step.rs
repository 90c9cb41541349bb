use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g().skewX(30)
            g().fill("red")
            g().rotate_about(30, 4, 4)
            g().rotate("45deg")
            text(0, 9)
                tspan("Pier").rotate(30)
    }
}

fn main() {}
