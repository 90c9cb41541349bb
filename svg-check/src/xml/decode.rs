//! From bytes to text and back, by the byte-order mark or the declared encoding.

use super::gzip::Plain;
use super::{Error, Span, code_pages};

const BOM: char = '\u{FEFF}';

/// How a file was stored.
#[derive(Clone, Debug)]
pub(crate) struct Format {
    encoding: Encoding,
    has_bom: bool,
    pub gzip_header: Option<Vec<u8>>,
}

#[derive(Clone, Debug)]
enum Encoding {
    Utf8,
    Utf16(Endian),
    Utf32(Endian),
    /// The character for each byte.
    CodePage(Vec<char>, Repertoire),
    #[cfg(feature = "encodings")]
    Other(&'static encoding_rs::Encoding),
}

/// Which bytes may be written. Browsers read ASCII and Latin-1 as Windows-1252, but other parsers
/// do not, so only bytes of the declared encoding are written.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Repertoire {
    Ascii,
    Iso,
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Endian {
    Little,
    Big,
}

pub(crate) fn decode(plain: &Plain<'_>) -> Result<(String, Format), Error> {
    let bytes = &*plain.bytes;
    if let Some(kind) = other_format(bytes) {
        return Err(Error::new(format!("this is {kind}, not SVG")));
    }
    let (encoding, name) = detect(bytes)?;
    decode_as(plain, encoding, name)
}

/// Decodes a file that is not XML. `declared` is the encoding that it names in its own syntax,
/// which a byte-order mark overrides.
#[cfg(feature = "command")]
pub fn decode_text(bytes: &[u8], declared: Option<&str>) -> Result<String, Error> {
    let plain = super::gzip::unwrap(bytes)?;
    let (mut encoding, mut name) = detect(&plain.bytes)?;
    if let Some(label) = declared
        && matches!(encoding, Encoding::Utf8)
        && !plain.bytes.starts_with(BOM.to_string().as_bytes())
        && let Some(known) = Encoding::for_label(label)
    {
        (encoding, name) = (known, label);
    }
    Ok(decode_as(&plain, encoding, name)?.0)
}

fn decode_as(plain: &Plain<'_>, encoding: Encoding, name: &str) -> Result<(String, Format), Error> {
    let bytes = &*plain.bytes;
    let mut text = String::new();
    let complete = encoding.decode(bytes, &mut text);
    let has_bom = text.starts_with(BOM);
    if has_bom {
        text.remove(0);
    }
    if !complete {
        let span = Span::at(text.len());
        text.push(char::REPLACEMENT_CHARACTER);
        return Err(Error::new(format!("the bytes here are not valid {name}"))
            .help(
                "save the file as UTF-8, or name its real encoding in its first line, as in \
                 `<?xml version=\"1.0\" encoding=\"windows-1252\"?>`",
            )
            .at(&text, span));
    }
    Ok((
        text,
        Format {
            encoding,
            has_bom,
            gzip_header: plain.header.clone(),
        },
    ))
}

fn other_format(bytes: &[u8]) -> Option<&'static str> {
    Some(match bytes {
        [0x89, b'P', b'N', b'G', ..] => "a PNG image",
        [0xFF, 0xD8, 0xFF, ..] => "a JPEG image",
        [b'G', b'I', b'F', b'8', ..] => "a GIF image",
        [b'%', b'P', b'D', b'F', ..] => "a PDF document",
        [b'P', b'K', 3, 4, ..] => "a ZIP archive",
        _ => return None,
    })
}

fn detect(bytes: &[u8]) -> Result<(Encoding, &str), Error> {
    Ok(match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=0xFF, 0, 0, 0, ..] => {
            (Encoding::Utf32(Endian::Little), "UTF-32")
        }
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0xFF, ..] => {
            (Encoding::Utf32(Endian::Big), "UTF-32")
        }
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => (Encoding::Utf16(Endian::Little), "UTF-16"),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => (Encoding::Utf16(Endian::Big), "UTF-16"),
        _ => {
            let head = bytes[..bytes.len().min(256)].utf8_chunks().next();
            let head = head.map_or("", |chunk| chunk.valid());
            let Some(span) = declared_encoding(head) else {
                return Ok((Encoding::Utf8, "UTF-8"));
            };
            let label = &head[span.range()];
            match Encoding::for_label(label) {
                Some(Encoding::Utf8) => (Encoding::Utf8, "UTF-8"),
                Some(encoding) => (encoding, label),
                None => return Err(unknown_encoding(label).at(head, span)),
            }
        }
    })
}

