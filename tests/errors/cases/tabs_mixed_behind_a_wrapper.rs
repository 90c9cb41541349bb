macro_rules! icon {
    ($($scene:tt)*) => { svg_dsl::svg! { $($scene)* } };
}

fn main() {
    let _ = icon! {
        svg(100, 100)
			title("Harbour")
    };
}
