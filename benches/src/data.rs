//! The input of the workloads, which is the same on every run.

/// The elements in `scatter` and `spokes`.
pub const ELEMENTS: usize = 10_000;
/// The markup of the `static` workload.
pub const LANDSCAPE: &str = include_str!("../templates/landscape.stpl");

pub struct Badge {
    pub label: &'static str,
    pub message: &'static str,
    pub width: u32,
    pub split: u32,
    pub message_x: u32,
}

pub const BADGE: Badge = Badge {
    label: "tests & docs",
    message: "passing",
    width: 138,
    split: 84,
    message_x: 90,
};

pub struct Point {
    x: f64,
    y: f64,
    pub size: u32,
    pub series: &'static str,
    pub number: u32,
}

impl Point {
    #[inline]
    pub fn cx(&self) -> f64 {
        20.0 + 600.0 * self.x
    }

    #[inline]
    pub fn cy(&self) -> f64 {
        460.0 - 440.0 * self.y
    }
}

/// Evenly spread from 0 to 1, by xorshift.
fn random() -> impl FnMut() -> f64 {
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    move || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        (state >> 11) as f64 / (1u64 << 53) as f64
    }
}

pub fn points(count: usize) -> Vec<Point> {
    const SERIES: [&str; 4] = ["Adelie", "Gentoo", "Chinstrap", "Southern rockhopper"];
    let mut next = random();
    let point = |number| Point {
        x: next(),
        y: next(),
        size: 2 + (next() * 10.0) as u32,
        series: SERIES[(next() * 4.0) as usize],
        number,
    };
    (1..=count as u32).map(point).collect()
}

/// Three random walks of `count` points each.
pub fn series(count: usize) -> [crate::composed::Series; 3] {
    let mut next = random();
    ["Coast", "Valley", "Summit"].map(|name| {
        let mut level = 0.0;
        let step = |index| {
            level += next() - 0.5;
            (index as f64, level)
        };
        (name, (0..count).map(step).collect())
    })
}

pub fn angles(count: usize) -> Vec<f64> {
    let mut next = random();
    (0..count).map(|_| 360.0 * next()).collect()
}

/// `.translate(20, 0).rotate(angle).translate(320, 240)`, multiplied out by hand for the peers.
#[inline]
pub fn spoke_matrix(angle: f64) -> [f64; 6] {
    let (sin, cos) = angle.to_radians().sin_cos();
    [cos, sin, -sin, cos, 20.0 * cos + 320.0, 20.0 * sin + 240.0]
}
