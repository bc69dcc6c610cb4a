//! The Web Workers, and whether each is alive.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;
use yew::Callback;

use crate::app::services::host::{count_cores, start_worker};
use crate::worker::protocol::{Instruction, Reply, from_event, to_data};

const MOST_WORKERS: usize = 8;

pub enum Signal {
    Reply(Reply),
    /// The worker threw an error, or could not be loaded.
    Died,
}

pub struct Worker {
    /// `None` if the browser refused to make one.
    handle: Option<web_sys::Worker>,
    _listeners: Vec<EventListener>,
    pub state: WorkerState,
}

#[derive(Clone, Copy, PartialEq)]
pub enum WorkerState {
    Loading,
    Idle,
    /// It is searching, and was last heard from this many ticks ago.
    Busy(u32),
    Dead,
}

/// There is a worker for each core. With more than two cores, one is left to the page.
pub fn usual_worker_count() -> usize {
    let cores = count_cores();
    (if cores > 2 { cores - 1 } else { cores }).clamp(1, MOST_WORKERS)
}

impl Worker {
    pub fn start(program: &str, signal: &Callback<Signal>) -> Self {
        let Ok(handle) = start_worker(program) else {
            return Self {
                handle: None,
                _listeners: Vec::new(),
                state: WorkerState::Dead,
            };
        };
        let listeners = ["message", "messageerror", "error"].map(|name| {
            let signal = signal.clone();
            EventListener::new(&handle, name, move |event| {
                let reply = event.dyn_ref::<MessageEvent>().and_then(from_event);
                signal.emit(reply.map_or(Signal::Died, Signal::Reply));
            })
        });
        Self {
            handle: Some(handle),
            _listeners: listeners.into(),
            state: WorkerState::Loading,
        }
    }

    pub fn send(&mut self, instruction: &Instruction) {
        let sent = self
            .handle
            .as_ref()
            .and_then(|handle| handle.post_message(&to_data(instruction)).ok());
        if sent.is_none() {
            self.state = WorkerState::Dead;
        }
    }

    pub fn is_busy(&self) -> bool {
        matches!(self.state, WorkerState::Busy(_))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some(handle) = &self.handle {
            handle.terminate();
        }
    }
}
