//! A farm by day or, in the dark scheme, by night. Its door is a link.
//!
//! `cargo run --example landscape > landscape.svg`

use svg_dsl::{Svg, svg};

/// Where a tree or a cloud stands, and how big it is.
pub struct Spot {
    pub x: f64,
    pub y: f64,
    pub size: f64,
}

pub fn landscape(farm: &str, home_page: &str, trees: &[Spot], clouds: &[Spot]) -> Svg {
    svg! {
        svg(640, 360, font-family = "system-ui, sans-serif")
            title("The house at {farm}")
            desc("A red-roofed house in a meadow with fir trees, below snowy mountains.")
            palette(
                zenith = "light-dark(#5ab0ee, #0b1233)",
                horizon = "light-dark(#fdf0d5, #41396e)",
                sun = "light-dark(#ffd24a, #f3efd9)",
                rays = "light-dark(#ffd24a, transparent)",
                stars = "light-dark(transparent, #e4e8ff)",
                cloud = "light-dark(#ffffff, #383e6e)",
                rock = "light-dark(#93a7cf, #464b86)",
                snow = "light-dark(#e3edff, #a3a9d6)",
                hill = "light-dark(#8fca7c, #1f4450)",
                meadow = "light-dark(#6db65f, #18383f)",
                verge = "light-dark(#2c6e45, #0e242b)",
                lane = "light-dark(#ecd9a8, #4d5262)",
                fir = "light-dark(#2f7d52, #0f2a30)",
                wall = "light-dark(#fff1d6, #a9a3b8)",
                roof = "light-dark(#d1503c, #6b2f3f)",
                wood = "light-dark(#70432a, #33222a)",
                pane = "light-dark(#9bd4f5, #ffd772)",
            )
            'sky: gradient("l(0,0,0,0.7)var(--zenith)-var(--horizon)")
            defs()
                'cloud: path("M-36 12a12 12 0 0 1 2-24a20 20 0 0 1 37-8a15 15 0 0 1 25 9a11.5 11.5 0 0 1 4 23z")
                'fir: g()
                    rect(-3, -12, 6, 12, fill = "var(--wood)")
                    path("M0-74l15 25H8l13 20h-9l14 20h-52l14-20h-9l13-20h-7z", fill = "var(--fir)")
            rect(0, 0, 640, 360, fill = 'sky)
            g(fill = "var(--stars)")
                for star in 0..36 {
                    circle(star * 173 % 630 + 8, star * star * 37 % 140 + 8, 0.7 + f64::from(star % 3) * 0.3)
                }
            g_a(stroke = "var(--rays)", stroke-width = 4, stroke-linecap = "round").translate(540, 72)
                circle(0, 0, 42, fill = "var(--sun)", opacity = 0.15, stroke = "none")
                circle(0, 0, 26, fill = "var(--sun)", stroke = "none")
                for ray in 0..12 {
                    line(36, 0, 48, 0).rotate(30 * ray)
                }
            g_a(fill = "var(--cloud)")
                for cloud in clouds {
                    use('cloud).scale(cloud.size).translate(cloud.x, cloud.y)
                }
            g_a()
                polygon("0,250 0,196 52,160 88,186 170,104 252,196 318,140 420,250", fill = "var(--rock)")
                polygon("170,104 202,140 184,134 172,148 158,132 136,138", fill = "var(--snow)")
                polygon("318,140 340,164 326,160 316,170 308,159 294,160", fill = "var(--snow)")
            path("M0 232q120-34 280-4t360-32V360H0z", fill = "var(--hill)")
            'meadow: path("M0 268q190-44 380-22t260 2V360H0z", fill = "var(--meadow)")
            path("M405 270c-6 30-80 36-110 90h84c6-44 52-56 50-90z", fill = "var(--lane)")
            g().translate(360, 196)
                // Orca skips the title of a picture whose first part is a link.
                g(role = "graphics-symbol", aria-label = "Farmhouse")
                    rect(80, -38, 14, 30, fill = "var(--wood)")
                    rect(0, 0, 114, 76, fill = "var(--wall)")
                    polygon(
                        "-12,4 22,-28 92,-28 126,4",
                        fill = "var(--roof)",
                        stroke = "var(--roof)",
                        stroke-width = 4,
                        stroke-linejoin = "round",
                    )
                    for x in [11, 81] {
                        g(stroke = "var(--wood)", stroke-width = 2).translate(x, 24)
                            rect(0, 0, 22, 24, 2, fill = "var(--pane)")
                            path("M11 0v24M0 12h22")
                    }
                a(home_page, aria-label = "Visit {farm}")
                    path("M44 76V39a13 13 0 0 1 26 0v37z", fill = "var(--wood)")
                    circle(64, 54, 2, fill = "var(--sun)")
            g_a()
                for tree in trees {
                    use('fir).scale(tree.size).translate(tree.x, tree.y)
                    // Written beside its tree, but painted on the meadow, under every tree.
                    after 'meadow ellipse(tree.x - 6.0, tree.y, 26.0 * tree.size, 4.0 * tree.size, opacity = 0.16)
                }
            path("M0 312q150-10 270 48H0zM640 320q-110 4-190 40h190z", fill = "var(--verge)")
            after text(18, 346, farm, fill = "white", font-size = 17, font-weight = 600)
    }
}

pub fn sample() -> Svg {
    let spot = |(x, y, size)| Spot { x, y, size };
    let trees = [
        (126.0, 262.0, 0.8),
        (214.0, 258.0, 0.6),
        (528.0, 266.0, 0.85),
        (64.0, 290.0, 1.25),
        (176.0, 296.0, 1.05),
        (584.0, 298.0, 1.35),
    ];
    let clouds = [(88.0, 70.0, 1.1), (300.0, 58.0, 0.75), (440.0, 116.0, 0.9)];
    landscape(
        "Fir Hill Farm",
        "#fir-hill",
        &trees.map(spot),
        &clouds.map(spot),
    )
}

fn main() {
    println!("{}", sample());
}
