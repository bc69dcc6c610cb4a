//! The jobs and materials that this browser keeps. A change counts at once, and is written as soon as it can be, so
//! with no storage at all the library still works until the page is left.

mod database;
mod materials;
mod record;
mod shelves;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::Callback;
use yew::platform::spawn_local;

use super::fresh_id;
use database::Database;
pub use database::Trouble;
pub use materials::Materials;
pub use record::{Attachment, Record, Shelf};
use shelves::{Outcome, Shelves};

/// Session storage, unlike the database, can be written while the page is being left.
const RESCUE_KEY: &str = "kerfwise-unwritten";
/// Some browsers never answer.
const PATIENCE_MILLISECONDS: u32 = 4_000;

pub enum News {
    /// See [`Library::contents`].
    Contents,
    /// Another tab has changed this record.
    Changed(String),
    /// Two tabs changed a record at once, and this one's version now has the second id.
    Forked(String, String),
}

#[derive(Clone, Default, PartialEq)]
pub struct Contents {
    /// False until the database has been read, or has failed.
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
pub struct Library(Rc<Inner>);

#[derive(Default)]
struct Inner {
    shelves: RefCell<Shelves>,
    database: RefCell<Option<Rc<Database>>>,
    notify: RefCell<Callback<News>>,
    is_loaded: Cell<bool>,
    trouble: Cell<Option<Trouble>>,
    is_working: Cell<bool>,
    wants_refresh: Cell<bool>,
    is_transient: bool,
}

impl PartialEq for Library {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

fn session() -> Option<web_sys::Storage> {
    web_sys::window()?.session_storage().ok()?
}

impl Library {
    pub fn new() -> Self {
        let library = Self(Rc::default());
        let rescued = session()
            .and_then(|session| serde_json::from_str(&session.get_item(RESCUE_KEY).ok()??).ok());
        library
            .0
            .shelves
            .borrow_mut()
            .restore(rescued.unwrap_or_default());
        let impatient = library.clone();
        let give_up = move || {
            if !impatient.0.is_loaded.get() {
                impatient.report(Some(Trouble::Blocked));
            }
        };
        Timeout::new(PATIENCE_MILLISECONDS, give_up).forget();
        library
    }

    /// For a planner on somebody else's page, where each works apart. It stores nothing.
    pub fn transient() -> Self {
        Self(Rc::new(Inner {
            is_transient: true,
            is_loaded: Cell::new(true),
            ..Inner::default()
        }))
    }

    pub fn listen(&self, notify: Callback<News>) {
        self.0.notify.replace(notify);
    }

    pub fn contents(&self) -> Contents {
        let shelves = self.0.shelves.borrow();
        Contents {
            is_loaded: self.0.is_loaded.get(),
            trouble: self.0.trouble.get(),
            has_unwritten: shelves.unwritten().any(|entry| !entry.is_deleted),
            jobs: shelves.on(Shelf::Job).into(),
            materials: shelves.on(Shelf::Material).into(),
            attachments: shelves.on(Shelf::Attachment).into(),
        }
    }

    pub fn get(&self, id: &str) -> Option<Record> {
        self.0.shelves.borrow().get(id).cloned()
    }

    /// A record that says what the stored one does keeps its date.
    pub fn put(&self, record: Record) {
        if self
            .get(&record.id)
            .is_none_or(|own| own.text != record.text)
        {
            self.0.shelves.borrow_mut().put(Record {
                revision: fresh_id(),
                updated: js_sys::Date::now(),
                ..record
            });
            self.work();
        }
    }

    pub fn delete(&self, id: &str) {
        if self.get(id).is_some() {
            self.0.shelves.borrow_mut().delete(id);
            self.work();
        }
    }

    /// Attachments outlive their job until the next visit, so that deleting it can be undone.
    pub fn delete_orphans(&self) {
        let is_orphan =
            |record: &&Record| record.job_id().is_none_or(|job| self.get(job).is_none());
        if self.0.trouble.get().is_none() && self.0.is_loaded.get() {
            self.contents()
                .attachments
                .iter()
                .filter(is_orphan)
                .for_each(|record| self.delete(&record.id));
        }
    }

    /// Reads what other tabs have stored.
    pub fn refresh(&self) {
        self.0.wants_refresh.set(true);
        self.work();
    }

    /// For when the page is left. The tab takes these up again after a reload.
    pub fn rescue(&self) -> Option<()> {
        let unwritten =
            serde_json::to_string(&self.0.shelves.borrow().unwritten().collect::<Vec<_>>()).ok()?;
        // If they do not fit, an earlier rescue must not come back in their place.
        session()?.remove_item(RESCUE_KEY).ok()?;
        session()?.set_item(RESCUE_KEY, &unwritten).ok()
    }

    fn tell(&self, news: News) {
        let notify = self.0.notify.borrow().clone();
        notify.emit(news);
    }

    fn report(&self, trouble: Option<Trouble>) {
        self.0.is_loaded.set(true);
        self.0.trouble.set(trouble);
        self.tell(News::Contents);
    }

    /// One thing at a time, so that a reading never overtakes a write. After a failure, the next change tries again.
    fn work(&self) {
        self.tell(News::Contents);
        if !self.0.is_transient && !self.0.is_working.replace(true) {
            let library = self.clone();
            spawn_local(async move {
                let trouble = library.catch_up().await.err();
                if trouble.is_some() {
                    library.0.database.take();
                }
                library.0.is_working.set(false);
                library.report(trouble);
            });
        }
    }

    async fn catch_up(&self) -> Result<(), Trouble> {
        let open = self.0.database.borrow().clone();
        let database = match open {
            Some(database) => database,
            None => Rc::new(Database::open().await?),
        };
        self.0.database.replace(Some(Rc::clone(&database)));
        loop {
            if self.0.wants_refresh.take() {
                let stored = database.all().await?;
                let changed = self.0.shelves.borrow_mut().refresh(stored);
                changed
                    .into_iter()
                    .for_each(|id| self.tell(News::Changed(id)));
            }
            let Some(entry) = self.0.shelves.borrow_mut().start_write() else {
                break;
            };
            match database.write(&entry).await? {
                Outcome::Written => self.0.shelves.borrow_mut().finish_write(&entry),
                Outcome::ChangedElsewhere => {
                    let (id, new_id) = (entry.record.id, fresh_id());
                    if self.0.shelves.borrow_mut().fork(&id, &new_id) {
                        self.tell(News::Forked(id, new_id));
                    }
                    self.0.wants_refresh.set(true);
                }
            }
        }
        session().map(|session| session.remove_item(RESCUE_KEY));
        Ok(())
    }
}
