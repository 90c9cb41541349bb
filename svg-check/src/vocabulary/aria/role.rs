//! The concrete roles of ARIA 1.3 and of its modules for graphics and publishing, and what each asks of its element.

use crate::vocabulary::Attr;

names! {
    Role
    Alert = "alert",
    Alertdialog = "alertdialog",
    Application = "application",
    Article = "article",
    Banner = "banner",
    Blockquote = "blockquote",
    Button = "button",
    Caption = "caption",
    Cell = "cell",
    Checkbox = "checkbox",
    Code = "code",
    Columnheader = "columnheader",
    Combobox = "combobox",
    Comment = "comment",
    Complementary = "complementary",
    Contentinfo = "contentinfo",
    Definition = "definition",
    Deletion = "deletion",
    Dialog = "dialog",
    Directory = "directory",
    DocAbstract = "doc-abstract",
    DocAcknowledgments = "doc-acknowledgments",
    DocAfterword = "doc-afterword",
    DocAppendix = "doc-appendix",
    DocBacklink = "doc-backlink",
    DocBiblioentry = "doc-biblioentry",
    DocBibliography = "doc-bibliography",
    DocBiblioref = "doc-biblioref",
    DocChapter = "doc-chapter",
    DocColophon = "doc-colophon",
    DocConclusion = "doc-conclusion",
    DocCover = "doc-cover",
    DocCredit = "doc-credit",
    DocCredits = "doc-credits",
    DocDedication = "doc-dedication",
    DocEndnote = "doc-endnote",
    DocEndnotes = "doc-endnotes",
    DocEpigraph = "doc-epigraph",
    DocEpilogue = "doc-epilogue",
    DocErrata = "doc-errata",
    DocExample = "doc-example",
    DocFootnote = "doc-footnote",
    DocForeword = "doc-foreword",
    DocGlossary = "doc-glossary",
    DocGlossref = "doc-glossref",
    DocIndex = "doc-index",
    DocIntroduction = "doc-introduction",
    DocNoteref = "doc-noteref",
    DocNotice = "doc-notice",
    DocPagebreak = "doc-pagebreak",
    DocPagefooter = "doc-pagefooter",
    DocPageheader = "doc-pageheader",
    DocPagelist = "doc-pagelist",
    DocPart = "doc-part",
    DocPreface = "doc-preface",
    DocPrologue = "doc-prologue",
    DocPullquote = "doc-pullquote",
    DocQna = "doc-qna",
    DocSubtitle = "doc-subtitle",
    DocTip = "doc-tip",
    DocToc = "doc-toc",
    Document = "document",
    Emphasis = "emphasis",
    Feed = "feed",
    Figure = "figure",
    Form = "form",
    Generic = "generic",
    GraphicsDocument = "graphics-document",
    GraphicsObject = "graphics-object",
    GraphicsSymbol = "graphics-symbol",
    Grid = "grid",
    Gridcell = "gridcell",
    Group = "group",
    Heading = "heading",
    Img = "img",
    Insertion = "insertion",
    Link = "link",
    List = "list",
    Listbox = "listbox",
    Listitem = "listitem",
    Log = "log",
    Main = "main",
    Mark = "mark",
    Marquee = "marquee",
    Math = "math",
    Menu = "menu",
    Menubar = "menubar",
    Menuitem = "menuitem",
    Menuitemcheckbox = "menuitemcheckbox",
    Menuitemradio = "menuitemradio",
    Meter = "meter",
    Navigation = "navigation",
    None = "none",
    Note = "note",
    Option = "option",
    Paragraph = "paragraph",
    Progressbar = "progressbar",
    Radio = "radio",
    Radiogroup = "radiogroup",
    Region = "region",
    Row = "row",
    Rowgroup = "rowgroup",
    Rowheader = "rowheader",
    Scrollbar = "scrollbar",
    Search = "search",
    Searchbox = "searchbox",
    Sectionfooter = "sectionfooter",
    Sectionheader = "sectionheader",
    Separator = "separator",
    Slider = "slider",
    Spinbutton = "spinbutton",
    Status = "status",
    Strong = "strong",
    Subscript = "subscript",
    Suggestion = "suggestion",
    Superscript = "superscript",
    Switch = "switch",
    Tab = "tab",
    Table = "table",
    Tablist = "tablist",
    Tabpanel = "tabpanel",
    Term = "term",
    Textbox = "textbox",
    Time = "time",
    Timer = "timer",
    Toolbar = "toolbar",
    Tooltip = "tooltip",
    Tree = "tree",
    Treegrid = "treegrid",
    Treeitem = "treeitem",
}

impl Role {
    /// The role that browsers take from a `role` attribute: its first concrete token.
    pub fn parse(tokens: &str) -> Option<Self> {
        tokens.split_ascii_whitespace().find_map(|token| {
            Self::from_name(token).or_else(|| match token.to_ascii_lowercase().as_str() {
                "image" => Some(Role::Img),
                "presentation" => Some(Role::None),
                lower => Self::from_name(lower),
            })
        })
    }

