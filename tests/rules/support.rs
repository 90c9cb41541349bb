use svg_check::model::Level;
use svg_check::model::{Scene, Source};
use svg_check::xml::File;

pub fn scene(svg: &str, source: Source) -> Scene {
    let file = File::from_text(svg).unwrap_or_else(|error| panic!("{error:?} in {svg}"));
    file.lower(source).scene
}

/// Puts `content` in a root that breaks no rule. A whole `svg` stays as it is.
pub fn document(content: &str) -> String {
    let content = content
        .replace(
            "<html>",
            r#"<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">"#,
        )
        .replace("</html>", "</div></foreignObject>");
    match content.starts_with("<svg") {
        true => content,
        false => format!(
            r#"<svg xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 9 9"><title>Map</title>{content}</svg>"#
        ),
    }
}

/// The names of the rules that fire at `level` or above, in source order.
pub fn fired(scene: &Scene, level: Level) -> Vec<&'static str> {
    let findings = svg_check::check(scene).findings;
    let severe = findings.iter().filter(|finding| finding.level >= level);
    severe.map(|finding| finding.rule.name()).collect()
}
