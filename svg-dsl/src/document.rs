//! Load an SVG file, change it, check it and write it back. Needs the feature `document`.
//!
//! A [`Document`] owns the tree, and an [`Element`] is a small handle into it. What you do not
//! touch is written back exactly as it was read.
//!
//! ```
//! use svg_dsl::document::Document;
//! use svg_dsl::transform;
//!
//! let mut map = Document::parse(r#"<svg viewBox="0 0 99 99"><circle id="pin" r="4"/></svg>"#)?;
//! let pin = map.select("#pin")?.expect("the map has a pin");
//!
//! let second = map.deep_clone(pin);
//! map.insert_after(pin, second)?;
//! map.set_attribute(second, "fill", "teal")?;
//! map.add_transform(second, transform!(.translate(30, 10)))?;
//!
//! let caption = map.create(r#"<text x="5" y="90"/>"#)?;
//! map.set_text(caption, "Two harbours");
//! map.append(map.root(), caption)?;
//!
//! assert!(map.to_string().contains(r#"<circle id="pin_2" r="4" fill="teal" transform="translate(30 10)"/>"#));
//! assert_eq!(map.check()[0].rule(), "missing_title");
//! # Ok::<(), svg_dsl::document::Error>(())
//! ```
//!
//! An [`Svg`](crate::Svg) converts to a document, so a test can assert on what a screen reader gets:
//!
//! ```
//! use svg_dsl::document::Document;
//! use svg_dsl::svg;
//!
//! let scene = svg! {
//!     svg(40, 20)
//!         title("Harbour")
//!         a("pier.html", aria-label = "Pier")
//!             rect(0, 0, 20, 20)
//! };
//! let outline = Document::try_from(&scene)?.outline();
//! let stops: Vec<_> = outline.tab_stops().iter().map(|stop| (stop.role(), stop.name())).collect();
//! assert_eq!(stops, [("link", "Pier")]);
//! # Ok::<(), svg_dsl::document::Error>(())
//! ```

#[doc(inline)]
pub use svg_check::tools::document::{
    Document, Element, Error, ErrorKind, Finding, Outline, OutlineEntry,
};
