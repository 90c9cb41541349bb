use svg_check::css::{Cascade, Declared, Environment, Link, Lookup, Match, Selectable, Selectors};
use svg_check::value::color::Scheme;

/// XML in which `?` stands for a computed attribute.
pub struct Xml<'a>(pub roxmltree::Document<'a>);

impl Xml<'_> {
    fn node(&self, element: usize) -> roxmltree::Node<'_, '_> {
        self.0.get_node(element.into()).unwrap()
    }
}

fn link(node: Option<roxmltree::Node>) -> Link {
    node.map(|node| node.id().get_usize()).into()
}

impl Selectable for Xml<'_> {
    fn name(&self, element: usize) -> &str {
        self.node(element).tag_name().name()
    }
    fn attribute(&self, element: usize, name: &str) -> Lookup<'_> {
        match self.node(element).attribute(name) {
            None => Lookup::Absent,
            Some("?") => Lookup::Unknown,
            Some(value) => Lookup::Known(value),
        }
    }
    fn parent(&self, element: usize) -> Link {
        link(self.node(element).parent_element())
    }
    fn previous_sibling(&self, element: usize) -> Link {
        link(self.node(element).prev_sibling_element())
    }
    fn next_sibling(&self, element: usize) -> Link {
        link(self.node(element).next_sibling_element())
    }
    fn first_child(&self, element: usize) -> Link {
        link(self.node(element).first_element_child())
    }
    fn has_text(&self, element: usize) -> Match {
        match self.node(element).children().any(|child| child.is_text()) {
            true => Match::Yes,
            false => Match::No,
        }
    }
}

pub fn xml(text: &str) -> Xml<'_> {
    Xml(roxmltree::Document::parse(text).unwrap())
}

#[test]
fn selectors_pick_the_right_elements() {
    let tree = xml("<r><g class='x y'><a id='one' k='en-GB'/><b class='?'/><c>t</c></g><d/></r>");
    for (selector, expected) in [
        ("r > *", "g d"),
        ("r a, d", "a d"),
        (".y", "g b?"),
        ("g > :not(.y)", "a b? c"),
        ("#one + *", "b"),
        ("a ~ *", "b c"),
        (".y + *", "c? d"),
        ("[k|=en]", "a"),
        ("[k$='gb' i]", "a"),
        ("g :nth-child(odd)", "a c"),
        ("g :nth-last-child(-n + 2)", "b c"),
        (":only-child", "r"),
        ("g :empty", "a b"),
        (":has(> a)", "g"),
        (":has(+ d)", "g"),
        (":root", "r"),
        ("a:hover, a::before", ""),
    ] {
        let selectors = Selectors::parse(selector).unwrap();
        let elements = tree.0.descendants().filter(|node| node.is_element());
        let found =
            elements.filter_map(
                |node| match selectors.matches(&tree, node.id().get_usize()) {
                    Match::No => None,
                    Match::Maybe => Some(format!("{}?", node.tag_name().name())),
                    Match::Yes => Some(node.tag_name().name().to_owned()),
                },
            );
        assert_eq!(found.collect::<Vec<_>>().join(" "), expected, "{selector}");
    }
}

#[test]
fn a_query_that_cannot_be_answered_is_an_error() {
    for selector in [
        "",
        "a,",
        "> a",
        "a >",
        "a[",
        "[=b]",
        "#1",
        "a:frist-child",
        ":not(:what)",
    ] {
        assert!(Selectors::parse(selector).is_err(), "{selector}");
    }
}

#[test]
fn a_long_chain_on_a_deep_tree_does_not_backtrack() {
    let text = format!("{}{}", "<g>".repeat(100), "</g>".repeat(100));
    let selectors = Selectors::parse(&format!("a{}", " g".repeat(25))).unwrap();
    assert_eq!(selectors.matches(&xml(&text), 100), Match::No);
}

#[test]
fn the_strongest_declaration_wins() {
    let tree = xml("<g class='?'><t id='i' class='c' style='y: inline'/></g>");
    let dark = "t{x:a} @media screen and (prefers-color-scheme: dark){t{x:b}}";
    for (sheet, property, scheme, expected) in [
        ("t{x:a} t{x:b}", "x", Scheme::Light, Declared::Value("b")),
        ("#i{x:a} t.c{x:b}", "x", Scheme::Light, Declared::Value("a")),
        (
            "t{x:a} :where(#i){x:b}",
            "x",
            Scheme::Light,
            Declared::Value("a"),
        ),
        ("#i{y:a}", "y", Scheme::Light, Declared::Value("inline")),
        ("t{y:a!important}", "y", Scheme::Light, Declared::Value("a")),
        ("g{t{x:a}} t{x:b}", "x", Scheme::Light, Declared::Value("a")),
        (
            "t{x:a} @layer l{#i{x:b}}",
            "x",
            Scheme::Light,
            Declared::Value("a"),
        ),
        ("t{x:a} .on t{x:b}", "x", Scheme::Light, Declared::Unknown),
        (
            "#i{x:a} .on t{x:b}",
            "x",
            Scheme::Light,
            Declared::Value("a"),
        ),
        (
            "@media (min-width: 9px){t{x:a}}",
            "x",
            Scheme::Light,
            Declared::Unknown,
        ),
        (
            "@media print, (forced-colors: active){t{x:a}}",
            "x",
            Scheme::Light,
            Declared::Nothing,
        ),
        (dark, "x", Scheme::Light, Declared::Value("a")),
        (dark, "x", Scheme::Dark, Declared::Value("b")),
        (
            "t{font: bold 20px/2 serif}",
            "font-size",
            Scheme::Light,
            Declared::Value("20px"),
        ),
        (
            "t{animation: a 1s 2s, b}",
            "animation-delay",
            Scheme::Light,
            Declared::Value("2s,0s"),
        ),
        (
            "t{animation: var(--a)}",
            "animation-name",
            Scheme::Light,
            Declared::Unknown,
        ),
    ] {
        let mut cascade = Cascade::default();
        cascade.add(sheet, "", Match::Yes);
        assert_eq!(
            cascade
                .matched(&tree, 2)
                .get(property, Environment::of(scheme)),
            expected,
            "{sheet}"
        );
    }
}
