//! The settings in a backup, which are the keys of local storage that start with `kerfwise-`.

use std::collections::BTreeMap;

use js_sys::{Array, JSON, Object};
use wasm_bindgen::{JsCast, JsValue};

use crate::app::services::web_storage;

const PREFIX: &str = "kerfwise-";
/// `www/scripts/` stores the chosen language under this key.
pub const LANGUAGE: &str = "kerfwise-language";

pub fn read() -> BTreeMap<String, String> {
    let items = web_storage::local().map(|storage| web_storage::items(&storage, PREFIX));
    BTreeMap::from_iter(items.unwrap_or_default())
}

/// What restoring did to the settings.
#[derive(Default)]
pub struct Restored {
    /// The keys that were given a new value.
    pub changed: Vec<String>,
    /// Whether local storage refused any.
    pub has_failed: bool,
}

/// A choice that has been made in this browser stays. No key is written that is not a setting.
pub fn restore(settings: &BTreeMap<String, String>) -> Restored {
    let storage = web_storage::local();
    let here = read();
    let mut restored = Restored::default();
    for (key, theirs) in settings.iter().filter(|(key, _)| key.starts_with(PREFIX)) {
        let value = match here.get(key) {
            Some(ours) => joined(ours, theirs),
            None => Some(theirs.clone()),
        };
        let Some(value) = value else { continue };
        match storage
            .as_ref()
            .map(|storage| storage.set_item(key, &value))
        {
            Some(Ok(())) => restored.changed.push(key.clone()),
            _ => restored.has_failed = true,
        }
    }
    restored
}

/// A setting that is a JSON array or object is a collection, and gains the entries that it lacks.
/// `None` if there are none.
fn joined(ours: &str, theirs: &str) -> Option<String> {
    let text = |value: &JsValue| JSON::stringify(value).ok().map(String::from);
    let ours = JSON::parse(ours).ok()?;
    let theirs = JSON::parse(theirs).ok()?;
    let before = text(&ours)?;
    match (ours.dyn_ref::<Array>(), theirs.dyn_ref::<Array>()) {
        (Some(ours), Some(theirs)) => {
            let known: Vec<_> = ours.iter().map(|entry| text(&entry)).collect();
            for entry in theirs.iter().filter(|entry| !known.contains(&text(entry))) {
                ours.push(&entry);
            }
        }
        (None, None) => {
            let ours: &Object = ours.dyn_ref()?;
            let own_entries = Object::assign(&Object::new(), ours);
            Object::assign(ours, theirs.dyn_ref::<Object>()?);
            Object::assign(ours, &own_entries);
        }
        _ => {}
    }
    text(&ours).filter(|after| *after != before)
}
