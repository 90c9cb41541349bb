//! The samples of docs/paint-and-motion.md.

#[test]
fn references_1() {
use svg_dsl::svg;

let scene = svg! {
    svg(120, 60)
        title("A striped disc")
        'stripes: pattern(width = 8, height = 8, patternUnits = "userSpaceOnUse").rotate(45)
            rect(0, 0, 4, 8, fill = "teal")
        'disc: clipPath()
            circle(60, 30, 28)
        rect(0, 0, 120, 60, fill = 'stripes, clip-path = 'disc)
};
assert!(scene.as_str().contains("clip-path=\"url(#"));
}

#[test]
fn gradients_1() {
use svg_dsl::svg;

let scene = svg! {
    svg(100, 100)
        title("Sunset")
        'sky: gradient("l(0,0,0,1)navy-orchid-tomato:80-gold")
        rect(0, 0, 100, 100, fill = 'sky)
};
assert!(scene.as_str().contains(r#"<stop offset="40%" stop-color="orchid"/>"#));
}

#[test]
fn style_sheets_1() {
use svg_dsl::svg;

let scene = svg! {
    svg(100, 40)
        title("Next page")
        style("
            rect { fill: navy }
            a:hover rect, a:focus rect { fill: royalblue }
        ")
        a("/next", aria-label = "Next")
            rect(0, 0, 100, 40, 6)
};
assert!(scene.as_str().contains("data-svg-scope"));
}

#[test]
fn palette_1() {
use svg_dsl::svg;

let scene = svg! {
    svg(160, 40)
        title("Closed today")
        palette(paper = "light-dark(#ffffff, #14181f)", ink = "light-dark(#1a1a1a, #f2f2f2)")
        rect(0, 0, 160, 40, fill = "var(--paper)")
        text(12, 25, "Closed today", fill = "var(--ink)")
};
// A renderer without CSS variables still finds the light colour.
assert!(scene.as_str().contains(r##"fill="#1a1a1a""##));
}

#[test]
fn animation_1() {
use svg_dsl::svg;

let scene = svg! {
    svg(100, 100)
        title("Radar")
        circle(50, 50, 4, fill = "green")
            .animate(r = 40, opacity = 0, dur = "2s", ease = "ease-out", repeat = "indefinite")
        line(0, 0, 0, -40, stroke = "green").translate(50, 50)
            .animate(dur = "3s", repeat = "indefinite").rotate(360, 50, 50)
        rect(76, 76, 24, 24, aria-label = "Pause the radar").pauses()
};
assert!(scene.as_str().contains("prefers-reduced-motion"));
}
