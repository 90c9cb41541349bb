//! SVG inside HTML and Markdown. The page is parsed as a browser would, and each outermost `svg`
//! is checked with what the rest of the page means for it.

mod borrowed;
mod duplicates;
mod html;
mod markdown;
mod sink;
mod start_tag;
mod surroundings;

use std::collections::HashMap;
use std::path::Path;

use svg_check::model::{Finding, Level, Rule, Source};
use svg_check::vocabulary::Tag;
use svg_check::xml::{self, Error, File, Lowered, NodeId, Space, Span, XmlTree};

use crate::check::Checked;
use crate::settings::FileSettings;
use borrowed::Lender;
use surroundings::{Control, Surroundings};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    Html,
    Xhtml,
    Markdown,
}

impl Language {
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "html" | "htm" => Some(Self::Html),
            "xhtml" => Some(Self::Xhtml),
            "md" | "markdown" => Some(Self::Markdown),
            _ => None,
        }
    }
}

struct Page {
    tree: XmlTree,
    /// The first element with each id, which is the one that references reach.
    ids: HashMap<String, NodeId>,
}

pub fn check(bytes: &[u8], language: Language, settings: &FileSettings) -> Result<Checked, Error> {
    let (text, findings) = (String::new(), Vec::new());
    let mut checked = Checked {
        text,
        findings,
        scene: None,
    };
    let Some(tree) = parse(bytes, language)? else {
        return Ok(checked);
    };
    let mut ids = HashMap::new();
    for (node, element) in tree.elements(XmlTree::ROOT) {
        if let Some(id) = element.value("id") {
            ids.entry(id.to_owned()).or_insert(node);
        }
    }
    let page = Page { tree, ids };
    let pictures = page.pictures();
    let (mut lender, mut surroundings) = (Lender::new(&page), Surroundings::new(&page));
    for &svg in &pictures {
        let findings = check_picture(&page, svg, &mut lender, &mut surroundings, settings);
        checked.findings.extend(findings);
    }
    checked
        .findings
        .extend(duplicates::find(&page, &pictures, settings));
    checked.findings.sort_by_key(|(_, span)| span.range().start);
    checked.text = page.tree.text;
    Ok(checked)
}

/// `None` for a page without SVG, which is not ours to find fault with.
fn parse(bytes: &[u8], language: Language) -> Result<Option<XmlTree>, Error> {
    let declared = html::declared_encoding(bytes).filter(|_| language != Language::Markdown);
    let text = match xml::decode_text(bytes, declared.as_deref()) {
        Ok(text) => text,
        Err(_) if !mentions_svg(bytes) => return Ok(None),
        Err(error) => {
            return Err(error.help(match language {
                Language::Markdown => "save the file as UTF-8",
                _ => "save the file as UTF-8, or name its real encoding, as in `<meta charset=\"windows-1252\">`",
            }));
        }
    };
    if !mentions_svg(text.as_bytes()) {
        return Ok(None);
    }
    let mut tree = match language {
        Language::Html => html::parse(&text, &text, &|offset| offset)?,
        Language::Xhtml => match File::from_element(&text) {
            Ok(file) => return Ok(Some(file.tree)),
            Err(_) => html::parse(&text, &text, &|offset| offset)?,
        },
        Language::Markdown => {
            let rendered = markdown::render(&text)?;
            html::parse(&rendered.html, &text, &|offset| rendered.source_of(offset))?
        }
    };
    tree.text = text;
    Ok(Some(tree))
}

/// Zero bytes are passed over, so that this also sees into UTF-16 that cannot be decoded.
fn mentions_svg(bytes: &[u8]) -> bool {
    let mut last = [0; 4];
    bytes.iter().filter(|&&byte| byte != 0).any(|byte| {
        last = [last[1], last[2], last[3], byte.to_ascii_lowercase()];
        matches!(&last, b"<svg" | b":svg")
    })
}

impl Page {
    /// The `svg` elements that are not inside another.
    fn pictures(&self) -> Vec<NodeId> {
        let tree = &self.tree;
        let is_svg = |node| tree.tag(node) == Some(Tag::Svg);
        let all = tree.subtree(XmlTree::ROOT).filter(|&node| is_svg(node));
        all.filter(|&svg| !tree.ancestors(svg).skip(1).any(is_svg))
            .collect()
    }

    fn is_html(&self, node: NodeId, name: &str) -> bool {
        let element = self.tree.element(node);
        element.is_some_and(|element| element.space == Space::Html && element.local_name() == name)
    }

    /// Whether it only places symbols, which bring their own `viewBox`.
    fn only_uses(&self, svg: NodeId) -> bool {
        let mut tags = self
            .tree
            .children(svg)
            .filter_map(|child| self.tree.tag(child));
        tags.all(|tag| tag == Tag::Use || tag.is_descriptive())
    }
}

fn check_picture(
    page: &Page,
    svg: NodeId,
    lender: &mut Lender<'_>,
    surroundings: &mut Surroundings<'_>,
    settings: &FileSettings,
) -> Vec<(Finding, Span)> {
    let mut lowered = Lowered::of_subtree(&page.tree, svg, Source::File);
    let first_borrowed = lowered.next_location();
    settings.apply(&mut lowered.scene);
    let is_styled_by_page = lender.lend(svg, &mut lowered);
    let hider = surroundings.hide_if_hidden(svg, &mut lowered);

    let mut findings = Vec::new();
    for mut finding in svg_check::check(&lowered.scene).findings {
        let is_own = finding.location < first_borrowed;
        match finding.rule {
            Rule::MissingTitle => match surroundings.control_around(svg) {
                Some(Control { is_named: true, .. }) => continue,
                Some(Control { name, .. }) => {
                    finding.help += &format!("\nor give the `<{name}>` around it a name");
                }
                None => {}
            },
            // A borrowed element is reported where it stands.
            _ if !is_own => continue,
            Rule::DuplicateId => continue,
            Rule::MissingViewBox if page.only_uses(svg) => continue,
            Rule::HiddenFocusable => {
                if let Some(name) = hider {
                    let (ours, real) = ("the `<svg>` around", format!("the `<{name}>` around"));
                    finding.help = finding.help.replace(ours, &real);
                }
            }
            rule @ Rule::LowTextContrast if is_styled_by_page => {
                finding.level = settings.chosen_level(rule).unwrap_or(Level::Warn);
                finding.harm += ", unless the page's style sheets change these colours";
            }
            _ => {}
        }
        let span = lowered.span(if is_own {
            finding.location
        } else {
            Default::default()
        });
        findings.push((finding, span));
    }
    findings
}
