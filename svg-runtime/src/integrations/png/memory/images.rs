//! What decoding a raster image takes, which its header decides and not its length.

use resvg::usvg::ImageKind;
use std::io::Cursor;
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::options::DecoderOptions;

/// The bytes that the decoder allocates, or `None` if the header cannot be read.
pub fn to_decode(image: &ImageKind) -> Option<f64> {
    // The pixels exist as decoded and as RGBA. A progressive JPEG also keeps its coefficients.
    let (pixels, bytes_per_pixel) = match image {
        ImageKind::PNG(data) => (png_pixels(data)?, 8.0),
        ImageKind::JPEG(data) => (jpeg_pixels(data)?, 12.0),
        ImageKind::GIF(data) => (gif_pixels(data)?, 10.0),
        ImageKind::WEBP(data) => (webp_pixels(data)?, 16.0),
        ImageKind::SVG(_) => return None,
    };
    (pixels > 0.0).then_some(pixels * bytes_per_pixel)
}

/// The little-endian number in `length` bytes from `start`.
fn number(data: &[u8], start: usize, length: usize) -> Option<u32> {
    let bytes = data.get(start..start + length)?.iter().rev();
    Some(bytes.fold(0, |sum, &byte| sum << 8 | u32::from(byte)))
}

fn area(width: u32, height: u32) -> f64 {
    f64::from(width) * f64::from(height)
}

fn png_pixels(data: &[u8]) -> Option<f64> {
    let side = |start| number(data, start, 4).map(u32::swap_bytes);
    // The decoder's buffers hold a few rows of up to 8 bytes a pixel.
    (data.get(12..16)? == b"IHDR").then_some(area(side(16)?, side(20)?.saturating_add(8)))
}

fn jpeg_pixels(data: &[u8]) -> Option<f64> {
    let any_size = DecoderOptions::default()
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(Cursor::new(data), any_size);
    decoder.decode_headers().ok()?;
    let header = decoder.info()?;
    // Rows and columns are padded to whole blocks.
    Some(area(
        u32::from(header.width) + 32,
        u32::from(header.height) + 32,
    ))
}

/// Only the first frame is decoded, and it may be larger than the file's canvas.
fn gif_pixels(data: &[u8]) -> Option<f64> {
    let flags = *data.get(10)?;
    let mut at = 13
        + if flags & 0x80 == 0 {
            0
        } else {
            6 << (flags & 7)
        };
    while *data.get(at)? == b'!' {
        at += 2;
        while *data.get(at)? != 0 {
            at += usize::from(data[at]) + 1;
        }
        at += 1;
    }
    (data[at] == b',').then_some(area(number(data, at + 5, 2)?, number(data, at + 7, 2)?))
}

/// The canvas and each frame state a size of their own, so this takes the largest of any.
fn webp_pixels(data: &[u8]) -> Option<f64> {
    let sizes = (0..data.len()).filter_map(|at| {
        let chunk = &data[at..];
        match chunk.get(..4)? {
            b"VP8X" if at == 12 => Some(area(number(chunk, 12, 3)? + 1, number(chunk, 15, 3)? + 1)),
            b"VP8L" if *chunk.get(8)? == 0x2f => {
                let bits = number(chunk, 9, 4)?;
                Some(area((bits & 0x3fff) + 1, (bits >> 14 & 0x3fff) + 1))
            }
            b"VP8 " if chunk.get(11..14)? == [0x9d, 0x01, 0x2a] => Some(area(
                number(chunk, 14, 2)? & 0x3fff,
                number(chunk, 16, 2)? & 0x3fff,
            )),
            _ => None,
        }
    });
    sizes.reduce(f64::max)
}
