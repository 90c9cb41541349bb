use svg_dsl::layout::{Font, Rect, bounds};
use svg_dsl::{Fragment, fragment, svg};

#[track_caller]
fn assert_bounds(fragment: Fragment, expected: Rect) {
    let actual = bounds(&fragment);
    let edges = |area: Rect| [area.x, area.y, area.right(), area.bottom()];
    let mut pairs = edges(actual).into_iter().zip(edges(expected));
    assert!(pairs.all(|(a, b)| (a - b).abs() < 1e-3), "{actual:?}");
}

#[test]
fn a_curve_counts_and_its_control_points_and_stroke_do_not() {
    let bow = fragment! { path("M0 0 Q50 100 100 0", stroke = "red", stroke-width = 20) };
    assert_bounds(bow, Rect::new(0, 0, 100, 50));
    let ring = fragment! { path("M0 10 a10 10 0 1 1 20 0 a10 10 0 1 1 -20 0") };
    assert_bounds(ring, Rect::new(0, 0, 20, 20));
}

#[test]
fn transforms_and_copies_count() {
    let copies = fragment! {
        defs()
            'bar: rect(0, 0, 10, 2)
        g().translate(100, 0)
            use('bar).rotate(90)
            use('bar, x = 20)
    };
    assert_bounds(copies, Rect::new(98, 0, 32, 10));
}

#[test]
fn a_block_has_the_size_that_it_tells() {
    let block = Font::serif(20).wrap("Closed on Sundays and on public holidays", 120);
    let (top, height) = (-block.font().ascent(), block.height());
    // The gap below the last line is not part of a glyph's cell.
    let gap = block.font().line_height() - block.font().ascent() - block.font().descent();
    let expected = Rect::new(-block.width() / 2.0, top, block.width(), height - gap);
    assert_bounds(
        fragment! { text(0, 0, block, text-anchor = "middle") },
        expected,
    );
}

#[test]
fn a_scene_is_measured_with_its_style_sheet() {
    let scene = svg! {
        svg(200, 100)
            title("Test")
            style(".big { font: bold 40px/1 Courier New } .off { display: none }")
            text("50%", 50, "ab", class = "big")
            rect(0, 0, 500, 500, class = "off")
    };
    let area = bounds(&scene);
    assert_eq!((area.x, area.width.round()), (100.0, 48.0));
}

#[test]
fn what_draws_nothing_has_no_bounds() {
    assert_bounds(Fragment::default(), Rect::default());
    let nothing = fragment! {
        rect(50, 50, 0, 9)
        text(70, 70, " ")
        #[allow(empty_group)]
        g().translate(9, 9)
    };
    assert_bounds(nothing, Rect::default());
}

#[test]
fn extreme_numbers_give_finite_bounds() {
    for number in [
        f64::NAN,
        f64::INFINITY,
        f64::MAX,
        1e300,
        -1e300,
        1e-300,
        0.0,
    ] {
        let data = format!("M0 0 A{number:e} {number:e} 0 1 1 9 9 C{number:e} 0 0 0 1 1");
        let scene = svg! {
            svg(number, 9)
                title("Test")
                g(stroke = "red", font = Font::sans(number)).scale(number)
                    circle(number, 0, number)
                    path(data)
                    text(number, 0, "a", textLength = number)
        };
        let area = bounds(&scene);
        assert!(
            area.right().is_finite() && area.bottom().is_finite(),
            "{number}"
        );
        let cropped = svg_dsl::layout::crop(&scene, number);
        let cropped = roxmltree::Document::parse(cropped.as_str()).unwrap();
        let view_box = cropped.root_element().attribute("viewBox").unwrap();
        assert!(
            view_box
                .split(' ')
                .all(|it| it.parse().is_ok_and(f64::is_finite))
        );
        let _ = svg_dsl::audit(&scene).findings();
    }
}

#[test]
fn copies_of_copies_and_of_each_other_end() {
    let level = |level: u32| {
        let (id, href) = (format!("g{level}"), format!("#g{}", (level + 1) % 40));
        fragment! {
            g(id = id)
                rect(0, 0, 1, 1)
                use(href)
                use(href)
        }
    };
    assert_bounds((0..40).map(level).collect(), Rect::new(0, 0, 1, 1));
}
