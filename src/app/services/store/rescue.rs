//! A copy of the changes that have not reached the database, for the next visit to take up.
//!
//! Web storage is written at once, so it works while a page is being hidden or left, and while the
//! database is out of reach. Local storage comes first because it outlasts the tab, which a phone
//! may close without telling the page.

use web_sys::Storage;

use super::cache::{Cache, CacheEntry};
use crate::app::services::{fresh_id, web_storage};

/// The colon keeps these keys apart from the settings, which start with `kerfwise-` and go into
/// backups.
const PREFIX: &str = "kerfwise:unwritten:";
/// The first release had one key, in session storage.
const FIRST_RELEASE_KEY: &str = "kerfwise-unwritten";

/// The keys whose changes this tab has written there or has taken up, and so must remove when they
/// are stored.
#[derive(Default)]
pub struct Rescue(Vec<(Storage, String)>);

fn storages() -> impl Iterator<Item = Storage> {
    web_storage::local()
        .into_iter()
        .chain(web_storage::session())
}

impl Rescue {
    /// Puts what earlier visits left unwritten into the cache.
    pub fn take_up(cache: &mut Cache) -> Self {
        let mut keys = Vec::new();
        for storage in storages() {
            let items = [PREFIX, FIRST_RELEASE_KEY].map(|key| web_storage::items(&storage, key));
            for (key, text) in items.into_iter().flatten() {
                if serde_json::from_str(&text).is_ok_and(|entries| cache.restore(entries)) {
                    keys.push((storage.clone(), key));
                }
            }
        }
        Self(keys)
    }

    /// Replaces this tab's copy. If there is no room for the new one, the old one stays and the
    /// answer is false.
    pub fn save(&mut self, unwritten: &[CacheEntry]) -> bool {
        if unwritten.is_empty() {
            self.clear();
            return true;
        }
        // The key is new each time, so that a tab which took up an earlier copy cannot remove this
        // one.
        let key = format!("{PREFIX}{}", fresh_id());
        let text = serde_json::to_string(unwritten).expect("records hold nothing that JSON cannot");
        let Some(storage) = storages().find(|storage| storage.set_item(&key, &text).is_ok()) else {
            return false;
        };
        self.clear();
        self.0.push((storage, key));
        true
    }

    fn clear(&mut self) {
        for (storage, key) in self.0.drain(..) {
            storage.remove_item(&key).ok();
        }
    }
}
