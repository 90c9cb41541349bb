use svg_dsl::name;

fn main() {
    let heading = "Sales";
    let _ = name!("{heading}");
    let _ = name!("Sales in {}", 2024);
}
