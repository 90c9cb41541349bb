svg! {
    svg("312pt", "98pt", viewBox = "0.00 0.00 312.00 98.00")
        title("Crates")
        desc("What uses {{what}}.")
        g(id = "graph0", class = "graph").translate(4, 94)
            title("deps")
            polygon("-4,4 -4,-94 308,-94 308,4 -4,4", fill = "white", stroke = "transparent")
            // svg-dsl
            g(id = "node1", class = "node")
                title("svg-dsl")
                path(
                    "M55,-48C55,-48 12,-48 12,-48 6,-48 0,-42 0,-36 0,-36 0,-24 0,-24 0,-18 6,-12 12,-12 12,-12 55,-12 55,-12 61,-12 67,-18 67,-24 67,-24 67,-36 67,-36 67,-42 61,-48 55,-48",
                    fill = "none",
                    stroke = "black",
                )
                text(
                    33.5, -26.3, "svg-dsl",
                    text-anchor = "middle",
                    font-family = "Times,serif",
                    font-size = 14,
                )
            // macros
            g(id = "node2", class = "node")
                title("macros")
                path(
                    "M163,-90C163,-90 119,-90 119,-90 113,-90 107,-84 107,-78 107,-78 107,-66 107,-66 107,-60 113,-54 119,-54 119,-54 163,-54 163,-54 169,-54 175,-60 175,-66 175,-66 175,-78 175,-78 175,-84 169,-90 163,-90",
                    fill = "none",
                    stroke = "black",
                )
                text(
                    141, -68.3, "macros",
                    text-anchor = "middle",
                    font-family = "Times,serif",
                    font-size = 14,
                )
            // svg-dsl->macros
            g(id = "edge1", class = "edge")
                title("svg-dsl->macros")
                path(
                    "M67.01,-42.94C76.56,-46.74 87.14,-50.96 97.22,-54.97",
                    fill = "none",
                    stroke = "black",
                )
                polygon(
                    "96.1,-58.29 106.68,-58.74 98.69,-51.79 96.1,-58.29",
                    fill = "black",
                    stroke = "black",
                )
            // runtime
            g(id = "node3", class = "node")
                title("runtime")
                path(
                    "M166,-36C166,-36 116,-36 116,-36 110,-36 104,-30 104,-24 104,-24 104,-12 104,-12 104,-6 110,0 116,0 116,0 166,0 166,0 172,0 178,-6 178,-12 178,-12 178,-24 178,-24 178,-30 172,-36 166,-36",
                    fill = "none",
                    stroke = "black",
                )
                text(
                    141, -14.3, "runtime",
                    text-anchor = "middle",
                    font-family = "Times,serif",
                    font-size = 14,
                )
            // svg-dsl->runtime
            g(id = "edge2", class = "edge")
                title("svg-dsl->runtime")
                path(
                    "M67.01,-26.3C75.46,-25.34 84.72,-24.29 93.73,-23.26",
                    fill = "none",
                    stroke = "black",
                )
                polygon(
                    "94.19,-26.73 103.73,-22.13 93.4,-19.78 94.19,-26.73",
                    fill = "black",
                    stroke = "black",
                )
            // check
            g(id = "node4", class = "node")
                title("check")
                g(id = "a_node4")
                    a("https://example.org/check", xlink:title = "The checker")
                        path(
                            "M292,-90C292,-90 259,-90 259,-90 253,-90 247,-84 247,-78 247,-78 247,-66 247,-66 247,-60 253,-54 259,-54 259,-54 292,-54 292,-54 298,-54 304,-60 304,-66 304,-66 304,-78 304,-78 304,-84 298,-90 292,-90",
                            fill = "none",
                            stroke = "black",
                        )
                        text(
                            275.5, -68.3, "check",
                            text-anchor = "middle",
                            font-family = "Times,serif",
                            font-size = 14,
                        )
            // macros->check
            g(id = "edge3", class = "edge")
                title("macros->check")
                path(
                    "M175.09,-72C193.81,-72 217.27,-72 236.71,-72",
                    fill = "none",
                    stroke = "black",
                )
                polygon(
                    "236.74,-75.5 246.74,-72 236.74,-68.5 236.74,-75.5",
                    fill = "black",
                    stroke = "black",
                )
                text(
                    212.5, -75.8, "uses",
                    text-anchor = "middle",
                    font-family = "Times,serif",
                    font-size = 14,
                )
}
