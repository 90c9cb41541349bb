//! The accessibility rules, one to a file.
//!
//! A rule's file holds a `rule!`, whose doc comment is its published page, and a `check` function.
//! The page gives a summary, then `# Why`, then `# Example` with two `rust` blocks: the tests
//! compile both, and the first must fire this rule alone and the second nothing.

use crate::model::Source;

/// Defines the rule of one file. `harm` says who is harmed and how, in lower case.
macro_rules! rule {
    ($(#[doc = $line:literal])* level: $level:ident, harm: $harm:literal $(,)?) => {
        pub(super) const DEFINITION: super::Definition = super::Definition {
            page: concat!($($line, "\n"),*),
            level: super::Level::$level,
            harm: $harm,
            check,
        };
    };
}

/// Lists the rules, in the order of the reference.
macro_rules! registry {
    ($($variant:ident $module:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Rule {
            $($variant,)*
        }

        impl Rule {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($module),)*
                }
            }

            fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$variant => &$module::DEFINITION,)*
                }
            }
        }
    };
}

mod context;
mod contrast;
mod unnamed;

// Declared outside `registry!`, where rustfmt would not find them.
mod blank_name;
mod broken_reference;
mod broken_structure;
mod duplicate_id;
mod endless_motion;
mod flashing;
mod handler_without_role;
mod hidden_focusable;
mod ineffective_attribute;
mod invalid_aria;
mod invalid_role;
mod label_mismatch;
mod label_without_title;
mod long_description;
mod long_title;
mod lost_content;
mod low_graphic_contrast;
mod low_text_contrast;
mod missing_aria_state;
mod missing_title;
mod missing_view_box;
mod mouse_only;
mod nested_focusable;
mod no_focus_indicator;
mod positive_tabindex;
mod root_tabindex;
mod title_not_first;
mod unnamed_focusable;
mod unnamed_image;
mod unnamed_role;
mod unproven_name;
mod vague_name;

pub(crate) use context::Context;

registry! {
    MissingTitle missing_title,
    UnnamedFocusable unnamed_focusable,
    UnprovenName unproven_name,
    LabelWithoutTitle label_without_title,
    HiddenFocusable hidden_focusable,
    NestedFocusable nested_focusable,
    UnnamedRole unnamed_role,
    InvalidRole invalid_role,
    InvalidAria invalid_aria,
    MissingAriaState missing_aria_state,
    BrokenStructure broken_structure,
    DuplicateId duplicate_id,
    MouseOnly mouse_only,
    HandlerWithoutRole handler_without_role,
    Flashing flashing,
    LowTextContrast low_text_contrast,
    LowGraphicContrast low_graphic_contrast,
    BrokenReference broken_reference,
    LostContent lost_content,
    UnnamedImage unnamed_image,
    BlankName blank_name,
    VagueName vague_name,
    LongTitle long_title,
    LongDescription long_description,
    TitleNotFirst title_not_first,
    LabelMismatch label_mismatch,
    PositiveTabindex positive_tabindex,
    RootTabindex root_tabindex,
    IneffectiveAttribute ineffective_attribute,
    NoFocusIndicator no_focus_indicator,
    EndlessMotion endless_motion,
    MissingViewBox missing_view_box,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    Allow,
    Warn,
    Deny,
}

struct Definition {
    page: &'static str,
    level: Level,
    harm: &'static str,
    check: fn(&mut Context),
}

impl Rule {
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|rule| rule.name() == name)
    }

    /// Whether it is part of the promise, so that no `allow` or `warn` can lower it.
    pub fn is_always_error(self) -> bool {
        matches!(self, Rule::MissingTitle | Rule::UnnamedFocusable)
    }

    /// Its level where the author has set none.
    pub fn default_level(self, source: Source) -> Level {
        match self {
            Rule::LabelWithoutTitle if source.is_file() => Level::Warn,
            _ => self.definition().level,
        }
    }

    /// Who is harmed when it is broken, and how.
    pub fn harm(self) -> &'static str {
        self.definition().harm
    }

    /// Its page, in Markdown: what it finds, why, and a bad and a good example.
    pub fn explanation(self) -> String {
        let lines = self.definition().page.lines();
        lines
            .flat_map(|line| [line.strip_prefix(' ').unwrap_or(line), "\n"])
            .collect()
    }
}
