use axum::body::to_bytes;
use axum::http::StatusCode;
use axum::response::IntoResponse;
use svg_dsl::{Table, svg};

#[tokio::test]
async fn a_scene_with_problems_is_served_without_what_was_unsafe() {
    let (url, radius) = ("javascript:alert(1)", f64::NAN);
    let scene = svg! {
        svg(9, 9)
            title("Café")
            a(url, aria-label = "Home")
                circle(4, 4, radius)
    };
    assert_eq!(scene.problems().len(), 2);

    let response = scene.clone().into_response();
    assert_eq!(response.status(), StatusCode::OK);
    let types: Vec<_> = response.headers().get_all("content-type").iter().collect();
    assert_eq!(types, ["image/svg+xml; charset=utf-8"]);
    assert_eq!(response.headers()["x-content-type-options"], "nosniff");
    let body = to_bytes(response.into_body(), usize::MAX).await.unwrap();
    assert_eq!(body, scene.as_str());
    assert!(!scene.as_str().contains("javascript"));
}

#[test]
fn maud_does_not_escape_a_scene_or_a_table_again() {
    let name = "Cats & <mice>";
    let scene = svg! { svg(9, 9) { title(name else "Pets") } };
    let table = Table::new(name, ["Pet"]).row(name, [1]);
    let page = maud::html! { div { (scene) (table) } }.into_string();

    let page = roxmltree::Document::parse(&page).unwrap();
    for tag in ["title", "caption"] {
        let element = page.descendants().find(|node| node.has_tag_name(tag));
        assert_eq!(element.unwrap().text(), Some(name));
    }
}
