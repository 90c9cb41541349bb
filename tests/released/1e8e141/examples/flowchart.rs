//! A flowchart that reads as a list of steps. The connectors are hidden, and each step says in
//! words where it leads: "If no, go to Fix the failure".
//!
//! `cargo run --example flowchart > flow.svg`

use svg_dsl::{Fragment, Svg, fragment, svg};

#[derive(Clone, Copy)]
pub enum Kind {
    Terminal,
    Action,
    Decision,
}

pub struct Step<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// The column and the row.
    pub cell: (u32, u32),
    /// The answer, if it is a decision, and the index of the step that follows.
    pub exits: &'a [(Option<&'a str>, usize)],
}

const HALF_WIDTH: f64 = 88.0;

impl Step<'_> {
    fn center(&self) -> (f64, f64) {
        (
            128.0 + 256.0 * f64::from(self.cell.0),
            96.0 + 100.0 * f64::from(self.cell.1),
        )
    }

    fn half_height(&self) -> f64 {
        match self.kind {
            Kind::Decision => 36.0,
            Kind::Terminal | Kind::Action => 21.0,
        }
    }

    /// The corners of a connector to `next`: straight if it can be, else up or down and then across.
    fn route(&self, next: &Step) -> Vec<(f64, f64)> {
        let ((x1, y1), (x2, y2)) = (self.center(), next.center());
        let (across, down) = ((x2 - x1).signum(), (y2 - y1).signum());
        let leaves = (x1, y1 + down * self.half_height());
        let arrives = (x2 - across * (HALF_WIDTH + 3.0), y2);
        if self.cell.0 == next.cell.0 {
            vec![leaves, (x2, y2 - down * (next.half_height() + 3.0))]
        } else if self.cell.1 == next.cell.1 {
            vec![(x1 + across * HALF_WIDTH, y1), arrives]
        } else {
            vec![leaves, (x1, y2), arrives]
        }
    }

    fn shape(&self) -> Fragment {
        let (w, h) = (HALF_WIDTH, self.half_height());
        fragment! {
            match self.kind {
                Kind::Terminal => { rect(-w, -h, 2.0 * w, 2.0 * h, h, class = "terminal") }
                Kind::Action => { rect(-w, -h, 2.0 * w, 2.0 * h, 7, class = "action") }
                Kind::Decision => { polygon([(-w, 0.0), (0.0, -h), (w, 0.0), (0.0, h)], class = "decision") }
            }
        }
    }
}

pub fn flowchart(title: &str, steps: &[Step]) -> Svg {
    let width = steps.iter().map(|step| step.center().0).fold(0.0, f64::max) + 128.0;
    let height = steps.iter().map(|step| step.center().1).fold(0.0, f64::max) + 56.0;
    svg! {
        svg(width, height, font-family = "system-ui, sans-serif", font-size = 14, aria-roledescription = "flowchart")
            title(title else "Flowchart")
            palette(
                paper = "light-dark(#ffffff, #14181f)",
                ink = "light-dark(#1b2330, #eef1f6)",
                muted = "light-dark(#556070, #a6b0bf)",
                blue = "light-dark(#3b76ef, #5f9bf7)",
                blue-tint = "light-dark(#e6efff, #172c4f)",
                amber = "light-dark(#b8730a, #f0b04a)",
                amber-tint = "light-dark(#fff4d9, #3a2c10)",
                green = "light-dark(#12906b, #4fd1a5)",
                green-tint = "light-dark(#def7ec, #10342a)",
            )
            style("
                .terminal { fill: var(--green-tint); stroke: var(--green) }
                .action { fill: var(--blue-tint); stroke: var(--blue) }
                .decision { fill: var(--amber-tint); stroke: var(--amber) }
            ")
            'arrow: marker(
                viewBox = "0 0 10 10",
                refX = 8,
                refY = 5,
                markerWidth = 6,
                markerHeight = 6,
                orient = "auto",
            )
                path("M0 0l10 5-10 5z", fill = "var(--muted)")
            rect(0, 0, width, height, 12, fill = "var(--paper)")
            text(24, 40, title, fill = "var(--ink)", font-size = 19, font-weight = 700, aria-hidden = true)
            g(role = "list", stroke-width = 1.5, stroke-linejoin = "round")
                for step in steps {
                    let (x, y) = step.center();
                    g(role = "listitem", aria-label = step.text else "Step")
                        g(aria-hidden = true).translate(x, y)
                            (step.shape())
                            text(0, 5, step.text, fill = "var(--ink)", text-anchor = "middle")
                        for &(answer, next) in step.exits {
                            let next = &steps[next];
                            let route = step.route(next);
                            polyline(
                                route,
                                fill = "none",
                                stroke = "var(--muted)",
                                marker-end = 'arrow,
                                aria-hidden = true,
                            )
                            if let Some(answer) = answer {
                                let ((x1, y1), (x2, y2)) = (route[0], route[1]);
                                let (x, y) = match x1 == x2 {
                                    true => (x1 + 22.0, (y1 + y2) / 2.0),
                                    false => ((x1 + x2) / 2.0, y1 - 8.0),
                                };
                                g(role = "img", aria-label = "If {answer}, go to {next.text}")
                                    text(
                                        x, y, answer,
                                        fill = "var(--muted)",
                                        font-size = 13,
                                        font-weight = 600,
                                        text-anchor = "middle",
                                        aria-hidden = true,
                                    )
                            } else {
                                desc("Then go to {next.text}.")
                            }
                        }
                }
    }
}

pub fn sample() -> Svg {
    use Kind::{Action, Decision, Terminal};
    let step = |kind, text, cell, exits| Step {
        kind,
        text,
        cell,
        exits,
    };
    let steps = [
        step(Terminal, "Open a pull request", (0, 0), &[(None, 1)][..]),
        step(Action, "Run the tests", (0, 1), &[(None, 2)]),
        step(
            Decision,
            "Do they pass?",
            (0, 2),
            &[(Some("yes"), 4), (Some("no"), 3)],
        ),
        step(Action, "Fix the failure", (1, 2), &[(None, 1)]),
        step(Action, "Merge the change", (0, 3), &[(None, 5)]),
        step(Terminal, "Release", (1, 3), &[]),
    ];
    flowchart("How a change ships", &steps)
}

fn main() {
    println!("{}", sample());
}
