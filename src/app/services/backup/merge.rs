//! Joins a backup's records to those that are here, and loses neither side. It knows no browser.
//!
//! Nothing says which of two versions came from the other, so both are kept. The one that was
//! changed later keeps the name, and the other becomes a copy with its date in its name. Restoring
//! the same backup again changes nothing.

use std::collections::{BTreeMap, BTreeSet};

use crate::app::services::fresh_id;
use crate::app::services::store::{Attachment, Record, RecordKind};
use crate::app::state::material_key::MaterialKey;

/// Gives the name for the earlier of two versions, from its record and the time of its last change.
pub type Naming<'a> = &'a dyn Fn(&Record, f64) -> String;

/// The changes to make to the store, and what to say of them.
#[derive(Debug, Default, PartialEq)]
pub struct Merge {
    /// These come before the writes, which may use the same ids.
    pub deletions: Vec<String>,
    pub writes: Vec<Record>,
    /// The number of jobs that the backup adds, or adds to.
    pub jobs: usize,
    pub materials: usize,
    /// The number of jobs and materials of which there are now two versions.
    pub copies: usize,
}

impl Merge {
    pub fn new(here: &[Record], backup: &[Record], naming: Naming) -> Self {
        let mut merger = Merger {
            here: Index::new(here),
            naming,
            outdated_materials: Vec::new(),
            merge: Self::default(),
        };
        let backup = Index::new(backup);
        merger.add_materials(&backup);
        for record in backup.0.values() {
            match record.kind {
                RecordKind::Job => merger.add_job(&backup.job(record)),
                RecordKind::Other(_) => merger.add_unknown(record),
                RecordKind::Material | RecordKind::Attachment => {}
            }
        }
        merger.merge
    }
}

/// Records by their ids.
struct Index<'a>(BTreeMap<&'a str, &'a Record>);

impl<'a> Index<'a> {
    fn new(records: &'a [Record]) -> Self {
        Self(records.iter().map(|record| (&*record.id, record)).collect())
    }

    fn of_kind(&self, kind: RecordKind) -> impl Iterator<Item = &'a Record> {
        let records = self.0.values().copied();
        records.filter(move |record| record.kind == kind)
    }

    fn attachments(&self, job: &str) -> Vec<&'a Record> {
        let prefix = format!("{job}/");
        let from_prefix = self.0.range(prefix.as_str()..).map(|(_, &record)| record);
        from_prefix
            .take_while(|record| record.id.starts_with(&prefix))
            .filter(|record| record.kind == RecordKind::Attachment)
            .collect()
    }

    fn job(&self, record: &'a Record) -> StoredJob<'a> {
        let attachments = self.attachments(&record.id);
        StoredJob {
            record,
            attachments,
        }
    }

    /// Whether a record with this one's id has its text.
    fn has(&self, record: &Record) -> bool {
        let own = self.0.get(&*record.id);
        own.is_some_and(|own| own.text == record.text)
    }
}

/// Ticks mean nothing beside another plan, so a job and its attachments are never taken from
/// different versions.
struct StoredJob<'a> {
    record: &'a Record,
    attachments: Vec<&'a Record>,
}

impl StoredJob<'_> {
    fn records(&self) -> impl Iterator<Item = &Record> {
        self.attachments.iter().copied().chain([self.record])
    }

    fn updated(&self) -> f64 {
        let times = self.records().map(|record| record.updated);
        times.fold(0.0, f64::max)
    }
}

struct Merger<'a> {
    here: Index<'a>,
    naming: Naming<'a>,
    /// The ids of the backup's materials that have a later version here.
    outdated_materials: Vec<String>,
    merge: Merge,
}

