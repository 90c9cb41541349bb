use svg_dsl::svg;

fn main() {
    let (year, towns) = (2024, ["Faro"]);
    svg! {
        svg(40, 40)
            title(format!("Sales in {year}"))
            a("/towns", aria-label = &format!("{} towns, {:.1}%", towns.len(), 0.5))
                rect(0, 0, 9, 9)
            a("/next", aria-label = format!("Year {}", year as u64))
                rect(30, 0, 9, 9)
    };
}
