use super::Context;
use crate::css::needs_hover;
use crate::index::Index;
use crate::model::Behaviour;
use crate::paint::motion::motions;
use crate::vocabulary::Tag;

rule! {
    /// Motion starts by itself, lasts over five seconds, and the scene has no pause control.
    ///
    /// A pause control is `.pauses()`, a script or handler that pauses animations, a style rule
    /// that sets `animation-play-state` on more than `:hover`, or an event in the animation's
    /// `end`. Standing still under `prefers-reduced-motion` is not enough, as few people know of
    /// that setting. A fragment, and a scene that splices one, are not judged, since the control
    /// may be in the other.
    ///
    /// # Why
    ///
    /// Motion that does not stop keeps people with attention disorders from reading the rest of the
    /// page, and can make people with vestibular disorders ill. WCAG 2.2.2, Pause, Stop, Hide.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 100)
    ///         title("Radar")
    ///         line(50, 50, 50, 10, stroke = "green")
    ///             .animate(dur = "3s", repeat = "indefinite").rotate(360, 50, 50)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 100)
    ///         title("Radar")
    ///         line(50, 50, 50, 10, stroke = "green")
    ///             .animate(dur = "3s", repeat = "indefinite").rotate(360, 50, 50)
    ///         rect(76, 76, 24, 24, aria-label = "Pause the radar").pauses()
    /// };
    /// ```
    harm: "people who are distracted or made ill by motion cannot stop it",
}

const LIMIT: f64 = 5.0;

fn check(cx: &mut Context) {
    if cx.index.is_open() {
        return;
    }
    let mut motions = motions(cx.index);
    motions
        .retain(|motion| motion.starts_by_itself && motion.duration * motion.rounds > LIMIT + 1e-9);
    if motions.is_empty() || has_pause_control(cx.index) {
        return;
    }
    motions.dedup_by_key(|motion| motion.location);
    for motion in motions {
        let length = match motion.duration * motion.rounds {
            f64::INFINITY => "never ends".to_owned(),
            seconds => format!("lasts {} seconds", (seconds * 100.0).round() / 100.0),
        };
        let message = format!("this motion starts by itself and {length}, and nothing pauses it");
        let control = match cx.is_xml() {
            true => "a button that calls `pauseAnimations()` or sets `animation-play-state`",
            false => {
                "a named control, such as `rect(0, 0, 24, 24, aria-label = \"Pause\").pauses()`"
            }
        };
        cx.report(
            motion.element,
            motion.location,
            message,
            format!("add {control}, or end the motion within 5 seconds"),
        );
    }
}

fn has_pause_control(index: &Index) -> bool {
    let pauses = |code: &str| {
        let calls = [
            "pauseAnimations",
            "PlayState",
            "play-state",
            ".pause(",
            "endElement",
        ];
        calls.iter().any(|call| code.contains(call))
    };
    let in_sheet = index.cascade.rules().iter().any(|rule| {
        let sets = rule.declarations.iter().any(|found| {
            found.property == "animation-play-state" && found.value.contains(['p', '('])
        });
        // Hovering needs a mouse, which then cannot be used for anything else.
        sets && !needs_hover(&rule.selectors)
    });
    in_sheet
        || index.items.iter().enumerate().any(|(id, item)| {
            let mut handlers = item
                .element
                .attributes
                .iter()
                .filter(|found| found.name.starts_with("on"));
            item.element.does(Behaviour::Pauses)
                || (!item.element.starts_behaviours()
                    && handlers.any(|handler| handler.value.literal().is_some_and(pauses)))
                || (item.tag == Some(Tag::Script)
                    && index.literal_text(id).is_some_and(|code| pauses(&code)))
        })
}
