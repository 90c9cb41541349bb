//! A flowchart whose boxes fit their text. The crate `dagre` places them and routes the arrows.
//! Each step says in words where it leads: "If no, go to Fix the failure".
//!
//! `cargo run --example flowchart > flow.svg`

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel};
use svg_dsl::layout::shape::{self, Curve};
use svg_dsl::layout::{Block, Font, Rect, THEME, bounds, crop};
use svg_dsl::{Fragment, Svg, fragment, svg};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Terminal,
    Action,
    Decision,
}

pub struct Step<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// The answer, if this is a decision, and the index of the step that follows.
    pub exits: Vec<(Option<&'a str>, usize)>,
}

fn caption(text: &str) -> Block {
    Font::sans(14).wrap(text, 150)
}

impl Step<'_> {
    /// Its size, and the outline at which dagre ends the arrows.
    fn node(&self) -> NodeLabel {
        // An ellipse around a box is √2 times its size, and a diamond twice.
        let (shape, factor, padding) = match self.kind {
            Kind::Terminal => ("start", 1.42, 18.0),
            Kind::Action => ("rect", 1.0, 26.0),
            Kind::Decision => ("diamond", 2.0, 20.0),
        };
        let text = caption(self.text);
        NodeLabel {
            width: text.width() * factor + padding,
            height: text.height() * factor + padding,
            shape: Some(shape.into()),
            ..NodeLabel::default()
        }
    }

    fn draw(&self, frame: Rect) -> Fragment {
        let ((x, y), Rect { width, height, .. }) = (frame.center(), frame);
        fragment! {
            g(fill = "var(--paper)", stroke-width = 2, stroke-linejoin = "round")
                match self.kind {
                    Kind::Terminal => { ellipse(x, y, width / 2.0, height / 2.0, class = "terminal") }
                    Kind::Action => { rect(frame.x, frame.y, width, height, 4, class = "action") }
                    Kind::Decision => { polygon([(frame.x, y), (x, frame.y), (frame.right(), y), (x, frame.bottom())], class = "decision") }
                }
            (centered(self.text, x, y))
        }
    }

    fn sentence(&self, steps: &[Step]) -> String {
        let is_question = self.text.ends_with('?');
        let mut sentence = format!("{}{}", self.text, if is_question { "" } else { "." });
        for &(answer, next) in &self.exits {
            sentence += &match answer {
                Some(answer) => format!(" If {answer}, go to: {}", steps[next].text),
                None => format!(" Then: {}", steps[next].text),
            };
            sentence += if sentence.ends_with('?') { "" } else { "." };
        }
        sentence
    }
}

fn centered(text: &str, x: f64, y: f64) -> Fragment {
    let text = caption(text);
    let baseline = y - text.height() / 2.0 + text.font().ascent();
    fragment! { text(x, baseline, text, fill = "var(--ink)", text-anchor = "middle") }
}

fn place(steps: &[Step]) -> Graph<NodeLabel, EdgeLabel> {
    let mut graph = Graph::with_options(GraphOptions {
        directed: true,
        multigraph: true,
        compound: true,
    });
    for (index, step) in steps.iter().enumerate() {
        graph.set_node(index.to_string(), Some(step.node()));
    }
    for (index, step) in steps.iter().enumerate() {
        for &(answer, next) in &step.exits {
            let text = caption(answer.unwrap_or_default());
            let label = EdgeLabel {
                width: text.width(),
                height: text.height(),
                labelpos: LabelPos::Center,
                ..EdgeLabel::default()
            };
            graph.set_edge(index.to_string(), next.to_string(), Some(label), answer);
        }
    }
    let options = LayoutOptions {
        ranksep: 48.0,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));
    graph
}

pub fn flowchart(title: &str, steps: &[Step]) -> Svg {
    let graph = place(steps);
    let diagram = fragment! {
        #![decimals(2)]
        'arrow: marker(viewBox = "0 0 10 10", refX = 9, refY = 5, markerWidth = 6, markerHeight = 6, orient = "auto")
            path("M0 0l10 5-10 5z", fill = "var(--ink)")
        g(stroke-width = 1.5, stroke-linejoin = "round", aria-hidden = true)
            for edge in graph.edges() {
                let Some(route) = graph.edge_by_obj(&edge) else { continue };
                let points = route.points.iter().map(|point| (point.x, point.y));
                path(shape::line(points, Curve::Linear), fill = "none", stroke = "var(--ink)", marker-end = 'arrow)
                if let (Some(answer), Some(x), Some(y)) = (&edge.name, route.x, route.y) {
                    let backing = Rect::around((x, y), route.width, route.height).grow(3);
                    rect(backing.x, backing.y, backing.width, backing.height, fill = "var(--paper)")
                    (centered(answer, x, y))
                }
            }
        for (index, step) in steps.iter().enumerate() {
            let Some(&NodeLabel { x: Some(x), y: Some(y), width, height, .. }) = graph.node(&index.to_string()) else { continue };
            g(role = "graphics-symbol", aria-label = step.sentence(steps) else "Step")
                g(aria-hidden = true)
                    (step.draw(Rect::around((x, y), width, height)))
        }
    };
    let area = bounds(&diagram);
    let heading = Font::sans(19).bold().wrap(title, area.width.max(280.0));
    let decisions = steps.iter().filter(|step| step.kind == Kind::Decision);
    let scene = svg! {
        #![decimals(2)]
        svg(100, 100, aria-roledescription = "flowchart")
            title(title else "Flowchart")
            desc("Steps: {steps.len()}. Decisions among them: {decisions.count()}.")
            (THEME)
            style("
                .action { stroke: var(--series-1) }
                .decision { stroke: var(--series-2) }
                .terminal { stroke: var(--series-3) }
            ")
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(area.x, area.y - heading.height(), heading, fill = "var(--ink)", aria-hidden = true)
            (diagram)
    };
    crop(&scene, 24)
}

pub fn sample() -> Svg {
    use Kind::{Action, Decision, Terminal};
    let step = |kind, text, exits| Step { kind, text, exits };
    let answers = vec![(Some("yes"), 4), (Some("no"), 3)];
    let steps = [
        step(Terminal, "Open a pull request", vec![(None, 1)]),
        step(Action, "Run the tests", vec![(None, 2)]),
        step(Decision, "Do they pass?", answers),
        step(Action, "Fix the failure", vec![(None, 1)]),
        step(Action, "Merge the change", vec![(None, 5)]),
        step(Terminal, "Release", vec![]),
    ];
    flowchart("How a change ships", &steps)
}

fn main() {
    println!("{}", sample());
}
