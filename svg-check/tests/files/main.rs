//! Reading, labelling, including and editing SVG files.

#[cfg(feature = "document")]
mod document;
mod inline;
#[cfg(feature = "command")]
mod label;
mod limits;
mod reading;

/// A root with the namespace, around `content`.
fn svg(content: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{content}</svg>"#)
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let crc = bytes.iter().fold(!0u32, |crc, &byte| {
        (0..8).fold(crc ^ u32::from(byte), |crc, _| {
            (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320)
        })
    });
    let header = b"\x1F\x8B\x08\x08\x01\x02\x03\x04\x00\x03logo.svg\0";
    let body = miniz_oxide::deflate::compress_to_vec(bytes, 1);
    [
        header,
        &body[..],
        &(!crc).to_le_bytes(),
        &(bytes.len() as u32).to_le_bytes(),
    ]
    .concat()
}
