fn main() {
    let _ = svg_dsl::transform!(rotate(30));
}
