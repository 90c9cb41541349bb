use svg_check::model::Rule::{LowGraphicContrast, LowTextContrast};
use svg_check::model::{Node, Source};

use crate::{assert_each, findings, scene};

const WHITE: &str = "<rect width='200' height='100' fill='white'/>";
const FAINT: &str = "<text x='20' y='50' fill='#ccc'>Hello</text>";

#[track_caller]
fn fails(prefix: &str, bodies: &[&str]) {
    assert_each(LowTextContrast, 1, prefix, bodies);
}

#[track_caller]
fn silent(prefix: &str, bodies: &[&str]) {
    assert_each(LowTextContrast, 0, prefix, bodies);
}

/// Each of `layers` between a white card and faint text.
fn under_faint_text(count: usize, layers: &[&str]) {
    let bodies: Vec<_> = layers
        .iter()
        .map(|layer| format!("{layer}{FAINT}"))
        .collect();
    assert_each(
        LowTextContrast,
        count,
        WHITE,
        &bodies.iter().map(String::as_str).collect::<Vec<_>>(),
    );
}

#[test]
fn the_finding_gives_the_ratio_apca_and_the_nearest_colour() {
    let body = format!("{WHITE}<text x='20' y='50' fill='#aaa'>Hello</text>");
    let found = &findings(&scene(&body), LowTextContrast)[0];
    assert_eq!(
        found.message,
        "this text has a contrast of 2.32:1 (#aaaaaa on #ffffff, APCA Lc 46), and needs 4.5:1"
    );
    assert_eq!(
        found.help,
        "the nearest colour that passes is #767676: write `fill = \"#767676\"`"
    );
}

#[test]
fn colours_come_from_inheritance_opacity_and_style() {
    fails(
        WHITE,
        &[
            "<text x='20' y='50' fill='#777'>Hello</text>",
            "<g fill='#ccc'><text x='20' y='50'>Hello</text></g>",
            "<g color='#ccc'><text x='20' y='50' fill='currentColor'>Hello</text></g>",
            "<g opacity='.6'><text x='20' y='50' fill-opacity='60%'>Hello</text></g>",
            "<text x='20' y='50' fill='#0004'>Hello</text>",
            "<text x='20' y='50' fill='black' style='fill:#ccc'>Hello</text>",
            "<text x='20' y='50'>Hello <tspan fill='#ccc'>there</tspan></text>",
            "<style>g>.a{fill:var(--x)} svg{--x:#ccc}</style><g><text class='a' x='20' y='50'>Hello</text></g>",
            "<text x='20' y='50' fill='none' stroke='#ccc'>Hello</text>",
            "<defs><text id='t' x='20' y='50'>Hello</text></defs><use href='#t'/><use href='#t' y='30' fill='#ccc'/>",
            "<text x='20' y='50' fill='#ccc' aria-hidden='true'>?</text>",
        ],
    );
    silent(
        WHITE,
        &[
            "<text x='20' y='50' fill='#767676'>Hello</text>",
            "<style>text{fill:black}</style><text x='20' y='50' fill='#ccc'>Hello</text>",
            "<text x='20' y='50' fill='currentColor'>Hello</text>",
            "<text x='20' y='50' fill='var(--page, #ccc)'>Hello</text>",
            "<text x='20' y='50' fill='?'>Hello</text>",
            "<style>.on{fill:black}</style><text class='?' x='20' y='50' fill='#ccc'>Hello</text>",
            "<text x='20' y='50' fill='white' stroke='black'>Hello</text>",
        ],
    );
}

#[test]
fn large_text_needs_less() {
    let text = |attributes: &str| format!("<text x='20' y='30' fill='#888' {attributes}>Hi</text>");
    silent(
        WHITE,
        &[
            &text("font-size='24'"),
            &text("font-size='14pt' font-weight='bold'"),
            &text("font-size='1.5em'"),
            &text("transform='scale(1.5)'"),
            &text("style='font: 700 19px serif'"),
            &text("font-size='?'"),
            &text("transform='translate(1) scale(?)'"),
        ],
    );
    fails(
        WHITE,
        &[
            &text("font-size='23'"),
            &text("transform='translate(? ?) rotate(?)'"),
            &text("font-size='19' font-weight='600'"),
            &text("font-size='30' transform='scale(.5)'"),
            "<text x='20' y='50' fill='#aaa' font-size='40'>Hi</text>",
        ],
    );
}

