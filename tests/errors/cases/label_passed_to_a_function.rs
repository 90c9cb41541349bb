use svg_dsl::{Fragment, fragment, svg};

fn dot(x: u32, fill: &str) -> Fragment {
    fragment! { circle(x, 5, 4, fill = fill) }
}

fn main() {
    svg! {
        svg(40, 40)
            title("Dots")
            'shade: gradient("l(0,0,1,0)#fff-#000")
            (dot(5, 'shade))
    };
}
