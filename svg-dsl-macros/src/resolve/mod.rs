//! Gives the syntax its meaning: SVG's names, labels, anchors, and which element may hold which.

mod attribute;
mod behaviour;
mod chain;
mod element;
mod font;
mod guard;
mod included;
mod jump;
mod labels;
mod motion;
mod nodes;
mod paint;
mod parent;
mod splice;
mod spread;
mod text;
mod value;

use crate::diagnostics::{Diagnostics, Site};
use crate::syntax::{self, NodeKind};
use crate::tree::{Kind, ResolvedScene, Styling};
pub use behaviour::SliderPart;
use labels::Labels;
use parent::Parent;
use svg_check::model::Location;

struct Resolver<'a> {
    diagnostics: &'a mut Diagnostics,
    kind: Kind,
    decimals: Option<u8>,
    digits: Option<u8>,
    root: Option<Location>,
    items: proc_macro2::TokenStream,
    sites: Vec<Site>,
    labels: Labels,
    styling: Styling,
    damaged: Vec<Location>,
    /// The innermost loop.
    enclosing_loop: Option<Location>,
    /// An element is open inside the innermost loop, so `break` or `continue` would skip its end tag.
    is_tag_open: bool,
    variables: paint::Variables,
    /// How many elements are animated, and how many CSS variables carry their arguments.
    motions: usize,
    motion_variables: usize,
    has_pause_rule: bool,
}

pub fn resolve(scene: syntax::Scene, kind: Kind, diagnostics: &mut Diagnostics) -> ResolvedScene {
    let syntax::Scene {
        settings,
        mut nodes,
        ..
    } = scene;
    // Without a root the nodes are still worth checking, as a fragment's.
    let has_root = kind == Kind::Scene && find_root(&mut nodes, diagnostics);
    let mut resolver = Resolver {
        diagnostics,
        kind: match kind {
            Kind::Scene if !has_root => Kind::Fragment,
            kind => kind,
        },
        decimals: settings.decimals,
        digits: settings.digits,
        root: None,
        items: Default::default(),
        sites: Vec::new(),
        labels: Labels::new(settings.is_inherited),
        styling: Styling::default(),
        damaged: Vec::new(),
        enclosing_loop: None,
        is_tag_open: false,
        variables: paint::Variables::default(),
        motions: 0,
        motion_variables: 0,
        has_pause_rule: false,
    };
    let mut nodes = resolver.scope(nodes, &Parent::top(), &mut nodes::Siblings::default());
    resolver.check_variables();
    behaviour::finish(&mut resolver, &mut nodes, &settings);
    let Resolver {
        sites,
        labels,
        styling,
        damaged,
        items,
        ..
    } = resolver;
    let (labels, anchors) = labels.finish();
    ResolvedScene {
        kind,
        has_root,
        settings,
        nodes,
        sites,
        labels,
        anchors,
        styling,
        damaged,
        items,
    }
}

/// Reports anything but one `svg` and `let`s. Nodes after the root are taken to be its children.
fn find_root(nodes: &mut Vec<syntax::SyntaxNode>, diagnostics: &mut Diagnostics) -> bool {
    const START: &str =
        "start with `svg(width, height)`, and indent a `title(\"…\")` and the drawing under it";
    let Some(first) = nodes
        .iter()
        .position(|node| !matches!(node.kind, NodeKind::Statement(_)))
    else {
        if !diagnostics.has_errors() {
            diagnostics.error(Site::of(&[]), "this scene is empty", START);
        }
        return false;
    };
    let (leading, outside) = nodes.split_at(first + 1);
    match &leading[first].kind {
        NodeKind::Element(root) if root.name == "svg" => {}
        NodeKind::Invalid => return false,
        _ => {
            let help = format!("{START}; for nodes without a root, use `fragment!`");
            diagnostics.error(
                leading[first].site,
                "a scene starts with its root, `svg(…)`",
                help,
            );
            return false;
        }
    }
    if let Some(stray) = outside
        .iter()
        .find(|node| !matches!(node.kind, NodeKind::Invalid))
        && !diagnostics.has_error_at(stray.site)
        && !diagnostics.has_error_at(leading[first].site)
    {
        let help = "a scene has one root: indent this under `svg(…)`, or move it into its braces";
        diagnostics.error(stray.site, "this is outside the root", help);
    }
    let outside = nodes.split_off(first + 1);
    if let NodeKind::Element(root) = &mut nodes[first].kind {
        root.children.extend(outside);
    }
    true
}

impl Resolver<'_> {
    fn locate(&mut self, site: Site) -> Location {
        self.sites.push(site);
        Location(self.sites.len() as u32 - 1)
    }

    fn site(&self, location: Location) -> Site {
        self.sites[location.0 as usize]
    }
}
