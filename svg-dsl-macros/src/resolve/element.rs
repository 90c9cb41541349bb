//! One element: its name, its arguments, its steps and its children.

use super::Resolver;
use super::nodes::Siblings;
use super::parent::{Holder, Parent};
use crate::diagnostics::{Site, counted, one_of, suggest};
use crate::syntax::{self, Argument, Expr, Levels, Term};
use crate::tree::{Kind, Part, ResolvedElement, ResolvedNode};
use svg_check::model::Namespace;
use svg_check::value::closest;
use svg_check::vocabulary::{Attr, Positional, Tag, is_xml_name, suggest_tag};

/// An element while it is being resolved.
pub struct Draft {
    pub element: ResolvedElement,
    /// The element as the parent of its children.
    pub inside: Parent,
    /// Its expressions so far, in source order.
    pub exprs: Vec<Expr>,
    /// The markup uses them in another order, or more than once.
    pub is_reordered: bool,
}

impl Resolver<'_> {
    pub(super) fn element(
        &mut self,
        mut syntax: syntax::SyntaxElement,
        site: Site,
        levels: Levels,
        parent: &Parent,
        siblings: Siblings,
    ) -> Option<ResolvedNode> {
        if self.is_too_deep(parent, site) {
            return None;
        }
        let namespace = parent.namespace_of(&syntax.name);
        if namespace == Namespace::Svg {
            match syntax.name.as_str() {
                "g_a" => syntax.name = "g".to_owned(),
                "gradient" => self.expand_gradient(&mut syntax, site),
                "palette" => return self.palette(syntax, site, parent, siblings),
                _ => {}
            }
        }
        let children = std::mem::take(&mut syntax.children);
        let was_open = std::mem::replace(&mut self.is_tag_open, true);
        let (mut element, inside) = self.start_tag(syntax, site, namespace, parent);
        element.levels = levels;
        if !children.is_empty() {
            element.children = self.nodes(children, &inside, &mut Siblings::default());
        }
        self.is_tag_open = was_open;
        Some(ResolvedNode::Element(element))
    }

    /// Separate from `element`, so that this large frame is not on the stack while that recurses.
    fn start_tag(
        &mut self,
        syntax: syntax::SyntaxElement,
        site: Site,
        namespace: Namespace,
        parent: &Parent,
    ) -> (Box<ResolvedElement>, Parent) {
        let syntax::SyntaxElement {
            label,
            name,
            arguments,
            steps,
            ..
        } = syntax;
        let location = self.locate(site);
        let is_root = self.kind == Kind::Scene && parent.location.is_none() && parent.depth == 0;
        let holder = self.holder(&name, namespace, site, arguments.is_some(), parent);
        if is_root {
            self.root = Some(location);
        }
        if let Some(refusal) = parent.refusal(holder, &name) {
            self.diagnostics.invalid(site, &refusal);
        }
        if arguments.is_none() {
            self.damaged
                .extend(parent.location.into_iter().chain([location]));
        }
        let tag = match holder {
            Holder::Svg(tag) => Some(tag),
            _ => None,
        };
        self.styling.has_use |= tag == Some(Tag::Use);
        let label = label.and_then(|label| {
            self.labels.place(
                &label,
                location,
                &Parent {
                    is_outside_root: is_root,
                    ..parent.clone()
                },
            )
        });
        let mut draft = Draft {
            inside: parent.child(holder, &name, location),
            element: ResolvedElement {
                name,
                namespace: if holder == Holder::Unknown {
                    Namespace::Other
                } else {
                    namespace
                },
                tag,
                location,
                label,
                levels: Vec::new(),
                is_outermost: parent.location.is_none(),
                enters_namespace: is_root || namespace != parent.namespace(),
                attributes: Vec::new(),
                spreads: Vec::new(),
                content: None,
                children: Vec::new(),
                hoisted: Vec::new(),
                type_checks: Default::default(),
                animations: Vec::new(),
            },
            exprs: Vec::new(),
            is_reordered: false,
        };
        if holder != Holder::Unknown {
            self.arguments(arguments.unwrap_or_default(), &mut draft);
            self.steps(steps, &mut draft);
            self.settle_spreads(&mut draft);
            self.guard_attributes(&mut draft);
        }
        let Draft {
            mut element,
            inside,
            exprs,
            is_reordered,
        } = draft;
        let content_goes_last = || {
            element.content.is_some()
                && !exprs.iter().all(Expr::is_pure)
                && is_content_overtaken(&element, &exprs)
        };
        if is_reordered || content_goes_last() {
            element.hoisted = exprs;
        }
        (Box::new(element), inside)
    }

    fn holder(
        &mut self,
        name: &str,
        namespace: Namespace,
        site: Site,
        has_parentheses: bool,
        parent: &Parent,
    ) -> Holder {
        let holder = match namespace {
            Namespace::Svg | Namespace::Other => {
                Tag::from_name(name).map_or(Holder::Unknown, Holder::Svg)
            }
            _ if name.contains(':') || !is_xml_name(name) => Holder::Unknown,
            Namespace::Html => Holder::Html,
            Namespace::MathMl => Holder::MathMl,
        };
        match (holder, has_parentheses) {
            (Holder::Unknown, true) => self.unknown_element(name, site, parent),
            (Holder::Unknown, false) => {
                let help = format!(
                    "a value goes in parentheses, `({name})`, and text in quotes, `\"{name}\"`"
                );
                self.diagnostics
                    .error(site, format!("expected a node, found `{name}`"), help);
            }
            (_, false) => {
                let help = format!("write `{name}()`, with any arguments inside");
                self.diagnostics
                    .error(site, "an element always has parentheses", help);
            }
            (_, true) => {}
        }
        holder
    }

    fn unknown_element(&mut self, name: &str, site: Site, parent: &Parent) {
        let near = suggest_tag(name)
            .map(Tag::name)
            .or_else(|| closest(name, ["gradient", "palette"]));
        let help = match name {
            "math" => "MathML goes under `desc()` or `foreignObject(…)`".to_owned(),
            "div" | "span" | "p" | "button" | "input" | "table" | "br" => {
                "HTML goes under `foreignObject(…)`".to_owned()
            }
            _ => suggest(
                near,
                format!(
                    "if `{name}` is a function that gives a `Fragment`, put the call in parentheses: `({name}(…))`"
                ),
            ),
        };
        self.diagnostics
            .error(site, format!("SVG has no element `{name}`"), help);
        // It may have been meant to name its parent; only a title can do that for the root.
        if near == Some("title") || parent.depth > 1 {
            self.damaged.extend(parent.location);
        }
    }

    fn arguments(&mut self, mut arguments: Vec<Argument>, draft: &mut Draft) {
        if self.kind == Kind::Attrs {
            for Argument { name, value } in arguments {
                self.spreadable_attribute(name, value, draft);
            }
            // `class` is written first.
            return draft.is_reordered |= !draft.exprs.iter().all(Expr::is_pure);
        }
        let form = match draft.element.tag {
            Some(tag) => tag.positional(),
            None if draft.element.name == "a" => Tag::A.positional(),
            None => Tag::Title.positional(),
        };
        let is_global = self.take_global(&mut arguments, draft);
        self.declare_prefixes(&arguments, draft);
        let count = arguments
            .iter()
            .take_while(|argument| argument.name.is_none())
            .count();
        let is_miscounted = count > 0 && !form.counts.contains(&count);
        if is_miscounted
            && !arguments
                .iter()
                .skip(count)
                .any(|argument| argument.name.is_none())
        {
            self.wrong_count(&arguments[..count], &form, draft);
        }
        let mut has_late_one = false;
        for (index, Argument { name, value }) in arguments.into_iter().enumerate() {
            match (name, form.attributes.get(index)) {
                (Some(name), _) => self.named_attribute(name, value, draft),
                (None, _) if index >= count => {
                    if !std::mem::replace(&mut has_late_one, true) {
                        self.late_positional(&value);
                    }
                }
                (None, _) if is_miscounted => {}
                (None, Some(&attr)) => self.known_attribute(attr, value.site, value, draft),
                (None, None) => {
                    draft.inside.is_global_style = is_global;
                    draft.element.content = self.text(value, &draft.inside);
                    if let Some(ResolvedNode::Text(content)) = &draft.element.content {
                        draft.exprs.extend(content.exprs());
                    }
                }
            }
        }
        draft.inside.is_global_style = is_global;
        if is_miscounted {
            self.stand_in_for_positionals(&form, draft);
        }
        if draft.element.tag == Some(Tag::Svg) && count > 0 {
            self.imply_view_box(draft);
        }
    }

    fn late_positional(&mut self, value: &syntax::Value) {
        if !matches!(value.first, Term::Invalid) && !self.diagnostics.has_error_at(value.site) {
            let help = "move it before the first `name = value`, or give it a name";
            self.diagnostics.error(
                value.site,
                "a positional argument cannot follow a named one",
                help,
            );
        }
    }

    fn wrong_count(&mut self, given: &[Argument], form: &Positional, draft: &Draft) {
        if given.iter().any(|argument| {
            matches!(argument.value.first, Term::Invalid)
                || self.diagnostics.has_error_at(argument.value.site)
        }) {
            return;
        }
        let name = &draft.element.name;
        let site = given[0].value.site.to(given[given.len() - 1].value.site);
        let is_template = |argument: &&Argument| matches!(&argument.value.first, Term::String(text, _) if text.contains("{}") || text.contains("{:"));
        if let Some(template) = given.iter().find(is_template) {
            let help = "name each value in its braces, as in `\"{count} of {total}\"`";
            return self.diagnostics.error(
                template.value.site,
                "a string takes no arguments after it",
                help,
            );
        }
        if form.counts.is_empty() {
            let help = format!(
                "name each attribute, as in `{name}(id = \"a\")`; children go on indented lines"
            );
            return self.diagnostics.error(
                site,
                format!("`{name}` takes no positional arguments"),
                help,
            );
        }
        let parameters: Vec<_> = form
            .attributes
            .iter()
            .map(|attr| attr.name())
            .chain(["content"])
            .collect();
        let forms = one_of(
            form.counts
                .iter()
                .map(|&count| format!("`{name}({})`", parameters[..count].join(", "))),
        );
        let message = format!(
            "`{name}` does not take {}",
            counted(given.len(), "positional argument")
        );
        self.diagnostics.error(
            site,
            message,
            format!("write {forms}; any other attribute is `name = value`"),
        );
    }

    /// Fills in all positional arguments after a wrong count, so that no rule reports one as missing.
    fn stand_in_for_positionals(&mut self, form: &Positional, draft: &mut Draft) {
        let site = self.site(draft.element.location);
        for &attr in form.attributes {
            self.add_default(attr.name(), vec![Part::Invalid], site, draft);
        }
        if form.content {
            draft.element.content = self.text(
                syntax::Value {
                    first: Term::Invalid,
                    fallbacks: Vec::new(),
                    site,
                },
                &draft.inside,
            );
        }
    }

    fn imply_view_box(&mut self, draft: &mut Draft) {
        let length = |attr| match &draft.element.attribute(attr)?.value.alternatives[..] {
            [parts] => match &parts[..] {
                [Part::Text(text)] => {
                    let number = text.trim().trim_end_matches("px");
                    number
                        .parse::<f64>()
                        .is_ok()
                        .then(|| Part::Text(number.to_owned()))
                }
                [Part::Expr(expr)] => Some(Part::Number(expr.clone())),
                [Part::Invalid] => Some(Part::Invalid),
                _ => None,
            },
            _ => None,
        };
        if let Some((width, height)) = length(Attr::Width).zip(length(Attr::Height)) {
            let is_computed = matches!(width, Part::Number(_)) || matches!(height, Part::Number(_));
            let parts = vec![
                Part::Text("0 0 ".into()),
                width,
                Part::Text(" ".into()),
                height,
            ];
            let is_added =
                self.add_default("viewBox", parts, self.site(draft.element.location), draft);
            draft.is_reordered |= is_added && is_computed;
        }
    }
}

/// Whether an attribute's expression follows the content in the source. The markup has it first.
fn is_content_overtaken(element: &ResolvedElement, exprs: &[Expr]) -> bool {
    let Some(ResolvedNode::Text(content)) = &element.content else {
        return false;
    };
    content
        .exprs()
        .last()
        .zip(exprs.last())
        .is_some_and(|(content, last)| !std::rc::Rc::ptr_eq(&content.0, &last.0))
}