impl Merger<'_> {
    fn add_job(&mut self, theirs: &StoredJob) {
        let id = &*theirs.record.id;
        let Some(&ours) = self.here.0.get(id) else {
            self.replace_job(theirs);
            return;
        };
        let ours = self.here.job(ours);
        let news: Vec<&Record> = theirs
            .records()
            .filter(|record| !self.here.has(record))
            .collect();
        if news.is_empty() {
            return;
        }
        if news.iter().all(|record| self.can_attach(record, id)) {
            self.merge.writes.extend(news.into_iter().cloned());
            self.merge.jobs += 1;
        } else if theirs.updated() > ours.updated() && ours.record.kind == RecordKind::Job {
            self.copy_job(&ours);
            self.replace_job(theirs);
        } else if self.copy_job(theirs) {
            self.merge.jobs += 1;
        }
    }

    /// Whether a record of the backup only adds to the job that is here. A booking of offcuts does
    /// not, if the material that it changed has been changed here since: the booking may have been
    /// undone.
    fn can_attach(&self, record: &Record, job: &str) -> bool {
        let is_booked = |material: &String| record.text.contains(&format!(r#""{material}""#));
        let is_outdated = record.id == Attachment::Offcuts.id(job)
            && self.outdated_materials.iter().any(is_booked);
        !is_outdated && !self.here.0.contains_key(&*record.id)
    }

    /// Any attachments under its id are those of the other version, or of a job that was deleted.
    fn replace_job(&mut self, job: &StoredJob) {
        for attachment in self.here.attachments(&job.record.id) {
            self.merge.deletions.push(attachment.id.clone());
        }
        self.merge.writes.extend(job.records().cloned());
        self.merge.jobs += 1;
    }

    /// Adds a dated copy of a job. Returns false if an earlier restore has made that copy already.
    fn copy_job(&mut self, job: &StoredJob) -> bool {
        let copy = job.record.renamed((self.naming)(job.record, job.updated()));
        let is_that_copy = |own: &Record| {
            let is_attached = |record: &&Record| self.here.has(&record.attached_to(&own.id));
            own.text == copy.text && job.attachments.iter().all(is_attached)
        };
        if self.here.of_kind(RecordKind::Job).any(is_that_copy) {
            return false;
        }
        let id = fresh_id();
        for attachment in &job.attachments {
            self.merge.writes.push(attachment.attached_to(&id));
        }
        self.merge.writes.push(Record { id, ..copy });
        self.merge.copies += 1;
        true
    }

    /// A material applies by its key, so two with one key are versions of each other, whatever
    /// their ids.
    fn add_materials(&mut self, backup: &Index) {
        let ours = || self.here.of_kind(RecordKind::Material);
        let texts: BTreeSet<&str> = ours().map(|record| &*record.text).collect();
        // Namesakes that the backup holds side by side stay so.
        let backed_up: BTreeSet<&str> = backup
            .of_kind(RecordKind::Material)
            .map(|record| &*record.text)
            .collect();
        let mut named: Vec<_> = ours()
            .filter(|record| !backed_up.contains(&*record.text))
            .filter_map(|record| Some((key(record)?, record)))
            .collect();
        for theirs in backup.of_kind(RecordKind::Material) {
            if texts.contains(&*theirs.text) {
                continue;
            }
            let copy = self.dated(theirs);
            if texts.contains(&*copy.text) {
                self.outdated_materials.push(theirs.id.clone());
                continue;
            }
            let wanted = key(theirs);
            let namesake = named
                .iter()
                .position(|(own, _)| Some(own) == wanted.as_ref());
            match namesake {
                None => self.add(theirs.clone()),
                Some(index) if theirs.updated > named[index].1.updated => {
                    let (_, ours) = named.swap_remove(index);
                    self.supersede_material(ours, theirs);
                }
                Some(_) => {
                    self.outdated_materials.push(theirs.id.clone());
                    self.add(copy);
                    self.merge.copies += 1;
                }
            }
            self.merge.materials += 1;
        }
    }

    /// Bookings name a material by its id, so each version keeps its own where it can, and the
    /// later one comes first.
    fn supersede_material(&mut self, ours: &Record, theirs: &Record) {
        let copy = self.dated(ours);
        if ours.id == theirs.id {
            self.add(copy);
            self.merge.writes.push(theirs.clone());
        } else {
            self.merge.writes.push(copy);
            self.add(theirs.clone());
        }
        self.merge.copies += 1;
    }

    fn dated(&self, material: &Record) -> Record {
        material.renamed((self.naming)(material, material.updated))
    }

    /// A record of a kind that only a later release knows is kept for that release.
    fn add_unknown(&mut self, record: &Record) {
        let is_same = |own: &Record| own.text == record.text;
        let is_here = self.here.of_kind(record.kind.clone()).any(is_same);
        if !is_here {
            self.add(record.clone());
        }
    }

    /// Writes a record under its own id if that is free, and under a new one otherwise.
    fn add(&mut self, mut record: Record) {
        if self.here.0.contains_key(&*record.id) {
            record.id = fresh_id();
        }
        self.merge.writes.push(record);
    }
}

/// A material that cannot be read has no key, and so no namesake.
fn key(material: &Record) -> Option<MaterialKey> {
    let material = material.job().ok()?;
    Some(MaterialKey::of(material.lots.first()?, material.unit))
}
