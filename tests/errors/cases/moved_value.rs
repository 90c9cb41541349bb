use svg_dsl::{Svg, svg};

pub fn scene(boats: Vec<u8>) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            for boat in boats {
                circle(boat, 4, 2)
            }
            text(0, 9, boats.len())
    }
}

fn main() {}
