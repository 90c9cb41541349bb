//! The samples of docs/rules.md.

use svg_dsl::*;

#[test]
fn missing_title_2() {
svg! {
    svg(24, 24)
        title("All systems working")
        circle(12, 12, 10, fill = "green")
};
}

#[test]
fn unnamed_focusable_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        a("/pier", aria-label = "North pier")
            rect(10, 10, 40, 40)
};
}

#[test]
fn unproven_name_2() {
let heading: &str = "";
svg! {
    svg(100, 60)
        title(heading else "Sales by month")
        rect(10, 10, 40, 40)
};
}

#[test]
fn label_without_title_2() {
svg! {
    svg(24, 24)
        title("All systems working")
        circle(12, 12, 10, fill = "green")
};
}

#[test]
fn hidden_focusable_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        a("/pier", aria-label = "North pier")
            rect(10, 10, 40, 40)
};
}

#[test]
fn nested_focusable_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        g(aria-label = "The bay")
            a("/pier", aria-label = "North pier")
                rect(10, 10, 40, 40)
};
}

#[test]
fn unnamed_role_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8, role = "graphics-symbol", aria-label = "Buoy")
};
}

#[test]
fn invalid_role_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        rect(10, 10, 40, 40, role = "button", tabindex = 0, aria-label = "Zoom in")
};
}

#[test]
fn invalid_aria_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8, aria-label = "Buoy")
};
}

#[test]
fn missing_aria_state_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        rect(10, 10, 20, 20, role = "checkbox", tabindex = 0, aria-label = "Show depths",
            aria-checked = false)
};
}

#[test]
fn broken_structure_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        g(role = "list")
            circle(30, 30, 8, role = "listitem", aria-label = "North buoy")
};
}

#[test]
fn duplicate_id_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        for n in 0..3 {
            circle(20 + 30 * n, 30, 8, id = "buoy-{n}")
        }
};
}

#[test]
fn mouse_only_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        rect(10, 10, 40, 40, role = "button", aria-label = "Zoom in", tabindex = 0,
            onclick = "zoom()", onkeydown = "zoomOnEnter(event)")
};
}

#[test]
fn handler_without_role_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        rect(10, 10, 40, 40, role = "button", tabindex = 0, aria-label = "Zoom in",
            onclick = "zoom()", onkeydown = "zoomOnEnter(event)")
};
}

#[test]
fn flashing_2() {
svg! {
    svg(40, 40)
        title("Alarm")
        circle(20, 20, 16, fill = "red")
            animate(attributeName = "opacity", values = "1;0;1", dur = "1s", repeatCount = 4)
};
}

#[test]
fn low_text_contrast_2() {
svg! {
    svg(120, 40)
        title("Opening hours")
        rect(0, 0, 120, 40, fill = "white")
        text(10, 25, "9 to 5", fill = "#767676")
};
}

#[test]
fn low_graphic_contrast_1() {
svg! {
    svg(100, 100)
        title("Depots")
        rect(0, 0, 100, 100, fill = "white")
        circle(50, 50, 8, fill = "gold", aria-label = "North depot")
};
}

#[test]
fn low_graphic_contrast_2() {
svg! {
    svg(100, 100)
        title("Depots")
        rect(0, 0, 100, 100, fill = "white")
        circle(50, 50, 8, fill = "gold", stroke = "black", aria-label = "North depot")
};
}

#[test]
fn broken_reference_1() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8, aria-label = "Buoy", aria-describedby = "note")
        text(45, 35, "Unlit", id = "notes")
};
}

#[test]
fn broken_reference_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8, aria-label = "Buoy", aria-describedby = 'note)
        'note: text(45, 35, "Unlit")
};
}

#[test]
fn lost_content_1() {
svg! {
    svg(100, 20, role = "img")
        title("Build status")
        text(4, 15, "failing")
};
}

#[test]
fn lost_content_2() {
svg! {
    svg(100, 20, role = "img")
        title("Build status: failing")
        text(4, 15, "failing")
};
}

#[test]
fn unnamed_image_1() {
svg! {
    svg(100, 60)
        title("Harbour map")
        image("pier.png", 0, 0, 40, 40)
        a("/pier", aria-label = "Book a berth")
            rect(50, 10, 40, 20)
};
}

#[test]
fn unnamed_image_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        image("pier.png", 0, 0, 40, 40, aria-label = "The north pier at dawn")
        a("/pier", aria-label = "Book a berth")
            rect(50, 10, 40, 20)
};
}

