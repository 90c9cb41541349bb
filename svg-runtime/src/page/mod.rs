//! Putting a scene on a page.

mod table;
mod words;

pub use table::Table;

use crate::Svg;
use crate::write::constant::escape_attribute;
use crate::write::scope::Scope;
use crate::write::url::{UrlUse, runs_code, skip_ignored};
use alloc::format;
use alloc::string::String;
use core::fmt::Write;
use words::Words;

/// Writes the HTML that puts a scene on a page. [`Svg::embed`] starts it.
///
/// An `img` or an `object` does not tell screen readers the title of its SVG, so the name and the
/// description are copied from the scene. All text stays text.
#[derive(Clone, Debug)]
#[must_use = "end with `.img()`, `.object()` or `.figure()`"]
pub struct Embed<'a> {
    scene: &'a Svg,
    /// Escaped.
    source: Option<String>,
    table: Option<&'a Table>,
}

impl<'a> Embed<'a> {
    pub(crate) fn new(scene: &'a Svg) -> Self {
        Self {
            scene,
            source: None,
            table: None,
        }
    }

    /// Where the page finds the scene. Without this, or with a URL that would run code, the scene
    /// is in the HTML itself.
    pub fn src(self, url: &str) -> Self {
        let source = Some(escape_attribute(url)).filter(|url| !runs_code(url, UrlUse::Link));
        Self { source, ..self }
    }

    /// Adds the scene's data as its long alternative, in a `details` element below the picture.
    pub fn table(self, table: &'a Table) -> Self {
        Self {
            table: Some(table),
            ..self
        }
    }

    /// An `img`. It is a single picture: links, Tab stops and pause controls in it do not work.
    pub fn img(&self) -> String {
        let words = Words::of(self.scene.as_str());
        let (link, description) = self.description(&words);
        let (url, name, table) = (self.url(), words.name, self.details());
        format!("<img src=\"{url}\" alt=\"{name}\"{link}/>{description}{table}")
    }

    /// An `object`, in which the scene is a document of its own and stays interactive.
    pub fn object(&self) -> String {
        let words = Words::of(self.scene.as_str());
        let (link, description) = self.description(&words);
        let (url, name, table) = (self.url(), words.name, self.details());
        let naming = match name.as_str() {
            "" => String::from("aria-hidden=\"true\" tabindex=\"-1\""),
            name => format!("aria-label=\"{name}\""),
        };
        format!(
            "<object type=\"image/svg+xml\" data=\"{url}\" {naming}{link}>{name}</object>{description}{table}"
        )
    }

    /// A `figure` whose caption shows the name and the description. The scene is inline, or an
    /// `img` if it has a [`src`](Self::src).
    pub fn figure(&self) -> String {
        let Words { name, description } = Words::of(self.scene.as_str());
        let picture = match &self.source {
            Some(url) => format!("<img src=\"{url}\" alt=\"{name}\"/>"),
            None => String::from(self.scene.as_str()),
        };
        let table = self.details();
        match (name.as_str(), description.as_str()) {
            ("", _) => format!("<figure>{picture}{table}</figure>"),
            (_, "") => format!("<figure>{picture}{table}<figcaption>{name}</figcaption></figure>"),
            _ => format!(
                "<figure aria-label=\"{name}\">{picture}{table}\
                 <figcaption><b>{name}</b> <p>{description}</p></figcaption></figure>"
            ),
        }
    }

    fn url(&self) -> String {
        self.source
            .clone()
            .unwrap_or_else(|| self.scene.to_data_uri())
    }

    /// The attribute that links to the description, and the element that holds it.
    fn description(&self, words: &Words) -> (String, String) {
        if words.description.is_empty() {
            return Default::default();
        }
        let id = Scope::of(self.scene.as_str()).letters();
        let element = format!("<span id=\"{id}\" hidden=\"\">{}</span>", words.description);
        (format!(" aria-describedby=\"{id}\""), element)
    }

    fn details(&self) -> String {
        let Some(table) = self.table else {
            return String::new();
        };
        // The summary is a Tab stop. Without one, browsers supply the word "Details".
        let title = Words::of(self.scene.as_str()).name;
        let mut names = [&table.caption, &title].into_iter();
        match names.find(|name| !skip_ignored(name).is_empty()) {
            Some(name) => format!("<details><summary>{name}</summary>{table}</details>"),
            None => format!("<details>{table}</details>"),
        }
    }
}

pub(crate) fn data_uri(markup: &str) -> String {
    let mut uri = String::from("data:image/svg+xml,");
    for byte in markup.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~/:=,;".contains(&byte) {
            uri.push(char::from(byte));
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
}
