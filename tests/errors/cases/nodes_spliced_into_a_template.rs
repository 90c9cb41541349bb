macro_rules! icon {
    ($($nodes:tt)*) => {
        svg_dsl::svg! {
            svg(100, 100)
                title("Harbour")
                g()
                    $($nodes)*
        }
    };
}

fn main() {
    let _ = icon! { circle(4, 4, 2) };
}
