fn main() {
    let _ = svg_dsl::svg! {
        svg(200, 200)
            title("Controls")
            rect().clicks()
            circle().drags()
            g().slides(0, 0, 100, 0)
            g().roves()
                rect(aria-label = "Buoy").reveals('depth)
            'depth: g()
                text(0, 0, "Depth: 4 m")
                a("/more")
    };
}
