use svg_dsl::{Svg, svg};

pub fn legend(_: i32, _: i32) -> svg_dsl::Fragment {
    svg_dsl::Fragment::default()
}

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            legend(4, 4)
    }
}

fn main() {}
