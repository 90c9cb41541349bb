//! What a first user writes, outside the checkout.

fn main() {
    let rays = 8;
    let sun = svg_dsl::svg! {
        svg(64, 64)
            title("A sun with {rays} rays")
            g(stroke = "orange").translate(32, 32)
                for ray in 0..rays {
                    line(18, 0, 28, 0).rotate(360 * ray / rays)
                }
    };
    println!("{sun}");
}
