//! The steps that a script operates. They are recorded in attributes, so the checker knows them in
//! a macro's input and in its saved output alike.

use super::Element;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Behaviour {
    /// First, as the script looks for it at the start of the list.
    Pauses,
    Slides,
    Drags,
    Clicks,
    Roves,
    Reveals,
}

impl Behaviour {
    pub const ALL: [Self; 6] = [
        Self::Pauses,
        Self::Slides,
        Self::Drags,
        Self::Clicks,
        Self::Roves,
        Self::Reveals,
    ];

    /// The attribute that lists an element's behaviours.
    pub const ATTRIBUTE: &str = "data-svg-does";

    /// The attribute that marks what a `.reveals(…)` points at.
    pub const TOOLTIP_ATTRIBUTE: &str = "data-svg-revealed";

    /// The name of its step.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pauses => "pauses",
            Self::Slides => "slides",
            Self::Drags => "drags",
            Self::Clicks => "clicks",
            Self::Roves => "roves",
            Self::Reveals => "reveals",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|known| known.name() == name)
    }
}

impl Element {
    pub fn does(&self, behaviour: Behaviour) -> bool {
        let list = self.attribute_named(Behaviour::ATTRIBUTE);
        list.and_then(|list| list.value.literal())
            .is_some_and(|list| list.split(' ').any(|name| name == behaviour.name()))
    }

    /// Whether it is hidden until a `.reveals(…)` shows it.
    pub fn is_tooltip(&self) -> bool {
        self.attribute_named(Behaviour::TOOLTIP_ATTRIBUTE).is_some()
    }

    /// Whether it is the element that starts the behaviours' script.
    pub fn starts_behaviours(&self) -> bool {
        let handler = self.attribute_named("onbegin");
        handler
            .and_then(|handler| handler.value.literal())
            .is_some_and(|code| code.contains(Behaviour::ATTRIBUTE))
    }
}
