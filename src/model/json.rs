//! What the JSON formats share: decoding, versions, `null` and numbers.

use std::borrow::Cow;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_path_to_error::{Path, Segment};

use super::{FORMAT_VERSION, InputError};
use crate::messages::message;

/// Reads a file in any of the formats. The version is looked at first, since a newer file may well
/// have fields unknown here.
pub fn read<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, InputError> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u64,
    }

    let text =
        decode_unicode(bytes).ok_or_else(|| InputError::new("", message!("unknown-encoding")))?;
    if !text.trim_start().starts_with('{') {
        return Err(InputError::new("", message!("not-json")));
    }
    if let Ok(Versioned { version }) = serde_json::from_str(&text)
        && !(1..=FORMAT_VERSION).contains(&version)
    {
        return Err(InputError::new(
            "version",
            message!("unknown-version", version = version, known = FORMAT_VERSION),
        ));
    }
    let mut deserializer = serde_json::Deserializer::from_str(&text);
    let value = serde_path_to_error::deserialize(&mut deserializer)
        .map_err(|error| malformed(field_of(error.path()), error.inner()))?;
    deserializer
        .end()
        .map_err(|error| malformed(String::new(), &error))?;
    Ok(value)
}

fn malformed(field: String, error: &serde_json::Error) -> InputError {
    InputError::new(
        field,
        message!("malformed-json", detail = error.to_string()),
    )
}

/// Writes a path as `lots[0].kerf`. The library writes `.` for the whole file and `?` for a key
/// that could not be read, and neither would mean anything to a user.
fn field_of(path: &Path) -> String {
    let mut field = String::new();
    for segment in path {
        match segment {
            Segment::Unknown => break,
            Segment::Seq { .. } => {}
            _ if field.is_empty() => {}
            _ => field.push('.'),
        }
        field += &segment.to_string();
    }
    field
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, since Windows tools write all four.
pub fn decode_unicode(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().map(Cow::Owned)
    };
    match bytes {
        [0xFF, 0xFE, rest @ ..] | rest @ [_, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] | rest @ [0, ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => str::from_utf8(rest).ok().map(Cow::Borrowed),
    }
}

/// Reads `null` as if the field had been left out.
pub fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    deserializer: D,
) -> Result<T, D::Error> {
    Ok(Option::deserialize(deserializer)?.unwrap_or_default())
}

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Writes `4000` where serde would write `4000.0`.
pub fn plain_number<S: Serializer>(number: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    if number.fract() == 0.0 && number.abs() < 1e15 {
        serializer.serialize_i64(*number as i64)
    } else {
        serializer.serialize_f64(*number)
    }
}

pub fn plain_numbers<S: Serializer>(numbers: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Plain(#[serde(serialize_with = "plain_number")] f64);

    serializer.collect_seq(numbers.iter().copied().map(Plain))
}

pub fn plain_optional_number<S: Serializer>(
    number: &Option<f64>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match number {
        Some(number) => plain_number(number, serializer),
        None => serializer.serialize_none(),
    }
}
