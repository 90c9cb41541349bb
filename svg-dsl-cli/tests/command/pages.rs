//! SVG inside HTML and Markdown.

use crate::{findings, folder_of, run_in};

const ICON: &str = "<svg viewBox='0 0 9 9'><path d='M0 0h9v9z'/></svg>";
const NONE: [&str; 0] = [];

fn in_file(name: &str, text: &str) -> Vec<String> {
    let found = findings(folder_of(&[(name, text)]).path(), &[name]);
    found
        .iter()
        .map(|found| found[name.len() + 1..].to_owned())
        .collect()
}

fn in_page(body: &str) -> Vec<String> {
    in_file(
        "page.html",
        &format!("<!doctype html><title>Page</title>\n{body}"),
    )
}

#[test]
fn a_page_is_parsed_as_html_and_findings_have_its_lines() {
    let page = "<p title='<svg>'>é &amp; a < b\r\n<SVG VIEWBOX='0 0 9 9'><title>Caf&eacute; map</title>\r\n  <a href=pier\r\n aria-lable='a>b'><rect/></a>";
    assert_eq!(
        in_page(page),
        ["4:3 error unnamed_focusable", "5:2 error invalid_aria"]
    );
}

#[test]
fn comments_code_and_templates_are_not_svg() {
    for around in [
        "<!--_-->",
        "<script>'_'</script>",
        "<textarea>_</textarea>",
        "<template>_</template>",
        "<i title=\"_\">",
    ] {
        assert_eq!(in_page(&around.replace('_', ICON)), NONE, "{around}");
    }
    let markdown = "---\nicon: _\n---\n\n```html\n_\n```\n\n    _\n\n`_` <!-- _ -->\n\n> - é _\n\n[_ Home](/)\n";
    assert_eq!(
        in_file("a.md", &markdown.replace('_', ICON)),
        ["13:7 error missing_title"]
    );
}

#[test]
fn a_block_of_markdown_keeps_its_lines_with_any_line_end() {
    let markdown = "# Map\n\n<svg viewBox='0 0 9 9'>\n  <title>Harbour</title>\n  <a href='x'><path/></a>\n</svg>\n";
    for end in ["\n", "\r\n", "\r"] {
        assert_eq!(
            in_file("a.md", &markdown.replace('\n', end)),
            ["5:3 error unnamed_focusable"]
        );
    }
}

#[test]
fn an_icon_needs_no_title_where_the_page_hides_or_names_it() {
    for (around, needs_title) in [
        ("<div aria-hidden=true><p>_</div>", false),
        ("<button>_ Save</button>", false),
        ("<button aria-label=Save><span>_</span></button>", false),
        ("<a href=/ aria-labelledby=h>_</a><h2 id=h>Home</h2>", false),
        ("<span role=img aria-label='Four stars'>_</span>", false),
        ("<button>_</button>", true),
        ("<button>_<span aria-hidden=true>Save</span></button>", true),
        ("<a href=/ aria-labelledby=gone>_</a>", true),
        ("<p>_ Save</p>", true),
    ] {
        let found = in_page(&around.replace('_', ICON));
        assert_eq!(
            found
                .iter()
                .map(|found| found.ends_with("missing_title"))
                .collect::<Vec<_>>(),
            vec![true; usize::from(needs_title)],
            "{around}"
        );
    }
    let link = "<div aria-hidden=true>\n<svg viewBox='0 0 9 9'><a href=x aria-label=Pier><path/></a></svg>";
    assert_eq!(in_page(link), ["3:24 error hidden_focusable"]);
}

