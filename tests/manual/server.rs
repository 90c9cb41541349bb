//! Real requests to examples/server.rs, on a free port of loopback.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, TcpStream};
use std::time::Duration;

use roxmltree::Document;

#[expect(dead_code, reason = "its `main`")]
#[path = "../../examples/server.rs"]
mod example;

const HOSTILE: [&str; 5] = [
    "</title><script>alert(1)</script>",
    "\" onload=\"alert(1)",
    "]]><!-- &amp; &#60; {label}",
    "</svg><img src=x onerror=alert(1)>",
    "naïve 🦀 \u{202e}",
];

pub struct Reply {
    pub head: String,
    pub body: String,
}

async fn get(target: &str) -> Reply {
    get_from(example::app(), target).await
}

pub async fn get_from(app: axum::Router, target: &str) -> Reply {
    let listener = tokio::net::TcpListener::bind((Ipv4Addr::LOCALHOST, 0))
        .await
        .unwrap();
    let address = listener.local_addr().unwrap();
    let server = tokio::spawn(axum::serve(listener, app).into_future());
    let request = format!("GET {target} HTTP/1.1\r\nHost: {address}\r\nConnection: close\r\n\r\n");
    let exchange = tokio::task::spawn_blocking(move || {
        let mut stream = TcpStream::connect(address)?;
        stream.set_read_timeout(Some(Duration::from_secs(60)))?;
        stream.write_all(request.as_bytes())?;
        let mut text = String::new();
        stream.read_to_string(&mut text).map(|_| text)
    });
    let text = exchange.await.unwrap().unwrap();
    server.abort();
    let (head, body) = text.split_once("\r\n\r\n").unwrap();
    Reply {
        head: head.to_owned(),
        body: body.to_owned(),
    }
}

fn encoded(text: &str) -> String {
    text.bytes().map(|byte| format!("%{byte:02X}")).collect()
}

/// The names of all elements and attributes.
fn skeleton(svg: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let mut names = Vec::new();
    for element in document.descendants().filter(|node| node.is_element()) {
        names.push(element.tag_name().name().to_owned());
        names.extend(
            element
                .attributes()
                .map(|attribute| attribute.name().to_owned()),
        );
    }
    names
}

fn title(svg: &str) -> String {
    let document = Document::parse(svg).unwrap();
    let title = document
        .descendants()
        .find(|node| node.has_tag_name("title"));
    title.unwrap().text().unwrap().to_owned()
}

fn chart(page: &str) -> &str {
    &page[page.find("<svg").unwrap()..page.find("</svg>").unwrap() + "</svg>".len()]
}

#[tokio::test]
async fn a_badge_is_made_from_the_query() {
    let Reply { head, body } = get("/badge.svg?label=build&message=passing&color=%23f80").await;
    assert!(head.starts_with("HTTP/1.1 200"), "{head}");
    assert!(head.contains("content-type: image/svg+xml; charset=utf-8"));
    assert!(head.contains("x-content-type-options: nosniff"));
    assert_eq!(title(&body), "build: passing");
    assert!(body.contains(r##"fill="#ff8800""##));
}

#[tokio::test]
async fn hostile_text_in_a_badge_stays_text() {
    let plain = get("/badge.svg?label=a&message=b").await.body;
    for text in HOSTILE {
        let body = get(&format!("/badge.svg?label={0}&message={0}", encoded(text)))
            .await
            .body;
        assert_eq!(title(&body), format!("{text}: {text}"));
        assert_eq!(skeleton(&body), skeleton(&plain));
    }
    let body = get("/badge.svg?label=%00&message=%FF").await.body;
    assert_eq!(title(&body), "\u{fffd}: \u{fffd}");
}

#[tokio::test]
async fn hostile_text_in_the_dashboard_stays_text() {
    let plain = get("/").await;
    assert!(
        plain
            .head
            .contains("content-type: text/html; charset=utf-8")
    );
    assert!(
        plain
            .body
            .contains(r#"<th scope="row">Thu</th><td>240</td>"#)
    );
    for text in HOSTILE {
        let page = get(&format!("/?service={}", encoded(text))).await.body;
        assert_eq!(title(chart(&page)), format!("Requests to {text} this week"));
        assert_eq!(skeleton(chart(&page)), skeleton(chart(&plain.body)));
        assert_eq!(page.matches('<').count(), plain.body.matches('<').count());
    }
}

#[tokio::test]
async fn a_bad_query_is_refused() {
    let long = format!("label=a&message={}", "b".repeat(81));
    for query in ["label=a", "label=a&message=b&color=url(x)", &long] {
        let head = get(&format!("/badge.svg?{query}")).await.head;
        assert!(head.starts_with("HTTP/1.1 400"), "{query}: {head}");
    }
}
