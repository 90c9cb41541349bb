//! What `include_svg!` makes of a file: checked markup that can share a page with any other.

use std::collections::{HashMap, HashSet};

use svg_runtime::__private::{SCOPE, escape_attribute, escape_text};

use super::{Styling, severed};
use crate::css::{self, Scoping};
use crate::model::{Finding, Report};
use crate::model::{Labelling, Source};
use crate::model::{Level, Rule};
use crate::semantics::root::{self, Child, OwnDescription};
use crate::value::sort;
use crate::vocabulary::{Tag, html};
use crate::xml::{Error, File, Lowered, NodeId, Space, Span, XmlElement, XmlKind, XmlTree};

/// The arguments of `include_svg!`.
#[derive(Clone, Debug, Default)]
pub struct Inclusion {
    pub title: Option<String>,
    pub desc: Option<String>,
    pub decorative: bool,
    /// Ids, selectors and keyframes stay as they are, and so are shared with the page.
    pub unscoped: bool,
    pub levels: Vec<(Rule, Level)>,
    pub backdrop: Option<String>,
    pub labelling: Option<Labelling>,
}

#[derive(Clone, Debug)]
pub struct Inlined {
    /// With [`SCOPE`] wherever the content hash belongs.
    pub markup: String,
    pub findings: Vec<(Finding, Span)>,
    pub has_tab_stop: bool,
}

impl File {
    /// Marks a sprite sheet, or a root with `role="none"`, as decoration unless it has a name.
    pub fn hide_if_it_needs_no_name(&mut self) {
        let has = |name| self.tree.root().attribute(name).is_some();
        if ["aria-label", "aria-labelledby", "aria-hidden"]
            .into_iter()
            .any(has)
            || self.tree.child(XmlTree::ROOT, Tag::Title).is_some()
        {
            return;
        }
        let report = crate::rules::check(&self.lower(Source::File).scene);
        let is_untitled = report
            .findings
            .iter()
            .any(|finding| finding.rule == Rule::MissingTitle);
        // What is inside `role="none"` is still read out.
        let is_silent = report.tab_stops.is_empty()
            && self.tree.elements(XmlTree::ROOT).all(|(node, element)| {
                let speaks = matches!(
                    element.tag,
                    Some(Tag::Text | Tag::Title | Tag::ForeignObject)
                ) || element.attribute("aria-label").is_some();
                !speaks
                    || self
                        .tree
                        .ancestors(node)
                        .any(|above| matches!(self.tree.tag(above), Some(Tag::Defs | Tag::Symbol)))
            });
        if !is_untitled && is_silent {
            self.tree
                .set_attribute(XmlTree::ROOT, "aria-hidden", "true".to_owned());
        }
    }

    /// Rewrites the tree, but not the text, so the spans in the result still hold.
    pub fn inline(&mut self, inclusion: &Inclusion) -> Result<Inlined, Error> {
        let styling = Styling::of(&self.tree);
        let matches = styling.record(&self.tree);
        self.tree.tidy();
        self.tree
            .describe_root(inclusion.title.as_deref(), inclusion.desc.as_deref());
        if inclusion.decorative {
            self.tree.make_decorative();
        } else {
            self.hide_if_it_needs_no_name();
        }
        let mut lowered = self.lower(Source::Included);
        lowered.scene.levels.clone_from(&inclusion.levels);
        lowered.scene.backdrop.clone_from(&inclusion.backdrop);
        lowered.scene.labelling = inclusion.labelling;
        let report = crate::rules::check(&lowered.scene);

        let tree = &mut self.tree;
        add_roles(tree, &lowered, &report);
        complete_root(tree, &report, if inclusion.unscoped { SCOPE } else { "" });
        let mut severed = Vec::new();
        if inclusion.unscoped {
            styling.restore(tree, &matches, &|_| false);
        } else {
            let level = inclusion
                .levels
                .iter()
                .rfind(|(rule, _)| *rule == Rule::BrokenReference);
            if !matches!(level, Some((_, Level::Allow))) {
                severed = severed::find(tree);
            }
            let names = scope_ids(tree);
            // The hash that replaces the placeholder might happen to match `[id^="a"]`.
            let attributes = tree.every_element().flat_map(|element| &element.attributes);
            let hashed = attributes.filter(|attribute| attribute.value.contains(SCOPE));
            let hashed: HashSet<_> = hashed.map(|attribute| attribute.name.clone()).collect();
            styling.restore(tree, &matches, &|name| hashed.contains(name));
            scope_sheets(tree, names)?;
        }
        let mut markup = String::new();
        write(tree, XmlTree::ROOT, &Space::None, &mut markup)?;

        let findings = report.findings.into_iter().map(|finding| {
            let span = lowered.origin(finding.location).span;
            (finding, span)
        });
        Ok(Inlined {
            markup,
            findings: findings.chain(severed).collect(),
            has_tab_stop: !report.tab_stops.is_empty(),
        })
    }
}

