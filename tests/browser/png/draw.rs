//! Draws each SVG file that it is given in both schemes, as FILE.light.png and FILE.dark.png, at
//! twice its size on grey. Prints each file's omissions as a line of JSON.

use std::error::Error;
use std::fs;
use svg_dsl::{Color, PngOptions};

fn main() -> Result<(), Box<dyn Error>> {
    let light = PngOptions::new()
        .scale(2)
        .background(Color::rgb(128, 128, 128));
    for path in std::env::args().skip(1) {
        let scene = svg_dsl::__private::constant_svg(fs::read_to_string(&path)?.leak(), None, 0);
        let mut omissions = Vec::new();
        for (scheme, options) in [("light", &light), ("dark", &light.clone().dark())] {
            let png = scene
                .to_png_with(options)
                .map_err(|error| format!("{path}: {error}"))?;
            fs::write(format!("{path}.{scheme}.png"), &png)?;
            omissions.extend(png.omissions().iter().map(ToString::to_string));
        }
        println!("{}", serde_json::to_string(&omissions)?);
    }
    Ok(())
}
