fn main() {
    let _ = svg_dsl::svg! { svg(100, 100)
        title("Harbour")
        circle(50, 50, 40)
    };
}
