//! The programs under tests/released/ that need other crates. tests/compatibility/ runs the rest.

#![allow(
    warnings,
    clippy::all,
    reason = "a new warning does not break a program"
)]

#[cfg(feature = "integrations")]
#[rustfmt::skip]
#[path = "../released/1e8e141/manual/integrations.rs"]
mod integrations;

#[cfg(feature = "png")]
#[rustfmt::skip]
#[path = "../released/1e8e141/manual/png.rs"]
mod png;

#[cfg(feature = "integrations")]
#[rustfmt::skip]
#[path = "../released/1e8e141/examples/server.rs"]
mod example;

#[cfg(feature = "integrations")]
#[tokio::test]
async fn the_server_still_serves_its_page_and_its_badge() {
    for (target, words) in [
        ("/?service=Search", "Requests to Search this week"),
        ("/badge.svg?label=build&message=passing", "build: passing"),
    ] {
        let reply = crate::server::get_from(example::app(), target).await;
        assert!(reply.head.starts_with("HTTP/1.1 200"), "{}", reply.head);
        assert!(reply.body.contains(words), "{}", reply.body);
    }
}
