//! A scene as an HTTP response.

use crate::Svg;
use axum_core::response::{IntoResponse, Response};

/// Answers with `image/svg+xml; charset=utf-8` and `nosniff`. Needs the feature `axum`.
///
/// The markup is not copied. A scene with [`problems`](Svg::problems) is served too, since the
/// unsafe values were left out; call [`checked`](Svg::checked) first to refuse it.
impl IntoResponse for Svg {
    fn into_response(self) -> Response {
        // No content security policy: it would stop the scripts that the author wrote.
        let headers = [
            ("content-type", "image/svg+xml; charset=utf-8"),
            ("x-content-type-options", "nosniff"),
        ];
        (headers, self.text).into_response()
    }
}
