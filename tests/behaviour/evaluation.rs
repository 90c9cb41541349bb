//! Values are borrowed, and evaluated once, in source order, in the caller's own scope.

use crate::tree::parse;
use std::cell::RefCell;
use std::num::ParseIntError;
use std::task::{Context, Poll, Waker};
use svg_dsl::{Color, Name, Svg, Transform, fragment, svg};

/// Notes the order in which values are asked for.
#[derive(Default)]
struct Log(RefCell<Vec<u8>>);

impl Log {
    fn at(&self, number: u8) -> u8 {
        self.0.borrow_mut().push(number);
        number
    }

    #[track_caller]
    fn assert_counted_to(&self, last: u8) {
        assert_eq!(*self.0.borrow(), (1..=last).collect::<Vec<_>>());
    }
}

#[test]
fn arguments_steps_and_children_go_in_source_order() {
    let log = Log::default();
    let root = parse(svg! {
        svg(log.at(1), log.at(2), class = log.at(3))
            title(log.at(4), class = log.at(5))
            'words: text(log.at(6), log.at(7), log.at(8), dx = log.at(9)).translate(log.at(10), log.at(11))
                (log.at(12))
            rect(tabindex = 0, aria-label = log.at(13), x = log.at(14))
            after 'words g(transform = Transform::IDENTITY.scale(log.at(15)), class = log.at(16)).scale(log.at(17))
            g().rotate(log.at(18)).reset().scale(log.at(19))
    });
    log.assert_counted_to(19);
    assert_eq!(&root["viewBox"], "0 0 1 2");
    assert_eq!(
        (root.find("text").text().as_str(), &root.find("text")["dx"]),
        ("812", "9")
    );
}

#[test]
fn the_arguments_of_a_motion_go_in_source_order() {
    let log = Log::default();
    let _scene = svg! {
        svg(9, 9, aria-hidden = true)
            rect(style = log.at(1), x = log.at(2))
                .translate(log.at(3), 0)
                .animate(opacity = log.at(4), dur = log.at(5))
                .rotate(log.at(6), log.at(7), log.at(8))
            g().scale(log.at(9)).animate(dur = "1s").rotate(90)
    };
    log.assert_counted_to(9);
}

#[test]
fn a_fallback_is_evaluated_only_if_it_is_needed() {
    let log = Log::default();
    let _scene = svg! {
        svg(9, 9, aria-hidden = true)
            g(class = log.at(1) else log.at(90))
            g(class = None::<u8> else log.at(2))
    };
    log.assert_counted_to(2);
}

#[test]
fn values_are_borrowed() {
    let (word, points, name) = (
        String::from("word"),
        vec![(1, 2)],
        Name::new("Name").unwrap(),
    );
    let (maybe, part) = (Some(word.clone()), fragment! { g(class = word) });
    let scene = || {
        svg! {
            svg(9, 9)
                title(name)
                for _ in 0..2 {
                    polygon(points, class = word, data-maybe = maybe else word)
                    text(0, 0, word, class = "{word}")
                    (part)
                }
        }
    };
    assert_eq!(scene(), scene());
    assert_eq!(parse(scene()).text(), format!("{name}{word}{word}"));
}

#[test]
fn temporaries_last_as_long_as_they_are_needed() {
    let cell = RefCell::new(String::from("Cell"));
    let root = parse(svg! {
        svg(9, 9)
            title(cell.borrow().to_uppercase().as_str() else "None")
            text(0, 0, cell.borrow().to_lowercase().trim(), class = cell.borrow().len())
            g(class = cell.borrow_mut().pop(), id = cell.borrow_mut().pop())
    });
    assert_eq!(root.text(), "CELLcell");
}

#[test]
fn values_may_change_the_callers_variables() {
    let mut total = 0;
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            for width in [2, 3] {
                rect(x = total, width = { total += width; width })
                text(total, 0, total)
                g(class = { total += 10; total })
            }
    });
    assert_eq!(root.values("x"), ["0", "2", "12", "15"]);
    assert_eq!((root.text().as_str(), total), ("215", 25));
}

#[test]
fn a_question_mark_returns_from_the_caller() {
    fn scene(numbers: [&str; 3]) -> Result<Svg, ParseIntError> {
        Ok(svg! {
            svg(9, 9, aria-hidden = true)
                'layer: g().rotate(numbers[0].parse::<i32>()?)
                    for _ in 0..numbers[1].parse::<u8>()? {
                        after 'layer rect(x = numbers[2].parse::<i32>()?)
                    }
        })
    }
    for numbers in [["x", "1", "2"], ["0", "x", "2"], ["0", "1", "x"]] {
        assert!(scene(numbers).is_err());
    }
    assert_eq!(parse(scene(["0", "1", "2"]).unwrap()).values("x"), ["2"]);
}

