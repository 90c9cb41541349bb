//! What tidying dropped from a file or moved in it, for `import` to report.

use std::fmt;

use crate::xml::Span;

/// Something that was dropped or changed.
#[derive(Clone, Debug)]
pub struct Change {
    pub span: Span,
    pub kind: ChangeKind,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ChangeKind {
    EditorElement(Box<str>),
    EditorAttribute(Box<str>),
    UnknownElement(Box<str>),
    MiscasedAttribute(Box<str>),
    Misplaced { name: Box<str>, parent: Box<str> },
    MovedToDefs { name: Box<str>, parent: Box<str> },
    Unwrapped { name: Box<str>, parent: Box<str> },
    StrayText { parent: Box<str> },
    LinkedStyleSheet,
}

impl ChangeKind {
    /// Whether the picture, or what is read out, may differ in some program.
    pub fn may_show(&self) -> bool {
        matches!(self, Self::Unwrapped { .. } | Self::LinkedStyleSheet)
    }
}

impl fmt::Display for ChangeKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EditorElement(name) => write!(f, "dropped `<{name}>`, which is editor metadata"),
            Self::EditorAttribute(name) => write!(f, "dropped `{name}`, which is editor metadata"),
            Self::UnknownElement(name) => write!(
                f,
                "dropped `<{name}>`, which is not SVG, so browsers do not draw it"
            ),
            Self::MiscasedAttribute(name) => write!(
                f,
                "dropped `{name}`, which means nothing with these capitals"
            ),
            Self::Misplaced { name, parent } => write!(
                f,
                "dropped `<{name}>`, which has no effect inside `<{parent}>`"
            ),
            Self::MovedToDefs { name, parent } => write!(
                f,
                "moved `<{name}>` to `<defs>`, as `<{parent}>` cannot hold it"
            ),
            Self::Unwrapped { name, parent } => {
                write!(
                    f,
                    "kept only the content of `<{name}>`, as a web page cannot have it inside `<{parent}>`"
                )
            }
            Self::StrayText { parent } => {
                write!(f, "dropped text that is not drawn inside `<{parent}>`")
            }
            Self::LinkedStyleSheet => f.write_str("dropped the link to an external style sheet"),
        }
    }
}