fn unknown_encoding(label: &str) -> Error {
    let error = Error::new(format!(
        "the encoding `{}` is not supported",
        label.escape_debug()
    ));
    if cfg!(feature = "encodings") {
        error.help("save the file as UTF-8")
    } else {
        error.help("save the file as UTF-8, or turn on svg-dsl's feature `encodings`")
    }
}

/// Where the XML declaration names an encoding.
pub(crate) fn declared_encoding(text: &str) -> Option<Span> {
    let declaration = &text[..text.strip_prefix("<?xml")?.find('>')? + "<?xml".len()];
    let value = declaration
        .split_once("encoding")?
        .1
        .trim_start()
        .strip_prefix('=')?
        .trim_start();
    let value = value.strip_prefix(['"', '\''])?;
    let start = declaration.len() - value.len();
    Some(Span::new(start..start + value.find(['"', '\''])?))
}

impl Encoding {
    fn for_label(label: &str) -> Option<Self> {
        let label = label.to_ascii_lowercase();
        // The declaration was legible as ASCII, so the file cannot be the UTF-16 that it claims.
        if label.starts_with("utf") && !label.ends_with('7') || label == "unicode" {
            return Some(Self::Utf8);
        }
        if let Some(table) = code_pages::find(&label) {
            let repertoire = if label.ends_with("ascii") {
                Repertoire::Ascii
            } else if label.starts_with("iso") || label.starts_with('l') {
                Repertoire::Iso
            } else {
                Repertoire::Full
            };
            return Some(Self::CodePage(table, repertoire));
        }
        #[cfg(feature = "encodings")]
        {
            let label = match label.as_str() {
                "cp932" => "shift_jis",
                "cp936" => "gbk",
                "cp949" => "euc-kr",
                "cp950" => "big5",
                label => label,
            };
            if let Some(encoding) =
                encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
            {
                return Some(Self::Other(encoding.output_encoding()));
            }
        }
        None
    }

    /// Appends the text up to the first invalid byte. Returns whether all of `bytes` was valid.
    fn decode(&self, bytes: &[u8], text: &mut String) -> bool {
        match self {
            Self::Utf8 => match std::str::from_utf8(bytes) {
                Ok(valid) => {
                    text.push_str(valid);
                    true
                }
                Err(error) => {
                    text.push_str(&String::from_utf8_lossy(&bytes[..error.valid_up_to()]));
                    false
                }
            },
            Self::Utf16(endian) => {
                let (units, rest) = bytes.as_chunks();
                let read = if *endian == Endian::Big {
                    u16::from_be_bytes
                } else {
                    u16::from_le_bytes
                };
                let mut chars = char::decode_utf16(units.iter().map(|unit| read(*unit)));
                chars.all(|c| c.map(|c| text.push(c)).is_ok()) && rest.is_empty()
            }
            Self::Utf32(endian) => {
                let (units, rest) = bytes.as_chunks();
                let read = if *endian == Endian::Big {
                    u32::from_be_bytes
                } else {
                    u32::from_le_bytes
                };
                let mut chars = units.iter().map(|unit| char::from_u32(read(*unit)));
                chars.all(|c| c.map(|c| text.push(c)).is_some()) && rest.is_empty()
            }
            Self::CodePage(table, _) => {
                for &byte in bytes {
                    match table[usize::from(byte)] {
                        char::REPLACEMENT_CHARACTER => return false,
                        c => text.push(c),
                    }
                }
                true
            }
            #[cfg(feature = "encodings")]
            Self::Other(encoding) => {
                let mut decoder = encoding.new_decoder_without_bom_handling();
                text.reserve(
                    decoder
                        .max_utf8_buffer_length_without_replacement(bytes.len())
                        .unwrap_or(0),
                );
                let (result, _) = decoder.decode_to_string_without_replacement(bytes, text, true);
                result == encoding_rs::DecoderResult::InputEmpty
            }
        }
    }

