use svg_dsl::layout::{Font, bounds, crop};
use svg_dsl::{Svg, audit, svg};

fn attribute(scene: &Svg, tag: &str, name: &str) -> String {
    let document = roxmltree::Document::parse(scene.as_str()).unwrap();
    let mut elements = document.descendants();
    let element = elements.find(|node| node.has_tag_name(tag)).unwrap();
    element.attribute(name).unwrap().into()
}

fn root(scene: &Svg) -> [String; 3] {
    ["viewBox", "width", "height"].map(|name| attribute(scene, "svg", name))
}

#[test]
fn the_scale_stays_the_same() {
    let scene = svg! {
        svg(400, 400, viewBox = "0 0 200 200")
            title("Test")
            rect(-30, 10, 100, 50)
    };
    assert_eq!(root(&crop(&scene, 5)), ["-35 5 110 60", "220", "120"]);
    let fluid = svg! {
        svg(width = "100%", viewBox = "0 0 1 1")
            title("Test")
            rect(0.25, 0.25, 0.5, 0.125)
    };
    let fluid = crop(&fluid, 0);
    assert_eq!(attribute(&fluid, "svg", "viewBox"), "0.25 0.25 0.5 0.125");
    assert_eq!(attribute(&fluid, "svg", "width"), "100%");
}

#[test]
fn the_tip_of_a_miter_is_kept_and_what_is_clipped_is_not() {
    let scene = svg! {
        svg(9, 9)
            title("Test")
            'window: clipPath()
                rect(0, 0, 10, 10)
            polyline("0,0 100,100 0,200", stroke = "red", stroke-width = 20)
            rect(0, 0, 900, 900, clip-path = 'window)
    };
    assert_eq!(root(&crop(&scene, 0))[0], "-10 -10 125 220");
}

#[test]
fn a_backdrop_follows_and_other_percentages_stay_where_they_were() {
    let scene = svg! {
        svg(400, 400)
            title("Test")
            rect(0, 0, "100%", "100%", fill = "white")
            circle("50%", "25%", 50)
    };
    let cropped = crop(&scene, 10);
    assert_eq!(root(&cropped)[0], "140 40 120 120");
    assert_eq!(attribute(&cropped, "rect", "x"), "140");
    assert_eq!(attribute(&cropped, "circle", "cx"), "200");
    assert_eq!(bounds(&crop(&cropped, 10)), bounds(&cropped));
}

#[test]
fn it_mends_clipped_text_and_keeps_the_name_and_the_problems() {
    let scene = |x: f64| {
        svg! {
            svg(20, 20)
                title("Sign")
                text(x, 0, "Way out", font = Font::sans(13))
        }
    };
    assert_eq!(audit(&scene(0.0)).findings().len(), 1);
    audit(&crop(&scene(0.0), 0)).assert_clean();
    assert_eq!(crop(&scene(f64::NAN), 0).problems().len(), 1);
}

#[test]
fn a_scene_and_its_crop_can_share_a_page() {
    let scene = svg! {
        svg(90, 90)
            title("Test")
            'dot: circle(9, 9, 5)
            use('dot, x = 9)
    };
    let cropped = crop(&scene, 0);
    let id = attribute(&cropped, "circle", "id");
    assert_ne!(id, attribute(&scene, "circle", "id"));
    assert_eq!(attribute(&cropped, "use", "href"), format!("#{id}"));
}

#[test]
fn a_scene_with_nothing_to_keep_stays_as_it_is() {
    let empty = svg! { svg(9, 9) { title("Test") } };
    assert_eq!(crop(&empty, 5), empty);
    let dot = svg! { svg(9, 9) { title("Test"); circle(4, 4, 1) } };
    assert_eq!(crop(&dot, -5), dot);
    assert_eq!(crop(&dot, f64::NAN), crop(&dot, 0));
}
