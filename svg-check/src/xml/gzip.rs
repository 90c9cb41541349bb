//! The gzip wrapper of `.svgz` files (RFC 1952).

use std::borrow::Cow;

use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use super::{Error, MAX_SIZE};

const MAGIC: &[u8] = &[0x1F, 0x8B];

/// A file's bytes without any compression.
pub(crate) struct Plain<'a> {
    pub bytes: Cow<'a, [u8]>,
    /// The gzip header, with the name and date in it, if there was one.
    pub header: Option<Vec<u8>>,
}

pub(crate) fn unwrap(bytes: &[u8]) -> Result<Plain<'_>, Error> {
    if bytes.len() > MAX_SIZE {
        return Err(Error::too_large("is"));
    }
    let mut header = None;
    let mut plain = Vec::new();
    let mut rest = bytes;
    while rest.starts_with(MAGIC) {
        let (head, body) = header_length(rest)
            .and_then(|n| rest.split_at_checked(n))
            .ok_or_else(damaged)?;
        header.get_or_insert_with(|| head.to_vec());
        let start = plain.len();
        rest = inflate_member(body, &mut plain)?
            .strip_prefix(&trailer(&plain[start..]))
            .ok_or_else(damaged)?;
    }
    let bytes = if header.is_some() {
        Cow::Owned(plain)
    } else {
        Cow::Borrowed(bytes)
    };
    Ok(Plain { bytes, header })
}

#[cfg(feature = "tools")]
pub(crate) fn wrap(header: &[u8], plain: &[u8]) -> Vec<u8> {
    let mut bytes = header.to_vec();
    bytes.extend(miniz_oxide::deflate::compress_to_vec(plain, 9));
    bytes.extend(trailer(plain));
    bytes
}

/// A header with no name and no date.
pub(crate) const PLAIN_HEADER: &[u8] = &[0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF];

fn damaged() -> Error {
    Error::new("the file is compressed with gzip, but is damaged or cut short")
}

fn header_length(bytes: &[u8]) -> Option<usize> {
    const CHECKSUM: u8 = 2;
    const EXTRA: u8 = 4;
    const NAME: u8 = 8;
    const COMMENT: u8 = 16;

    let flags = *bytes.get(3)?;
    let mut length = PLAIN_HEADER.len();
    if flags & EXTRA != 0 {
        length += 2 + usize::from(u16::from_le_bytes([*bytes.get(10)?, *bytes.get(11)?]));
    }
    for field in [NAME, COMMENT] {
        if flags & field != 0 {
            length += bytes.get(length..)?.iter().position(|&byte| byte == 0)? + 1;
        }
    }
    Some(length + usize::from(flags & CHECKSUM))
}

/// Appends one member's data to `plain`, and returns what follows it.
fn inflate_member<'a>(mut input: &'a [u8], plain: &mut Vec<u8>) -> Result<&'a [u8], Error> {
    let mut state = Box::new(InflateState::new(DataFormat::Raw));
    let mut chunk = [0; 1 << 14];
    loop {
        let step = inflate(&mut state, input, &mut chunk, MZFlush::None);
        input = &input[step.bytes_consumed..];
        plain.extend_from_slice(&chunk[..step.bytes_written]);
        if plain.len() > MAX_SIZE {
            return Err(Error::too_large("unzips to"));
        }
        match step.status {
            Ok(MZStatus::StreamEnd) => return Ok(input),
            Ok(MZStatus::Ok) if step.bytes_consumed + step.bytes_written > 0 => {}
            _ => return Err(damaged()),
        }
    }
}

/// The CRC-32 and the length of `plain`.
fn trailer(plain: &[u8]) -> [u8; 8] {
    static TABLE: [u32; 256] = {
        let mut table = [0; 256];
        let mut step = 0;
        while step < 256 * 8 {
            let entry = if step % 8 == 0 {
                step as u32 / 8
            } else {
                table[step / 8]
            };
            table[step / 8] = (entry >> 1) ^ ((entry & 1) * 0xEDB8_8320);
            step += 1;
        }
        table
    };
    let mut crc = !0u32;
    for &byte in plain {
        crc = TABLE[(crc as u8 ^ byte) as usize] ^ (crc >> 8);
    }
    (u64::from(!crc) | (plain.len() as u64) << 32).to_le_bytes()
}
