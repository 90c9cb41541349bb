use svg_dsl::layout::Font;
use svg_dsl::{Fragment, audit, fragment, svg};

/// The messages of the two rules, for a scene of 100 by 100 in Arial of size 10.
fn messages(content: Fragment) -> Vec<String> {
    let scene = svg! {
        svg(100, 100, font = Font::sans(10))
            title("Test")
            (content)
    };
    let audit = audit(&scene);
    let found = audit.findings().iter();
    let ours = found.filter(|found| matches!(found.rule(), "clipped_text" | "overlapping_text"));
    ours.map(|found| found.message().to_owned()).collect()
}

#[test]
fn clipped_text_names_the_edge() {
    let labels = fragment! {
        text(80, 50, "Revenue")
        text(10, 0, "Top", aria-hidden = true)
        text(0, 0, "Turned").rotate(-90).translate(3, 90)
    };
    let found = messages(labels);
    assert_eq!(
        found[0],
        "\"Revenue\" runs past the right edge of the picture, by about 20"
    );
    assert!(found[1].starts_with("\"Top\" runs past the top edge"));
    assert!(found[2].starts_with("\"Turned\" runs past the left edge"));
}

#[test]
fn a_viewport_and_a_clip_path_clip_too() {
    let found = messages(fragment! {
        'window: clipPath()
            rect(0, 0, 20, 100)
        text(0, 20, "Revenue", clip-path = 'window)
        svg(x = 0, y = 30, width = 20, height = 20)
            text(0, 10, "Revenue")
        svg(x = 0, y = 60, width = 20, height = 20, overflow = "visible")
            text(0, 10, "Revenue")
    });
    assert_eq!(found.len(), 2);
    assert!(found[0].contains("`clip-path`") && found[1].contains("`svg`"));
}

#[test]
fn only_the_ink_must_fit() {
    let snug = fragment! {
        text(0, 7.2, "Top")
        text(100, 100, "Bottom", text-anchor = "end")
        text(0, 40, "Tight lines")
        text(0, 49, "Tight rows")
    };
    assert_eq!(messages(snug), [""; 0]);
    assert_eq!(messages(fragment! { text(0, 100, "gap") }).len(), 1);
}

#[test]
fn overlapping_text_names_both() {
    let labels = fragment! {
        text(0, 50, "January")
        text(25, 52, "February")
    };
    assert_eq!(messages(labels), ["\"February\" overlaps \"January\""]);
}

#[test]
fn slanted_labels_are_apart_though_their_upright_boxes_are_not() {
    let labels = |step: u32| {
        let label = |nth: u32| {
            fragment! {
                g().translate(10 + nth * step, 70)
                    text(0, 0, "Month {nth}").rotate(-45)
            }
        };
        (0..3).map(label).collect()
    };
    assert_eq!(messages(labels(12)).len(), 0);
    assert_eq!(messages(labels(5)).len(), 2);
}

#[test]
fn a_shadow_and_the_lines_of_a_block_do_not_overlap() {
    let block = Font::sans(10)
        .wrap("one two three four five six seven", 40)
        .max_lines(3);
    let shadowed = fragment! {
        text(11, 21, block, fill = "#ccc", aria-hidden = true)
        text(10, 20, block)
    };
    assert_eq!(messages(shadowed), [""; 0]);
}

#[test]
fn text_that_is_unseen_or_moves_or_has_an_unknown_font_is_not_judged() {
    let long = "A label that is far too long for this";
    let unjudged = fragment! {
        text(0, 50, long, font-family = "system-ui")
        text(0, 50, long, visibility = "hidden")
        text(0, 50, long, opacity = 0)
        text(0, 50, long, style = "font-size: var(--size)")
        text(0, 50, long).animate(dur = "1s").translate(-100, 0)
    };
    assert_eq!(messages(unjudged), [""; 0]);
}

#[test]
fn an_estimated_width_warns_only_if_every_font_would_be_too_wide() {
    assert_eq!(
        messages(fragment! { text(0, 50, "مرحبا بكم في موقعنا") }).len(),
        0
    );
    assert_eq!(
        messages(fragment! { text(0, 50, "あいうえおかきくけこ") }).len(),
        0
    );
    assert_eq!(
        messages(fragment! { text(0, 50, "あいうえおかきくけこさし") }).len(),
        1
    );
}
