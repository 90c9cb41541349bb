//! Run-time values that cannot be written as they are.

use crate::tree::parse;
use std::fmt;
use svg_dsl::ProblemKind::{self, BlankName, HiddenTabStop, NotFinite, UnsafeUrl};
use svg_dsl::{Color, PathData, RenderError, Svg, fragment, svg};

#[track_caller]
fn assert_problems(scene: &Svg, kind: ProblemKind, places: &[&str]) {
    let found = scene.problems().iter().map(|problem| {
        assert_eq!(problem.kind(), kind);
        [Some(problem.element()), problem.attribute()]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(" ")
    });
    assert_eq!(found.collect::<Vec<_>>(), places);
}

#[test]
fn text_is_escaped_and_forbidden_characters_are_replaced() {
    let text = "<a href=\"'\">&amp;]]>\t\r\n\0\u{1b}\u{ffff}";
    let scene = svg! { svg(9, 9, aria-hidden = true) { text(0, 0, text, class = text); text(0, 0, "<\0\r", class = "\"\n") } };
    let (root, expected) = (
        parse(&scene),
        "<a href=\"'\">&amp;]]>\t\r\n\u{fffd}\u{fffd}\u{fffd}",
    );
    assert_eq!(root.text(), format!("{expected}<\u{fffd}\r"));
    assert_eq!(root.values("class"), [expected, "\"\n"]);
    assert_eq!(scene.problems(), []);
}

#[test]
fn numbers_and_colours_go_into_a_style() {
    let (alpha, ink, none) = (0.1 + 0.2, Color::rgb(0, 0, 255), None::<u8>);
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { g(style = "opacity:{alpha};fill:{ink};--n:{alpha:.2}"); g(style = none) } },
    );
    assert_eq!(root.values("style"), ["opacity:0.3;fill:#0000ff;--n:0.30"]);
}

#[test]
fn a_url_that_runs_code_is_dropped_wherever_it_stands() {
    for url in [
        "javascript:run()",
        " JaVa\tScRiPt:run()",
        "\u{1}vbscript:run",
        "data:text/html,x",
        "data:image/svg+xml,x",
    ] {
        let scene = svg! {
            svg(9, 9)
                title("Links")
                a(url, aria-label = "One")
                a(xlink:href = "{url}#top", aria-label = "Two")
                a("HREF" = None::<u8> else url, aria-label = "Three", class = "upper")
                use(url)
                image(url, 0, 0, 1, 1, aria-hidden = true)
                foreignObject()
                    form(action = url)
                    iframe(src = Some(url), title = "Frame")
        };
        assert!(
            !scene.as_str().contains(
                url.trim_start_matches(['\u{1}', ' '])
                    .rsplit('\t')
                    .next()
                    .unwrap()
            )
        );
        assert_eq!(parse(&scene).values("aria-label"), ["One", "Two", "Three"]);
        let places = [
            "a href",
            "a xlink:href",
            "a HREF",
            "use href",
            "image href",
            "form action",
            "iframe src",
        ];
        assert_problems(&scene, UnsafeUrl, &places);
    }
}

#[test]
fn harmless_urls_are_kept() {
    for url in [
        "",
        "#top",
        "https://example.org/?a=1&b=javascript:",
        "mailto:a@example.org",
        "javascript",
        "./data:x",
    ] {
        let scene = svg! { svg(9, 9) { title("Sites"); a(url, aria-label = "Go") } };
        assert_eq!(&parse(scene.checked().unwrap()).find("a")["href"], url);
    }
}

#[test]
fn a_raster_data_url_is_kept_only_in_an_image() {
    let url = "data:image/png;base64,AAAA";
    let scene = svg! { svg(9, 9) { title("Data"); image(url, 0, 0, 1, 1, aria-hidden = true); a(url, aria-label = "Go") } };
    assert_eq!(parse(&scene).values("href"), [url]);
    assert_problems(&scene, UnsafeUrl, &["a href"]);
}

#[test]
fn a_number_that_is_not_finite_is_zero_with_one_problem_for_each_value() {
    let (nan, huge) = (f64::NAN, f32::INFINITY);
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            circle(nan, -huge, 1, class = "a=\"b")
            polygon([(nan, 1.0), (2.0, nan)])
            path(PathData::new().move_to(nan, huge))
            rect(width = "{nan}%", height = "{huge:.1}", style = "opacity:{nan}")
            g().rotate(nan)
            g().translate(1.0 / 0.0, 2)
    };
    let root = parse(&scene);
    let written = ["cx", "cy", "points", "d", "width", "height", "style"]
        .map(|name| root.values(name).pop().unwrap());
    assert_eq!(
        written,
        ["0", "0", "0,1 2,0", "M0 0", "0%", "0", "opacity:0"]
    );
    assert_eq!(
        root.values("transform"),
        ["matrix(0 0 0 0 0 0)", "translate(0 2)"]
    );
    let places = [
        "circle cx",
        "circle cy",
        "polygon points",
        "path d",
        "rect width",
        "rect height",
        "rect style",
        "g transform",
        "g transform",
    ];
    assert_problems(&scene, NotFinite, &places);
}

