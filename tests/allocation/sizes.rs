use crate::measure;
use svg_dsl::svg;

/// A new function, with no size remembered yet.
macro_rules! dots {
    () => {
        |count: u32| {
            svg! { svg(100, 100) { title("Dots"); for dot in 0..count { circle(dot, 5, 1) } } }
                .into_string()
        }
    };
}

#[test]
fn a_small_rendering_does_not_allocate_for_an_earlier_large_one() {
    let render = dots!();
    for count in [0, 10, 1_000, 5_000] {
        render(50_000);
        let (text, allocated) = measure(|| render(count));
        assert_eq!(allocated.bytes_total, text.len() as u64, "{count} dots");
    }
}

#[test]
fn a_small_rendering_does_not_allocate_for_another_threads_large_one() {
    let render = dots!();
    render(50_000);
    let (text, allocated) = std::thread::spawn(move || measure(|| render(10)))
        .join()
        .unwrap();
    assert_eq!(text.matches("<circle").count(), 10);
    assert!(allocated.bytes_total <= 4096, "{allocated:?}");
}

#[test]
fn a_middling_rendering_does_not_keep_the_room_of_a_large_one() {
    let render = dots!();
    render(100_000);
    let text = render(10_000);
    assert!(text.capacity() <= 2 * text.len());
    let (_, allocated) = measure(|| render(10_000));
    assert!(
        allocated.bytes_total <= 2 * text.len() as u64,
        "{allocated:?}"
    );
}

fn assert_peak_is_modest(render: impl Fn() -> String) {
    for rendering in ["first", "second"] {
        let (text, allocated) = measure(&render);
        let peak = allocated.bytes_max as f64 / text.len() as f64;
        assert!(
            peak <= 2.5,
            "the {rendering} rendering took {peak} times its text"
        );
    }
}

#[test]
fn peak_memory_is_within_two_and_a_half_times_the_text() {
    assert_peak_is_modest(|| dots!()(100_000));
}

#[test]
fn peak_memory_stays_modest_with_a_moved_and_labelled_node_in_every_round() {
    assert_peak_is_modest(|| {
        svg! {
            svg(100, 100)
                title("Dots")
                'dots: g()
                    for dot in 0..30_000 {
                        circle(dot, 5, 1, aria-labelledby = 'name)
                        after 'dots 'name: text(dot, 9, "Dot {dot}")
                    }
        }
        .into_string()
    });
}
