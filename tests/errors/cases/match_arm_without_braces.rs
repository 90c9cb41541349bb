use svg_dsl::{Svg, svg};

pub fn scene(size: u8) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            match size {
                0 => circle(4, 4, 2),
                _ => {}
            }
    }
}

fn main() {}
