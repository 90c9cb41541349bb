fn main() {
    let _ = svg_dsl::svg! {
        svg(200, 200)
            title("Controls")
            rect(aria-label = "Zoom in").clicks("zoom()")
            rect(aria-label = "Buoy").reveals("Depth: 4 m")
            rect(aria-label = "Buoy").reveals('tip)
            rect(aria-label = "Limit").slides(0, 100)
            rect(aria-label = "Limit").slides(0, 0, 100, 0, 40)
            rect(aria-label = "Limit").slides(0, 0, 100, 0, vaule = 40)
            rect(aria-label = "Limit").slides(0, 0, 100, 0, value = "40 mm")
            rect(aria-label = "Limit").slides(0, 0, 100, 0, value = 140)
            rect(aria-label = "Limit").slides(0, 0, 100, 0, min = 10, max = 5)
            rect(aria-label = "Limit").slides(0, 0, 100, 0, max = 0.5)
            rect(aria-label = "Limit").slides(5, 5, 5, 5)
            rect(aria-label = "Limit", aria-valuenow = 4).slides(0, 0, 100, 0)
    };
    let _ = svg_dsl::fragment! {
        #![scripts(page)]
        circle()
    };
}