#[test]
fn await_works_and_the_future_is_send() {
    async fn later<T>(value: T) -> T {
        let mut is_ready = false;
        let pause = |_: &mut Context<'_>| match std::mem::replace(&mut is_ready, true) {
            true => Poll::Ready(()),
            false => Poll::Pending,
        };
        std::future::poll_fn(pause).await;
        value
    }
    fn run(future: impl Future<Output = Svg> + Send) -> Svg {
        let mut future = std::pin::pin!(future);
        loop {
            if let Poll::Ready(scene) = future
                .as_mut()
                .poll(&mut Context::from_waker(Waker::noop()))
            {
                return scene;
            }
        }
    }
    let share = 0.25;
    let root = parse(run(async {
        svg! {
            svg(later(1).await, 2)
                title(later("").await else "Later {share:.1}")
                palette(ink = "#111")
                'layer: g(fill = later("var(--ink)").await).rotate(later(90).await)
                for n in later(0..1).await {
                    after 'layer text(n, 0, "{share:.2}", class = later("c").await)
                    a(later("/").await, aria-label = later(3).await)
                    (later(fragment! { rect(x = later(4).await) }).await)
                }
        }
    }));
    assert_eq!(root.shape(), "title g c a rect style");
    assert_eq!(root.find("title").text(), "Later 0.2");
}

#[test]
fn the_expansion_takes_none_of_the_callers_names() {
    const HINT: u8 = 0;
    let (builder, hint, streams, start, present, name, palette, argument_0) =
        (1, 2, 3, 4, 5, 6, 7, 8);
    let root = parse(svg! {
        svg(argument_0, hint)
            title(name)
            palette(ink = "#111")
            'a: text(streams, HINT, None::<u8> else "{builder}{start}{present}{palette}{argument_0}", class = start + 1)
                let builder = "shadow";
                after 'a g(class = builder, fill = Color::rgb(palette, 0, 0))
    });
    assert_eq!(root.shape(), "title 5 shadow style");
    assert_eq!(root.find("text").text(), "14578");
}

#[test]
fn the_expansion_needs_no_prelude() {
    #[no_implicit_prelude]
    #[allow(non_camel_case_types, dead_code)]
    mod bare {
        struct Option;
        struct String;
        struct str;

        pub fn scene(word: &::core::primitive::str, size: f32) -> ::svg_dsl::Svg {
            ::svg_dsl::svg! {
                svg(size, 9)
                    title(word else "Bare {size:.1}")
                    'a: text(0, 0, "{word}").rotate(size).translate(1, 2)
                    after 'a (::svg_dsl::fragment! { rect(aria-label = word) })
            }
        }
    }
    assert_eq!(parse(bare::scene("", 1.0)).text(), "Bare 1.0");
}

#[test]
fn a_macro_may_pass_its_arguments_on() {
    macro_rules! dot {
        ($title:literal, $size:expr, $shape:ident) => {{
            let local = 2;
            svg! { svg(9, 9) { title($title); $shape(r = $size * local).scale($size) } }
        }};
    }
    let local = 3;
    let root = parse(dot!("Dot {local}", local + 1, circle));
    assert_eq!(
        (root.text().as_str(), &root.find("circle")["r"]),
        ("Dot 3", "8")
    );
}

#[test]
fn a_passed_expression_keeps_its_precedence_in_rust() {
    macro_rules! row {
        ($count:expr, $is_off:expr, $type:ty, $pattern:pat) => {
            svg! {
                svg(9, 9, aria-hidden = true) {
                    let twice = $count * 2;
                    for _ in 0..$count * 2 { rect(x = twice, y = $count as $type, rx = i32::abs($count * -2)) }
                    if !$is_off { line() }
                    match twice { $pattern if !$is_off => { circle() } _ => {} }
                }
            }
        };
    }
    let one = 1;
    let root = parse(row!(one + 1, one == 0 || one == 2, f32, 3 | 4));
    assert_eq!(root.shape(), "rect rect rect rect line circle");
    assert_eq!(
        ["x", "y", "rx"].map(|name| &root.find("rect")[name]),
        ["4", "2", "4"]
    );
}

#[test]
fn generic_code_can_render() {
    fn scene<T: std::fmt::Display, const N: usize>(word: T, size: impl svg_dsl::Number) -> Svg {
        svg! { svg(9, 9) { title("{word} of {N}"); g().scale(size) } }
    }
    assert_eq!(parse(scene::<_, 2>("One", 1)).text(), "One of 2");
}

#[test]
fn an_assignment_keeps_a_running_total() {
    let (mut total, mut counts) = (0, [0; 2]);
    let last = &mut 0;
    let scene = svg! {
        svg(9, 9)
            title("Stack")
            for height in [2, 3] {
                rect(0, total, 1, height)
                total += height;
                counts[height % 2] = total;
                *last = height;
            }
    };
    assert!(scene.as_str().contains(r#"y="2" width="1" height="3""#));
    assert_eq!((total, counts, *last), (5, [2, 5], 3));
}
