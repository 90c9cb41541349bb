//! Guides keep their text apart and within the room they ask for, as `audit` sees it.

use crate::{any_number, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use svg_dsl::layout::{Axis, Band, Callouts, Font, Legend, Rect, Scale, shape};
use svg_dsl::{Fragment, audit, svg};

fn labels() -> impl Strategy<Value = Vec<String>> {
    let label = prop_oneof![
        "[A-Z][a-z]{0,8}",
        "(W[a-z]{1,12} ){1,9}",
        "[東京都観光、]{0,30}市",
        "[a-z]{60}"
    ];
    vec(label, 0..30)
}

#[track_caller]
fn assert_tidy_within(room: Rect, guide: Fragment) {
    // Coordinates are rounded.
    let Rect {
        x,
        y,
        width,
        height,
    } = room.grow(0.02);
    let scene =
        svg! { svg(width, height, viewBox = [x, y, width, height]) { title("A guide"); (guide) } };
    audit(&scene).assert_clean();
}

fn assert_tidy_on_each_side(axes: [Axis; 4], length: u32, size: u32) {
    let (start, length) = (-f64::from(size), length + 2 * size);
    for (side, axis) in axes.into_iter().enumerate() {
        let axis = axis
            .font(&Font::sans(size))
            .title("What this axis measures");
        let room = [axis.room(), -axis.room()][side % 2];
        let room = match side {
            0 | 1 => Rect::new(start, 0, length, room),
            _ => Rect::new(0, start, room, length),
        };
        assert_tidy_within(room, axis.grid(50).draw());
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, ..seeded() })]

    #[test]
    fn values_never_collide(domain in [any_number(), any_number()], length in 30..900_u32, size in 8..24_u32, count in 0..40) {
        for create in [Scale::linear, Scale::sqrt, Scale::log, Scale::time] {
            let scale: Scale = create(domain, [length, 0]);
            let axes = [Axis::bottom, Axis::top, Axis::right, Axis::left].map(|axis| axis(&scale).ticks(count));
            assert_tidy_on_each_side(axes, length, size);
        }
    }

    #[test]
    fn categories_never_collide(labels in labels(), length in 30..900_u32, size in 8..24_u32) {
        let band = Band::new(labels.len(), [0, length]).padding(0.1);
        let axes = [Axis::bottom, Axis::top, Axis::right, Axis::left].map(|axis| axis(&band).labels(&labels));
        assert_tidy_on_each_side(axes, length, size);
    }

    #[test]
    fn legend_entries_never_collide(names in labels(), width in 90..600, size in 8..24) {
        let legend = Legend::lines(names).font(&Font::sans(size)).max_width(width);
        prop_assert!(legend.width() <= f64::from(width));
        assert_tidy_within(Rect::new(0, 0, legend.width(), legend.room()), legend.draw());
    }

    #[test]
    fn callouts_never_collide(labels in labels(), values in vec(any_number(), 30), radius in 0..200) {
        let callouts = Callouts::new(&shape::pie(values), radius, labels);
        let width = 2.0 * (f64::from(radius) + callouts.room());
        assert_tidy_within(Rect::around((0, 0), width, 2 * (radius + 40)), callouts.draw());
    }
}
