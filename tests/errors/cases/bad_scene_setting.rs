use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        #![decimals(-1)]
        #![labelling("joined")]
        #![backdrop(white)]
        #![decimal(2)]
        svg(100, 100)
            title("Harbour")
    }
}

fn main() {}
