//! maud and hypertext, which read the same syntax.

macro_rules! workloads {
    () => {
        use crate::data::{Badge, Point, spoke_matrix};

        pub fn landscape() -> String {
            render! {
                svg xmlns="http://www.w3.org/2000/svg" role="img" width="320" height="180" viewBox="0 0 320 180" {
                    title { "A valley at noon" }
                    desc { "A house and four firs below two mountains." }
                    rect x="0" y="0" width="320" height="180" fill="#cdeaff" {}
                    circle cx="270" cy="36" r="16" fill="gold" {}
                    g fill="white" opacity="0.9" {
                        ellipse cx="60" cy="30" rx="24" ry="8" {}
                        ellipse cx="82" cy="36" rx="20" ry="8" {}
                        ellipse cx="170" cy="22" rx="18" ry="8" {}
                    }
                    polygon points="0,130 80,50 160,130" fill="#7d8ca3" {}
                    polygon points="110,130 200,40 300,130" fill="#66758c" {}
                    path d="M0 130Q80 110 160 128T320 122V180H0z" fill="#6fb257" {}
                    g stroke="#40302a" stroke-width="1.5" {
                        rect x="140" y="128" width="40" height="28" fill="#f4e3c1" {}
                        polygon points="136,128 160,110 184,128" fill="#b5452f" {}
                        rect x="156" y="140" width="9" height="16" fill="#6b4423" {}
                        circle cx="160" cy="121" r="3" fill="white" {}
                    }
                    g transform="translate(30 146)" {
                        rect x="-2" y="0" width="4" height="14" fill="#6b4423" {}
                        polygon points="-12,2 0,-22 12,2" fill="#1f6b3a" {}
                    }
                    g transform="translate(62 154)" {
                        rect x="-2" y="0" width="4" height="14" fill="#6b4423" {}
                        polygon points="-12,2 0,-22 12,2" fill="#1f6b3a" {}
                    }
                    g transform="translate(240 144)" {
                        rect x="-2" y="0" width="4" height="14" fill="#6b4423" {}
                        polygon points="-12,2 0,-22 12,2" fill="#1f6b3a" {}
                    }
                    g transform="translate(280 156)" {
                        rect x="-2" y="0" width="4" height="14" fill="#6b4423" {}
                        polygon points="-12,2 0,-22 12,2" fill="#1f6b3a" {}
                    }
                    g fill="none" stroke="#333" {
                        path d="M110 40q5-6 10 0q5-6 10 0" {}
                        path d="M130 52q5-6 10 0q5-6 10 0" {}
                        path d="M220 20q5-6 10 0q5-6 10 0" {}
                    }
                    line x1="160" y1="156" x2="150" y2="180" stroke="#c9b38a" stroke-width="6" {}
                }
            }
        }

        pub fn badge(badge: &Badge) -> String {
            render! {
                svg xmlns="http://www.w3.org/2000/svg" width=(badge.width) height="20" role="img"
                    viewBox={ "0 0 " (badge.width) " 20" } direction="ltr" {
                    title { (badge.label) ": " (badge.message) }
                    linearGradient id="shine" x2="0" y2="100%" {
                        stop offset="0" stop-color="#2c7a39" {}
                        stop offset="1" stop-color="#1f5c2a" {}
                    }
                    clipPath id="round" { rect x="0" y="0" width=(badge.width) height="20" rx="3" {} }
                    g clip-path="url(#round)" font-family="Verdana,sans-serif" font-size="11" {
                        rect width="100%" height="20" fill="url(#shine)" {}
                        rect width=(badge.split) height="20" fill="#555" {}
                        text x="6" y="14" fill="#fff" { (badge.label) }
                        text x=(badge.message_x) y="14" fill="#fff" { (badge.message) }
                    }
                }
            }
        }

        pub fn scatter(points: &[Point]) -> String {
            render! {
                svg xmlns="http://www.w3.org/2000/svg" role="group"
                    width="640" height="480" viewBox="0 0 640 480" aria-labelledby="title" {
                    title id="title" { "Samples" }
                    @for point in points {
                        circle role="graphics-symbol" cx=(point.cx()) cy=(point.cy()) r=(point.size)
                            aria-label={ (point.series) " no. " (point.number) } {}
                    }
                }
            }
        }

        pub fn spokes(angles: &[f64]) -> String {
            render! {
                svg xmlns="http://www.w3.org/2000/svg" role="img" width="640" height="480"
                    stroke="black" viewBox="0 0 640 480" aria-labelledby="title" {
                    title id="title" { "Spokes" }
                    @for angle in angles {
                        @let [a, b, c, d, e, f] = spoke_matrix(*angle);
                        line x2="200" transform={ "matrix(" (a) " " (b) " " (c) " " (d) " " (e) " " (f) ")" } {}
                    }
                }
            }
        }
    };
}

pub mod with_maud {
    macro_rules! render {
        ($($markup:tt)*) => { maud::html! { $($markup)* }.into_string() };
    }

    workloads!();
}

pub mod with_hypertext {
    use hypertext::prelude::*;

    mod hypertext_elements {
        hypertext::define_elements! {
            svg { xmlns width height viewBox direction stroke }
            title {}
            desc {}
            g { fill stroke stroke_width opacity transform clip_path font_family font_size }
            rect { x y width height rx fill }
            circle { cx cy r fill }
            ellipse { cx cy rx ry }
            line { x1 y1 x2 y2 stroke stroke_width transform }
            polygon { points fill }
            path { d fill }
            text { x y fill }
            linearGradient { x2 y2 }
            stop { offset stop_color }
            clipPath {}
        }
    }

    macro_rules! render {
        ($($markup:tt)*) => { maud! { $($markup)* }.render().into_inner() };
    }

    workloads!();
}