#[test]
fn text_that_is_not_meant_to_be_read_is_not_judged() {
    silent(
        WHITE,
        &[
            &format!("<g display='none'>{FAINT}</g>"),
            &format!("<g visibility='hidden'>{FAINT}</g>"),
            &format!("<g opacity='0'>{FAINT}</g>"),
            &format!("<g aria-disabled='true'>{FAINT}</g>"),
            &format!("<defs>{FAINT}</defs>"),
            &format!("<g transform='translate(300)'>{FAINT}</g>"),
            &format!("{FAINT}{WHITE}"),
            "<text x='20' y='50' fill='#ccc'>· 🌲</text>",
            "<text x='21' y='51' fill='#ccc'>Hello</text><text x='20' y='50'>Hello</text>",
        ],
    );
}

#[test]
fn the_backdrop_is_found_through_transforms() {
    let dark_on = |backdrop: &str| format!("{backdrop}<text x='80' y='55' fill='#333'>Hi</text>");
    fails(
        "",
        &[
            &dark_on("<circle r='30' transform='translate(90 50)'/>"),
            &dark_on("<g transform='rotate(90 90 50)'><rect x='80' width='20' height='100'/></g>"),
            &dark_on("<path d='M40 90q50-160 100 0z' fill='navy'/>"),
            &dark_on("<polygon points='0,0 200,0 100,100'/>"),
            &dark_on("<rect width='100%' height='100%'/>"),
            &dark_on(
                "<symbol id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#s' x='60' y='20' width='60' height='60'/>",
            ),
            &dark_on("<style>svg{background:#000}</style>"),
            &dark_on(&format!(
                "{WHITE}<rect width='200' height='100' fill-opacity='.8'/>"
            )),
            "<g transform='?'><rect width='80' height='20'/><text x='40' y='14' text-anchor='middle'>Hello</text></g>",
            "<clipPath id='c'/><g clip-path='url(#c)'><rect width='80' height='30'/><text x='5' y='20'>Hello</text></g>",
        ],
    );
    silent(
        "",
        &[
            &dark_on(""),
            &dark_on("<circle cx='130' cy='95' r='55'/>"),
            &dark_on("<rect width='200' height='100' transform='translate(0 60)'/>"),
            &dark_on("<rect width='200' height='100' fill-opacity='.8'/>"),
            &dark_on("<path d='M0 0h200v100H0zM60 20h60v60H60z' fill-rule='evenodd'/>"),
            &dark_on("<rect width='85' height='100'/>"),
        ],
    );
}

#[test]
fn what_may_lie_between_keeps_it_silent() {
    under_faint_text(
        0,
        &[
            "<splice/>",
            "<rect x='?' width='10' height='10'/>",
            "<rect width='10' height='10' transform='?'/>",
            "<rect width='100' height='100' fill='url(#gradient)'/>",
            "<image href='a.png' width='100' height='100'/>",
            "<use href='?'/>",
            "<rect x='150' width='10' height='10' filter='url(#f)'/>",
            "<rect width='100' height='100' fill='#eee' clip-path='url(#c)'/>",
            "<line y1='45' x2='200' y2='45' stroke='black' stroke-width='30'/>",
            "<if><arm><rect width='100' height='100'/></arm><arm/></if>",
            "<rect x='150' width='50' height='100'><animate attributeName='x' to='0' dur='1s'/></rect>",
        ],
    );
    under_faint_text(
        1,
        &[
            "<rect x='150' width='10' height='10' fill='url(#gradient)'/>",
            "<image href='a.png' x='100' width='100' height='100'/>",
            "<line y1='45' x2='200' y2='45' stroke='black'/>",
            "<rect width='100' height='100' fill='none' stroke='black'/>",
            "<rect width='100' height='100' display='none'/>",
            &format!("<splice/>{WHITE}"),
        ],
    );
}

#[test]
fn branches_and_loops_are_followed() {
    fails(
        WHITE,
        &[
            &format!("<if><arm><rect width='100' height='100'/></arm><arm>{FAINT}</arm></if>"),
            "<for><text x='?' y='?' fill='#ccc'>?</text></for>",
            "<for><g transform='?'><rect width='80' height='30'/><text x='5' y='20'>?</text></g></for>",
        ],
    );
    silent(
        WHITE,
        &[
            &format!("<for>{FAINT}<rect x='?' width='10' height='10'/></for>"),
            "<rect width='50' height='50'/><text x='?' y='?' fill='#ccc'>?</text>",
        ],
    );
}

#[test]
fn a_translucent_group_is_blended_as_a_whole() {
    let body = format!(
        "{WHITE}<g opacity='.5'><rect width='99' height='99'/><text x='9' y='50' fill='white'>Hi</text></g>"
    );
    let message = &findings(&scene(&body), LowTextContrast)[0].message;
    assert!(message.contains("#ffffff on #808080"), "{message}");
}

