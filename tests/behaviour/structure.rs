//! Indentation, the explicit form, and the Rust among the nodes.

use crate::tree::parse;
use std::borrow::Cow;
use svg_dsl::{Svg, svg};

#[test]
fn indentation_is_the_tree() {
    let scene = svg! {
        svg(9, 9)
            title("Tree")
            g(class = "a")
                g(class = "b")
                  rect()

                  // A comment's indentation does not count.
        /* Nor does this one's. */
                  circle()
                g_a(class = "c")
                        line()
            g_a(class = "d")
            after path()
    };
    assert_eq!(
        parse(scene).shape(),
        "title a(b(rect circle) c(line)) d path"
    );
}

#[test]
fn both_forms_give_the_same_bytes_and_mix() {
    let indented = svg! {
        svg(9, 9)
            title("Dot")
            g()
                rect()
                g()
                    circle(4, 4, 2)
            line()
    };
    let explicit =
        svg! { svg(9, 9) { title("Dot"); g() { rect(); g() { circle(4, 4, 2) } } line() } };
    let mixed = svg! {
        svg(9, 9)
            title("Dot");
            g() {
                rect()
                g()
                    circle(4, 4, 2)
            }
            line()
    };
    assert_eq!(indented, explicit);
    assert_eq!(indented, mixed);
}

#[test]
fn brackets_and_dots_continue_a_line() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            g(
        class = "a",
                        fill = "red",
            )
          .translate(1, 2)
                    .translate(3, 4)
                rect()
            circle()
    });
    assert_eq!(root.shape(), "a(rect) circle");
    assert_eq!(&root.find("g")["transform"], "translate(4 6)");
}

#[test]
fn tabs_indent_too() {
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            g()
                rect()
            circle()
    };
    assert_eq!(parse(scene).shape(), "g(rect) circle");
}

#[test]
fn a_wrapper_that_forwards_tokens_keeps_the_tree() {
    macro_rules! forward {
        ($($tokens:tt)*) => { svg! { $($tokens)* } };
    }
    let scene = forward! {
        svg(9, 9, aria-hidden = true)
            g()
                rect()
            circle()
    };
    assert_eq!(parse(scene).shape(), "g(rect) circle");
}

#[test]
fn names_that_are_keywords_or_in_camel_case_are_written_as_in_svg() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            clipPath(id = "clip", clipPathUnits = "objectBoundingBox")
                use("#dot")
            filter()
                feGaussianBlur(in = "SourceAlpha", stdDeviation = 2)
                feColorMatrix(type = "saturate", values = 0.5)
                feDropShadow()
            circle(id = "dot", stroke-width = 2, data-row-2 = "x", "odd.name" = 1, xml:space = "preserve")
    });
    assert_eq!(
        root.shape(),
        "clipPath(use) filter(feGaussianBlur feColorMatrix feDropShadow) circle"
    );
    assert_eq!(&root.find("feGaussianBlur")["in"], "SourceAlpha");
    assert_eq!(&root.find("feColorMatrix")["type"], "saturate");
    let names: Vec<_> = root.find("circle").attributes.keys().collect();
    assert_eq!(
        names,
        ["data-row-2", "id", "odd.name", "stroke-width", "xml:space"]
    );
}

#[test]
fn positional_arguments_are_the_named_ones() {
    let positional = svg! {
        #![allow(low_text_contrast)]
        svg(1, 2)
            title("Shapes")
            linearGradient()
                stop(0.5, "red")
            rect(1, 2, 3, 4)
            rect(1, 2, 3, 4, 5)
            rect(1, 2, 3, 4, 5, 6)
            circle(1, 2, 3)
            ellipse(1, 2, 3, 4)
            line(1, 2, 3, 4)
            polyline("1,2 3,4")
            polygon("1,2 3,4")
            path("M1 2", id = "p")
            use("#p")
            image("a.png", 1, 2, 3, 4, aria-hidden = true)
            a("/home")
                text(1, 2, "Home")
            text(1, 2)
                textPath("#p")
                    tspan("Along")
    };
    let named = svg! {
        #![allow(low_text_contrast)]
        svg(width = 1, height = 2, viewBox = "0 0 1 2")
            title() { "Shapes" }
            linearGradient()
                stop(offset = 0.5, stop-color = "red")
            rect(x = 1, y = 2, width = 3, height = 4)
            rect(x = 1, y = 2, width = 3, height = 4, rx = 5)
            rect(x = 1, y = 2, width = 3, height = 4, rx = 5, ry = 6)
            circle(cx = 1, cy = 2, r = 3)
            ellipse(cx = 1, cy = 2, rx = 3, ry = 4)
            line(x1 = 1, y1 = 2, x2 = 3, y2 = 4)
            polyline(points = "1,2 3,4")
            polygon(points = "1,2 3,4")
            path(d = "M1 2", id = "p")
            use(href = "#p")
            image(href = "a.png", x = 1, y = 2, width = 3, height = 4, aria-hidden = true)
            a(href = "/home")
                text(x = 1, y = 2) { "Home" }
            text(x = 1, y = 2)
                textPath(href = "#p")
                    tspan() { "Along" }
    };
    assert_eq!(parse(positional), parse(named));
}

