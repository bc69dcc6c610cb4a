//! A stored job, material or attachment. This is a saved format: every later release must read what
//! an earlier one wrote.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::messages::{Locale, message, say};
use crate::model::{InputError, JobFile};

const VERSION: u64 = 1;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub enum RecordKind {
    #[default]
    Job,
    /// A saved material, which is stored as a job of one lot with no parts.
    Material,
    /// See [`Attachment`].
    Attachment,
    /// A kind that a later release has added. Its name is kept, so that a backup holds the record
    /// as it is.
    Other(String),
}

impl From<String> for RecordKind {
    fn from(name: String) -> Self {
        match name.as_str() {
            "job" => Self::Job,
            "material" => Self::Material,
            "attachment" => Self::Attachment,
            _ => Self::Other(name),
        }
    }
}

impl From<RecordKind> for String {
    fn from(kind: RecordKind) -> Self {
        match kind {
            RecordKind::Job => "job".to_owned(),
            RecordKind::Material => "material".to_owned(),
            RecordKind::Attachment => "attachment".to_owned(),
            RecordKind::Other(name) => name,
        }
    }
}

/// What is stored beside a job. Its id is the job's, a slash and its own name.
#[derive(Clone, Copy)]
pub enum Attachment {
    /// The plan that was printed, exported or taken to the saw.
    Plan,
    /// How far that has been cut.
    Ticks,
    /// What the job has done to the saved materials.
    Offcuts,
}

impl Attachment {
    pub fn id(self, job: &str) -> String {
        let name = match self {
            Self::Plan => "plan",
            Self::Ticks => "ticks",
            Self::Offcuts => "offcuts",
        };
        format!("{job}/{name}")
    }

    /// A plan that fails the checks makes way for a new one by moving, with its ticks, to ids that
    /// begin with this.
    pub fn refused_prefix(job: &str) -> String {
        format!("{job}/refused-")
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    pub version: u64,
    pub id: String,
    /// The stored name of this field is older than the type's, and must stay.
    #[serde(rename = "shelf")]
    pub kind: RecordKind,
    /// It is new at each change, so that a tab can tell another tab's change from its own.
    pub revision: String,
    /// The time of the last change, in milliseconds since 1970.
    pub updated: f64,
    /// The name and the number of pieces are repeated here, so that a list need not read the texts.
    pub name: String,
    pub pieces: u64,
    /// The content as JSON, with every cell as it was typed.
    pub text: Rc<str>,
}

impl Record {
    /// A job with no name goes by its first materials.
    pub fn of_job(id: String, kind: RecordKind, job: &JobFile) -> Self {
        let materials = job
            .lots
            .iter()
            .map(|lot| lot.name.trim())
            .filter(|name| !name.is_empty())
            .take(3);
        let name = Some(job.name.clone()).filter(|name| !name.trim().is_empty());
        let parts = job
            .lots
            .iter()
            .flat_map(|lot| &lot.parts)
            .filter(|part| part.is_enabled());
        Self {
            name: name.unwrap_or_else(|| materials.collect::<Vec<_>>().join(", ")),
            pieces: parts
                .map(|part| part.quantity.count().ok().flatten().unwrap_or(1))
                .sum(),
            ..Self::new(id, kind, job.to_json())
        }
    }

    pub fn new(id: String, kind: RecordKind, text: String) -> Self {
        Self {
            version: VERSION,
            id,
            kind,
            text: text.into(),
            ..Self::default()
        }
    }

    /// The id of the job that an attachment belongs to.
    pub fn job_id(&self) -> Option<&str> {
        self.id.split_once('/').map(|(job, _)| job)
    }

    /// The same attachment, for the job with this id.
    pub fn attached_to(&self, job: &str) -> Self {
        let name = self.id.split_once('/').map_or("", |(_, name)| name);
        Self {
            id: format!("{job}/{name}"),
            ..self.clone()
        }
    }

    /// The same job or material under another name. If it cannot be read, only its entry in the
    /// list is renamed.
    pub fn renamed(&self, name: String) -> Self {
        let mut renamed = self.clone();
        if let Ok(mut job) = self.job() {
            match job.lots.first_mut() {
                Some(lot) if self.kind == RecordKind::Material => lot.name.clone_from(&name),
                _ => job.name.clone_from(&name),
            }
            renamed.text = job.to_json().into();
        }
        Self { name, ..renamed }
    }

    pub fn title(&self, locale: &Locale) -> String {
        if self.name.is_empty() {
            say!(locale, "job-name-hint")
        } else {
            self.name.clone()
        }
    }

    pub fn job(&self) -> Result<JobFile, InputError> {
        if self.version > VERSION {
            return Err(InputError::new(
                "",
                message!("unknown-version", version = self.version, known = VERSION),
            ));
        }
        JobFile::from_json_of_any_size(self.text.as_bytes())
    }
}
