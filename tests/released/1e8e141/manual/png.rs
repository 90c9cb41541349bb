//! The samples of svg-runtime/src/integrations/png/mod.rs.

#[test]
fn integrations_png_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::svg;
let dot = svg! { svg(16, 16) { title("Dot"); circle(8, 8, 6) } };
let png = dot.to_png(2.0)?; // 32 by 32 pixels
assert!(png.starts_with(b"\x89PNG"));
Ok::<(), svg_dsl::PngError>(())
}
