//! This tab's copy of the records, and which of them have still to be written. It uses nothing of
//! the browser, so it is tested natively.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::record::{Record, RecordKind};

#[derive(Default)]
pub struct Cache(BTreeMap<String, CacheEntry>);

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct CacheEntry {
    pub record: Record,
    /// The revisions that this tab has read or sent. Any other in the database is another tab's
    /// work.
    known: Vec<String>,
    is_written: bool,
    pub is_deleted: bool,
}

pub enum Outcome {
    Written,
    ChangedElsewhere,
}

impl CacheEntry {
    pub fn may_replace(&self, stored: &Record) -> bool {
        self.known.contains(&stored.revision) || stored.text == self.record.text
    }

    /// The revision is known from now on, as the page may never hear that the write went through.
    fn send(&mut self) -> Self {
        if !self.known.contains(&self.record.revision) {
            self.known.push(self.record.revision.clone());
        }
        self.clone()
    }
}

impl Cache {
    pub fn get(&self, id: &str) -> Option<&Record> {
        self.0
            .get(id)
            .filter(|entry| !entry.is_deleted)
            .map(|entry| &entry.record)
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        let entries = self.0.values().filter(|entry| !entry.is_deleted);
        entries.map(|entry| &entry.record)
    }

    /// The records of one kind, with the most recently changed first.
    pub fn of_kind(&self, kind: RecordKind) -> Vec<Record> {
        let matching = self.records().filter(|record| record.kind == kind);
        let mut records: Vec<Record> = matching.cloned().collect();
        records.sort_by(|one, other| other.updated.total_cmp(&one.updated));
        records
    }

    pub fn put(&mut self, record: Record) {
        let entry = self.0.entry(record.id.clone()).or_default();
        entry.record = record;
        entry.is_written = false;
        entry.is_deleted = false;
    }

    pub fn delete(&mut self, id: &str) {
        if let Some(entry) = self.0.get_mut(id) {
            entry.is_written = false;
            entry.is_deleted = true;
        }
    }

    pub fn unwritten(&self) -> impl Iterator<Item = &CacheEntry> {
        self.0.values().filter(|entry| !entry.is_written)
    }

    /// Copies what is unwritten, for another visit to take up. That may write it first, so it
    /// counts as sent.
    pub fn send_unwritten(&mut self) -> Vec<CacheEntry> {
        let unwritten = self.0.values_mut().filter(|entry| !entry.is_written);
        unwritten.map(CacheEntry::send).collect()
    }

    /// Takes up what an earlier visit left unwritten. If another has left a change to one of the
    /// same records, it takes nothing and answers false: those changes wait for the next visit,
    /// where they meet the others in the database.
    pub fn restore(&mut self, entries: Vec<CacheEntry>) -> bool {
        let is_taken = |entry: &CacheEntry| self.0.contains_key(&entry.record.id);
        if entries.iter().any(is_taken) {
            return false;
        }
        for entry in entries {
            self.0.insert(entry.record.id.clone(), entry);
        }
        true
    }

    /// Deletions go first, as they may make room.
    pub fn start_write(&mut self) -> Option<CacheEntry> {
        let entry = self
            .0
            .values_mut()
            .filter(|entry| !entry.is_written)
            .max_by_key(|entry| entry.is_deleted)?;
        Some(entry.send())
    }

    pub fn finish_write(&mut self, sent: &CacheEntry) {
        let Some(entry) = self.0.get_mut(&sent.record.id) else {
            return;
        };
        entry.known = vec![sent.record.revision.clone()];
        entry.is_written =
            entry.record.revision == sent.record.revision && entry.is_deleted == sent.is_deleted;
    }

    /// Leaves the id to the other tab, and keeps this tab's version under a new one. Returns false
    /// if this tab had deleted the record, so that there is no version to keep.
    pub fn fork(&mut self, id: &str, new_id: &str) -> bool {
        let Some(entry) = self.0.remove(id).filter(|entry| !entry.is_deleted) else {
            return false;
        };
        self.put(Record {
            id: new_id.to_owned(),
            ..entry.record
        });
        true
    }

    /// Takes over all that is stored, but for what this tab has yet to write. Returns the ids that
    /// have changed.
    pub fn refresh(&mut self, stored: Vec<Record>) -> Vec<String> {
        let has_changed = |record: &&Record| {
            self.0
                .get(&record.id)
                .is_some_and(|own| own.is_written && own.record.text != record.text)
        };
        let changed = stored
            .iter()
            .filter(has_changed)
            .map(|record| record.id.clone())
            .collect();
        self.0.retain(|_, entry| !entry.is_written);
        for record in stored {
            let known = vec![record.revision.clone()];
            self.0.entry(record.id.clone()).or_insert(CacheEntry {
                record,
                known,
                is_written: true,
                is_deleted: false,
            });
        }
        changed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn job(revision: &str) -> Record {
        Record {
            revision: revision.to_owned(),
            ..Record::new("a".to_owned(), RecordKind::Job, revision.to_owned())
        }
    }

    #[test]
    fn a_change_made_during_a_write_is_written_next() {
        let mut cache = Cache::default();
        cache.put(job("first"));
        let sent = cache.start_write().unwrap();
        cache.put(job("second"));
        cache.finish_write(&sent);
        assert_eq!(cache.refresh(vec![job("first")]), [] as [String; 0]);
        let next = cache.start_write().unwrap();
        assert_eq!(next.record, job("second"));
        assert!(next.may_replace(&job("first")) && !next.may_replace(&job("theirs")));
    }

    #[test]
    fn a_write_that_was_never_confirmed_is_still_this_tabs_own_after_a_reload() {
        let mut before = Cache::default();
        before.refresh(vec![job("stored")]);
        before.put(job("sent"));
        before.start_write();
        before.put(job("typed"));
        let rescued = serde_json::to_string(&before.send_unwritten()).unwrap();

        let mut after = Cache::default();
        after.restore(serde_json::from_str(&rescued).unwrap());
        let entry = after.start_write().unwrap();
        assert_eq!(entry.record, job("typed"));
        assert!(entry.may_replace(&job("stored")) && entry.may_replace(&job("sent")));
    }

    #[test]
    fn a_rescued_change_that_another_tab_wrote_is_still_this_tabs_own() {
        let mut cache = Cache::default();
        cache.put(job("rescued"));
        cache.send_unwritten();
        cache.put(job("typed"));
        assert!(cache.start_write().unwrap().may_replace(&job("rescued")));
    }

    #[test]
    fn one_rescue_does_not_replace_another_of_the_same_record() {
        let rescue = |revision| {
            let mut cache = Cache::default();
            cache.put(job(revision));
            cache.send_unwritten()
        };
        let mut cache = Cache::default();
        assert!(cache.restore(rescue("first")));
        assert!(!cache.restore(rescue("second")));
        assert_eq!(cache.get("a"), Some(&job("first")));
    }
}
