// The workloads in `svg!`. Included twice: with the runtime as it is, and with its safe buffer.

use crate::data::{Badge, Point};

pub fn landscape() -> Svg {
    svg! {
        #![labelling(native)]
        svg(320, 180)
            title("A valley at noon")
            desc("A house and four firs below two mountains.")
            rect(0, 0, 320, 180, fill = "#cdeaff")
            circle(270, 36, 16, fill = "gold")
            g(fill = "white", opacity = 0.9)
                ellipse(60, 30, 24, 8)
                ellipse(82, 36, 20, 8)
                ellipse(170, 22, 18, 8)
            polygon("0,130 80,50 160,130", fill = "#7d8ca3")
            polygon("110,130 200,40 300,130", fill = "#66758c")
            path("M0 130Q80 110 160 128T320 122V180H0z", fill = "#6fb257")
            g(stroke = "#40302a", stroke-width = 1.5)
                rect(140, 128, 40, 28, fill = "#f4e3c1")
                polygon("136,128 160,110 184,128", fill = "#b5452f")
                rect(156, 140, 9, 16, fill = "#6b4423")
                circle(160, 121, 3, fill = "white")
            g().translate(30, 146)
                rect(-2, 0, 4, 14, fill = "#6b4423")
                polygon("-12,2 0,-22 12,2", fill = "#1f6b3a")
            g().translate(62, 154)
                rect(-2, 0, 4, 14, fill = "#6b4423")
                polygon("-12,2 0,-22 12,2", fill = "#1f6b3a")
            g().translate(240, 144)
                rect(-2, 0, 4, 14, fill = "#6b4423")
                polygon("-12,2 0,-22 12,2", fill = "#1f6b3a")
            g().translate(280, 156)
                rect(-2, 0, 4, 14, fill = "#6b4423")
                polygon("-12,2 0,-22 12,2", fill = "#1f6b3a")
            g(fill = "none", stroke = "#333")
                path("M110 40q5-6 10 0q5-6 10 0")
                path("M130 52q5-6 10 0q5-6 10 0")
                path("M220 20q5-6 10 0q5-6 10 0")
            line(160, 156, 150, 180, stroke = "#c9b38a", stroke-width = 6)
    }
}

pub fn badge(badge: &Badge) -> String {
    svg! {
        #![labelling(native)]
        svg(badge.width, 20, role = "img")
            title("{badge.label}: {badge.message}")
            linearGradient(id = "shine", x2 = 0, y2 = "100%")
                stop(0, "#2c7a39")
                stop(1, "#1f5c2a")
            clipPath(id = "round")
                rect(0, 0, badge.width, 20, 3)
            g(clip-path = "url(#round)", font-family = "Verdana,sans-serif", font-size = 11)
                rect(width = "100%", height = 20, fill = "url(#shine)")
                rect(width = badge.split, height = 20, fill = "#555")
                text(6, 14, badge.label, fill = "#fff")
                text(badge.message_x, 14, badge.message, fill = "#fff")
    }
    .into_string()
}

/// With labels for ids, and the default links from the root to its title.
pub fn badge_with_ids(badge: &Badge) -> String {
    svg! {
        svg(badge.width, 20, role = "img")
            title("{badge.label}: {badge.message}")
            'shine: linearGradient(x2 = 0, y2 = "100%")
                stop(0, "#2c7a39")
                stop(1, "#1f5c2a")
            'round: clipPath()
                rect(0, 0, badge.width, 20, 3)
            g(clip-path = 'round, font-family = "Verdana,sans-serif", font-size = 11)
                rect(width = "100%", height = 20, fill = 'shine)
                rect(width = badge.split, height = 20, fill = "#555")
                text(6, 14, badge.label, fill = "#fff")
                text(badge.message_x, 14, badge.message, fill = "#fff")
    }
    .into_string()
}

pub fn scatter(points: &[Point]) -> String {
    svg! {
        svg(640, 480)
            title("Samples")
            for point in points {
                circle(point.cx(), point.cy(), point.size, aria-label = "{point.series} no. {point.number}")
            }
    }
    .into_string()
}

pub fn spokes(angles: &[f64]) -> String {
    svg! {
        svg(640, 480, stroke = "black")
            title("Spokes")
            for angle in angles {
                line(x2 = 200).translate(20, 0).rotate(angle).translate(320, 240)
            }
    }
    .into_string()
}
