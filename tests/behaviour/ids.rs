//! Labels, and the ids that they become.

use crate::tree::{Element, parse};
use std::collections::BTreeSet;
use svg_dsl::{Fragment, Svg, fragment, svg};

/// Panics if an id occurs twice.
#[track_caller]
fn ids(root: &Element) -> BTreeSet<String> {
    let all = root.values("id");
    let distinct: BTreeSet<_> = all.iter().map(|id| id.to_string()).collect();
    assert_eq!(distinct.len(), all.len(), "{all:?}");
    distinct
}

/// The nth `fill` points at the nth gradient.
#[track_caller]
fn assert_fills_are_their_own(root: &Element, count: usize) {
    let urls: Vec<_> = root
        .all("linearGradient")
        .iter()
        .map(|paint| format!("url(#{})", &paint["id"]))
        .collect();
    assert_eq!(root.values("fill"), urls);
    assert_eq!((urls.len(), ids(root).len()), (count, count));
}

fn tile() -> Fragment {
    fragment! { 'paint: linearGradient(); rect(fill = 'paint) }
}

fn badge(word: &str) -> Svg {
    svg! { svg(9, 9) { title("Badge"); 'paint: linearGradient(); text(0, 0, word, fill = 'paint); g() { (tile()) } } }
}

#[test]
fn a_reference_takes_the_form_of_its_attribute() {
    let root = parse(svg! {
        #![labelling(native)]
        svg(9, 9)
            title("References")
            path(fill = 'pattern, clip-path = 'clipPath, mask = 'mask, filter = 'filter, marker-end = 'marker)
            use('symbol)
            rect(tabindex = 0, aria-labelledby = ['text, 'tspan], aria-describedby = 'tspan)
            'text: text(0, 0, "Dogs")
                'tspan: tspan("79%")
            defs()
                'pattern: pattern()
                'clipPath: clipPath()
                'mask: mask()
                'filter: filter()
                'marker: marker()
                'symbol: symbol()
    });
    let id = |name| &root.find(name)["id"];
    let urls = [
        ("fill", "pattern"),
        ("clip-path", "clipPath"),
        ("mask", "mask"),
        ("filter", "filter"),
        ("marker-end", "marker"),
    ];
    for (attribute, target) in urls {
        assert_eq!(
            root.find("path")[attribute],
            format!("url(#{})", id(target))
        );
    }
    assert_eq!(root.find("use")["href"], format!("#{}", id("symbol")));
    assert_eq!(
        root.find("rect")["aria-labelledby"],
        format!("{} {}", id("text"), id("tspan"))
    );
    assert_eq!(&root.find("rect")["aria-describedby"], id("tspan"));
    assert_eq!(ids(&root).len(), 8);
}

#[test]
fn the_authors_id_stands_and_serves_the_label() {
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { 'sun: circle(id = "sun"); use('sun); 'unused: g() } },
    );
    assert_eq!(
        (root.values("id"), root.values("href")),
        (vec!["sun"], vec!["#sun"])
    );
}

#[test]
fn a_label_in_a_loop_is_fresh_in_each_round() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            for _ in 0..12 {
                rect(fill = 'paint)
                'paint: linearGradient()
                for _ in 0..11 {
                    if true {
                        'paint: linearGradient()
                        rect(fill = 'paint)
                    }
                }
            }
    });
    assert_fills_are_their_own(&root, 12 * 12);
}

#[test]
fn an_inner_loop_sees_the_label_of_the_outer_round() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            'shared: circle()
            for _ in 0..2 {
                'own: rect()
                for _ in 0..2 {
                    use('own)
                }
                use('shared)
            }
    });
    let links: Vec<_> = root
        .values("id")
        .iter()
        .map(|id| format!("#{id}"))
        .collect();
    assert_eq!(
        root.values("href"),
        [1, 1, 0, 2, 2, 0].map(|index| &links[index])
    );
}

#[test]
fn each_splice_has_its_own_ids() {
    let one = tile();
    let collected: Fragment = (0..11).map(|_| tile()).collect();
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            'paint: linearGradient()
            rect(fill = 'paint)
            (one)
            ([&one, &one])
            for _ in 0..11 {
                (collected)
            }
    });
    assert_fills_are_their_own(&root, 4 + 11 * 11);
}

