use svg_dsl::svg;

fn main() {
    svg! {
        svg(40, 40)
            title("Dots")
            const GAP: u32 = 8;
            fn twice(x: u32) -> u32 { 2 * x }
            circle(GAP, twice(GAP), 3)
    };
}
