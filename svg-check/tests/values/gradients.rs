use svg_check::vocabulary::gradient::parse;
use svg_check::vocabulary::{Attr, Tag};

fn stops(shorthand: &str) -> String {
    let stops = parse(shorthand).unwrap().stops;
    let each = stops
        .iter()
        .map(|stop| format!("{} {}", stop.color, stop.offset));
    each.collect::<Vec<_>>().join("; ")
}

#[test]
fn missing_offsets_are_spread_evenly() {
    assert_eq!(
        stops("l()#000-#f00-#0f0:80-#fff"),
        "#000 0%; #f00 40%; #0f0 80%; #fff 100%"
    );
    assert_eq!(
        stops("l() red:20% - tan - blue:60"),
        "red 20%; tan 40%; blue 60%"
    );
    assert_eq!(stops("r()red"), "red 0%");
}

#[test]
fn a_hyphen_inside_a_colour_does_not_end_it() {
    assert_eq!(
        stops("l()var(--sky-top)-light-dark(#fff, #000)-oklab(0.5 -0.1 0)"),
        "var(--sky-top) 0%; light-dark(#fff, #000) 50%; oklab(0.5 -0.1 0) 100%"
    );
}

#[test]
fn upper_case_means_user_space() {
    let gradient = parse("R(-5, 50%, 40)#000-#fff").unwrap();
    assert_eq!(gradient.tag, Tag::RadialGradient);
    let expected = [
        (Attr::Cx, "-5"),
        (Attr::Cy, "50%"),
        (Attr::R, "40"),
        (Attr::GradientUnits, "userSpaceOnUse"),
    ];
    assert_eq!(
        gradient.attributes,
        expected.map(|(attr, value)| (attr, value.to_owned()))
    );
    assert_eq!(parse("l()red-blue").unwrap().attributes, []);
}

#[test]
fn mistakes_are_named() {
    for (shorthand, expected) in [
        ("#000-#fff", "`l(…)` or `r(…)`"),
        ("l(0,0,1)#000-#fff", "takes 4 numbers, not 3"),
        ("r(0,0,-1)#000-#fff", "negative"),
        ("l(0,0,1,1", "a number or `)`"),
        ("l()", "expected a colour"),
        ("l()red-", "expected a colour"),
        ("l()red-bleu", "`blue`"),
        ("l()red,blue", "`-` or `:`"),
        ("l()red:50-blue:20", "from 50 to 100"),
        ("l()red-blue:120", "from 0 to 100"),
    ] {
        let error = parse(shorthand).unwrap_err().to_string();
        assert!(error.contains(expected), "{shorthand}: {error}");
    }
}
