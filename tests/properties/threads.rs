//! The bytes depend on the values alone: not on threads, nor on what was rendered before.

use crate::seeded;
use proptest::prelude::*;
use std::sync::Barrier;
use svg_dsl::{Fragment, Svg, fragment, svg};

fn marker(size: usize) -> Fragment {
    fragment! {
        'glow: gradient("r()#fff-#000")
        circle(0, 0, size, fill = 'glow)
    }
}

fn scene(count: usize) -> Svg {
    svg! {
        svg(100, 100)
            title("{count} markers")
            'layer: g()
                for index in 0..count {
                    'clip: clipPath()
                        rect(0, 0, index as f64 / 7.0, 1)
                    g(clip-path = 'clip).rotate(index)
                        (marker(index))
                    after 'layer text(index, 0, "<{index}>")
                }
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn many_threads_give_the_bytes_of_one(counts in prop::collection::vec(prop_oneof![0..8usize, 0..300usize], 8..16)) {
        let expected: Vec<_> = counts.iter().map(|&count| (count, scene(count))).collect();
        let start = Barrier::new(8);
        std::thread::scope(|threads| {
            for offset in 0..8 {
                let (start, expected) = (&start, &expected);
                threads.spawn(move || {
                    start.wait();
                    for (count, alone) in expected.iter().cycle().skip(offset).take(2 * expected.len()) {
                        assert_eq!(&scene(*count), alone);
                    }
                });
            }
        });
    }
}