fn add_roles(tree: &mut XmlTree, lowered: &Lowered, report: &Report) {
    for added in &report.added_roles {
        tree.set_attribute(
            lowered.origin(added.element).node,
            "role",
            added.role.to_owned(),
        );
    }
}

/// `id_prefix` goes before each id that is made up.
fn complete_root(tree: &mut XmlTree, report: &Report, id_prefix: &str) {
    for &(attr, value) in &report.root_attributes {
        tree.set_attribute(XmlTree::ROOT, attr.name(), value.to_owned());
    }
    let Some(labelling) = report.labelling else {
        return;
    };
    let own = OwnDescription::of(|attr| tree.root().attribute(attr.name()).is_some());
    let child = |tag| identify(tree, tag, id_prefix).map_or(Child::Absent, Child::Id);
    for (attr, value) in root::links(labelling, own, child) {
        tree.set_attribute(XmlTree::ROOT, attr.name(), value);
    }
}

/// The id of the root's `title` or `desc`, which gets one if it has none that a list can name.
fn identify(tree: &mut XmlTree, tag: Tag, id_prefix: &str) -> Option<String> {
    let node = tree.child(XmlTree::ROOT, tag)?;
    let own = tree.element(node)?.value("id");
    if let Some(id) = own.filter(|id| !id.is_empty() && !id.contains(char::is_whitespace)) {
        return Some(id.to_owned());
    }
    let taken: HashSet<&str> = tree.ids(XmlTree::ROOT).collect();
    let mut id = format!("{id_prefix}{}", tag.name());
    while taken.contains(id.as_str()) {
        id.push('_');
    }
    tree.set_attribute(node, "id", id.clone());
    Some(id)
}

/// Makes every id the file's own, and returns the old and the new ones.
fn scope_ids(tree: &mut XmlTree) -> HashMap<String, String> {
    let names: HashMap<String, String> = tree
        .ids(XmlTree::ROOT)
        .map(|id| (id.to_owned(), format!("{SCOPE}_{id}")))
        .collect();
    tree.rename_ids(XmlTree::ROOT, &names);
    names
}

