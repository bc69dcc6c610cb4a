//! The English messages and the source agree.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .map(|entry| source(&entry.unwrap().path()))
            .collect(),
        Err(_) => fs::read_to_string(path)
            .unwrap()
            .lines()
            .filter(|line| !line.trim().starts_with("//"))
            .collect(),
    }
}

#[test]
fn every_message_is_defined_and_used() {
    let source = source(Path::new("src")) + &source(Path::new("www/scripts"));
    let calls = ["say!(", "message!(", " word(", "(word("]
        .into_iter()
        .flat_map(|call| source.split(call).skip(1));
    let used: BTreeSet<&str> = calls
        .filter(|call| !call.starts_with('$') && !call.starts_with("id,"))
        .filter_map(|call| call.split('"').nth(1))
        .collect();

    let messages = fs::read_dir("www/messages/en")
        .unwrap()
        .map(|topic| fs::read_to_string(topic.unwrap().path()).unwrap())
        .collect::<String>();
    let entries = messages
        .lines()
        .filter(|line| line.starts_with(|first: char| first.is_ascii_lowercase()));
    let defined: BTreeSet<&str> = entries.filter_map(|line| line.split(' ').next()).collect();

    assert_eq!(
        used.symmetric_difference(&defined).collect::<Vec<_>>(),
        [] as [&&str; 0]
    );
}
