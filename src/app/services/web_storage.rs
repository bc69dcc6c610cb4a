//! Local and session storage, either of which a browser may deny.

use web_sys::Storage;

pub fn local() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}

pub fn session() -> Option<Storage> {
    web_sys::window()?.session_storage().ok()?
}

/// Each key that starts with `prefix`, with its value.
pub fn items(storage: &Storage, prefix: &str) -> Vec<(String, String)> {
    (0..storage.length().unwrap_or(0))
        .filter_map(|index| storage.key(index).ok()?)
        .filter(|key| key.starts_with(prefix))
        .filter_map(|key| {
            let value = storage.get_item(&key).ok()??;
            Some((key, value))
        })
        .collect()
}
