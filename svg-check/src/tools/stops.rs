//! Where a picture's Tab stops are drawn.

use std::collections::{HashMap, VecDeque};

use crate::index::Index;
use crate::model::Scene;
use crate::paint::Picture;
use crate::semantics::outline::Outline;
use crate::value::geometry::{AspectRatio, Bounds};
use crate::vocabulary::Attr;
use svg_runtime::Transform;

/// The size that CSS gives a picture that states none.
const DEFAULT_SIZE: [f64; 2] = [300.0, 150.0];

/// A picture's size, and the places of its Tab stops.
pub struct StopMap {
    /// The width and height at which a browser shows it, in pixels.
    pub size: [f64; 2],
    /// For each of the outline's Tab stops: its left, top, right and bottom, as shares of that size.
    /// `None` if it draws nothing inside the picture.
    pub places: Vec<Option<[f64; 4]>>,
}

/// Locates the Tab stops of `outline`, which must be that of `scene`. The size of text is estimated.
pub fn stop_map(scene: &Scene, outline: &Outline) -> StopMap {
    let index = Index::new(scene);
    let literal = |attr| index.items.first()?.element.literal(attr);
    let view_box = literal(Attr::ViewBox).and_then(Bounds::from_view_box);
    let [width, height] = size(
        literal(Attr::Width).and_then(pixels),
        literal(Attr::Height).and_then(pixels),
        view_box,
    );
    let whole = Bounds::new(0.0, 0.0, width, height);
    let ratio = literal(Attr::PreserveAspectRatio).and_then(AspectRatio::parse);
    let fit = view_box.map_or(Transform::IDENTITY, |view| {
        view.fitted(whole, ratio.unwrap_or(AspectRatio::CENTRED))
    });

    let picture = Picture::new(&index);
    let boxes = picture.boxes();
    // `use` can draw one element many times, and each copy is a stop.
    let mut drawn: HashMap<_, VecDeque<_>> = HashMap::new();
    for id in picture.shown_instances() {
        let bounds = if id == 0 {
            Some(whole)
        } else {
            boxes[id].map(|bounds| bounds.transformed(fit))
        };
        drawn
            .entry(picture.instances[id].element)
            .or_default()
            .push_back(bounds);
    }
    let places = outline.tab_stops().iter().map(|stop| {
        let bounds = drawn.get_mut(&stop.source.0?)?.pop_front()??;
        // A straight line has no area until it is grown.
        let Bounds {
            left,
            top,
            right,
            bottom,
        } = bounds.grown(1.0).intersection(whole)?;
        Some([left / width, top / height, right / width, bottom / height])
    });
    StopMap {
        size: [width, height],
        places: places.collect(),
    }
}

fn size(width: Option<f64>, height: Option<f64>, view_box: Option<Bounds>) -> [f64; 2] {
    match (width, height, view_box) {
        (None, None, Some(view)) => [view.width(), view.height()],
        (Some(width), None, Some(view)) => [width, width * view.height() / view.width()],
        (None, Some(height), Some(view)) => [height * view.width() / view.height(), height],
        _ => [
            width.unwrap_or(DEFAULT_SIZE[0]),
            height.unwrap_or(DEFAULT_SIZE[1]),
        ],
    }
}

/// A positive length that does not depend on the page.
fn pixels(text: &str) -> Option<f64> {
    crate::paint::length(text.trim_ascii(), None, Some(16.0)).filter(|length| *length > 0.0)
}
