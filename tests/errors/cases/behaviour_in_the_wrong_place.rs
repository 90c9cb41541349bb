fn main() {
    let _ = svg_dsl::svg! {
        svg(200, 200)
            title("Controls")
            rect(aria-label = "Bars").roves()
            g(aria-label = "Bars").roves()
                rect(aria-label = "May")
            a("/next", aria-label = "Next").clicks()
            rect(aria-label = "Pin").drags().slides(0, 0, 100, 0)
            rect(aria-label = "Pin").drags().animate(dur = "1s").rotate(90)
            rect(aria-label = "Limit").slides(0, 0, 100, 0).rotate(90)
            rect(aria-label = "Pin").drag()
            defs()
                rect(aria-label = "Zoom in").clicks()
            rect(aria-label = "Buoy").reveals('depth)
            'depth: text(0, 0, "Depth: 4 m", visibility = "hidden")
    };
}
