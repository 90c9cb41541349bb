svg! {
    #![allow(invalid_role)] // TODO: mend, then remove
    svg(width = 90, height = 60)
        // TODO: say what the picture shows
        title("Untitled picture")
        'base: linearGradient().rotate(90)
            stop(0, "navy")
            stop("100%", "gold")
        'upright: linearGradient(href = 'base, "gradientTransform" = "scale(1)")
        rect(0, 0, 40, 20, fill = 'upright, "stroke" = "#12", "data-1" = "{{a}}", "shape" = "round")
        // TODO: write a real aria-label
        a("pier.html", aria-label = "Link to pier.html")
            use('dot).scale(1, 2).skew_x(10).translate(60, 0)
        g(role = "sketch", "transform" = "spin(3)")
            // TODO: write a real aria-label
            path("d" = "M0 30h9v9z L", tabindex = 0, aria-label = "Unnamed control")
        text(0, 55, "\"a\\\"#  \u{202e}b\u{202c}{{}}", xml:space = "preserve")
        foreignObject(width = 9, height = 9)
            div()
                table()
                    tbody()
                        tr()
                            td()
                                "a"
                                br()
                                my-cell(for = "x")
        defs()
            'dot: circle(0, 0, 5)
}