#[test]
fn ids_elsewhere_on_the_page_are_found() {
    let page = "<h2 id=sales>Sales</h2><h2 id=blank></h2>
<svg hidden><symbol id=dot viewBox='0 0 2 2'><circle r=1 fill=url(#g) /></symbol><linearGradient id=g /></svg>
<svg aria-labelledby=sales><use href=#dot /></svg>
<svg aria-labelledby=blank><use href=#gone /></svg>";
    let found = in_page(page);
    let found: Vec<_> = found
        .iter()
        .filter(|found| !found.ends_with("label_without_title") && !found.ends_with("blank_name"))
        .collect();
    assert!(
        found.iter().all(|found| found.starts_with("5:")),
        "{found:?}"
    );
    for rule in ["missing_title", "broken_reference"] {
        assert!(found.iter().any(|found| found.ends_with(rule)), "{found:?}");
    }
}

#[test]
fn an_id_in_two_pictures_is_an_error_if_one_gets_the_wrong_element() {
    let picture = |colour| {
        format!(
            "<svg aria-hidden=true viewBox='0 0 9 9'>\n<linearGradient id=a><stop stop-color={colour} /></linearGradient><rect fill=url(#a) /></svg>"
        )
    };
    assert_eq!(
        in_page(&(picture("red") + &picture("blue"))),
        ["4:20 error duplicate_id"]
    );
    assert_eq!(
        in_page(&(picture("red") + &picture("red"))),
        ["4:20 warning duplicate_id"]
    );
}

#[test]
fn the_pages_style_sheets_count_for_contrast() {
    let picture = "\n<svg viewBox='0 0 99 99'><title>Hours</title><rect width=99 height=99 /><text x=9 y=50>Nine</text></svg>";
    assert_eq!(in_page(picture), ["3:73 error low_text_contrast"]);
    assert_eq!(
        in_page(&format!("<style>text {{ fill: white }}</style>{picture}")),
        NONE
    );
    assert_eq!(
        in_page(&format!("<link rel=stylesheet href=a.css>{picture}")),
        ["3:73 warning low_text_contrast"]
    );
}

#[test]
fn pages_in_a_folder_are_counted_unless_inline_is_given() {
    let page = format!("<p>{ICON}");
    let folder = folder_of(&[
        ("a.html", &page),
        ("deep/b.MD", &page),
        ("c.svg", &crate::titled("")),
    ]);
    let output = run_in(folder.path(), &["check", "."], "");
    assert_eq!(output.status, 0);
    assert!(
        output
            .stderr
            .contains("Passed over 2 HTML or Markdown files"),
        "{}",
        output.stderr
    );
    assert_eq!(
        findings(folder.path(), &[".", "--inline"]),
        [
            "a.html:1:4 error missing_title",
            "deep/b.MD:1:4 error missing_title"
        ]
    );
}

#[test]
fn a_page_is_read_in_the_encoding_that_it_declares() {
    let folder = folder_of(&[]);
    let body = b"<svg viewBox='0 0 9 9'><title>caf\xE9.png</title></svg>";
    std::fs::write(
        folder.path().join("a.html"),
        [b"<meta charset=\"ISO-8859-1\">", &body[..]].concat(),
    )
    .unwrap();
    std::fs::write(folder.path().join("b.html"), [b"<p>", &body[..]].concat()).unwrap();
    let output = run_in(folder.path(), &["check", "a.html", "b.html"], "");
    assert!(output.stdout.contains("\"café.png\""), "{}", output.stdout);
    assert!(
        output.stderr.contains("b.html:1:37") && output.stderr.contains("<meta charset"),
        "{}",
        output.stderr
    );
}

#[test]
fn the_limits_hold_for_pages_and_settings() {
    let attributes: String = (0..9000).map(|n| format!(" a{n}")).collect();
    let unclosed: String = (0..200).map(|n| format!("<b class={n}>")).collect();
    for (name, text, expected) in [
        ("a.html", "<div>".repeat(100_000) + ICON, "256 levels"),
        ("a.html", "<template>".repeat(100_000) + ICON, "256 levels"),
        (
            "a.html",
            format!("<p><svg>{}", "<g>".repeat(100_000)),
            "256 levels",
        ),
        ("a.md", ">".repeat(10_000) + ICON, "256 levels"),
        (
            "a.html",
            format!("<p{attributes}>{ICON}"),
            "4096 attributes",
        ),
        (
            "a.html",
            format!("<p>{unclosed}{}{ICON}", "<p>x".repeat(10_000)),
            "never closed",
        ),
        (
            "svg-dsl.toml",
            format!("exclude = {}", "[".repeat(100_000)),
            "not valid TOML",
        ),
    ] {
        let output = run_in(folder_of(&[(name, &text)]).path(), &["check", name], "");
        assert!(
            output.status == 2 && output.stderr.contains(expected),
            "{expected}: {}",
            output.stderr
        );
    }
    for name in ["a.html", "a.md", "svg-dsl.toml"] {
        let folder = folder_of(&[]);
        let file = std::fs::File::create(folder.path().join(name)).unwrap();
        file.set_len((64 << 20) + 1).unwrap();
        let output = run_in(folder.path(), &["check", name], "");
        assert!(
            output.status == 2 && output.stderr.contains("64 MiB"),
            "{}",
            output.stderr
        );
    }
}
