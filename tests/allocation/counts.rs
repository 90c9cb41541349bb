use crate::measure;
use std::borrow::Cow;
use svg_dsl::{Color, Def, Fragment, Svg, attrs, def, fragment, svg};

fn allocations_once_warm(render: impl Fn() -> Svg) -> u64 {
    let first = render();
    let (second, allocated) = measure(|| render().into_string());
    assert_eq!(second, first.as_str());
    allocated.count_total
}

#[test]
fn a_constant_scene_is_neither_allocated_nor_copied() {
    let render = || {
        svg! {
            svg(10, 10)
                title("A sky")
                'sky: gradient("l(0,0,0,1)#00f-#fff")
                rect(0, 0, 10, 10, fill = 'sky).rotate(30)
        }
    };
    let (texts, allocated) = measure(|| [render(), render().clone()].map(Cow::from));
    assert_eq!(allocated.count_total, 0);
    assert!(texts[0].contains("<linearGradient"));
    assert_eq!(texts[0].as_ptr(), texts[1].as_ptr());
}

#[test]
fn values_of_every_kind_share_one_allocation() {
    let (name, url, share) = (
        "\"Fish\" & <chips>",
        "https://example.org/?a&b",
        0.123_456_789,
    );
    let (corners, colour) = ([(0.5, 1), (2.5, 3)], Color::rgb(9, 9, 9));
    let render = || {
        svg! {
            svg(100, 100)
                title(name else "Lunch")
                a(url, aria-label = "Order {name}")
                    polyline(corners, stroke = colour, opacity = None::<f32>).rotate(share)
                text(share, -12_345, "{share} is {share:.2} of {name:?}: {name}")
        }
    };
    assert_eq!(allocations_once_warm(render), 1);
}

#[test]
fn a_text_that_ends_the_scene_fits_at_any_length() {
    let quotes = "\"".repeat(80);
    for length in 0..quotes.len() {
        let render = || {
            svg! {
                svg(10, 10)
                    title("Quotes")
                    path(data-text = quotes[..length])
            }
        };
        assert_eq!(allocations_once_warm(render), 1, "{length} quotes");
    }
}

#[test]
fn scenes_of_any_size_with_labels_in_every_round_allocate_once() {
    for count in [1, 10, 20, 25, 30, 100, 1_000, 1_500, 2_000, 20_000] {
        let render = || {
            svg! {
                svg(100, 100)
                    title("Dots")
                    for dot in 0..count {
                        'name: text(dot, 9, "Dot {dot}")
                        circle(f64::from(dot) / 7.0, 5, 1, aria-labelledby = 'name)
                    }
            }
        };
        assert_eq!(allocations_once_warm(render), 1, "{count} rounds");
    }
}

/// A scene with many run-time values uses `CompactBuilder`, which compiles faster.
#[test]
fn a_scene_with_many_values_gives_the_same_bytes_in_one_allocation() {
    let (name, x) = ("A & B", 2.5);
    macro_rules! scene {
        ($($count:literal)*) => {
            || svg! {
                svg(10, 10) {
                    title("Rows");
                    $(for row in 0..$count {
                        text(x, row, "{name} {row}", opacity = None::<f32>).rotate(x);
                        a(name, aria-label = name else "Row") { text(1, 1) { (row) } }
                    })*
                }
            }
        };
    }
    let (written_out, once) = (scene!(1 1 1 1 1 1 1 1 1 1), scene!(1));
    let rows = |scene: Svg| {
        let (_, rest) = scene.as_str().split_once("</title>").unwrap();
        rest.replace("</svg>", "")
    };
    assert_eq!(rows(written_out()), rows(once()).repeat(10));
    assert_eq!(allocations_once_warm(written_out), 1);
}

#[test]
fn components_allocate_nothing_for_each_call() {
    const SHINE: Def<def::Paint> = def! { gradient("r()#fff-#c00") };
    fn layer(x: u32, children: Fragment) -> Fragment {
        fragment! { g(fill = SHINE, ..attrs!(opacity = x)) { style("g { color: red }"); (children) } }
    }
    let allocations = |count: u32| {
        let render = || {
            svg! {
                svg(10, 10, aria-hidden = true)
                    palette(ink = "#123")
                    for x in 0..count {
                        (layer(x))
                            circle(x, 5, 1, stroke = "var(--ink)")
                    }
            }
        };
        let _warm = render();
        allocations_once_warm(render)
    };
    assert_eq!(allocations(1_000), allocations(100));
}
