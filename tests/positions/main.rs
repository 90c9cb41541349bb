//! Indentation, read from rustc's real spans: behind wrappers, with tabs, and at the limit of depth.

mod deepest;

use svg_dsl::{Svg, svg};

const EXPLICIT: Svg = svg! { svg(9, 9) { title("Dot"); g() { circle(4, 4, 2) } rect(0, 0, 1, 1) } };

#[test]
fn a_forwarding_wrapper_keeps_the_indentation() {
    macro_rules! rounded {
        ($($scene:tt)*) => { svg! { #![decimals(2)] $($scene)* } };
    }
    let scene = rounded! {
        svg(9, 9)
            title("Dot")
            g()
                circle(4, 4, 2)
            rect(0, 0, 1, 1)
    };
    assert_eq!(scene, EXPLICIT);
}

#[test]
fn a_template_may_take_arguments_from_its_caller() {
    macro_rules! dot {
        ($title:literal, $radius:expr) => {
            svg! {
                svg(9, 9)
                    title($title)
                    g()
                        circle(4, 4, $radius)
                    rect(0, 0, 1, 1)
            }
        };
    }
    const SCENE: Svg = dot!("Dot", 1 + 1);
    assert_eq!(SCENE, EXPLICIT);
}

#[test]
fn an_explicit_template_takes_indented_nodes_from_its_caller() {
    macro_rules! icon {
        ($name:ident, $($nodes:tt)*) => { svg! { svg(9, 9) { $name("Dot"); g() { $($nodes)* } } } };
    }
    let scene = icon! {
        title,
        g()
            circle(4, 4, 2)
        rect(0, 0, 1, 1)
    };
    assert!(
        scene
            .as_str()
            .contains("<g><g><circle cx=\"4\" cy=\"4\" r=\"2\"/></g><rect ")
    );
}

#[test]
#[rustfmt::skip]
fn tabs_work_alone_and_before_spaces() {
	let tabs = svg! {
		svg(9, 9)
			title("Dot")
			g()
				circle(4, 4, 2)
			rect(0, 0, 1, 1)
	};
	let tabs_then_spaces = svg! {
		svg(9, 9)
		  title("Dot")
		  g()
		    circle(4, 4, 2)
		  rect(0, 0, 1, 1)
	};
	assert_eq!([tabs, tabs_then_spaces], [EXPLICIT, EXPLICIT]);
}

#[test]
fn comments_and_attributes_do_not_disturb_the_layout() {
    let scene = svg! {
        svg(9, 9) /* größer /* nested */ */
            /// A doc comment.
            title("Dot") // ünïcode
    // Far to the left.
            #[allow(long_title)]
            g()

                #[warn(vague_name, reason = "shown")] circle(4, 4, 2)
            rect(
        0, 0, 1, 1,
            )
    };
    assert_eq!(scene, EXPLICIT);
}
