//! Steps after a splice, and the nodes under one.

use crate::tree::parse;
use std::cell::RefCell;
use svg_dsl::{Fragment, fragment, svg};

fn card(class: &str, children: Fragment) -> Fragment {
    fragment! {
        g(class = class)
            rect()
            (children)
    }
}

fn layer(children: Fragment) -> Fragment {
    card("layer", children)
}

#[test]
fn steps_on_a_splice_act_as_on_a_group_around_it() {
    let (dot, x) = (fragment! { circle(0, 0, 1) }, 2.5);
    let stepped = svg! {
        svg(9, 9, aria-hidden = true)
            (dot).rotate(30).translate(1, 2)
            (Some(&dot))
                .translate(x, 0)
    };
    let grouped = svg! {
        svg(9, 9, aria-hidden = true)
            g().rotate(30).translate(1, 2)
                (dot)
            g().translate(x, 0)
                (dot)
    };
    assert_eq!(stepped, grouped);
}

#[test]
fn indented_nodes_become_the_last_argument() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            (card("a")).translate(1, 2)
                for index in 0..2 {
                    (card("b",))
                        circle(index, 0, 1)
                }
                (layer())
                    line()
            (card("c")) { path(); (layer()) { text() } }
            (card("d", Fragment::default()))
    });
    assert_eq!(
        root.shape(),
        "g(a(rect b(rect circle) b(rect circle) layer(rect line))) \
         c(rect path layer(rect text)) d(rect)"
    );
}

#[test]
fn a_method_takes_children_too() {
    struct Panel(&'static str);
    impl Panel {
        fn around(&self, children: Fragment) -> Fragment {
            card(self.0, children)
        }
    }
    let part = fragment! {
        (Panel("p").around())
            line()
    };
    assert_eq!(
        parse(svg! { svg(9, 9, aria-hidden = true) { (part) } }).shape(),
        "p(rect line)"
    );
}

#[test]
fn children_have_their_scenes_settings_and_levels() {
    let (third, name) = (1.0 / 3.0, "Home");
    let root = parse(svg! {
        #![decimals(1)]
        svg(9, 9)
            title("Menu")
            #[allow(unproven_name)]
            g()
                (layer())
                    a("/", aria-label = name)
                        circle(third, 0, 1)
    });
    assert_eq!(root.values("cx"), ["0.3"]);
}

#[test]
fn a_splice_its_children_and_its_steps_are_each_evaluated_once() {
    let order = RefCell::new(Vec::new());
    let note = |name: &'static str| {
        order.borrow_mut().push(name);
        name
    };
    let _ = svg! {
        svg(9, 9, aria-hidden = true)
            (card(note("argument"))).translate(note("step").len(), 0)
                g(class = note("child"))
    };
    assert_eq!(*order.borrow(), ["argument", "child", "step"]);
}
