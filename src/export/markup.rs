//! HTML and SVG as text. A user's text gets in only through [`escape`].

/// Keeps line breaks, and puts a space for whatever XML forbids.
pub fn escape(text: &str) -> String {
    let lines: Vec<String> = text
        .replace("\r\n", "\n")
        .split('\n')
        .map(crate::draw::one_line)
        .collect();
    let entities = [
        ('&', "&amp;"),
        ('<', "&lt;"),
        ('>', "&gt;"),
        ('"', "&quot;"),
        ('\n', "&#10;"),
    ];
    entities
        .into_iter()
        .fold(lines.join("\n"), |text, (letter, entity)| {
            text.replace(letter, entity)
        })
}

/// Markup that is safe to put in a page.
#[derive(Clone, Default, PartialEq)]
pub struct Markup(String);

impl Markup {
    /// For what this program wrote itself, with all text escaped.
    pub fn trusted(markup: String) -> Self {
        Self(markup)
    }

    pub fn text(text: &str) -> Self {
        Self(escape(text))
    }

    pub fn into_string(self) -> String {
        self.0
    }
}

impl FromIterator<Markup> for Markup {
    fn from_iter<I: IntoIterator<Item = Markup>>(parts: I) -> Self {
        Self(parts.into_iter().map(|part| part.0).collect())
    }
}

/// `tag` is a name and its attributes, with no text of a user's in them.
pub fn element(tag: &str, children: impl IntoIterator<Item = Markup>) -> Markup {
    let name = tag.split(' ').next().unwrap_or(tag);
    Markup(format!("<{tag}>{}</{name}>", Markup::from_iter(children).0))
}

pub fn text_element(tag: &str, text: &str) -> Markup {
    element(tag, [Markup::text(text)])
}
