//! The accessibility rules, one to a file.
//!
//! A rule's file holds a `rule!`, whose doc comment is its published page, and a `check` function.
//! The page gives a summary, then `# Why`, then `# Example` with two `rust` blocks: the tests
//! compile both, and the first must fire this rule alone and the second nothing.

use crate::model::{Level, Rule, with_every_rule};

/// Defines the rule of one file. `harm` says who is harmed and how, in lower case.
macro_rules! rule {
    ($(#[doc = $line:literal])* harm: $harm:literal $(,)?) => {
        pub(super) const DEFINITION: super::Definition = super::Definition {
            page: concat!($($line, "\n"),*),
            harm: $harm,
            check,
        };
    };
}

macro_rules! link_definitions {
    ($($variant:ident $module:ident $level:ident,)*) => {
        impl Rule {
            fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$variant => &$module::DEFINITION,)*
                }
            }
        }
    };
}
with_every_rule!(link_definitions);

mod check;
mod context;
mod contrast;
mod unnamed;

// Declared outside a macro, where rustfmt would not find them.
mod blank_name;
mod broken_reference;
mod broken_structure;
mod doubtful_name;
mod duplicate_id;
mod empty_group;
mod endless_motion;
mod flashing;
mod handler_without_role;
mod hidden_focusable;
mod ignored_handler;
mod ineffective_attribute;
mod invalid_aria;
mod invalid_literal;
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
mod name_without_role;
mod nested_focusable;
mod newline_in_text;
mod no_focus_indicator;
mod pointer_only;
mod positive_tabindex;
mod root_tabindex;
mod small_target;
mod string_for_number;
mod title_not_first;
mod unknown_function;
mod unnamed_focusable;
mod unnamed_image;
mod unnamed_role;
mod unproven_name;
mod vague_name;

pub use check::check;
use context::Context;
pub use invalid_literal::check_branch_literal;

struct Definition {
    page: &'static str,
    harm: &'static str,
    check: fn(&mut Context),
}

impl Rule {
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
