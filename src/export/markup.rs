//! HTML and SVG as text. A user's text gets in only through [`escape`].

use crate::draw::one_line;

/// Makes text safe for an element or an attribute. It keeps line breaks, and puts a space for
/// whatever XML forbids.
pub fn escape(text: &str) -> String {
    let text = text.replace("\r\n", "\n");
    let lines: Vec<String> = text.split('\n').map(one_line).collect();
    // The ampersand goes first, as the other entities bring their own.
    lines
        .join("\n")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\n', "&#10;")
}

/// Markup that is safe to put in a page.
#[derive(Clone, Default, PartialEq)]
pub struct Markup(String);

impl Markup {
    /// Wraps markup that this program wrote itself, with all text escaped.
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

/// Puts `children` in an element. `tag` is its name and attributes. That is not escaped, so it must
/// hold no text of a user's.
pub fn element(tag: &str, children: impl IntoIterator<Item = Markup>) -> Markup {
    let name = tag.split(' ').next().unwrap_or(tag);
    Markup(format!("<{tag}>{}</{name}>", Markup::from_iter(children).0))
}

/// Makes an [`element`] that holds only text.
pub fn text_element(tag: &str, text: &str) -> Markup {
    element(tag, [Markup::text(text)])
}
