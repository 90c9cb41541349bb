fn main() {
    let _ = svg_dsl::svg! {};
}
