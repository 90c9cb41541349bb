//! `attrs!`, `..extra` and `with`.

use crate::tree::parse;
use svg_dsl::{Attrs, Def, Fragment, ProblemKind, attrs, def, fragment, svg};

fn tile(extra: &Attrs) -> Fragment {
    fragment! { rect(class = "tile", width = 4, fill = "gray", data-kind = "a", ..extra).translate(1, 0) }
}

fn attributes(nodes: Fragment) -> String {
    let root = parse(svg! { svg(9, 9, aria-hidden = true) { (nodes) } });
    let all = root.find("rect").attributes.iter();
    let mut all = Vec::from_iter(all.map(|(name, value)| format!("{name}={value}")));
    all.sort();
    all.join("; ")
}

#[test]
fn a_spread_overrides_but_classes_and_steps_join() {
    const BIG: Attrs = attrs!(width = 8, class = "big", data-kind = "b", .translate(0, 2));
    assert_eq!(
        attributes(tile(&BIG)),
        "class=tile big; data-kind=b; fill=gray; transform=translate(0 2) translate(1 0); width=8"
    );
    assert_eq!(
        attributes(tile(&attrs!(opacity = 0.5, class = "dim"))),
        "class=tile dim; data-kind=a; fill=gray; opacity=0.5; transform=translate(1 0); width=4"
    );
    assert_eq!(
        attributes(tile(&Attrs::default())),
        attributes(tile(&attrs!()))
    );
}

#[test]
fn what_is_absent_at_run_time_overrides_nothing() {
    let (none, some) = (None::<&str>, attrs!(class = "b"));
    let nodes = fragment! { rect(class = none, fill = "red", ..attrs!(fill = none), ..Some(&some), ..None::<Attrs>) };
    assert_eq!(attributes(nodes), "class=b; fill=red");
    let nodes = fragment! { rect(class = none, x = 1, ..some) };
    assert_eq!(attributes(nodes), "class=b; x=1");
}

#[test]
fn later_spreads_win_also_inside_attrs() {
    let size = 3;
    let inner = attrs!(x = size, class = "c", .scale(size));
    let outer = attrs!(x = 1, y = 2, class = "b", ..inner);
    assert_eq!(
        attributes(fragment! { rect(..attrs!(y = 9, class = "a"), ..outer) }),
        "class=a b c; transform=matrix(3 0 0 3 0 0); x=3; y=2"
    );
}

#[test]
fn a_spread_replaces_a_palette_colour_and_may_name_one() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            palette(ink = "#123", paper = "#fff")
            rect(fill = "var(--ink)", ..attrs!(fill = "red", stroke = "var(--paper)"))
            (fragment! { line(stroke = "var(--paper)", ..attrs!(stroke = "var(--ink)")) })
    });
    assert_eq!(
        (root.values("fill"), root.values("data-svg-fill")),
        (vec!["red"], vec![])
    );
    assert_eq!(root.values("stroke"), ["#fff", "#123"]);
    assert_eq!(root.values("data-svg-stroke"), ["paper", "ink"]);
}

#[test]
fn values_are_evaluated_once_in_the_order_of_the_source() {
    let mut count = 0;
    let mut next = || {
        count += 1;
        count
    };
    let nodes =
        fragment! { rect(class = next(), ..attrs!(y = next(), class = next()), x = next()) };
    assert_eq!(attributes(nodes), "class=1 3; x=4; y=2");
}

#[test]
fn the_problems_of_attributes_become_the_scenes() {
    let extra = attrs!(width = f64::NAN);
    let scene = svg! { svg(9, 9, aria-hidden = true) { (tile(&extra)) } };
    let [problem] = scene.problems() else {
        panic!()
    };
    assert_eq!(
        (problem.kind(), problem.attribute()),
        (ProblemKind::NotFinite, Some("width"))
    );
}

#[test]
fn with_spreads_onto_a_finished_root() {
    const SKY: Def<def::Paint> = def! { gradient("l()#00f-#fff") };
    let icon = svg! { #![allow(missing_view_box)] svg(width = "18pt", height = 24, class = "icon") { title("Dot"); circle(fill = SKY) } };
    let root = parse(
        icon.clone()
            .with(attrs!(width = 16, class = "small", stroke = SKY)),
    );
    assert_eq!(
        ["width", "class", "viewBox"].map(|name| &root[name]),
        ["16", "icon small", "0 0 24 24"]
    );
    let ids = root.values("id");
    assert!(ids.contains(&&root["aria-labelledby"]));
    for paint in [&root["stroke"], &root.find("circle")["fill"]] {
        assert_eq!(
            ids.iter()
                .filter(|id| paint == format!("url(#{id})"))
                .count(),
            1
        );
    }
    assert!(parse(&icon).values("id").iter().all(|id| !ids.contains(id)));
    assert_eq!(icon.clone().with(Attrs::default()), icon);
    let [left, right] =
        ["left", "right"].map(|name| icon.clone().with_id_scope(name).with(attrs!(x = 1)));
    assert_ne!(left, right);
}