    /// A character that the encoding lacks becomes a character reference.
    fn encode(&self, text: &str, bytes: &mut Vec<u8>) {
        match self {
            Self::Utf8 => bytes.extend_from_slice(text.as_bytes()),
            Self::Utf16(Endian::Little) => {
                bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes))
            }
            Self::Utf16(Endian::Big) => {
                bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes))
            }
            Self::Utf32(Endian::Little) => {
                bytes.extend(text.chars().flat_map(|c| u32::from(c).to_le_bytes()))
            }
            Self::Utf32(Endian::Big) => {
                bytes.extend(text.chars().flat_map(|c| u32::from(c).to_be_bytes()))
            }
            Self::CodePage(table, repertoire) => {
                for c in text.chars() {
                    let is_writable = |byte: &usize| match repertoire {
                        Repertoire::Ascii => *byte < 0x80,
                        Repertoire::Iso => !(0x80..0xA0).contains(byte),
                        Repertoire::Full => true,
                    };
                    let byte = match c {
                        '\0'..='\x7F' => Some(c as usize),
                        char::REPLACEMENT_CHARACTER => None,
                        _ => table
                            .iter()
                            .position(|&entry| entry == c)
                            .filter(is_writable),
                    };
                    match byte {
                        Some(byte) => bytes.push(byte as u8),
                        None => bytes.extend(format!("&#{};", u32::from(c)).bytes()),
                    }
                }
            }
            #[cfg(feature = "encodings")]
            Self::Other(encoding) => bytes.extend_from_slice(&encoding.encode(text).0),
        }
    }

    /// How many of `bytes` decode to `prefix`.
    #[cfg(feature = "command")]
    fn length_of(&self, prefix: &str, bytes: &[u8]) -> usize {
        let length = match self {
            Self::Utf8 => prefix.len(),
            Self::Utf16(_) => prefix.encode_utf16().count() * 2,
            Self::Utf32(_) => prefix.chars().count() * 4,
            Self::CodePage(..) => prefix.chars().count(),
            // Some characters have two byte sequences, so encoding `prefix` again might count wrong.
            #[cfg(feature = "encodings")]
            Self::Other(encoding) => {
                let mut decoder = encoding.new_decoder_without_bom_handling();
                let (mut read, mut written) = (0, 0);
                while written < prefix.len() && read < bytes.len() {
                    written += decoder
                        .decode_to_utf8(&bytes[read..=read], &mut [0; 32], false)
                        .2;
                    read += 1;
                }
                read
            }
        };
        length.min(bytes.len())
    }
}

impl Format {
    /// Strips a byte-order mark. The text will be saved in the encoding that it declares.
    pub fn of_text(text: &str) -> (&str, Self) {
        let stripped = text.strip_prefix(BOM);
        let declared =
            declared_encoding(text).and_then(|span| Encoding::for_label(&text[span.range()]));
        let encoding = declared.unwrap_or(Encoding::Utf8);
        (
            stripped.unwrap_or(text),
            Self {
                encoding,
                has_bom: stripped.is_some(),
                gzip_header: None,
            },
        )
    }

    #[cfg(feature = "tools")]
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let mut bytes = self.bom();
        self.encoding.encode(text, &mut bytes);
        self.compress(bytes)
    }

    /// Applies `edits`, sorted spans of `text`, to `plain`, the bytes that `text` was decoded from.
    #[cfg(feature = "command")]
    pub fn splice(&self, plain: &[u8], text: &str, edits: &[(Span, String)]) -> Vec<u8> {
        let mut bytes = self.bom();
        let mut rest = &plain[bytes.len()..];
        let mut offset = 0;
        for (span, replacement) in edits {
            let kept = self
                .encoding
                .length_of(&text[offset..span.range().start], rest);
            bytes.extend_from_slice(&rest[..kept]);
            rest = &rest[kept..];
            rest = &rest[self.encoding.length_of(&text[span.range()], rest)..];
            self.encoding.encode(replacement, &mut bytes);
            offset = span.range().end;
        }
        bytes.extend_from_slice(rest);
        self.compress(bytes)
    }

    fn bom(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        if self.has_bom {
            self.encoding.encode(&BOM.to_string(), &mut bytes);
        }
        bytes
    }

    #[cfg(feature = "tools")]
    fn compress(&self, bytes: Vec<u8>) -> Vec<u8> {
        match &self.gzip_header {
            Some(header) => super::gzip::wrap(header, &bytes),
            None => bytes,
        }
    }
}
