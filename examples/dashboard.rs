//! Three scenes of a shop's dashboard, from one theme and a few components.
//!
//! `cargo run --example dashboard > overview.svg`, or with `-- orders` or `-- stock` for the others.

use svg_dsl::{Attrs, Def, Fragment, Name, Svg, Theme, attrs, def, fragment, name, svg, theme};

const HOUSE_STYLE: Theme = theme! {
    palette(
        page = "light-dark(#f2f4f8, #0e1116)",
        paper = "light-dark(#ffffff, #1b2029)",
        ink = "light-dark(#1b2330, #eef1f6)",
        quiet = "light-dark(#55607a, #a9b3c7)",
        accent = "light-dark(#2457c5, #8db1ff)",
        alarm = "light-dark(#b3261e, #ff9d94)",
    )
    style("
        text { font-family: Arial, 'Liberation Sans', sans-serif }
        .icon { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linecap: round; stroke-linejoin: round }
        .icon.alarm { stroke: var(--alarm) }
        a:hover text { text-decoration: underline }
    ")
};

/// Dark enough at both ends for white text.
const BRAND: Def<def::Paint> = def! { gradient("l(0,0,1,0)#14396b-#2a62d6") };

type Icon = Def<def::Symbol>;

const BOX: Icon = def! { symbol(viewBox = "0 0 24 24") { path("M3 7l9-4 9 4v10l-9 4-9-4zm0 0l9 4 9-4m-9 4v10") } };
const COIN: Icon = def! { symbol(viewBox = "0 0 24 24") { circle(12, 12, 9); path("M15 8.5a4.3 4.3 0 1 0 0 7M7 12h6") } };
const WARNING: Icon =
    def! { symbol(viewBox = "0 0 24 24") { path("M12 3l10 18H2zm0 7v4m0 3v.5") } };

/// It repeats the words beside it, so screen readers skip it.
fn icon(shape: &Icon, size: u32, extra: Attrs) -> Fragment {
    fragment! { use(href = shape, width = size, height = size, class = "icon", aria-hidden = true, ..extra) }
}

/// The caller names it, so screen readers skip the heading.
fn card(heading: &Name, (width, height): (u32, u32), children: Fragment) -> Fragment {
    fragment! {
        rect(0, 0, width, height, 10, fill = "var(--paper)")
        text(16, 28, heading, font-size = 14, fill = "var(--quiet)", aria-hidden = true)
        (children)
    }
}

/// A button that leads to another page is a link. WebKit takes no name from its text.
fn button(label: Name, url: &str, extra: Attrs) -> Fragment {
    fragment! {
        a(url, aria-label = label, ..extra)
            rect(0, 0, 136, 36, 18, fill = BRAND)
            text(68, 23, label, font-size = 14, fill = "white", text-anchor = "middle")
    }
}

/// One symbol, since Orca says the name of only the first of several groups in a row.
fn figure(heading: Name, value: &str, picture: Fragment) -> Fragment {
    fragment! {
        g(role = "graphics-symbol", aria-label = "{heading}: {value}")
            (card(&heading, (184, 96)))
                text(16, 72, value, font-size = 30, font-weight = "bold", aria-hidden = true)
                (picture).translate(136, 44)
    }
}

fn page(heading: Name, height: u32, children: Fragment) -> Svg {
    svg! {
        svg(624, height + 136, fill = "var(--ink)")
            title(heading)
            (HOUSE_STYLE)
            rect(0, 0, "100%", "100%", 12, fill = "var(--page)")
            text(20, 40, heading, font-size = 20, font-weight = "bold", aria-hidden = true)
            (children).translate(20, 60)
            g().translate(20, height + 80)
                (button(name!("Overview"), "overview.svg", Attrs::default()))
                (button(name!("Orders"), "orders.svg", attrs!(.translate(148, 0))))
                (button(name!("Stock"), "stock.svg", attrs!(.translate(296, 0))))
    }
}

pub struct Shop<'a> {
    /// Each open order's number, and its worth in euros.
    pub orders: &'a [(u32, f64)],
    /// Each product, and how many are left.
    pub stock: &'a [(&'a str, u32)],
}

const LOW_STOCK: u32 = 5;

pub fn overview(shop: &Shop) -> Svg {
    let worth: f64 = shop.orders.iter().fold(0.0, |sum, order| sum + order.1);
    let low = shop.stock.iter().filter(|item| item.1 < LOW_STOCK).count();
    let alarm = attrs!(class = (low > 0).then_some("alarm"));
    let figures = fragment! {
        (figure(name!("Open orders"), &shop.orders.len().to_string(), icon(&BOX, 32, attrs!())))
        (figure(name!("Their worth"), &format!("€{worth:.0}"), icon(&COIN, 32, attrs!()))).translate(200, 0)
        (figure(name!("Products running low"), &low.to_string(), icon(&WARNING, 32, alarm))).translate(400, 0)
    };
    page(name!("The shop today"), 96, figures)
}

pub fn orders(shop: &Shop) -> Svg {
    let most = shop
        .orders
        .iter()
        .fold(1.0, |most, order| order.1.max(most));
    let height = 52 + 28 * shop.orders.len() as u32;
    let heading = name!("{shop.orders.len()} open");
    let list = fragment! {
        g(aria-label = heading)
            (card(&heading, (584, height)))
                for (row, (number, worth)) in shop.orders.iter().enumerate() {
                    g(role = "graphics-symbol", aria-label = "Order {number}: €{worth:.2}", font-size = 14).translate(16, 44 + 28 * row)
                        (icon(&BOX, 18, attrs!()))
                        text(28, 14, "No. {number}")
                        rect(112, 2, 350.0 * worth.max(0.0) / most, 14, 3, fill = "var(--accent)")
                        text(552, 14, "€{worth:.2}", text-anchor = "end")
                }
    };
    page(name!("Orders"), height, list)
}

pub fn stock(shop: &Shop) -> Svg {
    let cards = shop.stock.iter().zip(0..).map(|(&(product, left), index)| {
        let (value, picture) = match left {
            ..LOW_STOCK => (format!("Only {left}"), icon(&WARNING, 32, attrs!(class = "alarm"))),
            _ => (left.to_string(), icon(&BOX, 32, attrs!())),
        };
        let heading = Name::new(product).unwrap_or(name!("Unnamed product"));
        fragment! { (figure(heading, &value, picture)).translate(200 * (index % 3), 112 * (index / 3)) }
    });
    let rows = shop.stock.len().div_ceil(3).max(1) as u32;
    page(name!("Stock"), 112 * rows - 16, cards.collect())
}

pub const SHOP: Shop = Shop {
    orders: &[(1041, 86.5), (1042, 24.0), (1045, 132.9), (1046, 57.25)],
    stock: &[
        ("Teapots", 18),
        ("Mugs", 3),
        ("Strainers", 42),
        ("Trays", 1),
    ],
};

pub fn sample() -> Svg {
    overview(&SHOP)
}

fn main() {
    match std::env::args().nth(1).as_deref() {
        Some("orders") => println!("{}", orders(&SHOP)),
        Some("stock") => println!("{}", stock(&SHOP)),
        _ => println!("{}", sample()),
    }
}
