use crate::{run, titled};

/// The code for `content`, without its indentation under the root.
fn imported(content: &str) -> String {
    let code = run(&["import", "-"], &titled(content)).stdout;
    let lines = code
        .lines()
        .skip_while(|line| !line.contains("Harbour"))
        .skip(1);
    lines
        .filter_map(|line| line.strip_prefix("        "))
        .collect::<Vec<_>>()
        .join("\n")
}

/// The workspace's tests compile these files, and compare what they draw.
#[test]
fn the_samples_give_the_recorded_code() {
    for (arguments, recorded) in [
        (
            &["import", "editor.svg"][..],
            include_str!("../samples/editor.rs"),
        ),
        (
            &["import", "awkward.svg"],
            include_str!("../samples/awkward.rs"),
        ),
        (
            &[
                "import",
                "graphviz.svg",
                "--title",
                "Crates",
                "--desc",
                "What uses {what}.",
            ],
            include_str!("../samples/graphviz.rs"),
        ),
    ] {
        assert_eq!(run(arguments, "").stdout, recorded, "{arguments:?}");
    }
}

#[test]
fn what_is_dropped_goes_to_standard_error() {
    let output = run(&["import", "editor.svg"], "");
    assert!(
        output
            .stderr
            .contains("dropped `<sodipodi:namedview>`, which is editor metadata (editor.svg:12)")
    );
    assert!(!output.stdout.contains("inkscape") && !output.stdout.contains("sodipodi"));
}

#[test]
fn geometry_is_positional_where_that_says_the_same() {
    for (markup, code) in [
        (
            "<rect width='4' height='.50' rx='1'/>",
            "rect(0, 0, 4, 0.5, 1)",
        ),
        (
            "<rect x='1' width='4' height='5%' ry='1'/>",
            r#"rect(1, 0, 4, "5%", ry = 1)"#,
        ),
        ("<ellipse rx='2'/>", "ellipse(rx = 2)"),
        ("<svg width='2' height='2'/>", "svg(width = 2, height = 2)"),
        (
            "<circle r='1.23456789' id='7'/>",
            r#"circle(0, 0, 1.23456789, id = "7")"#,
        ),
    ] {
        assert_eq!(imported(markup), code);
    }
}

#[test]
fn a_transform_list_becomes_steps_in_the_order_that_they_act() {
    assert_eq!(
        imported("<g transform='translate(5),rotate(30 1-2) skewX(1e1)'/>"),
        "g().skew_x(10).rotate(30, 1, -2).translate(5, 0)"
    );
}

#[test]
fn what_the_macro_would_refuse_is_left_unchecked() {
    assert_eq!(
        imported("<g fill='#12' r='1' data-1='{a}'/>"),
        r##"g("fill" = "#12", "r" = "1", "data-1" = "{{a}}")"##
    );
}

#[test]
fn white_space_stays_where_it_counts() {
    assert!(
        imported("<text> <tspan xml:space='preserve'> a</tspan> </text>").ends_with("\n    \" \"")
    );
    assert_eq!(imported("<text>\n a  b\n</text>"), r#"text(0, 0, "a b")"#);
    assert_eq!(
        imported("<text xml:space='preserve'>\n a  b</text>"),
        r#"text(0, 0, "\n a  b", xml:space = "preserve")"#
    );
}

#[test]
fn each_error_is_reported_and_leaves_a_todo() {
    let output = run(
        &["import", "-"],
        "<svg><a href='pier.html'/><g id='a'/><g id='a'/></svg>",
    );
    assert_eq!(
        (output.status, output.stdout.matches("TODO").count()),
        (0, 3),
        "{}",
        output.stdout
    );
    for rule in ["missing_title", "unnamed_focusable", "duplicate_id"] {
        assert!(output.stderr.contains(&format!("error[{rule}]")));
    }
    assert!(
        output.stdout.contains("#![allow(duplicate_id)]")
            && output.stdout.contains("Link to pier.html")
    );
}

#[test]
fn ids_that_serve_references_become_labels() {
    assert_eq!(
        imported(
            "<linearGradient id='paint-0'/><path id='1' fill='url( \"#paint-0\" )'/><use id='kept' href='#%31'/>"
        ),
        "'paint_0: linearGradient()\n'path_1: path(fill = 'paint_0)\nuse('path_1, id = \"kept\")"
    );
}

#[test]
fn an_id_that_css_refers_to_is_the_files_own_and_one_that_a_script_needs_stays() {
    let code = |colour| {
        imported(&format!(
            "<linearGradient id='a' color='{colour}'/><path style='fill:url(#a)'/>"
        ))
    };
    let id = |code: &str| code.split('"').nth(1).unwrap().to_owned();
    let (red, blue) = (code("red"), code("blue"));
    assert!(
        id(&red) != id(&blue) && red.contains(&format!("url(#{})", id(&red))),
        "{red}"
    );
    let scripted = imported("<path id='a'/><use href='#a'/><script>show('a')</script>");
    assert!(
        scripted.starts_with("path(id = \"a\")\nuse(\"#a\")"),
        "{scripted}"
    );
}

#[test]
fn the_source_that_an_editor_embeds_is_dropped() {
    let output = run(
        &["import", "-"],
        "<svg content='&lt;mxfile/>'><title>Flow</title></svg>",
    );
    assert!(!output.stdout.contains("mxfile") && output.stderr.contains("dropped `content`"));
}
