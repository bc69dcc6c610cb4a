//! The records in IndexedDB.

use idb::{DatabaseEvent, Error, Factory, KeyPath, ObjectStoreParams, TransactionMode};
use js_sys::{JSON, Reflect};
use wasm_bindgen::JsValue;

use super::cache::{CacheEntry, Outcome};
use super::record::Record;

const NAME: &str = "kerfwise";
const STORE: &str = "records";

/// Why nothing can be stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    /// The browser does not allow this site a database.
    Blocked,
    Full,
    /// The connection broke or fell silent. Another may well work.
    Lost,
}

impl From<Error> for Trouble {
    fn from(error: Error) -> Self {
        // `idb` wraps the browser's exception in several ways, and each shows the exception's name.
        let text = format!("{error:?}");
        if text.contains("QuotaExceededError") {
            Self::Full
        } else if text.contains("SecurityError") || matches!(error, Error::IndexedDbNotFound(_)) {
            Self::Blocked
        } else {
            Self::Lost
        }
    }
}

pub struct Database(idb::Database);

impl Drop for Database {
    fn drop(&mut self) {
        self.0.close();
    }
}

impl Database {
    /// It asks for no version, and so opens a later release's too. Each record has a version of its
    /// own.
    pub async fn open() -> Result<Self, Trouble> {
        let mut request = Factory::new()?.open(NAME, None)?;
        request.on_upgrade_needed(|event| {
            let mut parameters = ObjectStoreParams::new();
            parameters.key_path(Some(KeyPath::new_single("id")));
            // If this fails, so does the first use.
            _ = event
                .database()
                .and_then(|database| database.create_object_store(STORE, parameters));
        });
        Ok(Self(request.await?))
    }

    pub async fn all(&self) -> Result<Vec<Record>, Trouble> {
        let store = self
            .0
            .transaction(&[STORE], TransactionMode::ReadOnly)?
            .object_store(STORE)?;
        Ok(store
            .get_all(None, None)?
            .await?
            .into_iter()
            .map(decode)
            .collect())
    }

    /// Looks and writes in one transaction, so no other tab can come between.
    pub async fn write(&self, entry: &CacheEntry) -> Result<Outcome, Trouble> {
        let transaction = self.0.transaction(&[STORE], TransactionMode::ReadWrite)?;
        let store = transaction.object_store(STORE)?;
        let key = JsValue::from_str(&entry.record.id);
        let stored = store.get(key.clone())?.await?.map(decode);
        if stored.is_some_and(|stored| !entry.may_replace(&stored)) {
            return Ok(Outcome::ChangedElsewhere);
        }
        if entry.is_deleted {
            store.delete(key)?.await?;
        } else {
            store
                .put(&encode(&entry.record).ok_or(Trouble::Blocked)?, None)?
                .await?;
        }
        if transaction.await?.is_committed() {
            return Ok(Outcome::Written);
        }
        // Every request has succeeded, but the lack of room or a lost connection can still abort
        // the transaction.
        let cause = store.transaction().error();
        Err(cause.map_or(Trouble::Lost, |cause| Error::DomException(cause).into()))
    }
}

/// The text may be long, so it crosses as it is, and not as JSON within JSON.
fn encode(record: &Record) -> Option<JsValue> {
    let without_text = Record {
        text: "".into(),
        ..record.clone()
    };
    let json = serde_json::to_string(&without_text).ok()?;
    let value = JSON::parse(&json).ok()?;
    Reflect::set(&value, &"text".into(), &JsValue::from_str(&record.text)).ok()?;
    Some(value)
}

/// A damaged record is still listed, and says what is wrong when it is opened.
fn decode(value: JsValue) -> Record {
    let field = |name: &str| {
        Reflect::get(&value, &name.into())
            .ok()
            .and_then(|text| text.as_string())
            .unwrap_or_default()
    };
    let text = field("text").into();
    Reflect::set(&value, &"text".into(), &"".into()).ok();
    let record = JSON::stringify(&value)
        .ok()
        .and_then(|json| serde_json::from_str(&json.as_string()?).ok());
    Record {
        text,
        ..record.unwrap_or_else(|| Record {
            id: field("id"),
            name: field("name"),
            ..Record::default()
        })
    }
}
