//! Any string in any position reads back as the same text, and adds nothing to the tree.

use crate::seeded;
use crate::tree::{Element, parse, parse_html};
use proptest::prelude::*;
use proptest::sample::select;
use svg_dsl::{Fragment, Name, ProblemKind, Svg, Table, fragment, svg};

#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "<", ">", "&", "\"", "'", " ", "\t", "\n", "\r", "\r\n", "\0", "\u{b}", "\u{1f}", "\u{7f}",
    "\u{85}", "\u{a0}", "\u{2028}", "\u{feff}", "\u{fffd}", "\u{fffe}", "\u{ffff}", "\u{f000}", "é", "😀",
    "&amp;", "&#10;", "&lt", "]]>", "<![CDATA[", "<!--", "-->", "</text>", "</title>", "</svg>", "<b>",
    "\" x=\"", "/>", "{", "}", "=", "var(--ink)", " fill=\"var(--ink)\"",
    "\x0b0;", "\x0c", "\x0e0var(--ink)", " class=\"",
    "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f",
];

/// Escaping scans several bytes at a time. Plain text of random length puts the special
/// characters at every offset within such a block.
pub fn any_text() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        4 => select(AWKWARD).prop_map(str::to_owned),
        2 => any::<char>().prop_map(String::from),
        2 => (0..70usize).prop_map(|length| "x".repeat(length)),
        1 => (0..40usize).prop_map(|length| "水".repeat(length)),
    ];
    prop::collection::vec(piece, 0..8).prop_map(|pieces| pieces.concat())
}

/// What XML forbids becomes U+FFFD.
pub fn allowed(text: &str) -> String {
    let is_forbidden = |character| matches!(character, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}');
    text.replace(is_forbidden, "\u{fffd}")
}

