//! Brings the database and this tab's copy of it into step, behind the changes that the page makes.

use std::time::Duration;

use gloo_timers::callback::Timeout;
use yew::platform::spawn_local;
use yew::platform::time::sleep;

use super::cache::Outcome;
use super::{Store, StoreEvent, Trouble};
use crate::app::services::fresh_id;

/// A lost connection is opened again after each of these pauses before the user is told of it.
const QUIET_RETRY_MILLISECONDS: [u64; 3] = [0, 300, 1_000];
/// After that it is tried this often. Other troubles wait for the next change, or for a return to
/// the page.
const RETRY_MILLISECONDS: u32 = 5_000;

/// Whoever waits for the writer to finish looks this often.
const WAIT: Duration = Duration::from_millis(20);

impl Store {
    /// Reads what other tabs have stored, and waits until that is done or has failed.
    pub async fn refreshed(&self) -> Result<(), Trouble> {
        self.refresh();
        while self.0.is_working.get() {
            sleep(WAIT).await;
        }
        self.0.trouble.get().map_or(Ok(()), Err)
    }

    /// Starts to catch up, unless that is under way. One thing is done at a time, so a read never
    /// overtakes a write.
    pub(super) fn work(&self) {
        self.emit(StoreEvent::Contents);
        if self.0.is_transient || self.0.is_working.replace(true) {
            return;
        }
        let store = self.clone();
        spawn_local(async move {
            let trouble = store.catch_up_with_retries().await.err();
            store.0.is_working.set(false);
            store.rescue();
            store.0.retry.take();
            if trouble == Some(Trouble::Lost) {
                let later = store.clone();
                let retry = Timeout::new(RETRY_MILLISECONDS, move || later.refresh());
                store.0.retry.replace(Some(retry));
            }
            store.report(trouble);
        });
    }

    async fn catch_up_with_retries(&self) -> Result<(), Trouble> {
        for pause in QUIET_RETRY_MILLISECONDS {
            match self.catch_up().await {
                Err(Trouble::Lost) if self.0.trouble.get().is_none() => self.rescue(),
                outcome => return outcome,
            };
            sleep(Duration::from_millis(pause)).await;
        }
        self.catch_up().await
    }

    async fn catch_up(&self) -> Result<(), Trouble> {
        loop {
            if self.0.wants_refresh.take() {
                self.read()
                    .await
                    .inspect_err(|_| self.0.wants_refresh.set(true))?;
                continue;
            }
            let Some(entry) = self.0.cache.borrow_mut().start_write() else {
                return Ok(());
            };
            match self.0.connection.write(entry.clone()).await? {
                Outcome::Written => self.0.cache.borrow_mut().finish_write(&entry),
                Outcome::ChangedElsewhere => self.fork(entry.record.id),
            }
        }
    }

    async fn read(&self) -> Result<(), Trouble> {
        let stored = self.0.connection.all().await?;
        let changed = self.0.cache.borrow_mut().refresh(stored);
        for id in changed {
            self.emit(StoreEvent::Changed(id));
        }
        Ok(())
    }

    fn fork(&self, id: String) {
        let new_id = fresh_id();
        if self.0.cache.borrow_mut().fork(&id, &new_id) {
            self.emit(StoreEvent::Forked(id, new_id));
        }
        self.0.wants_refresh.set(true);
    }
}
