use svg_dsl::svg;

fn main() {
    let rain = 112;
    let picture = svg! {
        svg(300, 160)
            title("Rainfall")
            rect(20, 140 - rain, 60, rain, fill = "steelblue", tabindex = 0)
    };
    println!("{picture}");
}