fn caption(text: &str) -> Fragment {
    fragment! {
        'path: path("M0 0h9", data-whole = text)
        text()
            textPath('path)
                (text)
    }
}

fn everywhere(text: &str) -> Svg {
    let shown = format_args!("{text}");
    svg! {
        svg(9, 9, data-whole = text)
            title("[{text}]")
            desc(text)
                math()
                    mtext(text)
            palette(ink = "#123")
            'first: g(data-hole = "[{text}]", data-shown = "[{shown}]", data-padded = "[{text:<0}]")
                after 'first text(0, 0, text, data-whole = Some(text))
            text(0, 0)
                "[{shown}]"
                tspan(text)
                for letter in text.chars() {
                    (letter)
                }
            (caption(text))
            foreignObject()
                p(text, data-whole = text)
                pre(text)
    }
}

fn skeleton(root: &Element) -> (String, Vec<Vec<&String>>) {
    let names = root
        .descendants()
        .into_iter()
        .map(|element| element.attributes.keys().collect());
    (root.shape(), names.collect())
}

/// A URL as a browser reads it.
fn runs_code(url: &str) -> bool {
    let url = url
        .trim_start_matches(|character| character <= ' ')
        .replace(['\t', '\n', '\r'], "");
    ["javascript:", "vbscript:", "data:"]
        .iter()
        .any(|scheme| url.to_ascii_lowercase().starts_with(scheme))
}

fn respelt_url() -> impl Strategy<Value = String> {
    let gaps = prop::collection::vec((select(&["", "", "\t", "\n", "\r"][..]), any::<bool>()), 11);
    let schemes = select(&["javascript:", "vbscript:", "data:", "https:", "java:"][..]);
    (select(&["", " ", "\n ", "/"][..]), schemes, gaps).prop_map(|(lead, scheme, gaps)| {
        let mut url = lead.to_owned();
        for (letter, (gap, is_upper)) in scheme.chars().zip(gaps) {
            url += gap;
            url.push(if is_upper {
                letter.to_ascii_uppercase()
            } else {
                letter
            });
        }
        url + "x"
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_string_reads_back_from_any_position(text in any_text()) {
        let (root, plain) = (parse(everywhere(&text)), parse(everywhere("plain")));
        prop_assert_eq!(skeleton(&root), skeleton(&plain));
        let expected = |plain: &str| plain.replace("plain", &allowed(&text));
        for (found, plain) in root.descendants().into_iter().zip(plain.descendants()) {
            // The palette's sheet holds the scene's hash.
            if plain.all("style").is_empty() {
                prop_assert_eq!(found.text(), expected(&plain.text()));
            }
            for (name, value) in plain.attributes.iter().filter(|(_, value)| value.contains("plain")) {
                prop_assert_eq!(&found[name], expected(value));
            }
        }
    }

    #[test]
    fn scenes_that_differ_in_any_value_share_no_id(
        texts in [any_text(), any_text()],
        sizes in any::<[Option<bool>; 2]>(),
        place in 0..3usize,
    ) {
        let scene = |which: usize| {
            let text = |at| if at == place { texts[which].as_str() } else { "" };
            svg! {
                svg(9, 9, data-first = text(0))
                    title("A title that is long enough to be a constant run of its own")
                    'dot: circle(r = sizes[which].map(u8::from), data-second = text(1))
                    use('dot, data-padding = "and another one, which has an id in it")
                    text(0, 0, text(2))
            }
        };
        let roots = [parse(scene(0)), parse(scene(1))];
        let is_same = allowed(&texts[0]) == allowed(&texts[1]) && sizes[0] == sizes[1];
        prop_assert_eq!(roots[0].values("id") == roots[1].values("id"), is_same);
        prop_assert_eq!(&roots[0].find("use")["href"][1..], &roots[0].find("circle")["id"]);
    }

    #[test]
    fn a_name_is_the_text_or_else_the_fallback(text in any_text()) {
        let root = parse(svg! { svg(9, 9) { title(text else "Untitled"); rect(tabindex = 0, aria-label = text else "Untitled") } });
        let is_spoken = svg_dsl::Name::new(text.as_str()).is_some();
        let expected = if is_spoken { allowed(&text) } else { "Untitled".to_owned() };
        prop_assert_eq!(&root.find("rect")["aria-label"], &expected);
        prop_assert_eq!(root.find("title").text(), expected);
    }

    #[test]
    fn a_link_is_kept_unless_it_runs_code(url in respelt_url(), cut in 0..8usize) {
        let (start, end) = url.split_at(cut.min(url.len()));
        let scene = svg! { svg(9, 9) { title("Links"); a(url, aria-label = "Whole"); a("{start}{end}", aria-label = "Cut") } };
        let (root, kinds) = (parse(&scene), scene.problems().iter().map(|problem| problem.kind()));
        let kept = if runs_code(&url) { 0 } else { 2 };
        prop_assert_eq!(root.values("href"), vec![url.as_str(); kept]);
        prop_assert_eq!(kinds.collect::<Vec<_>>(), vec![ProblemKind::UnsafeUrl; 2 - kept]);
    }

    #[test]
    fn any_string_stays_text_on_a_page(text in any_text()) {
        let scene = svg! { svg(9, 9) { title("[{text}]"); desc("({text})") } };
        let table = Table::new(&text, [&text, &text]).row(&text, [&text]);
        let (text, embed) = (allowed(&text), scene.embed().table(&table));
        let details = "details(summary table(caption thead(tr(th th)) tbody(tr(th td))))";

        let page = parse_html(&embed.img());
        prop_assert_eq!(page.shape(), format!("img span {details}"));
        prop_assert_eq!(&page.find("img")["alt"], format!("[{text}]"));
        let summary = Name::new(&text).map_or(format!("[{text}]"), |_| text.clone());
        prop_assert_eq!(page.text(), format!("({text}){summary}{}", text.repeat(5)));

        let page = parse_html(&embed.object());
        prop_assert_eq!(page.shape(), format!("object span {details}"));
        prop_assert_eq!(&page.find("object")["aria-label"], format!("[{text}]"));

        let page = parse_html(&embed.figure());
        prop_assert_eq!(page.shape(), format!("figure(svg(title desc) {details} figcaption(b p))"));
        prop_assert_eq!(page.find("figcaption").text(), format!("[{text}] ({text})"));
    }
}
