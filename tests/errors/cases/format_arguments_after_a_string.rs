use svg_dsl::{Svg, svg};

pub fn scene(page: u8, pages: u8) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            text(0, 9, "{} of {}", page, pages)
    }
}

fn main() {}
