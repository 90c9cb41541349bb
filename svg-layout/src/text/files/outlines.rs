//! Redraws PostScript outlines as TrueType ones. skera cannot subset the `CFF` table, which holds
//! the outlines of most `.otf` files and would be megabytes for a Japanese font.

use alloc::vec;
use kurbo::{BezPath, CubicBez, Point};
use skera::Plan;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::OutlinePen;
use skrifa::raw::TableProvider;
use skrifa::{FontRef, MetadataProvider, Tag};
use write_fonts::FontBuilder;
use write_fonts::from_obj::ToOwnedTable;
use write_fonts::tables::glyf::{GlyfLocaBuilder, Glyph, SimpleGlyph};
use write_fonts::tables::head::Head;
use write_fonts::tables::maxp::Maxp;

pub(super) const REPLACED_TABLES: [Tag; 2] = [Tag::new(b"CFF "), Tag::new(b"VORG")];

/// How far a curve may move, in font units. Coordinates are rounded to whole ones anyway.
const TOLERANCE: f64 = 0.5;

pub(super) fn are_postscript(font: &FontRef<'_>) -> bool {
    font.table_data(REPLACED_TABLES[0]).is_some()
}

/// Adds the outlines of the glyphs that `plan` keeps, and the tables that describe them.
pub(super) fn convert(
    font: &FontRef<'_>,
    plan: &Plan,
    subset: &FontRef<'_>,
    builder: &mut FontBuilder<'_>,
) -> Option<()> {
    let count = subset.maxp().ok()?.num_glyphs();
    let mut glyphs = vec![Glyph::Empty; count.into()];
    let (mut most_points, mut most_contours) = (0, 0);
    let outlines = font.outline_glyphs();
    for (old, new) in plan.old_to_new_glyph_mapping() {
        let mut pen = QuadraticPen::default();
        let settings = (Size::unscaled(), LocationRef::default());
        outlines.get(old)?.draw(settings, &mut pen).ok()?;
        if !pen.0.is_empty() {
            // The two formats run in opposite directions around what is filled.
            let glyph = SimpleGlyph::from_bezpath(&pen.0.reverse_subpaths()).ok()?;
            most_points = most_points.max(glyph.contours.iter().map(|it| it.len()).sum());
            most_contours = most_contours.max(glyph.contours.len());
            *glyphs.get_mut(new.to_u32() as usize)? = glyph.into();
        }
    }
    let mut tables = GlyfLocaBuilder::new();
    for glyph in &glyphs {
        tables.add_glyph(glyph).ok()?;
    }
    let (glyf, loca, format) = tables.build();
    let mut head: Head = subset.head().ok()?.to_owned_table();
    head.index_to_loc_format = format as i16;
    let maxp = Maxp {
        num_glyphs: count,
        max_points: Some(most_points.try_into().ok()?),
        max_contours: Some(most_contours.try_into().ok()?),
        max_composite_points: Some(0),
        max_composite_contours: Some(0),
        max_zones: Some(1),
        max_twilight_points: Some(0),
        max_storage: Some(0),
        max_function_defs: Some(0),
        max_instruction_defs: Some(0),
        max_stack_elements: Some(0),
        max_size_of_instructions: Some(0),
        max_component_elements: Some(0),
        max_component_depth: Some(0),
    };
    builder.add_table(&glyf).ok()?.add_table(&loca).ok()?;
    builder.add_table(&head).ok()?.add_table(&maxp).ok()?;
    Some(())
}

#[derive(Default)]
struct QuadraticPen(BezPath);

fn point(x: f32, y: f32) -> Point {
    Point::new(x.into(), y.into())
}

impl OutlinePen for QuadraticPen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(point(x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(point(x, y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(point(x1, y1), point(x, y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let start = self.0.current_position().unwrap_or_default();
        let cubic = CubicBez::new(start, point(x1, y1), point(x2, y2), point(x, y));
        for (_, _, quadratic) in cubic.to_quads(TOLERANCE) {
            self.0.quad_to(quadratic.p1, quadratic.p2);
        }
    }

    fn close(&mut self) {
        self.0.close_path();
    }
}
