//! `after 'label`: a node is evaluated where it is written, and output behind the labelled element.

use crate::tree::parse;
use svg_dsl::{Svg, fragment, svg};

fn shape(scene: Svg) -> String {
    parse(scene).shape()
}

#[test]
fn nodes_follow_an_earlier_element_in_source_order() {
    let constant = svg! {
        svg(9, 9, aria-hidden = true)
            g(class = "a")
                'dot: circle()
                line()
            g(class = "b")
                after 'dot g(class = "first")
                    rect()
                path()
            after 'dot g(class = "second")
    };
    assert!(!constant.as_str().contains("id="));
    assert_eq!(shape(constant), "a(circle first(rect) second line) b(path)");
}

#[test]
fn nodes_follow_an_ancestor_from_inside_a_loop() {
    let scene = |count: u8| {
        svg! {
            svg(9, 9, aria-hidden = true)
                'outer: g(class = "outer")
                    'inner: g(class = "inner")
                        for n in 0..count {
                            after 'outer g(class = "o{n}")
                            g(class = "here{n}")
                            after 'inner g_a(class = "i{n}")
                        }
                    rect()
                circle()
        }
    };
    assert_eq!(shape(scene(0)), "outer(inner rect) circle");
    assert_eq!(
        shape(scene(2)),
        "outer(inner(here0 here1) i0 i1 rect) o0 o1 circle"
    );
}

#[test]
fn an_anchor_in_a_loop_is_that_of_the_round() {
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            'top: rect()
            for row in 0..2 {
                'row: g(class = "r{row}")
                    for column in 0..2 {
                        'cell: g(class = "c{column}")
                        line()
                        after 'top g(class = "t{row}{column}")
                        after 'row g(class = "x{row}{column}")
                        after 'cell g(class = "y{row}{column}")
                    }
                circle()
            }
    };
    assert_eq!(
        shape(scene),
        "rect t00 t01 t10 t11 r0(c0 y00 line c1 y01 line) x00 x01 circle \
         r1(c0 y10 line c1 y11 line) x10 x11 circle"
    );
}

#[test]
fn a_moved_node_may_be_or_hold_an_anchor() {
    let class = "z";
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            'a: g(class = "a")
            rect()
            after 'a 'b: g(class = "b")
                'c: g(class = "c")
                after 'a g(class = "from-b")
                line()
            after 'a g(class = "d")
            after 'c g(class = "e")
            after 'b g(class = class)
    };
    assert_eq!(shape(scene), "a b(c e line) z from-b d rect");
}

#[test]
fn anchors_in_moved_nodes_are_fresh_in_each_round() {
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            'top: rect()
            for n in 0..2 {
                after 'top 'moved: g(class = "m{n}")
                    'leaf: circle()
                    after 'top g(class = "i{n}")
                    line()
                after 'top g(class = "t{n}")
                after 'leaf g(class = "l{n}")
                after 'moved g(class = "f{n}")
                path()
            }
    };
    assert_eq!(
        shape(scene),
        "rect m0(circle l0 line) f0 i0 t0 m1(circle l1 line) f1 i1 t1 path path"
    );
}

#[test]
fn jumps_lose_nothing_that_was_moved() {
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            'top: rect()
            for n in 0..9 {
                if n == 0 { continue }
                'own: g(class = "g{n}")
                line()
                after 'own g(class = "a{n}")
                after 'top g(class = "t{n}")
                if n == 1 { continue }
                after 'own g(class = "b{n}")
                if n == 3 { break }
                circle()
            }
            path()
    };
    assert_eq!(
        shape(scene),
        "rect t1 t2 t3 g1 a1 line g2 a2 b2 line circle g3 a3 b3 line path"
    );
}

#[test]
fn an_anchor_in_a_branch_takes_only_that_branch() {
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            for n in 0..4 {
                if n % 3 == 0 {
                    'x: g(class = "yes{n}")
                    line()
                    after 'x rect()
                } else {
                    'x: g(class = "no{n}")
                        after 'x circle()
                }
            }
    };
    assert_eq!(
        shape(scene),
        "yes0 rect line no1 circle no2 circle yes3 rect line"
    );
}

#[test]
fn text_splices_loops_and_branches_can_be_moved() {
    let dots = fragment! { circle(); circle() };
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            'top: text()
                'word: tspan("a")
                "c"
                after 'word "b"
            line()
            after 'top (dots)
            after 'top for n in 0..2 { g(class = "n{n}") }
            after 'top if dots != fragment! {} { rect() }
    });
    assert_eq!(root.shape(), "text(tspan) circle circle n0 n1 rect line");
    assert_eq!(root.text(), "abc");
}

#[test]
fn a_moved_node_is_evaluated_where_it_is_written() {
    let mut counter = 0..;
    let scene = svg! {
        svg(9, 9, aria-hidden = true)
            'top: g(class = counter.next())
            g(class = counter.next())
                let local = counter.next();
                after 'top g(class = local)
            g(class = counter.next())
    };
    assert_eq!(shape(scene), "0 2 1 3");
}

#[test]
fn a_fragment_moves_its_own_nodes() {
    let part = |n: u8| fragment! { 'top: g(class = "a{n}") { after 'top rect() } line() };
    let scene = svg! { svg(9, 9, aria-hidden = true) { (part(0)); (part(1)) } };
    assert_eq!(shape(scene), "a0 rect line a1 rect line");
}

#[test]
fn attributes_and_roles_that_are_taken_back_do_not_shift_an_anchor() {
    let scene = svg! {
        svg(9, 9)
            title("Shifts")
            for name in ["", "é", " "] {
                g(class = "outer", aria-label = name)
                    'dot: circle(fill = None::<&str>, aria-label = name)
                    line()
                after 'dot rect(aria-label = name)
            }
    };
    let root = parse(scene);
    assert_eq!(
        root.shape(),
        format!("title{}", " outer(circle rect line)".repeat(3))
    );
    assert_eq!(
        root.values("role")[1..],
        ["graphics-object", "graphics-symbol", "graphics-symbol"]
    );
}
