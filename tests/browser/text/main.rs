//! Answers a JSON list of questions for text.test.mjs and bounds.test.mjs.

use std::collections::HashMap;

use serde_json::{Value, json};
use svg_dsl::layout::{Font, bounds, crop};
use svg_dsl::{Svg, audit, svg};

fn main() {
    let questions: Vec<Value> = serde_json::from_reader(std::io::stdin().lock()).unwrap();
    let mut fonts = HashMap::new();
    let answers = questions.iter().map(|question| {
        if let Some(markup) = question["svg"].as_str() {
            return survey(&svg_dsl::__private::finish_constant(markup, 0));
        }
        let key = question["font"].to_string();
        let font = fonts.entry(key).or_insert_with(|| font(&question["font"]));
        let font = font.with_size(question["size"].as_f64().unwrap());
        match question["texts"].as_array() {
            Some(texts) => lines(&font, texts),
            None => block(&font, question),
        }
    });
    println!("{}", Value::from_iter(answers));
}

/// A list of built-in families and paths, in which "bold", "italic" and "embedded" are steps.
fn font(steps: &Value) -> Font {
    let steps = steps.as_array().unwrap().iter();
    let steps = steps.map(|step| step.as_str().unwrap());
    let font = steps.fold(None, |font: Option<Font>, step| {
        let next = match step {
            "bold" => return Some(font?.bold()),
            "italic" => return Some(font?.italic()),
            "embedded" => return Some(font?.embedded().unwrap()),
            "sans" => Font::sans(1),
            "serif" => Font::serif(1),
            "mono" => Font::mono(1),
            path => Font::from_bytes(std::fs::read(path).expect(path), 1).unwrap(),
        };
        Some(font.map_or(next.clone(), |font| font.or(next)))
    });
    font.unwrap()
}

fn lines(font: &Font, texts: &[Value]) -> Value {
    let texts: Vec<&str> = texts.iter().filter_map(Value::as_str).collect();
    let scene = svg! {
        svg(1000, 1000, font = font)
            title("Lines")
            for line in &texts {
                text(0, 500, line)
            }
    };
    let widths: Vec<f64> = texts.iter().map(|text| font.width(text)).collect();
    json!({ "svg": scene.as_str(), "widths": widths })
}

fn block(font: &Font, question: &Value) -> Value {
    let words = question["text"].as_str().unwrap();
    let width = question["width"].as_f64().unwrap();
    let block = match (question["height"].as_f64(), question["maxLines"].as_u64()) {
        (Some(height), _) => font.fit(words, width, height),
        (_, Some(count)) => font.wrap(words, width).max_lines(count as usize),
        _ => font.wrap(words, width),
    };
    let anchor = question["anchor"].as_str().unwrap();
    let scene = svg! {
        svg(1000, 1000)
            title("Block")
            text(0, block.font().ascent(), block, text-anchor = anchor)
    };
    json!({
        "svg": scene.as_str(), "lines": block.lines(), "size": block.font().size(),
        "height": block.height(), "bounds": edges(&scene),
    })
}

fn survey(scene: &Svg) -> Value {
    let audit = audit(scene);
    let rules: Vec<_> = audit.findings().iter().map(|found| found.rule()).collect();
    json!({ "bounds": edges(scene), "cropped": crop(scene, 0).as_str(), "rules": rules })
}

fn edges(scene: &Svg) -> [f64; 4] {
    let area = bounds(scene);
    [area.x, area.y, area.right(), area.bottom()]
}
