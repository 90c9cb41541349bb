//! Builds only if nothing that `svg-dsl` links or expands to needs `std`.

#![no_std]

use svg_dsl::{Fragment, Svg, fragment, svg};

fn tick(angle: f32) -> Fragment {
    fragment! { line(12, 0, 15, 0, stroke = "black").rotate(angle) }
}

pub fn gauge(name: &str, angles: &[f32]) -> Svg {
    svg! {
        svg(32, 32)
            title(name else "Gauge")
            'face: gradient("r(0.5,0.5,0.5)#fff-#ddd")
            'dial: g().translate(16, 16)
                circle(0, 0, 15, fill = 'face)
                for &angle in angles {
                    (tick(angle))
                    after 'dial text(0, 12, "{angle:.1}")
                }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