    /// The role of ARIA itself whose states it takes: `link` for `doc-noteref`.
    pub fn base(self) -> Self {
        use Role::*;
        match self {
            DocBacklink | DocBiblioref | DocGlossref | DocNoteref => Link,
            DocBiblioentry | DocEndnote => Listitem,
            DocCover => Img,
            DocPagebreak => Separator,
            _ => self,
        }
    }

    /// Whether `token` only structures the specification, and is not for authors.
    #[rustfmt::skip]
    pub fn is_abstract(token: &str) -> bool {
        matches!(
            token,
            "command" | "composite" | "input" | "landmark" | "range" | "roletype" | "section"
                | "sectionhead" | "select" | "structure" | "widget" | "window"
        )
    }

    /// Whether its children are presentational, so that assistive technology does not see them.
    #[rustfmt::skip]
    pub fn hides_children(self) -> bool {
        use Role::*;
        matches!(
            self,
            Button | Checkbox | GraphicsSymbol | Img | Menuitemcheckbox | Menuitemradio | Meter
                | Option | Progressbar | Radio | Scrollbar | Separator | Slider | Switch | Tab
        )
    }

    /// Whether both Chromium and Firefox name it by its content, at the latest when it has focus.
    /// ARIA also lists `row` and `graphics-object`, which one of them leaves unnamed.
    #[rustfmt::skip]
    pub fn is_named_by_content(self) -> bool {
        use Role::*;
        matches!(
            self,
            Button | Cell | Checkbox | Columnheader | Gridcell | Heading | Link | Listitem
                | Menuitem | Menuitemcheckbox | Menuitemradio | Option | Radio | Rowheader | Switch
                | Tab | Tooltip | Treeitem | DocBacklink | DocBiblioref | DocGlossref | DocNoteref
                | DocSubtitle
        )
    }

    /// Whether its content counts toward the name of an ancestor in both Chromium and Firefox.
    pub fn passes_content_up(self) -> bool {
        use Role::*;
        self.is_named_by_content()
            || self.forbids_name()
            || matches!(
                self,
                GraphicsObject | Group | List | Mark | Region | Term | Time
            )
    }

    /// Whether it is useless without a name. Tables and other containers can be explored without.
    #[rustfmt::skip]
    pub fn needs_name(self) -> bool {
        use Role::*;
        self.is_control()
            || matches!(
                self,
                Alertdialog | Application | Dialog | GraphicsDocument | GraphicsSymbol | Heading
                    | Img | Listbox | Meter | Progressbar | Region | Tooltip
            )
    }

    #[rustfmt::skip]
    pub fn forbids_name(self) -> bool {
        use Role::*;
        matches!(
            self,
            Caption | Code | Deletion | Emphasis | Generic | Insertion | None | Paragraph | Strong
                | Subscript | Superscript
        )
    }

    /// Whether it is a widget that the user operates, so that the keyboard must reach it.
    #[rustfmt::skip]
    pub fn is_control(self) -> bool {
        use Role::*;
        self.is_part_of_widget()
            || matches!(
                self,
                Button | Checkbox | Combobox | Link | Searchbox | Slider | Spinbutton | Switch
                    | Textbox
            )
    }

    /// Whether the arrow keys reach it, within a widget that takes the Tab stop.
    pub fn is_part_of_widget(self) -> bool {
        use Role::*;
        matches!(
            self,
            Menuitem | Menuitemcheckbox | Menuitemradio | Option | Radio | Tab | Treeitem
        )
    }

    /// The states that it must have, each with a value to show in a fix.
    pub fn required_states(self) -> &'static [(Attr, &'static str)] {
        use Role::*;
        match self {
            Checkbox | Menuitemcheckbox | Menuitemradio | Radio | Switch => {
                &[(Attr::AriaChecked, "false")]
            }
            Combobox => &[(Attr::AriaExpanded, "false")],
            Heading => &[(Attr::AriaLevel, "2")],
            Meter | Slider => &[(Attr::AriaValuenow, "50")],
            Scrollbar => &[(Attr::AriaControls, "…"), (Attr::AriaValuenow, "50")],
            _ => &[],
        }
    }

    /// The roles of which its parent must have one, the usual one first. Empty if any will do.
    pub fn required_parents(self) -> &'static [Role] {
        use Role::*;
        match self {
            Listitem => &[List, Directory],
            Row => &[Table, Grid, Treegrid, Rowgroup],
            Rowgroup => &[Table, Grid, Treegrid],
            Cell | Columnheader | Gridcell | Rowheader => &[Row],
            Tab => &[Tablist],
            Option => &[Listbox, Group],
            Menuitem | Menuitemcheckbox | Menuitemradio => &[Menu, Menubar, Group],
            Treeitem => &[Tree, Group, Treeitem],
            _ => &[],
        }
    }

    /// The only roles that its children may have, the usual one first. Empty if any will do.
    pub fn allowed_children(self) -> &'static [Role] {
        use Role::*;
        match self {
            List => &[Listitem],
            Grid | Table | Treegrid => &[Row, Rowgroup, Caption],
            Rowgroup => &[Row],
            Row => &[Cell, Columnheader, Gridcell, Rowheader],
            _ => &[],
        }
    }
}
