//! The name and the default level of every rule. What a rule checks is in `rules/`.

use super::Source;

/// Calls the macro `$callback` with each rule's variant, name and default level, in the order of
/// the reference. The name is also that of the rule's file.
macro_rules! with_every_rule {
    ($callback:ident) => {
        $callback! {
            MissingTitle missing_title Deny,
            UnnamedFocusable unnamed_focusable Deny,
            UnprovenName unproven_name Deny,
            LabelWithoutTitle label_without_title Deny,
            HiddenFocusable hidden_focusable Deny,
            NestedFocusable nested_focusable Deny,
            UnnamedRole unnamed_role Deny,
            InvalidRole invalid_role Deny,
            InvalidAria invalid_aria Deny,
            MissingAriaState missing_aria_state Deny,
            BrokenStructure broken_structure Deny,
            DuplicateId duplicate_id Deny,
            MouseOnly mouse_only Deny,
            HandlerWithoutRole handler_without_role Deny,
            Flashing flashing Deny,
            LowTextContrast low_text_contrast Deny,
            DoubtfulName doubtful_name Warn,
            LowGraphicContrast low_graphic_contrast Warn,
            BrokenReference broken_reference Warn,
            LostContent lost_content Warn,
            UnnamedImage unnamed_image Warn,
            BlankName blank_name Warn,
            VagueName vague_name Warn,
            LongTitle long_title Warn,
            LongDescription long_description Warn,
            TitleNotFirst title_not_first Warn,
            LabelMismatch label_mismatch Warn,
            PositiveTabindex positive_tabindex Warn,
            RootTabindex root_tabindex Warn,
            IneffectiveAttribute ineffective_attribute Warn,
            UnknownFunction unknown_function Warn,
            IgnoredHandler ignored_handler Warn,
            PointerOnly pointer_only Warn,
            SmallTarget small_target Warn,
            NameWithoutRole name_without_role Warn,
            NoFocusIndicator no_focus_indicator Warn,
            EndlessMotion endless_motion Warn,
            MissingViewBox missing_view_box Warn,
            EmptyGroup empty_group Warn,
            NewlineInText newline_in_text Warn,
            InvalidLiteral invalid_literal Warn,
            StringForNumber string_for_number Warn,
        }
    };
}
pub(crate) use with_every_rule;

macro_rules! define_rule_enum {
    ($($variant:ident $name:ident $level:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Rule {
            $($variant,)*
        }

        impl Rule {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($name),)*
                }
            }

            /// Its level where the author has set none.
            pub fn default_level(self, source: Source) -> Level {
                match self {
                    Self::LabelWithoutTitle if source.is_file() => Level::Warn,
                    $(Self::$variant => Level::$level,)*
                }
            }
        }
    };
}
with_every_rule!(define_rule_enum);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    Allow,
    Warn,
    Deny,
}

impl Rule {
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|rule| rule.name() == name)
    }

    /// Whether it is part of the promise, so that no `allow` or `warn` can lower it.
    pub fn is_always_error(self) -> bool {
        matches!(self, Rule::MissingTitle | Rule::UnnamedFocusable)
    }
}