/// Makes every selector and keyframes' name the file's own.
fn scope_sheets(tree: &mut XmlTree, names: HashMap<String, String>) -> Result<(), Error> {
    tree.rename_ids_in_sheets(&names);
    let sheets = tree.style_sheets(XmlTree::ROOT);
    if !sheets.is_empty() {
        // What a `use` clones cannot see the root, so it needs the mark itself.
        let uses = tree
            .elements(XmlTree::ROOT)
            .filter(|(_, element)| element.tag == Some(Tag::Use));
        let used: HashSet<String> = uses.filter_map(|(_, element)| element.target()).collect();
        let marked = tree.elements(XmlTree::ROOT).filter(|&(node, element)| {
            node == XmlTree::ROOT || element.value("id").is_some_and(|id| used.contains(id))
        });
        for node in marked.map(|(node, _)| node).collect::<Vec<_>>() {
            tree.set_attribute(node, "data-svg-scope", SCOPE.to_owned());
        }
    }

    let mut ids: Vec<(String, String)> = names.into_iter().collect();
    sort::ascending(&mut ids);

    let keyframes: Vec<String> = sheets
        .iter()
        .flat_map(|(_, sheet)| css::keyframe_names(sheet))
        .collect();
    let scoping = Scoping {
        token: SCOPE,
        keyframes: &keyframes,
        ids: &ids,
        palette: None,
    };
    for (node, sheet) in sheets {
        let scoped = css::scope(&sheet, &scoping).map_err(|invalid| {
            Error::new(invalid.message)
                .help(invalid.help)
                .at(&tree.text, tree[node].span)
        })?;
        tree.set_text(node, &scoped);
    }
    if !keyframes.is_empty() {
        let styled = tree
            .elements(XmlTree::ROOT)
            .filter_map(|(node, element)| Some((node, element.value("style")?)));
        let animated = styled.filter(|(_, style)| {
            style.contains("--") || style.to_ascii_lowercase().contains("animation")
        });
        let scoping = Scoping {
            ids: &[],
            ..scoping
        };
        let scoped: Vec<_> = animated
            .map(|(node, style)| (node, css::scope_declarations(style, &scoping)))
            .collect();
        for (node, style) in scoped {
            tree.set_attribute(node, "style", style);
        }
    }
    Ok(())
}

fn write(tree: &XmlTree, node: NodeId, inherited: &Space, out: &mut String) -> Result<(), Error> {
    let element = match &tree[node].kind {
        XmlKind::Element(element) => element,
        XmlKind::Text(text) => {
            push_escaped(out, text, escape_text);
            return Ok(());
        }
        XmlKind::Aside(_) => return Ok(()),
    };
    out.extend(["<", &element.name]);
    if element.space != *inherited {
        out.extend([" xmlns=\"", element.space.uri(), "\""]);
    }
    if node == XmlTree::ROOT && tree.elements(node).any(|(_, element)| uses_xlink(element)) {
        out.extend([" xmlns:xlink=\"", Space::Xlink.uri(), "\""]);
    }
    for attribute in &element.attributes {
        out.extend([" ", &attribute.name, "=\""]);
        push_escaped(out, &attribute.value, escape_attribute);
        out.push('"');
    }
    let is_html = element.space == Space::Html;
    let is_empty = if is_html {
        html::is_void(&element.name)
    } else {
        tree[node].first_child.is_none()
    };
    if is_empty {
        out.push_str("/>");
        return Ok(());
    }
    out.push('>');
    if is_html && html::is_raw_text(&element.name) {
        out.push_str(&raw_text(tree, node, element)?);
    } else {
        for child in tree.children(node) {
            write(tree, child, &element.space, out)?;
        }
    }
    out.extend(["</", &element.name, ">"]);
    Ok(())
}

fn uses_xlink(element: &XmlElement) -> bool {
    element
        .attributes
        .iter()
        .any(|attribute| attribute.space == Space::Xlink)
}

/// The escapers replace control characters, and those of the placeholder must stay.
fn push_escaped(out: &mut String, text: &str, escape: fn(&str) -> String) {
    for (index, part) in text.split(SCOPE).enumerate() {
        out.extend([if index > 0 { SCOPE } else { "" }, &escape(part)]);
    }
}

/// A page reads such text as it stands while XML needs it escaped, so it must need no escape.
fn raw_text(tree: &XmlTree, node: NodeId, element: &XmlElement) -> Result<String, Error> {
    let text = tree.text_of(node);
    if !text.contains(['<', '&']) && !text.contains("]]>") {
        return Ok(text);
    }
    let message = format!(
        "this HTML `{}` holds `<` or `&`, which XML and a web page would read differently",
        element.name
    );
    let help = "move it out of the `foreignObject`, where it becomes an SVG element";
    Err(Error::new(message)
        .help(help)
        .at(&tree.text, tree[node].span))
}
