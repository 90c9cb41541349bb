use svg_dsl::{Svg, svg};

pub fn scene() -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            g();
                circle(2, 2, 2)
            let r = 2;
                circle(2, 2, r)
    }
}

fn main() {}
