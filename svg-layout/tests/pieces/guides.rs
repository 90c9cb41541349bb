use svg_dsl::layout::{Axis, Band, Callouts, Legend, Scale, shape};
use svg_dsl::{Fragment, Svg, svg};

fn scene(guide: Fragment) -> Svg {
    svg! { svg(9, 9) { title("A guide"); (guide) } }
}

/// The visible content of each `text`, with a `/` between its lines.
fn texts(guide: Fragment) -> Vec<String> {
    let scene = scene(guide);
    let document = roxmltree::Document::parse(scene.as_str()).unwrap();
    let piece = |node: roxmltree::Node| match node.parent().unwrap().attribute("font-size") {
        _ if node.has_attribute("dy") => "/".to_owned(),
        Some("0" | ".001") => String::new(),
        _ if node.is_text() => node.text().unwrap().to_owned(),
        _ => String::new(),
    };
    let texts = document
        .descendants()
        .filter(|node| node.has_tag_name("text"));
    texts
        .map(|text| text.descendants().map(piece).collect())
        .collect()
}

fn sentence(guide: Fragment) -> String {
    let scene = scene(guide);
    let (_, rest) = scene.as_str().split_once("aria-label=\"").unwrap();
    rest.split('"').next().unwrap().into()
}

fn is_turned(axis: &Axis) -> bool {
    scene(axis.draw()).as_str().contains("rotate(-90)")
}

fn categories(labels: &[&str], length: u32) -> Axis {
    Axis::bottom(&Band::new(labels.len(), [0, length])).labels(labels)
}

#[test]
fn crowded_values_thin_out_and_keep_zero() {
    let axis = Axis::bottom(&Scale::linear([-3000, 5000], [0, 200])).ticks(8);
    assert_eq!(texts(axis.draw()), ["−2,000", "0", "2,000", "4,000"]);
}

#[test]
fn a_log_axis_keeps_its_roundest_labels() {
    let labels = |length| texts(Axis::bottom(&Scale::log([1, 100], [0, length])).draw());
    assert_eq!(labels(300), ["1", "2", "5", "10", "20", "50", "100"]);
    assert_eq!(labels(100), ["1", "10", "100"]);
}

#[test]
fn categories_wrap_before_they_turn_and_turn_before_they_thin_out() {
    let names = ["North America", "South America", "East Asia", "West Africa"];
    let [wide, narrow, tight] = [280, 80, 40].map(|length| categories(&names, length));
    assert_eq!(texts(wide.draw())[..2], ["North/America", "South/America"]);
    assert!(!is_turned(&wide) && is_turned(&narrow));
    assert_eq!(texts(narrow.draw()), names);
    assert_eq!(texts(tight.draw()), ["North America", "East Asia"]);
    assert!(narrow.room() > wide.room());
    assert_eq!([narrow.room().fract(), wide.room().fract()], [0.0; 2]);
}

#[test]
fn many_short_categories_thin_out_without_turning() {
    let axis = Axis::bottom(&Band::new(500, [0, 120]));
    assert!(!is_turned(&axis));
    assert!((3..6).contains(&texts(axis.draw()).len()));
}

#[test]
fn a_long_category_ends_in_an_ellipsis_within_its_width() {
    let axis = Axis::left(&Band::new(1, [0, 20])).labels(["long ".repeat(16)]);
    let axis = axis.max_label_width(80);
    assert_eq!(texts(axis.draw()), ["long long…"]);
    assert!(axis.room() < 90.0);
}

#[test]
fn an_axis_is_one_sentence() {
    let log = Axis::left(&Scale::log([1, 1000], [100, 0])).title("Mass");
    assert_eq!(
        sentence(log.draw()),
        "Vertical axis, Mass: logarithmic, from 1 to 1,000"
    );
    let time = Axis::top(&Scale::time([0, 86_400], [0, 100]));
    assert_eq!(
        sentence(time.draw()),
        "Horizontal axis: from 1 January 1970 to 2 January 1970"
    );
    let prices = Axis::right(&Scale::linear([0, 10], [0, 100]));
    let prices = prices.ticks_with(2, |tick| format!("${}", tick.label));
    assert_eq!(sentence(prices.draw()), "Vertical axis: from $0 to $10");
    assert_eq!(sentence(prices.aria_label("Preise").draw()), "Preise");
    assert_eq!(
        sentence(categories(&["Jan"], 90).draw()),
        "Horizontal axis: only Jan"
    );
    assert_eq!(
        sentence(categories(&[], 90).draw()),
        "Horizontal axis: no labels"
    );
}

#[test]
fn a_legend_wraps_to_its_width() {
    let legend = Legend::points(["Coast", "Valley", "Summit"]);
    let narrow = legend.clone().max_width(legend.width() - 1.0);
    assert!(narrow.width() < legend.width() && narrow.room() > legend.room());
    assert!(legend.column().room() > narrow.room());
}

#[test]
fn a_long_legend_is_summed_up_and_an_empty_one_is_nothing() {
    assert_eq!(
        sentence(Legend::lines(1..=9).draw()),
        "Legend: 9 entries from 1 to 9"
    );
    let empty = Legend::areas([""; 0]);
    assert_eq!((empty.room(), empty.draw()), (0.0, Fragment::default()));
}

#[test]
fn the_smallest_slices_lose_their_callouts_first() {
    let sizes = [1, 5, 2, 4, 3, 6, 0, 90];
    let callouts = Callouts::new(&shape::pie(sizes), 5, sizes);
    assert_eq!(texts(callouts.draw()), ["5", "4", "3", "6", "90"]);
}
