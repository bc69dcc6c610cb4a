//! Words the part of Fluent that the messages use: text, variables, literals and selectors on counts. The library for
//! all of Fluent would add to the page's first load, so it only checks this in the tests.

use std::collections::BTreeMap;

use super::{Argument, Language, Message};

/// Each message's pattern by its id, with no line indented.
pub fn patterns(source: &str) -> BTreeMap<String, String> {
    let (mut patterns, mut id) = (BTreeMap::<String, String>::new(), "");
    for line in source
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let text;
        (id, text) = line
            .split_once(" =")
            .filter(|_| !line.starts_with(' '))
            .unwrap_or((id, line));
        let pattern = patterns.entry(id.to_owned()).or_default();
        pattern.extend([
            if pattern.is_empty() { "" } else { "\n" },
            text.trim_matches(' '),
        ]);
    }
    patterns
}

pub struct Wording<'a> {
    /// Of the pattern.
    pub rest: &'a str,
    pub message: &'a Message,
    pub language: &'a Language,
}

impl<'a> Wording<'a> {
    /// To the end of the pattern, or of a selector's variant.
    pub fn text(&mut self) -> String {
        let mut text = String::new();
        loop {
            text += self.take_until(&['{', '\n']);
            if self.skip("{") {
                text += &self.placeable();
                self.take_until(&['}']);
                self.skip("}");
            } else if ["\n[", "\n*[", "\n}"]
                .iter()
                .any(|end| self.rest.starts_with(end))
                || !self.skip("\n")
            {
                return text;
            } else {
                text.push('\n');
            }
        }
    }

    fn placeable(&mut self) -> String {
        if self.skip("\"") {
            return self.take_until(&['"']).to_owned();
        }
        self.skip("$");
        let name = self.take_until(&[' ', '}']);
        let argument = self
            .message
            .arguments
            .iter()
            .find(|(own, _)| own == name)
            .map(|(_, argument)| argument);
        debug_assert!(argument.is_some(), "{} has no {name}", self.message.id);
        match argument {
            _ if self.skip("->") => self.variant(argument),
            Some(Argument::Count(count)) => self.language.grouped(&count.to_string()),
            Some(Argument::Figure(text)) => self.language.figure(text),
            Some(Argument::Text(text)) => text.clone(),
            None => String::new(),
        }
    }

    /// The first that suits. The default, which has a star, comes last.
    fn variant(&mut self, selector: Option<&Argument>) -> String {
        let mut chosen = None;
        while self.skip("\n") && !self.rest.starts_with('}') {
            let is_default = self.skip("*");
            self.skip("[");
            let key = self.take_until(&[']']);
            let suits = |&count: &u64| {
                key == count.to_string() || key == "one" && self.language.is_singular(count)
            };
            let is_wanted =
                is_default || matches!(selector, Some(Argument::Count(count)) if suits(count));
            self.skip("] ");
            chosen = chosen.or(Some(self.text()).filter(|_| is_wanted));
        }
        chosen.unwrap_or_default()
    }

    fn take_until(&mut self, ends: &[char]) -> &'a str {
        let taken;
        (taken, self.rest) = self
            .rest
            .split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        taken
    }

    /// With any spaces before it.
    fn skip(&mut self, token: &str) -> bool {
        self.rest
            .trim_start_matches(' ')
            .strip_prefix(token)
            .map(|rest| self.rest = rest)
            .is_some()
    }
}
