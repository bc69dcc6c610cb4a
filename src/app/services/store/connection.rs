//! Keeps a connection to the database. Safari drops one while a page is in the background, after
//! which requests fail or are never answered, so any failure closes it and the next request opens
//! another.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::platform::pinned::oneshot;
use yew::platform::spawn_local;

use super::cache::{CacheEntry, Outcome};
use super::database::{Database, Trouble};
use super::record::Record;

/// How long the first request is waited for.
pub const PATIENCE_MILLISECONDS: u32 = 4_000;
/// A device may be merely slow, so the wait doubles after each request that it was too short for,
/// up to this often.
const MOST_DOUBLINGS: u32 = 4;

#[derive(Default)]
pub struct Connection {
    database: RefCell<Option<Rc<Database>>>,
    timeouts: Cell<u32>,
}

impl Connection {
    pub async fn all(&self) -> Result<Vec<Record>, Trouble> {
        let database = self.open().await?;
        self.request(async move { database.all().await }).await
    }

    pub async fn write(&self, entry: CacheEntry) -> Result<Outcome, Trouble> {
        let database = self.open().await?;
        self.request(async move { database.write(&entry).await })
            .await
    }

    async fn open(&self) -> Result<Rc<Database>, Trouble> {
        if let Some(database) = self.database.borrow().clone() {
            return Ok(database);
        }
        let database = Rc::new(self.request(Database::open()).await?);
        self.database.replace(Some(Rc::clone(&database)));
        Ok(database)
    }

    async fn request<T: 'static>(
        &self,
        request: impl Future<Output = Result<T, Trouble>> + 'static,
    ) -> Result<T, Trouble> {
        let patience = PATIENCE_MILLISECONDS << self.timeouts.get().min(MOST_DOUBLINGS);
        let answer = within(patience, request).await.unwrap_or_else(|| {
            self.timeouts.set(self.timeouts.get() + 1);
            Err(Trouble::Lost)
        });
        if answer.is_err() {
            self.database.take();
        }
        answer
    }
}

/// `None` if the time runs out first. The request is not dropped then, as the browser may still
/// call its handlers. A write that goes through late does no harm, since it never replaces a
/// revision newer than itself.
async fn within<T: 'static>(
    milliseconds: u32,
    request: impl Future<Output = T> + 'static,
) -> Option<T> {
    let (sender, receiver) = oneshot::channel();
    let sender = Rc::new(Cell::new(Some(sender)));
    let finish = move |answer| {
        if let Some(sender) = sender.take() {
            sender.send(answer).ok();
        }
    };
    let give_up = finish.clone();
    let _timer = Timeout::new(milliseconds, move || give_up(None));
    spawn_local(async move { finish(Some(request.await)) });
    receiver.await.ok().flatten()
}
