//! The jobs and materials that this browser keeps. A change counts at once, and is written as soon
//! as it can be, so with no storage at all the store still works until the page is left.

mod cache;
mod connection;
mod database;
mod materials;
mod record;
mod rescue;
mod writer;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::Callback;

use super::fresh_id;
use cache::Cache;
use connection::{Connection, PATIENCE_MILLISECONDS};
pub use database::Trouble;
pub use materials::Materials;
pub use record::{Attachment, Record, RecordKind};
use rescue::Rescue;

pub enum StoreEvent {
    /// What [`Store::contents`] returns may have changed.
    Contents,
    /// Another tab or a backup has changed this record.
    Changed(String),
    /// Two tabs changed a record at once, and this one's version now has the second id.
    Forked(String, String),
}

#[derive(Clone, Default, PartialEq)]
pub struct Contents {
    /// This is false until the database has been read, or has failed.
    pub is_loaded: bool,
    pub trouble: Option<Trouble>,
    pub has_unwritten: bool,
    pub jobs: Rc<[Record]>,
    pub materials: Rc<[Record]>,
    attachments: Rc<[Record]>,
}

impl Contents {
    pub fn attached(&self, job: &str, attachment: Attachment) -> Option<Rc<str>> {
        let id = attachment.id(job);
        self.attachments
            .iter()
            .find(|record| record.id == id)
            .map(|record| Rc::clone(&record.text))
    }

    pub fn attachments_of(&self, job: &str) -> impl Iterator<Item = &Record> {
        let attachments = self.attachments.iter();
        attachments.filter(move |record| record.job_id() == Some(job))
    }

    /// The id that one of a job's refused plans has been set aside under, if any has.
    pub fn set_aside(&self, job: &str) -> Option<&str> {
        let prefix = Attachment::refused_prefix(job);
        let plan = Attachment::Plan.id("");
        self.attachments
            .iter()
            .filter_map(|record| record.id.strip_suffix(&plan))
            .find(|owner| owner.starts_with(&prefix))
    }
}

#[derive(Clone)]
pub struct Store(Rc<Inner>);

#[derive(Default)]
struct Inner {
    cache: RefCell<Cache>,
    connection: Connection,
    rescue: RefCell<Rescue>,
    /// The next try at a lost connection.
    retry: RefCell<Option<Timeout>>,
    notify: RefCell<Callback<StoreEvent>>,
    is_loaded: Cell<bool>,
    trouble: Cell<Option<Trouble>>,
    is_working: Cell<bool>,
    wants_refresh: Cell<bool>,
    is_transient: bool,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Store {
    pub fn new() -> Self {
        let mut cache = Cache::default();
        let rescue = Rescue::take_up(&mut cache);
        let store = Self(Rc::new(Inner {
            cache: RefCell::new(cache),
            rescue: RefCell::new(rescue),
            ..Inner::default()
        }));
        // The page waits for the stored jobs before it shows one, but not for every retry.
        let impatient = store.clone();
        let give_up = move || {
            if !impatient.0.is_loaded.get() {
                impatient.report(Some(Trouble::Lost));
            }
        };
        Timeout::new(PATIENCE_MILLISECONDS, give_up).forget();
        store
    }

    /// A store that writes nothing, for planners on somebody else's page, which must stay apart.
    pub fn transient() -> Self {
        Self(Rc::new(Inner {
            is_transient: true,
            is_loaded: Cell::new(true),
            ..Inner::default()
        }))
    }

    pub fn listen(&self, notify: Callback<StoreEvent>) {
        self.0.notify.replace(notify);
    }

    pub fn contents(&self) -> Contents {
        let cache = self.0.cache.borrow();
        Contents {
            is_loaded: self.0.is_loaded.get(),
            trouble: self.0.trouble.get(),
            has_unwritten: cache.unwritten().any(|entry| !entry.is_deleted),
            jobs: cache.of_kind(RecordKind::Job).into(),
            materials: cache.of_kind(RecordKind::Material).into(),
            attachments: cache.of_kind(RecordKind::Attachment).into(),
        }
    }

    pub fn get(&self, id: &str) -> Option<Record> {
        self.0.cache.borrow().get(id).cloned()
    }

    pub fn records(&self) -> Vec<Record> {
        self.0.cache.borrow().records().cloned().collect()
    }

    /// Makes many changes at once, the deletions first. The records keep their dates.
    pub fn apply(&self, deletions: &[String], writes: Vec<Record>) {
        let mut changed = Vec::new();
        let mut cache = self.0.cache.borrow_mut();
        for id in deletions {
            cache.delete(id);
        }
        for record in writes {
            if cache
                .get(&record.id)
                .is_some_and(|own| own.text != record.text)
            {
                changed.push(record.id.clone());
            }
            cache.put(Record {
                revision: fresh_id(),
                ..record
            });
        }
        drop(cache);
        for id in changed {
            self.emit(StoreEvent::Changed(id));
        }
        self.work();
    }

    /// Stores a record. If its text is unchanged, the stored one stays and keeps its date.
    pub fn put(&self, record: Record) {
        if self
            .get(&record.id)
            .is_none_or(|own| own.text != record.text)
        {
            self.0.cache.borrow_mut().put(Record {
                revision: fresh_id(),
                updated: js_sys::Date::now(),
                ..record
            });
            self.work();
        }
    }

    pub fn delete(&self, id: &str) {
        if self.get(id).is_some() {
            self.0.cache.borrow_mut().delete(id);
            self.work();
        }
    }

    /// Attachments outlive their job until the next visit, so that deleting it can be undone.
    pub fn delete_orphans(&self) {
        let is_orphan =
            |record: &&Record| record.job_id().is_none_or(|job| self.get(job).is_none());
        if self.0.trouble.get().is_none() && self.0.is_loaded.get() {
            for record in self.contents().attachments.iter().filter(is_orphan) {
                self.delete(&record.id);
            }
        }
    }

    /// Reads what other tabs have stored.
    pub fn refresh(&self) {
        self.0.wants_refresh.set(true);
        self.work();
    }

    /// Copies what is unwritten to where the next visit finds it. Returns false if there is no
    /// room.
    pub fn rescue(&self) -> bool {
        let unwritten = self.0.cache.borrow_mut().send_unwritten();
        self.0.rescue.borrow_mut().save(&unwritten)
    }

    fn emit(&self, event: StoreEvent) {
        let notify = self.0.notify.borrow().clone();
        notify.emit(event);
    }

    fn report(&self, trouble: Option<Trouble>) {
        self.0.is_loaded.set(true);
        self.0.trouble.set(trouble);
        self.emit(StoreEvent::Contents);
    }
}
