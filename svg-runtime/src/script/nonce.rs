//! Lets a scene's CSS through a Content Security Policy.

use super::{END, INLINE};
use crate::Svg;
use crate::write::constant::escape_attribute;
use crate::write::scope::Scope;
use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;

/// Gives a rule the specificity of three ids, so that it wins as the `style` attribute did.
const OUTWEIGH: &str = ":not(#_#_#_)";

impl Svg {
    /// Lets the scene's CSS through a Content Security Policy that has `style-src 'nonce-…'`.
    ///
    /// Each `style` element gets the nonce. An attribute cannot have one, so `style` attributes,
    /// which `.animate(…)` also writes for run-time values, become rules of one more sheet.
    ///
    /// ```
    /// let dot = svg_dsl::svg! { svg(8, 8) { title("Dot"); style("circle { fill: red }"); circle(4, 4, 3) } };
    /// assert!(dot.with_nonce("r4nd0m").as_str().contains(r#"<style nonce="r4nd0m">"#));
    /// ```
    pub fn with_nonce(mut self, nonce: impl AsRef<str>) -> Self {
        let mut rewriter = Rewriter {
            out: String::with_capacity(self.text.len()),
            nonce: format!(" nonce=\"{}\"", escape_attribute(nonce.as_ref())),
            rules: BTreeMap::new(),
        };
        let mut rest = &*self.text;
        while let Some(start) = rest.find('<') {
            rewriter.out += &rest[..start];
            rest = rewriter.tag(&rest[start..]);
        }
        rewriter.out += rest;
        self.text = Cow::Owned(rewriter.finish());
        self
    }
}

struct Rewriter<'a> {
    out: String,
    /// The whole attribute.
    nonce: String,
    /// The declarations of each `style` attribute, and the key that now selects its elements.
    rules: BTreeMap<&'a str, String>,
}

// With `#[inline]`, only a program that calls `with_nonce` compiles and links the code of the map.
impl<'a> Rewriter<'a> {
    /// Copies the tag that `markup` starts with, up to its last attribute, and gives the rest.
    #[inline]
    fn tag(&mut self, markup: &'a str) -> &'a str {
        let name_end = markup.find([' ', '>']).unwrap_or(markup.len());
        let (name, mut rest) = markup.split_at(name_end);
        self.out += name;
        let is_sheet = name.trim_end_matches('/') == "<style";
        if is_sheet && !name.ends_with('/') {
            self.out += &self.nonce;
        }
        while let Some((attribute, value, after)) = first_attribute(rest) {
            match attribute {
                "nonce" if is_sheet => {}
                "style" if stays_in_its_block(value) => {
                    let key = self.rules.entry(value);
                    let key = key.or_insert_with(|| Scope::of(value).letters());
                    self.out += &format!(" data-svg-style=\"{key}\"");
                }
                _ => self.out += &rest[..rest.len() - after.len()],
            }
            rest = after;
        }
        rest
    }

    #[inline]
    fn finish(mut self) -> String {
        if self.rules.is_empty() {
            return self.out;
        }
        let mut sheet = format!("<style{}>", self.nonce);
        for (declarations, key) in &self.rules {
            sheet += &format!("[data-svg-style={key}]{OUTWEIGH}{{{declarations}}}");
        }
        sheet += "</style>";
        // An included file may be a root without content.
        if self.out.ends_with("/>") {
            self.out.replace_range(self.out.len() - 2.., "></svg>");
        }
        let content = self.out.strip_suffix(END).unwrap_or(&self.out);
        let end = content.strip_suffix(INLINE).unwrap_or(content).len();
        self.out.insert_str(end, &sheet);
        self.out
    }
}

/// Splits ` name="value"…`, which is how all attributes of a scene are written.
fn first_attribute(rest_of_tag: &str) -> Option<(&str, &str, &str)> {
    let rest = rest_of_tag.strip_prefix(' ')?;
    let (name, rest) = rest.split_at(rest.find(['=', '>'])?);
    let (value, after) = rest.strip_prefix("=\"")?.split_once('"')?;
    Some((name, value, after))
}

/// Whether declarations, still escaped, neither end the rule around them nor run past its end.
/// Others stay in their attribute, where the policy blocks them.
fn stays_in_its_block(declarations: &str) -> bool {
    let text = declarations.replace("&quot;", "\"");
    let (mut closers, mut characters) = (String::new(), text.chars());
    while let Some(character) = characters.next() {
        let is_in_string = closers.ends_with(['"', '\'']);
        match character {
            '\\' if characters.next().is_none() => return false,
            _ if closers.ends_with(character) => drop(closers.pop()),
            _ if is_in_string => {}
            '"' | '\'' => closers.push(character),
            '(' => closers.push(')'),
            '[' => closers.push(']'),
            '{' | '}' => return false,
            '/' if characters.as_str().starts_with('*') => {
                match characters.as_str()[1..].split_once("*/") {
                    Some((_, after)) => characters = after.chars(),
                    None => return false,
                }
            }
            _ => {}
        }
    }
    closers.is_empty()
}
