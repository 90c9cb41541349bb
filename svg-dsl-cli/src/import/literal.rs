//! Rust literals and comments that hold any text.

/// rustc refuses the characters that reorder text, and the others would be invisible in the code.
fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c,
            '\u{A0}' | '\u{AD}' | '\u{61C}' | '\u{2000}'..='\u{200F}' | '\u{2028}'..='\u{202F}'
            | '\u{205F}'..='\u{206F}' | '\u{FEFF}' | '\u{FFF9}'..='\u{FFFC}')
}

/// A string in which the macro sees no holes.
pub fn string(text: &str) -> String {
    uninterpolated(&text.replace('{', "{{").replace('}', "}}"))
}

/// A string on one line, for places where the macro does not interpolate.
pub fn uninterpolated(text: &str) -> String {
    if text.contains(['"', '\\'])
        && let Some(raw) = raw(text, is_invisible)
    {
        return raw;
    }
    let mut literal = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '\n' | '\r' | '\t' => literal.extend(c.escape_default()),
            c if is_invisible(c) => literal.extend(c.escape_unicode()),
            c => literal.push(c),
        }
    }
    literal + "\""
}

/// A style sheet or a script, which keeps its lines.
pub fn code(text: &str) -> String {
    let multiline = text
        .contains('\n')
        .then(|| raw(text, |c| is_invisible(c) && !matches!(c, '\n' | '\t')));
    multiline.flatten().unwrap_or_else(|| uninterpolated(text))
}

fn raw(text: &str, is_barred: impl Fn(char) -> bool) -> Option<String> {
    if text.contains(is_barred) {
        return None;
    }
    let mut fences = ["", "#", "##", "###"].into_iter();
    let fence = fences.find(|fence| !text.contains(&format!("\"{fence}")))?;
    Some(format!("r{fence}\"{text}\"{fence}"))
}

/// One line of a comment, without its slashes.
pub fn comment_line(line: &str) -> String {
    // Graphviz escapes the names in its comments, though XML would not resolve them there.
    let line = line.replace("&#45;", "-").replace("&gt;", ">");
    line.replace(is_invisible, " ").trim().to_owned()
}

/// `text` as a number literal, if it is a plain number.
pub fn number(text: &str) -> Option<String> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let is_plain = digits
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'.')
        && !digits.ends_with('.');
    // With more digits than an `f64` holds, parsing would round it.
    let value: f64 = text
        .parse()
        .ok()
        .filter(|_| is_plain && digits.len() <= f64::DIGITS as usize)?;
    Some(if value == 0.0 {
        "0".to_owned()
    } else {
        value.to_string()
    })
}

/// The shortest literal for a finite number.
pub fn float(value: f64) -> String {
    if value == 0.0 {
        "0".to_owned()
    } else if (1e-9..f64::from(i32::MAX)).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}
