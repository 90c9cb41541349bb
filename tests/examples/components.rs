//! The dashboard's scenes are put together from functions, so only an audit sees each as a whole.

use crate::dashboard::{SHOP, Shop, orders, overview, stock};

#[test]
fn the_dashboard_is_accessible_with_any_data() {
    let empty = Shop {
        orders: &[],
        stock: &[],
    };
    let odd = Shop {
        orders: &[(7, -12.5)],
        stock: &[(" ", 0), ("Salt & <pepper>", 9)],
    };
    for shop in [SHOP, empty, odd] {
        for scene in [overview(&shop), orders(&shop), stock(&shop)] {
            svg_dsl::audit(&scene).assert_clean();
        }
    }
}

#[test]
fn a_scene_has_each_def_that_it_uses_once() {
    let scene = stock(&SHOP);
    let count = |markup| scene.as_str().matches(markup).count();
    assert_eq!(["<use", "<symbol", "<linearGradient"].map(count), [4, 2, 1]);
}
