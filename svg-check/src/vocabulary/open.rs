//! Attribute names that come in families, and XML's rule for names.

/// The events that have an `on…` attribute in SVG or HTML.
pub(super) const EVENTS: &str = "abort activate animationcancel animationend animationiteration \
    animationstart afterprint auxclick beforecopy beforecut beforepaste \
    beforeinput beforematch beforeprint beforetoggle \
    beforeunload begin blur cancel canplay canplaythrough change click close command contextlost \
    contextmenu contextrestored copy cuechange cut dblclick drag dragend dragenter dragexit \
    dragleave dragover dragstart drop durationchange emptied end ended error focus focusin \
    focusout formdata fullscreenchange fullscreenerror gotpointercapture hashchange input invalid \
    keydown keypress keyup load loadeddata loadedmetadata loadstart lostpointercapture message \
    mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup mousewheel offline online \
    pagehide pageshow paste pause play playing pointercancel pointerdown pointerenter pointerleave \
    pointermove pointerout pointerover pointerrawupdate pointerup popstate progress ratechange \
    repeat reset resize scroll scrollend scrollsnapchange scrollsnapchanging search \
    securitypolicyviolation seeked seeking select \
    selectionchange selectstart slotchange stalled storage submit suspend timeupdate toggle \
    touchcancel touchend touchmove touchstart transitioncancel transitionend transitionrun \
    transitionstart unload volumechange waiting wheel zoom";

/// Whether `name` is the handler of a real event, such as `onclick`.
pub fn is_event_attribute(name: &str) -> bool {
    name.strip_prefix("on")
        .is_some_and(|event| EVENTS.split(' ').any(|known| known == event))
}

/// Whether `name` is allowed anywhere though [`Attr`](super::Attr) may not list it: `data-*`, an
/// event handler, or any `aria-*`, which the rules judge.
pub fn is_open_attribute(name: &str) -> bool {
    match name.strip_prefix("data-").or(name.strip_prefix("aria-")) {
        // An HTML parser would put a capital in lower case, and XML would want a prefix declared.
        Some(rest) => {
            !rest.is_empty()
                && is_xml_name(name)
                && !rest.contains(|c: char| c == ':' || c.is_ascii_uppercase())
        }
        None => is_event_attribute(name),
    }
}

/// Whether `name` is a [qualified name](https://www.w3.org/TR/xml-names/#NT-QName): an XML name
/// with at most one prefix.
pub fn is_xml_name(name: &str) -> bool {
    match name.split_once(':') {
        Some((prefix, local)) => is_local_name(prefix) && is_local_name(local),
        None => is_local_name(name),
    }
}

fn is_local_name(name: &str) -> bool {
    let mut characters = name.chars();
    characters.next().is_some_and(starts_name)
        && characters.all(|c| {
            starts_name(c)
                || matches!(c, '-' | '.' | '0'..='9' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}' | '\u{2040}')
        })
}

fn starts_name(c: char) -> bool {
    matches!(c,
        'a'..='z' | 'A'..='Z' | '_' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}'
        | '\u{F8}'..='\u{2FF}' | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}'
        | '\u{200C}' | '\u{200D}' | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}'
        | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
        | '\u{10000}'..='\u{EFFFF}')
}
