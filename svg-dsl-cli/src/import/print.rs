//! Lays a tidied tree out as indented code.

use svg_check::vocabulary::Tag;
use svg_check::xml::{NodeId, XmlElement, XmlKind, XmlTree};

use super::call::{Call, Context, call, is_words};
use super::labels::Labels;
use super::{Workarounds, literal};

const INDENT: &str = "    ";

/// As in rustfmt.
const MAX_WIDTH: usize = 100;

pub(super) fn scene(tree: &XmlTree, workarounds: &Workarounds, labels: &Labels) -> String {
    let elements = || tree.elements(XmlTree::ROOT);
    let mut printer = Printer {
        tree,
        workarounds,
        labels,
        modern_links: elements()
            .all(|(_, element)| element.value("attributeName") != Some("xlink:href")),
        // Scoping raises a sheet's specificity, so it is all of them or none.
        global_sheets: elements().any(|(node, element)| {
            element.tag == Some(Tag::Style)
                && svg_check::vocabulary::check_sheet(&tree.text_of(node)).is_err()
        }),
        out: "svg! {\n".to_owned(),
    };
    for rule in &workarounds.allowed {
        printer.line(
            1,
            &format!("#![allow({})] // TODO: mend, then remove", rule.name()),
        );
    }
    printer.node(XmlTree::ROOT, 1);
    printer.out + "}\n"
}

struct Printer<'a> {
    tree: &'a XmlTree,
    workarounds: &'a Workarounds,
    labels: &'a Labels,
    modern_links: bool,
    global_sheets: bool,
    out: String,
}

impl Printer<'_> {
    fn line(&mut self, depth: usize, text: &str) {
        self.out
            .extend(std::iter::repeat_n(INDENT, depth).chain([text, "\n"]));
    }

    fn node(&mut self, node: NodeId, depth: usize) {
        match &self.tree[node].kind {
            XmlKind::Element(element) => self.element(node, element, depth),
            XmlKind::Text(text) => self.line(depth, &literal::string(text)),
            XmlKind::Aside(aside) => {
                let comment = aside
                    .strip_prefix("<!--")
                    .and_then(|rest| rest.strip_suffix("-->"));
                for line in comment
                    .unwrap_or("")
                    .lines()
                    .map(literal::comment_line)
                    .filter(|line| !line.is_empty())
                {
                    self.line(depth, &format!("// {line}"));
                }
            }
        }
    }

    fn element(&mut self, node: NodeId, element: &XmlElement, depth: usize) {
        if self.workarounds.placeholders.contains(&node) {
            let is_title = element.tag == Some(Tag::Title);
            self.line(
                depth,
                if is_title {
                    "// TODO: say what the picture shows"
                } else {
                    "// TODO: write a real aria-label"
                },
            );
        }
        let content = self.content(node, element, depth);
        let mut call = call(
            element,
            Context {
                is_root: node == XmlTree::ROOT,
                modern_links: self.modern_links,
                content,
                labels: self.labels,
            },
        );
        if element.tag == Some(Tag::Style) && self.global_sheets {
            call.named.push("global = true".to_owned());
        }
        // The language has no spelling for an HTML name such as `x.y`; it would act as a `span`.
        let name = if is_words(&element.name) {
            &element.name
        } else {
            "span"
        };
        match self.labels.of_element(element) {
            Some(label) => self.call(&format!("{label}: {name}"), &call, depth),
            None => self.call(name, &call, depth),
        }
        if !call.took_content {
            for child in self.tree.children(node) {
                self.node(child, depth + 1);
            }
        }
    }

    fn content(&self, node: NodeId, element: &XmlElement, depth: usize) -> Option<String> {
        let only_child = self.tree[node]
            .first_child
            .filter(|&child| self.tree[child].next.is_none());
        let text = match only_child.map(|child| &self.tree[child].kind) {
            Some(XmlKind::Text(text)) => text,
            _ => return None,
        };
        Some(match element.tag {
            Some(Tag::Style) => literal::code(&reindented(text, depth)),
            Some(Tag::Script) => literal::code(text),
            _ => literal::string(text),
        })
    }

    fn call(&mut self, name: &str, call: &Call, depth: usize) {
        let fits = |text: &str| depth * INDENT.len() + text.chars().count() <= MAX_WIDTH;
        let positional = call.positional.join(", ");
        let arguments: Vec<&str> = [&positional]
            .into_iter()
            .filter(|text| !text.is_empty())
            .chain(&call.named)
            .map(String::as_str)
            .collect();
        let mut last_line = format!("{name}({})", arguments.join(", "));
        if arguments.len() > 1 && !fits(&last_line) && !positional.contains('\n') {
            self.line(depth, &format!("{name}("));
            for argument in arguments {
                self.line(depth + 1, &format!("{argument},"));
            }
            last_line = ")".to_owned();
        }
        let chained = last_line.clone() + &call.steps.concat();
        if fits(&chained) {
            return self.line(depth, &chained);
        }
        self.line(depth, &last_line);
        for step in &call.steps {
            self.line(depth + 1, step);
        }
    }
}

/// Moves a style sheet of several lines under its element.
fn reindented(sheet: &str, depth: usize) -> String {
    let lines: Vec<&str> = sheet
        .lines()
        .map(str::trim_ascii_end)
        .filter(|line| !line.is_empty())
        .collect();
    // White space after a backslash belongs to a string or a name.
    if lines.iter().any(|line| line.ends_with('\\')) {
        return sheet.to_owned();
    }
    if lines.len() <= 1 {
        return sheet.trim_ascii().to_owned();
    }
    let margin = lines
        .iter()
        .map(|line| line.len() - line.trim_ascii_start().len())
        .min()
        .unwrap_or(0);
    let indent = INDENT.repeat(depth);
    let body: String = lines
        .iter()
        .map(|line| format!("{indent}{INDENT}{}\n", &line[margin..]))
        .collect();
    format!("\n{body}{indent}")
}
