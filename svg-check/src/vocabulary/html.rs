//! What an [HTML parser](https://html.spec.whatwg.org/multipage/parsing.html#tree-construction)
//! would restructure. Markup that avoids it gives the same tree as XML and inline in a page.

use crate::value::Invalid;

fn among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

const HEADINGS: &str = "h1 h2 h3 h4 h5 h6";

/// Blocks, whose start tag ends an open `p`.
const BLOCKS: &str = "address article aside blockquote center dd details dialog dir div dl dt \
    fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu \
    nav ol p pre search section summary table ul xmp";

/// Elements that bound the parser's search for an open element ("has an element in scope").
const BARRIERS: &str = "applet caption marquee object table td template th";

/// Has no content and no end tag.
pub fn is_void(name: &str) -> bool {
    among(
        "area base basefont bgsound br col embed hr img input keygen link meta param source track wbr",
        name,
    )
}

/// Its content is raw text: the parser reads neither elements nor character references there.
pub fn is_raw_text(name: &str) -> bool {
    among("iframe noembed noframes noscript script style xmp", name)
}

/// Text directly inside it would be moved elsewhere.
pub fn rejects_text(name: &str) -> bool {
    is_void(name) || among("colgroup table tbody tfoot thead tr", name)
}

/// Why `child` is not allowed under `ancestors`, which are HTML elements, outermost first.
pub fn misplacement(ancestors: &[&str], child: &str) -> Option<Invalid> {
    let parent = ancestors.last().copied().unwrap_or("");
    unusable(child)
        .or_else(|| childless(parent, child))
        .or_else(|| misplaced_part(parent, child))
        .or_else(|| {
            let open = closed_by(ancestors, child)?;
            let help = match (open, child) {
                ("p", _) => "make the `p` a `div`, or move this out of it".to_owned(),
                ("li", "li") => "put the inner item in a `ul` or `ol` of its own".to_owned(),
                _ => format!("move this `{child}` out of the `{open}`"),
            };
            let message = format!("in a web page, `{child}` cannot stand inside `{open}`");
            Some(Invalid::new(message, help))
        })
}

fn unusable(name: &str) -> Option<Invalid> {
    let (fault, instead) = match name {
        "html" | "head" | "body" | "frame" | "frameset" => ("is dropped", "div".to_owned()),
        "image" => ("becomes `img`", "img".to_owned()),
        "plaintext" => ("never ends", "pre".to_owned()),
        _ if name.contains(|c: char| c.is_ascii_uppercase()) => {
            ("is read in lower case", name.to_ascii_lowercase())
        }
        _ => return None,
    };
    Some(Invalid::new(
        format!("in a web page, `{name}` {fault} here"),
        format!("write `{instead}(…)`"),
    ))
}

fn childless(parent: &str, child: &str) -> Option<Invalid> {
    let holds = if is_void(parent) {
        "nothing"
    } else if is_raw_text(parent) || among("textarea title", parent) {
        "only text"
    } else {
        return None;
    };
    Some(Invalid::new(
        format!("`{parent}` holds {holds}, so `{child}` cannot stand inside it"),
        format!("put `{child}` next to the `{parent}`"),
    ))
}

/// Tables have a fixed structure, which the parser restores.
fn misplaced_part(parent: &str, child: &str) -> Option<Invalid> {
    let parents = match child {
        _ if parent == "template" => "",
        "caption" | "colgroup" | "tbody" | "tfoot" | "thead" => "table",
        "col" => "colgroup",
        "tr" => "tbody thead tfoot",
        "td" | "th" => "tr",
        _ => "",
    };
    if !parents.is_empty() && !among(parents, parent) {
        return Some(Invalid::new(
            format!(
                "in a web page, `{child}` must stand directly inside {}",
                one_of(parents)
            ),
            format!("wrap it in `{}()`", parents.split(' ').next()?),
        ));
    }
    let children = match parent {
        "table" => "caption colgroup thead tbody tfoot",
        "tbody" | "tfoot" | "thead" => "tr",
        "tr" => "td th",
        "colgroup" => "col",
        _ => return None,
    };
    let unseen = child == "template" || (parent != "colgroup" && among("script style", child));
    (!unseen && !among(children, child)).then(|| {
        Invalid::new(
            format!("in a web page, `{child}` cannot stand directly inside `{parent}`"),
            format!("`{parent}` holds {}", one_of(children)),
        )
    })
}

/// The ancestor that the start tag of `child` would close, or that makes the parser drop that tag.
fn closed_by<'a>(ancestors: &[&'a str], child: &str) -> Option<&'a str> {
    let open = |names: &str, hides: &dyn Fn(&str) -> bool| {
        let mut inward = ancestors.iter().rev().copied();
        inward
            .find(|name| among(names, name) || hides(name))
            .filter(|name| among(names, name))
    };
    let barrier = |name: &str| among(BARRIERS, name);
    let list_barrier = |name: &str| {
        barrier(name)
            || name == "button"
            || (among(BLOCKS, name) && !among("address dialog div p", name))
    };
    let same_kind = match child {
        "a" | "button" | "nobr" | "select" => open(child, &barrier),
        "input" | "keygen" | "textarea" => open("select", &barrier),
        "option" => open("option", &barrier),
        "hr" | "optgroup" => open("optgroup option", &barrier),
        "form" => open(child, &|name| name == "template"),
        "li" => open(child, &list_barrier),
        "dd" | "dt" => open("dd dt", &list_barrier),
        "rb" | "rp" | "rt" => open("rb rp rt", &|_| true),
        _ if among(HEADINGS, child) => open(HEADINGS, &|_| true),
        _ => None,
    };
    same_kind.or_else(|| {
        among(BLOCKS, child).then(|| open("p", &|name| barrier(name) || name == "button"))?
    })
}

fn one_of(names: &str) -> String {
    super::literal::one_of(&names.split(' ').collect::<Vec<_>>())
}
