//! What the headings above a row say of it.

use crate::import::tables::{Row, RowKind};
use crate::import::text::{line, material};
use crate::import::words::cells::OWNED;
use crate::import::words::headers::{Header, recognise};
use crate::import::words::titles::{ASIDE, HARDWARE, PARTS, SIZES, STOCK};
use crate::import::words::tokens;
use crate::import::words::units::{self, UnitName};
use crate::import::{Meaning, Role};
use crate::messages::{Message, message};

/// A heading that no markup shows has at most this many words.
const LONGEST_PLAIN_HEADING: usize = 9;
/// Such headings have no levels of their own. Each kind ends its like, and the kinds below it.
const ROLE_LEVEL: u8 = RowKind::LOWEST_HEADING + 1;
const MATERIAL_LEVEL: u8 = ROLE_LEVEL + 1;
const ASSEMBLY_LEVEL: u8 = MATERIAL_LEVEL + 1;

/// Why rows are not what is to be cut.
#[derive(Clone, Copy, PartialEq)]
pub enum Aside {
    Hardware,
    /// They say what to buy, or sum up. They count only in a file that has no other parts.
    Summary,
}

/// What one heading says.
#[derive(Clone, Default)]
pub struct Section {
    level: u8,
    pub title: String,
    pub role: Option<Role>,
    pub is_owned: bool,
    pub aside: Option<Aside>,
    pub material: Option<String>,
    /// How many of this assembly are made, if more than one.
    pub copies: Option<f64>,
}

impl Section {
    /// Reads a heading, or the name of a sheet or a file.
    pub fn of_title(text: &str) -> Self {
        let title = text.trim_matches([':', '：', '#', '*', '-', '=', ' ']);
        let main = title.split(['(', '（', '—', ':']).next().unwrap_or(title);
        let mut section = Self {
            title: title.to_owned(),
            material: labelled_material(title).or_else(|| material::in_heading(title)),
            ..Self::default()
        };
        let is_short = tokens(main).count() <= 4;
        if PARTS.occur_in(main) {
            section.role = Some(Role::Parts);
        } else if HARDWARE.occur_in(main) && is_short {
            section.aside = Some(Aside::Hardware);
        } else if section.material.is_some() && material::in_heading(main).is_some() {
            // `2x4 stock` heads the parts that are cut from it.
        } else if ASIDE.occur_in(main) || ASIDE.has(main) {
            section.aside = Some(Aside::Summary);
        } else if is_short
            && (STOCK.occur_in(main)
                || OWNED.occur_in(main) && !main.to_lowercase().contains("rest"))
            || OWNED.has(main)
        {
            section.role = Some(Role::Stock);
            section.is_owned = OWNED.occur_in(main) && !STOCK.has(main);
        }
        if section.material.is_none() && section.aside.is_none() {
            section.copies =
                line::copies_in(title).filter(|&copies| copies > 1.0 && section.role.is_none());
        }
        section
    }

    /// Whether it names a cabinet or another group of parts, and nothing else.
    fn is_assembly(&self) -> bool {
        self.role.is_none() && self.aside.is_none() && self.material.is_none()
    }
}

/// The headings that hold for the present row, from the outermost.
#[derive(Default)]
pub struct Sections {
    open: Vec<Section>,
    /// The unit that a heading or a sentence has named for the whole table.
    pub unit: Option<UnitName>,
}

impl Sections {
    /// Heeds a row that is no part. Returns why it is skipped, if it says anything of the other
    /// rows.
    ///
    /// `is_title` says that it stands right above a header.
    pub fn heed(&mut self, row: &Row, is_title: bool) -> Option<Message> {
        let texts: Vec<String> = row.filled().take(3).map(ToString::to_string).collect();
        let text = row.line.clone().unwrap_or_else(|| texts.join(" "));
        let unit = unit_named(&text, matches!(row.kind, RowKind::Heading(_)) || is_title);
        self.unit = unit.or(self.unit);
        let mut section = Section::of_title(&text);
        let is_labelled = labelled_material(&text).is_some();
        let is_short = tokens(&text).count() <= LONGEST_PLAIN_HEADING || text.starts_with("--");
        let is_heading = is_short && (texts.len() <= 2 || row.line.is_some()) || is_labelled;
        // A sentence or a subtotal amid the rows sets nothing aside.
        if section.aside == Some(Aside::Summary)
            && !is_title
            && row.kind != RowKind::Text
            && !matches!(row.kind, RowKind::Heading(_))
            && !text.ends_with(':')
        {
            section.aside = None;
        }
        section.level = match row.kind {
            RowKind::Heading(level) => level,
            _ if !is_heading => return unit.map(|_| message!("skipped-unit")),
            _ if section.role.is_some() || section.aside.is_some() => ROLE_LEVEL,
            _ if section.material.is_some() => MATERIAL_LEVEL,
            RowKind::Text if !text.ends_with([':', '：']) => {
                return unit.map(|_| message!("skipped-unit"));
            }
            _ => ASSEMBLY_LEVEL,
        };
        let reason = match &section {
            Section {
                material: Some(_), ..
            } => Some(message!("skipped-material")),
            section if !section.is_assembly() => Some(message!("skipped-heading")),
            _ => unit.map(|_| message!("skipped-unit")),
        };
        // Without markup, any new heading ends what was set aside.
        if section.level > ROLE_LEVEL
            && (is_title || section.material.is_some() || text.ends_with(':'))
        {
            self.open
                .retain(|open| open.level < ROLE_LEVEL || open.aside.is_none());
        }
        if unit.is_none() || !section.is_assembly() || section.level < ROLE_LEVEL {
            self.enter(section);
        }
        reason
    }

    /// Begins the parts of an assembly that has a row of its own.
    pub fn enter_assembly(&mut self, name: String, copies: f64) {
        self.enter(Section {
            level: ASSEMBLY_LEVEL,
            title: name,
            copies: (copies > 1.0).then_some(copies),
            ..Section::default()
        });
    }

    fn enter(&mut self, section: Section) {
        self.open.retain(|open| open.level < section.level);
        self.open.push(section);
    }

    /// The innermost heading that says what its rows are.
    pub fn deciding(&self) -> Option<&Section> {
        self.open
            .iter()
            .rev()
            .find(|section| section.role.is_some() || section.aside.is_some())
    }

    pub fn material(&self) -> Option<&str> {
        self.open
            .iter()
            .rev()
            .find_map(|section| section.material.as_deref())
    }

    /// The cabinet or other assembly that the rows belong to.
    pub fn assembly(&self) -> Option<&Section> {
        self.open.iter().rev().find(|section| section.is_assembly())
    }
}

/// The name in `Material: Oak`.
fn labelled_material(text: &str) -> Option<String> {
    let (label, name) = text.split_once([':', '：'])?;
    let claim = recognise(label).filter(|claim| !claim.is_partial)?;
    let name = name.split(". ").next().unwrap_or(name).trim();
    let is_material = claim.header == Header::Plain(Meaning::Material) && !name.is_empty();
    is_material.then(|| name.chars().take(60).collect())
}

/// The unit in "All sizes in cm", or in a heading such as "Cut list (mm)".
fn unit_named(text: &str, is_heading: bool) -> Option<UnitName> {
    let sentences = text
        .split(". ")
        .filter(|sentence| is_heading || SIZES.occur_in(sentence));
    sentences.into_iter().find_map(|sentence| {
        let at_end = units::split_unit(sentence)
            .1
            .filter(|_| !sentence.contains(char::is_numeric) && SIZES.occur_in(sentence));
        units::standing_alone(sentence).or(at_end)
    })
}
