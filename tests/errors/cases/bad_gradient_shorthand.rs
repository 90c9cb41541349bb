use svg_dsl::{Svg, svg};

pub fn scene(color: &str) -> Svg {
    svg! {
        svg(100, 100)
            title("Harbour")
            'a: gradient("l(0,0,1)#000-#fff")
            'b: gradient("l()#000-{color}")
    }
}

fn main() {}
