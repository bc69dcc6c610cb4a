//! What the page and its workers say to each other. Both are of one build, so this may change
//! freely.

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;

use crate::model::Lot;
use crate::solve::{Options, Shard};

/// A worker that has more to do reports after this much work.
pub const SLICE_MILLISECONDS: f64 = 40.0;

/// A value that is [encoded](encode) separately inside a message, because its type depends on the
/// kind of search.
pub type Packed = Vec<u8>;

/// What a planning worker is given. One that advises is given a `AdviceRequest`.
pub type PlanTask = (Vec<Lot>, Options);

#[derive(Serialize, Deserialize)]
pub enum Instruction {
    /// Replaces whatever the worker was doing. The page keeps the time, and says when to stop.
    Start {
        run: u32,
        task: Packed,
        shard: Shard,
    },
    /// What the other workers have found, as in their [`Reply::Slice`].
    Update(Packed),
    Stop,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Ready,
    /// Sent after every slice of work, even with no reports, as a sign of life.
    Slice {
        run: u32,
        reports: Packed,
        busy: bool,
    },
}

pub fn encode(value: &impl Serialize) -> Packed {
    postcard::to_allocvec(value).expect("every list in a message knows its length")
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}

pub fn to_data(message: &impl Serialize) -> Uint8Array {
    encode(message).as_slice().into()
}

pub fn from_event<T: DeserializeOwned>(event: &MessageEvent) -> Option<T> {
    decode(&event.data().dyn_into::<Uint8Array>().ok()?.to_vec())
}
