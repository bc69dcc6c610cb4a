//! Whether the browser may delete what is stored of its own accord, and whether the user has been
//! told so.

use js_sys::{Promise, Reflect};
use wasm_bindgen::prelude::*;

use super::web_storage;

/// This is a fact about one browser, so its key is not among the settings that go into a backup.
const WARNED_KEY: &str = "kerfwise:warned";

#[wasm_bindgen]
extern "C" {
    /// It throws over plain HTTP, where there is no `navigator.storage`.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "storage"])]
    fn persist() -> Result<Promise, JsValue>;
}

/// Asks the browser never to evict this site's storage, and says whether it has agreed. Firefox
/// asks the user, and does not answer until the user has.
pub async fn request() -> bool {
    match persist() {
        Ok(answer) => answer.await.is_ok_and(|is_granted| is_granted.is_truthy()),
        Err(_) => false,
    }
}

/// Whether this is Safari or a browser on its engine, which deletes a site's storage after seven
/// days with no visit.
pub fn has_seven_day_limit() -> bool {
    let vendor = web_sys::window()
        .and_then(|window| Reflect::get(&window.navigator(), &"vendor".into()).ok())
        .and_then(|vendor| vendor.as_string());
    vendor.is_some_and(|vendor| vendor.starts_with("Apple"))
}

pub fn was_warned() -> bool {
    web_storage::local().is_some_and(|storage| matches!(storage.get_item(WARNED_KEY), Ok(Some(_))))
}

pub fn note_warned() {
    if let Some(storage) = web_storage::local() {
        storage.set_item(WARNED_KEY, "yes").ok();
    }
}
