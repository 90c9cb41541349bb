//! What a screen reader gets from a scene, in order.

mod scaffolding;
mod summary;
mod walk;

use std::fmt;

use crate::index::ElementId;
use crate::model::Scene;

/// The role of an entry that is plain text.
const TEXT: &str = "text";

/// Outlines a scene as it first appears, with nothing hovered or focused. It takes the first arm of
/// each `if` or `match`, and one iteration of each loop.
pub fn outline(scene: &Scene) -> Outline {
    walk::walk(scene)
}

/// What a screen reader gets from a picture: roles, names, descriptions and Tab stops, in order.
///
/// It prints as an indented tree, followed by the Tab stops.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    entries: Vec<OutlineEntry>,
    tab_stops: Vec<OutlineEntry>,
    /// Nested `use` elements made too many copies to list.
    is_cut_short: bool,
}

/// One thing that a screen reader announces.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OutlineEntry {
    depth: usize,
    pub(crate) source: EntrySource,
    role: &'static str,
    name: String,
    description: Option<String>,
    /// The end of `name`, if that is the text of its `desc`.
    joined_desc: Option<String>,
    role_description: Option<String>,
    /// Such as "checked: true".
    states: Vec<String>,
    /// For the Tab stop of a `.roves()`, how many items share it.
    arrow_stops: usize,
}

/// The element that an entry stands for. Entries that sound the same are equal, wherever they are.
#[derive(Clone, Copy, Debug, Eq)]
#[cfg_attr(not(feature = "command"), allow(dead_code))]
pub(crate) struct EntrySource(pub Option<ElementId>);

impl PartialEq for EntrySource {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Outline {
    /// Everything that is announced, in reading order, the root first. Empty if the root has
    /// `aria-hidden`.
    pub fn entries(&self) -> &[OutlineEntry] {
        &self.entries
    }

    /// What the Tab key visits, in its order. That includes stops that are hidden from
    /// [`entries`](Self::entries).
    pub fn tab_stops(&self) -> &[OutlineEntry] {
        &self.tab_stops
    }

    /// A sentence that can serve as alt text, such as "Pets, pie chart with 2 slices: Dogs, 79%;
    /// Cats, 21%." The words for the whole and its parts come from `aria-roledescription`.
    /// It is empty if the root has `aria-hidden`.
    pub fn summary(&self) -> String {
        summary::summary(&self.entries)
    }
}

impl OutlineEntry {
    /// How many ancestors it has in the outline: 0 for the root.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Its ARIA role, such as `"link"`, or `"text"` for plain text.
    pub fn role(&self) -> &str {
        self.role
    }

    /// Its accessible name, or the text itself. It is empty if browsers do not agree on one.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its accessible description, unless the name already holds it.
    pub fn description(&self) -> Option<&str> {
        self.description.as_deref()
    }

    /// For the Tab stop of a `.roves()` group, how many items the arrow keys reach. Otherwise 0.
    pub fn arrow_stops(&self) -> usize {
        self.arrow_stops
    }

    /// Its `aria-roledescription`, which is spoken in place of the role.
    pub fn role_description(&self) -> Option<&str> {
        self.role_description.as_deref()
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.entries.is_empty() {
            writeln!(f, "(hidden from screen readers)")?;
        }
        for entry in &self.entries {
            let indent = 2 * entry.depth;
            writeln!(f, "{:indent$}{entry}", "")?;
            if let Some(description) = &entry.description {
                writeln!(f, "{:indent$}  description: {}", "", Printable(description))?;
            }
        }
        if self.is_cut_short {
            writeln!(f, "(cut short: `use` draws too many copies to list)")?;
        }
        if self.tab_stops.is_empty() {
            return writeln!(f, "\nNo Tab stops.");
        }
        writeln!(f, "\nTab stops:")?;
        for (nth, stop) in self.tab_stops.iter().enumerate() {
            let lack = if stop.name.is_empty() {
                " (no name)"
            } else {
                ""
            };
            write!(f, "  {}. {stop}{lack}", nth + 1)?;
            match stop.arrow_stops {
                0 | 1 => writeln!(f)?,
                count => writeln!(f, ", and {} more by the arrow keys", count - 1)?,
            }
        }
        Ok(())
    }
}

/// One line, such as `graphics-symbol "Dogs, 79%" (slice)`.
impl fmt::Display for OutlineEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.role)?;
        if !self.name.is_empty() {
            write!(f, " \"{}\"", Printable(&self.name))?;
        }
        if let Some(kind) = &self.role_description {
            write!(f, " ({})", Printable(kind))?;
        }
        if !self.states.is_empty() {
            write!(f, " [{}]", Printable(&self.states.join(", ")))?;
        }
        Ok(())
    }
}

/// Keeps a file's control characters away from the terminal.
struct Printable<'a>(&'a str);

impl fmt::Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.replace(char::is_control, "\u{FFFD}"))
    }
}
