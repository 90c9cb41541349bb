//! The gradient shorthand. What it accepts, the gradient's own elements accept too.

#![no_main]

use svg_check::vocabulary::{Attr, Tag, check_literal, gradient};

libfuzzer_sys::fuzz_target!(|shorthand: &str| {
    let Ok(gradient) = gradient::parse(shorthand) else {
        return;
    };
    for (attr, value) in &gradient.attributes {
        check_literal(gradient.tag, *attr, value).unwrap();
    }
    for stop in &gradient.stops {
        check_literal(Tag::Stop, Attr::Offset, &stop.offset).unwrap();
        check_literal(Tag::Stop, Attr::StopColor, &stop.color).unwrap();
    }
});