#[test]
fn a_problem_in_text_names_the_element_around_it() {
    let nan = f64::NAN;
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            text(0, 0)
                tspan(nan)
                'word: tspan("Word")
                (nan)
            after 'word tspan(nan)
            foreignObject()
                pre(nan)
    };
    assert_problems(&scene, NotFinite, &["tspan", "text", "tspan", "pre"]);
}

#[test]
fn the_problems_of_a_fragment_become_the_scenes() {
    let part = fragment! { circle(r = f64::NAN) };
    let scene = svg! { svg(9, 9, aria-hidden = true) { (part); (fragment! { g() { (part) } }) } };
    assert_problems(&scene, NotFinite, &["circle r", "circle r"]);
}

#[test]
fn a_tab_stop_spliced_out_of_sight_is_a_problem() {
    let link = |url: Option<&str>| fragment! { a(url, aria-label = "Go") };
    let bar = |index: i32, count: u8| fragment! { for _ in 0..count { rect(tabindex = index, aria-label = "Bar") } };
    let fixed = fragment! { a("/", aria-label = "Go") };
    let parts = [
        (fragment! { g() { (fixed) } }, true),
        ([fixed.clone()].into_iter().collect(), true),
        (fixed, true),
        (link(Some("/")), true),
        (link(None), false),
        (bar(0, 1), true),
        (bar(-1, 1), false),
        (bar(0, 0), false),
        (fragment! { circle() }, false),
    ];
    for (part, is_tab_stop) in parts {
        let scene = svg! {
            svg(9, 9)
                title("Hidden")
                (part)
                g(aria-hidden = true)
                    (part)
                svg(role = "img", aria-label = "Harbour")
                    (part)
        };
        assert_problems(
            &scene,
            HiddenTabStop,
            if is_tab_stop { &["g", "svg"] } else { &[] },
        );
    }
}

#[test]
fn an_allowed_unproven_name_is_checked_at_run_time() {
    let scene = |heading: &str, label: Option<&str>| {
        svg! {
            #![allow(unproven_name)]
            svg(9, 9)
                title(heading)
                for _ in 0..2 {
                    rect(tabindex = 0, aria-label = label)
                }
        }
    };
    assert_problems(&scene("Sales", Some("Bar")), BlankName, &[]);
    assert_problems(&scene("\u{200b}", Some("Bar")), BlankName, &["title"]);
    assert_problems(&scene("Sales", None), BlankName, &["rect aria-label"; 2]);
}

#[test]
fn one_of_several_sources_of_a_name_is_enough() {
    let scene = |label: &str, words: &str| {
        svg! {
            svg(9, 9)
                title("Sources")
                #[allow(unproven_name)]
                a("/")
                    text(0, 0, label)
                    text(0, 0, words)
        }
    };
    let counts =
        [("a", ""), ("", "a"), ("", "")].map(|(label, words)| scene(label, words).problems().len());
    assert_eq!(counts, [0, 0, 1]);
}

#[test]
fn a_display_that_fails_does_not_stop_the_rendering() {
    struct Failing;
    impl fmt::Display for Failing {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            formatter.write_str("<half").and(Err(fmt::Error))
        }
    }
    let failing = Failing;
    assert_eq!(
        parse(svg! { svg(9, 9) { title("{failing}!") } }).text(),
        "<half!"
    );
}

#[test]
fn checked_and_save_refuse_a_scene_with_problems() {
    let scene = |radius: f64| svg! { svg(9, 9, aria-hidden = true) { circle(0, 0, radius) } };
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("saved.svg");
    assert_eq!(scene(1.0).checked(), Ok(scene(1.0)));
    scene(1.0).save(&path).unwrap();

    let error = scene(f64::NAN).checked().unwrap_err();
    assert_eq!(
        error.to_string(),
        "`r` of `circle` has a number that is NaN or infinite"
    );
    let refusal = scene(f64::NAN).save(&path).unwrap_err();
    assert_eq!(refusal.downcast::<RenderError>().unwrap(), error);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), scene(1.0).as_str());
}

#[test]
fn a_named_link_that_loses_its_url_gets_a_role_that_allows_the_name() {
    let link = |url: Option<&str>| fragment! { a(url, aria-label = "Pier") };
    let markup = |url| svg! { svg(9, 9) { title("Map"); (link(url)) } }.into_string();
    for lost in [None, Some("javascript:go()")] {
        assert!(markup(lost).contains(r#"<a aria-label="Pier" role="group"/>"#));
    }
    assert!(markup(Some("/pier")).contains(r#"<a href="/pier" aria-label="Pier"/>"#));
}

#[test]
fn a_huge_width_or_precision_does_not_panic() {
    let (value, huge, small) = (0.5, usize::MAX, 2);
    let scene = svg! {
        svg(9, 9)
            title("Digits")
            text(0, 0, "{value:.small$}|{value:huge$}|{value:.huge$e}")
    };
    assert!(scene.as_str().contains(">0.50|  ") && scene.as_str().contains("000e-1<"));
}
