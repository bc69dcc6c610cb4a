//! The Web Worker that runs one [`TableTask`]. Any error is thrown, which the page sees as the
//! worker's death.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::table_task::{Export, Imported, TableTask, pack};
use crate::check::check;
use crate::draw::LotView;
use crate::export::html::labels;
use crate::messages::Locale;
use crate::model::{Job, Plan};
use crate::{export, import};

/// Starts the worker, and tells the page that it is ready for its task.
pub fn main() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let page = scope.clone();
    let handler = Closure::once_into_js(move |event: MessageEvent| -> Result<(), JsValue> {
        let message = Array::from(&event.data());
        let task = message.get(0).as_string().unwrap_or_default();
        let answer = run(&task, &Uint8Array::new(&message.get(1)).to_vec())?;
        page.post_message(&Uint8Array::from(&answer[..]))
    });
    scope.set_onmessage(Some(handler.unchecked_ref()));
    if let Err(error) = scope.post_message(&JsValue::TRUE) {
        wasm_bindgen::throw_val(error);
    }
}

fn run(task: &str, bytes: &[u8]) -> Result<Vec<u8>, JsError> {
    match serde_json::from_str(task)? {
        TableTask::Import { file_name, choices } => {
            let imported: Imported =
                import::read(&file_name, bytes, &choices).map_err(|error| error.faults);
            Ok(serde_json::to_vec(&imported)?)
        }
        TableTask::Export {
            job,
            export,
            translation,
        } => Ok(pack(write(
            &job.validate()?,
            &Plan::from_json(bytes)?,
            export,
            &Locale::new(translation),
        ))),
    }
}

fn write(job: &Job, plan: &Plan, export: Export, locale: &Locale) -> Result<Vec<u8>, String> {
    match export {
        Export::File(format) => export::file(format, job, plan, locale),
        Export::Labels(options) => {
            check(job, plan).map_err(|error| error.to_string())?;
            Ok(labels::document(&LotView::all(job, plan, locale), options)
                .into_string()
                .into())
        }
    }
}
