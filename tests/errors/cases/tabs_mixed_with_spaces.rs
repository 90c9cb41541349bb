fn main() {
    let _ = svg_dsl::svg! {
        svg(100, 100)
            title("Harbour")
            g()
				circle(1, 1, 1)
    };
}
