//! Names the field at which reading JSON failed. `serde_path_to_error` would double the code of every reader.

enum Step<'a> {
    Index(usize),
    /// None between a comma and the next key.
    Key(Option<&'a str>),
}

/// Such as `lots[0].kerf`, or empty outside any field.
pub fn of_error(text: &str, error: &serde_json::Error) -> String {
    let line_start: usize = text
        .split_inclusive('\n')
        .take(error.line().saturating_sub(1))
        .map(str::len)
        .sum();
    // The place of a syntax error is that of the byte which does not belong.
    let end = (line_start + error.column()).saturating_sub(error.is_syntax().into());
    let read = &text.as_bytes()[..end.min(text.len())];
    let (mut steps, mut string_start, mut is_escaped) = (Vec::new(), None, false);
    for (place, byte) in read.iter().enumerate() {
        match (string_start, byte, steps.last_mut()) {
            (Some(_), ..) if is_escaped => is_escaped = false,
            (Some(_), b'\\', _) => is_escaped = true,
            (Some(start), b'"', Some(Step::Key(key @ None))) => {
                (*key, string_start) = (text.get(start..place), None)
            }
            (Some(_), b'"', _) => string_start = None,
            (None, b'"', _) => string_start = Some(place + 1),
            (None, b'[', _) => steps.push(Step::Index(0)),
            (None, b'{', _) => steps.push(Step::Key(None)),
            (None, b']' | b'}', _) => _ = steps.pop(),
            (None, b',', Some(Step::Index(index))) => *index += 1,
            (None, b',', Some(Step::Key(key))) => *key = None,
            _ => {}
        }
    }
    // A list where none belongs is at fault itself, and so is a list or an object that lacks a comma.
    steps.pop_if(|_| read.ends_with(b"[") || error.to_string().starts_with("expected `,`"));
    let step = |step: &Step| match step {
        Step::Index(index) => format!("[{index}]"),
        Step::Key(key) => key.map(|key| format!(".{key}")).unwrap_or_default(),
    };
    steps
        .iter()
        .map(step)
        .collect::<String>()
        .trim_start_matches('.')
        .to_owned()
}

#[cfg(test)]
mod tests {
    use crate::model::JobFile;

    #[test]
    fn the_path_is_that_which_the_library_for_it_gives() {
        let job = r#"{"name": "a \" [ {", "lots": [{"kind": "sheet"}, {"kind": "linear", "kerf": 3, "trim": {"end": 1},
            "parts": [{"length": 1}, {"name": "é", "rotate": true, "banding": {"top": 0}}]}]}"#;
        let places = [
            "\"linear\"",
            "3",
            "{\"end\": 1}",
            "{\"length\": 1}",
            "\"é\"",
            "true",
            "0",
            "\"kerf\"",
            "\"top\"",
        ];
        for (place, value) in places
            .into_iter()
            .flat_map(|place| ["\"x\"", "-1", "{\"x\": 1}", "[]", "{}"].map(|value| (place, value)))
        {
            let text = job.replace(place, value);
            let theirs = serde_path_to_error::deserialize::<_, JobFile>(
                &mut serde_json::Deserializer::from_str(&text),
            );
            let ours = JobFile::from_json(text.as_bytes())
                .err()
                .map(|error| error.faults[0].field.clone());
            // Of an object in the place of a choice, ours names the key too.
            let ours = ours.map(|path| path.replace("kind.x", "kind"));
            assert_eq!(
                ours,
                theirs.err().map(|error| error
                    .path()
                    .to_string()
                    .trim_matches(['.', '?'])
                    .to_owned()),
                "{text}"
            );
        }
    }
}