#[test]
fn the_size_sets_the_view_box_unless_one_is_given() {
    let (width, height) = (3, 4.5);
    let view_box = |scene: Svg| parse(scene).values("viewBox").join(", ");
    assert_eq!(
        view_box(svg! { svg(width, height, aria-hidden = true) }),
        "0 0 3 4.5"
    );
    assert_eq!(
        view_box(svg! { svg(3, 4, viewBox = "1 1 2 2", aria-hidden = true) }),
        "1 1 2 2"
    );
    assert_eq!(
        view_box(svg! { svg(3, 4, aria-hidden = true) { svg(width, 2) } }),
        "0 0 3 4, 0 0 3 2"
    );
}

#[test]
fn branches_belong_to_the_element_they_are_under() {
    let shape = |number: Option<i32>| {
        parse(svg! {
            svg(9, 9, aria-hidden = true)
                g()
                    if number.is_none() {
                        rect()
                    } else if let Some(size) = number && size > 5 {
                        g(class = "big{size}")
                            circle()
                    } else {
                        line()
                    }
                match number {
                    Some(size @ (1 | 2)) if size > 1 => { g(class = "two") }
                    Some(size) => {
                        g(class = "n{size}")
                            path()
                    },
                    None => {}
                }
        })
        .shape()
    };
    assert_eq!(shape(None), "g(rect)");
    assert_eq!(shape(Some(2)), "g(line) two");
    assert_eq!(shape(Some(7)), "g(big7(circle)) n7(path)");
}

#[test]
fn headers_may_hold_braces_and_patterns() {
    struct Point {
        x: i32,
    }
    let points = [Point { x: 1 }, Point { x: 2 }];
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            for (index, Point { x }) in points.iter().enumerate() {
                for y in 0..*x {
                    g(class = "{index}{x}{y}")
                }
            }
            if let Point { x: 2 } = points[1] { rect() }
            for x in match points.len() { 2 => 0..1, _ => 0..0 } { circle(x, 0, 1) }
    });
    assert_eq!(root.shape(), "010 120 121 rect circle");
}

#[test]
fn a_let_lasts_to_the_end_of_its_parent() {
    let name = "outer";
    let root = parse(svg! {
        let root = "root";
        svg(9, 9, aria-hidden = true, class = root)
            g(class = name)
                g(class = name)
                let name = "inner";
                g(class = name)
                    let name: String = name.to_uppercase();
                    g(class = name)
                g(class = name)
            g(class = name)
    });
    assert_eq!(&root["class"], "root");
    assert_eq!(root.shape(), "outer(outer inner(INNER) inner) outer");
}

#[test]
fn jumps_leave_no_tag_open() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            for row in 0..9 {
                g(class = "r{row}")
                    for column in 0..9 {
                        if column == row { break }
                        g(class = "c{column}")
                    }
                let Some(half) = (row % 2 == 0).then_some(row / 2) else { continue };
                match half {
                    1 => { rect(); break }
                    _ => {}
                }
                circle()
            }
            line()
    });
    assert_eq!(root.shape(), "r0 circle r1(c0) r2(c0 c1) rect line");
}

#[test]
fn white_space_in_text_is_neither_added_nor_lost() {
    let gap = " \n\t\r ";
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            text(0, 0, " a ")
                "b"
                tspan("  c\n")
                (gap)
                "d\r\n"
    });
    assert_eq!(root.text(), " a b  c\n \n\t\r d\r\n");
}

#[test]
fn a_scene_without_values_is_a_constant() {
    const SCENE: Svg = svg! {
        svg(9, 9)
            title("{{Constant}}")
            palette(ink = "light-dark(#111, #eee)")
            style("rect { opacity: .9 }")
            'sky: gradient("l()#000-#fff")
            'layer: g(stroke = "var(--ink)").rotate(360.0 / 8.0)
                rect(0, 0, 2 * 4, 8, fill = 'sky).animate(opacity = 0.5, dur = "1s")
                after 'layer circle()
    };
    const TEXT: &str = SCENE_IN_STATIC.as_str();
    static SCENE_IN_STATIC: Svg = SCENE;
    assert_eq!(
        parse(TEXT).shape(),
        "title style linearGradient(stop stop) g(rect) circle style"
    );
    assert!(matches!(Cow::from(SCENE), Cow::Borrowed(text) if text == TEXT));
}

#[test]
fn every_view_of_the_result_is_the_same_text() {
    fn shared<T: Clone + Send + Sync>(value: &T) -> T {
        value.clone()
    }
    let size = 3;
    let scene = svg! { svg(size, size) { title("Views") } };
    assert_eq!(scene.to_string(), scene.as_str());
    assert_eq!(shared(&scene).into_string(), scene.as_str());
}
