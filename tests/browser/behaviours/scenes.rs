//! Prints the scenes of behaviours.test.mjs, as JSON.

use svg_dsl::{Fragment, SCRIPT, Svg, fragment, svg};

/// A column of three cells, less the first `skipped`.
fn week(week: u32, skipped: u32) -> Fragment {
    fragment! {
        g(aria-label = "Week {week}").translate(10 + 30 * week, 50)
            for day in skipped..3 {
                rect(0, 30 * day, 26, 26, tabindex = 0, aria-label = "cell {week} {day}")
            }
    }
}

/// Every step at once. The numbers are computed, so that they take the run-time path.
fn panel(seconds: u32, value: u32) -> Svg {
    svg! {
        svg(400, 300, fill = "#2463b0")
            title("Panel {seconds}")
            style(".back { fill: rgb(240, 244, 250) }")
            rect(0, 0, 400, 300, class = "back")
            rect(10, 10, 30, 30, aria-label = "button").clicks()
            rect(50, 10, 30, 30, aria-label = "pause").pauses()
            rect(90, 20, 10, 10, id = "spinner").animate(dur = seconds, repeat = "indefinite").rotate(360, 95, 25)
            g(aria-label = "Cells").roves()
                (week(0, 1))
                (week(1, 0))
                (week(2, 0))
            g().translate(0, 260)
                line(50, 0, 250, 0, stroke = "gray")
                g(aria-label = "slider", aria-valuetext = "{value} mm")
                    .slides(50, 0, 250, 0, value = value, step = 5)
                    circle(0, 0, 14)
                    text(0, 5, "{value}", fill = "white", text-anchor = "middle")
            g().scale(2).rotate(30).translate(250, 130)
                circle(0, 0, 8, aria-label = "pin").translate(5, 5).drags()
            circle(340, 60, 14, aria-label = "buoy").reveals('tip)
            'tip: g()
                rect(300, 10, 80, 30)
                text(310, 30, "Green light", fill = "white")
    }
}

fn marks(rows: &[&[(u32, u32, u32, u32)]]) -> Svg {
    svg! {
        svg(400, 300)
            title("Marks")
            g(aria-label = "Marks").roves()
                for (row, marks) in rows.iter().enumerate() {
                    g()
                        for (nth, (x, y, width, height)) in marks.iter().enumerate() {
                            (fragment! { rect(0, 0, width, height, tabindex = 0, aria-label = "mark {row} {nth}") })
                                .translate(x, y)
                        }
                }
    }
}

fn main() {
    let dot = |x, y| (x, y, 8, 8);
    let odd = svg! {
        svg(400, 300)
            title("Odd")
            defs()
                'button: g()
                    rect(0, 0, 30, 30, aria-label = "cloned pause").pauses()
            use('button, id = "clone", x = 360)
            g(aria-label = "Mixed").roves()
                rect(0, 0, 30, 30, tabindex = 0, aria-label = "hidden", display = "none")
                rect(40, 0, 30, 30, tabindex = -1, aria-label = "first")
                a("#next", aria-label = "link")
                    rect(80, 0, 30, 30)
                rect(120, 0, 30, 30, aria-label = "disabled", aria-disabled = true).clicks()
                circle(0, 0, 14, aria-label = "upright").scale(1.2)
                    .slides(40, 250, 40, 100, min = -1, max = 1, value = 0.25, step = 0.3)
            svg(x = 200, y = 100, width = 100, height = 100, viewBox = "0 0 10 10")
                rect(4, 4, 3, 3, aria-label = "nested").drags()
    };
    let scenes = serde_json::json!({
        "script": SCRIPT,
        "panel": panel(4, 40).as_str(),
        "otherPanel": panel(5, 40).as_str(),
        "strictPanel": panel(4, 40).with_page_script().with_nonce("abc").as_str(),
        "columns": marks(&[&[(0, 200, 30, 50), (40, 100, 30, 150), (80, 10, 30, 240)]]).as_str(),
        "bars": marks(&[&[(0, 0, 300, 30), (0, 40, 200, 30), (0, 80, 100, 30)]]).as_str(),
        "rightToLeft": marks(&[&[dot(200, 9), dot(100, 9), dot(9, 9)]]).as_str(),
        "crossing": marks(&[&[dot(0, 9), dot(99, 99), dot(200, 200)], &[dot(0, 200), dot(99, 99), dot(200, 9)]]).as_str(),
        "flatGrid": marks(&[&[dot(0, 0), dot(40, 0), dot(80, 0), dot(0, 40), dot(40, 40), dot(80, 40)]]).as_str(),
        "odd": odd.as_str(),
    });
    println!("{scenes}");
}
