use svg_check::value::Invalid;
use svg_check::vocabulary::{Attr, Tag, check_literal};

/// Checks `tag attribute value`.
fn check(case: &str) -> Result<(), Invalid> {
    let mut parts = case.splitn(3, ' ');
    let tag = Tag::from_name(parts.next().unwrap()).unwrap();
    let attr = Attr::from_name(parts.next().unwrap()).unwrap();
    check_literal(tag, attr, parts.next().unwrap())
}

#[test]
fn what_browsers_accept_passes() {
    for case in [
        "rect fill none",
        "rect fill RebeccaPurple",
        "rect fill currentcolor",
        "rect fill context-stroke",
        "rect fill CanvasText",
        "rect fill inherit",
        "rect fill var(--ink, #000)",
        "rect fill light-dark(#fff, rgb(1, 2, 3))",
        "rect fill oklch(70% 0.1 200deg / 50%)",
        "rect fill rgb(from red r g b / 0.5)",
        "rect fill color-mix(in srgb, red, blue)",
        "rect fill url('#a') red",
        "rect fill url(#a) none",
        "rect fill #cd853f icc-color(acme, 0.1, 0.2)",
        "rect width calc(100% - 2rem)",
        "rect width min(10vw, 4em)",
        "rect x -1.5e2px",
        "rect rx auto",
        "rect opacity 50%",
        "rect stroke-linecap ROUND",
        "rect stroke-dasharray 4, 2 1em",
        "rect filter blur(2px) url(#a)",
        "rect clip-path circle(40%) fill-box",
        "rect paint-order stroke fill",
        "rect transform translate(1,2)rotate(3 4 5), scale (2)",
        "rect transform ",
        "text x 1 2 3em",
        "text dy .35em",
        "text font-weight 550",
        "text font-size x-large",
        "path d M0 0h30l-5 10H5z",
        "path d m1.5.5-1e1,2a1 1 0 011 1 2 2 0 1,0 3 3Zl1 1",
        "path d ",
        "polygon points 0,0 1-1 2 2",
        "svg viewBox -1,-1 2 2",
        "svg preserveAspectRatio defer xMinYMax slice",
        "marker orient auto-start-reverse",
        "animate fill freeze",
        "animate dur 00:01.5",
        "animate begin 0s; a.end + 1s; click; -2s; 1st.begin",
        "animate keyTimes 0; .5; 1;",
        "animate keySplines .4,0,.2,1; 0 0 1 1",
        "animate attributeName offset-distance",
        "feGaussianBlur stdDeviation 2 3",
        "rect tabindex 0px",
        "rect role anything",
    ] {
        assert_eq!(check(case), Ok(()), "{case}");
    }
}

#[test]
fn a_mistake_says_what_and_where_and_how_to_fix_it() {
    for (case, message, help) in [
        (
            "rect fill gren",
            "expected a colour, found `gren`",
            "`green`",
        ),
        ("rect fill light blue", "found `light blue`", "`lightblue`"),
        ("rect fill ff0000", "found `ff0000`", "`#ff0000`"),
        ("rect fill #ff000", "found `#ff000`", "not 5"),
        ("rect fill #sky", "found `#sky`", "`url(#sky)`"),
        ("rect fill url(sky)", "points at a file", "`url(#sky)`"),
        ("rect fill nnoe", "found `nnoe`", "`none`"),
        ("rect fill rgb(1, 2)", "three numbers", "`rgb(0 128 255)`"),
        ("rect fill var(ink)", "starts with `--`", "`var(--ink)`"),
        ("rect fill var(--ink", "never closed", "`)`"),
        (
            "rect fill light-dark(#fff, blck)",
            "found `blck`",
            "`black`",
        ),
        (
            "rect fill linear-gradient(red, blue)",
            "a colour",
            "gradient(",
        ),
        ("stop stop-color none", "found `none`", "`transparent`"),
        ("rect width 10 px", "found `px` at character 4", "no space"),
        ("rect width 10pxx", "a unit of length", "`px`"),
        ("rect opacity 0,5", "at character 2", "decimal point"),
        ("circle r -1", "not negative", "0 or more"),
        ("rect x 1e999", "expected a length", "such as"),
        (
            "text text-anchor center",
            "`start`, `middle` or `end`",
            "`middle`",
        ),
        ("text font-weight blod", "found `blod`", "`bold`"),
        (
            "pattern patternUnits userspaceonuse",
            "expected",
            "`userSpaceOnUse`",
        ),
        ("path d L1 1", "expected `M`", "starts by moving"),
        (
            "path d M0 0 L10",
            "the `y` of `L` after `M0 0 L10`",
            "`L x y`",
        ),
        ("path d M0 0 X1", "found `X1` at character 6", "commands"),
        (
            "path d M0 0a1 1 0 2 0 1 1",
            "0 or 1 for the `large-arc`",
            "`a rx ry",
        ),
        ("polygon points 0,0 1", "no `y`", "pairs"),
        ("g transform rotate(45deg)", "found `deg)`", "without units"),
        (
            "g transform rotate(1 2)",
            "does not take 2 numbers",
            "cx cy",
        ),
        ("g transform translateX(1)", "a transform", "`translate`"),
        (
            "svg viewBox 0 0 10",
            "a number after `0 0 10`",
            "x y width height",
        ),
        ("g clip-path #a", "`url(#id)`", "label"),
        ("g id a b", "white space", "`a-b`"),
        ("animate dur 2 seconds", "a duration", "`2s`"),
        (
            "animate repeatCount infinite",
            "found `infinite`",
            "`indefinite`",
        ),
        ("animate fill red", "`freeze` or `remove`", "`freeze`"),
        ("animate keyTimes 0 .5 1", "expected `;`", "`0; 0.25; 1`"),
        (
            "animate attributeName strokeWidth",
            "name",
            "`stroke-width`",
        ),
    ] {
        let invalid = check(case).expect_err(case);
        assert!(invalid.message.contains(message), "{case}: {invalid}");
        assert!(invalid.help.contains(help), "{case}: {invalid}");
    }
}

#[test]
fn deep_nesting_is_left_to_the_browser() {
    let depth = 20_000;
    let color = format!(
        "{}red{}",
        "light-dark(red,".repeat(depth),
        ")".repeat(depth)
    );
    assert_eq!(check_literal(Tag::Rect, Attr::Fill, &color), Ok(()));
}