#[test]
fn recursion_keeps_ids_apart() {
    fn branch(depth: u8) -> Fragment {
        fragment! {
            (tile())
            if depth > 0 {
                for _ in 0..2 {
                    'paint: linearGradient()
                    g(fill = 'paint)
                        (branch(depth - 1))
                }
            }
        }
    }
    assert_fills_are_their_own(
        &parse(svg! { svg(9, 9, aria-hidden = true) { (branch(4)) } }),
        31 + 30,
    );
}

#[test]
fn renderings_that_differ_anywhere_share_no_id() {
    let mut words = vec![String::new()];
    for length in 1..150 {
        let plain = "a".repeat(length);
        words.extend([
            format!("b{plain}"),
            format!("{plain}b"),
            format!("{plain}b{plain}"),
            plain,
        ]);
    }
    let firsts: BTreeSet<_> = words
        .iter()
        .map(|word| badge(word).as_str().split(" id=").nth(1).unwrap()[..17].to_owned())
        .collect();
    assert_eq!(firsts.len(), words.len());
    assert!(ids(&parse(badge("a"))).is_disjoint(&ids(&parse(badge("b")))));
}

#[test]
fn scenes_without_splices_share_ids_only_if_they_are_equal() {
    let mut scenes = Vec::new();
    let mut words = vec![String::new()];
    for length in 1..20 {
        let with_b_at = |at| "a".repeat(at) + "b" + &"a".repeat(length - at - 1);
        words.extend((0..length).map(with_b_at).chain(["a".repeat(length)]));
    }
    for word in &words {
        let others = ["", "a", "ab"].map(String::from);
        for (first, second) in others
            .iter()
            .flat_map(|other| [(word, other), (other, word)])
        {
            scenes.push(svg! { svg(9, 9) { title("T"); text(0, 0, first); text(0, 0, second) } });
        }
    }
    for (x, y) in (-3..30).flat_map(|x| (-3..30).map(move |y| (x, y))) {
        let (half, width) = (f64::from(x) / 2.0, (y > 0).then_some(y));
        let address = std::net::Ipv4Addr::from_bits(y as u32);
        scenes.extend([
            svg! { svg(9, 9) { title("T"); rect(x = x, y = y, fill = "#111") } },
            svg! { svg(9, 9) { title("T"); rect(x = x, y = y, fill = "#222") } },
            svg! { svg(9, 9) { title("T"); rect(x = half, y = y) } },
            svg! { #![decimals(0)] svg(9, 9) { title("T"); rect(x = half, y = y) } },
            svg! { svg(9, 9) { title("T"); rect(x = x, width = width) } },
            svg! { svg(9, 9) { title("T"); text(x, 0, "{address}") } },
            svg! { svg(9, 9) { title("T"); if y > 0 { rect(x = x) } else { rect(y = x) } } },
        ]);
    }
    let mut owners = std::collections::HashMap::new();
    for scene in &scenes {
        let id = scene.as_str().split(" id=").nth(1).unwrap();
        assert_eq!(*owners.entry(&id[..17]).or_insert(scene), scene);
    }
}

#[test]
fn equal_content_gives_equal_ids_whether_constant_or_computed() {
    let word = "Same";
    let constant = svg! { svg(9, 9) { title("Same"); 'dot: circle(); use('dot) } };
    let computed = svg! { svg(9, 9) { title(word else "Other"); 'dot: circle(); use('dot) } };
    assert_eq!(constant.as_str(), computed.as_str());
    assert_eq!(
        constant.with_id_scope("left"),
        computed.with_id_scope("left")
    );
}

#[test]
fn an_id_scope_separates_equal_scenes() {
    let scoped = |scope| parse(badge("a").with_id_scope(scope));
    let (plain, left, right) = (parse(badge("a")), scoped("left"), scoped("\"><"));
    assert!(ids(&left).is_disjoint(&ids(&right)) && ids(&left).is_disjoint(&ids(&plain)));
    assert!(ids(&left).is_disjoint(&ids(&parse(badge("b").with_id_scope("left")))));
    assert_eq!(left, scoped("left"));
    assert_eq!(left["aria-labelledby"], left.find("title")["id"]);
    assert_eq!(
        left.find("rect")["fill"],
        format!("url(#{})", &left.all("linearGradient")[1]["id"])
    );
}

#[test]
fn a_whole_scene_can_be_spliced_twice() {
    let inner = badge("a");
    let root = parse(
        svg! { svg(9, 9) { title("Both"); (inner); (inner); (inner.clone().with_id_scope("x")) } },
    );
    assert_eq!(ids(&root).len(), 3 * 3);
    for scene in &root.all("svg")[1..] {
        assert_eq!(scene["aria-labelledby"], scene.find("title")["id"]);
    }
}

#[test]
fn no_placeholder_is_left_in_a_scene_of_any_size() {
    for count in [1, 2, 3, 70, 3_000, 45_000] {
        let scene = svg! {
            svg(9, 9, aria-hidden = true)
                for index in 0..count {
                    'a: path(class = "x".repeat(index % 90))
                    use('a)
                }
        };
        assert!(scene.as_str().bytes().all(|byte| byte >= b' '), "{count}");
    }
}
