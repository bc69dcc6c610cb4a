//! Runs a task in a worker of its own. A large or damaged file can then neither hold up the page
//! nor fill its memory.

use gloo_events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::host::start_worker;
use crate::messages::{Message, message};
use crate::worker::table_task::TableTask;

/// A worker on one task. Dropping it ends the task, and nothing is reported.
pub struct Clerk {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Clerk {
    pub fn start(
        task: &TableTask,
        bytes: &[u8],
        done: Callback<Result<Vec<u8>, Message>>,
    ) -> Option<Self> {
        let (Ok(worker), Ok(task)) = (start_worker("clerk"), serde_json::to_string(task)) else {
            done.emit(Err(message!("clerk-failed")));
            return None;
        };
        let request = Array::of2(&task.into(), &Uint8Array::from(bytes));
        let _listeners = ["message", "error"].map(|name| {
            let handle = worker.clone();
            let request = request.clone();
            let done = done.clone();
            EventListener::new(&worker, name, move |event| {
                let data = event
                    .dyn_ref::<MessageEvent>()
                    .map(MessageEvent::data)
                    .unwrap_or_default();
                // A boolean says that the program has loaded, and is ready for the request.
                if data.as_bool().is_some() && handle.post_message(&request).is_ok() {
                    return;
                }
                handle.terminate();
                let answer = data.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec);
                done.emit(answer.ok_or_else(|| message!("clerk-failed")));
            })
        });
        Some(Self { worker, _listeners })
    }
}

impl Drop for Clerk {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
