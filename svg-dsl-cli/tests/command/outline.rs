use crate::run;

const PIE: &str = r#"<svg role="graphics-document" aria-roledescription="pie chart"><title>Pets</title>
    <path role="graphics-symbol" aria-roledescription="slice" tabindex="0" aria-label="Dogs, 79%"/>
    <path role="graphics-symbol" aria-roledescription="slice" tabindex="0" aria-label="Cats, 15%"/>
    <path role="graphics-symbol" aria-roledescription="slice" tabindex="0" aria-label="Fish, 6%"/>
    <text aria-hidden="true">79</text></svg>"#;

#[test]
fn the_outline_has_what_is_read_out_in_order() {
    let outline = run(&["outline", "-"], PIE).stdout;
    let lines: Vec<&str> = outline.lines().collect();
    for (line, name) in lines
        .iter()
        .zip(["Pets", "Dogs, 79%", "Cats, 15%", "Fish, 6%"])
    {
        assert!(line.contains(name), "{outline}");
    }
    assert!(lines.len() >= 4 && !outline.contains("\"79\""), "{outline}");
}

#[test]
fn the_summary_is_one_sentence() {
    let summary = run(&["outline", "-", "--summary"], PIE).stdout;
    assert!(
        summary.starts_with("Pets, pie chart with 3 slices: Dogs, 79%; Cats, 15%; Fish, 6%"),
        "{summary}"
    );
    assert_eq!(summary.lines().count(), 1);
}
