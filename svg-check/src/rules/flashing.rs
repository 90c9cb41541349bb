use super::Context;
use crate::paint::motion::{MotionKind, motions};

rule! {
    /// Something flashes three times a second or more.
    ///
    /// A flash is a pair of opposite changes: of a tenth in luminance, to and from saturated red,
    /// of a third in opacity, or in `visibility` or `display`. SVG's animation elements, CSS
    /// keyframes and `.animate(…)` are all counted, and so is a burst within a longer animation. A
    /// pause control does not excuse it, and neither does a small size, since a scene can be
    /// enlarged.
    ///
    /// # Why
    ///
    /// Flashing can cause seizures in people with photosensitive epilepsy, before they can stop it
    /// or look away. WCAG 2.3.1 and 2.3.2, Three Flashes.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(40, 40)
    ///         title("Alarm")
    ///         circle(20, 20, 16, fill = "red")
    ///             animate(attributeName = "opacity", values = "1;0;1", dur = "0.2s", repeatCount = 5)
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(40, 40)
    ///         title("Alarm")
    ///         circle(20, 20, 16, fill = "red")
    ///             animate(attributeName = "opacity", values = "1;0;1", dur = "1s", repeatCount = 4)
    /// };
    /// ```
    harm: "flashing can cause seizures in people with photosensitive epilepsy",
}

const LIMIT: f64 = 3.0;

fn check(cx: &mut Context) {
    let motions = motions(cx.index);
    if motions.iter().all(|motion| motion.tracks.is_empty()) {
        return;
    }
    let picture = cx.picture();
    let mut last = None;
    for motion in motions {
        let Some(rate) = motion
            .flash_rate(&picture)
            .filter(|&rate| rate >= LIMIT - 1e-6)
        else {
            continue;
        };
        if last.replace(motion.location) == Some(motion.location) {
            continue;
        }
        let message = format!(
            "this flashes {} times a second",
            (rate * 10.0).round() / 10.0
        );
        // Two flashes a second leave a margin.
        let slower = format!(
            "{}s",
            (motion.duration * rate / 2.0 * 10.0 - 1e-6).ceil() / 10.0
        );
        let fix = match motion.kind {
            MotionKind::Keyframes => format!("`animation-duration: {slower}`"),
            MotionKind::Element | MotionKind::Method => cx.attribute("dur", &slower),
        };
        let help =
            format!("keep it below three a second, as {fix} does, or make the change fainter");
        cx.report(motion.element, motion.location, message, help);
    }
}