#[test]
fn blank_name_1() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8)
            title(" ")
};
}

#[test]
fn blank_name_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8)
            title("Buoy")
};
}

#[test]
fn vague_name_1() {
svg! {
    svg(100, 60)
        title("Chart")
        rect(10, 10, 20, 50)
};
}

#[test]
fn vague_name_2() {
svg! {
    svg(100, 60)
        title("Boats moored, by month")
        rect(10, 10, 20, 50)
};
}

#[test]
fn long_title_1() {
svg! {
    svg(100, 60)
        title("The harbour seen from the east, with the north pier, the lighthouse, \
            three moored boats and the ferry leaving")
        rect(10, 10, 40, 40)
};
}

#[test]
fn long_title_2() {
svg! {
    svg(100, 60)
        title("The harbour seen from the east")
        desc("The north pier, the lighthouse, three moored boats and the ferry leaving.")
        rect(10, 10, 40, 40)
};
}

#[test]
fn long_description_1() {
svg! {
    svg(100, 60)
        title("The harbour at noon")
        desc("The north pier lies to the left, with the lighthouse at its end. Three boats are \
            moored along it: a trawler, a pilot boat and a yacht. The ferry is leaving by the \
            south channel, between two rows of buoys, and will pass the old fort on its right.")
        rect(10, 10, 40, 40)
};
}

#[test]
fn long_description_2() {
svg! {
    #![labelling(split)]
    svg(100, 60)
        title("The harbour at noon")
        desc("The north pier lies to the left, with the lighthouse at its end. Three boats are \
            moored along it: a trawler, a pilot boat and a yacht. The ferry is leaving by the \
            south channel, between two rows of buoys, and will pass the old fort on its right.")
        rect(10, 10, 40, 40)
};
}

#[test]
fn title_not_first_1() {
svg! {
    svg(100, 60)
        rect(10, 10, 40, 40)
        title("Harbour map")
};
}

#[test]
fn title_not_first_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        rect(10, 10, 40, 40)
};
}

#[test]
fn label_mismatch_1() {
svg! {
    svg(100, 60)
        title("Harbour map")
        a("/pier", aria-label = "Book a berth")
            text(10, 30, "North pier")
};
}

#[test]
fn label_mismatch_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        a("/pier", aria-label = "North pier: book a berth")
            text(10, 30, "North pier")
};
}

#[test]
fn positive_tabindex_1() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8, tabindex = 1, aria-label = "Buoy")
};
}

#[test]
fn positive_tabindex_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8, tabindex = 0, aria-label = "Buoy")
};
}

#[test]
fn root_tabindex_1() {
svg! {
    svg(100, 60, tabindex = 0)
        title("Harbour map")
        rect(10, 10, 40, 40)
};
}

#[test]
fn root_tabindex_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        rect(10, 10, 40, 40)
};
}

#[test]
fn ineffective_attribute_1() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8, title = "Buoy")
};
}

#[test]
fn ineffective_attribute_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        circle(30, 30, 8)
            title("Buoy")
};
}

#[test]
fn no_focus_indicator_1() {
svg! {
    svg(100, 60)
        title("Harbour map")
        style("a { outline: none }")
        a("/pier", aria-label = "North pier")
            rect(10, 10, 40, 40)
};
}

#[test]
fn no_focus_indicator_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        style("a { outline: none } a:focus-visible rect { stroke: #c50; stroke-width: 4 }")
        a("/pier", aria-label = "North pier")
            rect(10, 10, 40, 40)
};
}

#[test]
fn endless_motion_1() {
svg! {
    svg(100, 100)
        title("Radar")
        line(50, 50, 50, 10, stroke = "green")
            .animate(dur = "3s", repeat = "indefinite").rotate(360, 50, 50)
};
}

#[test]
fn endless_motion_2() {
svg! {
    svg(100, 100)
        title("Radar")
        line(50, 50, 50, 10, stroke = "green")
            .animate(dur = "3s", repeat = "indefinite").rotate(360, 50, 50)
        rect(76, 76, 24, 24, aria-label = "Pause the radar").pauses()
};
}

#[test]
fn missing_view_box_1() {
svg! {
    svg(width = 100, height = 60)
        title("Harbour map")
        rect(10, 10, 40, 40)
};
}

#[test]
fn missing_view_box_2() {
svg! {
    svg(100, 60)
        title("Harbour map")
        rect(10, 10, 40, 40)
};
}
