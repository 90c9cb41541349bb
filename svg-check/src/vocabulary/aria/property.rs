//! The `aria-*` attributes: their values, and the roles that support them.

use super::Role;
use crate::vocabulary::Attr;

#[derive(Clone, Copy, Debug)]
pub struct Property {
    pub value: ValueKind,
    /// The roles that support it, by inheritance too. `None` for a global one.
    pub roles: Option<&'static [Role]>,
}

#[derive(Clone, Copy, Debug)]
pub enum ValueKind {
    Text,
    Ids,
    Token(&'static [&'static str]),
    Tokens(&'static [&'static str]),
    /// With the least value allowed.
    Integer(i64),
    Number,
}

impl ValueKind {
    /// An empty value stands for an absent attribute, and so is accepted.
    pub fn accepts(self, value: &str) -> bool {
        let value = value.trim_ascii();
        let among = |tokens: &[&str], word: &str| {
            tokens.iter().any(|token| token.eq_ignore_ascii_case(word))
        };
        match self {
            _ if value.is_empty() => true,
            Self::Text | Self::Ids => true,
            Self::Token(tokens) => among(tokens, value),
            Self::Tokens(tokens) => value
                .split_ascii_whitespace()
                .all(|word| among(tokens, word)),
            Self::Integer(least) => value.parse().is_ok_and(|number: i64| number >= least),
            Self::Number => value.parse().is_ok_and(f64::is_finite),
        }
    }
}

/// What ARIA says of `attr`, if it is one of its attributes.
#[rustfmt::skip]
pub fn property(attr: Attr) -> Option<Property> {
    use Attr::*;
    use super::Role::{
        Application, Alertdialog, Article, Button, Cell, Checkbox, Columnheader, Combobox, Dialog,
        Grid, Gridcell, Heading, Link, Listbox, Listitem, Menu, Menubar, Menuitem, Menuitemcheckbox,
        Menuitemradio, Meter, Progressbar, Radio, Radiogroup, Row, Rowheader, Scrollbar, Searchbox,
        Separator, Slider, Spinbutton, Switch, Tab, Table, Tablist, Textbox, Toolbar, Tree,
        Treegrid, Treeitem, Group, Comment,
    };
    use ValueKind::{Ids, Integer, Number, Text, Token, Tokens};

    type RoleList = &'static [super::Role];
    const OPTION: super::Role = super::Role::Option;
    const BOOLEAN: ValueKind = Token(&["true", "false"]);
    const OPTIONAL: ValueKind = Token(&["true", "false", "undefined"]);
    const TRISTATE: ValueKind = Token(&["true", "false", "mixed", "undefined"]);
    const CELLS: RoleList = &[Cell, Columnheader, Gridcell, Rowheader];
    const CELLS_AND_ROWS: RoleList = &[Cell, Columnheader, Gridcell, Row, Rowheader];
    const TABLES: RoleList = &[Table, Grid, Treegrid];
    const RANGES: RoleList = &[Slider, Meter, Progressbar, Scrollbar, Separator, Spinbutton];
    const SET_ITEMS: RoleList = &[
        Listitem, Article, Menuitem, Menuitemcheckbox, Menuitemradio, OPTION, Radio, Row, Tab, Treeitem,
        Comment,
    ];

    let global = |value| Some(Property { value, roles: None });
    let on = |value, roles: RoleList| Some(Property { value, roles: Some(roles) });
    match attr {
        AriaAtomic | AriaBusy | AriaDisabled => global(BOOLEAN),
        AriaBraillelabel | AriaBrailleroledescription | AriaDescription | AriaKeyshortcuts
        | AriaLabel | AriaRoledescription => global(Text),
        AriaActions | AriaControls | AriaDescribedby | AriaDetails | AriaErrormessage | AriaFlowto
        | AriaLabelledby | AriaOwns => global(Ids),
        AriaCurrent => global(Token(&["true", "false", "page", "step", "location", "date", "time"])),
        AriaDropeffect => global(Tokens(&["copy", "execute", "link", "move", "none", "popup"])),
        AriaGrabbed | AriaHidden => global(OPTIONAL),
        AriaHaspopup => global(Token(&["true", "false", "menu", "listbox", "tree", "grid", "dialog"])),
        AriaInvalid => global(Token(&["true", "false", "grammar", "spelling"])),
        AriaLive => global(Token(&["polite", "assertive", "off"])),
        AriaRelevant => global(Tokens(&["additions", "all", "removals", "text"])),

        AriaActivedescendant => on(Ids, &[
            Listbox, Application, Combobox, Grid, Group, super::Role::GraphicsObject, Menu, Menubar,
            Radiogroup, Row, Searchbox, Spinbutton, Tablist, Textbox, Toolbar, Tree, Treegrid,
        ]),
        AriaAutocomplete => on(Token(&["inline", "list", "both", "none"]), &[Combobox, Searchbox, Textbox]),
        AriaChecked => on(TRISTATE, &[Checkbox, Radio, Switch, Menuitemcheckbox, Menuitemradio, OPTION, Treeitem]),
        AriaColcount | AriaRowcount => on(Integer(-1), TABLES),
        AriaColindex | AriaRowindex => on(Integer(1), CELLS_AND_ROWS),
        AriaColindextext | AriaRowindextext => on(Text, CELLS_AND_ROWS),
        AriaColspan => on(Integer(1), CELLS),
        AriaRowspan => on(Integer(0), CELLS),
        AriaExpanded => on(OPTIONAL, &[
            Button, Application, Checkbox, Columnheader, Combobox, Gridcell, Link, Listbox, Menuitem,
            Menuitemcheckbox, Menuitemradio, Row, Rowheader, Switch, Tab, Treeitem,
        ]),
        AriaLevel => on(Integer(1), &[Heading, Listitem, Row, Treeitem, Comment]),
        AriaModal => on(BOOLEAN, &[Dialog, Alertdialog]),
        AriaMultiline => on(BOOLEAN, &[Textbox, Searchbox]),
        AriaMultiselectable => on(BOOLEAN, &[Listbox, Grid, Tablist, Tree, Treegrid]),
        AriaOrientation => on(Token(&["horizontal", "vertical", "undefined"]), &[
            Slider, Listbox, Menu, Menubar, Radiogroup, Scrollbar, Separator, Tablist, Toolbar, Tree, Treegrid,
        ]),
        AriaPlaceholder => on(Text, &[Textbox, Searchbox]),
        AriaPosinset => on(Integer(1), SET_ITEMS),
        AriaSetsize => on(Integer(-1), SET_ITEMS),
        AriaPressed => on(TRISTATE, &[Button]),
        AriaReadonly => on(BOOLEAN, &[
            Textbox, Checkbox, Columnheader, Combobox, Grid, Gridcell, Listbox, Menuitemcheckbox,
            Menuitemradio, Radiogroup, Rowheader, Searchbox, Slider, Spinbutton, Switch, Treegrid,
        ]),
        AriaRequired => on(BOOLEAN, &[
            Textbox, Checkbox, Columnheader, Combobox, Gridcell, Listbox, Radiogroup, Rowheader,
            Searchbox, Spinbutton, Switch, Tree, Treegrid,
        ]),
        AriaSelected => on(OPTIONAL, &[OPTION, Tab, Columnheader, Gridcell, Row, Rowheader, Treeitem]),
        AriaSort => on(Token(&["ascending", "descending", "none", "other"]), &[Columnheader, Rowheader]),
        AriaValuemax | AriaValuemin | AriaValuenow => on(Number, RANGES),
        AriaValuetext => on(Text, RANGES),
        _ => None,
    }
}
