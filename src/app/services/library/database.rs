//! The records in IndexedDB.

use idb::{DatabaseEvent, Error, Factory, KeyPath, ObjectStoreParams, TransactionMode};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::JsValue;

use super::record::Record;
use super::shelves::{Entry, Outcome};

const NAME: &str = "kerfwise";
const STORE: &str = "records";

/// Why nothing can be stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    Blocked,
    Full,
}

impl From<Error> for Trouble {
    fn from(error: Error) -> Self {
        // The library wraps the browser's exception in several ways.
        if format!("{error:?}").contains("QuotaExceeded") { Self::Full } else { Self::Blocked }
    }
}

pub struct Database(idb::Database);

impl Database {
    /// It asks for no version, and so opens a later release's too. Each record has a version of its own.
    pub async fn open() -> Result<Self, Trouble> {
        let mut request = Factory::new()?.open(NAME, None)?;
        request.on_upgrade_needed(|event| {
            let mut parameters = ObjectStoreParams::new();
            parameters.key_path(Some(KeyPath::new_single("id")));
            // If this fails, so does the first use.
            _ = event.database().and_then(|database| database.create_object_store(STORE, parameters));
        });
        Ok(Self(request.await?))
    }

    pub async fn all(&self) -> Result<Vec<Record>, Trouble> {
        let store = self.0.transaction(&[STORE], TransactionMode::ReadOnly)?.object_store(STORE)?;
        Ok(store.get_all(None, None)?.await?.into_iter().map(decode).collect())
    }

    /// Looks and writes in one transaction, so no other tab can come between.
    pub async fn write(&self, entry: &Entry) -> Result<Outcome, Trouble> {
        let transaction = self.0.transaction(&[STORE], TransactionMode::ReadWrite)?;
        let (store, key) = (transaction.object_store(STORE)?, JsValue::from_str(&entry.record.id));
        if store.get(key.clone())?.await?.map(decode).is_some_and(|stored| !entry.may_replace(&stored)) {
            return Ok(Outcome::ChangedElsewhere);
        }
        if entry.is_deleted {
            store.delete(key)?.await?;
        } else {
            let value = entry.record.serialize(&Serializer::json_compatible()).map_err(|_| Trouble::Blocked)?;
            store.put(&value, None)?.await?;
        }
        // Every request has succeeded, so what can still abort it is the lack of room.
        if transaction.await?.is_committed() { Ok(Outcome::Written) } else { Err(Trouble::Full) }
    }
}

/// A damaged record is still listed, and says what is wrong when it is opened.
fn decode(value: JsValue) -> Record {
    let text = |field: &str| {
        js_sys::Reflect::get(&value, &field.into()).ok().and_then(|text| text.as_string()).unwrap_or_default()
    };
    serde_wasm_bindgen::from_value(value.clone()).unwrap_or_else(|_| Record {
        id: text("id"),
        name: text("name"),
        text: text("text").into(),
        ..Record::default()
    })
}
