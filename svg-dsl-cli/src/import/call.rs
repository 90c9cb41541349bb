//! One element's arguments and steps.

use svg_check::vocabulary::{Attr, Tag, check_literal, is_open_attribute};
use svg_check::xml::{Space, XmlAttribute, XmlElement};

use super::labels::Labels;
use super::{literal, steps};

pub struct Call {
    pub positional: Vec<String>,
    pub named: Vec<String>,
    pub steps: Vec<String>,
    /// The content was given as an argument.
    pub took_content: bool,
}

pub struct Context<'a> {
    pub is_root: bool,
    /// `xlink:href` may become `href`, as no animation names it.
    pub modern_links: bool,
    /// The element's only child, as a literal.
    pub content: Option<String>,
    pub labels: &'a Labels,
}

pub fn call(element: &XmlElement, context: Context<'_>) -> Call {
    let mut attributes = Attributes(
        element
            .attributes
            .iter()
            .map(|XmlAttribute { name, value, .. }| (&**name, value.as_str()))
            .collect(),
    );
    let mut call = Call {
        positional: Vec::new(),
        named: Vec::new(),
        steps: Vec::new(),
        took_content: false,
    };
    let labels = context.labels;
    if labels.of_element(element).is_some() {
        attributes.remove("id");
    }
    if let Some(tag) = element.tag {
        attributes.simplify(tag, &context);
        call.steps = attributes.take_steps(tag).unwrap_or_default();
        if let Some(positional) = attributes.take_positional(tag, labels) {
            call.positional = positional;
            if let Some(content) = context.content.filter(|_| tag.positional().content) {
                call.positional.push(content);
                call.took_content = true;
            }
        }
    }
    call.named = attributes
        .0
        .iter()
        .map(|(name, value)| match labels.of_value(value) {
            Some(label) => format!("{name} = {label}"),
            None => named(element, name, value),
        })
        .collect();
    call
}

/// The names and values that are still to be written.
struct Attributes<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Attributes<'a> {
    fn get(&self, name: &str) -> Option<&'a str> {
        self.0
            .iter()
            .find(|(known, _)| *known == name)
            .map(|(_, value)| *value)
    }

    fn remove(&mut self, name: &str) {
        self.0.retain(|(known, _)| *known != name);
    }

    /// Removes attributes that browsers ignore, and turns `xlink:href` into `href`.
    fn simplify(&mut self, tag: Tag, context: &Context<'_>) {
        if context.is_root {
            self.remove("version");
            self.remove("baseProfile");
        }
        if tag == Tag::Style && self.get("type") == Some("text/css") {
            self.remove("type");
        }
        if context.modern_links && tag.accepts(Attr::Href) {
            if self.get("href").is_some() {
                self.remove("xlink:href");
            } else if let Some((name, _)) =
                self.0.iter_mut().find(|(name, _)| *name == "xlink:href")
            {
                *name = "href";
            }
        }
    }

    fn take_steps(&mut self, tag: Tag) -> Option<Vec<String>> {
        let attr = tag.transform_attribute()?;
        let list = self
            .get(attr.name())
            .filter(|list| is_valid(tag, attr, list) && !must_stay(attr, list))?;
        let steps = steps::chain(list)?;
        self.remove(attr.name());
        Some(steps)
    }

    /// Turns as many attributes as it can into positional arguments, not counting the text
    /// content. `None` if no positional form of the element fits.
    fn take_positional(&mut self, tag: Tag, labels: &Labels) -> Option<Vec<String>> {
        let positional = tag.positional();
        let values: Vec<(Attr, &str)> = positional
            .attributes
            .iter()
            .map_while(|&attr| Some((attr, self.get(attr.name()).or(initial(tag, attr))?)))
            .take_while(|&(attr, value)| is_valid(tag, attr, value))
            .collect();
        let count = match positional.content {
            true => Some(positional.attributes.len()).filter(|&count| count == values.len())?,
            false => *positional
                .counts
                .iter()
                .filter(|&&count| count <= values.len())
                .max()?,
        };
        let values = &values[..count];
        if let (Tag::Svg, [(_, width), (_, height)]) = (tag, values) {
            // The positional form adds a `viewBox`, which would change how the picture scales.
            let view_box = self
                .get("viewBox")?
                .split([' ', ','])
                .filter(|part| !part.is_empty());
            let implied = ["0", "0", width, height].map(literal::number);
            if implied.iter().all(Option::is_some) && view_box.map(literal::number).eq(implied) {
                self.remove("viewBox");
            }
        }
        for (attr, _) in values {
            self.remove(attr.name());
        }
        Some(
            values
                .iter()
                .map(|&(attr, text)| {
                    labels
                        .of_value(text)
                        .map_or_else(|| value(Some(attr), text), str::to_owned)
                })
                .collect(),
        )
    }
}

/// Whether a transform must stay a quoted attribute. The macro omits an identity transform, but a
/// gradient or pattern without one inherits that of its `href`.
fn must_stay(attr: Attr, list: &str) -> bool {
    matches!(attr, Attr::GradientTransform | Attr::PatternTransform)
        && list
            .parse::<svg_runtime::Transform>()
            .is_ok_and(|matrix| matrix == svg_runtime::Transform::IDENTITY)
}

/// The initial value of a coordinate attribute that is absent.
fn initial(tag: Tag, attr: Attr) -> Option<&'static str> {
    use Attr::{Cx, Cy, X, X1, X2, Y, Y1, Y2};
    (tag != Tag::Svg && matches!(attr, X | Y | Cx | Cy | X1 | Y1 | X2 | Y2)).then_some("0")
}

fn is_valid(tag: Tag, attr: Attr, value: &str) -> bool {
    tag.accepts(attr) && check_literal(tag, attr, value).is_ok()
}

/// What the macro would refuse is written with its name in quotes, which it leaves unchecked.
fn named(element: &XmlElement, name: &str, text: &str) -> String {
    let known = Attr::from_name(name);
    let is_checked = match (element.tag, known) {
        (Some(tag), Some(attr)) => is_valid(tag, attr, text) && !must_stay(attr, text),
        (Some(_), None) => is_open_attribute(name),
        (None, _) => element.space != Space::Svg,
    };
    if is_checked && is_words(name) {
        format!(
            "{name} = {}",
            value(known.filter(|_| element.tag.is_some()), text)
        )
    } else {
        format!(
            "{} = {}",
            literal::uninterpolated(name),
            literal::string(text)
        )
    }
}

/// Whether Rust reads `name` as words with `-` or `:` between them.
pub fn is_words(name: &str) -> bool {
    name.split(['-', ':']).all(|word| {
        word.starts_with(|c: char| c.is_ascii_alphabetic())
            && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    })
}

fn value(attr: Option<Attr>, text: &str) -> String {
    let is_text = |attr: Attr| {
        matches!(
            attr.name(),
            "id" | "class"
                | "href"
                | "xlink:href"
                | "xlink:title"
                | "title"
                | "alt"
                | "in"
                | "in2"
                | "result"
                | "target"
                | "font-family"
                | "unicode"
                | "glyph-name"
                | "name"
                | "style"
                | "version"
        )
    };
    match attr {
        Some(Attr::D | Attr::Points) => {
            literal::string(&text.split_ascii_whitespace().collect::<Vec<_>>().join(" "))
        }
        Some(Attr::AriaHidden) if matches!(text, "true" | "false") => text.to_owned(),
        Some(attr) if !attr.is_aria() && !is_text(attr) => {
            literal::number(text).unwrap_or_else(|| literal::string(text))
        }
        _ => literal::string(text),
    }
}
