use std::io::Read;

use svg_check::tools::Inclusion;
use svg_check::xml::{File, MAX_SIZE, read_bytes};

use crate::{gzip, svg};

fn nested(levels: usize) -> String {
    svg(&format!(
        "<title>Deep</title>{}{}",
        "<g>".repeat(levels - 1),
        "</g>".repeat(levels - 1)
    ))
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    File::from_bytes(bytes.as_ref()).unwrap_err().message
}

#[test]
fn nesting_is_allowed_up_to_256_levels() {
    let inlined = File::from_text(&nested(256))
        .unwrap()
        .inline(&Inclusion::default())
        .unwrap();
    assert_eq!(inlined.markup.matches("<g").count(), 255);
    for levels in [257, 1_000_000] {
        assert!(refusal(nested(levels)).contains("more than 256 levels"));
    }
}

#[test]
fn an_endless_stream_is_refused_at_the_limit() {
    assert!(
        read_bytes(std::io::repeat(b' '))
            .unwrap_err()
            .message
            .contains("more than 64 MiB")
    );
    assert_eq!(
        read_bytes(std::io::repeat(b' ').take(MAX_SIZE as u64))
            .unwrap()
            .len(),
        MAX_SIZE
    );
}

#[test]
fn the_size_limit_holds_once_unzipped() {
    let zipped = gzip(&[b' '; 1 << 20]).repeat(65);
    assert_eq!(
        refusal(zipped),
        "the file unzips to more than 64 MiB, which is the limit"
    );
}

#[test]
fn the_size_limit_holds_once_entities_are_expanded() {
    for seed in ["", "ha"] {
        let tower: String = (1..30)
            .map(|n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(10)))
            .collect();
        let text = format!("<!DOCTYPE svg [<!ENTITY e0 '{seed}'>{tower}]><svg id='&e29;'/>");
        assert!(refusal(text).contains("expand it to more than 64 MiB"));
    }
    let wide = format!(
        "<!DOCTYPE svg [<!ENTITY e '{}'>]><svg>{}</svg>",
        "x".repeat(70_000),
        "&e;".repeat(1000)
    );
    assert!(refusal(wide).contains("expand it to more than 64 MiB"));
}

#[test]
fn a_cycle_of_entities_is_refused() {
    assert!(
        refusal("<!DOCTYPE svg [<!ENTITY a '&b;'><!ENTITY b '&#38;a;'>]><svg>&a;</svg>")
            .contains("refers to itself")
    );
}

#[test]
fn a_repeat_is_found_among_very_many_attributes() {
    let many: String = (0..70_000).map(|n| format!(" a{n}=''")).collect();
    assert_eq!(
        File::from_text(&format!("<svg{many}/>"))
            .unwrap()
            .tree
            .root()
            .attributes
            .len(),
        70_000
    );
    assert_eq!(
        refusal(format!("<svg{many} a7=''/>")),
        "the attribute `a7` is given twice"
    );
}
