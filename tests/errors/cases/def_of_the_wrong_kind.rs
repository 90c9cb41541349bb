use svg_dsl::{Def, def, fragment};

const ROUND: Def<def::Clip> = def! { clipPath() { circle(r = 4) } };
const SKY: Def<def::Marker> = def! { gradient("l()#00f-#fff") };

fn main() {
    let _ = fragment! { rect(fill = ROUND) };
    let _ = fragment! { use(href = ROUND) };
    let _ = fragment! { rect(width = ROUND) };
}
