//! The edits of `check --fix`: those that need no judgment, and leave the picture as it is.

use std::collections::HashSet;

use super::patch::{Patch, patched};
use crate::css;
use crate::model::{AddedRole, Report, Rule, Source};
use crate::vocabulary::Tag;
use crate::xml::{Error, File, Lowered, XmlTree};

pub struct Fixed {
    pub bytes: Vec<u8>,
    /// How many titles were moved and attributes added.
    pub count: usize,
}

/// `None` if there is nothing to fix. What an allowed rule finds is left as it is.
pub fn fix(bytes: &[u8], is_allowed: &dyn Fn(Rule) -> bool) -> Result<Option<Fixed>, Error> {
    let mut count = 0;
    let bytes = patched(bytes, |file, patch| {
        let (lowered, report) = review(file);
        count += add_root_role(patch, &lowered, &report) as usize;
        count += add_roles_of_parts(patch, &lowered, &report);
        // Moved up, a title would take over the references to its id.
        let duplicates = report
            .findings
            .iter()
            .filter(|finding| finding.rule == Rule::DuplicateId);
        let duplicates: HashSet<_> = duplicates
            .map(|finding| lowered.origin(finding.location).node)
            .collect();
        for finding in report
            .findings
            .iter()
            .filter(|finding| !is_allowed(finding.rule))
        {
            let (tree, node) = (patch.tree, lowered.origin(finding.location).node);
            let is_fixed = match finding.rule {
                Rule::TitleNotFirst => {
                    let first = tree[node]
                        .parent
                        .and_then(|parent| tree.child(parent, Tag::Title));
                    first == Some(node) && !duplicates.contains(&node) && patch.move_first(node)
                }
                Rule::MissingViewBox => {
                    view_box(tree).is_some_and(|view_box| patch.set(node, "viewBox", &view_box))
                }
                _ => false,
            };
            count += usize::from(is_fixed);
        }
        Ok(())
    })?;
    Ok((count > 0).then_some(Fixed { bytes, count }))
}

/// Checks a file as `include_svg!` does, so that the report has the roles to add.
pub(super) fn review(file: &File) -> (Lowered, Report) {
    let lowered = file.lower(Source::Included);
    let report = crate::rules::check(&lowered.scene);
    (lowered, report)
}

pub(super) fn root_role(lowered: &Lowered, report: &Report) -> Option<&'static str> {
    let is_root = |added: &&AddedRole| lowered.origin(added.element).node == XmlTree::ROOT;
    report
        .added_roles
        .iter()
        .find(is_root)
        .map(|added| added.role)
}

/// A picture without a name may be decoration, and a script may add what `img` would hide.
fn add_root_role(patch: &mut Patch<'_>, lowered: &Lowered, report: &Report) -> bool {
    let tree = patch.tree;
    let has_script = tree
        .elements(XmlTree::ROOT)
        .any(|(_, element)| element.local_name() == "script");
    let has_source = tree.child(XmlTree::ROOT, Tag::Title).is_some()
        || ["aria-label", "aria-labelledby"]
            .iter()
            .any(|name| tree.root().attribute(name).is_some());
    let is_named = has_source
        && report
            .findings
            .iter()
            .all(|finding| finding.rule != Rule::MissingTitle);
    let role =
        root_role(lowered, report).filter(|&role| is_named && !(has_script && role == "img"));
    role.is_some_and(|role| patch.set(XmlTree::ROOT, "role", role))
}

/// Gives a role to each element with an ARIA name, which is not allowed without one.
pub(super) fn add_roles_of_parts(
    patch: &mut Patch<'_>,
    lowered: &Lowered,
    report: &Report,
) -> usize {
    let tree = patch.tree;
    let added = report.added_roles.iter().filter(|added| {
        let node = lowered.origin(added.element).node;
        let has = |name| {
            tree.element(node)
                .is_some_and(|element| element.attribute(name).is_some())
        };
        node != XmlTree::ROOT
            && (has("aria-label") || has("aria-labelledby"))
            && patch.set(node, "role", added.role)
    });
    added.count()
}

/// The `viewBox` that changes nothing at the root's own size, if it has a fixed one.
fn view_box(tree: &XmlTree) -> Option<String> {
    let root = tree.root();
    let mut style = css::declarations(root.value("style").unwrap_or_default()).into_iter();
    let is_size = |property: &str| matches!(property, "width" | "height");
    let mut sheets = css::Cascade::default();
    for (_, sheet) in tree.style_sheets(XmlTree::ROOT) {
        sheets.add(&sheet, "", css::Match::Yes);
    }
    let is_misspelt = root
        .attributes
        .iter()
        .any(|attribute| attribute.name.eq_ignore_ascii_case("viewbox"));
    if is_misspelt
        || style.any(|declaration| is_size(&declaration.property))
        || sheets.declares("width")
        || sheets.declares("height")
    {
        return None;
    }
    Some(format!(
        "0 0 {} {}",
        pixels(root.value("width")?)?,
        pixels(root.value("height")?)?
    ))
}

fn pixels(length: &str) -> Option<f64> {
    let length = length.trim();
    let number = length.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let per_unit = match &length[number.len()..].to_ascii_lowercase()[..] {
        "" | "px" => 1.0,
        "in" => 96.0,
        "cm" => 96.0 / 2.54,
        "mm" => 96.0 / 25.4,
        "pt" => 96.0 / 72.0,
        "pc" => 16.0,
        _ => return None,
    };
    let pixels = (number.parse::<f64>().ok()? * per_unit * 1e6).round() / 1e6;
    (pixels > 0.0 && pixels.is_finite()).then_some(pixels)
}
