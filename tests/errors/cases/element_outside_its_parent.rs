use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            stop(0, "red")
            a("/pier", aria-label = "Pier")
                tspan("Pier")
    }
}

fn main() {}
