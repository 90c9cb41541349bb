svg! {
    svg(120, 60)
        title("Café Verde")
        style(r"
            g > text { font: 14px serif }
            #leaf_315efce5 { stroke-width: 2 }
        ")
        linearGradient(id = "green_315efce5")
            stop(0, "#9c3")
            stop(1, "#260")
        // The mark
        g().rotate(-15).translate(20, 30)
            path(
                "M0 0q10-20 20 0 q-10 20-20 0z",
                id = "leaf_315efce5",
                style = "fill:url(#green_315efce5);stroke:#030",
            )
            use("#leaf_315efce5", x = -14.5, opacity = 0.5)
            text(26, 5)
                "Café {{"
                tspan("Verde", font-weight = "bold")
                "}}"
}
