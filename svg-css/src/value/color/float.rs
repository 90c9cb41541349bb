//! The methods of `f64` that only `std` has.

// Where another crate of the build links `std`, its own methods may be found first.
#[allow(dead_code)]
pub(super) trait Float: Sized {
    fn atan2(self, x: Self) -> Self;
    fn cbrt(self) -> Self;
    fn hypot(self, other: Self) -> Self;
    fn powf(self, power: Self) -> Self;
    fn powi(self, power: i32) -> Self;
    fn rem_euclid(self, modulus: Self) -> Self;
    fn sin_cos(self) -> (Self, Self);
}

impl Float for f64 {
    fn atan2(self, x: Self) -> Self {
        libm::atan2(self, x)
    }

    fn cbrt(self) -> Self {
        libm::cbrt(self)
    }

    fn hypot(self, other: Self) -> Self {
        libm::hypot(self, other)
    }

    fn powf(self, power: Self) -> Self {
        libm::pow(self, power)
    }

    fn powi(self, power: i32) -> Self {
        libm::pow(self, power.into())
    }

    fn rem_euclid(self, modulus: Self) -> Self {
        (self % modulus + modulus) % modulus
    }

    fn sin_cos(self) -> (Self, Self) {
        libm::sincos(self)
    }
}
