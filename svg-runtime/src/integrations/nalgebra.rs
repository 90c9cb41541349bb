//! nalgebra's transforms and points.

use crate::Transform;
use crate::value::{ListItem, Number, Value};
use crate::write::builder::{Builder, Context};
use nalgebra::{
    Affine2, Isometry2, Matrix3, Point2, Rotation2, Scalar, Similarity2, Translation2, UnitComplex,
};

/// The homogeneous matrix, for column vectors. Needs the feature `nalgebra`.
impl From<Transform> for Matrix3<f64> {
    fn from(transform: Transform) -> Self {
        let [a, b, c, d, e, f] = transform.to_array();
        Self::new(a, c, e, b, d, f, 0.0, 0.0, 1.0)
    }
}

/// Needs the feature `nalgebra`.
impl From<Transform> for Affine2<f64> {
    fn from(transform: Transform) -> Self {
        Self::from_matrix_unchecked(transform.into())
    }
}

macro_rules! from_nalgebra {
    ($($kind:ident),*) => {$(
        /// Needs the feature `nalgebra`.
        impl From<$kind<f64>> for Transform {
            fn from(transform: $kind<f64>) -> Self {
                let m = transform.to_homogeneous();
                Self::new(m.m11, m.m21, m.m12, m.m22, m.m13, m.m23)
            }
        }
    )*};
}

from_nalgebra!(
    Affine2,
    Isometry2,
    Rotation2,
    Similarity2,
    Translation2,
    UnitComplex
);

impl<T: Scalar + Number + Value> ListItem for Point2<T> {
    fn write_item(&self, builder: &mut Builder, context: Context) {
        (&self.x, &self.y).write_item(builder, context);
    }
}