#[test]
fn both_schemes_are_judged() {
    let text = "<text x='20' y='50' fill='var(--ink)'>Hello</text>";
    let judge = |ink: &str, body: &str| {
        let mut scene = scene(body);
        scene.palette = vec![("ink".to_owned(), ink.to_owned())];
        scene.backdrop = Some("light-dark(#fff, #111)".to_owned());
        findings(&scene, LowTextContrast)
    };
    assert_eq!(judge("light-dark(#111, #eee)", text), []);
    let found = &judge("light-dark(#111, #444)", text)[0];
    assert!(found.message.contains("in the dark scheme"), "{found:?}");
    assert!(
        found.help.contains("dark side") && found.help.contains("`ink`"),
        "{found:?}"
    );
    assert!(
        judge("#eee", text)[0]
            .message
            .contains("in the light scheme")
    );

    let plain = "<text x='20' y='50'>Hello</text>";
    let help = &judge("red", plain)[0].help;
    assert!(help.contains("add it to the palette, or write"), "{help}");
    let mut without_ink = scene(plain);
    without_ink.backdrop = Some("light-dark(#fff, #111)".to_owned());
    let help = &findings(&without_ink, LowTextContrast)[0].help;
    assert!(help.contains("light-dark(black, #7"), "{help}");
    let sheet = "<style>@media (prefers-color-scheme: dark){text{fill:white}}</style>";
    assert_eq!(judge("red", &format!("{sheet}{plain}")), []);
}

#[test]
fn a_fragment_is_judged_only_on_what_it_sets_itself() {
    let count = |body: &str| {
        let mut scene = scene(body);
        let Node::Element(root) = scene.nodes.remove(0) else {
            unreachable!()
        };
        (scene.nodes, scene.source) = (root.children.into(), Source::Fragment);
        findings(&scene, LowTextContrast).len()
    };
    assert_eq!(count(&format!("{WHITE}{FAINT}")), 1);
    assert_eq!(
        count("<rect width='99' height='99' fill='#111'/><text x='9' y='50'>Hi</text>"),
        0
    );
}

#[test]
fn the_backdrop_is_found_under_thousands_of_other_shapes() {
    let cell = |index: usize| {
        let (x, y) = (index % 50 * 4, index / 50);
        format!(
            "<rect x='{x}' y='{y}' width='1' height='1'/><text x='{}' y='{y}.9' font-size='1' fill='#ccc'>{index}</text>",
            x + 1
        )
    };
    let body: String = (0..2500).map(cell).collect();
    assert_eq!(
        findings(&scene(&format!("{WHITE}{body}")), LowTextContrast).len(),
        2500
    );
}

#[test]
fn cycles_and_explosions_of_use_end() {
    let level = |n: usize| {
        format!(
            "<g id='n{n}'><use href='#n{0}'/><use href='#n{0}'/></g>",
            (n + 1) % 400
        )
    };
    let defs: String = (0..400).map(level).collect();
    silent(
        WHITE,
        &[&format!("<defs>{defs}</defs><use href='#n0'/>{FAINT}")],
    );
}

#[test]
fn a_shape_with_a_meaning_needs_three_to_one() {
    assert_each(
        LowGraphicContrast,
        1,
        WHITE,
        &[
            "<circle cx='50' cy='50' r='9' fill='gold' aria-label='Depot'/>",
            "<circle cx='50' cy='50' r='9' fill='gold' stroke='yellow'><title>Depot</title></circle>",
            "<a href='#' aria-label='Depot'><rect x='9' y='9' width='9' height='9' fill='#ddd'/></a>",
            "<line x1='9' y1='9' x2='90' y2='9' stroke='#ddd' aria-label='Road'/>",
            "<rect width='50' height='50'/><rect x='50' width='50' height='50' fill='#ddd' aria-label='Beside'/>",
        ],
    );
    assert_each(
        LowGraphicContrast,
        0,
        WHITE,
        &[
            "<circle cx='50' cy='50' r='9' fill='gold'/>",
            "<circle cx='50' cy='50' r='9' fill='#949494' aria-label='Depot'/>",
            "<circle cx='50' cy='50' r='9' fill='gold' stroke='black' aria-label='Depot'/>",
            "<circle cx='50' cy='50' r='9' fill='transparent' tabindex='0' aria-label='Target'/>",
            "<a href='#'><rect width='90' height='30' fill='#eee'/><text x='5' y='20'>Go</text></a>",
        ],
    );
}
