//! Reads a JSON list of SVG documents, and prints the root's name and the Tab stops of each.

use svg_check::model::Source;
use svg_check::xml::File;

fn main() {
    let documents: Vec<String> = serde_json::from_reader(std::io::stdin().lock()).unwrap();
    let outlines = documents.iter().map(|svg| {
        let file = File::from_text(svg).unwrap_or_else(|error| panic!("{error:?} in {svg}"));
        let outline = svg_check::semantics::outline::outline(&file.lower(Source::File).scene);
        let stops: Vec<_> = outline.tab_stops().iter().map(|stop| stop.name()).collect();
        let root = outline.entries().first().map(|root| root.name());
        let describe = |entries: &[svg_check::semantics::outline::OutlineEntry]| {
            serde_json::Value::from_iter(entries.iter().map(|entry| {
                let takes_arrows = entry.role() == "slider" || entry.arrow_stops() > 1;
                serde_json::json!({ "name": entry.name(), "role": entry.role(), "takesArrows": takes_arrows })
            }))
        };
        let (entries, detailed) = (describe(outline.entries()), describe(outline.tab_stops()));
        serde_json::json!({ "name": root, "tabStops": stops, "entries": entries, "stops": detailed })
    });
    println!("{}", serde_json::Value::from_iter(outlines));
}
