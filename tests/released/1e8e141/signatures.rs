//! Each public function, field, variant and trait implementation, used with its types spelt out.
//! Compiling this is the test.

use std::borrow::Cow;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use svg_dsl::document::{Document, Element, Error, ErrorKind, Finding, Outline, OutlineEntry};
use svg_dsl::{
    Color, Decomposition, Embed, Fragment, Name, Number, ParseError, PathData, Problem,
    ProblemKind, RenderError, Svg, Table, Transform, fragment, svg,
};

macro_rules! implement {
    ($($type:ty: [$($bounds:tt)*],)*) => {$(
        const _: fn() = || {
            fn check<T: Clone + Debug + Send + Sync + $($bounds)*>() {}
            check::<$type>();
        };
    )*};
}

implement! {
    Color: [Copy + Eq + Hash + Display + FromStr<Err = ParseError>],
    Decomposition: [Copy + PartialEq],
    Embed<'static>: [],
    Fragment: [Default + Eq + FromIterator<Fragment>],
    Name: [Ord + Hash + Display + AsRef<str> + Into<String>],
    ParseError: [Eq + std::error::Error],
    PathData: [Default + PartialEq + Display],
    Problem: [Eq + Hash + Display],
    ProblemKind: [Copy + Eq + Hash],
    RenderError: [Eq + std::error::Error],
    Svg: [Eq + Hash + Display + AsRef<str> + Into<String> + Into<Cow<'static, str>>],
    Table: [Eq + Display],
    Transform: [Copy + Default + PartialEq + Display + FromStr<Err = ParseError>],
    Document: [Display + FromStr<Err = Error> + TryFrom<Svg> + for<'a> TryFrom<&'a Svg>],
    Element: [Copy + Eq + Hash],
    Error: [Eq + std::error::Error],
    ErrorKind: [Copy + Eq + Hash],
    Finding: [Eq + Display],
    Outline: [Eq + Display],
    OutlineEntry: [Eq],
}

const _: [u8; 4] = Color::rgb(1, 2, 3).to_array();
const _: Color = Color::rgba(1, 2, 3, 4);
const _: PathData = PathData::new();
const _: Fragment = fragment! { circle(4, 4, 3) };
const _: [f64; 6] = Transform::new(1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
    .then(Transform::IDENTITY)
    .transform(Transform::IDENTITY)
    .reset()
    .to_array();
static DOT: Svg = svg! { svg(8, 8) { title("Dot"); circle(4, 4, 3) } };
static DOT_TEXT: &str = DOT.as_str();

fn values(color: Color, name: Name, n: impl Number + Copy) {
    let _: Color = color.mix(color, n);
    let _: [Option<Name>; 2] = [Name::new("a"), Name::new(String::new())];
    let _: &str = name.as_str();
    let path = PathData::new().move_to(n, 0u8).line_to(1.5f32, -1i64);
    let path = path.horizontal_to(n).vertical_to(n).quad_to(n, n, n, n);
    let path = path.cubic_to(n, n, n, n, n, n);
    let _: PathData = path.arc_to(n, n, n, true, false, n, n).close();
}

fn transforms(t: Transform, n: impl Number + Copy) {
    let t = t.translate(n, n).rotate(n).rotate_about(n, n, n);
    let t = t.scale(n).scale_xy(n, n).scale_about(n, n, n, n);
    let t = t.skew_x(n).skew_y(n).matrix(n, n, n, n, n, n);
    let t = t.reflect_x(n).reflect_y(n).reflect(n, n, n);
    let _: Option<Transform> = t.reflect_line(n, n, n, n).inverse();
    let _: (f64, f64) = t.apply(n, n);
    let parts: Decomposition = t.decompose().unwrap();
    let _: ([(f64, f64); 2], [f64; 2]) =
        ([parts.scale, parts.translate], [parts.skew_x, parts.rotate]);
}

fn scenes(scene: Svg, error: RenderError) {
    let table: Table = Table::new(1, [2]).row(3, [4]);
    let embed: Embed<'_> = scene.embed().src("a.svg").table(&table);
    let _: [String; 4] = [embed.img(), embed.object(), embed.figure(), scene.to_data_uri()];
    let _: std::io::Result<()> = scene.save("a.svg");
    let [problems, _]: [&[Problem]; 2] = [scene.problems(), error.problems()];
    let _: (&str, Option<&str>) = (problems[0].element(), problems[0].attribute());
    use ProblemKind::{BlankName, HiddenTabStop, NotFinite, UnsafeUrl};
    let _ = [problems[0].kind(), NotFinite, UnsafeUrl, BlankName, HiddenTabStop];
    let checked: Result<Svg, RenderError> = scene.with_id_scope("a").checked();
    let _: String = checked.unwrap().into_string();
}

fn documents(mut file: Document, error: Error) -> Result<(), Error> {
    let _: [Document; 3] = [Document::parse("")?, Document::from_bytes(b"")?, Document::load("")?];
    let e: Element = file.root();
    let _: [Option<Element>; 3] = [file.select("")?, file.select_in(e, "")?, file.parent(e)];
    let _: [Vec<Element>; 3] = [file.select_all("")?, file.select_all_in(e, "")?, file.children(e)];
    let _: (&str, Option<&str>, String) = (file.name(e), file.attribute(e, ""), file.text(e));
    let _: Vec<(&str, &str)> = file.attributes(e).collect();
    let _: [Element; 2] = [file.create(1)?, file.deep_clone(e)];
    let _: Option<String> = file.remove_attribute(e, "");
    let matrix: Transform = file.local_matrix(e)?;
    let _: [(); 3] = [file.set_attribute(e, "", 1)?, file.set_text(e, 1), file.add_transform(e, matrix)?];
    let _: [(); 4] = [file.append(e, e)?, file.insert_after(e, e)?, file.remove(e)?, file.save("")?];
    let _: Vec<u8> = file.to_bytes();

    use ErrorKind::{Edit, Io, Parse, Selector};
    let _ = [error.kind(), Io, Parse, Selector, Edit];
    let findings: Vec<Finding> = file.check();
    let finding = &findings[0];
    let _: [Option<usize>; 4] = [error.line(), error.column(), finding.line(), finding.column()];
    let _: (&'static str, bool, Element) = (finding.rule(), finding.is_error(), finding.element());
    let _: [&str; 2] = [finding.message(), finding.help()];

    let outline: Outline = file.outline();
    let [entries, _]: [&[OutlineEntry]; 2] = [outline.entries(), outline.tab_stops()];
    let entry = &entries[0];
    let _: (String, usize, [&str; 2]) = (outline.summary(), entry.depth(), [entry.role(), entry.name()]);
    let _: [Option<&str>; 2] = [entry.description(), entry.role_description()];
    Ok(())
}
