//! What the page and its workers say to each other. Both are of one build, so this may change freely.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use crate::advise::Question;
use crate::model::Lot;
use crate::solve::{Options, Seat};

#[derive(Serialize, Deserialize)]
pub enum Task {
    Plan(Vec<Lot>, Options),
    Advise(Question),
}

#[derive(Serialize, Deserialize)]
pub enum Order {
    /// Replaces whatever the worker was doing. The page keeps the time, and says when to stop.
    Start {
        run: u32,
        task: Box<Task>,
        seat: Seat,
    },
    /// What the other workers have found, as in their [`Reply::Slice`].
    News(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue),
    Stop,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Ready,
    /// Sent after every slice of work, even with nothing to report, as a sign of life.
    Slice {
        run: u32,
        /// A list of reports of the task's own kind.
        #[serde(with = "serde_wasm_bindgen::preserve")]
        reports: JsValue,
        busy: bool,
    },
}

/// Costs and areas have 128 bits, and cross as `BigInt`.
pub fn encode(message: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(serde_wasm_bindgen::to_value(message)?)
}

pub fn decode<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}
