//! The examples of the behaviours, with their own data and with odd data.

use crate::{heat_map, map_pin, threshold};
use svg_dsl::audit;

#[test]
fn each_passes_the_audit_and_has_one_tab_stop() {
    for scene in [heat_map::sample(), map_pin::sample(), threshold::sample()] {
        let audit = audit(&scene);
        audit.assert_clean();
        assert_eq!(audit.outline().tab_stops().len(), 1);
    }
}

#[test]
fn the_arrows_reach_every_day_of_a_leap_year() {
    let outline = audit(&heat_map::heat_map("Rain", "mm", &[0; 366])).outline();
    assert_eq!(outline.tab_stops()[0].arrow_stops(), 366);
    let mut names = outline.entries().iter().map(|entry| entry.name());
    assert!(names.any(|name| name == "29 February: 0 mm"));
}

#[test]
fn empty_and_extreme_data_are_drawn() {
    for scene in [
        heat_map::heat_map("", "", &[]),
        heat_map::heat_map("Rain", "mm", &[u32::MAX; 400]),
        threshold::threshold("", "", &[], 0),
        threshold::threshold("Wind", "knots", &[("Mon", u32::MAX)], 1),
    ] {
        assert_eq!(scene.problems(), []);
    }
}
