use svg_dsl::{Svg, svg};

pub fn scene(seen: &mut Vec<u8>) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            seen.push(1);
    }
}

fn main() {}
