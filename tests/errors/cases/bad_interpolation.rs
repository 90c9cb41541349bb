use svg_dsl::{Svg, svg};

pub fn scene(boats: &[u8]) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            text(0, 9, "{} boats")
            text(0, 9, "{boats.len()} boats")
            text(0, 9, "{boats:%d}")
            text(0, 9, "a { brace")
    }
}

fn main() {}
