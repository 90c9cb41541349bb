//! `svg-dsl import`: a file as the `svg!` expression that a person would write.

mod call;
mod labels;
mod literal;
mod print;
mod steps;
mod text;

use std::collections::{BTreeSet, HashMap, HashSet};

use svg_check::model::Source;
use svg_check::model::{Level, Rule};
use svg_check::tools::{Change, Styling};
use svg_check::vocabulary::Tag;
use svg_check::xml::{Error, File, Lines, NodeId, XmlTree};

use crate::diagnostics::{self, count, harmless};
use crate::input::Input;

const PLACEHOLDER_TITLE: &str = "Untitled picture";
const PLACEHOLDER_NAME: &str = "Unnamed control";

/// What the code needs in order to compile, and the author should then take out.
#[derive(Default)]
struct Workarounds {
    allowed: BTreeSet<Rule>,
    /// Elements whose text or name is made up.
    placeholders: HashSet<NodeId>,
}

pub fn run(input: &Input, title: Option<&str>, desc: Option<&str>) -> Result<String, Error> {
    let name = input.to_string();
    let mut file = input.parse()?;
    let styling = Styling::of(&file.tree);
    let matches = styling.record(&file.tree);
    let changes = file.tree.tidy();
    if title.is_none() {
        file.hide_if_it_needs_no_name();
    }
    file.tree.describe_root(title, desc);
    text::collapse_white_space(&mut file.tree);
    report_changes(&name, &file.tree, &changes);
    report_findings(&name, &file);

    let workarounds = make_it_compile(&mut file);
    if !workarounds.allowed.is_empty() || !workarounds.placeholders.is_empty() {
        diagnostics::tell(
            "note: the code compiles as it is; each TODO in it marks an error above that is left to mend",
        );
    }
    let labels = labels::make_ids_private(&mut file.tree, &mut |tree| {
        styling.restore(tree, &matches, &may_be_respelled)
    });
    Ok(print::scene(&file.tree, &workarounds, &labels))
}

/// Whether the code, or the macro, may write the attribute differently from the tree, or add it.
fn may_be_respelled(name: &str) -> bool {
    let is_state = name.starts_with("aria-")
        && !name.starts_with("aria-label")
        && !name.starts_with("aria-descri");
    !(is_state || name.starts_with("data-") || matches!(name, "class" | "style" | "tabindex"))
}

/// One line for each kind of change, as an editor repeats its metadata on every element.
fn report_changes(name: &str, tree: &XmlTree, changes: &[Change]) {
    let mut counts = HashMap::new();
    for change in changes {
        *counts.entry(&change.kind).or_insert(0) += 1;
    }
    let mut lines = Lines::new(&tree.text);
    for Change { span, kind } in changes {
        let Some(times) = counts.remove(kind) else {
            continue;
        };
        let level = if kind.may_show() { "warning" } else { "note" };
        let line = lines.position(span.range().start).line;
        let more = if times > 1 {
            format!(" and {}", count(times - 1, "other place"))
        } else {
            String::new()
        };
        diagnostics::tell(&harmless(&format!("{level}: {kind} ({name}:{line}{more})")));
    }
}

fn report_findings(name: &str, file: &File) {
    let lowered = file.lower(Source::Macro);
    let mut lines = Lines::new(&file.tree.text);
    for mut finding in svg_check::check(&lowered.scene).findings {
        if finding.rule == Rule::MissingTitle {
            finding.help =
                "import it with `--title \"…\"`, or replace the placeholder in the code".to_owned();
        }
        let span = lowered.origin(finding.location).span;
        let excerpt = (span != Default::default()).then(|| lines.excerpt(span));
        diagnostics::tell(&diagnostics::finding(name, &finding, excerpt.as_ref()));
    }
}

/// Makes up the names without which nothing compiles, and allows every other error.
fn make_it_compile(file: &mut File) -> Workarounds {
    let mut workarounds = Workarounds::default();
    // A name that was made up can bring new findings, so look again until none was.
    loop {
        let lowered = file.lower(Source::Macro);
        let named = workarounds.placeholders.len();
        workarounds.allowed.clear();
        for finding in svg_check::check(&lowered.scene).findings {
            let node = lowered.origin(finding.location).node;
            match finding.rule {
                Rule::MissingTitle => {
                    file.tree.describe_root(Some(PLACEHOLDER_TITLE), None);
                    let title = file.tree.child(XmlTree::ROOT, Tag::Title);
                    workarounds
                        .placeholders
                        .insert(title.unwrap_or(XmlTree::ROOT));
                }
                Rule::UnnamedFocusable => {
                    let name =
                        link_name(&file.tree, node).unwrap_or_else(|| PLACEHOLDER_NAME.to_owned());
                    file.tree.set_attribute(node, "aria-label", name);
                    workarounds.placeholders.insert(node);
                }
                rule if finding.level == Level::Deny => {
                    workarounds.allowed.insert(rule);
                }
                _ => {}
            }
        }
        if workarounds.placeholders.len() == named {
            return workarounds;
        }
    }
}

/// A link's address is a poor name, but it tells one link from another.
fn link_name(tree: &XmlTree, node: NodeId) -> Option<String> {
    let element = tree
        .element(node)
        .filter(|element| element.local_name() == "a")?;
    let href = element
        .value("href")
        .or(element.value("xlink:href"))?
        .trim();
    (1..80)
        .contains(&href.len())
        .then(|| format!("Link to {href}"))
}
