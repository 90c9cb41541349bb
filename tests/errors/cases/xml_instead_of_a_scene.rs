use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            <g>
                <circle cx="4" cy="4" r="2"/>
            </g>
    }
}

fn main() {}
