//! A dashboard page, charts that work under a strict Content Security Policy, and a badge made from
//! query parameters, served by axum on loopback.
//!
//! `cargo run --example server`, with `-- 8080` for another port.
//! Whatever a visitor types stays text, and nothing here escapes it by hand.

use std::io;
use std::net::Ipv4Addr;

use axum::Router;
use axum::extract::Query;
use axum::http::StatusCode;
use axum::http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use axum::response::{Html, IntoResponse};
use axum::routing::get;
use maud::{DOCTYPE, html};
use serde::Deserialize;
use svg_dsl::{Color, SCRIPT, Svg, Table, svg};
use tokio::net::TcpListener;

#[allow(dead_code, reason = "its `main`")]
#[path = "bar_chart.rs"]
mod bar_chart;
#[allow(dead_code, reason = "its `main`")]
#[path = "heat_map.rs"]
mod heat_map;
#[allow(dead_code, reason = "its `main`")]
#[path = "map_pin.rs"]
mod map_pin;
#[allow(dead_code, reason = "its `main`")]
#[path = "threshold.rs"]
mod threshold;
#[allow(dead_code, reason = "its `main`")]
#[path = "time_chart.rs"]
mod time_chart;

const REQUESTS: [(&str, u32); 5] = [
    ("Mon", 120),
    ("Tue", 185),
    ("Wed", 160),
    ("Thu", 240),
    ("Fri", 95),
];
const MAX_WORD_LENGTH: usize = 80;

pub fn app() -> Router {
    Router::new()
        .route("/", get(dashboard))
        .route("/charts", get(charts))
        .route("/svg-dsl.js", get(async || javascript(SCRIPT)))
        .route(
            "/charts.js",
            get(async || javascript(include_str!("server.js"))),
        )
        .route("/badge.svg", get(badge))
}

#[derive(Deserialize)]
struct DashboardQuery {
    service: Option<String>,
}

async fn dashboard(Query(query): Query<DashboardQuery>) -> impl IntoResponse {
    let service = query.service.as_deref().unwrap_or("Checkout");
    let table = REQUESTS.iter().fold(
        Table::new("Requests a day", ["Day", "Requests"]),
        |table, (day, count)| table.row(day, [count]),
    );
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width";
                title { (service) " dashboard" }
            }
            body {
                main {
                    h1 { (service) " dashboard" }
                    p { img src="/badge.svg?label=uptime&message=99.9%25" alt="uptime: 99.9%"; }
                    (chart(service))
                    (table)
                    p { a href="/charts" { "Charts to operate" } }
                }
            }
        }
    };
    let policy = [(
        CONTENT_SECURITY_POLICY,
        "default-src 'none'; img-src 'self'",
    )];
    (policy, Html(page.into_string()))
}

fn chart(service: &str) -> Svg {
    svg! {
        svg(340, 180, font-family = "sans-serif", font-size = 13, text-anchor = "middle")
            title("Requests to {service} this week")
            rect(0, 0, 340, 180, 8, fill = "#f3f6fa")
            for (index, (day, count)) in REQUESTS.into_iter().enumerate() {
                let height = count / 2;
                g(role = "graphics-symbol", aria-label = "{day}, {count} requests").translate(50 + 60 * index, 150)
                    rect(-20, 0, 40, height, fill = "#2463b0").reflect_y(0)
                    text(0, 19, day)
            }
    }
}

fn javascript(code: &'static str) -> impl IntoResponse {
    ([(CONTENT_TYPE, "text/javascript; charset=utf-8")], code)
}

/// The policy allows no inline script, and only the style sheets that have this response's nonce.
async fn charts() -> Result<impl IntoResponse, StatusCode> {
    let mut random = [0; 16];
    getrandom::fill(&mut random).map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?;
    let nonce = format!("{:032x}", u128::from_le_bytes(random));
    // These scenes also run alone. One that is written for this page would say `#![scripts(page)]`.
    let strict = |scene: Svg| scene.with_page_script().with_nonce(&nonce);
    let gusts = threshold::WIND.map(|(_, gust)| gust.to_string()).join(" ");
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width";
                title { "The harbour in charts" }
                style nonce=(nonce) { ":root { color-scheme: light dark } svg { max-width: 100%; height: auto }" }
                script src="/svg-dsl.js" defer {}
                script src="/charts.js" defer {}
            }
            body {
                main {
                    h1 { "The harbour in charts" }
                    p { "Press Tab to reach a chart, then use the arrow keys." }
                    div { (strict(heat_map::sample())) }
                    div { (strict(bar_chart::sample())) }
                    div { (strict(time_chart::sample())) }
                    div #wind data-gusts=(gusts) { (strict(threshold::sample())) }
                    p { output #windy {} }
                    div #map { (strict(map_pin::sample())) }
                    p { output #place {} }
                }
            }
        }
    };
    let policy =
        format!("default-src 'none'; img-src 'self'; script-src 'self'; style-src 'nonce-{nonce}'");
    Ok((
        [(CONTENT_SECURITY_POLICY, policy)],
        Html(page.into_string()),
    ))
}

#[derive(Deserialize)]
struct BadgeQuery {
    label: String,
    message: String,
    color: Option<String>,
}

/// `/badge.svg?label=build&message=passing&color=%23177a43`
async fn badge(Query(query): Query<BadgeQuery>) -> Result<Svg, (StatusCode, String)> {
    let refuse = |reason| (StatusCode::BAD_REQUEST, reason);
    let width_of = |word: &str| match word.chars().count() {
        // A monospaced character is 0.6 of the font's size.
        length @ ..=MAX_WORD_LENGTH => Ok(length as f64 * 7.2 + 16.0),
        _ => Err(refuse(format!("at most {MAX_WORD_LENGTH} characters fit"))),
    };
    let (left, right) = (width_of(&query.label)?, width_of(&query.message)?);
    let color = query.color.as_deref().unwrap_or("#177a43").parse::<Color>();
    let color = color.map_err(|error| refuse(format!("color: {error}")))?;
    // The compiler cannot judge the contrast of a visitor's colour, so no text is drawn on it.
    Ok(svg! {
        svg(left + right + 8.0, 24)
            title("{query.label}: {query.message}")
            g(font-family = "monospace", font-size = 12, fill = "white", aria-hidden = true)
                rect(0, 0, left, 24, fill = "#394150")
                text(8, 16, query.label)
                g().translate(left, 0)
                    rect(0, 0, right, 24, fill = "#1b2029")
                    text(8, 16, query.message)
                    rect(right, 0, 8, 24, fill = color)
    })
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> io::Result<()> {
    let port = match std::env::args().nth(1) {
        Some(port) => port.parse().map_err(io::Error::other)?,
        None => 3000,
    };
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("http://{}/", listener.local_addr()?);
    axum::serve(listener, app()).await
}
