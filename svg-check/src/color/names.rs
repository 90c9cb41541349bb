//! Colours that have a name.

use super::{Color, Rgba};
use crate::vocabulary::closest;

/// For suggestions: `svgtypes` has the values, but does not list the names.
const NAMES: &str = "currentColor \
    aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue \
    blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk \
    crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki \
    darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen \
    darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue \
    dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite \
    gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki \
    lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan \
    lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen \
    lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen \
    magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen \
    mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream \
    mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid \
    palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum \
    powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown \
    seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen \
    steelblue tan teal thistle tomato transparent turquoise violet wheat white whitesmoke \
    yellow yellowgreen";

const SYSTEM: &str = "AccentColor AccentColorText ActiveText ButtonBorder ButtonFace ButtonText \
    Canvas CanvasText Field FieldText GrayText Highlight HighlightText LinkText Mark MarkText \
    SelectedItem SelectedItemText VisitedText ActiveBorder ActiveCaption AppWorkspace Background \
    ButtonHighlight ButtonShadow CaptionText InactiveBorder InactiveCaption InactiveCaptionText \
    InfoBackground InfoText Menu MenuText Scrollbar ThreeDDarkShadow ThreeDFace ThreeDHighlight \
    ThreeDLightShadow ThreeDShadow Window WindowFrame WindowText";

pub(super) fn find(name: &str) -> Option<Color<'static>> {
    if let Ok(color) = name.parse::<svgtypes::Color>() {
        Some(Color::Fixed(Rgba::from_bytes([
            color.red,
            color.green,
            color.blue,
            color.alpha,
        ])))
    } else if name.eq_ignore_ascii_case("currentcolor") {
        Some(Color::Current)
    } else if name.eq_ignore_ascii_case("rebeccapurple") {
        Some(Color::Fixed(Rgba::from_bytes([0x66, 0x33, 0x99, 0xFF])))
    } else {
        let is_system = SYSTEM
            .split(' ')
            .any(|known| known.eq_ignore_ascii_case(name));
        is_system.then_some(Color::Opaque)
    }
}

pub(super) fn suggest(text: &str) -> Option<&'static str> {
    match text {
        "none" => Some("transparent"),
        _ => closest(
            &text.replace(' ', ""),
            NAMES.split(' ').chain(SYSTEM.split(' ')),
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_suggestion_is_a_colour() {
        for name in NAMES.split(' ') {
            assert!(find(name).is_some(), "{name}");
        }
    }
}
